// Buttons that fill in fields.
import { all, html } from "../dom.js";
import { field, labelOf, readInputs, writeInputs } from "./fields.js";

/** @typedef {import("../engine/engine.js").Inputs} Inputs */

const undoing = html("p", { class: "undo", role: "status" });

/**
 * @param {string} text
 * @param {Inputs} inputs
 * @param {string} [label] For a screen reader, where the text alone says too little.
 */
export const offer = (text, inputs, label = text) => button(text, label, () => fillIn(inputs));

/**
 * @typedef {object} Options
 * @property {string} [label]
 * @property {string} [more] To say after what the first input was.
 * @property {() => () => void} [also] Does something more, and returns what undoes it.
 */

/**
 * An `offer` that replaces what was typed, and so can be undone until the next edit.
 * @param {string} text
 * @param {Inputs} inputs
 * @param {Options} [options]
 */
export const undoableOffer = (text, inputs, { label = text, more = "", also } = {}) =>
  button(text, label, () => {
    const [typed, [first]] = [readInputs(), Object.keys(inputs)];
    const lists = /** @type {HTMLSelectElement[]} */ (all("select[data-presets]"));
    const presets = lists.map(({ value }) => value);
    const undoMore = also?.();
    const undo = button("Undo", "Undo", () => {
      for (const [i, list] of lists.entries()) list.value = presets[i];
      undoMore?.();
      fillIn(Object.fromEntries(Object.keys(inputs).map((name) => [name, typed[name]])));
    });
    fillIn(inputs);
    const words = `${labelOf(first)} was ${typed[first].trim() || "blank"}. ${more}`;
    undoing.replaceChildren(html("span", {}, words.trim()), undo);
    // A row of fields has no room in any one of them.
    const place = field(first).closest("#choke form") ?? field(first).closest(".field");
    place?.append(undoing);
    undoing.scrollIntoView({ block: "nearest" });
  });

export const forgetUndo = () => undoing.remove();

/** @type {(text: string, label: string, act: () => void) => HTMLElement} */
function button(text, label, act) {
  const made = html("button", { type: "button", "aria-label": label }, text);
  made.addEventListener("click", () => made.closest("[data-stale]") || act());
  return made;
}

/** @param {Inputs} inputs */
function fillIn(inputs) {
  writeInputs(inputs);
  const first = field(Object.keys(inputs)[0]);
  // The button may not outlive the edit, and the keyboard's place must.
  first.focus();
  first.dispatchEvent(new Event("input", { bubbles: true }));
}
