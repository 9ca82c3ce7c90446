"""The sentences that offer a mend, or say what the search tried in vain."""

import math

from ..._copper.end import AdjustableEnd
from ..._text.formatting import length_text, listed, sentence
from ..conditions import conditions
from ..cut import Cut
from ..verdict import DEEPEST_NULL, performance, return_loss_text
from .changes import Changes
from .ladders import Ladder, ladders_for
from .search import LITTLE, Found
from .steps import what_to_do

_MUCH = 6  # dB


def mend_line(cut: Cut, mend: Found, unit: str, *, is_first: bool, in_doubt: bool = False) -> str:
    """Sentences that say what to do to `cut` and what that gives, hedged as a verdict is."""
    steps = what_to_do(cut, mend, unit)
    if not is_first:
        steps = f"or {steps}"
    elif not conditions(mend.cut):
        steps = f"on the etched board, {steps}"
    hedge = "By a rough guide, that" if in_doubt or mend.cut.is_rough else "That"
    outcome = f"{hedge} gives {performance(mend.cut)}"
    if mend.margin < LITTLE:
        outcome += ", with nothing to spare"
    return " ".join([sentence(steps), f"{outcome}.", *_given_up(cut, mend.cut)])


def _given_up(before: Cut, after: Cut) -> list[str]:
    """A sentence for each figure that a mend lowers by much, as the figures are shown."""
    said = []
    old, new = (math.floor(min(each.return_loss, DEEPEST_NULL)) for each in (before, after))
    if old - new > _MUCH:
        was, now = return_loss_text(before), return_loss_text(after)
        said.append(f"The return loss falls from {was} to {now}.")
    if before.takes_bias:
        old, new = (math.floor(each.least_isolation) for each in (before, after))
        if old - new > _MUCH:
            said.append(f"The isolation falls from {old} dB to {new} dB.")
    return said


def nothing_helps(cut: Cut, unit: str) -> str:
    """Says that the search found no mend, and what it tried."""
    ladders = ladders_for(cut, unit).values()
    ways = listed([_reach(cut, ladder, unit) for ladder in ladders])
    how = ", alone and two at a time" if len(ladders) > 1 else ""
    return f"We found no mend for the etched board. We tried {ways}{how}."


def _reach(cut: Cut, ladder: Ladder, unit: str) -> str:
    """A phrase for how far a ladder goes, as in "gaps up to 0.38 mm"."""
    rungs = [rung for rung in ladder.rungs if rung is not None]
    if ladder.part == "gap":
        highest = cut.line_after(Changes(gap=ladder.rungs[-1])).gap
        return f"gaps up to {length_text(highest, unit, 3)}"
    if ladder.part == "bow":
        return f"bows up to {length_text(rungs[-1], unit)}"
    if ladder.part == "wire":
        return f"wires down to {rungs[-1].size(unit)}"
    assert isinstance(cut.circuit.end, AdjustableEnd)
    return cut.circuit.end._sizes_in_words(rungs, unit)
