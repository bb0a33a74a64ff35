// "Check my answer": the user's own result, verified against the problem on show.
import { latestOnly, post } from '../api.js';
import { byId, el, fill } from '../dom.js';
import { display } from '../math.js';

const TONES = { true: 'good', false: 'bad', null: 'warn' };
const verify = latestOnly((request) => post('verify', request).catch(({ message }) => ({ verified: null, message })));

/** Offers the check for a problem, or hides it if there is none. */
export function offerCheck(problem) {
  byId('own').hidden = !problem;
  fill(byId('own-verdict'));
  byId('own').onsubmit = async (event) => {
    event.preventDefault();
    const { verified, latex, derivative, message } = await verify({ problem, answer: byId('own-answer').value });
    const shown = derivative ? `\\left(${latex}\\right)' = ${derivative}` : latex;
    fill(byId('own-verdict'), el(`p.notice.${TONES[verified]}`, message), shown && display(shown));
  };
}
