// The check against a measurement: the piece to build, its file, and the fit.
import { all, one } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";
import { END_FIELDS, STARTING } from "../form/fields.js";
import { undoableOffer } from "../form/offers.js";
import { measuredChart } from "./plots/charts.js";
import { Plot } from "./plots/plot.js";
import { showCells, showWarnings } from "./results.js";
import { Section } from "./section.js";

const PIECE_FIELDS = ["piece", "top_frequency", "piece_length"];
const FIT_FIELDS = ["notch", "vary"];
const fold = /** @type {HTMLDetailsElement} */ (one("#bench"));
const chooser = /** @type {HTMLInputElement} */ (one("#file"));
const comparison = new Plot(one("#measured-plot"));
const fieldOf = (/** @type {string} */ id) => one(`.field:has(> ${id})`);
const dormant = () => !fold.open;
/** Counts the files that were chosen, and those that the engine was given. */
let [chosen, attached] = [0, 0];

export const piece = new Section("piece", {
  names: PIECE_FIELDS,
  reads: ["through_z0", "hole"],
  dormant,
  render: ({ cells }) => showCells(cells),
});

export const measurement = new Section("measurement", {
  names: FIT_FIELDS,
  reads: [...PIECE_FIELDS, ...END_FIELDS, "built_length"],
  state: () => String(chosen),
  dormant: () => dormant() || attached !== chosen,
  render({ cells, plot, adopt, warnings }) {
    const [found, doubted] = [Object.keys(adopt).length > 0, warnings.length > 0];
    showCells(cells);
    showWarnings("#measurement .warnings", warnings);
    one("#found").hidden = !found;
    one("#found .cut").toggleAttribute("data-rough", doubted);
    const words = doubted ? "Adopt it anyway" : "Adopt it in the design";
    one("#adopt").replaceChildren(...(found ? [undoableOffer(words, adopt)] : []));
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

/**
 * @param {import("../engine/engine.js").Engine} engine
 * @param {() => void} changed
 */
export function prepareMeasurement(engine, changed) {
  async function take() {
    const [file, turn] = [chooser.files?.[0], ++chosen];
    one("#forget-file").hidden = !file;
    changed();
    // One byte past the limit is enough for the package to refuse it. A folder reads as empty.
    const content = await file
      ?.slice(0, PREPARED.most_bytes + 1)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    if (turn !== chosen) return;
    engine.attach(content ?? null);
    attached = turn;
    changed();
  }

  fold.addEventListener("toggle", changed);
  chooser.addEventListener("change", take);
  // Choosing the same name again is a "cancel", though the file may have been saved afresh.
  chooser.addEventListener("cancel", take);
  one("#forget-file").addEventListener("click", () => {
    chooser.value = "";
    chooser.focus();
    take();
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const first = new DataTransfer();
    first.items.add(event.dataTransfer.files[0]);
    chooser.files = first.files;
    one("main").toggleAttribute("data-started", true);
    fold.open = true;
    fold.scrollIntoView();
    take();
  });
}
