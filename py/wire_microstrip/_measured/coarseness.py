"""Whether a sweep has too few points for the piece's notches, and how many it should have."""

import math

import numpy as np

from .._text.formatting import length_text
from .notches import Notch, middle
from .piece import Model
from .traces import Trace

# Steps from one sample to the next, as the piece's angle. Its notches are π apart.
_ADVISED = math.pi / 20
_SPARSE = 0.1 * math.pi  # past this, a shallow notch can go unseen
_COARSEST = 0.15 * math.pi
_ALIASED = 0.5 * math.pi  # past this, the samples can trace out a shorter piece's curve
_POINTS = 101, 201, 401, 801, 1601, 3201  # as analysers offer them


def is_coarse(trace: Trace, model: Model) -> bool:
    """Whether a notch could fall between two samples."""
    return _step(trace, model) > _COARSEST


def sweep_is_to_blame(trace: Trace, notches: list[Notch], model: Model) -> bool:
    """Whether too few points could be why these notches do not suit the piece.

    Notches that are several samples wide are no accident of the sweep, unless it is aliased.
    """
    step = _step(trace, model)
    is_resolved = middle([notch.width for notch in notches]) > middle(np.diff(trace.frequencies))
    return step > _ALIASED or (step > _SPARSE and not is_resolved)


def advice_on_points(trace: Trace, model: Model) -> str:
    """Advises enough points for the same range. It gives the length, in case that is a slip."""
    angles = model.angle(trace.frequencies)
    needed = (angles[-1] - angles[0]) / _ADVISED if len(angles) else 0
    points = next((count for count in _POINTS if count > needed), _POINTS[-1])
    piece = f"a piece of {length_text(model.build.wire_length, 'mm')}"
    return f"the sweep is too coarse for {piece}, so use more points: at least {points:,}"


def _step(trace: Trace, model: Model) -> float:
    """The median step between samples, as the piece's angle in radians."""
    steps = np.diff(model.angle(trace.frequencies))
    return middle(steps) if len(steps) else math.inf
