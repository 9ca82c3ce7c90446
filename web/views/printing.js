// What a print style cannot do: redraw a canvas, and open a folded part of the form.
import { all } from "../dom.js";

const root = document.documentElement;
/** @type {(() => void)[]} */
const redraws = [];
/** @type {HTMLElement[]} */
let folded = [];

export const isPrinting = () => root.classList.contains("printing");

/** @param {() => void} redraw Runs as printing starts, and again as it ends. */
export const onPrint = (redraw) => redraws.push(redraw);

/** @param {boolean} printing */
function setPrinting(printing) {
  root.classList.toggle("printing", printing);
  if (printing) folded = all("#design details:not([open])");
  for (const details of folded) details.toggleAttribute("open", printing);
  for (const redraw of redraws) redraw();
}

addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
