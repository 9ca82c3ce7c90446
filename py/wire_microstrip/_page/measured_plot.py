"""The measured curve, and the predicted one before and after the fit."""

from typing import TypedDict

from .._measured.measurement import Measurement
from .._measured.notches import Curve
from .._measured.piece import Model
from .._numerics.steps import Steps
from .._text.formatting import frequency_unit
from .choke import decibels

_POINTS = 400


class MeasuredPlot(TypedDict):
    """`name`, S21 or S11, in decibels at each of `x`, which is in `unit`. A typed notch has no
    `measured` curve, and is marked at `notch`.
    """

    name: str
    unit: str
    x: list[float]
    notch: float | None
    measured: list[float] | None
    before: list[float]
    after: list[float] | None


def measured_plot(
    seen: Measurement | float, before: Model, after: Model | None
) -> Steps[MeasuredPlot | None]:
    """As far up as the piece is modelled. None if the measurement has nothing there to draw."""
    top, measured, is_s21 = before.grid[-1], None, True
    unit, size = frequency_unit(top)
    if isinstance(seen, Measurement):
        curve = Curve.of(seen, _POINTS, top)
        frequencies, is_s21 = curve.frequencies.tolist(), curve.is_s21
        measured = list(map(decibels, curve.magnitudes.tolist()))
    else:
        frequencies = sorted({seen, *(top * (i + 1) / _POINTS for i in range(_POINTS))})
    if len(frequencies) < 2:
        return None

    def predicted(model: Model) -> Steps[list[float]]:
        values = []
        for count, frequency in enumerate(frequencies, 1):
            values.append(decibels(model.magnitude(frequency, s21=is_s21)))
            if count % 50 == 0:
                yield None
        return values

    return {
        "name": "S21" if is_s21 else "S11",
        "unit": unit,
        "x": [each / size for each in frequencies],
        "notch": None if isinstance(seen, Measurement) else seen / size,
        "measured": measured,
        "before": (yield from predicted(before)),
        "after": (yield from predicted(after)) if after else None,
    }
