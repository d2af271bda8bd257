// Text enters the page only as text nodes, so no label can become markup.

/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * Sets off the flags that a message names, as they are beside the page's own settings.
 * @param {string} text
 */
export function withFlags(text) {
  return text.split(/(?<=\s)(--[a-z][a-z-]*)/).map((part, at) => (at % 2 ? make("code", {}, part) : part));
}

/**
 * Fills the element, or hides it if there is nothing to say.
 * @param {string} id
 * @param {(Node | string)[]} content
 */
export function say(id, ...content) {
  const element = find(id, HTMLElement);
  element.replaceChildren(...content);
  element.hidden = content.every((it) => it === "");
}

/**
 * Points a link at a file in memory, or hides it if there is none. Returns the file's address.
 * @param {string} id
 * @param {string} name
 * @param {BlobPart | null} content
 * @param {string} type
 */
export function offer(id, name, content, type) {
  const link = find(id, HTMLAnchorElement);
  URL.revokeObjectURL(link.href);
  link.hidden = content === null;
  link.download = name;
  link.href = content === null ? "" : URL.createObjectURL(new Blob([content], { type }));
  return link.href;
}
