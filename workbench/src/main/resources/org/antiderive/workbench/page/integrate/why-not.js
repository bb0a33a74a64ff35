// For one integral, the rules whose form matched and what stopped each.
import { busy, el, fill, ruleLink } from '../dom.js';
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
      fill(panel, matches.length > 0 ? table(matches) : el('p.muted', 'No form matches this integrand.'));
    }
  };
  return { button, panel };
}

const table = (matches) =>
  el(
    'table',
    el('tr', ['Salience', 'Rule whose form matched', 'What stopped it'].map((title) => el('th', title))),
    matches.map((match) =>
      el(
        'tr',
        el('td.muted', match.salience),
        el('td', ruleLink(match.rule), bindings(match.bindings)),
        el('td', match.fired ? el('span.badge.good', 'fired') : obstacle(match)),
      ),
    ),
  );

const obstacle = ({ condition, reason }) => (condition ? el('code.failed', condition) : el('span.muted', reason));
