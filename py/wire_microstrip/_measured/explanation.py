"""The line that puts a piece's notches where they were measured, and what speaks against it."""

import math
from dataclasses import replace
from typing import NamedTuple

from .._errors import InputError
from .._numerics.steps import Steps
from .._text.formatting import sentence
from .choice import ONLY_THE_LOW_NOTCH, Choice, above_the_low_notch, expected_notches, swept_range
from .coarseness import advice_on_points, is_coarse
from .fit_warnings import (
    Suspect,
    laminate_warnings,
    numbering_warnings,
    one_notch_warnings,
    suspect_for,
    unexplained_warning,
)
from .notches import Notch
from .order import readings
from .piece import Model
from .search import Target
from .uncertainty import angle_uncertainty, ripple_steps

LENGTH_ERROR = 0.2e-3  # a careful rule, between two solder joints
_TYPED_ERROR = 1e-3
_NO_GAP = 0.25  # of the uncertainty: a gap that moves the wave by less is taken for none
_SLIGHT = 0.01  # but never one that moves it by more, however wide the uncertainty


class Explanation(NamedTuple):
    """The piece's `model` on the line that comes nearest to the `notches`, and whether it `is_met`.

    It `is_in_order` unless a notch is missing or out of place on a sweep that has enough points.
    `brief` is the cause of its `warnings` in a clause, if one stands out. `Fit` has the rest.
    """

    model: Model
    is_met: bool
    is_in_order: bool
    notches: list[float]
    vf: float
    uncertainty: float
    warnings: tuple[str, ...]
    brief: str = ""


def explanation_steps(model: Model, seen: Choice | float, vary: str) -> Steps[Explanation]:
    """Changes the gap or the εr of `model` to suit the notches, yielding between solves.

    Raises InputError if there is no notch to use, or if no wire could have them there.
    """
    designed, notches = model.line, _notches_to_fit(model, seen)
    swept = swept_range(seen.trace, model) if isinstance(seen, Choice) else None
    f = [notch.frequency for notch in notches]
    best, *rivals = readings(model, notches, swept)
    suspect = suspect_for(seen, notches, best, model)
    has_few_points = isinstance(seen, Choice) and is_coarse(seen.trace, model)
    more_points = advice_on_points(seen.trace, model) if isinstance(seen, Choice) else ""
    yield None
    target = Target(model, best, f)
    line, _ = yield from target.met(model, vary)
    # Again, with the dispersion of the line that was found.
    model = yield from Model.solve(line, model.build, model.grid[-1])
    line, left = yield from target.met(model, vary)
    model = model.with_line(line, model.grid)

    sensitivity = target.sensitivity(model, vary)
    of_length = LENGTH_ERROR / model.build.wire_length
    uncertainty = angle_uncertainty(best, of_length, is_coarse=has_few_points) / sensitivity
    vf = model.with_line(line, [f[-1]]).fields[0].vf * (1 + left)
    if vf > 1 + uncertainty:
        if suspect is Suspect.SWEEP:
            raise InputError("measured", f"the notches cannot be counted: {more_points}")
        cause = "only a wave faster than light would have its notches there"
        raise InputError("measured", f"{cause}; check the length and its unit")
    is_met = abs(left) <= uncertainty
    if is_met and isinstance(seen, Choice):
        of_ripple = yield from ripple_steps(seen, best, model)
        uncertainty = math.hypot(uncertainty, of_ripple / sensitivity)
    if vary == "gap" and line.gap:
        pressed = replace(line, gap=0)
        worth = abs(target.miss(model, pressed)) / sensitivity
        if worth < min(_NO_GAP * uncertainty, _SLIGHT):
            model, uncertainty = model.with_line(pressed, model.grid), uncertainty + worth
    warnings = (
        *numbering_warnings(best, rivals, suspect),
        *one_notch_warnings(seen),
        *([] if is_met else [unexplained_warning(left, vf, vary, suspect)]),
        *laminate_warnings(designed.er, line.er, suspect),
    )
    if warnings and suspect is Suspect.SWEEP:
        warnings = (f"{warnings[0]} {sentence(more_points)}", *warnings[1:])
    is_in_order = not best.faults or suspect is Suspect.SWEEP
    return Explanation(model, is_met, is_in_order, f, min(vf, 1), uncertainty, warnings)


def _notches_to_fit(model: Model, seen: Choice | float) -> list[Notch]:
    """The chosen trace's notches, or the typed one. Raises InputError if none can be used."""
    if isinstance(seen, Choice):
        if seen.refused:
            raise InputError("measured", seen.refused.cause)
        return seen.notches
    expected_notches(model)
    if notches := above_the_low_notch([Notch(seen, _TYPED_ERROR * seen)], model):
        return notches
    raise InputError("measured", ONLY_THE_LOW_NOTCH.cause)
