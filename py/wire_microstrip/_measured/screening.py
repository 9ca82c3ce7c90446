"""Which of a measurement's notches to fit, if it can be of the piece at all."""

import numpy as np

from .._errors import InputError
from .._text.formatting import frequency_text
from .measurement import Measurement
from .notches import Curve, Notch, find_notches
from .order import slopes
from .piece import Model

_WEAKEST = 10 ** (-20 / 20), 10 ** (-14 / 20)  # |S21| beside a notch, and |S11| on one
_WIDTHS = 0.3, 2.5  # of a notch, over the model's


def notches_in(measured: Measurement, model: Model, expected: int) -> list[Notch]:
    """Refuses a curve with none, or whose notches no such piece could have."""
    curve = Curve.of(measured, max(300, 40 * expected), model.grid[-1])
    notches, sign = find_notches(curve), "dip in S21" if curve.is_s21 else "peak in S11"
    if not notches:
        first = model.notches()[:1]
        due = (
            f"the first is due at {frequency_text(first[0], 3)}" if first else "none is due so low"
        )
        raise InputError("measured", f"no notch was found: there is no clear {sign}, and {due}")
    f = np.array([notch.frequency for notch in notches])
    z0 = np.interp(f, model.grid, [field.z0 for field in model.fields])
    widths = [notch.width for notch in notches] * slopes(model, f) * 2 * z0 / model.through_z0
    cause, advice = "", "check the length, and that it is the right file"
    if _median([notch.level for notch in notches]) < _WEAKEST[not curve.is_s21]:
        cause = "the signal is far too weak"
        advice = "check the connections; with attenuators in the path, normalise to a through"
    elif len(notches) > 2 * expected + 4:
        cause = f"there are {len(notches)} notches, where {expected} are due"
    elif not _WIDTHS[0] < (ratio := _median(widths.tolist())) < _WIDTHS[1]:
        cause = f"each {sign} is far too {'wide' if ratio > 1 else 'narrow'}"
    if cause:
        raise InputError("measured", f"this does not look like the piece: {cause}; {advice}")
    return notches


def above_the_low_notch(notches: list[Notch], model: Model) -> list[Notch]:
    """An end that blocks DC resonates with the wire's inductance, which a gap barely changes."""
    if model.circuit.load(0).current:
        return notches
    total = np.add(*model.turns())
    if useful := [each for each in notches if np.interp(each.frequency, model.grid, total) > 1.5]:
        return useful
    advice = "measure the first notch above the match, or a longer piece"
    raise InputError("measured", f"the low notch says too little about the wire: {advice}")


def _median(values: list[float]) -> float:
    """The lower of two middle values: higher notches are the wider, as the wire radiates."""
    return sorted(values)[(len(values) - 1) // 2]
