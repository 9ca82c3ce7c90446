"""The size of chip or stub that would explain a choke's curve, where the typed one does not."""

import contextlib
import math

from .._copper.end import AdjustableEnd
from .._errors import InputError
from .._numerics.roots import root
from .._numerics.steps import Steps
from .._text.limits import QUANTITIES
from .choice import averaged_curve, judged_steps
from .explanation import Explanation, explanation_steps
from .low_notch import low_notch_in, notches_by_ratio
from .piece import Model
from .traces import Trace

_ROUNDS = 2
_MOST_ER = 0.05  # a larger change of εr, with another size, can mimic a mere gap
_STRIDE = 1.3  # times the size: too short to pass over the low notch and the next


def size_steps(trace: Trace, typed: Model, vary: str, unit: str) -> Steps[float | None]:
    """Finds a round size of the far end with which the fit has no doubt left; or None.

    The size is set by the lowest notch and the line by the others, in turn.
    """
    end, notches = typed.build.end, notches_by_ratio(averaged_curve(trace, typed))
    if not isinstance(end, AdjustableEnd) or len(notches) < 2:
        return None
    model = typed
    for _ in range(_ROUNDS):
        size = _size_for(end, model, notches[0].frequency)
        if not size:
            return None
        found = yield from _explanation_steps(trace, model.ending_in(end._changed_to(size)), vary)
        if not found:
            return None
        model = found.model
    assert size
    size = end._round_size(size, unit)
    # Just as it will be fitted once the user has typed it.
    found = yield from _explanation_steps(trace, typed.ending_in(end._changed_to(size)), vary)
    if not found or found.warnings or abs(found.model.line.er / typed.line.er - 1) > _MOST_ER:
        return None
    return size if low_notch_in(trace, found.model).miss is not None else None


def _explanation_steps(trace: Trace, model: Model, vary: str) -> Steps[Explanation | None]:
    """Judges the trace afresh for this model, and fits it. Returns None if it is refused."""
    with contextlib.suppress(InputError):
        chosen = yield from judged_steps(trace._replace(kept=trace.kept | True), model)
        return (yield from explanation_steps(model, chosen, vary))
    return None


def _size_for(end: AdjustableEnd, model: Model, frequency: float) -> float | None:
    """The least size that can be built and puts the low notch at `frequency`; or None."""
    wave, board = model.wave(frequency), model.circuit.board

    def past_it(log_size: float) -> float:
        circuit = model.circuit.ending_in(end._changed_to(math.exp(log_size)))
        return circuit.branch(wave, model.build.wire_length).voltage.imag

    limits, step = QUANTITIES[end._adjusted.kind], math.log(_STRIDE)
    below = None
    for count in range(int(math.log(limits.high / limits.low) / step)):
        log_size = math.log(limits.low) + count * step
        if not end._changed_to(math.exp(log_size))._can_be_built(board):
            continue
        if past_it(log_size) > 0:
            return None if below is None else math.exp(root(past_it, below, log_size, 1e-6))
        below = log_size
    return None
