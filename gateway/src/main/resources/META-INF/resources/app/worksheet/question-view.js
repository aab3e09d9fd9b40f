import { html, nothing } from 'lit';
import { formatNumber } from '../core/format.js';
import { diagnosticList } from '../grammar/diagnostics.js';
import { productionList } from '../grammar/symbols.js';
import { methodName, operationName } from '../grammar/vocabulary.js';
import { badge } from '../ui/states.js';
import { answerView } from './answer-view.js';
import { t } from './phrases.js';

/** @import { Exercise, Mark, Question } from '../api/course-types.js' */
/** @import { Grammar } from '../api/result-types.js' */

/** @type {Record<Mark['status'], [import('../ui/states.js').Tone | 'plain', import('../ui/icons.js').IconName]>} */
const STATUS_LOOKS = {
  correct: ['good', 'check'],
  partial: ['warning', 'half'],
  wrong: ['bad', 'cross'],
  blank: ['plain', 'dash'],
  unreadable: ['warning', 'warning'],
};

/** @type {(score: number, most: number) => string} */
export const outOf = (score, most) => `${formatNumber(score)} / ${formatNumber(most)}`;

/**
 * What a question asks for, in a few words.
 *
 * @param {Question} question
 */
export function questionTitle({ type, method, goal, order }) {
  if (type === 'transform' && goal) return operationName(goal);
  if (type === 'derivation') return t(order ?? 'leftmost');
  return t(type, { method: method ? methodName(method) : '' });
}

/** @param {Mark} mark */
export function markBadge({ status, score, maxScore, overridden }) {
  const [tone, picture] = STATUS_LOOKS[status];
  return html`${overridden ? badge('info', t('scoredByStaff'), 'edit') : badge(tone, t(status), picture)}
    <strong>${outOf(score, maxScore)}</strong>`;
}

/**
 * A question's heading and statement around whatever answers it.
 *
 * @param {Question} question
 * @param {unknown} content
 * @param {Mark} [mark]
 */
export const questionView = (question, content, mark) =>
  html`<section class="question stack tight">
    <header class="row spread">
      <h3><span class="question-id">${question.id}</span> ${questionTitle(question)}</h3>
      <div class="row">
        ${mark ? markBadge(mark) : html`<span class="hint">${t('points', { count: question.points ?? 1 })}</span>`}
      </div>
    </header>
    ${question.prompt ? html`<p class="prose">${question.prompt}</p>` : nothing}
    ${
      question.input === undefined
        ? nothing
        : html`<p><span class="muted">${t('input')}:</span> <code class="terminal">${question.input || 'ε'}</code></p>`
    }
    ${content}
  </section>`;

/**
 * An exercise's grammar beside its questions, or above them where room is short.
 *
 * @param {Exercise} exercise
 * @param {number} index
 * @param {unknown} questions
 * @param {unknown} [remarks] on the grammar
 */
export const exerciseView = ({ prompt, read, hidden }, index, questions, remarks = nothing) =>
  html`<section class="card exercise">
    <div class="exercise-parts">
      <div class="statement stack tight">
        <h2>${t('exercise', { number: index + 1 })}</h2>
        ${prompt ? html`<p class="prose">${prompt}</p>` : nothing}
        ${hidden && read ? html`<p>${badge('plain', t('hiddenGrammar'))}</p>` : nothing}
        ${read ? productionList(read) : nothing}${remarks}
      </div>
      <div class="questions">${questions}</div>
    </div>
  </section>`;

/**
 * The model answer.
 *
 * @param {Question} question
 * @param {Grammar | undefined} grammar
 * @param {string} solution
 */
export const keyView = (question, grammar, solution) =>
  answerView(question, grammar, solution, t('keyTo', { id: question.id }));

/**
 * An answer with its comments, and beside it the key if the reader may see that.
 *
 * @param {Question} question
 * @param {Grammar | undefined} grammar
 * @param {string} answer
 * @param {Mark | undefined} mark
 * @param {string | undefined} solution
 */
export function markedAnswer(question, grammar, answer, mark, solution) {
  const written = answerView(question, grammar, answer, t('answerTo', { id: question.id }), mark?.feedback);
  if (solution === undefined) return written;
  return html`<div class="beside">
    <div class="stack tight">
      <p class="eyebrow">${t('answer')}</p>
      ${written}
    </div>
    <div class="stack tight">
      <p class="eyebrow">${t('key')}</p>
      ${keyView(question, grammar, solution)}
    </div>
  </div>`;
}

/** @param {Exercise[]} exercises as staff see them */
export const answerKey = (exercises) =>
  exercises.map((exercise, index) =>
    exerciseView(
      exercise,
      index,
      exercise.questions.map((each) => questionView(each, keyView(each, exercise.read, each.solution ?? ''))),
      diagnosticList(exercise.diagnostics ?? []),
    ),
  );
