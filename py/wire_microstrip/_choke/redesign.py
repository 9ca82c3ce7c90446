"""The next board: the design that works with the least change. All advice points to it."""

import contextlib
from collections.abc import Iterator
from itertools import chain

from .._copper.end import End, with_sizes
from .._copper.open_stub import OpenStub
from .._copper.radial_stub import RadialStub
from .._errors import InputError
from .._text.formatting import LENGTH_UNITS
from .cut import Cut, cut_wire

# Round widths in mm, down to one that any board maker etches.
_TRACKS = 5, 4, 3, 2.5, 2, 1.5, 1.2, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15


def redesigned(cut: Cut) -> Cut | None:
    """The `working_design`, or else the same choke with its sizes chosen afresh.

    Returns None if not even that can be built.
    """
    end = cut.circuit.end
    return working_design(cut) or _with_end(cut, end._unsized() if end else None)


def working_design(cut: Cut) -> Cut | None:
    """The design nearest to `cut` that matches and isolates, on the same line; or None.

    It counts as built if its spacing is not the shortest that matches, and so has to be given.
    """
    return next(filter(_works_as_shown, _designs(cut)), None)


def _works_as_shown(design: Cut) -> bool:
    """Whether a design matches and isolates, and still does with its sizes rounded in any unit."""
    versions = chain([design], map(design.as_shown, LENGTH_UNITS))
    return all(each.works and not each.isolates_poorly for each in versions)


def ends_to_try(end: End) -> list[End]:
    """The ends that could take the place of `end`, itself first, with their sizes left out."""
    stubs = [RadialStub(feed=end._feed), OpenStub(feed=end._feed)] if end._takes_bias else []
    return list(dict.fromkeys([end._unsized(), *stubs]))


def narrower_tracks(end: End) -> list[float]:
    """The widths to try for the bias track of `end`, in metres, the widest first."""
    return [mm / 1e3 for mm in _TRACKS if mm / 1e3 < 0.99 * (end._feed or 0)]


def _designs(cut: Cut) -> Iterator[Cut]:
    """Yields designs in the order of what they give up. A narrower track carries less current."""
    end = cut.circuit.end
    if not end:
        return
    yield from _of_each_kind(cut, end)
    if cut.is_built:
        yield Cut.of(cut.analysis, cut.through_z0, end, cut.spacing).once_built
    for width in narrower_tracks(end):
        yield from _of_each_kind(cut, with_sizes(end, feed=width))


def _of_each_kind(cut: Cut, end: End) -> Iterator[Cut]:
    """Yields a quarter-wave design for each of the `ends_to_try`, and then each at 3/4 wave.

    The longer wire has a narrower band, but puts the bias track further from the through line.
    """
    designs = []
    for each in ends_to_try(end):
        if design := _with_end(cut, each):
            designs.append(design)
            yield design
    half_wave = cut.analysis.propagation.wavelength / 2
    for design in designs:
        yield design.with_spacing(design.spacing + half_wave).once_built


def is_same_kind(cut: Cut, other: Cut) -> bool:
    """Whether two chokes' ends are of one kind, such as two radial stubs of 90°."""
    first, second = cut.circuit.end, other.circuit.end
    if first and second:
        return first._kind == second._kind
    return first is second


def narrower_track(cut: Cut, design: Cut) -> float | None:
    """The width of the bias track of `design`, if it is not that of `cut`."""
    old, new = cut.circuit.end, design.circuit.end
    return new._feed if old and new and new._feed != old._feed else None


def _with_end(cut: Cut, end: End | None) -> Cut | None:
    """Designs a choke on the line of `cut` with this `end`; None if it cannot be built."""
    with contextlib.suppress(InputError):
        return cut_wire(cut.analysis, cut.through_z0, end, None)
    return None
