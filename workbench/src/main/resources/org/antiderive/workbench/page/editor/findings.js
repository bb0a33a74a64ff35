// What the check found: under its line in the editor, or in a list if it concerns another file.
import { el, fill } from '../dom.js';

const tone = (error) => (error ? 'bad' : 'warn');
let marks = [];

export function showFindings(editor, list, findings) {
  for (const { widget, line } of marks) {
    widget.clear();
    editor.removeLineClass(line, 'background', 'faulty');
  }
  const isHere = ({ here, line }) => here && line >= 1 && line <= editor.lineCount();
  marks = findings.filter(isHere).map(({ line, error, message }) => ({
    line: editor.addLineClass(line - 1, 'background', 'faulty'),
    widget: editor.addLineWidget(line - 1, el(`div.finding.${tone(error)}`, message)),
  }));
  listFindings(list, findings.filter((finding) => !isHere(finding)));
}

export function listFindings(list, findings) {
  fill(list, findings.map(({ file, line, error, message }) => el(`li.finding.${tone(error)}`, `${file}${line > 0 ? `:${line}` : ''}: ${message}`)));
}
