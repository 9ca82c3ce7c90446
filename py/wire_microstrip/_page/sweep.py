"""The numbers behind the sweep's plot."""

import math
from typing import TypedDict

from .._analysis import Analysis
from .._errors import InputError
from .._field.layers import slab_te1
from .._line import Line, diameter_limits, headroom, lowest_lid
from .._methods import Methods
from .._numerics.steps import Steps, in_steps
from .._sweep import Sweep, sweep_steps, sweep_values
from .._text.formatting import frequency_unit, trimmed
from .._text.limits import QUANTITIES
from .._warnings import field_warnings, method_warnings
from .form import Form
from .solution import solved

_MOST_DRAWN = 1000  # about a point a pixel; the CSV has them all
ABOVE_THE_AUTOMATIC_END = "it must be below the automatic end; lower it, or type an end too"


class SweepReply(TypedDict):
    """The sweep's `curves`, each with a value at each of `x`, which is in `unit`.

    `present` is the design's own point. Its x is None in a sweep of a lid that the design lacks.
    """

    unit: str
    ends: list[str]
    x: list[float]
    curves: dict[str, list[float]]
    present: dict[str, float | None]


def run_sweep(form: Form) -> Steps[Sweep]:
    """Runs the sweep that the form asks for. A blank end takes a value that suits the design."""
    line, frequency = form.design()
    variable, log = form.texts["variable"], form.texts["scale"] == "log"
    low, high = _usual_range(line, frequency, variable)
    start, stop = form.optional("start"), form.optional("stop")
    if stop is None:
        stop = high
        # Gauges run from thin to thick, so a sweep of the diameter may go either way.
        if start is not None and start >= stop and variable != "diameter":
            raise InputError("start", ABOVE_THE_AUTOMATIC_END)
    if start is None:
        start = stop / 100 if log and not low else low
    values = sweep_values(line, variable, start, stop, form.value("points"), log=log)
    return (yield from sweep_steps(line, variable, values, frequency))


def _usual_range(line: Line, frequency: float, variable: str) -> tuple[float, float]:
    """The start and stop that a sweep of `variable` has if they are left blank."""
    thinnest, fattest = diameter_limits(line)
    d, h = line.diameter, line.thickness
    room, top = headroom(line), lowest_lid(line)
    low, high = {
        "frequency": (0.0, 2.5 * frequency or slab_te1(max(line.er, 2), h) / 2),
        "diameter": (max(d / 4, thinnest), min(4 * d, fattest)),
        "gap": (0.0, min(max(2 * line.gap, d), line.gap + room)),
        "mask": (0.0, min(max(2 * line.mask, 50e-6), line.mask + room)),
        "lid": (min(top + h, line.lid or math.inf), max(top + 10 * h, 1.5 * (line.lid or 0))),
        "thickness": (max(h / 3, d / 100, line.foil), min(3 * h, 1000 * d)),
        "er": (1, max(12, 1.5 * line.er)),
    }[variable]
    limits = QUANTITIES[variable]
    return max(low, limits.low), min(high, limits.high)


def sweep(form: Form) -> Steps[SweepReply]:
    """Answers with every curve of the sweep, and where each model is outside its range."""
    result = yield from run_sweep(form)
    line, frequency = form.design()
    present: float | None
    if result.variable == "frequency":
        present = frequency
        unit, size = frequency_unit(result.values[-1])
    else:
        present = getattr(line, result.variable)
        unit, size = ("", 1.0) if result.variable == "er" else (form.unit, form.unit_size)
    last = len(result.values) - 1
    drawn = [*range(0, last, math.ceil(last / _MOST_DRAWN)), last]
    drawn.sort(key=lambda index: result.values[index])
    rows = yield from in_steps((_point(result.results[index]) for index in drawn), 100)
    ends = (f"{trimmed(result.values[end] / size)} {unit}".strip() for end in (0, -1))
    return {
        "unit": unit,
        "ends": list(ends),
        "x": [result.values[index] / size for index in drawn],
        "curves": {name: [row[name] for row in rows] for name in rows[0]},
        "present": {
            "x": None if present is None else present / size,
            **_point(solved(line, frequency)[1]),
        },
    }


def _point(result: Analysis) -> dict[str, float]:
    """Each curve's value at one point, by name, and flags of 0 or 1 for the models' ranges."""
    figures = {
        f"{model}.{figure}": getattr(getattr(result, model), figure)
        for model in (*Methods._fields, "field")
        for figure in ("z0", "vf")
    }
    loss = result.loss
    figures |= {
        f"{part}.loss": getattr(loss, part) for part in ("conductor", "dielectric", "total")
    }
    return {name: float(f"{value:.7g}") for name, value in figures.items()} | {
        "method_1_outside": int(bool(method_warnings(result.line, result.frequency))),
        "stand_in": int(bool(result.field.reason)),
        "field_outside": int(bool(field_warnings(result.line, result.frequency, result.field))),
    }
