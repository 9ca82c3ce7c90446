// Buttons that fill in fields.
import { html } from "../dom.js";
import { field, writeInputs } from "./fields.js";

/**
 * @param {string} text
 * @param {import("../engine/engine.js").Inputs} inputs
 * @param {string} [label] For a screen reader, where the text alone says too little.
 */
export function offer(text, inputs, label = text) {
  const button = html("button", { type: "button", "aria-label": label }, text);
  button.addEventListener("click", () => {
    if (button.closest("[data-stale]")) return;
    writeInputs(inputs);
    const first = field(Object.keys(inputs)[0]);
    // The button may not outlive the edit, and the keyboard's place must.
    first.focus();
    first.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return button;
}
