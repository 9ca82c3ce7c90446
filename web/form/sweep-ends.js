// The ends of one variable's sweep mean nothing for another, so each variable keeps its own.
import { noteTyped, readInputs, writeInputs } from "./fields.js";

/** @type {Map<string, {start: string, stop: string, unit: string}>} */
const kept = new Map();
let shownVariable = "";

/** Puts the typed ends aside, and brings back those of the variable that is now chosen. */
export function swapSweepEnds() {
  const now = readInputs();
  kept.set(shownVariable, { start: now.start, stop: now.stop, unit: now.unit });
  shownVariable = now.variable;
  const { unit, ...ends } = kept.get(now.variable) ?? { start: "", stop: "", unit: now.unit };
  writeInputs(ends);
  for (const name of Object.keys(ends)) noteTyped(name, unit);
}

/** Starts afresh from the inputs of a link. */
export function forgetSweepEnds() {
  kept.clear();
  shownVariable = readInputs().variable;
}
