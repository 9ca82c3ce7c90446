"""The instructions of a mend that is on offer: what to do to the choke as it is now."""

from ..._copper.end import AdjustableEnd
from ..._line import lies_straight
from ..._text.formatting import length_text
from ..conditions import only_if
from ..cut import Cut
from .changes import Changes
from .search import Found
from .state import gap_in_words, how_it_lies
from .values import values_that_work


def what_to_do(before: Cut, mend: Found, unit: str) -> str:
    """The steps of `mend` as one phrase, led by its conditions."""
    steps = ", then ".join(_steps(before, mend.changes, mend.cut, unit))
    return ", ".join(filter(None, [only_if(mend.cut, unit), steps]))


def _steps(before: Cut, changes: Changes, after: Cut, unit: str) -> list[str]:
    """The instructions that make `before` into `after`, such as "press the wire down".

    A change to the far end comes first. A new piece of wire is always told how to lie, and whether
    to bow, since the figures depend on that.
    """
    end, steps = before.circuit.end, []
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        step, others = end._how_to_change(changes.size, unit), values_that_work(after, unit)
        steps.append(f"{step} ({others})" if others else step)
    if changes.needs_a_new_piece:
        fit = f"fit {_new_wire(before, changes, after, unit)}, cut to {after.piece_text(unit)}"
        steps.append(f"{fit}, with no bow" if before.bow and not after.bow else fit)
        if after.bow:
            steps.append(f"bow it {length_text(after.bow, unit, 3)} sideways")
    if changes.moves_the_wire:
        steps.append(_new_gap(before, changes, after, unit))
    return steps


def _new_wire(before: Cut, changes: Changes, after: Cut, unit: str) -> str:
    """A phrase for the wire to fit, as in "a thinner wire, 38 AWG bare"."""
    if changes.wire:
        return f"a thinner wire, {changes.wire.name(unit)}"
    return "a longer wire" if after.bow > before.bow else "a shorter wire"


def _new_gap(before: Cut, changes: Changes, after: Cut, unit: str) -> str:
    """The instruction that gives the wire its new gap, as in "press the wire down"."""
    line = after.analysis.line
    if not line.gap:
        return "press the wire down"
    if lies_straight(line):
        return f"lay the wire {how_it_lies(after, unit)}"
    verb = "raise" if changes.needs_a_new_piece or line.gap > before.analysis.line.gap else "lower"
    return f"{verb} the wire to {gap_in_words(line, unit)}"
