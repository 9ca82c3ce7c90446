// The choke: its figures and its response.
import { one } from "../dom.js";
import { chokeChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { showCells, showWarnings } from "./results.js";
import { Section } from "./section.js";

const response = new Plot(one("#choke-plot"));

export const choke = new Section("choke", {
  names: ["through_z0"],
  render({ cells, plot, warnings, trusted }) {
    one("#choke .cut").toggleAttribute("data-rough", !trusted);
    showCells(cells);
    response.show(chokeChart(plot));
    showWarnings("#choke .warnings", warnings);
  },
});
