"""The one design that all advice points to: the choke with its sizes chosen afresh."""

import contextlib

from .._copper.end import End
from .._copper.radial_stub import RadialStub
from .._errors import InputError
from .._text.formatting import least_decibels
from .cut import ENOUGH, Cut, cut_wire

NO_SIZE = f"No size reaches {ENOUGH} dB here: use a thinner board, or turn the track away at once."


def redesigned(cut: Cut) -> Cut | None:
    """On the same line. It has a radial stub instead, where only that isolates enough."""
    end = cut.circuit.end
    if not end:
        return _with_end(cut, None)
    tuned = _with_end(cut, end._unsized())
    if tuned and not tuned.isolates_poorly:
        return tuned
    stub = _with_end(cut, RadialStub(feed=end._feed))
    return stub if stub and not stub.isolates_poorly else tuned


def remedy(cut: Cut, unit: str) -> str:
    """For a design that `isolates_poorly`, as a sentence. New sizes need a new spacing too."""
    fresh = redesigned(cut)
    if not fresh or fresh.isolates_poorly:
        return NO_SIZE
    which = "It" if is_same_kind(cut, fresh) else "A 90° radial stub"
    isolation = least_decibels(fresh.least_isolation)
    return f"{which} would give {isolation} with {fresh.sizes(unit, fresh.chosen)}."


def is_same_kind(cut: Cut, other: Cut) -> bool:
    """Whether their ends differ only in the sizes that a design chooses."""
    first, second = cut.circuit.end, other.circuit.end
    if first and second:
        return first._unsized() == second._unsized()
    return first is second


def _with_end(cut: Cut, end: End | None) -> Cut | None:
    with contextlib.suppress(InputError):
        return cut_wire(cut.analysis, cut.through_z0, end, None)
    return None
