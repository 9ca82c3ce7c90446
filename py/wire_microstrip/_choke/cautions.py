"""A choke's warnings."""

from dataclasses import replace

from .._analysis import analyze
from .._copper.network import decibels_down
from .._errors import InputError
from .._line import straight_gap
from .._text.formatting import frequency_text, least_decibels
from .cut import Cut
from .range import left_out
from .remedy import remedy
from .response import Response

_POOR = 10  # dB, of return loss
_MUCH_BY_ITS_LIE = 0.15  # of the shortest spacing that matches: a longer one forgives no more


def choke_warnings(cut: Cut, response: Response, s21_at_notch: float, unit: str) -> tuple[str, ...]:
    """All of a choke's warnings: first the line's, then the choke's own."""
    return (
        *cut.analysis.warnings,
        *_stand_in_warnings(response, cut),
        *cut_warnings(cut),
        *lie_warnings(cut, unit),
        *_mismatch_warnings(cut),
        *_response_warnings(cut, s21_at_notch, unit),
    )


def cut_warnings(cut: Cut) -> list[str]:
    """The warnings that follow from a choke's sizes alone, and need no response."""
    found = []
    untested, covers = cut.untested, left_out(cut.analysis.line)
    if untested:
        found.append(
            "The junction and the end are outside the range in which they were checked, so the "
            f"choke's figures are a rough guide: {'; '.join(untested)}."
        )
    if cut.circuit.end and covers:
        found.append(
            f"The junction and the end leave out {covers}. The wire's own figures do not, "
            "but the through line's width and a stub's size may be several percent off."
        )
    if cut.bow:
        found.append(
            "The response and its bands are those of a straight wire of the same length. A bowed "
            "one may match a few percent higher, and leaks more. The verdict and the least "
            "isolation allow for that."
        )
    return found


def _stand_in_warnings(response: Response, cut: Cut) -> list[str]:
    """A warning if the static solution stands in for the full-wave one at any frequency."""
    if cut.analysis.field.reason:
        return ["This choke is by the static solution only: do not trust its length."]
    for frequency, solution in zip(response.grid, response.fields, strict=True):
        if solution.reason:
            return [
                f"From about {frequency_text(frequency, 2)} up, the choke's response is by the "
                f"static solution, and only a guide: {solution.reason}."
            ]
    return []


def lie_warnings(cut: Cut, unit: str) -> list[str]:
    """A warning if the match depends heavily on how the wire lies, unless a mend has set that."""
    line = cut.analysis.line
    if cut.changes.gap is not None or not straight_gap(line):
        return []
    try:
        pressed, straight = _with_gap(cut, 0), _with_gap(cut, straight_gap(line))
    except InputError:  # a lid leaves no room for a straight wire
        return []
    difference = abs(straight.spacing - pressed.spacing)
    if difference <= _MUCH_BY_ITS_LIE * pressed.matched.spacing:
        return []
    spacing = "the right spacing" if cut.is_built else "the spacing"
    return [
        f"How the wire lies is worth {difference / pressed.spacing:.0%} here: {spacing} is "
        f"{pressed.spacing_text(unit)} with it pressed down, and {straight.spacing_text(unit)} "
        "with it straight across the foil. Even a film of air counts, so measure a test piece."
    ]


def _with_gap(cut: Cut, gap: float) -> Cut:
    """The choke with this gap, at the spacing that then matches with as many half waves."""
    half_waves, _ = cut.nearest_match
    line = replace(cut.analysis.line, gap=gap)
    if line != cut.analysis.line:
        analysis = analyze(line, cut.analysis.frequency)
        cut = cut._replace(analysis=analysis, circuit=cut.circuit.on(line))
    more = half_waves * cut.analysis.propagation.wavelength / 2
    return cut.with_spacing(cut.matched.spacing + more)


def _mismatch_warnings(cut: Cut) -> list[str]:
    """A warning if the wire's length gives a poor return loss at the design frequency."""
    s11, s21 = cut.circuit.two_port(cut.analysis.propagation, cut.wire_length, cut.through_z0)
    if not cut.spare or decibels_down(s11) > _POOR:
        return []
    return [
        f"At {frequency_text(cut.analysis.frequency)} this length is poorly matched, or near a "
        f"notch: it has {least_decibels(decibels_down(s11))} of return loss, "
        f"and loses {decibels_down(s21):.1f} dB."
    ]


def _response_warnings(cut: Cut, s21_at_notch: float, unit: str) -> list[str]:
    """The warnings for a shallow first notch and for poor isolation."""
    found = []
    if s21_at_notch > 0.5 and cut.circuit.end:
        found.append(
            "The first notch is only a shallow dip, since much is lost or radiated there. Where "
            "it is under 2 dB deep, its frequency may be 15% off."
        )
    elif s21_at_notch > 0.5:
        found.append(
            "The wire is too lossy to resonate: even its half wave does not short the line."
        )
    if cut.isolates_poorly:
        warning = (
            f"The far end isolates by only {least_decibels(cut.least_isolation)} at this "
            "frequency, so whatever feeds the bias may move the match."
        )
        # A choke that is built gets all its advice in one place, with its verdict.
        found.append(warning if cut.is_built else f"{warning} {remedy(cut, unit)}")
    return found
