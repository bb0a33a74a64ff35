// A DRL file in the editor: its text beside a form for one of its rules.
import { byId } from '../dom.js';
import { drlEditor } from '../drl.js';
import { completeDrl } from './completion.js';
import { showFindings } from './findings.js';
import { ruleForm } from './form.js';

const editor = drlEditor(byId('code'), {
  lineNumbers: true,
  matchBrackets: true,
  indentUnit: 4,
  screenReaderLabel: 'DRL',
  extraKeys: { Tab: false, 'Shift-Tab': false, 'Ctrl-Space': completeDrl },
});
const form = ruleForm(byId('rule-form'), editor);

/** The saved text (null if there is none yet), and the text that the file opened with. */
let opened = { was: null, text: '' };

export const textPane = {
  element: byId('text-pane'),
  routes: { check: 'check', save: 'save' },
  isChanged: () => form.isPending() || editor.getValue() !== opened.text,
  isStored: () => opened.was !== null,
  onChange: (listener) => editor.on('change', listener),
  refresh: () => editor.refresh(),
  showFindings: (findings) => showFindings(editor, byId('findings'), findings),

  async open(draft) {
    opened = draft;
    editor.replaceRange(draft.text, { line: 0, ch: 0 }, { line: editor.lineCount(), ch: 0 }, 'open');
    editor.clearHistory();
    editor.setCursor(draft.line - 1, 0, { scroll: false });
    await form.show(draft.line);
  },

  /** The edit that the pane shows. Under another name it makes a new file. */
  async edit(file) {
    await form.flush();
    return { file, was: file === opened.file ? opened.was : null, text: editor.getValue() };
  },

  saved({ file, text }) {
    opened = { file, was: text, text };
  },

  renamed(file) {
    opened = { ...opened, file };
  },

  /** A deleted file's text stays on show, and can be saved again. */
  deleted() {
    opened = { ...opened, was: null };
  },
};
