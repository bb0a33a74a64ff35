// The working, a line at a time, and the integrals that no rule finished.
import { post } from '../api.js';
import { el, fill, ruleLink } from '../dom.js';
import { bindings, display } from '../math.js';
import { whyNot } from './why-not.js';

/** Lines after this many are typeset on request, so that a long derivation shows at once. */
const TYPESET_AT_ONCE = 40;

export function showDerivation(section, problem, { steps, working, remaining }) {
  section.hidden = steps.length + remaining.length === 0;
  fill(
    section,
    remaining.length > 0 && el('h2', 'No rule takes'),
    remaining.slice(0, TYPESET_AT_ONCE).map((integral, at) => unfinished(integral, at === 0)),
    steps.length > 0 && [el('h2', 'Derivation'), el('ol.steps', entries(problem, steps, numbered(working)))],
  );
}

function numbered(lines) {
  let number = 0;
  return lines.map((line) => ({ ...line, number: line.step === null ? null : ++number }));
}

function entries(problem, steps, lines) {
  const rest = lines.slice(TYPESET_AT_ONCE);
  const more = el('li.more', el('button.small', 'Show more steps'));
  more.firstChild.onclick = () => {
    const next = entries(problem, steps, rest);
    more.replaceWith(...next);
    next[0].tabIndex = -1;
    next[0].focus();
  };
  return [...lines.slice(0, TYPESET_AT_ONCE).map((line) => entry(problem, steps, line)), ...(rest.length > 0 ? [more] : [])];
}

function entry(problem, steps, line) {
  const item = el(`li.step.${line.kind}`, line.step === null ? remark(line) : firing(problem, steps[line.step], line));
  item.style.setProperty('--asides', line.asides);
  item.classList.toggle('beside', line.asides > 0);
  return item;
}

const whole = (line) => display(line.whole ? `= ${line.whole}` : `${line.before} = ${line.after}`);

function remark(line) {
  const title = line.kind !== 'problem' && el('div.row.muted', line.title, bindings(line.choices));
  return [title, ['problem', 'aside'].includes(line.kind) ? display(line.after) : whole(line)];
}

/** A substitution or the parts say more than the identity, which is then left to the rule's page. */
function firing(problem, { rule, id }, line) {
  const { button, panel } = whyNot(() => post('why-not', { problem, step: line.step }));
  const changes = line.after !== line.before;
  const identity = line.identity && [display(line.identity), bindings(line.values)];
  return [
    el('div.row', el('span.number', line.number), ruleLink(rule), id && el('code.muted', id), button),
    el(
      'div.reason',
      line.choices.length > 0 ? el('div.choices', bindings(line.choices)) : identity,
      changes && line.whole && line.whole !== line.after && display(`${line.before} = ${line.after}`),
      line.conditions.length > 0 && el('div.row', 'if', bindings(line.conditions)),
    ),
    changes && whole(line),
    panel,
  ];
}

function unfinished(integral, explained) {
  const { button, panel } = whyNot(() => integral.obstacles);
  if (explained) {
    button.click();
  }
  return el('div.step.unfinished', el('div.row', display(integral.latex), button), panel);
}
