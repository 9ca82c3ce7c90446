"""How to bring a choke to its frequency when its copper is etched already."""

import math
from dataclasses import replace

from .._analysis import analyze
from .._line import headroom
from .._numerics.roots import root_steps
from .._numerics.steps import Steps
from .._text.formatting import length_figure, length_text
from .cut import Cut
from .redesign import is_next, next_board
from .verdict import works

_CLOSE_ENOUGH = 0.01  # of the spacing: half of the least ±
_LEAST_GAP = 5e-6  # that is worth naming
_MOST_SLACK = 0.25  # of the spacing; a wire with more is a loop, and no longer a line


def mending_steps(cut: Cut, fresh: Cut | None, unit: str) -> Steps[str]:
    """In words: what makes the etched board work, if it does not, and the `fresh` design for the
    next. It is "" for a choke that is that design already.
    """
    if not cut.circuit.end:
        return ""
    if works(cut):
        is_close = abs(cut.spare) < _CLOSE_ENOUGH * cut.length and is_next(cut, fresh, unit)
        return "" if is_close else next_board(cut, fresh, unit)
    if how := (yield from _on_the_etched_board(cut, fresh, unit)):
        etched = f"On the etched board, {how}."
    else:
        etched = "No other way of laying the wire mends the etched board."
    return f"{etched} {next_board(cut, fresh, unit)}"


def _on_the_etched_board(cut: Cut, fresh: Cut | None, unit: str) -> Steps[str]:
    """Each way is tried, and named only if the choke then works."""
    chip = ""
    if cut.isolates_poorly and fresh and (end := fresh.circuit.end) and end._as_sold():
        if end != cut.circuit.end:
            chip = f"fit a chip with {fresh.sizes(unit, ['capacitance'])}"
        cut = cut._replace(circuit=cut.circuit.ending_in(end))
    if works(cut):
        return chip
    ways, is_short, gap = [], cut.spare < 0, (yield from _matching_gap(cut))
    if gap is not None and works(_lifted(cut, gap)):
        ways.append(_with_a_gap(gap, unit, is_short=is_short))
    is_slight = is_short and -cut.spare < _MOST_SLACK * cut.length
    if is_slight and works(cut._replace(length=cut.length - cut.spare)):
        ways.append(_in_a_curve(cut, unit))
    return f"{chip}, and then " * bool(chip and ways) + "; or ".join(ways)


def _with_a_gap(gap: float, unit: str, *, is_short: bool) -> str:
    if gap < _LEAST_GAP:
        return "press the wire down" if is_short else "lift the wire just clear of the board"
    return f"{'lower' if is_short else 'raise'} the wire to a gap of {length_text(gap, unit, 2)}"


def _in_a_curve(cut: Cut, unit: str) -> str:
    """A shallow arc is longer than its chord by 8/3 of its depth squared over the chord."""
    wire = length_figure(cut.piece_length - cut.spare, unit, 3)
    bow = length_figure(math.sqrt(-3 / 8 * cut.spare * cut.length), unit, 2)
    return f"cut a wire of {wire} and bow it {bow} sideways, flat on the board (a rough guide)"


def _lifted(cut: Cut, gap: float) -> Cut:
    moved = analyze(replace(cut.analysis.line, gap=gap), cut.analysis.frequency)
    return cut._replace(analysis=moved, circuit=cut.circuit.on(moved.line))


def _matching_gap(cut: Cut) -> Steps[float | None]:
    """A higher wire is faster. It is sought as far up as the ends were checked."""
    line, wanted = cut.analysis.line, cut.nearest_match[0]
    highest = min(max(line.diameter, line.thickness) / 2, line.gap + headroom(line))

    def spare(root_of_gap: float) -> float:
        moved = _lifted(cut, root_of_gap**2)
        (half_waves, over), wave = moved.nearest_match, moved.analysis.propagation
        return (over + (half_waves - wanted) * wave.wavelength / 2) / cut.length

    now = math.sqrt(line.gap), cut.spare / cut.length
    furthest = 0 if cut.spare < 0 else math.sqrt(max(highest, line.gap))
    if furthest == now[0]:
        return None
    if (then := spare(furthest)) * now[1] > 0:
        return furthest**2 if abs(then) < _CLOSE_ENOUGH else None
    return (yield from root_steps(spare, now, (furthest, then), 3e-4)) ** 2
