// What a run shows: the marks, what got better or worse, and the rules that never fired.
import { address, count, el, fill, ruleLink } from '../dom.js';

const MARKS = {
  A: ['good', 'right'],
  B: ['warn', 'right, but large'],
  C: ['warn', 'right, with a needless function'],
  U: ['warn', 'not verified'],
  F: ['bad', 'not solved'],
  W: ['bad', 'wrong'],
};

/** A list of more than this many is folded until it is asked for. */
const OPEN_UP_TO = 50;

export function outcome(rows, rules) {
  const { worse = [], better = [], respelled = [], same = [] } = Object.groupBy(rows, (row) => row.change);
  const fired = new Set(rows.flatMap((row) => row.after.rules));
  const idle = rules.filter((rule) => rule.enabled && rule.form && rule.family !== 'textbook' && !fired.has(rule.name));
  const { yours = [], builtIn = [] } = Object.groupBy(idle, (rule) => (rule.yours ? 'yours' : 'builtIn'));
  const marks = Object.groupBy(rows, (row) => row.after.mark);
  const share = ([mark, [tone, meaning]]) => marks[mark] && el(`span.badge.${tone}`, `${marks[mark].length} ${meaning} (${mark})`);
  return [
    el('div.row', el('h2', { id: 'tally' }, `${better.length} better, ${worse.length} worse`), Object.entries(MARKS).map(share)),
    group('worse', 'Worse with your rules', worse, problems),
    group('better', 'Better with your rules', better, problems),
    group('respelled', 'Another answer with the same mark', respelled, problems),
    group('missed', 'Unchanged, and not marked A', same.filter((row) => row.after.mark !== 'A'), problems),
    group('idle-yours', 'Your rules that never fired', yours, names),
    group('idle-built-in', 'Built-in rules that never fired', builtIn, names),
  ];
}

function group(id, title, items, show) {
  const body = el('div');
  const details = el('details', { id, open: items.length <= OPEN_UP_TO }, el('summary', title, el('span.muted', items.length)), body);
  details.ontoggle = () => details.open && fill(body, show(items));
  return items.length > 0 && details;
}

const names = (rules) => el('ul.idle', rules.map(({ name }) => el('li', ruleLink(name))));

const problems = (rows) =>
  rows.map(({ line, integrand, variable, change, before, after }) =>
    el(
      'div.problem',
      el('div.row', el('span.muted', `line ${line}`), el('a', { href: address('integrate', { integrand, variable }) }, el('code', integrand))),
      change !== 'same' && attempt('built in', before),
      attempt('yours', after),
    ),
  );

const attempt = (side, { mark, answer, reason, rules }) =>
  el(
    'div.attempt',
    el('span.muted', side),
    el(`span.badge.${MARKS[mark][0]}`, { title: MARKS[mark][1] }, mark),
    el('span', el('code', answer), ' ', el('span.muted', reason || count(rules.length, 'rule'))),
  );
