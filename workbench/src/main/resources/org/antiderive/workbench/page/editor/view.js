// The editor: opens a file or a copy of a rule, and checks, saves, renames, deletes and restores it.
import { get, post } from '../api.js';
import { address, busy, byId, count, el, fill } from '../dom.js';
import { showComparison } from './comparison.js';
import { loadWords } from './completion.js';
import { showHistory } from './history.js';
import { tablePane } from './table-pane.js';
import { textPane } from './text-pane.js';

/** The numbers of the saves made from this page, latest last. */
const saves = [];

/** The pane on show, and the name of its file. */
let pane;
let file;

const isTable = (name) => !/\.drl$/i.test(name);
const typedName = () => byId('file-name').value.trim();
const mayDiscard = () => !pane?.isChanged() || confirm(`Discard your changes to ${file}?`);
const markUnsaved = () => (byId('unsaved').hidden = pane.isStored() && !pane.isChanged());

export async function showEditor(query) {
  const wanted = Object.keys(query).length > 0;
  history.replaceState(null, '', '#editor');
  await busy(byId('editor'), async () => {
    if (!pane || (wanted && mayDiscard())) {
      await open(query);
    }
    pane.refresh();
    await list();
  });
}

async function open(query) {
  const table = 'table' in query || ('file' in query && isTable(query.file));
  const draft = await get(table ? 'table' : 'draft', query);
  pane = table ? tablePane : textPane;
  textPane.element.hidden = table;
  tablePane.element.hidden = !table;
  file = byId('file-name').value = draft.file;
  byId('trial').value = '';
  await pane.open(draft);
  report({ findings: [] }, '');
}

async function list() {
  const [{ folder, files }] = await Promise.all([get('files'), loadWords(), showHistory(restoreFromHistory)]);
  byId('folder').textContent = folder ?? 'Saves last until the workbench stops. Start it with --rules FOLDER to keep them.';
  const link = (name) => el('a', { href: address('editor', { file: name }), ariaCurrent: name === file ? 'true' : null }, name);
  fill(byId('file-list'), files.map(({ name, editable, table }) => el('li', editable || table ? link(name) : el('span.muted', name))));
  byId('undo').disabled = saves.length === 0;
  byId('delete').disabled = byId('rename').disabled = !pane.isStored();
}

function report(trial, message, tone = 'good') {
  Object.assign(byId('editor-status'), { textContent: message, hidden: !message, className: `notice ${tone}` });
  markUnsaved();
  pane.showFindings(trial.findings);
  showComparison(byId('comparison'), trial);
}

function reportChecked(trial, done) {
  if (!trial.loads) {
    report(trial, 'These rules do not load. The running rules and the file are as they were.', 'bad');
  } else if (trial.findings.length > 0) {
    report(trial, `${done}, with ${count(trial.findings.length, 'finding')}.`, 'warn');
  } else {
    report(trial, `${done}, with no findings.`);
  }
}

/** Sends a change, and remembers it for undoing. */
async function send(route, body) {
  const trial = await post(route, body);
  if (trial.save !== null) {
    saves.push(trial.save);
  }
  return trial;
}

const currentEdit = async () => ({ ...(await pane.edit(typedName())), integrand: byId('trial').value });

async function check() {
  reportChecked(await post(pane.routes.check, await currentEdit()), 'Checked');
}

async function save() {
  const edit = await currentEdit();
  const trial = await send(pane.routes.save, edit);
  if (trial.loads) {
    file = edit.file;
    await pane.saved(edit);
  }
  reportChecked(trial, 'Saved and running');
}

async function rename() {
  const to = typedName() === file ? prompt(`Rename ${file} to`, file)?.trim() : typedName();
  if (to && to !== file) {
    const trial = await send('rename', { file, to });
    if (trial.loads) {
      file = byId('file-name').value = to;
      pane.renamed(to);
    }
    reportChecked(trial, `Renamed to ${to}`);
  }
}

async function remove() {
  if (confirm(`Delete ${file}? Its rules stop running. The history keeps a copy.`)) {
    const trial = await send('delete', { file });
    if (trial.loads) {
      pane.deleted();
    }
    reportChecked(trial, `Deleted ${file}`);
  }
}

/** Shows the file that the history has put back, or says that it is gone. */
async function showRestored(trial, done) {
  if (!trial.loads) {
    reportChecked({ ...trial, findings: trial.findings.map((finding) => ({ ...finding, here: false })) });
    return;
  }
  const exists = (await get('files')).files.some(({ name }) => name === trial.file);
  if (exists) {
    await open({ file: trial.file });
  } else if (trial.file === file) {
    pane.deleted();
  }
  report(trial, `${done}: ${trial.file} is ${exists ? 'as it was' : 'removed'}.`);
}

async function undo() {
  if (mayDiscard()) {
    const trial = await post('restore', { save: saves.at(-1), before: true });
    if (trial.loads) {
      saves.pop();
    }
    await showRestored(trial, 'Undone');
  }
}

const restoreFromHistory = (save, before) =>
  act(async () => mayDiscard() && showRestored(await send('restore', { save, before }), 'Restored'));

/** Runs one action at a time, and shows a refusal beside the text. */
async function act(work) {
  if (!byId('editor').ariaBusy) {
    report({ findings: [] }, 'Compiling and checking…', 'plain');
    await busy(byId('editor'), async () => {
      await work().catch((refusal) => report({ findings: [] }, refusal.message, 'bad'));
      byId('editor-status').hidden = byId('editor-status').matches('.plain');
      await list();
    });
  }
}

for (const [id, work] of Object.entries({ check, save, undo, rename, delete: remove })) {
  byId(id).onclick = () => act(work);
}
byId('new-file').onclick = () => (location.hash = address('editor', { new: '' }));
byId('new-function').onclick = () => (location.hash = address('editor', { function: '' }));
byId('new-table').onclick = () => (location.hash = address('editor', { table: '' }));
byId('trial').onkeydown = ({ key }) => key === 'Enter' && byId('check').click();
byId('editor').onkeydown = (event) => {
  const button = (event.ctrlKey || event.metaKey) && { s: 'save', Enter: 'check' }[event.key];
  if (button) {
    event.preventDefault();
    byId(button).click();
  }
};
textPane.onChange(markUnsaved);
tablePane.onChange(markUnsaved);
addEventListener('beforeunload', (event) => pane?.isChanged() && event.preventDefault());
