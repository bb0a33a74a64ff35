// One integral, answered by the rules before an edit and after it.
import { el, fill, ruleLink } from '../dom.js';
import { statement, verdict } from '../integrate/answer.js';

export function showComparison(element, { before, after }) {
  if (!before || !after) {
    fill(element, el('p.muted', 'Check or save the rule to see what it does to an answer.'));
    return;
  }
  const same = before.status === after.status && before.result?.plain === after.result?.plain;
  fill(element, side('before', before), side('after', after, same && el('span.badge.end', 'same answer')));
}

const side = (title, answer, remark) =>
  el(
    `div.side.${title}`,
    el('div.row', el('h3', title), verdict(answer), remark),
    statement(answer),
    el('ul.fired', [...new Set(answer.steps.map((step) => step.rule))].map((rule) => el('li', ruleLink(rule)))),
  );
