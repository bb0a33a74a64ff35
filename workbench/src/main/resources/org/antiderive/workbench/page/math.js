// Typesets LaTeX with KaTeX.
import katex from '/lib/katex/dist/katex.mjs';
import { el } from './dom.js';

const LONGEST = 20000;

function typeset(element, latex, prefix) {
  if (latex.length > LONGEST) {
    return el('span.muted', `(too long to typeset: ${latex.length} characters)`);
  }
  katex.render(prefix + latex, element, { throwOnError: false, strict: false, trust: false });
  return element;
}

export const inline = (latex) => typeset(el('span'), latex, '');

/** Full-size mathematics that still breaks into lines between terms. */
export const display = (latex) => typeset(el('div.math'), latex, '\\displaystyle ');

/** The values of a rule's names, each given as LaTeX such as "m = 2". */
export const bindings = (equations) =>
  el('div.bindings', equations.map((equation) => el('span.chip', inline(equation))));
