// Finding and making elements. Text is only ever set as text, never as markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement[]}
 */
export const all = (selector, within = document) =>
  /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function one(selector, within = document) {
  const [found] = all(selector, within);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const QUANTITY =
  /((?:± )?\d[\d.]* (?:[mµ]m|mil|[GMk]?Hz|dB|m?Ω|ohms|[pnµ][FH]|A|oz|AWG|SWG|MS)(?![a-z])|± \d+%)/;

/**
 * Text in which no number parts from its unit at a line's end. Its spaces stay plain ones, so that
 * it can be copied into another program.
 * @param {Node | string} text
 */
function unparted(text) {
  const parts = typeof text === "string" ? text.split(QUANTITY) : [];
  if (parts.length < 2) return text;
  /** @type {(attributes: Attributes, children: (Node | string)[]) => Node} */
  const span = (attributes, children) => fill(document.createElement("span"), attributes, children);
  return span(
    {},
    parts.map((part, i) => (i % 2 ? span({ class: "quantity" }, [part]) : part)),
  );
}

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => HTMLElement} */
export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children.map(unparted));

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * A table row whose first cell is its heading.
 * @param {(Node | string)[]} cells
 */
export const tableRow = ([heading, ...cells]) =>
  html("tr", {}, html("th", { scope: "row" }, heading), ...cells.map((c) => html("td", {}, c)));

/**
 * Changes the text only if it differs, so that a screen reader does not repeat it.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.replaceChildren(...(text && [unparted(text)]));
}

/** @param {string} name A colour of the theme, for a canvas. */
export const colour = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/**
 * Makes links lead to a place on the page, and open its fold. The address's fragment holds the
 * design, so it cannot name that place.
 * @param {string} links
 * @param {string} place
 * @param {string} [focused]
 */
export function leadTo(links, place, focused = place) {
  for (const link of all(links)) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      one("main").toggleAttribute("data-started", true);
      one(place).closest("details")?.setAttribute("open", "");
      one(place).scrollIntoView();
      one(focused).focus({ preventScroll: true });
    });
  }
}
