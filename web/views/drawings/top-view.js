// The choke from above, to scale, with its dimensions down the left.
import { one, setText, svg } from "../../dom.js";

/** @typedef {import("../../engine/replies.js").Replies["choke"]["drawing"]} Drawing */
/** @typedef {{axis: number, down: (y: number) => number, scale: number}} View */

// The copper is drawn in a box of this size, to the right of the dimensions.
const [RULE, LEFT, WIDTH, TOP, HEIGHT] = [84, 96, 190, 20, 208];
// Lands that would be shorter than this are drawn again, enlarged, in the inset.
const SMALLEST = 70;
const INSET = { x: 209, y: 66, width: 80, height: 150 };

/** @param {Drawing} drawing */
export function drawTopView(drawing) {
  const { bounds, lands, spans, end, caption } = drawing;
  const [left, top, right, bottom] = bounds;
  const fit = (/** @type {number} */ width) =>
    Math.min(width / (right - left), HEIGHT / (bottom - top));
  const small = lands && (lands[3] - lands[1]) * fit(WIDTH) < SMALLEST ? lands : null;
  const width = small ? INSET.x - LEFT - 6 : WIDTH;
  const scale = fit(width);
  const axis = LEFT + Math.max(Math.min(60, width - right * scale), -left * scale);
  /** @type {View} */
  const view = { axis, scale, down: (y) => TOP + (y - top) * scale };
  one("#top-view").replaceChildren(
    ...dimensions(spans, view),
    ...parts(drawing, view),
    ...(small ? enlarged(drawing, small, view) : []),
    label(axis, TOP - 6, "through line"),
    label(axis, view.down(bottom) + 17, end),
  );
  setText(one("#top-view-caption"), caption);
}

/** @type {(x: number, y: number, text: string) => SVGElement} */
const label = (x, y, text) => svg("text", { x, y, "text-anchor": "middle" }, text);

/** @type {(drawing: Drawing, view: View) => SVGElement[]} */
function parts({ copper, wire, chip, holes, rooms }, { axis, down, scale }) {
  /** @type {(kind: string, outline: number[][]) => SVGElement} */
  const shape = (kind, outline) =>
    svg("polygon", {
      class: kind,
      points: outline.map(([x, y]) => [axis + x * scale, down(y)]).join(" "),
    });
  return [
    ...rooms.map((outline) => shape("room", outline)),
    ...copper.map((outline) => shape("metal", outline)),
    shape("wire", wire),
    shape("part", chip),
    ...holes.map(([y, size]) =>
      svg("circle", { class: "hole", cx: axis, cy: down(y), r: Math.max((scale * size) / 2, 2) }),
    ),
  ];
}

/** @type {(spans: Drawing["spans"], view: View) => SVGElement[]} */
function dimensions(spans, { axis, down }) {
  let lastLabel = -20;
  return spans.flatMap(({ name, size, start, stop }) => {
    const [y1, y2] = [down(start), down(stop)];
    const at = { x: RULE - 8, "text-anchor": "end" };
    lastLabel = Math.max((y1 + y2) / 2, lastLabel + 30);
    return [
      svg("path", { class: "guide", d: `M${RULE} ${y1}H${axis}M${RULE} ${y2}H${axis}` }),
      svg("path", { class: "dimension", d: `M${RULE - 4} ${y1}h8m-4 0V${y2}m-4 0h8` }),
      svg("text", { ...at, class: "faint", y: lastLabel - 3 }, name),
      svg("text", { ...at, y: lastLabel + 10 }, size),
    ];
  });
}

/** @type {(drawing: Drawing, lands: number[], whole: View) => SVGElement[]} */
function enlarged(drawing, [left, top, right, bottom], whole) {
  const { x, y, width, height } = INSET;
  const scale = Math.min((0.6 * width) / (right - left), (0.82 * height) / (bottom - top));
  /** @type {View} */
  const view = { axis: width / 2, scale, down: (at) => 0.94 * height - (bottom - at) * scale };
  const from = [whole.axis + right * whole.scale + 3, whole.down(bottom)];
  return [
    svg("svg", INSET, ...parts(drawing, view)),
    svg("rect", { ...INSET, class: "dimension" }),
    svg("path", { class: "guide", d: `M${from}L${x},${y + height}` }),
    label(x + width / 2, y - 5, `× ${(scale / whole.scale).toFixed(1)}`),
  ];
}
