// The saves, what each of them changed, and the way back.
import { get } from '../api.js';
import { byId, el, fill } from '../dom.js';

const MARKS = { '+': 'div.added', '-': 'div.removed', '@': 'div.muted' };

const when = (time) => time && new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
const title = ({ action, file, from }) => (action === 'renamed' ? `renamed ${from} to ${file}` : `${action} ${file}`);

/** Lists the saves. `restore` is given the number of one, and whether to go back to before it. */
export async function showHistory(restore) {
  const saves = await get('history');
  const entry = (save) =>
    el('li', el('button.save', { onclick: () => showDifference(save, restore) }, el('span', title(save)), el('span.muted', when(save.time))));
  fill(byId('saves'), saves.length > 0 ? saves.map(entry) : el('li.muted', 'Nothing has been saved yet.'));
}

async function showDifference(save, restore) {
  const { lines } = await get('difference', { save: save.save });
  const section = byId('difference');
  const close = () => {
    section.hidden = true;
    byId('history').querySelector('summary').focus();
  };
  const button = (id, before, label) => el('button', { id, onclick: () => restore(save.save, before).then(close) }, label);
  fill(
    section,
    el(
      'div.row',
      el('h2', `Save ${save.save}`),
      el('span', title(save)),
      el(
        'span.row.end',
        save.action !== 'created' && button('restore-before', true, 'Restore as before'),
        ['created', 'changed'].includes(save.action) && button('restore-after', false, 'Restore as saved'),
        el('button', { onclick: close }, 'Close'),
      ),
    ),
    lines.length > 0 && el('div.diff', lines.map((line) => el(MARKS[line[0]] ?? 'div', line))),
  ).hidden = false;
  section.onkeydown = ({ key }) => key === 'Escape' && close();
  section.focus();
}
