"""Whether a choke that is built already does its job."""

from .._text.formatting import least_decibels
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
    loss = f"over {_DEEPEST} dB" if cut.return_loss > _DEEPEST else least_decibels(cut.return_loss)
    match = f"with {loss} of return loss"
    if not is_matched(cut):
        return f"{it} is poorly matched, {match}."
    if not end._feed:
        unfed = ", while no supply loads its far end" * isolates_poorly(cut)
        return f"{it} works as it is, {match}{unfed}."
    isolation = least_decibels(cut.least_isolation)
    if isolates_poorly(cut):
        return f"{it} is matched, {match}, but isolates by only {isolation}."
    return f"{it} works as it is, {match} and {isolation} of isolation."
