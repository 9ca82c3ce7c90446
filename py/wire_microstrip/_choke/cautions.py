"""A choke's warnings."""

from .._copper.network import decibels_down
from .._text.formatting import frequency_text, least_decibels
from .cut import Cut
from .range import left_out
from .remedy import remedy
from .response import Response

_POOR = 10  # dB, of return loss


def choke_warnings(cut: Cut, response: Response, s21_at_notch: float, unit: str) -> tuple[str, ...]:
    """All of a choke's warnings: first the line's, then the choke's own."""
    return (
        *cut.analysis.warnings,
        *_stand_in_warnings(response, cut),
        *cut_warnings(cut),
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
