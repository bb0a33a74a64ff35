// The editor: opens a file or a copy of a rule, checks it, saves it, and undoes a save.
import { get, post } from '../api.js';
import { address, busy, byId, count, el, fill } from '../dom.js';
import { drlEditor } from '../drl.js';
import { showComparison } from './comparison.js';
import { showFindings } from './findings.js';

const editor = drlEditor(byId('code'), {
  lineNumbers: true,
  matchBrackets: true,
  indentUnit: 4,
  screenReaderLabel: 'DRL',
  extraKeys: { Tab: false, 'Shift-Tab': false },
});

/** The saves made from this page, latest last, each as {file, was, text}. */
const saves = [];

/** The open file: its saved text (null if it has none yet), and the text that it opened with. */
let opened;

const isChanged = () => opened && editor.getValue() !== opened.text;
const mayDiscard = () => !isChanged() || confirm(`Discard your changes to ${opened.file}?`);

export async function showEditor(query) {
  const wanted = Object.keys(query).length > 0;
  history.replaceState(null, '', '#editor');
  if (!opened || (wanted && mayDiscard())) {
    open(await get('draft', query));
  }
  editor.refresh();
  await listFiles();
}

function open(draft) {
  opened = draft;
  byId('file-name').value = draft.file;
  byId('trial').value = '';
  editor.setValue(draft.text);
  editor.clearHistory();
  editor.setCursor(draft.line - 1, 0);
  report({ findings: [] }, '');
}

async function listFiles() {
  const { folder, files } = await get('files');
  byId('folder').textContent = folder ?? 'Saves last until the workbench stops. Start it with --rules FOLDER to keep them.';
  const link = (file) => el('a', { href: address('editor', { file }), ariaCurrent: file === opened.file ? 'true' : null }, file);
  fill(byId('file-list'), files.map(({ name, editable }) => el('li', editable ? link(name) : el('span.muted', name))));
  byId('undo').disabled = saves.length === 0;
  byId('delete').disabled = opened.was === null;
}

/** The edit that the page shows. Under another name it makes a new file. */
function currentEdit() {
  const file = byId('file-name').value.trim();
  return { file, was: file === opened.file ? opened.was : null, text: editor.getValue() };
}

function report(trial, message, tone = 'good') {
  Object.assign(byId('editor-status'), { textContent: message, hidden: !message, className: `notice ${tone}` });
  byId('unsaved').hidden = editor.getValue() === opened.was;
  showFindings(editor, byId('findings'), trial.findings);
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

const send = (route, edit) => post(route, { ...edit, integrand: byId('trial').value });

async function check() {
  reportChecked(await send('check', currentEdit()), 'Checked');
}

async function save() {
  const edit = currentEdit();
  const trial = await send('save', edit);
  if (trial.loads) {
    opened = { ...edit, was: edit.text };
    if (edit.text !== edit.was) {
      saves.push(edit);
    }
  }
  reportChecked(trial, 'Saved and running');
}

/** Saves an edit that did not come from the text area. A deleted file's text stays on show. */
async function apply(edit, done) {
  const trial = await send('save', edit);
  if (trial.loads) {
    open({ file: edit.file, was: edit.text, text: edit.text ?? edit.was, line: 1 });
    report(trial, done);
  } else {
    reportChecked(trial, done);
  }
  return trial.loads;
}

async function remove() {
  const edit = { file: opened.file, was: opened.was, text: null };
  if (mayDiscard() && (await apply(edit, `Deleted ${edit.file}.`))) {
    saves.push(edit);
  }
}

async function undo() {
  const { file, was, text } = saves.at(-1);
  const done = was === null ? `Undone: ${file} is removed.` : `Undone: ${file} is as it was.`;
  if (mayDiscard() && (await apply({ file, was: text, text: was }, done))) {
    saves.pop();
  }
}

/** Runs one action at a time, and shows a refusal beside the text. */
const action = (work) => async () => {
  if (!byId('editor').ariaBusy) {
    report({ findings: [] }, 'Compiling and checking…', 'plain');
    await busy(byId('editor'), async () => {
      await work().catch((refusal) => report({ findings: [] }, refusal.message, 'bad'));
      await listFiles();
    });
  }
};

for (const [id, work] of Object.entries({ check, save, undo, delete: remove })) {
  byId(id).onclick = action(work);
}
byId('new-file').onclick = () => (location.hash = address('editor', { new: '' }));
byId('trial').onkeydown = ({ key }) => key === 'Enter' && byId('check').click();
byId('editor').onkeydown = (event) => {
  const button = (event.ctrlKey || event.metaKey) && { s: 'save', Enter: 'check' }[event.key];
  if (button) {
    event.preventDefault();
    byId(button).click();
  }
};
editor.on('change', () => (byId('unsaved').hidden = editor.getValue() === opened.was));
addEventListener('beforeunload', (event) => isChanged() && event.preventDefault());
