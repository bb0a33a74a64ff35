// Builds elements. Strings always become text nodes, so no text is ever read as markup.

export const byId = (id) => document.getElementById(id);

/** el('a.rule', {href}, 'text', child, ...): the properties are optional. */
export function el(selector, ...content) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  if (content[0]?.constructor === Object) {
    Object.assign(element, content.shift());
  }
  return fill(element, content);
}

/** Replaces the children. Arrays are flattened; false, null and '' are left out. */
export function fill(element, ...content) {
  element.replaceChildren(...content.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const address = (view, query) => `#${view}?${new URLSearchParams(query)}`;

export const ruleLink = (name) => el('a.rule-link', { href: address('rules', { name }) }, name);

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Marks an element as busy while the work runs. */
export async function busy(element, work) {
  element.ariaBusy = 'true';
  try {
    return await work();
  } finally {
    element.ariaBusy = null;
  }
}

/** Wraps a function so that it runs once the calls have paused. */
export function debounced(work, milliseconds = 150) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
}
