// The named inputs: their texts, and the unit that bare numbers are in.
import { all, one, setText } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";

/** @typedef {import("../engine/engine.js").Inputs} Inputs */

const PLAIN_NUMBER = /^(?=.*[1-9])[\d.。,/ ]+$/;

const controls = /** @type {HTMLInputElement[]} */ (all("main [name]"));
export const fields = controls.filter(({ type }) => type !== "radio");
const unitChoices = controls.filter(({ name }) => name === "unit");

/** @param {string} selector */
const namesIn = (selector) =>
  fields.filter((field) => field.closest(selector)).map(({ name }) => name);

/** The inputs that make the design; the others belong to one section each. */
export const DESIGN = namesIn("#design");

/** Those that hold what was changed at the bench. */
export const BENCH_FIELDS = namesIn("#mended");

/** All those that the choke is made from, besides the design's. */
export const CHOKE_FIELDS = namesIn("#choke");

/** @type {Map<string, string>} The unit that was shown when each field's text was put in. */
const typedIn = new Map();
/** @type {((value: undefined) => void)[]} */
const waiting = [];
let holdsOldLink = false;

/** @param {string} name */
export const field = (name) => /** @type {HTMLInputElement} */ (one(`main [name="${name}"]`));

const unit = () => String(unitChoices.find(({ checked }) => checked)?.value);

/** @returns {Inputs} */
export const readInputs = () => ({
  ...Object.fromEntries(fields.map(({ name, value }) => [name, value])),
  unit: unit(),
});

/**
 * Equal for two sets of inputs that have the same design and unit.
 * @param {Inputs} inputs
 */
export const designKey = (inputs) =>
  JSON.stringify([...DESIGN, "unit"].map((name) => inputs[name]));

/** What the page starts on, when there is no link. */
export const STARTING = readInputs();

/**
 * The values that a switch or a list offers; none for a text field.
 * @param {string} name
 */
export const choices = (name) =>
  (name === "unit" ? unitChoices : all("option", field(name))).map((each) =>
    String(each.getAttribute("value")),
  );

/** @param {Inputs} inputs */
export function writeInputs(inputs) {
  if (inputs.unit) for (const choice of unitChoices) choice.checked = choice.value === inputs.unit;
  for (const each of fields.filter(({ name }) => name in inputs)) {
    each.value = inputs[each.name];
    noteTyped(each.name);
  }
  for (const resume of waiting.splice(0)) resume(undefined);
}

/**
 * @param {string} name
 * @param {string} [shown] The unit that was shown when its text was typed.
 */
export const noteTyped = (name, shown = unit()) => typedIn.set(name, shown);

/**
 * After a switch of unit, the texts from before it. Their bare numbers must have the old unit
 * written out, or the switch would change the design.
 */
export function typedInOtherUnit() {
  const names = fields.map(({ name }) => name).filter((name) => typedIn.get(name) !== unit());
  return names.length ? { names, unit: String(typedIn.get(names[0])) } : undefined;
}

/**
 * The plain numbers from before a switch of unit, each with the unit that it was typed in. They
 * stand in for Python's rewriting in the link, which cannot wait for Python to start.
 * @returns {Inputs}
 */
export function inTheirOwnUnit() {
  const inputs = readInputs();
  const { names = [], unit } = typedInOtherUnit() ?? {};
  const isLength = (/** @type {string} */ name) =>
    PREPARED.lengths.includes(["start", "stop"].includes(name) ? inputs.variable : name);
  const bare = names.filter((name) => isLength(name) && PLAIN_NUMBER.test(inputs[name]));
  return Object.fromEntries(bare.map((name) => [name, `${inputs[name].trim()} ${unit}`]));
}

/** Whether the texts came from a link of an older format, and have yet to be migrated. */
export const needsMigration = () => holdsOldLink;

/**
 * Writes the inputs of a link, or those that its migration gave.
 * @param {Inputs} inputs
 * @param {boolean} isOld
 */
export function writeLinked(inputs, isOld) {
  holdsOldLink = isOld;
  writeInputs(inputs);
}

/** The inputs, once an old link is migrated and any switch of unit has been written out. */
export async function settledInputs() {
  while (holdsOldLink || typedInOtherUnit()) await new Promise((resume) => waiting.push(resume));
  return readInputs();
}

/** Heads the figures with the unit that they are in. */
export function showUnit() {
  for (const label of all("[data-unit]")) setText(label, unit());
}

/** @param {string} name */
export const labelOf = (name) =>
  String(one(`label[for="${name in STARTING ? field(name).id : name}"]`).textContent);

for (const { name } of fields) noteTyped(name);
