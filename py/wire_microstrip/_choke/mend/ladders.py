"""The settings that a search may try for each part of a choke, in round figures."""

import math
from typing import Any, NamedTuple

from ..._copper.end import AdjustableEnd
from ..._line import Line, headroom, straight_gap
from ..._materials import BARE_GAUGES, MAGNET_WIRES
from ..._text.formatting import DOWN, LENGTH_UNITS, length_as_shown
from ..bow import DEEPEST
from ..cut import Cut
from ..range import highest_gap, thinnest_wire
from .changes import Gap
from .wires import Wire, preset_wire

# Gaps are those of shims and feeler gauges: so many times a usual one.
_USUAL_SHIM = {"mm": 0.025, "mil": 1}
_SHIMS = (0.4, 1, 2, 3, *range(4, 20, 2), *range(20, 40, 4), *range(40, 201, 10))
THINNEST_SHIM = 1e-5  # metres, the first of those
_BOWS = 16


class Ladder(NamedTuple):
    """The settings that a search may try for one `part` of `Changes`, in order.

    The rung None leaves the part as it is. A part is changed no further than it takes to have
    `enough` decibels to spare.
    """

    part: str
    rungs: list[Any]
    enough: float


def ladders_for(cut: Cut, unit: str) -> dict[str, Ladder]:
    """A ladder for each part that can be changed within the checked range, by the part's name."""
    line = cut.analysis.line
    every = [
        Ladder("size", _sizes(cut, unit), enough=math.inf),
        Ladder("gap", _gaps(line, unit), enough=4),  # a hand sets a gap only roughly
        Ladder("bow", _bows(cut, unit), enough=2),
        Ladder("wire", _wires(line), enough=2),  # each step takes a third off the current limit
    ]
    return {ladder.part: ladder for ladder in every if len(ladder.rungs) > 1}


def _sizes(cut: Cut, unit: str) -> list[float | None]:
    """The rungs for the far end: each size that it can be given by hand on this board."""
    end, board = cut.circuit.end, cut.circuit.board
    if not isinstance(end, AdjustableEnd):
        return []
    sizes = end._bench_sizes(board, cut.analysis.frequency, unit)
    sizes = [size for size in sizes if end._changed_to(size)._can_be_built(board)]
    return _around(end._bench_size, sizes)


def _gaps(line: Line, unit: str) -> list[Gap | None]:
    """The rungs for the gap: none, straight and shims, within the checked range and any lid."""
    shim = _USUAL_SHIM[unit] * LENGTH_UNITS[unit]
    highest = max(min(highest_gap(line), line.gap + headroom(line)), 0)
    heights = [0.0, *(count * shim for count in _SHIMS), straight_gap(line)]
    if highest > shim:
        heights.append(_round_figure(highest, unit))
    rungs = _around(line.gap, [round(each, 15) for each in heights if each <= highest])
    return ["straight" if each and each == straight_gap(line) else each for each in rungs]


def _bows(cut: Cut, unit: str) -> list[float | None]:
    """The rungs for the bow: depths from none to the deepest that was checked."""
    # The wire's length grows as the square of the depth, so these lengthen it in even steps.
    shares = (math.sqrt(step / _BOWS) for step in range(_BOWS + 1))
    return _around(cut.bow, [_round_figure(DEEPEST * cut.spacing * each, unit) for each in shares])


def _wires(line: Line) -> list[Wire | None]:
    """The rungs for the wire: the present one, then thinner gauges within the checked range."""
    gauges = map(preset_wire, MAGNET_WIRES["single"] if line.coat else BARE_GAUGES)
    low, high = thinnest_wire(line), 0.97 * line.diameter
    return [None, *(wire for wire in gauges if low <= wire.diameter < high)]


def _around(present: float, settings: list[float]) -> list[float | None]:
    """The settings in rising order, with None in the place of the `present` one."""
    others = {each for each in settings if not math.isclose(each, present)}
    return [None if each == present else each for each in sorted({present, *others})]


def _round_figure(metres: float, unit: str) -> float:
    """A length rounded down to two figures in `unit`."""
    return length_as_shown(metres, unit, 2, DOWN)
