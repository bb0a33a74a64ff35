// A decision table in the editor, as a grid of its cells.
import { get, latestOnly, post } from '../api.js';
import { byId, debounced, el, fill } from '../dom.js';
import { identity } from '../rules/rule.js';
import { completing } from './completion.js';
import { listFindings } from './findings.js';

const FORMULAS = ['form', 'conditions', 'definitions', 'result', 'example'];
const SYNONYMS = { condition: 'conditions', let: 'definitions' };
const element = byId('table-pane');
const preview = el('div.rule-preview', { ariaLive: 'polite' });
const typeset = latestOnly((row) => post('typeset', row).catch(({ message }) => ({ message })));

/** The table as it was opened, its cells as they are now, and the rows that are to go. */
let opened;
let cells = [];
let removed = new Set();
let changed = false;
let focusedRow = -1;
let notify;

const heading = (column) => {
  const word = (cells[opened.headings]?.[column] ?? '').trim().toLowerCase();
  return SYNONYMS[word] ?? word;
};
const width = () => Math.max(1, ...cells.map((row) => row.length));
const inputAt = (row, column) => element.querySelector(`[data-cell="${row},${column}"]`);

function touch() {
  changed = true;
  notify();
}

const previewSoon = debounced(async () => {
  const row = opened.headings >= 0 && focusedRow > opened.headings ? (cells[focusedRow] ?? []) : [];
  const named = row.map((cell, column) => [heading(column), cell]).filter(([name]) => FORMULAS.slice(0, 4).includes(name));
  const reply = await typeset(Object.fromEntries(named));
  fill(preview, reply.message ? el('p.finding.bad', reply.message) : identity(reply));
});

/** The arrows and Enter move up and down, to the nearest row that has this column. */
function moveFrom(event, row, column) {
  const by = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (by && !event.defaultPrevented && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    let next = row + by;
    while (cells[next] && !inputAt(next, column)) {
      next += by;
    }
    inputAt(next, column)?.focus();
  }
}

function box(row, column) {
  const block = opened.merged.find((span) => row >= span.row && row < span.row + span.rows && column >= span.column && column < span.column + span.columns);
  if (block && (block.row !== row || block.column !== column)) {
    return null;
  }
  const value = cells[row][column] ?? '';
  const ariaLabel = `Row ${row + 1}, ${heading(column) || `column ${column + 1}`}`;
  // A field of one line would drop a cell's line breaks.
  const input = el(value.includes('\n') ? 'textarea' : 'input', { value, ariaLabel, spellcheck: false, autocomplete: 'off' });
  const fit = () => (input.style.minWidth = `${Math.min(36, Math.max(8, input.value.length)) + 3}ch`);
  fit();
  input.dataset.cell = `${row},${column}`;
  if (opened.headings < 0 || (row > opened.headings && FORMULAS.includes(heading(column)))) {
    completing(input);
  }
  input.addEventListener('input', () => {
    cells[row] = Array.from({ length: width() }, (_, at) => (at === column ? input.value : (cells[row][at] ?? '')));
    fit();
    touch();
    previewSoon();
  });
  input.addEventListener('focus', () => {
    focusedRow = row;
    previewSoon();
  });
  input.addEventListener('keydown', (event) => input.type === 'text' && moveFrom(event, row, column));
  return el('td', { rowSpan: block?.rows ?? 1, colSpan: block?.columns ?? 1 }, input);
}

function gridRow(row, columns) {
  const toggle = el('button.small.remove', { ariaLabel: `Remove row ${row + 1}`, ariaPressed: String(removed.has(row)) }, '×');
  toggle.onclick = () => {
    if (!removed.delete(row)) {
      removed.add(row);
    }
    toggle.ariaPressed = String(removed.has(row));
    touch();
  };
  const boxes = Array.from({ length: columns }, (_, column) => box(row, column));
  return el(row === opened.headings ? 'tr.headings' : 'tr', el('th', { scope: 'row' }, row + 1, toggle), boxes);
}

function addRow() {
  cells.push(Array(width()).fill(''));
  draw();
  inputAt(cells.length - 1, 0).focus();
}

function addColumn(name) {
  const row = Math.max(0, opened.headings);
  const column = width();
  cells[row] = [...Array.from({ length: column }, (_, at) => cells[row][at] ?? ''), name];
  touch();
  draw();
  inputAt(row, column)?.focus();
}

function draw() {
  const columns = width();
  const present = Array.from({ length: columns }, (_, column) => heading(column));
  const missing = opened.headings < 0 ? [''] : opened.columns.filter((name) => !present.includes(name));
  fill(
    element,
    el('div.grid', el('table', cells.map((_, row) => gridRow(row, columns)))),
    el(
      'div.row',
      el('button.small', { id: 'add-row', onclick: addRow }, 'Add a row'),
      missing.map((name) => el('button.small.add-column', { onclick: () => addColumn(name) }, `+ ${name || 'column'}`)),
    ),
    preview,
  );
}

export const tablePane = {
  element,
  routes: { check: 'check-table', save: 'save-table' },
  isChanged: () => changed,
  isStored: () => opened.version !== null,
  onChange: (listener) => (notify = listener),
  refresh() {},

  /** A finding's line is its row as saved, without the removed ones. */
  showFindings(findings) {
    const kept = [...element.querySelectorAll('tr')].filter((_, row) => !removed.has(row));
    kept.forEach((tr, at) => tr.classList.toggle('faulty', findings.some(({ here, line }) => here && line === at + 1)));
    listFindings(byId('findings'), findings.map((finding) => (finding.here ? { ...finding, file: `row ${finding.line}`, line: 0 } : finding)));
  },

  open(draft) {
    opened = draft;
    cells = structuredClone(draft.cells);
    removed = new Set();
    changed = false;
    fill(preview);
    draw();
  },

  edit: (file) => ({ file, source: opened.file, version: opened.version, cells, removed: [...removed] }),

  async saved({ file }) {
    const focused = document.activeElement.dataset.cell;
    this.open(await get('table', { file }));
    element.querySelector(`[data-cell="${focused}"]`)?.focus();
  },

  renamed(file) {
    opened = { ...opened, file };
  },

  deleted() {
    opened = { ...opened, version: null };
  },
};
