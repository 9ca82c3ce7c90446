"""The choke's section."""

import math
from bisect import bisect_left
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
from .solution import reservation_about

_PLOT_FLOOR = 1e-5  # −100 dB


class ChokePlot(TypedDict):
    """Decibels at each of `x`, which is in `unit`. They are None where `left_out` is 1."""

    unit: str
    present: float
    x: list[float]
    s21: list[float | None]
    s11: list[float | None]
    left_out: list[int]


class ChokeReply(TypedDict):
    """`cells` are texts by the name of their place."""

    cells: dict[str, str]
    plot: ChokePlot
    warnings: list[str]
    trusted: bool


def choke(form: Form) -> Steps[ChokeReply]:
    """The length to cut and the response."""
    line, frequency = form.design()
    result = yield from choke_steps(
        line, read_design_frequency(frequency), form.value("through_z0")
    )
    reservation = reservation_about(result.analysis, form)
    cells = _choke_cells(result, form.unit)
    cells["choke.advice"] = f"{reservation}; about" if reservation else "cut to"
    warnings = [text for text in result.warnings if text not in result.analysis.warnings]
    return {"cells": cells, "plot": _plot(result), "warnings": warnings, "trusted": not reservation}


def _plot(result: Choke) -> ChokePlot:
    unit, size = frequency_unit(result.analysis.frequency)
    left_out = [int(_is_other_model(result, each)) for each in result.frequencies]

    def curve(values: tuple[complex, ...]) -> list[float | None]:
        return [None if out else _decibels(s) for s, out in zip(values, left_out, strict=True)]

    return {
        "unit": unit,
        "present": result.analysis.frequency / size,
        "x": [each / size for each in result.frequencies],
        "s21": curve(result.s21),
        "s11": curve(result.s11),
        "left_out": left_out,
    }


def _is_other_model(result: Choke, frequency: float) -> bool:
    """Whether the line is solved there by another model than the wire was cut by.

    Its wave is then of another speed, and would match a second time where no real choke does.
    """
    field = result.fields[bisect_left(result.frequencies, frequency)]
    return bool(field.reason) != bool(result.analysis.field.reason)


def _mark(result: Choke, frequency: float) -> str:
    return "out of range" if _is_other_model(result, frequency) else frequency_figure(frequency)


def _decibels(s: complex) -> float:
    return round(20 * math.log10(max(abs(s), _PLOT_FLOOR)), 3)


def _choke_cells(result: Choke, unit: str) -> dict[str, str]:
    cells = {
        "choke.length": both_units(result.length, unit),
        "choke.frequency": frequency_text(result.analysis.frequency, 9),
        "choke.three_quarter_length": both_units(result.three_quarter_length, unit),
        "choke.insertion_loss": f"{significant(result.insertion_loss, 2)} dB",
        "choke.band": " to ".join(_mark(result, edge) for edge in result.band or ()) or "none",
        "choke.short_frequency": _mark(result, result.short_frequency),
    }
    for name, length in result.method_lengths.items():
        cells[f"choke.{name}.length"] = f"{significant(length / LENGTH_UNITS[unit])} {unit}"
        error = percent_text(length / result.length - 1)
        cells[f"choke.{name}.error"] = "" if result.analysis.field.reason else error
    return cells
