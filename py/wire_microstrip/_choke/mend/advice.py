"""In words: the mends that a search found, or else what it tried."""

from ..._copper.end import AdjustableEnd
from ..._text.formatting import length_text, listed
from ..built import Built
from ..cut import Cut
from ..verdict import performance
from .changes import Changes, changed_line
from .ladders import Ladder
from .search import LITTLE, Mend
from .steps import what_to_do


def mend_advice(built: Built, unit: str) -> str:
    """The mend and what it gives, or else what was tried. It is "" until there was a search."""
    if not built.mending:
        return ""
    mend, ladders = built.mending
    if not mend:
        ways = listed([_reach(built.cut, ladder, unit) for ladder in ladders])
        how = ", alone and two at a time" if len(ladders) > 1 else ""
        return f"We found no mend for the etched board. We tried {ways}{how}."
    return f"On the etched board, {what_to_do(built.cut, mend.cut, unit)}. {_outcome(mend)}"


def _outcome(mend: Mend) -> str:
    hedge = "By a rough guide, that" if mend.cut.is_rough else "That"
    said = f"{hedge} gives {performance(mend.cut)}"
    if mend.margin < LITTLE:
        said += ", with nothing to spare"
    return f"{said}."


def _reach(cut: Cut, ladder: Ladder, unit: str) -> str:
    """How far a ladder goes, as in "gaps up to 0.38 mm"."""
    rungs = [rung for rung in ladder.rungs if rung is not None]
    if ladder.part == "gap":
        highest = changed_line(cut.analysis.line, Changes(gap=ladder.rungs[-1])).gap
        return f"gaps up to {length_text(highest, unit, 3)}"
    if ladder.part == "bow":
        return f"bows up to {length_text(rungs[-1], unit)}"
    if ladder.part == "wire":
        return f"wires down to {rungs[-1].size(unit)}"
    assert isinstance(cut.circuit.end, AdjustableEnd)
    return cut.circuit.end._sizes_in_words(rungs, unit)
