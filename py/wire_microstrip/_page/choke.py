"""The choke's section: its sizes, its figures and its response."""

import math
from bisect import bisect_right
from typing import TypedDict

from .._choke.choke import Choke
from .._choke.cut import Cut
from .._choke.design import choke_steps
from .._choke.mending import mending_steps
from .._choke.redesign import is_next
from .._choke.report import Report
from .._choke.verdict import verdict
from .._exports.artwork import pad_order
from .._exports.header import in_the_files
from .._numerics.steps import Steps
from .._text.formatting import frequency_unit, length_figure
from .cut import advice, read_cut, reservation_about_cut
from .echoes import copper_is_in_doubt
from .form import Form
from .next_board import next_cut, next_inputs, with_nominal_sizes
from .solution import IN_DOUBT, solved
from .top_view import TopView, top_view

_PLOT_FLOOR = 1e-5  # −100 dB
_AS_DESIGNED = {"whose": "For", **dict.fromkeys(("which", "verdict", "built", "mend"), "")}
_NOT_THE_NEXT = "The far end as built would match at"
Curve = list[float | None]


class ChokePlot(TypedDict):
    """Decibels at each of `x`, which is in `unit`. They are None where `left_out` is 1."""

    unit: str
    present: float
    x: list[float]
    s21: Curve
    s11: Curve
    s31: Curve | None
    left_out: list[int]


class ChokeReply(TypedDict):
    """`cells` are texts by the name of their place; a row whose cell is empty is not shown.

    For a choke that is built, `next` has the inputs that design the next one.
    """

    cells: dict[str, str]
    plot: ChokePlot
    drawing: TopView
    warnings: list[str]
    trusted: bool
    next: dict[str, str]


def choke(form: Form) -> Steps[ChokeReply]:
    """The sizes, and the response of that spacing or of the one that was built."""
    cut = read_cut(form, "built_length")
    result = yield from choke_steps(solved(*form.design())[0], cut)
    report = Report(result, form.unit)
    reservation = reservation_about_cut(report.wanted, form)
    cells = {
        "advice": advice(cut, reservation),
        "reservation": reservation and f"({reservation})",
        "datum": f"from the line's edge to {result.end._datum}" if result.end else "",
        "files": f"These files hold {in_the_files(cut, form.unit)}.",
        "pads": "Pads in KiCad: {}. Symbol: {}.".format(*pad_order(cut)),
        **_AS_DESIGNED,
        **report.figures(),
    }
    warnings = [text for text in result.warnings if text not in result.analysis.warnings]
    if cut.is_built:
        cells |= yield from _as_built(cut, form, in_doubt=reservation == IN_DOUBT)
        warnings = [f"As built: {text[0].lower()}{text[1:]}" for text in warnings]
    return {
        "cells": {f"choke.{name}": text for name, text in cells.items()},
        "plot": _plot(result, report),
        "drawing": top_view(cut, form.unit, form.texts["feed_side"]),
        "warnings": warnings,
        "trusted": not reservation and cells["whose"] != _NOT_THE_NEXT,
        "next": next_inputs(form) if cut.is_built else {},
    }


def _as_built(cut: Cut, form: Form, *, in_doubt: bool) -> Steps[dict[str, str]]:
    """The cells that tell it from the next choke."""
    fresh, unit, (half_waves, spare) = next_cut(cut, form), form.unit, cut.nearest_match
    is_fresh = is_next(cut, fresh, unit)
    in_doubt |= copper_is_in_doubt(form, ["built_length"])
    against = f" for {2 * half_waves + 1}/4 wave" if half_waves else " for its far end"
    off = f"{length_figure(abs(spare), unit, 2)} too {'long' if spare > 0 else 'short'}"
    off += against * (half_waves > 0 or not is_fresh)
    off = "which matches" if cut.is_at_its_match else off
    return {
        "whose": "The next board, for" if is_fresh else _NOT_THE_NEXT,
        "which": "as built",
        "verdict": verdict(with_nominal_sizes(cut, form), unit, in_doubt=in_doubt),
        "built": f"{length_figure(cut.length, unit, 3)}, {off}",
        "mend": (yield from mending_steps(cut, fresh, unit)),
    }


def _plot(result: Choke, report: Report) -> ChokePlot:
    unit, size = frequency_unit(result.analysis.frequency)
    left_out = [int(report.is_other_model(each)) for each in result.frequencies]
    # What is left out above the last point that is drawn needs only a margin.
    top = 1.3 * max(f for f, out in zip(result.frequencies, left_out, strict=True) if not out)
    del left_out[bisect_right(result.frequencies, top) :]

    def curve(values: tuple[complex, ...]) -> Curve:
        return [None if out else decibels(s) for s, out in zip(values, left_out, strict=False)]

    return {
        "unit": unit,
        "present": result.analysis.frequency / size,
        "x": [each / size for each in result.frequencies[: len(left_out)]],
        "s21": curve(result.s21),
        "s11": curve(result.s11),
        "s31": curve(result.s31) if report.cut.takes_bias else None,
        "left_out": left_out,
    }


def decibels(s: complex) -> float:
    """For a plot, which has a floor."""
    return round(20 * math.log10(max(abs(s), _PLOT_FLOOR)), 3)
