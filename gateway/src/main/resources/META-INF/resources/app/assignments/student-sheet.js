import { html, nothing } from 'lit';
import { call, download, get, getAll, newIdempotencyKey } from '../api/client.js';
import { LiveGrades } from '../api/live.js';
import { Action } from '../core/action.js';
import { Component } from '../core/component.js';
import { formatPercent } from '../core/format.js';
import { Remote } from '../core/remote.js';
import { navigate, setTitle } from '../core/router.js';
import { confirmed } from '../ui/confirm.js';
import { pageHeader } from '../ui/controls.js';
import { icon } from '../ui/icons.js';
import { failure, notice } from '../ui/states.js';
import '../worksheet/answer-input.js';
import { commentList } from '../worksheet/answer-view.js';
import { exerciseView, questionView } from '../worksheet/question-view.js';
import { attemptList } from './attempts.js';
import { Draft } from './drafts.js';
import { trailTo } from './lookup.js';
import { t } from './phrases.js';
import { attemptsLeft, gradeBadge, isPast, terms } from './terms.js';

/** @import { Assignment, Course, Exercise, Me, Question, Reading, Submission } from '../api/course-types.js' */

/** The worksheet: answers that are kept as they are typed, a dry run, and handing in. */
class StudentSheet extends Component {
  /** @override */
  static properties = { assignment: {}, course: {}, me: {}, answers: { state: true }, readings: { state: true } };

  /** @type {Remote<Submission[]>} */
  #attempts = new Remote(
    this,
    () => (this.#isTrial ? null : this.assignment.id),
    (id, signal) => getAll(`/assignments/${id}/submissions`, signal),
  );
  #action = new Action(this);
  #kept = true;
  /** The same until an answer changes, so that sending again after a lost reply uses no second attempt. */
  #idempotencyKey = newIdempotencyKey();

  constructor() {
    super();
    /** @type {Assignment} */
    this.assignment;
    /** @type {Course} */
    this.course;
    /** @type {Me} */
    this.me;
    /** @type {Record<string, string>} */
    this.answers = {};
    /** @type {Reading[]} */
    this.readings = [];
    new LiveGrades(
      this,
      () => (this.#isTrial ? undefined : this.assignment.id),
      () => this.#refresh(),
    );
  }

  /** @override */
  connectedCallback() {
    super.connectedCallback();
    this.answers = this.#draft.read();
  }

  get #draft() {
    return new Draft(this.me, this.assignment.id);
  }

  get #isTrial() {
    return this.assignment.role !== 'student';
  }

  get #questions() {
    return this.assignment.exercises.flatMap(({ questions }) => questions);
  }

  /** The answers to the questions that the assignment has now: a correction may have removed some. */
  get #body() {
    return { answers: Object.fromEntries(this.#questions.map(({ id }) => [id, this.answers[id] ?? ''])) };
  }

  async #refresh() {
    await this.#attempts.reload();
    this.assignment = await get(`/assignments/${this.assignment.id}`).catch(() => this.assignment);
  }

  /**
   * @param {string} id
   * @param {string} text
   */
  #edit(id, text) {
    // Reading the draft again keeps what was typed meanwhile in another tab.
    this.answers = { ...this.answers, ...(this.#kept ? this.#draft.read() : {}), [id]: text };
    this.#kept = this.#draft.write(this.answers);
    this.readings = this.readings.filter((reading) => reading.id !== id);
    this.#idempotencyKey = newIdempotencyKey();
  }

  async #dryRun() {
    /** @type {{questions: Reading[]}} */
    const { questions } = await call('POST', `/assignments/${this.assignment.id}/dry-runs`, { body: this.#body });
    this.readings = questions;
    await this.focusOn('.reading:has(.comment)');
    if (!this.querySelector('.reading:focus')) await this.focusOn('.reading');
  }

  async #submit() {
    const { assignment } = this;
    const blank = this.#questions.filter(({ id }) => !this.answers[id]?.trim()).map(({ id }) => id);
    const late = isPast(assignment.due) && assignment.latePenalty;
    const cautions = [
      blank.length > 0 && t('blankQuestions', { ids: blank.join(', ') }),
      late && t('lateWarning', { share: formatPercent(late) }),
      assignment.attempts && t('attemptWarning', { count: attemptsLeft(assignment) }),
    ].filter(Boolean);
    const consequence = cautions.map((caution) => html`<p>${caution}</p>`);
    const asks = cautions.length > 0 && !this.#isTrial;
    if (asks && !(await confirmed({ title: t('submitTitle'), consequence, action: t('submit') }))) return;
    /** @type {{id: string}} */
    const { id } = await call('POST', `/assignments/${assignment.id}/submissions`, {
      body: this.#body,
      idempotencyKey: this.#idempotencyKey,
    });
    navigate(`/submissions/${id}`);
  }

  /**
   * @param {Exercise} exercise
   * @param {Question} question
   */
  #question(exercise, question) {
    const reading = this.readings.find(({ id }) => id === question.id);
    return questionView(
      question,
      html`<la-answer-input
          .question=${question}
          .grammar=${exercise.read}
          .value=${this.answers[question.id] ?? ''}
          @edit=${(/** @type {CustomEvent<string>} */ event) => this.#edit(question.id, event.detail)}
        ></la-answer-input>
        ${reading ? readingView(reading) : nothing}`,
    );
  }

  #standing() {
    const { mine } = this.assignment;
    const attempts = this.#attempts.value ?? [];
    if (!mine || (attempts.length === 0 && mine.status === 'missing')) return nothing;
    return html`<section class="card stack tight screen-only">
      <div class="row spread">
        <h2>${t('yourGrade')}</h2>
        <span role="status">${gradeBadge(mine)}</span>
      </div>
      ${mine.comment ? notice('info', mine.comment) : nothing}${attemptList(attempts)}
    </section>`;
  }

  #footer() {
    const barred = this.#isTrial
      ? ''
      : !this.assignment.open
        ? t('isClosed')
        : attemptsLeft(this.assignment) <= 0
          ? t('noAttemptsLeft')
          : '';
    const answered = this.#questions.filter(({ id }) => this.answers[id]?.trim()).length;
    const { busy, error } = this.#action;
    return html`<div class="action-bar stack tight screen-only">
      ${failure(error)}${this.#kept ? nothing : notice('warning', t('draftNotKept'))}
      <div class="row spread">
        <p class="hint">
          ${barred || t('answered', { answered, count: this.#questions.length })}
          ${answered > 0 && this.#kept && !barred ? t('draftKept') : nothing}
        </p>
        <div class="row">
          <button type="button" aria-disabled=${busy} @click=${() => this.#action.run(() => this.#dryRun())}>
            ${t('dryRun')}
          </button>
          <button
            type="button"
            class="primary"
            aria-disabled=${busy}
            ?disabled=${Boolean(barred)}
            @click=${() => this.#action.run(() => this.#submit())}
          >
            ${t('submit')}
          </button>
        </div>
      </div>
    </div>`;
  }

  /** @override */
  render() {
    const { assignment, course } = this;
    const saveSheet = () => download(`/assignments/${assignment.id}/sheet.txt`, `${assignment.title}.txt`);
    setTitle(assignment.title, course.name);
    return html`${pageHeader(assignment.title, {
        trail: trailTo(course, this.#isTrial ? assignment : undefined),
        detail: terms(assignment),
        actions: html`<button type="button" @click=${() => this.#action.run(saveSheet)}>
          ${icon('download')}${t('blankSheet')}
        </button>`,
      })}
      <div class="stack">
        ${this.#isTrial ? notice('info', t('trial')) : this.#standing()}
        ${assignment.prompt ? html`<p class="prose">${assignment.prompt}</p>` : nothing}
        ${assignment.exercises.map((exercise, index) =>
          exerciseView(
            exercise,
            index,
            exercise.questions.map((question) => this.#question(exercise, question)),
          ),
        )}
        ${this.#footer()}
      </div>`;
  }
}

/** @param {Reading} reading */
const readingView = ({ readable, read, feedback = [] }) =>
  html`<div class="reading stack tight" tabindex="-1">
    <p class="eyebrow">${t('readAs')}</p>
    ${read ? html`<pre>${read}</pre>` : html`<p class="muted">${t(readable ? 'readBlank' : 'readNothing')}</p>`}
    ${commentList(feedback)}
  </div>`;

customElements.define('la-student-sheet', StudentSheet);
