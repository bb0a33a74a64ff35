// Teaches CodeMirror to colour DRL.
import { el } from './dom.js';

const { CodeMirror } = window;

CodeMirror.defineSimpleMode('drl', {
  start: [
    { regex: /"(?:[^\\"]|\\.)*"?/, token: 'string' },
    { regex: /\/\/.*/, token: 'comment' },
    { regex: /\/\*/, token: 'comment', next: 'comment' },
    { regex: /@\w+/, token: 'meta' },
    { regex: /\$\w+/, token: 'variable-2' },
    { regex: /(?:package|import|declare|rule|when|then|end|salience|enabled|dialect|eval)\b/, token: 'keyword' },
    { regex: /(?:\d+|true|false)\b/, token: 'number' },
    { regex: /\w+/, token: null },
  ],
  comment: [
    { regex: /.*?\*\//, token: 'comment', next: 'start' },
    { regex: /.*/, token: 'comment' },
  ],
});

export const drlEditor = (parent, options) =>
  CodeMirror(parent, { mode: 'drl', theme: 'drl', lineWrapping: true, viewportMargin: Infinity, ...options });

/** Appends read-only DRL to an element that is on the page. */
export const showDrl = (parent, value) =>
  drlEditor(parent.appendChild(el('div')), { value, readOnly: true, cursorBlinkRate: -1 });
