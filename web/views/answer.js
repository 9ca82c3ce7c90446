// The main answer: the table, the cross-section, and the notes beside the design's fields.
import { all, leadTo, one, setText } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";
import * as form from "../form/fields.js";
import { showEchoes, showErrors, showFolds } from "../form/notes.js";
import { showCut } from "./choke.js";
import { drawCrossSection } from "./drawings/cross-section.js";
import { drawNumberLines } from "./drawings/number-lines.js";
import { markStale, showCells, showSteps, showWarnings } from "./results.js";
import { showFault, showState } from "./status.js";

/** @import { Marks, Refusal, Replies } from "../engine/replies.js" */

/** @type {Marks} The methods' own, which the field solution joins on the number lines. */
let methodMarks = {};

leadTo(".to-the-steps", "#steps", "#steps summary");

/** @param {Replies["design_echoes"]} echoes */
export function showDesignEchoes(echoes) {
  showEchoes(form.DESIGN, echoes);
  showFolds(one("#design"), echoes.briefs);
  markStale("design_echoes", false);
}

/** @param {Refusal} refusal */
export function showInvalid({ errors, failed }) {
  if (failed) return showFault("calculation");
  showErrors(form.DESIGN, errors);
  const fields = Object.keys(errors).map(form.labelOf).join(", ");
  showState("invalid", `Check the marked input: ${fields}. Struck-out figures are old.`);
}

/**
 * @param {Replies["methods"]} methods
 * @param {boolean} alone Whether the field solution will be a while. If not, the number lines
 *   wait for it, or their scale would jump at every key.
 */
export function showMethods({ cells, marks, sizes, steps }, alone) {
  methodMarks = marks;
  showErrors(form.DESIGN, {});
  form.showUnit();
  showCells(cells);
  drawCrossSection(sizes);
  showSteps(steps);
  markStale("methods", false);
  if (alone && one("#verdict").closest("[data-stale]")) drawNumberLines(marks, {});
}

/** @param {Replies["field"]} solution */
export function showSolution({ cells, marks, warnings, trusted, static: isStatic }) {
  one("main").toggleAttribute("data-static", isStatic);
  for (const row of all("#results .solution, #glance")) row.toggleAttribute("data-rough", !trusted);
  const [z0, vf] = all("#glance b");
  setText(z0, `${cells["field.z0"]} Ω`);
  setText(vf, cells["field.vf"]);
  showCells(cells);
  showWarnings("#answer .warnings", warnings);
  drawNumberLines({ ...methodMarks, ...marks }, cells);
  markStale("field", false);
}

/**
 * Fills the first screen from the build's own run, if these are the inputs that it had.
 * @param {import("../engine/engine.js").Inputs} inputs
 */
export function showIfExample(inputs) {
  if (form.designKey(inputs) !== form.designKey(PREPARED.inputs)) return;
  showDesignEchoes(PREPARED.example.design_echoes);
  showMethods(PREPARED.example.methods, false);
  showSolution(PREPARED.example.field);
  if (form.CHOKE_FIELDS.every((name) => inputs[name] === PREPARED.inputs[name])) {
    showCut(PREPARED.example.cut);
  }
}
