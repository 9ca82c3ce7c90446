"""The choke's section: its sizes, its figures and its response."""

import math
from bisect import bisect_right
from typing import TypedDict

from .._choke.choke import Choke
from .._choke.cut import Cut
from .._choke.design import choke_steps
from .._copper.end import SIZES
from .._copper.network import decibels_down
from .._copper.via import Via
from .._numerics.steps import Steps
from .._text.formatting import (
    both_units,
    frequency_text,
    frequency_unit,
    length_figure,
    percent_text,
    significant,
)
from .cut import read_cut, reservation_about_cut
from .form import Form
from .solution import solved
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
    """The length to cut, and the response of that length or of the one that was built."""
    cut, matched = read_cut(form, "built_length"), form.is_blank("built_length")
    result = yield from choke_steps(solved(*form.design())[0], cut, matched=matched)
    wanted = cut._replace(length=result.matching_length)
    reservation = reservation_about_cut(wanted, form)
    digits = 3 if result.end else 4
    cells = {
        "frequency": frequency_text(result.analysis.frequency, 9),
        "advice": f"{reservation}; about" if reservation else "cut to",
        "built": "" if matched else _as_built(cut, form.unit),
        **_sizes(result, wanted, form.unit, digits),
        **_response(result, digits),
        **_bias(result),
    }
    return {
        "cells": {f"choke.{name}": text for name, text in cells.items()},
        "plot": _plot(result),
        "drawing": top_view(cut, form.unit),
        "warnings": [text for text in result.warnings if text not in result.analysis.warnings],
        "trusted": not reservation,
    }


def _as_built(cut: Cut, unit: str) -> str:
    half_waves, spare = cut.nearest_match
    way = "long" if spare > 0 else "short"
    if half_waves:
        way += f" for {2 * half_waves + 1}/4 wave"
    return f"{length_figure(cut.length, unit, 3)}, {length_figure(abs(spare), unit, 2)} too {way}"


def _sizes(result: Choke, wanted: Cut, unit: str, digits: int) -> dict[str, str]:
    share, end = wanted.uncertainty, result.end
    margin = f" ± {length_figure(share * wanted.length, unit, 2)}" if share else ""
    sizes = {name: getattr(end, name, None) for name in SIZES}
    cells = {
        "length": both_units(wanted.length, unit, digits),
        "uncertainty": f"± {share:.0%}" if share else "",
        "piece": length_figure(wanted.piece_length, unit, 3) + margin if end else "",
        "piece_note": "down through the board" if isinstance(end, Via) else "with both overlaps",
        "through_width": length_figure(wanted.circuit.width, unit, 3) if end else "",
        "three_quarter_length": both_units(result.three_quarter_length, unit, digits),
        **{f"stub_{k}": length_figure(size, unit, 3) if size else "" for k, size in sizes.items()},
    }
    for name, length in result.method_lengths.items():
        cells[f"{name}.length"] = length_figure(length, unit, digits)
        error = percent_text(length / wanted.length - 1)
        cells[f"{name}.error"] = "" if result.analysis.field.reason else error
    return cells


def _response(result: Choke, digits: int) -> dict[str, str]:
    loss, radiation = result.insertion_loss, result.radiation_loss
    if radiation is None:
        shown, note = f"{significant(loss, 2)} dB", "heat only: real ends radiate too"
    else:
        shown = f"about {significant(loss, 1 if radiation > loss / 10 else 2)} dB"
        note = (
            "mostly radiation, estimated" if radiation > loss / 2 else "with radiation, estimated"
        )
    notch = result.short_frequency
    depth = decibels_down(result.s21[result.frequencies.index(notch)])
    shallow = result.end and depth < 6 and not result._is_other_model(notch)
    return {
        "notch_note": f"a dip of about {depth:.0f} dB" if shallow else "",
        "centre": result._mark(result.centre, digits),
        "band": result._band(result.band, digits),
        "short_frequency": result._mark(notch, 2 if result.end and depth < 2 else digits),
        "low_notch": result._mark(result.low_notch, 2) if result.low_notch else "",
        "insertion_loss": shown,
        "loss_note": note,
    }


def _bias(result: Choke) -> dict[str, str]:
    fed = result.end is not None and not isinstance(result.end, Via)
    short = result.isolation_centre
    return {
        "isolation": f"{result.least_isolation:.0f} dB or more" if fed else "",
        "isolation_band": result._band(result.isolation_band, 2) if fed else "",
        "isolation_centre": result._mark(short, 3) if short else "",
        "dc_resistance": f"{significant(1e3 * result.dc_resistance, 2)} mΩ",
        "current_limit": f"{significant(result.current_limit, 2)} A",
        "bias_note": _bias_note(result),
    }


def _bias_note(result: Choke) -> str:
    if not result.end:
        return "The ideal end is a perfect short. Choose a real one to see what it isolates."
    if isinstance(result.end, Via):
        return "A via is a DC return, not a feed: it grounds the through line at DC."
    return "Isolation is from the through line to a 50 Ω feed, and allows for the end's tolerance."


def _plot(result: Choke) -> ChokePlot:
    unit, size = frequency_unit(result.analysis.frequency)
    left_out = [int(result._is_other_model(each)) for each in result.frequencies]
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
        "s31": None if isinstance(result.end, Via | None) else curve(result.s31),
        "left_out": left_out,
    }


def decibels(s: complex) -> float:
    """For a plot, which has a floor."""
    return round(20 * math.log10(max(abs(s), _PLOT_FLOOR)), 3)
