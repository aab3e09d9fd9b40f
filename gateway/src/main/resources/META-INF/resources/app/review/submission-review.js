import { html, nothing } from 'lit';
import { download, get, send } from '../api/client.js';
import { markedSheet } from '../assignments/marked-sheet.js';
import { Action } from '../core/action.js';
import { Component } from '../core/component.js';
import { onSubmit } from '../core/forms.js';
import { Remote } from '../core/remote.js';
import { icon } from '../ui/icons.js';
import { failure, loaded, notice } from '../ui/states.js';
import { t } from './phrases.js';

/** @import { Assignment, Question, Submission } from '../api/course-types.js' */

const SCORE_FIELD = 'score ';

/** One attempt beside the key, with a field to score each question by hand. Fires `changed`. */
class SubmissionReview extends Component {
  /** @override */
  static properties = { assignment: {}, submissionId: {} };

  /** @type {Remote<Submission>} */
  #submission = new Remote(
    this,
    () => this.submissionId,
    (id, signal) => get(`/submissions/${id}`, signal),
  );
  #action = new Action(this);
  #saved = false;

  constructor() {
    super();
    /** @type {Assignment} */
    this.assignment;
    this.submissionId = '';
  }

  /** @param {Record<string, string>} fields */
  async #save({ comment, ...fields }) {
    const given = Object.entries(fields).filter(([, score]) => score !== '');
    const scores = Object.fromEntries(given.map(([name, score]) => [name.slice(SCORE_FIELD.length), Number(score)]));
    this.#saved = false;
    await send('POST', `/submissions/${this.submissionId}/review`, { body: { scores, comment: comment || undefined } });
    await this.#submission.reload();
    this.#saved = true;
    this.emit('changed');
  }

  /**
   * @param {Submission} submission
   * @param {Question} question
   */
  #scoreField(submission, { id, points = 1 }) {
    const mark = submission.questions?.find((each) => each.id === id);
    return html`<label class="row end hint screen-only">
      ${t('yourScore', { id, points })}
      <input
        name=${SCORE_FIELD + id}
        type="number"
        min="0"
        max=${points}
        step="any"
        .value=${mark?.overridden ? String(mark.score) : ''}
      />
    </label>`;
  }

  /** @param {Submission} submission */
  #originals({ id, files = [] }) {
    if (files.length === 0) return nothing;
    return html`<div class="row screen-only">
      <span class="muted">${t('originals')}</span>
      ${files.map(
        (file) =>
          html`<button
            type="button"
            @click=${() => this.#action.run(() => download(`/submissions/${id}/files/${file.id}`, file.name))}
          >
            ${icon('download')}${file.name}
          </button>`,
      )}
    </div>`;
  }

  /** @param {Submission} submission */
  #view(submission) {
    return html`<form class="stack" @submit=${onSubmit((fields) => this.#action.run(() => this.#save(fields)))}>
      ${this.#originals(submission)}${submission.outdated ? notice('warning', t('outdated')) : nothing}
      ${markedSheet(this.assignment, submission, (question) => this.#scoreField(submission, question))}
      <div class="action-bar stack tight screen-only">
        ${failure(this.#action.error)}${this.#saved ? notice('good', t('reviewSaved')) : nothing}
        <div class="row">
          <input
            class="grow"
            name="comment"
            aria-label=${t('comment')}
            placeholder=${t('comment')}
            .value=${submission.comment ?? ''}
          />
          <button class="primary" aria-disabled=${this.#action.busy}>${t('saveReview')}</button>
        </div>
      </div>
    </form>`;
  }

  /** @override */
  render() {
    return loaded(this.#submission, (submission) => this.#view(submission));
  }
}

customElements.define('la-submission-review', SubmissionReview);
