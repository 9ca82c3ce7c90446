// The cross-section, to scale, labelled with the fields' own words.
import { one, svg } from "../../dom.js";

const [WIDTH, GROUND, ROOM, CENTRE] = [400, 118, 104, 200];

/** @param {import("../../engine/replies.js").Replies["methods"]["sizes"]} sizes */
export function drawCrossSection({ diameter, thickness, gap, coat, mask, lid }) {
  const solid = thickness + mask + gap + diameter + 2 * coat;
  // A far lid would shrink the rest to nothing, so it is drawn nearer, and says so.
  const lidAt = lid === null ? solid : Math.min(thickness + lid, 2.6 * solid);
  const lidToScale = lid === null || lidAt === thickness + lid;
  const scale = ROOM / lidAt;
  const [a, b] = [(scale * diameter) / 2, scale * (diameter / 2 + coat)];
  const top = GROUND - scale * thickness;
  const surface = top - scale * mask;
  const bottom = surface - scale * gap;
  const y = bottom - b;
  const [left, right] = [CENTRE - b - 22, CENTRE + b + 22];
  const diameterAt = Math.min(y, GROUND - 36);
  const coatAt = Math.min(
    y - b + 2,
    GROUND - 50,
    lid === null ? GROUND : Math.max(surface - 24, 22),
  );
  const gapAt = Math.max(coatAt + 16, Math.min((bottom + surface) / 2 - 8, GROUND - 26));

  one("#cross-section").replaceChildren(
    svg("rect", { class: "substrate", x: 0, y: top, width: WIDTH, height: GROUND - top }),
    svg("rect", { class: "metal", x: 0, y: GROUND, width: WIDTH, height: 5 }),
    ...(mask ? drawMask(surface, top) : []),
    ...(lid === null ? [] : drawLid(top, lidToScale)),
    svg("circle", { class: "coat", cx: CENTRE, cy: y, r: b }),
    ...dimension("diameter", left, [y - a, y + a], diameterAt, CENTRE),
    ...dimension("thickness", left - 12, [top, GROUND], Math.min((top + GROUND) / 2, GROUND - 9)),
    ...dimension(gap ? "gap" : "gap: none", right, [bottom, surface], gapAt, CENTRE),
    ...dimension(
      coat ? "insulation wall" : "no insulation",
      right + 12,
      [y - b, y - a],
      coatAt,
      CENTRE,
    ),
    svg("circle", { class: "metal", cx: CENTRE, cy: y, r: Math.max(a, 1.5) }),
    svg("text", { x: WIDTH - 6, y: GROUND - 6, "text-anchor": "end" }, "substrate, εr"),
    svg("text", { x: CENTRE, y: GROUND + 18, "text-anchor": "middle" }, "ground plane"),
    svg(
      "text",
      { x: WIDTH - 6, y: GROUND + 18, "text-anchor": "end", class: "faint" },
      lidToScale ? "to scale" : "to scale, but for the lid",
    ),
  );
}

/** @type {(surface: number, top: number) => SVGElement[]} */
const drawMask = (surface, top) => [
  svg("rect", {
    class: "mask",
    x: 0,
    y: surface,
    width: WIDTH,
    height: Math.max(top - surface, 1),
  }),
  svg(
    "text",
    { x: WIDTH - 6, y: Math.min(surface - 4, GROUND - 20), "text-anchor": "end" },
    "mask",
  ),
];

/** @type {(top: number, toScale: boolean) => SVGElement[]} */
const drawLid = (top, toScale) => [
  svg("rect", { class: "metal", x: 0, y: GROUND - ROOM - 5, width: WIDTH, height: 5 }),
  svg("path", { class: toScale ? "dimension" : "guide", d: `M8 ${GROUND - ROOM}V${top}m-4 0h8` }),
  svg("text", { x: 13, y: GROUND - ROOM + 13 }, "lid height"),
];

/**
 * A vertical dimension at `x`, with its label on the side away from the wire.
 * @param {string} label
 * @param {number} x
 * @param {[number, number]} span
 * @param {number} labelY
 * @param {number} [from] Where the extension lines start.
 */
function dimension(label, x, [y1, y2], labelY, from) {
  const side = Math.sign(x - CENTRE);
  const [start, end] = [from ?? x - 4 * side, x + 4 * side];
  const d = `M${start} ${y1}H${end}M${start} ${y2}H${end}M${x} ${y1}V${y2}`;
  const leader = `M${x} ${(y1 + y2) / 2}L${x + 12 * side} ${labelY}`;
  const place = { x: x + 15 * side, y: labelY + 4, "text-anchor": side > 0 ? "start" : "end" };
  return [svg("path", { class: "dimension", d: d + leader }), svg("text", place, label)];
}
