"""The sections for building: the choke, what if, and the wire for an impedance."""

import math

from .._analysis import analyze
from .._choke.design import Choke, choke_steps
from .._choke.what_if import Effect, what_if_steps
from .._line import Line
from .._numerics.steps import Steps
from .._synthesis import diameter_steps, nearest_gauges
from .._text.formatting import (
    LENGTH_UNITS,
    frequency_figure,
    frequency_text,
    frequency_unit,
    length_text,
    percent_text,
    significant,
    trimmed,
    z0_text,
)
from .._text.quantities import read_design_frequency
from .answer import Reply
from .form import Form

_PLOT_FLOOR = 1e-5  # −100 dB
_NAMES = {"er": "εr", "thickness": "Thickness", "diameter": "Diameter"}
_MODELS = {"full-wave": "", "static": ", by the static solution", "Method 2": ", by Method 2"}


def choke(form: Form) -> Steps[Reply]:
    """The length to cut and the response."""
    line, frequency = form.design()
    result = yield from choke_steps(
        line, read_design_frequency(frequency), form.value("through_z0")
    )
    unit, size = frequency_unit(frequency)
    plot = {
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


def _both_units(metres: float, first: str) -> str:
    main, other = (
        f"{significant(metres / LENGTH_UNITS[unit])} {unit}"
        for unit in sorted(LENGTH_UNITS, key=lambda unit: unit != first)
    )
    return f"{main} ({other})"


def _choke_cells(result: Choke, unit: str) -> dict[str, str]:
    cells = {
        "choke.length": _both_units(result.length, unit),
        "choke.frequency": frequency_text(result.analysis.frequency, 9),
        "choke.three_quarter_length": _both_units(result.three_quarter_length, unit),
        "choke.insertion_loss": f"{significant(result.insertion_loss, 2)} dB",
        "choke.band": " to ".join(map(frequency_figure, result.band)) if result.band else "none",
        "choke.short_frequency": frequency_figure(result.short_frequency),
    }
    for name, length in result.method_lengths.items():
        cells[f"choke.{name}.length"] = f"{significant(length / LENGTH_UNITS[unit])} {unit}"
        error = percent_text(length / result.length - 1)
        cells[f"choke.{name}.error"] = "" if result.analysis.field.reason else error
    return cells


def what_if(form: Form) -> Steps[Reply]:
    """A row for each departure from the design."""
    line, frequency = form.design()
    lift, *shares = form.values("lift", *(f"{name}_tolerance" for name in _NAMES))
    tolerances = dict(zip(_NAMES, shares, strict=True))
    effects = yield from what_if_steps(line, read_design_frequency(frequency), lift, tolerances)
    return {"rows": [_effect_row(effect, frequency, form.unit) for effect in effects]}


def _effect_row(effect: Effect, frequency: float, unit: str) -> list[str]:
    if effect.variable == "gap":
        cause = f"Wire lifts {length_text(effect.step, unit)}"
    else:
        sign = "+" if effect.step > 0 else "−"
        cause = f"{_NAMES[effect.variable]} {sign}{trimmed(100 * abs(effect.step))}%"
    changes = (percent_text(change, 2) for change in (effect.z0, effect.vf, effect.centre))
    centre = frequency_figure(frequency * (1 + effect.centre), 5)
    return [cause + _MODELS[effect.model], *changes, centre]


def synthesis(form: Form) -> Steps[Reply]:
    """The exact diameter and the nearest gauges, each with the inputs that would adopt it."""
    line, frequency = form.design()
    exact = yield from diameter_steps(line, form.value("z0"), frequency)
    wires: dict[str, Line] = {"Exact": exact, **nearest_gauges(exact)}
    rows, diameters, results = [], [], []
    for name, wire in wires.items():
        yield None
        result = analyze(wire, frequency)
        rows.append([name, _both_units(wire.diameter, form.unit), f"{z0_text(result.field.z0)} Ω"])
        diameters.append(length_text(wire.diameter, form.unit, 6) if wire is exact else name)
        results.append(result)
    return {"rows": rows, "diameters": diameters, "warnings": results[0].warnings}
