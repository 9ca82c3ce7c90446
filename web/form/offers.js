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
 * An `offer` that replaces what was typed, and so can be undone until the next edit.
 * @param {string} text
 * @param {Inputs} inputs
 * @param {string} [label]
 */
export const undoableOffer = (text, inputs, label = text) =>
  button(text, label, () => {
    const [typed, names] = [readInputs(), Object.keys(inputs)];
    const lists = /** @type {HTMLSelectElement[]} */ (all("select[data-presets]"));
    const presets = lists.map(({ value }) => value);
    const undo = button("Undo", "Undo", () => {
      for (const [i, list] of lists.entries()) list.value = presets[i];
      fillIn(Object.fromEntries(names.map((name) => [name, typed[name]])));
    });
    fillIn(inputs);
    const more = names.length > 1 ? ", and the choke's sizes were filled in" : "";
    const words = `${labelOf(names[0])} was ${typed[names[0]].trim() || "blank"}${more}.`;
    undoing.replaceChildren(html("span", {}, words), undo);
    field(names[0]).closest(".field")?.append(undoing);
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
