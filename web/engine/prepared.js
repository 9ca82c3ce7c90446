// What the build had the package work out, so that it is there before Python has started.
import { one } from "../dom.js";

/** @import { Inputs } from "./engine.js" */
/** @import { Replies } from "./replies.js" */
/** @typedef {{inputs: Inputs, note: string, thicknesses: string[]}} Preset */

/**
 * `lengths` names the fields that take a length.
 * `example` has the first screen's replies for `inputs`.
 * @type {{presets: Record<string, Record<string, Preset>>, usual: Record<string, string[]>,
 *   ends: Record<string, string>, most_bytes: number, lengths: string[], inputs: Inputs,
 *   example: Pick<Replies, "design_echoes" | "methods" | "field" | "cut">}}
 */
export const PREPARED = JSON.parse(String(one("#prepared").textContent));
