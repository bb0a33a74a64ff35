// An answer: its status, its verification, the formula, and buttons that copy it.
import { count, el } from '../dom.js';
import { display, inline } from '../math.js';

const TONES = { solved: 'good', partial: 'warn', unsolved: 'warn', diverges: 'warn', numeric: 'warn' };
const SPELLINGS = { latex: 'LaTeX', sympy: 'SymPy' };

const formatName = (format) => SPELLINGS[format] ?? format[0].toUpperCase() + format.slice(1);

export const answerCard = (answer) => [
  el('div.row', verdict(answer), answer.result && copyButtons(answer.result)),
  statement(answer),
];

export const verdict = (answer) => [
  el(`span.badge.status.${TONES[answer.status] ?? 'bad'}`, answer.status),
  answer.status === 'solved' && verification(answer.verified),
  answer.provedNonElementary && el('span.badge', { title: 'Proved by the Risch algorithm' }, 'no elementary antiderivative'),
  answer.steps.length > 0 &&
    el('span.muted', `${count(answer.steps.length, 'step')} in ${answer.millis.toFixed(1)} ms`),
];

export const statement = (answer) => [
  answer.equations.map(display),
  conditions('Assuming', answer.assumptions),
  conditions('Provided that', answer.exceptions),
  answer.notes.map((note) => el('p.note', note)),
  answer.message && el(`p.notice.${TONES[answer.status] ? 'warn' : 'bad'}`, answer.message),
];

const conditions = (lead, facts) =>
  facts.length > 0 && el('p.note.row', lead, facts.map((latex) => el('span.chip', inline(latex))));

function verification(verified) {
  if (verified === null) {
    return el('span.badge.warn', { title: 'The answer could not be evaluated' }, 'not verified');
  }
  return verified
    ? el('span.badge.good', { title: 'Checked numerically against the integrand' }, '✓ verified')
    : el('span.badge.bad', { title: 'The answer does not agree with the integrand' }, '✗ fails verification');
}

const copyButtons = (result) =>
  el(
    'span.row.end',
    el('span.muted', 'Copy as'),
    Object.entries(result).map(([format, text]) => copyButton(formatName(format), text)),
  );

function copyButton(label, text) {
  const button = el('button.small.copy', { title: text }, label);
  button.onclick = async () => {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
    setTimeout(() => (button.textContent = label), 2000);
  };
  return button;
}
