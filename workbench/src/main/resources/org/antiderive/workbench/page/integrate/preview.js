// The integral as it is read, typeset while it is typed.
import { post } from '../api.js';
import { debounced, el, fill } from '../dom.js';
import { display } from '../math.js';

/** Shows `problem()` in the element after each input to the form; gives a function that hides it. */
export function previewing(form, element, problem) {
  let turn = 0;
  let wanted = false;
  const hide = () => {
    turn++;
    wanted = false;
    fill(element).hidden = true;
  };
  const update = debounced(async () => {
    const { from, to, ...rest } = problem();
    if (!wanted || !rest.integrand) {
      hide();
      return;
    }
    const mine = ++turn;
    const { latex, notes, message } = await post('preview', from && to ? { ...rest, from, to } : rest);
    if (mine === turn) {
      // Half-typed input leaves the last reading in place, so that the page does not jump.
      const last = element.querySelector('.math');
      last?.classList.add('stale');
      fill(element, latex ? display(latex) : last, [message, ...notes].map((text) => text && el('p.muted', text))).hidden = false;
    }
  });
  form.addEventListener('input', () => {
    wanted = true;
    update();
  });
  return hide;
}
