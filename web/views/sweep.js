// The sweep's plot.
import { one } from "../dom.js";
import { field } from "../form/fields.js";
import { sweepChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { Section } from "./section.js";

const plot = new Plot(one("#sweep-plot"));
/** @type {(() => void) | undefined} Draws the last sweep, in the quantity now chosen. */
let draw;

export const redrawSweep = () => draw?.();

export const sweep = new Section("sweep", {
  names: ["variable", "start", "stop", "points", "scale"],
  render(result) {
    const xName = String(one("option:checked", field("variable")).textContent);
    const log = field("scale").value === "log";
    [field("start").placeholder, field("stop").placeholder] = result.ends;
    draw = () => plot.show(sweepChart(result, { quantity: field("quantity").value, xName, log }));
    draw();
  },
  forget() {
    for (const name of ["start", "stop"]) field(name).placeholder = "automatic";
  },
});
