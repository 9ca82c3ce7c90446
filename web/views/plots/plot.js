// A uPlot chart whose legend reads out the values under the cursor, by pointer or by arrow keys.
import "./valid-language.js";
import uPlot from "uplot";
import { colour, html, setText, svg } from "../../dom.js";
import { isPrinting, onPrint, zoom } from "../printing.js";
import { hatchAll, markCrosses, markPresent, pixel } from "./overlays.js";
import { logTicks } from "./ticks.js";

/**
 * @typedef {object} Curve
 * @property {string} label
 * @property {(number | null)[]} y
 * @property {string} colour
 * @property {number[]} [dash]
 * @property {number} [width]
 * @property {number[]} [standIn] 1 where the static solution stands in, which is drawn thin and apart.
 */

/**
 * @typedef {{label: string, at: number[], slant: 1 | -1}} Outside Where a model is out of range.
 * @typedef {object} Chart
 * @property {number[]} x
 * @property {string} xName
 * @property {string} xUnit
 * @property {string} yLabel
 * @property {Curve[]} curves
 * @property {(y: number) => string} format
 * @property {{label?: string, x: number | null, y: (number | null)[]}} present
 *   What is read out with no cursor: unless labelled, the design's own value on each curve.
 * @property {[number, number]} [yRange]
 * @property {boolean} [log]
 * @property {[number[], number[]]} [band] The upper and lower edge.
 * @property {Outside[]} [outside]
 * @property {{label: string, points: number[][]}} [crosses] Single points, each [x, y].
 */

const FONT_SIZE = 12;
/** @type {uPlot.Axis} */
const LOG_AXIS = {
  splits: (_plot, _axis, low, high) => logTicks(low, high),
  filter: (_, ticks) => ticks,
};
// The room that print.css leaves, and the size of its text.
const ON_PAPER = { width: 290, height: 170, fontSize: 8.75 };

/** @param {number} value */
const plain = (value) => String(Number(value.toPrecision(6)));

export class Plot {
  /** @type {Chart | undefined} */
  #chart;
  /** @type {uPlot | undefined} */
  #plot;
  #frame;
  #legend = html("ul", { class: "legend" });
  #place = html("li", { class: "place" });
  /** @type {HTMLElement[]} */
  #values = [];

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    frame.addEventListener("keydown", (event) => this.#move(event));
    frame.addEventListener("blur", () => this.#plot?.setCursor({ left: -10, top: -10 }));
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(frame);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#draw());
    onPrint(() => this.#draw());
  }

  /** @param {Chart} chart */
  show(chart) {
    this.#chart = chart;
    this.#values = chart.curves.map(() => html("b"));
    const outside = (chart.outside ?? []).filter(({ at }) => at.includes(1));
    this.#frame.after(this.#legend);
    this.#legend.replaceChildren(
      this.#place,
      ...chart.curves.map((curve, i) =>
        html("li", {}, sample(curve), curve.label, this.#values[i]),
      ),
      ...(chart.curves[0].standIn?.includes(1)
        ? [html("li", {}, sample({ ...chart.curves[0], width: 1 }), "Thin: static solution only")]
        : []),
      ...(chart.crosses?.points.length
        ? [html("li", {}, html("b", { class: "cross" }, "×"), chart.crosses.label)]
        : []),
      ...(chart.band ? [html("li", {}, html("i", { class: "swatch" }), "Methods' range")] : []),
      ...outside.map(({ label, slant }) =>
        html("li", {}, html("i", { class: `swatch ${slant > 0 ? "rising" : "falling"}` }), label),
      ),
    );
    this.#draw();
  }

  #size() {
    if (isPrinting()) return { width: ON_PAPER.width * zoom(), height: ON_PAPER.height * zoom() };
    return { width: this.#frame.clientWidth, height: this.#frame.clientHeight };
  }

  #draw() {
    const chart = this.#chart;
    if (!chart) return;
    const edges = chart.band ?? [];
    const strokes = chart.curves.flatMap(strokesOf);
    /** @type {uPlot.Options} */
    const options = {
      ...this.#size(),
      pxAlign: false,
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: {
        x: { time: false, distr: chart.log ? 3 : 1, range: (_, low, high) => [low, high] },
        y: chart.yRange ? { range: chart.yRange } : {},
      },
      axes: [
        {
          ...axis(chart.xUnit ? `${chart.xName}, ${chart.xUnit}` : chart.xName, 28, 50),
          ...(chart.log && LOG_AXIS),
        },
        axis(chart.yLabel, 52, 30),
      ],
      series: [
        {},
        ...edges.map(() => ({ stroke: "transparent", points: { show: false } })),
        ...strokes.map(series),
      ],
      bands: chart.band ? [{ series: [1, 2], fill: colour("band") }] : [],
      hooks: {
        drawAxes: [(plot) => hatchAll(plot, chart)],
        draw: [(plot) => markPresent(plot, chart), (plot) => markCrosses(plot, chart)],
        setCursor: [(plot) => this.#readOut(chart, plot.cursor.idx ?? undefined)],
      },
    };
    this.#plot?.destroy();
    this.#plot = new uPlot(options, [chart.x, ...edges, ...strokes.map(({ y }) => y)], this.#frame);
    // Left alone, uPlot paints in a microtask, which is after print() has taken the sheet.
    if (isPrinting()) this.#plot.batch(() => {});
    this.#readOut(chart);
  }

  /**
   * @param {Chart} chart
   * @param {number} [index] The point under the cursor; without one, the present design.
   */
  #readOut({ x, xUnit, curves, present, format }, index) {
    const value = index === undefined ? present.x : x[index];
    const { label = "This design" } = present;
    const lead = index === undefined ? `${label} (●),` : "At";
    const place = value === null ? label : `${lead} ${plain(value)} ${xUnit}`.trim();
    const ys = index === undefined ? present.y : curves.map(({ y }) => y[index]);
    const texts = ys.map((y) => (y === null ? "" : format(y)));
    setText(this.#place, `${place}:`);
    for (const [i, text] of texts.entries()) setText(this.#values[i], text);
    const spoken = curves.map(({ label }, i) => `${label} ${texts[i]}`).join(", ");
    const slider = { min: x[0], max: x.at(-1), now: value ?? x[0], text: `${place}: ${spoken}` };
    for (const [name, each] of Object.entries(slider)) {
      this.#frame.setAttribute(`aria-value${name}`, String(each));
    }
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    const [plot, chart] = [this.#plot, this.#chart];
    if (!plot || !chart) return;
    const [from, last] = [
      plot.cursor.idx ?? plot.valToIdx(chart.present.x ?? 0),
      chart.x.length - 1,
    ];
    const step = Math.ceil(last / 250);
    const to = { ArrowLeft: from - step, ArrowRight: from + step, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const left = plot.valToPos(chart.x[Math.min(Math.max(to, 0), last)], "x");
    plot.setCursor({ left: Math.max(left, 0), top: 10 });
  }
}

/**
 * @param {string} label
 * @param {number} room For the ticks' figures, in pixels on the screen.
 * @param {number} tickSpace The least between two ticks, likewise.
 * @returns {uPlot.Axis}
 */
function axis(label, room, tickSpace) {
  // uPlot takes only whole pixels for a font.
  const fontSize = isPrinting() ? Math.round(ON_PAPER.fontSize * zoom()) : FONT_SIZE;
  const [font, scale] = [`${fontSize}px system-ui, sans-serif`, fontSize / FONT_SIZE];
  const line = { stroke: colour("grid"), width: zoom() };
  return {
    ...{ label, font, labelFont: font, stroke: colour("faint") },
    size: room * scale,
    labelSize: 20 * scale,
    gap: 5 * scale,
    space: tickSpace * scale,
    grid: line,
    ticks: { ...line, size: 4 * scale },
    values: (_, ticks) => ticks.map((tick) => (tick === null ? "" : plain(tick))),
  };
}

/** @param {Curve} curve */
function strokesOf({ standIn = [], ...curve }) {
  const where = (/** @type {number} */ flag) =>
    curve.y.map((y, i) => ((standIn[i] ?? 0) === flag ? y : null));
  const solved = { ...curve, y: where(0) };
  return standIn.includes(1) ? [solved, { ...curve, y: where(1), width: 1 }] : [solved];
}

/** @type {(curve: Omit<Curve, "y">) => uPlot.Series} */
const series = ({ colour: name, dash = [], width = 1.5 }) => ({
  stroke: colour(name),
  width: width * zoom(),
  dash: dash.map((length) => length * pixel()),
  points: { show: false },
});

/** @param {Curve} curve */
function sample({ colour: name, dash = [], width = 1.5 }) {
  const stroke = {
    stroke: `var(--${name})`,
    "stroke-width": width,
    "stroke-dasharray": dash.join(" "),
  };
  const line = svg("line", { x2: 26, y1: 5, y2: 5, ...stroke });
  return svg("svg", { width: 26, height: 10, "aria-hidden": "true" }, line);
}
