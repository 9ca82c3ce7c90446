"""In words: how to mend a choke whose copper is etched already."""

import math

from ..._copper.end import AdjustableEnd
from ..._line import lies_straight
from ..._text.formatting import length_figure, length_text, listed, significant
from ..built import Built
from ..current import current_limits
from ..cut import Cut
from ..verdict import performance
from .changes import Changes, Ladder, changed_line
from .search import LITTLE, Mend


def mend_advice(built: Built, unit: str) -> str:
    """The mend and what it gives, or else what was tried. It is "" until there was a search."""
    if not built.mending:
        return ""
    mend, ladders = built.mending
    if not mend:
        tried = [_reach(built.cut, ladder, unit) for ladder in ladders]
        ways = listed([*tried, "a bowed wire"])
        how = ", alone and two at a time" if tried else ""
        return f"We found no mend for the etched board. We tried {ways}{how}."
    return f"On the etched board, {what_to_do(built.cut, mend, unit)}. {_outcome(mend)}"


def what_to_do(built: Cut, mend: Mend, unit: str) -> str:
    """As in "raise the wire to a gap of 0.1 mm". The far end comes first, as at the bench."""
    changes, steps = mend.changes, []
    if isinstance(built.circuit.end, AdjustableEnd) and changes.size is not None:
        steps.append(built.circuit.end._how_to_change(changes.size, unit))
    piece = length_figure(mend.cut.piece_length, unit, 3)
    if changes.wire:
        steps.append(f"fit a thinner wire, {changes.wire}, cut to {piece}")
    elif changes.bow:
        steps.append(f"cut a wire of {piece}")
    if changes.gap is not None:
        steps.append(_new_gap(built, mend.cut, unit))
    if changes.bow or (changes.wire and mend.cut.slack):
        steps.append(f"bow it {length_figure(_bow_depth(mend.cut), unit, 2)} sideways")
    return ", then ".join(steps)


def _new_gap(built: Cut, mended: Cut, unit: str) -> str:
    line = mended.analysis.line
    if not line.gap:
        return "press the wire down"
    if lies_straight(line):
        return "lay the wire straight across the foil"
    verb = "raise" if line.gap > built.analysis.line.gap else "lower"
    return f"{verb} the wire to a gap of {length_text(line.gap, unit)}"


def _bow_depth(cut: Cut) -> float:
    """An arc of depth s over a chord c is √(c² + 16·s²/3) long: to 1%, with a quarter of slack."""
    return math.sqrt(3 / 16 * (cut.length**2 - cut.spacing**2))


def _outcome(mend: Mend) -> str:
    hedge = "By a rough guide, that" if mend.cut.is_rough else "That"
    said = f"{hedge} gives {performance(mend.cut)}"
    if mend.margin < LITTLE:
        said += ", with nothing to spare"
    if mend.changes.wire:
        amperes = min(current_limits(mend.cut.circuit).values())
        said += f", and leaves a current limit of {significant(amperes, 2)} A"
    return f"{said}."


def _reach(built: Cut, ladder: Ladder, unit: str) -> str:
    """How far a ladder goes, as in "gaps up to 0.38 mm"."""
    rungs = [rung for rung in ladder.rungs if rung is not None]
    if ladder.part == "gap":
        highest = changed_line(built.analysis.line, Changes(gap=ladder.rungs[-1])).gap
        return f"gaps up to {length_text(highest, unit, 3)}"
    if ladder.part == "wire":
        return f"wires down to {rungs[-1]}"
    assert isinstance(built.circuit.end, AdjustableEnd)
    return built.circuit.end._sizes_in_words(rungs, unit)
