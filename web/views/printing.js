// What a print style cannot do: redraw a canvas.

const root = document.documentElement;
/** @type {(() => void)[]} */
const redraws = [];

export const isPrinting = () => root.classList.contains("printing");

/** How many times too large a canvas is drawn. print.css shrinks it, so that it is sharp on paper. */
export const zoom = () => (isPrinting() ? 3 : 1);

/** @param {() => void} redraw Runs as printing starts, and again as it ends. */
export const onPrint = (redraw) => redraws.push(redraw);

/** @param {boolean} printing */
function setPrinting(printing) {
  root.classList.toggle("printing", printing);
  for (const redraw of redraws) redraw();
}

addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
