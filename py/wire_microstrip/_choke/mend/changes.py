"""What can be changed by hand on a board that is etched already."""

import contextlib
import math
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from ..._copper.end import AdjustableEnd
from ..._errors import InputError
from ..._line import Line, headroom, lies_straight, straight_gap
from ..._materials import BARE_GAUGES, ENAMELLED_GAUGES, WIRES
from ..._text.formatting import DOWN, LENGTH_UNITS, significant
from ..._text.quantities import read
from ..cut import Cut
from ..range import highest_gap, thinnest_wire

# Gaps are those of shims and feeler gauges: so many times the thinnest.
_THINNEST_SHIM = {"mm": 0.025, "mil": 1}
_SHIMS = (0.4, 1, 2, 3, *range(4, 20, 2), *range(20, 40, 4), *range(40, 201, 10))
_MOST_SLACK = 0.25  # of the spacing; a wire with more is a loop, and no longer a line


class Changes(NamedTuple):
    """A `wire` by its name in `WIRES`, a `gap`, and the `size` of the end's `_bench_field`.

    None leaves that part as it was built. With a `bow` the wire is longer than the spacing.
    """

    wire: str | None = None
    gap: float | Literal["straight"] | None = None
    size: float | None = None
    bow: bool = False


class Ladder(NamedTuple):
    """The settings of the `part` of `Changes` with that name, in order. One of the `rungs` is None.

    No more is changed than it takes to have `enough` decibels to spare.
    """

    part: str
    rungs: list[Any]
    enough: float


def ladders_for(cut: Cut, unit: str) -> list[Ladder]:
    """Each part that can be changed within the checked range, the easiest first."""
    line = cut.analysis.line
    every = [
        Ladder("gap", _gaps(line, unit), enough=4),  # a hand sets a gap only roughly
        Ladder("wire", _wires(line), enough=2),  # each step takes a third off the current limit
        Ladder("size", _sizes(cut, unit), enough=math.inf),
    ]
    return [ladder for ladder in every if len(ladder.rungs) > 1]


def _gaps(line: Line, unit: str) -> list[float | str | None]:
    shim = _THINNEST_SHIM[unit] * LENGTH_UNITS[unit]
    highest = min(highest_gap(line), line.gap + headroom(line))
    heights = [0.0, *(count * shim for count in _SHIMS)]
    if highest > shim:
        heights.append(
            float(significant(highest / LENGTH_UNITS[unit], 2, DOWN)) * LENGTH_UNITS[unit]
        )
    by_height: dict[float, float | str | None] = {round(each, 12): each for each in heights}
    if straight_gap(line):
        by_height[straight_gap(line)] = "straight"
    others = {
        height: gap
        for height, gap in by_height.items()
        if height <= max(highest, 0) and not math.isclose(height, line.gap)
    }
    rungs = others | {line.gap: None}
    return [rungs[height] for height in sorted(rungs)]


def _wires(line: Line) -> list[str | None]:
    def is_thinner(name: str) -> bool:
        diameter = read("diameter", WIRES[name].inputs["diameter"])
        return thinnest_wire(line) <= diameter < 0.97 * line.diameter

    return [None, *filter(is_thinner, ENAMELLED_GAUGES if line.coat else BARE_GAUGES)]


def _sizes(cut: Cut, unit: str) -> list[float | None]:
    end, board = cut.circuit.end, cut.circuit.board
    if not isinstance(end, AdjustableEnd):
        return []
    rungs: dict[float, float | None] = {end._bench_size: None}
    for size in end._bench_sizes(board, cut.analysis.frequency, unit):
        with contextlib.suppress(InputError):
            end._changed_to(size)._check(board)
            end._changed_to(size)._check_feed(board)
            if not math.isclose(size, end._bench_size):
                rungs[size] = size
    return [rungs[size] for size in sorted(rungs)]


def changed_line(line: Line, changes: Changes) -> Line:
    """Another wire lies as the old one did, unless its gap is changed too."""
    if changes.wire is None and changes.gap is None:
        return line
    arguments: dict[str, Any] = dict(WIRES[changes.wire].inputs) if changes.wire else {}
    if changes.gap is not None:
        arguments["gap"] = changes.gap
    elif lies_straight(line):
        arguments["gap"] = "straight"
    return replace(line, **arguments)


def bowed_to_match(cut: Cut) -> Cut:
    """With the slack that takes it to the next length that matches, or as near as a bow goes."""
    straight = cut.bowed(0)
    lacking = -straight.spare % (cut.analysis.propagation.wavelength / 2)
    return straight.bowed(min(lacking, _MOST_SLACK * cut.spacing))
