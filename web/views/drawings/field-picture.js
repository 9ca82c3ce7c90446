// The picture of the static field. The package sends the right half; the left is its mirror.
import { one, svg } from "../../dom.js";

/** @param {import("../../engine/replies.js").Replies["picture"]} picture */
export function drawField({ size, thickness, mask, lid, centre, radius, outer_radius, contours }) {
  const across = { x: -size, width: 2 * size };
  const lines = contours.flatMap((segments, index) => {
    const d = segments.map(([x1, y1, x2, y2]) => `M${x1} ${-y1}L${x2} ${-y2}`).join("");
    const kind = 2 * index + 1 === contours.length ? "contour half" : "contour";
    return [1, -1].map((side) => svg("path", { class: kind, d, transform: `scale(${side} 1)` }));
  });
  const drawing = one("#field-picture");
  const plane = { ...across, class: "metal", height: 0.03 * size };
  const lidInView = lid !== null && lid <= 1.001 * size;
  const top = lidInView ? lid + plane.height : size;
  drawing.setAttribute("viewBox", `${-size} ${-top} ${2 * size} ${top + plane.height}`);
  drawing.replaceChildren(
    svg("rect", { ...across, class: "substrate", y: -thickness, height: thickness }),
    svg("rect", { ...across, class: "mask", y: -thickness - mask, height: mask }),
    ...(lidInView ? [0, -top] : [0]).map((y) => svg("rect", { ...plane, y })),
    svg("circle", { class: "coat", cy: -centre, r: outer_radius }),
    ...lines,
    svg("circle", { class: "metal", cy: -centre, r: Math.max(radius, 0.003 * size) }),
  );
}
