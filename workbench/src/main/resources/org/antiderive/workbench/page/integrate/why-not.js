// For one integral, the rules whose form matched and what stopped each.
import { busy, count, el, fill, ruleLink } from '../dom.js';
import { bindings } from '../math.js';

const NEAREST = 6;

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

/** The matches come nearest first. Most say little, so all but the first few are folded away. */
function tables(matches) {
  const stopped = matches.filter((match) => match.condition && !match.yours);
  const place = (match) => {
    if (match.verdict === 'outranked' && !match.yours) {
      return 'later';
    }
    return stopped.indexOf(match) < NEAREST ? 'near' : 'far';
  };
  const { near = [], later = [], far = [] } = Object.groupBy(matches, place);
  const folded = (group, title) => group.length > 0 && el('details', el('summary', title), table(group));
  return [
    near.length > 0 && table(near),
    folded(later, `${count(later.length, 'rule')} of lower salience would apply`),
    folded(far, `${count(far.length, 'rule')} further from firing`),
  ];
}

const table = (matches) =>
  el(
    'table',
    el('tr', ['Salience', 'Rule, nearest to firing first', 'What stopped it'].map((title) => el('th', title))),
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
