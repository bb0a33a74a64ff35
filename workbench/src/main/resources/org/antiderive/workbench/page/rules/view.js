// The rule base: a searchable index beside the chosen rule.
import { get, latestOnly } from '../api.js';
import { address, byId, count, el, fill } from '../dom.js';
import { functionEntry, showFunction } from './functions.js';
import { showRule } from './rule.js';

const detail = latestOnly((name) => get('rule', { name }));
const openFamilies = new Set();
let rules = [];
let chosen;
let functions = [];
let chosenFunction;

const listsFunctions = () => byId('listing').value === 'functions';

export async function showRules(query) {
  byId('listing').value = 'function' in query ? 'functions' : 'rules';
  byId('declare').hidden = !listsFunctions();
  byId('ordering').hidden = listsFunctions();
  await (listsFunctions() ? showFunctions(query.function) : showIndex(query.name));
}

async function showFunctions(signature) {
  functions = await get('functions');
  chosenFunction = functions.find((each) => each.signature === signature) ?? functions[0];
  list();
  showFunction(byId('rule'), chosenFunction);
}

async function showIndex(name) {
  rules = await get('rules');
  const named = (wanted) => rules.find((rule) => rule.name === wanted || rule.id === wanted);
  chosen = name ? (named(name) ?? { name }) : (named(chosen?.name) ?? rules[0]);
  openFamilies.add(chosen.family);
  list();
  byId('rule-list').querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  showRule(byId('rule'), await detail(chosen.name));
}

function list() {
  const words = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
  if (listsFunctions()) {
    const mentioning = functions.filter((each) => words.every((word) => JSON.stringify(each).toLowerCase().includes(word)));
    byId('rule-count').textContent = count(mentioning.length, 'function');
    fill(byId('rule-list'), mentioning.map((each) => functionEntry(each, chosenFunction.signature)));
    return;
  }
  const found = rules.filter((rule) => {
    const text = [rule.name, rule.id, rule.form.replaceAll(/[\s?]/g, ''), rule.form, rule.file].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const orders = {
    family: () => families(found, words.length > 0),
    salience: () => found.map(entry),
    firings: () => found.toSorted((a, b) => b.firings - a.firings).map(entry),
  };
  byId('rule-count').textContent = (words.length > 0 ? `${found.length} of ` : '') + count(rules.length, 'rule');
  fill(byId('rule-list'), orders[byId('order').value]());
}

/** The rules come by falling salience, and so do their families. */
const families = (found, searching) =>
  [...Map.groupBy(found, (rule) => rule.family)].map(([family, members]) => {
    const band = `salience ${members.at(-1).salience} to ${members[0].salience}`;
    const heading = el('summary', family, el('span.muted', members.length), el('span.muted.band', band));
    heading.onclick = () => openFamilies.delete(family) || openFamilies.add(family);
    return el('details', { open: searching || openFamilies.has(family) }, heading, members.map(entry));
  });

const entry = ({ name, salience, enabled, firings }) =>
  el(
    enabled ? 'a.entry' : 'a.entry.off',
    { href: address('rules', { name }), ariaCurrent: name === chosen.name ? 'true' : null },
    el('span.salience', salience),
    el('span.name', name),
    firings > 0 && el('span.badge.end', { title: 'Firings since the workbench started' }, `${firings}×`),
  );

byId('search').oninput = list;
byId('order').onchange = list;
byId('listing').onchange = () => (location.hash = address('rules', listsFunctions() ? { function: '' } : {}));
