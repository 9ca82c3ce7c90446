// The number lines: three estimates, their range as a band, and the field solution.
import { one, svg } from "../../dom.js";
import { linearTicks } from "../plots/ticks.js";

/** @import { Marks } from "../../engine/replies.js" */

const AXIS = 48;
// Each estimate has a lane of its own, since two of them often coincide.
const LANES = { square: 23, equal_perimeter: 32, capacitance: 41 };

/**
 * @param {Marks} marks
 * @param {Record<string, string>} cells
 */
export function drawNumberLines(marks, cells) {
  for (const figure of ["z0", "vf"]) {
    const estimates = Object.keys(LANES).map((model) => marks[model][figure]);
    const solved = marks.field?.[figure];
    const { percent, ticks } = axis(solved ? [...estimates, solved] : estimates);
    const at = (/** @type {number} */ value, /** @type {SVGElement[]} */ ...parts) =>
      svg("svg", { x: `${percent(value)}%`, overflow: "visible" }, ...parts);
    const [low, high] = [percent(Math.min(...estimates)), percent(Math.max(...estimates))];
    const centred = { "text-anchor": "middle" };

    const drawing = one(`#${figure}-line`);
    drawing.replaceChildren(
      svg("rect", {
        class: "band",
        x: `${low}%`,
        width: `${high - low}%`,
        y: 17,
        height: AXIS - 17,
      }),
      svg("line", { class: "axis", x1: 0, x2: "100%", y1: AXIS, y2: AXIS }),
      ...ticks.map((text) =>
        at(
          Number(text),
          svg("line", { class: "axis", y1: AXIS, y2: AXIS + 4 }),
          svg("text", { ...centred, class: "faint", y: AXIS + 16 }, text),
        ),
      ),
      ...Object.entries(LANES).map(([model, y]) => at(marks[model][figure], symbol(model, y))),
    );
    if (solved) {
      const stem = svg("line", { class: "stem", y1: 17, y2: AXIS });
      const label = svg("text", { ...centred, class: "solved", y: 11 }, cells[`field.${figure}`]);
      drawing.append(at(solved, stem, symbol("field", AXIS), label));
    }
  }
}

/**
 * @param {string} model
 * @param {number} y
 */
const symbol = (model, y) => svg("use", { href: `#mark-${model}`, y });

/**
 * A scale with room around the values, and round ticks.
 * @param {number[]} values
 */
function axis(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(0.18 * (most - least), 0.005 * most);
  const [low, span] = [least - margin, most - least + 2 * margin];
  const ticks = linearTicks(Math.max(0, low + 0.04 * span), low + 0.96 * span);
  return { percent: (/** @type {number} */ value) => (100 * (value - low)) / span, ticks };
}
