"""The choke's section."""

import math
from typing import TypedDict

from .._choke.design import Choke, choke_steps
from .._numerics.steps import Steps
from .._text.formatting import (
    LENGTH_UNITS,
    both_units,
    frequency_figure,
    frequency_text,
    frequency_unit,
    percent_text,
    significant,
)
from .._text.quantities import read_design_frequency
from .form import Form

_PLOT_FLOOR = 1e-5  # −100 dB


class ChokePlot(TypedDict):
    """Decibels at each of `x`, which is in `unit`."""

    unit: str
    present: float
    x: list[float]
    s21: list[float]
    s11: list[float]
    stand_in: list[int]


class ChokeReply(TypedDict):
    """`cells` are texts by the name of their place."""

    cells: dict[str, str]
    plot: ChokePlot
    warnings: list[str]


def choke(form: Form) -> Steps[ChokeReply]:
    """The length to cut and the response."""
    line, frequency = form.design()
    result = yield from choke_steps(
        line, read_design_frequency(frequency), form.value("through_z0")
    )
    unit, size = frequency_unit(frequency)
    plot: ChokePlot = {
        "unit": unit,
        "present": frequency / size,
        "x": [each / size for each in result.frequencies],
        "s21": list(map(_decibels, result.s21)),
        "s11": list(map(_decibels, result.s11)),
        "stand_in": [int(bool(field.reason)) for field in result.fields],
    }
    warnings = [text for text in result.warnings if text not in result.analysis.warnings]
    return {"cells": _choke_cells(result, form.unit), "plot": plot, "warnings": warnings}


def _decibels(s: complex) -> float:
    return round(20 * math.log10(max(abs(s), _PLOT_FLOOR)), 3)


def _choke_cells(result: Choke, unit: str) -> dict[str, str]:
    cells = {
        "choke.length": both_units(result.length, unit),
        "choke.frequency": frequency_text(result.analysis.frequency, 9),
        "choke.three_quarter_length": both_units(result.three_quarter_length, unit),
        "choke.insertion_loss": f"{significant(result.insertion_loss, 2)} dB",
        "choke.band": " to ".join(map(frequency_figure, result.band)) if result.band else "none",
        "choke.short_frequency": frequency_figure(result.short_frequency),
    }
    for name, length in result.method_lengths.items():
        cells[f"choke.{name}.length"] = f"{significant(length / LENGTH_UNITS[unit])} {unit}"
        error = percent_text(length / result.length - 1)
        cells[f"choke.{name}.error"] = "" if result.analysis.field.reason else error
    return cells
