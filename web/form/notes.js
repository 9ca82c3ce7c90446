// What stands beside a field: its echo, a question about a probable slip, and its error.
import { all, html, one, setText } from "../dom.js";
import { DESIGN, field, fields, labelOf } from "./fields.js";
import { offer } from "./offers.js";

/** @import { Inputs } from "../engine/engine.js" */
/** @import { Replies } from "../engine/replies.js" */

const typed = fields.filter(({ tagName }) => tagName === "INPUT").map(({ name }) => name);
export const SECTION_FIELDS = typed.filter((name) => !DESIGN.includes(name));

/** Gives each field the places for its notes. */
export function prepareNotes() {
  for (const control of fields) {
    const { name } = control;
    const from = DESIGN.includes(name) ? "design_echoes" : "section_echoes";
    const notes = [
      html("span", { id: `${name}-understood`, class: "understood", "data-from": from }),
      html("p", { id: `${name}-error`, class: "error", "aria-live": "polite" }),
      html("p", { id: `${name}-doubt`, class: "doubt", "data-from": from, "aria-live": "polite" }),
    ].slice(...(typed.includes(name) ? [] : [1, 2]));
    control.closest(".field")?.append(...notes);
    control.setAttribute("aria-describedby", notes.map(({ id }) => id).join(" "));
    control.setAttribute("autocapitalize", "off");
    control.spellcheck = false;
  }
}

/**
 * @param {string[]} names
 * @param {Replies["design_echoes"]} echoes
 */
export function showEchoes(names, { understood, doubts, besides }) {
  for (const name of names) {
    setText(one(`#${name}-understood`), understood[name] ?? "");
    showDoubt(name, doubts[name] ?? [], besides);
  }
}

/**
 * Shows on each fold the texts in it that have an effect.
 * @param {HTMLElement} part The part of the page whose fields the briefs are for.
 * @param {Inputs} briefs
 */
export function showFolds(part, briefs) {
  for (const summary of all("[data-fold]", part)) {
    const inside = all("[data-brief]", summary.closest("details") ?? summary);
    const inEffect = /** @type {HTMLInputElement[]} */ (inside)
      .filter(({ name, dataset }) => (dataset.needs ?? name) in briefs)
      .map(({ name, dataset }) => `${dataset.brief} ${briefs[name] ?? ""}`.trim());
    setText(summary, inEffect.join(", ") || "none");
  }
}

/**
 * @param {string} name
 * @param {string[]} texts
 * @param {Record<string, Inputs>} besides What each answer fills in elsewhere.
 */
function showDoubt(name, texts, besides) {
  const place = one(`#${name}-doubt`);
  const buttons = texts.map((text) => offer(`${text}?`, name, { ...besides[text], [name]: text }));
  if (buttons.length) {
    place.dataset.doubt = name;
    place.replaceChildren("Did you mean", ...buttons);
    unfold(place);
  } else if (place.dataset.doubt) {
    delete place.dataset.doubt;
    place.replaceChildren();
  }
}

/**
 * Shows the causes beside these fields, and clears those that have none.
 * @param {string[]} names
 * @param {Inputs} causes
 */
export function showErrors(names, causes) {
  for (const name of names) {
    const [control, cause] = [field(name), causes[name]];
    setText(one(`#${name}-error`), cause ? `${labelOf(name)}: ${cause}.` : "");
    control.setAttribute("aria-invalid", String(Boolean(cause)));
    control.closest(".field")?.toggleAttribute("data-invalid", Boolean(cause));
    if (cause) unfold(control);
  }
}

/** @param {HTMLElement} element */
const unfold = (element) => element.closest("details")?.setAttribute("open", "");
