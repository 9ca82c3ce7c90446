// What the choke's plot and the sweep's plot show.

/** @import { Replies } from "../../engine/replies.js" */
/** @import { Chart } from "./plot.js" */

const FIELD = { colour: "accent", width: 2.5 };
const METHODS = {
  square: { label: "Method 1, side d", colour: "method-1", dash: [7, 4] },
  equal_perimeter: { label: "Method 1, equal perimeter", colour: "method-1", dash: [2, 3] },
  capacitance: { label: "Method 2", colour: "method-2", dash: [9, 3, 2, 3] },
};
const MODELS = { field: { label: "Field solution", ...FIELD }, ...METHODS };
const LOSSES = {
  total: { label: "Total", ...FIELD },
  conductor: { label: "Conductor", colour: "method-1", dash: [7, 4] },
  dielectric: { label: "Dielectric", colour: "method-2", dash: [2, 3] },
};
/** @type {Record<string, Pick<Chart, "yLabel" | "format">>} */
const QUANTITIES = {
  z0: { yLabel: "Z0, Ω", format: (y) => `${y.toFixed(1)} Ω` },
  vf: { yLabel: "Velocity factor", format: (y) => y.toFixed(3) },
  loss: { yLabel: "Loss, dB/m", format: (y) => `${Number(y.toPrecision(3))} dB/m` },
};

/**
 * A circuit's depths past 40 dB, and its losses under 0.05 dB, are not those of a real choke.
 * @param {number} y
 */
const decibels = (y) =>
  y < -40 ? "below -40 dB" : y > -0.05 ? "above -0.1 dB" : `${y.toFixed(1)} dB`;

/**
 * @param {Replies["choke"]["plot"]} response
 * @param {string} [label] Which choke it is of.
 * @returns {Chart}
 */
export function chokeChart({ unit, present, x, s21, s11, s31, left_out: leftOut }, label) {
  const curves = [
    { label: "S21", y: s21, ...FIELD },
    { label: "S11", y: s11, colour: "method-1", dash: [7, 4] },
    ...(s31 ? [{ label: "Isolation, S31", y: s31, colour: "method-2", dash: [2, 3] }] : []),
  ];
  return {
    ...{ x, xName: "Frequency", xUnit: unit, yLabel: "dB", yRange: [-50, 2], curves },
    format: decibels,
    outside: [{ label: "Not shown: the line's model changes", at: leftOut, slant: 1 }],
    present: { label, x: present, y: curves.map(({ y }) => y[x.indexOf(present)]) },
  };
}

/**
 * @param {Replies["sweep"]} sweep
 * @param {{quantity: string, xName: string, log: boolean}} view
 * @returns {Chart}
 */
export function sweepChart({ unit, x, curves, present }, { quantity, xName, log }) {
  const styles = Object.entries(quantity === "loss" ? LOSSES : MODELS);
  /** @type {Chart} */
  const chart = {
    ...{ x, xName, xUnit: unit, log, ...QUANTITIES[quantity] },
    curves: styles.map(([name, style]) => ({
      ...style,
      y: curves[`${name}.${quantity}`],
      standIn: name in METHODS ? [] : curves.stand_in,
    })),
    present: { x: present.x, y: styles.map(([name]) => present[`${name}.${quantity}`]) },
    outside: [
      { label: "Field solution near or past its range", at: curves.field_outside, slant: 1 },
    ],
  };
  if (quantity !== "loss") {
    const estimates = Object.keys(METHODS).map((name) => curves[`${name}.${quantity}`]);
    const edge = (/** @type {typeof Math.max} */ pick) =>
      x.map((_, i) => pick(...estimates.map((y) => y[i])));
    chart.band = [edge(Math.max), edge(Math.min)];
    chart.outside?.push({
      label: "Method 1 outside its range",
      at: curves.method_1_outside,
      slant: -1,
    });
  }
  return chart;
}

/**
 * @param {NonNullable<Replies["measurement"]["plot"]>} comparison
 * @returns {Chart}
 */
export function measuredChart({ name, unit, x, notch, measured, wild, before, after }) {
  const curves = [
    ...(measured ? [{ label: "Measured", y: measured, ...FIELD }] : []),
    { label: "As designed", y: before, colour: "faint", dash: [2, 3] },
    ...(after ? [{ label: "After the fit", y: after, colour: "method-1", dash: [7, 4] }] : []),
  ];
  return {
    ...{ x, xName: "Frequency", xUnit: unit, yLabel: `${name}, dB`, yRange: [-40, 2], curves },
    format: decibels,
    crosses: { label: "Wild, left out", points: wild },
    present: {
      label: notch === null ? "Point at the plot for values" : "The typed notch",
      x: notch,
      y: curves.map(({ y }) => y[x.indexOf(Number(notch))] ?? null),
    },
  };
}
