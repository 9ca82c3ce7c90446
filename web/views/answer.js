// The main answer: the table, the cross-section, and the notes beside the design's fields.
import { one } from "../dom.js";
import * as form from "../form/fields.js";
import { drawCrossSection } from "./drawings/cross-section.js";
import { drawNumberLines } from "./drawings/number-lines.js";
import { markStale, showCells, showSteps, showWarnings } from "./results.js";
import { showFault, showState } from "./status.js";

/** @import { Marks, Refusal, Replies } from "../engine/replies.js" */

/** @type {Marks} The methods' own, which the field solution joins on the number lines. */
let methodMarks = {};

/** @param {Replies["design_echoes"]} echoes */
export function showDesignEchoes({ understood }) {
  one("main").toggleAttribute("data-started", true);
  form.showUnderstood(understood);
}

/** @param {Refusal} refusal */
export function showInvalid({ errors, failed }) {
  if (failed) return showFault("calculation");
  form.showErrors(form.DESIGN, errors);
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
  form.showErrors(form.DESIGN, {});
  form.showUnit();
  showCells(cells);
  drawCrossSection(sizes);
  showSteps(steps);
  markStale("methods", false);
  if (alone) drawNumberLines(marks, {});
}

/** @param {Replies["field"]} solution */
export function showSolution({ cells, marks, warnings }) {
  showCells(cells);
  showWarnings("#answer .warnings", warnings);
  drawNumberLines({ ...methodMarks, ...marks }, cells);
  markStale("field", false);
}
