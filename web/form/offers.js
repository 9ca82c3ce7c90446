// Buttons that fill in fields.
import { all, html } from "../dom.js";
import { field, labelOf, readInputs, writeInputs } from "./fields.js";

/** @typedef {import("../engine/engine.js").Inputs} Inputs */

const undoing = html("p", { class: "undo", role: "status" });

/**
 * @param {string} text
 * @param {string} name The field that it is for.
 * @param {Inputs} inputs
 * @param {string} [label] For a screen reader, where the text alone says too little.
 */
export const offer = (text, name, inputs, label = text) =>
  button(text, label, () => fillIn(inputs, name));

/** @typedef {{note: string, undo: () => void}} Done */

/**
 * @typedef {object} Options
 * @property {string} [label]
 * @property {string} [beside] The field by which the undo stands: by default the first input.
 * @property {string} [note] To say there: by default what that field was.
 * @property {() => Done | undefined} [also] Does something more.
 */

/**
 * An `offer` that replaces what was typed, and so can be undone until the next edit.
 * @param {string} text
 * @param {Inputs} inputs
 * @param {Options} [options]
 */
export function undoableOffer(text, inputs, options = {}) {
  const { label = text, beside = Object.keys(inputs)[0], note, also } = options;
  return button(text, label, () => {
    const typed = readInputs();
    const lists = /** @type {HTMLSelectElement[]} */ (all("select[data-presets]"));
    const presets = lists.map(({ value }) => value);
    const more = also?.();
    // A second press changes nothing, and must not take the place of the first one's undo.
    const isTyped = Object.entries(inputs).every(([name, text]) => typed[name] === text);
    if (isTyped && !more) return field(beside).focus();
    const undo = button("Undo", "Undo", () => {
      for (const [i, list] of lists.entries()) list.value = presets[i];
      more?.undo();
      fillIn(Object.fromEntries(Object.keys(inputs).map((name) => [name, typed[name]])), beside);
    });
    fillIn(inputs, beside);
    const words = note ?? `${labelOf(beside)} was ${typed[beside].trim() || "blank"}.`;
    undoing.replaceChildren(html("span", {}, more ? `${words} ${more.note}` : words), undo);
    // A row of fields has no room in any one of them.
    const place = field(beside).closest("#choke form") ?? field(beside).closest(".field");
    place?.append(undoing);
    undoing.scrollIntoView({ block: "nearest" });
  });
}

export const forgetUndo = () => undoing.remove();

/** @type {(text: string, label: string, act: () => void) => HTMLElement} */
function button(text, label, act) {
  const made = html("button", { type: "button", class: "offer", "aria-label": label }, text);
  made.addEventListener("click", () => made.closest("[data-stale]") || act());
  return made;
}

/**
 * @param {Inputs} inputs
 * @param {string} focused The button may not outlive the edit, and the keyboard's place must.
 */
function fillIn(inputs, focused) {
  writeInputs(inputs);
  field(focused).focus();
  field(focused).dispatchEvent(new Event("input", { bubbles: true }));
}
