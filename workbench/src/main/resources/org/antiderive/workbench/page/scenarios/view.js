// Runs a problem file a stretch at a time, with progress, until it is done or stopped.
import { get, post } from '../api.js';
import { byId, fill } from '../dom.js';
import { outcome } from './outcome.js';

let stopped = false;

export const showScenarios = () => byId('problems').focus();

/** A file is sent as its bytes, since the server knows the encodings that spreadsheets use. */
function chosenProblems() {
  const [file] = byId('problem-file').files;
  if (!file) {
    return { problems: byId('problems').value };
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ file: reader.result.split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read: choose it again.`));
    reader.readAsDataURL(file);
  });
}

async function run() {
  const request = { ...(await chosenProblems()), timeout: Number(byId('seconds').value) };
  const rules = await get('rules');
  const rows = [];
  let total = Infinity;
  while (rows.length < total && !stopped) {
    const reply = await post('scenario', { ...request, start: rows.length });
    if (reply.fault) {
      throw new Error(`The rules folder does not load.\n${reply.fault}`);
    }
    rows.push(...reply.rows);
    total = reply.total;
    Object.assign(byId('progress'), { max: total, value: rows.length });
    byId('done').textContent = `${stopped && rows.length < total ? 'Stopped after ' : ''}${rows.length} of ${total}`;
    fill(byId('outcome'), outcome(rows, rules)).hidden = false;
  }
}

byId('scenario').onsubmit = async (event) => {
  event.preventDefault();
  if (!byId('stop').disabled) {
    return;
  }
  stopped = byId('stop').disabled = byId('running').hidden = false;
  byId('failure').hidden = byId('outcome').hidden = true;
  byId('progress').removeAttribute('value');
  byId('done').textContent = '';
  try {
    await run();
  } catch (refusal) {
    byId('running').hidden = true;
    throw refusal;
  } finally {
    byId('stop').disabled = true;
  }
};
byId('stop').onclick = () => {
  stopped = true;
  byId('run').focus();
};
byId('problems').oninput = () => (byId('problem-file').value = '');
byId('problems').onkeydown = ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && byId('run').click();
