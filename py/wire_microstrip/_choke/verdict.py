"""Whether a choke that is built already does its job."""

import math

from .cut import Cut
from .isolation import isolates_poorly

_MATCHED = 20  # dB of return loss
_DEEPEST = 35  # that is worth naming: the model's error fills a deeper null


def is_matched(cut: Cut) -> bool:
    """Whether the through line has enough return loss at the design frequency."""
    return cut.return_loss >= _MATCHED


def verdict(cut: Cut, *, in_doubt: bool = False) -> str:
    """A sentence; "" for ideal ends. It is hedged if an input is `in_doubt`, or out of range."""
    if not (end := cut.circuit.end):
        return ""
    it = "By a rough guide, it" if in_doubt or cut.is_rough else "It"
    if not is_matched(cut):
        return f"{it} is poorly matched, with {math.floor(cut.return_loss)} dB of return loss."
    loss = f"over {_DEEPEST}" if cut.return_loss > _DEEPEST else f"{cut.return_loss:.0f}"
    match = f"with {loss} dB of return loss"
    if not end._feed:
        unfed = ", while no supply loads its far end" * isolates_poorly(cut)
        return f"{it} works as it is, {match}{unfed}."
    isolation = f"{cut.least_isolation:.0f} dB"
    if isolates_poorly(cut):
        return f"{it} is matched, {match}, but isolates by only {isolation}."
    return f"{it} works as it is, {match} and {isolation} of isolation."
