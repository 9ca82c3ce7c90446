"""What a choke may promise to keep from its bias feed, and what would do better."""

from .._copper.end import End
from .._copper.radial_stub import RadialStub
from .._errors import InputError
from .._text.formatting import least_decibels
from .cut import Cut, cut_wire

ENOUGH = 20  # dB


def isolates_poorly(cut: Cut) -> bool:
    """Whether it has a supply, and less than `ENOUGH` to keep from it."""
    return cut.takes_bias and cut.least_isolation < ENOUGH


def remedy(cut: Cut, unit: str) -> str:
    """For a cut that `isolates_poorly`: the value or size that is enough, as a sentence."""
    end = cut.circuit.end
    assert end
    tuned, stub = (_with_end(cut, other) for other in (end._unsized(), RadialStub(feed=end._feed)))
    for other in filter(None, (tuned, stub)):
        if not isolates_poorly(other):
            assert other.circuit.end
            which = "It" if other is tuned else "A 90° radial stub"
            tuning = other.circuit.end._tuning(unit)
            return f"{which} would give {least_decibels(other.least_isolation)} with {tuning}."
    return f"No size reaches {ENOUGH} dB here: use a thinner board, or turn the track away at once."


def _with_end(cut: Cut, end: End) -> Cut | None:
    try:
        return cut_wire(cut.analysis, cut.through_z0, end, None)
    except InputError:
        return None
