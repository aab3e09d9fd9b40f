import { html, nothing } from 'lit';
import { gridTable, isMatrix, rowName } from './grid-table.js';
import { isNamed, layoutFor } from './layouts.js';
import { t } from './phrases.js';

/** @import { Cell, Feedback, Question } from '../api/course-types.js' */
/** @import { Grammar } from '../api/result-types.js' */
/** @import { Layout, Row } from './layouts.js' */

/** Comments that cost nothing, or less than the whole unit. */
const MILD = ['follow-through', 'unreadable', 'ambiguous', 'more-comments'];

/** @param {Feedback} comment */
const toneOf = ({ code }) => (MILD.includes(code) ? 'warning' : 'bad');

/**
 * Whether a place named by feedback or statistics is this cell. One without a column is the row's last cell.
 *
 * @param {Layout} layout
 * @param {Row} row
 * @param {number} column
 * @param {Cell | undefined} place
 */
export function isAt(layout, row, column, place) {
  if (!place || !isNamed(layout, row, place.row)) return false;
  const named = layout.columns.indexOf(place.column ?? '');
  return named >= 0 ? named === column : !isMatrix(layout) && column === layout.columns.length - 1;
}

/**
 * @param {Feedback} comment
 * @param {number} [number] that of its mark in a table
 */
const commentView = (comment, number) =>
  html`<div class="comment ${toneOf(comment)}">
    <span class="pin">${number ?? '!'}</span>
    <p>
      ${comment.at && !comment.message.startsWith(comment.at) ? html`<strong class="code">${comment.at}</strong> ` : nothing}${comment.message}
    </p>
  </div>`;

/** @param {Feedback[]} comments */
export const commentList = (comments) => comments.map((comment) => commentView(comment));

/**
 * A written answer, as its grid where it has that form, with each comment on its cell.
 *
 * @param {Question} question
 * @param {Grammar | undefined} grammar
 * @param {string} text
 * @param {string} label
 * @param {Feedback[]} [feedback]
 */
export function answerView(question, grammar, text, label, feedback = []) {
  if (text.trim() === '')
    return html`<p class="muted">${t('noAnswer')}</p>
      ${commentList(feedback)}`;
  const layout = layoutFor(question, grammar);
  const rows = layout?.parse(text);
  if (!layout || !rows || !grammar) {
    const worded = question.type === 'classify' && (text === 'yes' || text === 'no') ? t(text) : text;
    return html`<pre>${worded}</pre>
      ${commentList(feedback)}`;
  }

  /** @type {(row: Row, column: number) => Feedback[]} */
  const commentsOn = (row, column) => feedback.filter(({ cell }) => isAt(layout, row, column, cell));
  const placed = [...new Set(rows.flatMap((row) => row.cells.flatMap((_, column) => commentsOn(row, column))))];
  const matrix = isMatrix(layout);
  // A trace's cells have no room for a sentence, so its comments go right under their step.
  const narrow = layout.kind === 'trace';

  /** @param {Row} row */
  const under = (row) => {
    const comments = row.cells.flatMap((_, column) => commentsOn(row, column));
    if (!narrow || comments.length === 0) return nothing;
    return html`<tr>
      <td colspan=${row.cells.length + 1} class="marked ${toneOf(comments[0])}">${commentList(comments)}</td>
    </tr>`;
  };

  /** @type {(row: Row, column: number) => unknown} */
  const cell = (row, column) => {
    const comments = commentsOn(row, column);
    const pins = comments.map((comment) => html`<span class="pin">${placed.indexOf(comment) + 1}</span>`);
    return html`<td
      class=${comments.length > 0 ? `marked ${toneOf(comments[0])}` : nothing}
      title=${matrix && comments.length > 0 ? comments.map(({ message }) => message).join('\n') : nothing}
    >
      <span class="written">${row.cells[column]}</span>${matrix ? pins : narrow ? nothing : commentList(comments)}
    </td>`;
  };
  const body = rows.map(
    (row) =>
      html`<tr>
          <th scope="row">${rowName(layout, grammar, row)}</th>
          ${row.cells.map((_, column) => cell(row, column))}
        </tr>
        ${under(row)}`,
  );
  return html`${gridTable(layout, grammar, label, body)}
  ${matrix ? placed.map((comment, at) => commentView(comment, at + 1)) : nothing}
  ${commentList(feedback.filter((comment) => !placed.includes(comment)))}`;
}
