"""How to bring a choke to its frequency when its copper is etched already."""

import math
from dataclasses import replace

from .._analysis import analyze
from .._line import headroom
from .._numerics.roots import root_steps
from .._numerics.steps import Steps
from .._text.formatting import length_figure, length_text
from .cut import Cut
from .verdict import is_matched

_CLOSE_ENOUGH = 0.01  # of the spacing: half of the least ±
_LEAST_GAP = 5e-6  # that is worth naming
_MOST_SLACK = 0.25  # of the spacing; a wire with more is a loop, and no longer a line


def mending_steps(cut: Cut, unit: str) -> Steps[str]:
    """The ways, in words; "" if there is nothing to mend. One that is matched is left alone."""
    if not cut.circuit.end or abs(cut.spare) < _CLOSE_ENOUGH * cut.length:
        return ""
    is_short = cut.spare < 0
    way = "further from" if is_short else "nearer to"
    move = f"move the far end {length_figure(abs(cut.spare), unit, 2)} {way} the line"
    if is_matched(cut):
        return f"On the next board, {move}."
    gap = yield from _matching_gap(cut)
    ways = [] if gap is None else [_with_a_gap(gap, unit, is_short=is_short)]
    if is_short and -cut.spare < _MOST_SLACK * cut.length:
        ways.append(_in_a_curve(cut, unit))
    if not ways:
        return f"No other way of laying the wire makes that up: {move}."
    return f"On the etched board, {'; or '.join(ways)}. On the next board, {move}."


def _with_a_gap(gap: float, unit: str, *, is_short: bool) -> str:
    if gap < _LEAST_GAP:
        return "press the wire down" if is_short else "lift the wire just clear of the board"
    return f"{'lower' if is_short else 'raise'} the wire to a gap of {length_text(gap, unit, 2)}"


def _in_a_curve(cut: Cut, unit: str) -> str:
    """A shallow arc is longer than its chord by 8/3 of its depth squared over the chord."""
    wire = length_figure(cut.piece_length - cut.spare, unit, 3)
    bow = length_figure(math.sqrt(-3 / 8 * cut.spare * cut.length), unit, 2)
    return f"cut a wire of {wire} and bow it {bow} sideways, flat on the board (a rough guide)"


def _matching_gap(cut: Cut) -> Steps[float | None]:
    """A higher wire is faster. It is sought as far up as the ends were checked."""
    line, wanted = cut.analysis.line, cut.nearest_match[0]
    highest = min(max(line.diameter, line.thickness) / 2, line.gap + headroom(line))

    def spare(root_of_gap: float) -> float:
        moved = analyze(replace(line, gap=root_of_gap**2), cut.analysis.frequency)
        half_waves, over = cut._replace(
            analysis=moved, circuit=cut.circuit.on(moved.line)
        ).nearest_match
        return (over + (half_waves - wanted) * moved.propagation.wavelength / 2) / cut.length

    now = math.sqrt(line.gap), cut.spare / cut.length
    furthest = 0 if cut.spare < 0 else math.sqrt(max(highest, line.gap))
    if furthest == now[0]:
        return None
    if (then := spare(furthest)) * now[1] > 0:
        return furthest**2 if abs(then) < _CLOSE_ENOUGH else None
    return (yield from root_steps(spare, now, (furthest, then), 3e-4)) ** 2
