// Makes elements. A string always becomes a text node, never markup.

/** @typedef {Node | string} Content */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {Content[]} contents
 */
export function element(tag, classes, ...contents) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  made.append(...contents);
  return made;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {Content[]} contents
 */
export function shape(tag, attributes, ...contents) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...contents);
  return made;
}

/**
 * @param {string} classes
 * @param {() => void} action
 * @param {Content[]} contents
 */
export function button(classes, action, ...contents) {
  const made = element("button", classes, ...contents);
  made.addEventListener("click", action);
  return made;
}

/**
 * Replaces an element's children, however many they are.
 * @param {Element} parent
 * @param {Iterable<Content>} children
 */
export function fill(parent, children) {
  const fragment = document.createDocumentFragment();
  for (const child of children) fragment.append(child);
  parent.replaceChildren(fragment);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/** @param {string} id */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * @param {string} id
 * @param {() => void} action
 */
export function onClick(id, action) {
  byId(id).addEventListener("click", action);
}

/**
 * A sentence, in which code stands between backticks.
 * @param {string} sentence
 * @returns {Content[]}
 */
export function prose(sentence) {
  return sentence.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", "", part) : part));
}

/**
 * @param {Content} sample
 * @param {string} meaning
 */
export function legendEntry(sample, meaning) {
  return element("span", "entry", sample, meaning);
}

/**
 * Scrolls an element to the middle of its scroller, unless it is well within sight.
 * @param {Element} scroller
 * @param {Element | undefined} target
 */
export function reveal(scroller, target) {
  if (!target) return;
  const [outer, inner] = [scroller.getBoundingClientRect(), target.getBoundingClientRect()];
  const margin = Math.min(24, outer.height / 8);
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    scroller.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    scroller.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}
