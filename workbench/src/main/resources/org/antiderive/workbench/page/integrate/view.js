// The form for an integral. The address holds the problem, so Back and reloading work.
import { latestOnly, post } from '../api.js';
import { address, busy, byId, el, fill } from '../dom.js';
import { answerCard } from './answer.js';
import { showDerivation } from './derivation.js';
import { offerCheck } from './own-answer.js';
import { showPlot } from './plot.js';
import { previewing } from './preview.js';

const EXAMPLES = [
  { integrand: 'x^2*sqrt(a + b*x^3)' },
  { integrand: '1/(1 + x^4)' },
  { integrand: 'x^2*sin(a*x)' },
  { integrand: 'exp(-x^2)', from: '0', to: 'inf' },
];

const form = byId('problem');
const integrate = latestOnly((problem) => post('integrate', problem));

/** Fills the form from the query, if there is one, and answers what the form holds. */
export async function showIntegral(query) {
  if (query.integrand) {
    form.reset();
    for (const field of form.querySelectorAll('input')) {
      if (field.name in query) {
        field[field.type === 'checkbox' ? 'checked' : 'value'] = query[field.name];
      }
    }
  }
  form.elements.integrand.focus();
  if (form.elements.integrand.value) {
    await busy(byId('integrate'), solve);
  }
}

const filledFields = () => Object.fromEntries([...new FormData(form)].filter(([, value]) => value));

const posed = () => ({ ...filledFields(), real: form.elements.real.checked, textbook: form.elements.textbook.checked });
const hidePreview = previewing(form, byId('preview'), posed);

async function solve() {
  const problem = posed();
  hidePreview();
  const { answer, fault } = await integrate(problem).catch((refusal) => {
    ['answer', 'own', 'derivation', 'plot'].forEach((id) => (byId(id).hidden = true));
    throw refusal;
  });
  fill(byId('fault'), `The rules folder has changed and does not load, so the earlier rules still run.\n${fault}`).hidden = !fault;
  fill(byId('answer'), answerCard(answer)).hidden = false;
  if (answer.errorPosition !== null) {
    form.elements.integrand.setSelectionRange(answer.errorPosition, answer.errorPosition + 1);
  }
  offerCheck(answer.equations.length > 0 && problem);
  showDerivation(byId('derivation'), problem, answer);
  await showPlot(byId('plot'), answer);
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const wanted = address('integrate', filledFields());
  if (location.hash === wanted) {
    dispatchEvent(new HashChangeEvent('hashchange'));
  } else {
    location.hash = wanted;
  }
});

fill(
  byId('examples'),
  'Try',
  EXAMPLES.map((problem) => el('a', { href: address('integrate', problem) }, problem.integrand)),
);
