"""The fit of a choke that takes a bias. We cannot see its far end, or what is on its track."""

import math

import numpy as np

from .._choke.cut import MATCHED, NEARLY
from .._copper.end import AdjustableEnd
from .._copper.network import decibels_down
from .._copper.through import is_near_50_ohms
from .._errors import InputError
from .._numerics.steps import Steps
from .._text.formatting import frequency_figure, frequency_text, least_decibels, listed, sentence
from .choice import Choice, averaged_curve
from .explanation import Explanation, explanation_steps
from .far_end import size_steps
from .low_notch import LowNotch, low_notch_in, low_notch_of, notches_by_ratio
from .measurement import Measurement
from .piece import Model
from .traces import Trace

_CUT_IT = (
    "cut the track at the far end and measure again, or measure a test piece, which checks only "
    "the wire"
)
_MOST_NAMED = 4  # notches
_STEPS_TO_THE_LOW_NOTCH = 5
_POINTS = 101, 201, 401  # more would be averaged down


def choke_steps(
    typed: Model, seen: Choice | float, vary: str, unit: str
) -> Steps[tuple[Explanation, str]]:
    """Fits a choke, and doubts the fit unless it explains the whole curve.

    Also returns sentences on what is assumed, if there is no low notch to check it by; else "".
    """
    if isinstance(seen, Choice) and seen.refused and seen.refused.blames_the_piece:
        raise InputError("measured", (yield from _misfit_steps(seen.trace, typed, vary, unit)))
    found = yield from explanation_steps(typed, seen, vary)
    low = LowNotch()
    if isinstance(seen, Choice):
        low = low_notch_in(seen.trace, found.model)
        if low.is_amiss or not found.is_in_order:
            said = yield from _misfit_steps(seen.trace, typed, vary, unit)
            return found._replace(warnings=(sentence(said),)), ""
    if found.warnings:
        also = f"The cause may also be {_unseen_parts(typed)}. So {_CUT_IT}."
        return found._replace(warnings=(*found.warnings, also)), ""
    if low.miss is None:
        return found, _assumptions(found)
    # A short track may be what moved the low notch, and then it moved the others about as far.
    return found._replace(uncertainty=math.hypot(found.uncertainty, low.miss)), ""


def _misfit_steps(trace: Trace, typed: Model, vary: str, unit: str) -> Steps[str]:
    """Says how the file differs from the choke as typed, and why; with no full stop."""
    seen = [notch.frequency for notch in notches_by_ratio(averaged_curve(trace, typed))]
    due = [low_notch_of(typed), *typed.notches()[1:]]
    finding = (
        f"the choke as typed does not explain the whole curve: the file has {_notches_at(seen)}, "
        f"and that choke has {_notches_at(due)}."
    )
    size = yield from size_steps(trace, typed, vary, unit)
    if size:
        return (
            f"{finding} The file fits {_far_end(typed)._about(size, unit)}: type that, if the "
            "board may have it. Whatever is on the bias track could also be the cause, so if in "
            f"doubt, {_CUT_IT}"
        )
    also = ", and try finding the gap instead" if vary == "er" else ""
    return (
        f"{finding} The likely causes are {_unseen_parts(typed)}. So {_CUT_IT}. Check too that it "
        f"is the right file and the right spacing{also}"
    )


def _assumptions(found: Explanation) -> str:
    """Says what a fit with no low notch assumes, and which sweep would check that."""
    assumed = (
        f"The fit assumes that the {_far_end(found.model)._part} is as typed, and that the bias "
        "track is cut at the far end."
    )
    low, top = low_notch_of(found.model), 1.3 * found.notches[0]
    points = next((n for n in _POINTS if n > _STEPS_TO_THE_LOW_NOTCH * top / low), None)
    if not points:
        return f"{assumed} The low notch is too low to check that by. A test piece needs neither."
    return (
        f"{assumed} To have both checked, give a file with the low notch too: sweep from "
        f"{frequency_text(low / 4, 1)} to {frequency_text(top, 2)}, in {points} points or more."
    )


def match_warnings(measured: Measurement, fitted: Model, frequency: float) -> list[str]:
    """A warning if the file's own S11 is well short of a match that the fit has at `frequency`.

    Connectors can do that too, so this is for a fit that no low notch bears out.
    """
    swept = measured.frequencies
    is_in_range = swept[0] <= frequency <= min(swept[-1], fitted.grid[-1])
    if not (is_in_range and all(map(is_near_50_ohms, (*measured.references, fitted.through_z0)))):
        return []
    at = [frequency, *fitted.notches()[1:2]]
    here, *on_the_notch = np.interp(at, swept, np.abs(measured.s11)).tolist()
    seen = decibels_down(here)
    due = decibels_down(fitted.magnitude(frequency, fitted.through_z0, s21=False))
    # Filler does not peak at the notch, and nor does a transmission that was saved as S11.
    is_a_reflection = max(on_the_notch, default=0) > 1.5 * here
    if not is_a_reflection or due < MATCHED - NEARLY or seen > min(due, MATCHED) - NEARLY:
        return []
    figure = f"{least_decibels(seen)} of return loss at {frequency_text(frequency, 9)}"
    return [
        f"The file has only {figure}, which this fit does not explain. The cause may be "
        f"{_unseen_parts(fitted)}, or your connectors."
    ]


def _unseen_parts(model: Model) -> str:
    return f"whatever is on the bias track, or a {_far_end(model)._part} that is not as typed"


def _far_end(model: Model) -> AdjustableEnd:
    assert isinstance(model.build.end, AdjustableEnd)
    return model.build.end


def _notches_at(frequencies: list[float]) -> str:
    """A phrase such as "notches at 360 MHz and 2.40 GHz"."""
    if len(frequencies) > _MOST_NAMED:
        return f"{len(frequencies)} notches"
    figures = listed([frequency_figure(each, 3) for each in frequencies])
    return f"{'a notch' if len(frequencies) == 1 else 'notches'} at {figures}"
