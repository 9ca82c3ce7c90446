// The link: the inputs as typed, in the URL's fragment. docs/page.md gives the format.
import { pristine } from "../pristine.js";
import { choices, DESIGN, labelOf, STARTING } from "./fields.js";
import { LEFT_OUT } from "./left-out.js";

/** @typedef {import("../engine/engine.js").Inputs} Inputs */

/** @param {Inputs} inputs */
export function toFragment(inputs) {
  const kept = Object.entries(inputs).filter(
    ([name, text]) => [...DESIGN, "unit", "end"].includes(name) || text !== LEFT_OUT[name],
  );
  return new URLSearchParams(kept).toString();
}

/**
 * Every input, a sentence for each part of the link that could not be used, and whether it may be
 * of an older format that Python has to migrate.
 * @param {string} fragment
 */
function fromFragment(fragment) {
  /** @type {Inputs} */
  const inputs = { ...(fragment ? LEFT_OUT : STARTING) };
  const faults = [];
  const seen = new Set();
  for (const [name, text] of new URLSearchParams(fragment)) {
    if (!Object.keys(LEFT_OUT).includes(name)) {
      faults.push(`“${name.slice(0, 40)}” is not an input, and was left out.`);
    } else if (seen.has(name)) {
      faults.push(`It gives “${name}” more than once; the first was used.`);
    } else if (choices(name).length && !choices(name).includes(text)) {
      faults.push(`“${name}” must be ${choices(name).join(" or ")}; ${inputs[name]} was used.`);
    } else {
      // A field would drop a line break silently, and so join two numbers into one.
      inputs[name] = text.replace(/[\r\n]/g, "\ufffd");
    }
    seen.add(name);
  }
  const missing = fragment
    ? ["diameter", "thickness", "er", "frequency"].filter((n) => !seen.has(n))
    : [];
  if (missing.length) {
    faults.push(
      `It leaves out ${missing.map(labelOf).join(", ")}; the example's values were used.`,
    );
  }
  const isOld = Object.values(inputs).some((text) => / \(was |\?/.test(text));
  return { inputs, faults, isOld };
}

let retry = 0;
/** Its `data-design` follows the address, which a browser's own Save does not keep. */
const root = document.documentElement;

/** What `fromFragment` makes of the address, or else of the design that the page was saved with. */
export function readLink() {
  clearTimeout(retry); // or a late write would replace the link that is being opened
  root.dataset.design = location.hash.slice(1) || (pristine.dataset.design ?? "");
  return fromFragment(root.dataset.design);
}

/** @param {Inputs} inputs */
export function writeLink(inputs) {
  root.dataset.design = toFragment(inputs);
  const hash = `#${root.dataset.design}`;
  clearTimeout(retry);
  try {
    if (location.hash !== hash) history.replaceState(null, "", hash);
  } catch {
    // Browsers limit how often the address may change: some throw, and some ignore it.
  }
  if (location.hash !== hash) retry = window.setTimeout(() => writeLink(inputs), 1000);
}
