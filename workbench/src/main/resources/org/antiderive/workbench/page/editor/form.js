// One rule of the DRL as a form. The text is the truth: the server reads the fields from it, and
// writes only the changed ones back.
import { post } from '../api.js';
import { debounced, el, fill } from '../dom.js';
import { identity } from '../rules/rule.js';
import { completing } from './completion.js';

const FIELDS = {
  name: { label: 'Name' },
  why: { label: 'Why' },
  form: { label: 'Integrand', formula: true },
  conditions: { label: 'Conditions', formula: true, placeholder: 'm != -1; integer(n)' },
  definitions: { label: 'Definitions', formula: true, placeholder: 'k = m + 1' },
  result: { label: 'Result', formula: true },
  salience: { label: 'Salience', placeholder: 'above 100000 to come first' },
  example: { label: 'Example', formula: true },
  function: { label: 'Function', placeholder: 'dawson(z)' },
  derivative: { label: 'Derivative', formula: true },
  value: { label: 'Value', formula: true, placeholder: 'a formula in other functions' },
  special: { label: 'Special', formula: true, placeholder: 'dawson(0) = 0' },
  parity: { label: 'Parity', placeholder: 'odd or even' },
  mathematica: { label: 'Mathematica' },
  latex: { label: 'LaTeX' },
};

/** Ties a form to a CodeMirror editor. */
export function ruleForm(element, editor) {
  const preview = el('div.rule-preview', { ariaLive: 'polite' });
  /** The text that the fields were read from, the rule's index, and what has been typed since. */
  let base = { text: '', rule: 0, values: {} };
  let refusal = '';
  let unsent = false;
  let queue = Promise.resolve();

  const inTurn = (work) => (queue = queue.then(work, work));

  function showPreview({ mathematics, faults }) {
    fill(preview, mathematics && identity(mathematics), faults.map((fault) => el('p.finding.bad', fault)));
  }

  async function read(choice) {
    const text = editor.getValue();
    const form = await post('form', { text, ...choice });
    base = { text, rule: form.rule, values: {} };
    refusal = '';
    unsent = false;
    fill(element, form.rules.length > 1 && chooser(form), form.fields.map(field), preview);
    showPreview(form);
  }

  async function write() {
    if (!unsent) {
      return;
    }
    unsent = false;
    try {
      const form = await post('form', base);
      refusal = '';
      editor.replaceRange(form.text, { line: 0, ch: 0 }, { line: editor.lineCount(), ch: 0 }, '+form');
      showPreview(form);
    } catch ({ message }) {
      refusal = message;
      showPreview({ faults: [message] });
    }
  }

  const writeSoon = debounced(() => inTurn(write));
  const readSoon = debounced(() => inTurn(() => read({ rule: base.rule })), 300);

  function field({ key, role, value }) {
    const { label, formula, placeholder = '' } = FIELDS[role];
    const input = el('input', { name: key, value, placeholder, spellcheck: false, autocomplete: 'off' });
    input.addEventListener('input', () => {
      base.values[key] = input.value;
      unsent = true;
      writeSoon();
    });
    const title = key === role ? label : `${label} ${key.slice(role.length)}`;
    return el(formula ? 'label.formula' : 'label', el('span', title), formula ? completing(input) : input);
  }

  function chooser({ rules, rule }) {
    const select = el('select', { name: 'rule' }, rules.map((name, at) => el('option', { selected: at === rule }, name)));
    select.onchange = () =>
      inTurn(async () => {
        await write();
        await read({ rule: select.selectedIndex });
        element.querySelector('select').focus();
      });
    return el('label', el('span', 'Edit'), select);
  }

  editor.on('change', (_, { origin }) => {
    if (origin !== '+form') {
      // Until they are read again, the fields would write over what was typed in the text.
      element.querySelectorAll('input').forEach((input) => (input.readOnly = true));
      if (origin !== 'open') {
        readSoon();
      }
    }
  });

  return {
    show: (line) => inTurn(() => read({ line })),
    isPending: () => unsent,

    /** Waits until the text holds all that was typed, and throws if it cannot. */
    async flush() {
      await inTurn(write);
      if (refusal) {
        throw new Error(refusal);
      }
    },
  };
}
