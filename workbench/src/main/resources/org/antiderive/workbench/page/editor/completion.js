// Completes the words of the vocabulary and the functions, in fields and in the DRL.
import { get } from '../api.js';
import { el, fill } from '../dom.js';

const MOST = 8;
const list = el('ul.completions', { id: 'completions', role: 'listbox', hidden: true });
let words = [];

export async function loadWords() {
  words = (await get('words')).map((word) => ({ ...word, name: word.signature.split('(')[0] }));
}

/** The words for the name that ends a text, those that start with it first. One letter is a slot. */
function candidates(before, least) {
  const typed = before.match(/[A-Za-z]\w*$/)?.[0] ?? '';
  const place = ({ name }) => name.toLowerCase().indexOf(typed.toLowerCase());
  const found = typed.length < least ? [] : words.filter((word) => place(word) >= 0);
  found.sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)) || a.name.length - b.name.length);
  return { typed, found: found.slice(0, MOST) };
}

const describe = ({ signature, meaning }) => [el('code', signature), el('span.muted', meaning)];

/** Makes a field a combobox: arrows choose, Enter or Tab accepts, Escape closes, Ctrl+Space opens. */
export function completing(input) {
  let offer = { typed: '', found: [] };
  let chosen = 0;
  const show = (next, at = 0) => {
    offer = next;
    chosen = at;
    const open = offer.found.length > 0;
    const option = (word, index) =>
      el('li', { id: `completion-${index}`, role: 'option', ariaSelected: String(index === chosen), onmousedown: (event) => accept(event, word) }, describe(word));
    fill(list, offer.found.map(option)).hidden = !open;
    input.ariaExpanded = String(open);
    input.setAttribute('aria-activedescendant', open ? `completion-${chosen}` : '');
    if (open) {
      document.body.append(list);
      const { left, bottom } = input.getBoundingClientRect();
      list.style.left = `${scrollX + Math.max(0, Math.min(left, document.body.clientWidth - list.offsetWidth))}px`;
      list.style.top = `${scrollY + bottom}px`;
    }
  };
  const close = () => show({ typed: '', found: [] });
  const suggest = (least) => show(candidates(input.value.slice(0, input.selectionStart), least));
  const accept = (event, { name }) => {
    event.preventDefault();
    const bracket = input.value[input.selectionStart] === '(' ? '' : '(';
    input.setRangeText(name + bracket, input.selectionStart - offer.typed.length, input.selectionStart, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
    close();
  };
  const move = (event, by) => {
    event.preventDefault();
    show(offer, (chosen + by + offer.found.length) % offer.found.length);
  };
  const keys = {
    ArrowDown: (event) => move(event, 1),
    ArrowUp: (event) => move(event, -1),
    Enter: (event) => accept(event, offer.found[chosen]),
    Tab: (event) => accept(event, offer.found[chosen]),
    Escape: close,
    ArrowLeft: close,
    ArrowRight: close,
  };
  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: 'false' });
  input.setAttribute('aria-controls', list.id);
  input.addEventListener('input', () => suggest(2));
  input.addEventListener('blur', close);
  input.addEventListener('keydown', (event) => {
    if (event.ctrlKey && event.key === ' ') {
      suggest(0);
    } else if (offer.found.length > 0 && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      keys[event.key]?.(event);
    }
  });
  return input;
}

/** The same for CodeMirror, on Ctrl+Space. */
export function completeDrl(editor) {
  const hint = () => {
    const to = editor.getCursor();
    const { typed, found } = candidates(editor.getLine(to.line).slice(0, to.ch), 0);
    const entry = (word) => ({ text: `${word.name}(`, render: (item) => fill(item, describe(word)) });
    return { list: found.map(entry), from: { line: to.line, ch: to.ch - typed.length }, to };
  };
  editor.showHint({ hint, completeSingle: false });
}
