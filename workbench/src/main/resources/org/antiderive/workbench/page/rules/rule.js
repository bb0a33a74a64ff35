// One rule, as typeset mathematics and as DRL.
import { address, count, el, fill } from '../dom.js';
import { showDrl } from '../drl.js';
import { display, inline } from '../math.js';

export function showRule(section, { summary, why, mathematics, words, annotations, drl }) {
  const { name, example, table } = summary;
  const action = (selector, query, label) => el(selector, { href: address('editor', query) }, label);
  fill(
    section,
    el(
      'div.row',
      el('h2.title', name),
      el(
        'span.row.end',
        summary.enabled && !summary.yours && action('a.button.switch-off', { off: name }, 'Switch off'),
        action('a.button.primary.edit', table ? { file: table } : { rule: name }, 'Edit'),
      ),
    ),
    el('div.row', badges(summary)),
    why && el('p.why', why),
    identity(mathematics),
    facts({
      Example: example && el('a', { href: address('integrate', { integrand: example }) }, el('code', example)),
      ...annotations,
      File: el('code', summary.file),
    }),
    glossary(Object.entries(words)),
    el('h2', 'DRL'),
  );
  showDrl(section, drl);
}

const badges = ({ id, salience, enabled, yours, firings }) => [
  id && el('span.badge', id),
  el('span.badge', `salience ${salience}`),
  el('span.badge', `fired ${count(firings, 'time')}`),
  yours && el('span.badge.good', 'yours'),
  !enabled && el('span.badge.warn', 'switched off'),
];

export const identity = ({ equation, conditions, definitions, optional }) =>
  equation &&
  el(
    'div.identity',
    display(equation),
    facts({ If: chips(conditions), Where: chips(definitions), 'May be absent': chips(optional) }),
  );

const glossary = (words) =>
  words.length > 0 && [
    el('h2', 'Words'),
    el('dl.words', words.map(([signature, meaning]) => [el('dt', el('code', signature)), el('dd', meaning)])),
  ];

const chips = (formulas) => formulas.length > 0 && formulas.map((latex) => el('span.chip', inline(latex)));

export const facts = (values) =>
  el('dl', Object.entries(values).map(([term, value]) => value && [el('dt', term), el('dd', value)]));
