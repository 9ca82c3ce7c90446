"""The choke from above, in metres: x along the through line, and y along the wire from the
strip's edge.
"""

import math
from typing import NamedTuple

from .._copper.capacitor import Capacitor
from .._copper.open_stub import OpenStub
from .._copper.radial_stub import RadialStub
from .._copper.via import Via
from .cut import Cut

Point = tuple[float, float]
Outline = list[Point]

# The lands of an 0402 chip, which only the drawing has.
_PAD_WIDTH, _PAD_LENGTH, _PAD_GAP = 0.6e-3, 0.55e-3, 0.4e-3


class Layout(NamedTuple):
    """`copper` starts with the through line. `holes` are centres, of the wire's diameter."""

    copper: list[Outline]
    wire: Outline
    chip: Outline
    holes: list[Point]

    def bounds(self) -> tuple[float, float, float, float]:
        """The least x and y, then the most."""
        xs, ys = zip(
            *(point for shape in (*self.copper, self.wire) for point in shape), strict=True
        )
        return min(xs), min(ys), max(xs), max(ys)


def lay_out(cut: Cut) -> Layout:
    """The through line is drawn a little longer than the rest is wide."""
    end, tip, diameter = cut.circuit.end, cut.length, cut.analysis.line.diameter
    width = cut.circuit.board.width_for(cut.through_z0)
    near, far = cut.circuit.overlaps
    copper, chip, holes = [], [], []
    if isinstance(end, Via):
        holes, far = [(0.0, tip)], diameter / 2
    elif isinstance(end, RadialStub) and end.radius:
        steps = math.ceil(end.angle / 2)
        turns = (math.radians(end.angle) * (i / steps - 0.5) for i in range(steps + 1))
        arc = [(end.radius * math.sin(turn), tip + end.radius * math.cos(turn)) for turn in turns]
        copper = [[(0.0, tip), *arc]]
    elif isinstance(end, OpenStub) and end.width and end.length:
        copper = [_rectangle(end.width, tip, tip + end.length)]
    elif isinstance(end, Capacitor):
        side, first = max(_PAD_WIDTH, 2 * diameter), tip + far + _PAD_LENGTH / 2
        second = first + _PAD_GAP
        copper = [
            _rectangle(side, tip, first),
            _rectangle(side, second, second + _PAD_LENGTH + side),
        ]
        chip = _rectangle(0.5e-3, first - 0.3e-3, second + 0.3e-3)
        holes = [(0.0, second + _PAD_LENGTH + side / 2)]
    reach = max([tip / 2, width / 2, *(x for shape in copper for x, _ in shape)])
    through = _rectangle(2.4 * reach, -width, 0)
    return Layout([through, *copper], _rectangle(diameter, -near, tip + far), chip, holes)


def _rectangle(width: float, top: float, bottom: float) -> Outline:
    return [(-width / 2, top), (width / 2, top), (width / 2, bottom), (-width / 2, bottom)]
