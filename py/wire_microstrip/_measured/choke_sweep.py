"""The sweep that a choke with a stub or a chip needs: its low notch, and one above the match."""

from .._constants import C0
from .._numerics.steps import Steps
from .._text.formatting import frequency_text
from .explanation import Explanation
from .low_notch import low_notch_of
from .piece import Model, highest_notch
from .screening import is_zoomed_in
from .traces import Trace

_POINTS = 101, 201, 401  # more would be averaged down
_STEPS_TO_THE_LOW_NOTCH = 5
# How far a sweep runs past a notch: one that was measured, and one that a gap may yet move up.
_PAST_A_KNOWN_NOTCH, _PAST_A_DUE_NOTCH = 1.15, 1.4
_FOR_A_LARGE_CHIP = 0.1  # of the design frequency
_LEEWAY = 1.2  # on that start, since it is rounded, and a match stands in for an unknown frequency
_SHOULDER = 1.1  # how far a sweep must run to each side of a notch


def holds_a_high_notch(trace: Trace, typed: Model) -> bool:
    """Whether a sweep takes in one of the typed choke's notches above the match, and its sides."""
    f = trace.frequencies
    due = typed.notches()[1:] if len(f) and not is_zoomed_in(trace, typed) else []
    return any(_SHOULDER * f[0] < notch < f[-1] / _SHOULDER for notch in due)


def starts_low_enough(trace: Trace, found: Explanation, frequency: float | None) -> bool:
    """Whether a sweep will do without a low notch, since the chip is too large to show one."""
    if _points_for(found.model, found.notches[0]):
        return False
    return bool(trace.frequencies[0] <= _LEEWAY * _start_without_it(found.model, frequency))


def sweep_advice(found: Explanation, trace: Trace | None, frequency: float | None) -> str:
    """Names the sweep that checks a fit. It goes no higher than the analyser has gone."""
    top = max(_PAST_A_KNOWN_NOTCH * found.notches[0], frequency or 0)
    top = min(top, float(trace.frequencies[-1])) if trace else top
    return _advice(found.model, found.notches[0], top, frequency)


def sweep_advice_steps(typed: Model, frequency: float | None) -> Steps[str]:
    """Names the sweep for a choke of which no notch is known; "" if none would have one."""
    a_whole_wave = C0 * typed.static.vf / typed.build.wire_length
    model = yield from Model.solve(
        typed.line, typed.build, min(a_whole_wave, highest_notch(typed.line))
    )
    for notch in model.notches()[1:2]:
        return _advice(model, notch, max(_PAST_A_DUE_NOTCH * notch, frequency or 0), frequency)
    return ""


def _advice(model: Model, notch: float, top: float, frequency: float | None) -> str:
    points = _points_for(model, notch)
    start = low_notch_of(model) / 4 if points else _start_without_it(model, frequency)
    return (
        f"sweep from {frequency_text(start, 1 if points else 2)} to {frequency_text(top, 2)}, "
        f"in {points or _POINTS[0]} points or more"
    )


def _points_for(model: Model, notch: float) -> int | None:
    """The points that show the low notch on a sweep past `notch`; None if it is too low."""
    needed = _STEPS_TO_THE_LOW_NOTCH * _PAST_A_DUE_NOTCH * notch / low_notch_of(model)
    return next((count for count in _POINTS if count > needed), None)


def _start_without_it(model: Model, frequency: float | None) -> float:
    """The start of a sweep for a large chip. Any chip whose low notch is lower is a good short."""
    return _FOR_A_LARGE_CHIP * (frequency or model.matches()[0])
