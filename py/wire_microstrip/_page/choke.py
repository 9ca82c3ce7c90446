"""The choke's section: its sizes, its figures and its response."""

import math
from bisect import bisect_right
from typing import TypedDict

from .._choke.choke import Choke
from .._choke.cut import Cut
from .._choke.design import choke_steps
from .._choke.mending import mending_steps
from .._choke.report import Report
from .._choke.verdict import verdict
from .._numerics.steps import Steps
from .._text.formatting import frequency_unit, length_figure
from .cut import advice, read_cut, reservation_about_cut
from .echoes import copper_is_in_doubt
from .form import Form
from .solution import IN_DOUBT, solved
from .top_view import TopView, top_view

_PLOT_FLOOR = 1e-5  # −100 dB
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
    """`cells` are texts by the name of their place; a row whose cell is empty is not shown."""

    cells: dict[str, str]
    plot: ChokePlot
    drawing: TopView
    warnings: list[str]
    trusted: bool


def choke(form: Form) -> Steps[ChokeReply]:
    """The sizes, and the response of that spacing or of the one that was built."""
    cut = read_cut(form, "built_length")
    result = yield from choke_steps(solved(*form.design())[0], cut)
    report = Report(result, form.unit)
    reservation = reservation_about_cut(report.wanted, form)
    in_doubt = reservation == IN_DOUBT or copper_is_in_doubt(form, ["built_length"])
    cells = {
        "advice": advice(cut, reservation),
        "reservation": reservation and f"({reservation})",
        "datum": f"from the line's edge to {result.end._datum}" if result.end else "",
        "verdict": verdict(cut, form.unit, in_doubt=in_doubt) if cut.is_built else "",
        "mend": (yield from mending_steps(cut, form.unit)),
        "built": _as_built(cut, form.unit) if cut.is_built else "",
        **report.figures(),
    }
    return {
        "cells": {f"choke.{name}": text for name, text in cells.items()},
        "plot": _plot(result, report),
        "drawing": top_view(cut, form.unit, form.texts["feed_side"]),
        "warnings": [text for text in result.warnings if text not in result.analysis.warnings],
        "trusted": not reservation,
    }


def _as_built(cut: Cut, unit: str) -> str:
    half_waves, spare = cut.nearest_match
    way = "long" if spare > 0 else "short"
    if half_waves:
        way += f" for {2 * half_waves + 1}/4 wave"
    return f"{length_figure(cut.length, unit, 3)}, {length_figure(abs(spare), unit, 2)} too {way}"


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
