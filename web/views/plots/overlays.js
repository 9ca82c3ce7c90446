// What is drawn on a plot besides its curves: hatching, crosses, and the present design.
import uPlot from "uplot";
import { colour } from "../../dom.js";
import { zoom } from "../printing.js";

/** @typedef {import("./plot.js").Chart} Chart */
/** @typedef {import("./plot.js").Outside} Outside */

/** The canvas's own pixels to one of the page's. */
export const pixel = () => uPlot.pxRatio * zoom();

/** @type {(plot: uPlot, chart: Chart) => void} */
export function hatchAll(plot, { x, outside = [] }) {
  for (const each of outside) hatch(plot, x, each);
}

/**
 * @param {uPlot} plot
 * @param {number[]} x
 * @param {Outside} outside
 */
function hatch(plot, x, { at, slant }) {
  const { ctx, bbox } = plot;
  const position = (/** @type {number} */ i) => plot.valToPos(x[Math.max(i, 0)], "x", true);
  ctx.save();
  ctx.beginPath();
  for (let start = at.indexOf(1); start >= 0; ) {
    const end = at.includes(0, start) ? at.indexOf(0, start) : at.length;
    ctx.rect(position(start - 1), bbox.top, position(end - 1) - position(start - 1), bbox.height);
    start = at.indexOf(1, end);
  }
  ctx.clip();
  ctx.beginPath();
  for (let left = -bbox.height; left < bbox.width + bbox.height; left += 10 * pixel()) {
    ctx.moveTo(bbox.left + left, bbox.top + bbox.height);
    ctx.lineTo(bbox.left + left + slant * bbox.height, bbox.top);
  }
  Object.assign(ctx, { strokeStyle: colour("hatch"), lineWidth: pixel() });
  ctx.setLineDash([]);
  ctx.stroke();
  ctx.restore();
}

/**
 * @param {uPlot} plot
 * @param {Chart} chart
 */
export function markPresent(plot, { x, present }) {
  if (present.x === null || present.x < x[0] || present.x > Number(x.at(-1))) return;
  const { ctx, bbox } = plot;
  const left = plot.valToPos(present.x, "x", true);
  ctx.save();
  ctx.fillStyle = colour("ink");
  ctx.fillRect(left, bbox.top, pixel(), bbox.height);
  ctx.beginPath();
  ctx.arc(left, plot.valToPos(Number(present.y[0]), "y", true), 4 * pixel(), 0, 2 * Math.PI);
  ctx.fill();
  ctx.restore();
}

/**
 * One that is off the scale is drawn at its edge.
 * @param {uPlot} plot
 * @param {Chart} chart
 */
export function markCrosses(plot, { crosses }) {
  const [{ ctx, bbox }, arm] = [plot, 4 * pixel()];
  ctx.save();
  ctx.beginPath();
  for (const [x, y] of crosses?.points ?? []) {
    const left = plot.valToPos(x, "x", true);
    const top = Math.min(Math.max(plot.valToPos(y, "y", true), bbox.top), bbox.top + bbox.height);
    for (const way of [-arm, arm]) {
      ctx.moveTo(left - arm, top - way);
      ctx.lineTo(left + arm, top + way);
    }
  }
  Object.assign(ctx, { strokeStyle: colour("error"), lineWidth: 2 * pixel() });
  ctx.setLineDash([]);
  ctx.stroke();
  ctx.restore();
}
