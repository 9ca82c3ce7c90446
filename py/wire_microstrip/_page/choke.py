"""The choke's section: its sizes, its figures and its response."""

import math
from bisect import bisect_right
from typing import TypedDict

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.evaluation import figures_steps
from .._choke.figures import Figures
from .._choke.measured_verdict import fault_alone
from .._choke.remedy import design_note
from .._choke.report import Report, part_cells, uncertainty_note
from .._choke.sizes import promised_spacing, sizes_of
from .._choke.verdict import verdict, with_its_mend
from .._exports.artwork import pad_order
from .._exports.header import in_the_files
from .._text.formatting import frequency_unit, sentence
from .._warnings import field_warnings
from .cut import built_is_in_doubt, length_title, next_board_cautions, reservations_about
from .drawn import read_built, read_cut
from .form import Answering, Form
from .mends import NO_MENDS, Mends, mends_so_far
from .offers import Offer, next_board_offer
from .solution import solved
from .top_view import TopView, top_view

_PLOT_FLOOR = 1e-5  # −100 dB
# The cells that only a choke that is built fills.
_OF_TWO_CHOKES = (
    *("which", "title", "verdict", "fault", "changes", "built", "end", "wire", "longer_match"),
    *(f"next.{name}" for name in ("length", "end", "wire")),
)
Curve = list[float | None]


class ChokePlot(TypedDict):
    """The response's curves, in decibels at each frequency `x`, which is in `unit`.

    A curve has None where `left_out` is 1. `present` is the design frequency.
    """

    unit: str
    present: float
    x: list[float]
    s21: Curve
    s11: Curve
    s31: Curve | None
    left_out: list[int]


class ChokeReply(TypedDict):
    """The choke's section of the page.

    `cells` are texts by the name of their place; a row whose cell is empty is not shown. If the
    choke `is_built`, all describes that choke but `trusted`, `next` and the next board's cells.
    If its verdict is that it `works`, a measurement's finding takes that verdict's place.
    """

    cells: dict[str, str]
    plot: ChokePlot
    drawing: TopView
    warnings: list[str]
    trusted: bool
    is_built: bool
    works: bool
    mends: Mends
    next: Offer | None


def choke(form: Form) -> Answering[ChokeReply]:
    """Answers with the sizes and response of the choke as designed, as built or as mended.

    If a built choke fails, the reply is yielded early, and again as each mend is found.
    """
    built = read_built(form)
    cut = built.cut if built else read_cut(form)
    solver, _ = solved(cut.analysis.line, cut.analysis.frequency)
    result = yield from figures_steps(solver, cut, form.unit)
    report = Report(result, form.unit)
    design = built.next if built else cut
    reservations = reservations_about(design, form)
    cells = _cells(report, built, reservations, form.unit)
    warnings = list(result._own_warnings)
    if built:
        cells |= _as_built(built, form) | _next_board(built, reservations, form.unit)
        title, warnings = cut.state.capitalize(), [*_new_wire_warnings(cut), *warnings]
        warnings = [f"{title}: {text[0].lower()}{text[1:]}" for text in warnings]
    reply: ChokeReply = {
        "cells": {f"choke.{name}": text for name, text in cells.items()},
        "plot": _plot(result, report),
        "drawing": top_view(cut, form.unit, form.texts["feed_side"]),
        "warnings": warnings,
        "trusted": design is not None and not reservations,
        "is_built": built is not None,
        "works": bool(built and cut.circuit.end and not built.fails),
        "mends": NO_MENDS,
        "next": next_board_offer(built, form) if built else None,
    }
    if built:
        for mends in mends_so_far(built, form, in_doubt=built_is_in_doubt(form)):
            reply["mends"] = mends or reply["mends"]
            yield reply if mends else None
    return reply


def _new_wire_warnings(cut: Cut) -> list[str]:
    """The warnings on a mended choke's line that the top of the page does not show already."""
    analysis = cut.analysis
    found = field_warnings(analysis.line, analysis.frequency, analysis.field)
    return [text for text in found if text not in cut.as_built.analysis.warnings]


def _cells(
    report: Report, built: Built | None, reservations: list[str], unit: str
) -> dict[str, str]:
    """The cells that every choke has, and blanks for those that only a built one fills."""
    cut, end = report.cut, report.cut.circuit.end
    pads, symbol = pad_order(cut)
    return {
        "advice": length_title(cut, is_rough=bool(reservations)),
        "reservation": f"({reservations[0]})" if reservations else "",
        "datum": f"from the line's edge to {end._datum}" if end else "",
        "files": f"These files hold {in_the_files(cut, built, unit)}.",
        "pads": f"Pads in KiCad: {pads}. Symbol: {symbol}.",
        **dict.fromkeys(_OF_TWO_CHOKES, ""),
        **{f"next.{name}": "" for name in part_cells(None, unit)},
        "next.note": design_note(cut),  # a new choke is its own next board
        **report.sizes(),
        **report.response(),
        **report.bias(),
    }


def _as_built(built: Built, form: Form) -> dict[str, str]:
    """The cells that describe the choke as built or as mended, with its verdict."""
    cut, unit = built.cut, form.unit
    sizes, in_doubt = sizes_of(cut, unit), built_is_in_doubt(form)
    return {
        "which": cut.state,
        "title": cut.state.capitalize(),
        "verdict": verdict(built, unit, in_doubt=in_doubt),
        "fault": fault_alone(built, unit, in_doubt=in_doubt) if built.fails else "",
        "changes": sentence(f"{with_its_mend(cut, unit)}, they hold") if cut.unmended else "",
        "built": sizes.spacing,
        "end": cut.circuit.end._kind if cut.circuit.end else "",
        "wire": sizes.wire,
        "longer_match": _longer_match(cut, unit),
    }


def _longer_match(cut: Cut, unit: str) -> str:
    """A phrase such as "or 15.3 mm for 3/4 wave" if a longer match is the nearest; else ""."""
    half_waves, spare = cut.nearest_match
    if not half_waves:
        return ""
    spacing = cut.with_spacing(cut.wire_length - spare).spacing_text(unit)
    return f"or {spacing} for {2 * half_waves + 1}/4 wave"


def _next_board(built: Built, reservations: list[str], unit: str) -> dict[str, str]:
    """The cells that give the next board's sizes, and any cautions about it."""
    fresh = built.next
    cells = {"note": next_board_cautions(built, reservations, unit)}
    if fresh:
        cells |= part_cells(fresh, unit)
        cells["length"] = promised_spacing(fresh, unit)
        cells["end"] = fresh.circuit.end._kind if fresh.circuit.end else ""
        cells["wire"] = sizes_of(fresh, unit).wire
    named = {f"next.{name}": text for name, text in cells.items()}
    return named | {"uncertainty_note": uncertainty_note(fresh) if fresh else ""}


def _plot(result: Figures, report: Report) -> ChokePlot:
    unit, size = frequency_unit(result.analysis.frequency)
    modelled = [f for f in result.frequencies if not report.is_other_model(f)]
    # What is left out above the last point that is drawn needs only a margin.
    drawn = result.frequencies[: bisect_right(result.frequencies, 1.3 * max(modelled))]
    left_out = [report.is_other_model(f) for f in drawn]

    def curve(values: tuple[complex, ...]) -> Curve:
        return [None if out else decibels(s) for s, out in zip(values, left_out, strict=False)]

    return {
        "unit": unit,
        "present": result.analysis.frequency / size,
        "x": [each / size for each in drawn],
        "s21": curve(result.s21),
        "s11": curve(result.s11),
        "s31": curve(result.s31) if report.cut.takes_bias else None,
        "left_out": [int(out) for out in left_out],
    }


def decibels(s: complex) -> float:
    """An S-parameter's magnitude in dB, rounded for a plot, and no lower than its floor."""
    return round(20 * math.log10(max(abs(s), _PLOT_FLOOR)), 3)
