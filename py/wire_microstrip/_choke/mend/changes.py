"""What can be changed by hand on a board that is etched already."""

import math
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from ..._analysis import Analysis
from ..._copper.end import AdjustableEnd
from ..._line import Line, lies_straight, straight_gap
from ..cut import Cut
from .wires import Wire

Gap = float | Literal["straight"]


class Changes(NamedTuple):
    """What a mend changes: the far end's `size`, the `gap`, the depth of `bow` or the `wire`.

    None leaves a part as it is. The parts are in the order of what they cost the builder.
    """

    size: float | None = None
    gap: Gap | None = None
    bow: float | None = None
    wire: Wire | None = None

    @property
    def parts(self) -> list[str]:
        """The names of the parts that are changed, the cheapest first."""
        return [name for name in self._fields if getattr(self, name) is not None]


def changed_line(line: Line, changes: Changes) -> Line:
    """The line after `changes`. Another wire lies as the old one did, unless the gap changes."""
    if changes.wire is None and changes.gap is None:
        return line
    arguments: dict[str, Any] = changes.wire._asdict() if changes.wire else {}
    if changes.wire and not changes.wire.coat:
        del arguments["coat_er"]
    if changes.gap is not None:
        arguments["gap"] = changes.gap
    elif lies_straight(line):
        arguments["gap"] = "straight"
    return replace(line, **arguments)


def changed_cut(cut: Cut, changes: Changes, analysis: Analysis) -> Cut:
    """The choke after `changes`. `analysis` must be of the line that `changed_line` gives."""
    end = cut.circuit.end
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        end = end._changed_to(changes.size)
    return cut.mended(analysis, end, cut.bow if changes.bow is None else changes.bow)


def changes_between(before: Cut, after: Cut) -> Changes:
    """The fewest changes that make one choke into another on the same copper."""
    old, new = before.analysis.line, after.analysis.line
    wire = None if Wire.of(new).is_same(Wire.of(old)) else Wire.of(new)
    gap: Gap | None = None
    if not math.isclose(new.gap, straight_gap(new) if lies_straight(old) else old.gap):
        gap = "straight" if lies_straight(new) else new.gap
    bow = None if math.isclose(after.bow, before.bow) else after.bow
    return Changes(_new_size(before, after), gap, bow, wire)


def _new_size(before: Cut, after: Cut) -> float | None:
    """The far end's adjustable size in `after`, or None if it has not changed."""
    old, new = before.circuit.end, after.circuit.end
    if not (isinstance(old, AdjustableEnd) and isinstance(new, AdjustableEnd)):
        return None
    return None if math.isclose(new._bench_size, old._bench_size) else new._bench_size
