"""Whether a trace can be of the piece at all, and if not, the likeliest cause."""

import math
from typing import NamedTuple

import numpy as np

from .._text.formatting import frequency_text
from .coarseness import advice_on_points, is_coarse, sweep_is_to_blame
from .notches import Curve, Notch, middle
from .order import slopes
from .piece import Model
from .traces import Trace

# How telling a refusal is, if the trace has notches: of another shape, or for another length.
OF_SHAPE, OF_LENGTH = 1, 2
_WEAKEST = 10 ** (-20 / 20), 10 ** (-14 / 20)  # |S21| beside a notch, and |S11| on one
_WIDTHS = 0.3, 2.5  # of a notch, over the model's
_WIDEST_IF_LOSSY = 1.5  # likewise, once the model allows for loss
_FLAT = 0.7  # a curve's lowest over its highest
_NARROWEST = 0.5 * math.pi  # a sweep, as the piece's angle: half way from one notch to the next
_NEAR_A_NOTCH = 0.6 * math.pi  # the first is at π on the piece as designed
_UNLIKE = "this does not look like the piece"
_CONNECTIONS = "check the connections, and normalise to a through if you use attenuators"


class Refusal(NamedTuple):
    """The `cause` for which a trace is refused. Of several, the most `telling` is reported.

    It `blames_the_piece` if the trace is sound, and its notches are not those of the piece.
    """

    cause: str
    telling: int = 0
    blames_the_piece: bool = False


def refusal(trace: Trace, curve: Curve, notches: list[Notch], model: Model) -> Refusal | None:
    """Why a curve cannot be of the piece, or None if it can."""
    if not notches:
        cause = _why_no_notch(trace, curve, model)
        return Refusal(f"no notch was found: there is no clear {_notch_wording(trace)}, {cause}")
    if middle([notch.level for notch in notches]) < _WEAKEST[not trace.is_s21]:
        if is_zoomed_in(trace, model):
            return Refusal(_widening_advice(trace))
        return Refusal(f"{_UNLIKE}: the signal in {trace.name} is far too weak; {_CONNECTIONS}")
    ratio, expected = width_ratio(trace, notches, model), len(model.notches())
    if len(notches) > 2 * expected + 4:
        due = "1 is due" if expected == 1 else f"{expected} are due"
        cause = f"there are {len(notches)} notches, where {due}"
    elif not _WIDTHS[0] < ratio < _widest(trace, notches, model):
        cause = f"each {_notch_wording(trace)} is far too {'wide' if ratio > 1 else 'narrow'}"
    else:
        return None
    length_would_do = _another_length_would_do(notches, ratio, curve, model)
    # A close sweep cuts off a notch's shoulders, so one notch's width says nothing of the length.
    if is_zoomed_in(trace, model) and (len(notches) == 1 or not length_would_do):
        return Refusal(_widening_advice(trace), OF_SHAPE)
    needs_points = sweep_is_to_blame(trace, notches, model)
    if length_would_do and not needs_points:
        # No slip in a length makes it a hundred times too short, and still a piece.
        slip = "the length and its unit" if ratio > 0.01 else "the file's unit of frequency"
        return Refusal(
            f"{_UNLIKE}: {cause}; check {slip}", OF_LENGTH, blames_the_piece=ratio > 0.01
        )
    if needs_points or is_coarse(trace, model):
        return Refusal(f"{_UNLIKE}: {cause}; {advice_on_points(trace, model)}", OF_SHAPE)
    advice = "check that it is the right file, and that both ports are matched"
    return Refusal(f"{_UNLIKE}: {cause}; {advice}", OF_SHAPE, blames_the_piece=True)


def _widest(trace: Trace, notches: list[Notch], model: Model) -> float:
    """The highest `width_ratio` of the piece. Loss widens a peak of S11 as much as it lowers it."""
    due = model.notches()
    if trace.is_s21 or not due:
        return _WIDTHS[1]
    typical = middle([notch.frequency for notch in notches])
    nearest = min(due, key=lambda frequency: abs(frequency - typical))
    return max(_WIDTHS[1], _WIDEST_IF_LOSSY / model.magnitude(nearest, trace.ports, s21=False))


def width_ratio(trace: Trace, notches: list[Notch], model: Model) -> float:
    """The notches' measured width over the model's, as a median.

    The median is used because higher notches are wider, as the wire radiates.
    """
    f = np.array([notch.frequency for notch in notches])
    widths = [notch.width for notch in notches] * slopes(model, f) * 2 * model.z0(f)
    return middle(widths) / trace.ports


def evenly_spaced(notches: list[Notch], model: Model) -> bool:
    """Whether the notches are evenly spaced, as on a piece of any length.

    Two notches count as even if a whole number of their spacings leads up to the first.
    """
    f = np.array([notch.frequency for notch in notches])
    angles = model.angle(f)
    if len(f) < 2 or (gap := middle(np.diff(angles))) <= 0:
        return len(f) < 2
    if len(f) == 2:
        return bool(abs(math.remainder(angles[0], gap)) < 0.25 * gap)
    errors = slopes(model, f) * [notch.error for notch in notches]
    return bool((np.abs(np.diff(angles) - gap) < 0.03 * gap + errors[1:] + errors[:-1]).all())


def _another_length_would_do(
    notches: list[Notch], ratio: float, curve: Curve, model: Model
) -> bool:
    """Whether a piece of another length would have both these widths and this spacing.

    `ratio` is the notches' width over the model's.
    """
    angles = model.angle([notch.frequency for notch in notches])
    first, last = model.angle(curve.frequencies[[0, -1]])
    if len(notches) > 1:
        least = most = middle(np.diff(angles))
    else:
        least, most = max(angles[0] - first, last - angles[0]), angles[0]
    fits = _WIDTHS[0] * least < ratio * math.pi < _WIDTHS[1] * most and least < 1.3 * most
    return bool(fits) and evenly_spaced(notches, model)


def _why_no_notch(trace: Trace, curve: Curve, model: Model) -> str:
    """The likeliest cause of a curve with no notch, as the end of a sentence."""
    size, (low, high) = curve.magnitudes, (trace.frequencies[:1], trace.frequencies[-1:])
    every = model.notches()
    due = [each for each in every if (low <= each).any() and (each <= high).any()]
    if len(size) > 2 and (trace.magnitudes == trace.magnitudes[0]).all():
        return "since it never changes; check that the sweep ran before the file was saved"
    if len(size) and middle(size) > 3:
        return "and it is far above 0 dB; check the format that the file's header gives"
    if is_zoomed_in(trace, model) and model.angle(high)[0] > _NEAR_A_NOTCH:
        return f"and {_widening_advice(trace)}"
    if len(size) and trace.is_s21 and size.max() < _WEAKEST[0]:
        return f"and the signal is far too weak; {_CONNECTIONS}"
    if not due:
        where = f": the first is due at {frequency_text(every[0], 3)}" if every else ""
        return f"and none is due within the sweep{where}; check its range, and the file's unit"
    when = f"though one is due at {frequency_text(due[0], 3)}"
    if is_coarse(trace, model):
        return f"{when}; {advice_on_points(trace, model)}"
    if not trace.is_s21 and size.min() > _FLAT * size.max() > _WEAKEST[1]:
        return f"{when}; nearly all is reflected, so check that the far port has its load"
    if size.min() > _FLAT * size.max() or size.max() < _WEAKEST[not trace.is_s21]:
        return f"{when}; check that the wire is soldered to the line, and that it is the right file"
    if _rises_from_dc(curve):
        return f"{when}; the piece may be shorter than typed, so check the length and its unit"
    return f"{when}; check that it is the right file"


def _rises_from_dc(curve: Curve) -> bool:
    """Whether the curve passes ever more signal, as a shorted wire does below its first notch."""
    size = curve.magnitudes
    passed = size if curve.is_s21 else size.max() - size
    return bool(passed[0] < _FLAT * passed[len(size) // 2])


def is_zoomed_in(trace: Trace, model: Model) -> bool:
    """Whether the sweep is too narrow to be sure of holding a notch and both its shoulders."""
    if len(trace.frequencies) < 2:
        return False
    low, high = trace.frequencies[[0, -1]]
    # A sweep of an octave or more is narrow only beside a length that was typed too short.
    return bool(high < 2 * low and model.angle(high) - model.angle(low) < _NARROWEST)


def _widening_advice(trace: Trace) -> str:
    """Advises a range that holds the whole of any notch in this sweep."""
    low = frequency_text(0.6 * trace.frequencies[0], 2)
    high = frequency_text(1.4 * trace.frequencies[-1], 2)
    return f"the range is too narrow for a whole notch; widen the sweep to run from {low} to {high}"


def _notch_wording(trace: Trace) -> str:
    """What a notch is called in this trace: "dip in S21" or "peak in S11"."""
    return f"{'dip' if trace.is_s21 else 'peak'} in {trace.name}"
