// The steps as a tree, and the integrals that no rule finished.
import { post } from '../api.js';
import { el, fill, ruleLink } from '../dom.js';
import { bindings, display } from '../math.js';
import { whyNot } from './why-not.js';

/** Steps after this many are typeset on request, so that a long derivation shows at once. */
const TYPESET_AT_ONCE = 40;

export function showDerivation(section, problem, { steps, remaining }) {
  section.hidden = steps.length + remaining.length === 0;
  fill(
    section,
    remaining.length > 0 && el('h2', 'No rule takes'),
    remaining.slice(0, TYPESET_AT_ONCE).map((integral, at) => unfinished(integral, at === 0)),
    steps.length > 0 && [el('h2', 'Derivation'), branches(problem, tree(steps), 0)],
  );
}

/** Each step is listed before those that did its integrals, with its depth. */
function tree(steps) {
  const path = [{ depth: -1, children: [] }];
  steps.forEach((step, index) => {
    while (path.at(-1).depth >= step.depth) {
      path.pop();
    }
    const node = { ...step, index, children: [] };
    path.at(-1).children.push(node);
    path.push(node);
  });
  return path[0].children;
}

function branches(problem, nodes, start) {
  const list = el('ol.steps');
  const shown = nodes.filter((node) => node.index < start + TYPESET_AT_ONCE);
  const rest = nodes.slice(shown.length);
  list.append(...shown.map((node) => branch(problem, node, start)));
  if (rest.length > 0) {
    const more = el('li.more', el('button.small', 'Show more steps'));
    more.firstChild.onclick = () => more.replaceWith(...branches(problem, rest, rest[0].index).children);
    list.append(more);
  }
  return list;
}

function branch(problem, node, start) {
  const { button, panel } = whyNot(() => post('why-not', { problem, step: node.index }));
  return el(
    'li',
    el(
      'div.step',
      el('div.row', el('span.number', node.index + 1), ruleLink(node.rule), node.id && el('code.muted', node.id), button),
      display(node.equation),
      bindings(node.bindings),
      panel,
    ),
    node.children.length > 0 && branches(problem, node.children, start),
  );
}

function unfinished(integral, explained) {
  const { button, panel } = whyNot(() => integral.obstacles);
  if (explained) {
    button.click();
  }
  return el('div.step.unfinished', el('div.row', display(integral.latex), button), panel);
}
