"""The measured curve, and the predicted one before and after the fit."""

from typing import TypedDict

from .._measured.notches import Curve
from .._measured.piece import Model
from .._measured.traces import Trace
from .._numerics.steps import Steps, in_steps
from .._text.formatting import frequency_unit
from .choke import decibels

_POINTS = 400


class MeasuredPlot(TypedDict):
    """The curves of the trace `name`, in decibels at each frequency `x`, which is in `unit`.

    `before` and `after` are predicted, without and with the fit. A typed notch has no `measured`
    curve, and is marked at `notch`. `wild` has [x, dB] for each sample left out.
    """

    name: str
    unit: str
    x: list[float]
    notch: float | None
    measured: list[float] | None
    wild: list[list[float]]
    before: list[float]
    after: list[float] | None


def measured_plot(
    seen: Trace | float, before: Model, after: Model | None
) -> Steps[MeasuredPlot | None]:
    """Works out the plot of a trace or a typed notch, beside the two models' predictions.

    A typed notch is plotted as far up as the piece is modelled. Returns None if there are fewer
    than two frequencies to draw.
    """
    top = before.grid[-1]
    unit, size = frequency_unit(top)
    if isinstance(seen, Trace):
        curve = Curve.of(seen, _POINTS)
        name, is_s21, ports = seen.name, seen.is_s21, seen.ports
        frequencies = curve.frequencies.tolist()
        wild = [[f / size, decibels(value)] for f, value in zip(*seen.wild(), strict=True)]
        measured = list(map(decibels, curve.magnitudes.tolist()))
    else:
        name, is_s21, ports = "S21", True, before.through_z0
        measured, wild = None, []
        frequencies = sorted({seen, *(top * (i + 1) / _POINTS for i in range(_POINTS))})
    if len(frequencies) < 2:
        return None

    def predicted(model: Model) -> Steps[list[float]]:
        sizes = (model.magnitude(frequency, ports, s21=is_s21) for frequency in frequencies)
        return in_steps(map(decibels, sizes), 50)

    return {
        "name": name,
        "unit": unit,
        "x": [each / size for each in frequencies],
        "notch": None if isinstance(seen, Trace) else seen / size,
        "measured": measured,
        "wild": wild,
        "before": (yield from predicted(before)),
        "after": (yield from predicted(after)) if after else None,
    }
