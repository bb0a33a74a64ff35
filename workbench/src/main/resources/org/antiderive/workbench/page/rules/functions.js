// The declared functions: their lines in the index, and one of them in full.
import { address, el, fill } from '../dom.js';
import { facts } from './rule.js';

export const functionEntry = ({ signature, builtIn }, chosen) =>
  el(
    'a.entry',
    { href: address('rules', { function: signature }), ariaCurrent: signature === chosen ? 'true' : null },
    el('code', signature),
    !builtIn && el('span.badge.good.end', 'yours'),
  );

export function showFunction(section, { signature, why, annotations, builtIn, file }) {
  const declared = Object.entries(annotations).map(([key, value]) => [key, el('code', value)]);
  fill(
    section,
    el('div.row', el('h2.title', signature), el('a.button.primary.edit.end', { href: address('editor', { function: signature }) }, 'Edit')),
    !builtIn && el('div.row', el('span.badge.good', 'yours')),
    why && el('p.why', why),
    facts({ ...Object.fromEntries(declared), File: el('code', file) }),
  );
}
