// The choke from above, to scale, with its dimensions down the left.
import { one, setText, svg } from "../../dom.js";

// The copper is drawn in a box of this size, to the right of the dimensions.
const [RULE, LEFT, WIDTH, TOP, HEIGHT] = [84, 96, 190, 20, 208];

/** @param {import("../../engine/replies.js").Replies["choke"]["drawing"]} drawing */
export function drawTopView({ bounds, copper, wire, chip, holes, diameter, spans, end, caption }) {
  const [left, top, right, bottom] = bounds;
  const scale = Math.min(WIDTH / (right - left), HEIGHT / (bottom - top));
  const axis = LEFT + Math.max(60, -left * scale);
  const down = (/** @type {number} */ y) => TOP + (y - top) * scale;
  /** @type {(kind: string, outline: number[][]) => SVGElement} */
  const shape = (kind, outline) =>
    svg("polygon", {
      class: kind,
      points: outline.map(([x, y]) => [axis + x * scale, down(y)]).join(" "),
    });
  const radius = Math.max((scale * diameter) / 2, 2);
  /** @type {(y: number, text: string) => SVGElement} */
  const label = (y, text) => svg("text", { x: axis, y, "text-anchor": "middle" }, text);

  let lastLabel = -20;
  const dimensions = spans.flatMap(({ name, size, start, stop }) => {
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
  one("#top-view").replaceChildren(
    ...dimensions,
    ...copper.map((outline) => shape("metal", outline)),
    shape("wire", wire),
    shape("part", chip),
    ...holes.map(([x, y]) =>
      svg("circle", { class: "hole", cx: axis + x * scale, cy: down(y), r: radius }),
    ),
    label(TOP - 6, "through line"),
    label(down(bottom) + 17, end),
  );
  setText(one("#top-view-caption"), caption);
}
