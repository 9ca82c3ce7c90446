// The sections below the main answer. Each is one task, asked again only if its inputs change.

import { html, one, setText, tableRow } from "../dom.js";
import { designKey, field, labelOf, showErrors } from "../form/fields.js";
import { drawField } from "./drawings/field-picture.js";
import { chokeChart, sweepChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { markStale, showCells, showWarnings } from "./results.js";

/** @typedef {import("../engine/engine.js").Inputs} Inputs */

// A pause in typing, so that work begun here does not delay the next keystroke's answer.
const PAUSE_MS = 200;

class Section {
  /** The inputs of the figures shown or on their way. */
  #key = "";
  #timer = 0;
  #task;
  #names;
  #render;
  #forget;

  /**
   * @param {string} task Also the id of the section's element.
   * @param {string[]} names Its own inputs.
   * @param {(result: any) => void} render
   * @param {() => void} [forget] Clears what it showed outside its marked figures.
   */
  constructor(task, names, render, forget = () => {}) {
    this.#task = task;
    this.#names = names;
    this.#render = render;
    this.#forget = forget;
  }

  /**
   * Gives up figures and work that are not for these inputs.
   * @param {import("../engine/engine.js").Engine} engine
   * @param {Inputs} inputs
   */
  outdate(engine, inputs) {
    if (this.#key === designKey(inputs, this.#names)) return;
    this.#key = "";
    clearTimeout(this.#timer);
    engine.cancel(this.#task);
    markStale(this.#task, true);
    this.#forget();
    this.#showProgress(undefined);
  }

  /**
   * @param {import("../engine/engine.js").Engine} engine
   * @param {Inputs} inputs
   * @param {number} rank
   */
  update(engine, inputs, rank) {
    if (this.#key) return;
    this.#key = designKey(inputs, this.#names);
    this.#showProgress(0);
    const listener = {
      progress: (/** @type {number | null} */ share) => share !== null && this.#showProgress(share),
      result: (/** @type {any} */ result) => this.#show(result),
    };
    this.#timer = window.setTimeout(() => engine.ask(this.#task, inputs, rank, listener), PAUSE_MS);
  }

  /** @param {number | undefined} share */
  #showProgress(share) {
    const bar = one(`#${this.#task} progress`);
    bar.hidden = share === undefined;
    bar.setAttribute("value", String(share ?? 0));
  }

  /** @param {any} result */
  #show(result) {
    this.#showProgress(undefined);
    if (!showRefusal(this.#task, this.#names, result)) {
      this.#render(result);
      markStale(this.#task, false);
    }
  }
}

/**
 * Shows why a section's task gave no result, beside its own fields or else above its figures.
 * @param {string} section
 * @param {string[]} names
 * @param {{errors?: Inputs, failed?: boolean}} result
 * @returns {boolean} Whether it gave none.
 */
export function showRefusal(section, names, { errors, failed }) {
  showErrors(names, errors ?? {});
  const elsewhere = Object.entries(errors ?? {})
    .filter(([name]) => !names.includes(name))
    .map(([name, cause]) => `${labelOf(name)}: ${cause}.`);
  const text = failed ? "This part could not be computed for these inputs." : elsewhere.join(" ");
  setText(one(`#${section} .refusal`), text);
  return Boolean(errors || failed);
}

const chokePlot = new Plot(one("#choke-plot"));
const sweepPlot = new Plot(one("#sweep-plot"));
/** @type {(() => void) | undefined} Draws the last sweep, in the quantity now chosen. */
let drawSweep;

/** @param {any} sweep */
function showSweep(sweep) {
  const xName = String(one("option:checked", field("variable")).textContent);
  const log = field("scale").value === "log";
  [field("start").placeholder, field("stop").placeholder] = sweep.ends;
  drawSweep = () =>
    sweepPlot.show(sweepChart(sweep, { quantity: field("quantity").value, xName, log }));
  drawSweep();
}

function forgetSweepEnds() {
  for (const name of ["start", "stop"]) field(name).placeholder = "automatic";
}

export const redrawSweep = () => drawSweep?.();

/** @param {{rows: string[][], diameters: string[], warnings: string[]}} result */
function showWires({ rows, diameters, warnings }) {
  const use = (/** @type {string} */ value) =>
    html("button", { type: "button", value, "aria-label": `Use ${value}` }, "Use");
  one("#wires").replaceChildren(...rows.map((row, i) => tableRow([...row, use(diameters[i])])));
  showWarnings("#synthesis .warnings", warnings);
}

/** In the order in which they are computed. */
export const SECTIONS = [
  new Section("choke", ["through_z0"], ({ cells, plot, warnings }) => {
    showCells(cells);
    chokePlot.show(chokeChart(plot));
    showWarnings("#choke .warnings", warnings);
  }),
  new Section("picture", [], drawField),
  new Section("synthesis", ["z0"], showWires),
  new Section(
    "what_if",
    ["lift", "er_tolerance", "thickness_tolerance", "diameter_tolerance"],
    ({ rows }) => one("#effects").replaceChildren(...rows.map(tableRow)),
  ),
  new Section(
    "sweep",
    ["variable", "start", "stop", "points", "scale"],
    showSweep,
    forgetSweepEnds,
  ),
];
