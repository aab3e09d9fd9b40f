import { html } from 'lit';
import { empty } from '../ui/states.js';
import { workAddress } from './grade-book.js';
import { t } from './phrases.js';

/**
 * The students whose grade stays blank until someone looks.
 *
 * @param {import('../api/course-types.js').Assignment} assignment
 * @param {import('../api/course-types.js').Grade[]} grades
 */
export function reviewQueue(assignment, grades) {
  const waiting = grades.filter(({ status }) => status === 'needs-review');
  if (waiting.length === 0)
    return html`<div class="card">${empty('check', t('queueEmpty'), t('queueEmptyAdvice'))}</div>`;
  return html`<section class="card stack">
    <p class="muted">${t('queueAdvice')}</p>
    <ul class="list ruled">
      ${waiting.map(
        (grade) =>
          html`<li class="row">
            <div class="grow">
              <strong>${grade.member.name}</strong>
              <p class="hint">${grade.attention?.message}</p>
            </div>
            <a class="button" href=${workAddress(assignment, grade)}
              >${t('look')}<span class="unseen"> ${grade.member.name}</span></a
            >
          </li>`,
      )}
    </ul>
  </section>`;
}
