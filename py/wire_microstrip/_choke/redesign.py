"""The next board: the choke with its sizes chosen afresh. All advice points to this design."""

import contextlib
from itertools import takewhile

from .._copper.end import End
from .._copper.network import decibels_down
from .._copper.radial_stub import RadialStub
from .._errors import InputError
from .._field.propagation import propagate
from .._text.formatting import frequency_figure, least_decibels
from .cut import ENOUGH, MATCHED, Cut, cut_wire

_NO_SIZE = (
    f"No size reaches {ENOUGH} dB here, at 1/4 or 3/4 wave: use a thinner board, or turn the track "
    "away at once."
)
_BAND_STEP = 0.001  # of the frequency


def redesigned(cut: Cut) -> Cut | None:
    """Designs the choke afresh on the same line, or returns None if that cannot be built.

    The design keeps the kind of end, unless only a radial stub isolates enough.
    """
    end = cut.circuit.end
    if not end:
        return _with_end(cut, None)
    tuned = _with_end(cut, end._unsized())
    if tuned and not tuned.isolates_poorly:
        return tuned
    stub = _with_end(cut, RadialStub(feed=end._feed))
    return stub if stub and not stub.isolates_poorly else tuned


def remedy(cut: Cut, unit: str) -> str:
    """Says which design would isolate enough, where `cut` does not; or else that none would."""
    fresh = redesigned(cut)
    if not fresh or fresh.isolates_poorly:
        return beyond_a_quarter_wave(cut, unit)
    which = "It" if is_same_kind(cut, fresh) else "A 90° radial stub"
    isolation = least_decibels(fresh.least_isolation)
    return f"{which} would give {isolation} with {fresh.sizes(unit, fresh.chosen)}."


def beyond_a_quarter_wave(cut: Cut, unit: str) -> str:
    """Says what is left to do where no choke of a quarter wave isolates enough."""
    longer = _three_quarter_wave(cut)
    if not longer:
        return _NO_SIZE
    which = "one" if is_same_kind(cut, longer) else "one with a 90° radial stub"
    low, high = (frequency_figure(edge, 3) for edge in _rough_band(longer))
    gives = "gives roughly" if longer.is_rough else "gives"
    return (
        f"No 1/4-wave choke reaches {ENOUGH} dB here. A 3/4-wave {which} {gives} "
        f"{least_decibels(longer.least_isolation)}, with {longer.sizes(unit, longer.chosen)}, "
        f"but it matches only from about {low} to {high}. To get its files, give those sizes, "
        f"with {longer.figures(unit)['spacing']} as the spacing as built."
    )


def _three_quarter_wave(cut: Cut) -> Cut | None:
    """A design that works with a wire half a wave longer, or None.

    The longer wire puts the bias track further from the through line's field.
    """
    end = cut.circuit.end
    if not end:
        return None
    for each in end._unsized(), RadialStub(feed=end._feed):
        if design := _with_end(cut, each):
            longer = design.with_spacing(design.spacing + cut.analysis.propagation.wavelength / 2)
            if longer.works and not longer.isolates_poorly:
                return longer
    return None


def _rough_band(cut: Cut) -> tuple[float, float]:
    """The edges of a matched choke's 20 dB band, with the line as it is at the design frequency."""
    line, centre, field = cut.analysis.line, cut.analysis.frequency, cut.analysis.field

    def is_matched(frequency: float) -> bool:
        s11, _ = cut.circuit.two_port(propagate(line, frequency, field), cut.length, cut.through_z0)
        return decibels_down(s11) >= MATCHED

    def edge(way: int) -> float:
        frequencies = (centre * (1 + way * _BAND_STEP * step) for step in range(500))
        return [centre, *takewhile(is_matched, frequencies)][-1]

    return edge(-1), edge(1)


def is_same_kind(cut: Cut, other: Cut) -> bool:
    """Whether two chokes' ends differ only in the sizes that a design chooses."""
    first, second = cut.circuit.end, other.circuit.end
    if first and second:
        return first._unsized() == second._unsized()
    return first is second


def _with_end(cut: Cut, end: End | None) -> Cut | None:
    """Designs a choke on the line of `cut` with this `end`; None if it cannot be built."""
    with contextlib.suppress(InputError):
        return cut_wire(cut.analysis, cut.through_z0, end, None)
    return None
