// The lists of materials, and of how the wire lies. Each shows a preset only while its fields do.
import { all, one, setText } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";
import { field, labelOf, readInputs, STARTING, writeInputs } from "./fields.js";
import { offer } from "./offers.js";

const PRESETS = PREPARED.presets;
const ALWAYS_RECOGNISED = ["metal", "lie"];
const lists = /** @type {HTMLSelectElement[]} */ (all("select[data-presets]"));
/** The laminate that the loss tangent came from. */
let lastLaminate = "";
/**
 * For each list, the fields that still hold what its last preset `wrote`, and what each `was`.
 * @type {Record<string, {name: string, wrote: string, was: string}[]>}
 */
const written = {};

/** @param {HTMLSelectElement} list */
const presetsOf = (list) => PRESETS[String(list.dataset.presets)];

/** @param {() => void} changed */
export function preparePresets(changed) {
  showUsual(one("#foils"), "foil", "Usual:", PREPARED.usual.foil);
  showUsual(one("#masks"), "mask", "Usual:", PREPARED.usual.mask);
  for (const list of lists) {
    list.append(...Object.keys(presetsOf(list)).map((name) => new Option(name, name)));
    list.addEventListener("change", () => {
      if (list.value) {
        writeInputs(Object.fromEntries(written[list.id].map(({ name, was }) => [name, was])));
        noteWritten(list, readInputs());
        writeInputs(presetsOf(list)[list.value].inputs);
      }
      if (list.id === "lie" && !list.value) askForGap();
      showPresets(list.id === "wire" ? ["insulation"] : []);
      changed();
    });
  }
}

function askForGap() {
  writeInputs({ gap: "" });
  field("gap").focus();
}

/**
 * @param {HTMLSelectElement} list
 * @param {import("../engine/engine.js").Inputs} before The texts that its preset replaces.
 */
function noteWritten(list, before) {
  const inputs = Object.entries(presetsOf(list)[list.value]?.inputs ?? {});
  written[list.id] = inputs.map(([name, wrote]) => ({ name, wrote, was: before[name] }));
}

/** For a link, which does not say what its presets replaced. */
export function recognisePresets() {
  showPresets(lists.map(({ id }) => id));
  for (const list of lists) noteWritten(list, STARTING);
}

/**
 * Turns to "custom" each list whose fields were edited. Those in `recognise` look for a match.
 * @param {string[]} [recognise]
 */
export function showPresets(recognise = []) {
  const inputs = readInputs();
  for (const list of lists) {
    written[list.id] = (written[list.id] ?? []).filter(({ name, wrote }) => inputs[name] === wrote);
    const presets = presetsOf(list);
    const candidates = [...recognise, ...ALWAYS_RECOGNISED].includes(list.id)
      ? Object.keys(presets)
      : [list.value];
    const holds = (/** @type {string} */ name) =>
      name && Object.entries(presets[name].inputs).every(([key, text]) => inputs[key] === text);
    list.value = candidates.find(holds) ?? "";
    if (list.id === "chip") showNote(list);
    if (list.id !== "laminate") continue;
    showNote(list);
    showThicknesses(list.value);
    if (list.value || recognise.includes(list.id)) lastLaminate = list.value;
  }
  const leftOver = PRESETS.laminate[lastLaminate]?.inputs;
  const stale = leftOver?.tan_delta === inputs.tan_delta && leftOver.er !== inputs.er;
  setText(
    one("#tangent-note"),
    stale ? `This is still the loss tangent of ${lastLaminate}: check it.` : "",
  );
}

/** @param {HTMLSelectElement} list */
function showNote(list) {
  const note = presetsOf(list)[list.value]?.note;
  setText(one(`#${list.id}-note`), note ? `${note}: check your data sheet.` : "");
}

/** @param {string} name A laminate's. */
function showThicknesses(name) {
  const row = one("#thicknesses");
  if (row.dataset.laminate === name) return;
  row.dataset.laminate = name;
  showUsual(row, "thickness", "Usual:", PRESETS.laminate[name]?.thicknesses ?? []);
}

/**
 * A button for each of a field's usual sizes, which are all in one unit.
 * @param {HTMLElement} row
 * @param {string} name
 * @param {string} title
 * @param {string[]} sizes
 */
function showUsual(row, name, title, sizes) {
  const buttons = sizes.map((size) =>
    offer(size.split(" ")[0], name, { [name]: size }, `${labelOf(name)} ${size}`),
  );
  row.replaceChildren(...(sizes.length ? [title, ...buttons, sizes[0].split(" ")[1]] : []));
}
