// The choke: its line on the first screen, and its own section.
import { all, leadTo, one, setText } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";
import { BENCH_FIELDS, CHOKE_FIELDS } from "../form/fields.js";
import { toFragment } from "../form/link.js";
import { drawTopView } from "./drawings/top-view.js";
import { showMends, showOffers } from "./offers.js";
import { chokeChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { markStale, showCells, showWarnings } from "./results.js";
import { isStatic, Section } from "./section.js";

const response = new Plot(one("#choke-plot"));

/** @param {import("../engine/replies.js").Replies["cut"]} line */
export function showCut({ cells, trusted, is_built }) {
  showCells(cells);
  one("#cut").toggleAttribute("data-built", is_built);
  one("#cut").toggleAttribute("data-rough", !trusted);
  markStale("cut", false);
}

export const cut = new Section("cut", {
  reads: CHOKE_FIELDS,
  dormant: isStatic,
  render: showCut,
  urgent: true,
});

export const choke = new Section("choke", {
  names: CHOKE_FIELDS,
  reads: ["piece"], // its buttons put aside a measurement of the choke
  dormant: isStatic,
  render({ cells, plot, drawing, warnings, trusted, is_built, works, mends, next }) {
    one("#as-built").toggleAttribute("data-works", works);
    one("#choke").toggleAttribute("data-built", is_built);
    one("#sizes").toggleAttribute("data-rough", !trusted);
    // For a choke that is built, the spacing that matches its end is only a row of the table.
    one(is_built ? "#would-match" : "#headline").prepend(one('[data-result="choke.length"]'));
    showCells(cells);
    showMends(one("#mends"), mends);
    showOffers(one("#next-board"), next);
    drawTopView(drawing);
    response.show(chokeChart(plot, cells["choke.title"] || undefined));
    showWarnings("#choke .warnings", warnings);
  },
});

/** @param {import("../engine/engine.js").Inputs} inputs */
export function showFieldsOfChoke(inputs) {
  const { end } = inputs;
  const hasText = ["built_length", ...BENCH_FIELDS].some((name) => inputs[name].trim());
  one("#mended").hidden = !hasText;
  // Not from a reply, since a refusal brings none.
  setText(one(".to-the-choke span"), `Choke with ${PREPARED.ends[end]}`);
  // For a middle click: a new tab opens on this design.
  for (const link of all("main a")) link.setAttribute("href", `#${toFragment(inputs)}`);
  for (const control of /** @type {HTMLInputElement[]} */ (all("#choke :is(input, select)"))) {
    control.closest(".field")?.toggleAttribute("data-blank", !control.value);
  }
  for (const each of all("[data-end]")) each.hidden = !each.dataset.end?.split(" ").includes(end);
}

leadTo(".to-the-choke", "#choke", "#end");
