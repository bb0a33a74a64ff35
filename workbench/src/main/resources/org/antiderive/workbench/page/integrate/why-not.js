// For one integral, the rules whose form matched and what stopped each.
import { busy, count, el, fill, ruleLink } from '../dom.js';
import { bindings } from '../math.js';

/** A button and the panel that it opens, which shows the matches that `load` gives. */
export function whyNot(load) {
  const panel = el('div.why-not', { hidden: true });
  const button = el('button.small.end.why', { ariaExpanded: 'false' }, 'Why not?');
  button.onclick = async () => {
    panel.hidden = !panel.hidden;
    button.ariaExpanded = String(!panel.hidden);
    if (!panel.hidden) {
      const matches = await busy(button, load);
      fill(panel, matches.length > 0 ? tables(matches) : el('p.muted', 'No form matches this integrand.'));
    }
  };
  return { button, panel };
}

/** Rules that match everything and fail a condition are many and say little, so they are folded away. */
function tables(matches) {
  const { folded = [], shown = [] } = Object.groupBy(matches, (match) => (match.general && match.condition ? 'folded' : 'shown'));
  const heading = el('summary', `${count(folded.length, 'general rule')} stopped by a condition`);
  return [
    shown.length > 0 && table(shown),
    folded.length > 0 && el('details', { open: shown.length === 0 }, heading, table(folded)),
  ];
}

const table = (matches) =>
  el(
    'table',
    el('tr', ['Salience', 'Rule whose form matched', 'Condition that failed'].map((title) => el('th', title))),
    matches.map((match) =>
      el(
        'tr',
        el('td.muted', match.salience),
        el('td', ruleLink(match.rule), !match.general && bindings(match.bindings)),
        el('td', match.fired ? el('span.badge.good', 'fired') : obstacle(match)),
      ),
    ),
  );

function obstacle({ condition, words, reason }) {
  const title = Object.entries(words).map(([signature, meaning]) => `${signature}: ${meaning}`).join('\n');
  return condition ? el('code.failed', { title }, condition) : el('span.muted', reason);
}
