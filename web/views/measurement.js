// The check against a measurement: the piece to build, its file, and the fit.
import { all, leadTo, one, setText } from "../dom.js";
import { CHOKE_FIELDS, field, STARTING } from "../form/fields.js";
import { chosenFile, turns } from "./measured-file.js";
import { showMends, showOffers } from "./offers.js";
import { measuredChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { onPrint } from "./printing.js";
import { showCells, showWarnings } from "./results.js";
import { Section } from "./section.js";

const PIECE_FIELDS = ["piece", "top_frequency", "piece_length"];
const FIT_FIELDS = ["notch", "vary"];
const fold = /** @type {HTMLDetailsElement} */ (one("#bench"));
const comparison = new Plot(one("#measured-plot"));
const fieldOf = (/** @type {string} */ id) => /** @type {HTMLElement} */ (one(id).parentElement);
const hasMeasurement = () => Boolean(chosenFile() || field("notch").value.trim());

// A closed fold would leave the fit off the sheet.
onPrint(() => {
  fold.open ||= hasMeasurement();
});

leadTo(".to-the-fit", "#measurement");

/**
 * Until a fit is back, it may yet overrule the choke's own mends and next board.
 * @param {boolean} isAwaited
 */
function awaitFit(isAwaited) {
  for (const each of all("#mends, #next-board")) each.toggleAttribute("data-stale", isAwaited);
}

/** @param {boolean} isDoubted Whether there is a measurement, but no fit to trust. */
function showDoubted(isDoubted) {
  one("main").toggleAttribute("data-fit-doubted", isDoubted);
  const standing = isDoubted ? "does not confirm it" : "differs";
  for (const words of all(".fit-standing")) setText(words, standing);
}

/** @param {string} text What the measurement says of the choke, in short; "" if nothing new. */
function showFinding(text) {
  one("main").toggleAttribute("data-finding", Boolean(text));
  showCells({ "measurement.finding": text });
}

export const piece = new Section("piece", {
  names: PIECE_FIELDS,
  reads: ["through_z0", "hole", "built_length", "bench_through_width"],
  dormant: () => !fold.open,
  render: ({ cells }) => showCells(cells),
});

export const measurement = new Section("measurement", {
  names: FIT_FIELDS,
  reads: [...PIECE_FIELDS, ...CHOKE_FIELDS],
  state: () => String(turns.chosen),
  // A measurement bears on the choke's verdict, so it counts while the fold is closed too.
  dormant: () => !(fold.open || hasMeasurement()) || turns.attached !== turns.chosen,
  forget() {
    awaitFit(hasMeasurement());
    showFinding(hasMeasurement() ? "Your measurement is yet to be checked against this." : "");
    for (const name of ["fit", "fit-differs", "fit-doubted", "no-match"]) {
      one("main").removeAttribute(`data-${name}`);
    }
  },
  refused() {
    awaitFit(false);
    showDoubted(hasMeasurement());
    showFinding(hasMeasurement() ? "Your measurement could not be used." : "");
    if (hasMeasurement()) one("main").dataset.fit = "refused";
  },
  render({ cells, plot, warnings, is_built, differs, denies_a_match, adopt, mends, next }) {
    awaitFit(false);
    showCells(cells);
    showFinding(cells["measurement.finding"]);
    showWarnings("#measurement .warnings", warnings);
    const isDoubted = warnings.length > 0;
    one("main").toggleAttribute("data-fit-differs", differs);
    one("main").toggleAttribute("data-no-match", denies_a_match);
    showDoubted(isDoubted);
    if (adopt || isDoubted) one("main").dataset.fit = is_built ? "built" : "design";
    one("#found").hidden = !adopt;
    one("#found").toggleAttribute("data-built", is_built);
    one("#found").toggleAttribute("data-rough", isDoubted);
    showMends(one("#fitted-mends"), mends);
    showOffers(one("#adopt"), adopt, next);
    one("#compared").hidden = !plot;
    if (plot) comparison.show(measuredChart(plot));
  },
});

/** @param {import("../engine/engine.js").Inputs} inputs */
export function showFieldsOfPiece(inputs) {
  for (const each of all("[data-piece]")) each.hidden = each.dataset.piece !== inputs.piece;
  // One hole serves the choke's via and the piece's. It stands with the first that is in use.
  const inChoke = inputs.end === "via";
  const neighbour = fieldOf(inChoke ? "#via" : "#piece_length");
  const hole = fieldOf("#hole");
  if (neighbour.nextElementSibling !== hole) neighbour.after(hole);
  hole.hidden = !inChoke && inputs.piece !== "test";
}

/** @param {import("../engine/engine.js").Inputs} inputs Those of a link. */
export function unfoldIfUsed(inputs) {
  fold.open ||= [...PIECE_FIELDS, ...FIT_FIELDS].some((name) => inputs[name] !== STARTING[name]);
}
