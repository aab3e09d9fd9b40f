import { html, nothing } from 'lit';
import { LR_METHODS, methodChoices, operationName, OPERATIONS, TABLE_METHODS } from '../grammar/vocabulary.js';
import { select, textField } from '../ui/controls.js';
import { t } from './phrases.js';

/** @import { Question, QuestionType } from '../api/course-types.js' */

/**
 * The fields that each type of question needs, with the values that a new one starts from.
 *
 * @type {Record<QuestionType, Partial<Question>>}
 */
const NEEDS = {
  nullable: {},
  first: {},
  follow: {},
  predict: {},
  table: { method: 'll1' },
  items: { method: 'lr0' },
  trace: { method: 'll1', input: '' },
  derivation: { order: 'leftmost', input: '' },
  classify: { method: 'll1' },
  transform: { goal: 'remove-left-recursion' },
  grammar: {},
};

export const QUESTION_TYPES = /** @type {QuestionType[]} */ (Object.keys(NEEDS));

/**
 * A question as another type, keeping what that type can use.
 *
 * @param {Question} question
 * @param {QuestionType} type
 * @returns {Question}
 */
export function retyped({ id, points, prompt, method, input }, type) {
  const needs = NEEDS[type];
  const keepsMethod = needs.method && method && !(type === 'items' && method === 'll1');
  return {
    id,
    type,
    points,
    prompt,
    ...needs,
    ...(keepsMethod && { method }),
    ...('input' in needs && input && { input }),
  };
}

/**
 * The controls that say what a question asks.
 *
 * @param {Question} question
 * @param {(question: Question) => unknown} change
 * @param {QuestionType[]} [types]
 */
export function questionFields(question, change, types = QUESTION_TYPES) {
  const needs = NEEDS[question.type];
  const set = (/** @type {Partial<Question>} */ fields) => change({ ...question, ...fields });
  const methods = methodChoices(question.type === 'items' ? LR_METHODS : TABLE_METHODS);
  const goals = OPERATIONS.map((goal) => /** @type {const} */ ([goal, operationName(goal)]));
  const orders = /** @type {const} */ ([
    ['leftmost', t('leftmost')],
    ['rightmost', t('rightmost')],
  ]);
  return html`${select(
    t('asksFor'),
    types.map((type) => [type, t(type)]),
    question.type,
    (type) => change(retyped(question, type)),
  )}
  ${needs.method ? select(t('method'), methods, question.method, (method) => set({ method })) : nothing}
  ${needs.goal ? select(t('goal'), goals, question.goal, (goal) => set({ goal })) : nothing}
  ${needs.order ? select(t('order'), orders, question.order, (order) => set({ order })) : nothing}
  ${'input' in needs ? textField(t('input'), question.input, (input) => set({ input }), { code: true }) : nothing}`;
}
