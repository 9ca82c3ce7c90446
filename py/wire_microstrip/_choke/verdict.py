"""Whether a choke that is built already does its job."""

from .._copper.end import SIZE_NAMES
from .._text.formatting import least_decibels, listed
from .cut import Cut

_MATCHED = 20  # dB of return loss
_DEEPEST = 35  # that is worth naming: the model's error fills a deeper null


def works(cut: Cut) -> bool:
    """Whether it is matched at the design frequency, and isolates its track if it has one."""
    return cut.works


def verdict(cut: Cut, unit: str, *, in_doubt: bool = False, fitted: bool = False) -> str:
    """In words; "" for ideal ends. It is hedged if an input is `in_doubt` or out of range, and
    names as its condition each size that was chosen, since the real choke's may be another.
    """
    if not cut.circuit.end:
        return ""
    grounds = ["this fit"] * fitted + ["a rough guide"] * (in_doubt or cut.is_rough)
    said = f"by {', '.join(grounds)}, " * bool(grounds)
    if chosen := [name for name in SIZE_NAMES if name in cut.chosen]:
        sizes = listed([cut.sizes(unit, [x]) or "a hole of just the wire's size" for x in chosen])
        names = listed([SIZE_NAMES[name].removeprefix("plated ") for name in chosen])
        said += f"if the choke as built has {sizes}, it {_finding(cut)}"
        said += f". We chose that {names}: give the real one{'s' * bool(chosen[1:])}"
    else:
        said += f"the choke as built {_finding(cut)}"
    return f"{said[0].upper()}{said[1:]}."


def _finding(cut: Cut) -> str:
    assert cut.circuit.end
    loss = f"over {_DEEPEST} dB" if cut.return_loss > _DEEPEST else least_decibels(cut.return_loss)
    match, success = f"with {loss} of return loss", "works" if cut.chosen else "works as it is"
    if cut.return_loss < _MATCHED:
        return f"is poorly matched, {match}"
    if not cut.circuit.end._feed:
        return f"{success}, {match}" + ", while no supply loads its far end" * cut.isolates_poorly
    isolation = least_decibels(cut.least_isolation)
    if cut.isolates_poorly:
        return f"is matched, {match}, but isolates by only {isolation}"
    return f"{success}, {match} and {isolation} of isolation"
