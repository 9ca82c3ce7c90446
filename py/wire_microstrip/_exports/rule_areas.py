"""Where a board must have no other copper, if the choke on it is to work."""

from collections.abc import Iterator
from typing import NamedTuple

from .._copper.layout import Layout, pour_clearance
from .._copper.outlines import Outline, Point, bounds, box, rectangle
from .._line import Line

# Both are too narrow for another net's track, with its clearance, to get under the wire.
_BESIDE_THE_LINE, _HALF_A_LANE = 0.1e-3, 0.3e-3


class _Run(NamedTuple):
    """A rectangle on the wire's axis."""

    width: float
    start: float
    stop: float


def no_pour(layout: Layout, line: Line) -> Outline:
    """The area to keep free of a pour: a box around all of the choke but its feed."""
    through, wire, end = layout
    return box(*bounds(through, wire, end.pad, end.ground), margin=pour_clearance(line))


def wire_lane(line: Line) -> float:
    """The width of board along the wire that is kept bare."""
    return line.diameter + 4 * line.thickness


def bias_point(layout: Layout, line: Line) -> tuple[Point, float]:
    """The middle and the side of the square of copper from which the bias is routed.

    It is the feed's last, or with no feed a dot under the wire's joint.
    """
    if not layout.end.feed:
        return (0, bounds(layout.wire)[3] - line.diameter), 1e-5
    left, top, right, bottom = bounds(layout.end.feed)
    side = bottom - top
    x = right - side / 2 if right > 0 else left + side / 2
    return (x, top + side / 2), side


def no_tracks(layout: Layout, line: Line, *, takes_bias: bool) -> Iterator[Outline]:
    """The areas to keep free of tracks: along the wire and around the end.

    The feed ends outside them. An end that takes bias but has no feed is left a lane to either side
    of the wire's joint.
    """
    through, _, end = layout
    (_, tap), side = bias_point(layout, line)
    margin = max(line.thickness, side) / 2
    _, top, right, bottom = bounds(box(*bounds(end.pad, end.ground), margin=margin))
    start = bounds(through)[3] + _BESIDE_THE_LINE
    top = max(top, start)
    runs = [_Run(wire_lane(line), start, top), _Run(2 * right, top, bottom)]
    if takes_bias and not end.feed:
        runs = [run._replace(stop=min(run.stop, tap - _HALF_A_LANE)) for run in runs]
        runs.append(_Run(2 * right, tap + _HALF_A_LANE, bottom))
    return (rectangle(run.width, run.start, run.stop) for run in runs if run.start < run.stop)
