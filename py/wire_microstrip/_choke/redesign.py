"""The one design that all advice points to: the choke with its sizes chosen afresh."""

import contextlib

from .._copper.end import End
from .._copper.radial_stub import RadialStub
from .._errors import InputError
from .._line import lie
from .._text.formatting import least_decibels, length_figure
from .cut import ENOUGH, Cut, cut_wire

# Whose sizes stand with the spacing that matches, by whether it `is_next`.
WHOSE = {True: "for the next board", False: "for the far end as built"}
_NO_SIZE = f"No size reaches {ENOUGH} dB here: use a thinner board, or turn the track away at once."


def redesigned(cut: Cut) -> Cut | None:
    """On the same line. It has a radial stub instead, where only that isolates enough."""
    end = cut.circuit.end
    tuned = _with_end(cut, end and end._unsized())
    if end and (not tuned or tuned.isolates_poorly):
        stub = _with_end(cut, RadialStub(feed=end._feed))
        return stub if stub and not stub.isolates_poorly else tuned
    return tuned


def remedy(cut: Cut, unit: str) -> str:
    """For a design that `isolates_poorly`, as a sentence. New sizes need a new spacing too."""
    fresh = redesigned(cut)
    if not fresh or fresh.isolates_poorly:
        return _NO_SIZE
    which, figure = "It" if _same_kind(cut, fresh) else "A 90° radial stub", fresh.least_isolation
    return f"{which} would give {least_decibels(figure)} with {fresh.sizes(unit, fresh.chosen)}."


def next_board(built: Cut, fresh: Cut | None, unit: str) -> str:
    """What to etch in place of a choke that is `built`, in words."""
    if not fresh:
        return _NO_SIZE
    sizes = "a 90° radial stub, " * (not _same_kind(built, fresh))
    sizes += fresh.sizes(unit, fresh.chosen)
    if (width := _through_width(fresh, unit)) != _through_width(built, unit):
        sizes += f", on a through line {width} wide"
    sizes += f", with the wire {lie(fresh.analysis.line, unit)}"
    said = f"On the next board, use {sizes}{' (a rough guide)' * fresh.is_rough}."
    return f"{said} {_NO_SIZE}" if fresh.isolates_poorly else said


def is_next(cut: Cut, fresh: Cut | None, unit: str) -> bool:
    """Whether the cut's far end, at the spacing that matches it, is `fresh` in every figure."""
    if not fresh or not _same_kind(cut, fresh):
        return False
    return len({(x.sizes(unit), _through_width(x, unit)) for x in (cut.matched, fresh)}) == 1


def _same_kind(cut: Cut, other: Cut) -> bool:
    first, second = (end and end._unsized() for end in (cut.circuit.end, other.circuit.end))
    return first == second


def _through_width(cut: Cut, unit: str) -> str:
    return length_figure(cut.circuit.width, unit, 3)


def _with_end(cut: Cut, end: End | None) -> Cut | None:
    with contextlib.suppress(InputError):
        return cut_wire(cut.analysis, cut.through_z0, end, None)
    return None
