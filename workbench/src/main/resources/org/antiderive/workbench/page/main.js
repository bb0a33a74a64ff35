// Shows the view that the address names, as in #rules?name=...
import { byId } from './dom.js';
import { showEditor } from './editor/view.js';
import { showIntegral } from './integrate/view.js';
import { showRules } from './rules/view.js';
import { showScenarios } from './scenarios/view.js';

const views = { integrate: showIntegral, rules: showRules, editor: showEditor, scenarios: showScenarios };

async function route() {
  const [, wanted, query] = location.hash.match(/^#?([^?]*)\??(.*)$/);
  const current = Object.hasOwn(views, wanted) ? wanted : 'integrate';
  for (const name of Object.keys(views)) {
    byId(name).hidden = name !== current;
    byId(`tab-${name}`).ariaCurrent = name === current ? 'page' : null;
  }
  byId('failure').hidden = true;
  await views[current](Object.fromEntries(new URLSearchParams(query)));
}

addEventListener('unhandledrejection', ({ reason }) => {
  byId('failure').textContent = reason.message;
  byId('failure').hidden = false;
});
addEventListener('hashchange', route);
route();
