"""The fit of a choke that takes a bias. We cannot see its far end, or what is on its track."""

import math
from typing import NamedTuple

from .._copper.end import AdjustableEnd, End
from .._errors import InputError
from .._numerics.steps import Steps
from .._text.formatting import frequency_figure, frequency_text, listed, sentence
from .choice import Choice, above_the_low_notch, averaged_curve
from .choke_sweep import holds_a_high_notch, starts_low_enough, sweep_advice, sweep_advice_steps
from .explanation import Explanation, explanation_steps
from .far_end import size_steps
from .low_notch import LowNotch, low_notch_in, low_notch_of, notches_by_ratio
from .piece import Model
from .screening import is_zoomed_in
from .traces import Trace

_CUT_IT = (
    "cut the track at the far end and measure again, or measure a test piece, which checks only "
    "the wire"
)
_MOST_NAMED = 4  # notches
_FAR_LARGER = 3  # times the typed size
_FAR_OFF = 0.25  # of the low notch's frequency
_NEAR_THE_BAND = 0.25  # of a match's frequency


class Doubt(NamedTuple):
    """What speaks against a choke's fit, in `words`, and in `brief`. Neither has a full stop."""

    words: str
    brief: str


class NoFitError(InputError):
    """A choke's measurement that nothing fits, and the cause in `brief`."""

    brief = ""


def choke_steps(
    typed: Model, seen: Choice | float, vary: str, unit: str, frequency: float | None
) -> Steps[Explanation]:
    """Fits a choke, and doubts the fit unless it explains the whole curve, low notch and all.

    `frequency` is the design's, if it is known.
    """
    if not isinstance(seen, Choice):
        _refuse_the_match(typed, seen)
    try:
        found = yield from explanation_steps(typed, seen, vary)
    except InputError as error:
        doubt = yield from _no_fit_steps(typed, seen, vary, unit, frequency)
        if not doubt or error.field != "measured":
            raise
        refusal = NoFitError("measured", doubt.words)
        refusal.brief = doubt.brief
        raise refusal from None
    low, trace = LowNotch(), seen.trace if isinstance(seen, Choice) else None
    if trace:
        low = low_notch_in(trace, found.model)
        if low.is_amiss or not found.is_in_order:
            return _doubted(found, (yield from _misfit_steps(trace, typed, vary, unit)))
    if found.warnings:
        also = f"The cause may also be {_unseen_parts(typed)}. So {_CUT_IT}."
        return found._replace(warnings=(*found.warnings, also))
    if doubt := _left_out_near_the_band(trace, found):
        return _doubted(found, doubt)
    if low.miss is not None:
        # A short track may be what moved the low notch, and then it moved the others about as far.
        return found._replace(uncertainty=math.hypot(found.uncertainty, low.miss))
    if trace and starts_low_enough(trace, found, frequency):
        return found
    part = _far_end(typed)._part
    words = (
        f"no low notch bears out that the {part} is as typed and the bias track is cut. To check "
        f"both, give a file: {sweep_advice(found, trace, frequency)}"
    )
    return _doubted(found, Doubt(words, f"it has no low notch to check the {part} by"))


def _refuse_the_match(typed: Model, notch: float) -> None:
    """Raises `InputError` for a typed notch that is where the choke should be matched."""
    if abs(typed.angle(notch) - math.pi / 2) < _NEAR_THE_BAND * math.pi / 2:
        raise InputError(
            "measured",
            "that is near the match, where S11 dips: type the dip in S21 above it. If S21 itself "
            f"dips there, check the {_far_end(typed)._part} and the joints for an open circuit",
        )


def _doubted(found: Explanation, doubt: Doubt) -> Explanation:
    return found._replace(warnings=(sentence(doubt.words),), brief=doubt.brief)


def _no_fit_steps(
    typed: Model, seen: Choice | float, vary: str, unit: str, frequency: float | None
) -> Steps[Doubt | None]:
    """Why nothing fits, if the choke or its sweep's range is to blame; else None."""
    if not isinstance(seen, Choice):
        return None
    trace, refused = seen.trace, seen.refused
    is_wide = holds_a_high_notch(trace, typed)
    if refused:
        is_unlike = refused.blames_the_piece and (is_wide or _has_another_notch(trace, typed))
    else:
        is_unlike = low_notch_in(trace, typed).is_amiss
    if is_unlike:
        return (yield from _misfit_steps(trace, typed, vary, unit))
    has_a_high_notch = above_the_low_notch(seen.notches, typed) and not is_zoomed_in(trace, typed)
    if is_wide or has_a_high_notch:
        return None
    advice = yield from sweep_advice_steps(typed, frequency)
    if not advice:
        return None
    words = (
        f"the wire is fitted by a whole notch above the match, and this sweep has none. So {advice}"
        ". If you did, check the file's unit"
    )
    return Doubt(words, "its sweep is too narrow to check the wire or the far end")


def _has_another_notch(trace: Trace, typed: Model) -> bool:
    """Whether a trace has a notch far from the low one, which a short sweep places poorly."""
    due, seen = low_notch_of(typed), notches_by_ratio(averaged_curve(trace, typed))
    return any(abs(math.log(notch.frequency / due)) > _FAR_OFF for notch in seen)


def _left_out_near_the_band(trace: Trace | None, found: Explanation) -> Doubt | None:
    """A doubt if a sample that was taken for wild may be a real notch, where that would matter."""
    matches = [each for each in found.model.matches() if each < found.notches[-1]]
    for wild in trace.wild()[0] if trace else []:
        if any(abs(wild / match - 1) < _NEAR_THE_BAND for match in matches):
            where = f"at {frequency_text(wild, 3)}"
            words = (
                f"the sample that was left out {where} is near the band, and may be a narrow "
                f"notch from the bias track. So {_CUT_IT}"
            )
            return Doubt(words, f"it may have a notch {where}")
    return None


def _misfit_steps(trace: Trace, typed: Model, vary: str, unit: str) -> Steps[Doubt]:
    """Says how the file differs from the choke as typed, and why."""
    seen = [notch.frequency for notch in notches_by_ratio(averaged_curve(trace, typed))]
    due = [low_notch_of(typed), *typed.notches()[1:]]
    finding = (
        f"the choke as typed does not explain the whole curve: the file has {_notches_at(seen)}, "
        f"and that choke has {_notches_at(due)}."
    )
    end, size = _far_end(typed), (yield from size_steps(trace, typed, vary, unit))
    if size and isinstance(end, AdjustableEnd):
        # A wire that ends in nothing has its lowest notch just under the match.
        is_open = any(seen[0] > (1 - _NEAR_THE_BAND) * match for match in typed.matches()[:1])
        words, brief = _about_a_size(end, size, unit, is_open=is_open)
        return Doubt(f"{finding} {words}", brief)
    also = ", and try finding the gap instead" if vary == "er" else ""
    words = (
        f"{finding} The likely causes are {_unseen_parts(typed)}. Check the {end._part} and the "
        f"joints. Then {_CUT_IT}. Check too that it is the right file and the right spacing{also}"
    )
    return Doubt(words, "its notches are elsewhere")


def _about_a_size(end: AdjustableEnd, size: float, unit: str, *, is_open: bool) -> Doubt:
    """Names the `size` that fits the file, after any likelier cause that looks the same."""
    about = end._about(size, unit)
    fits = f"file fits {about}: type that, if the board may have it"
    if size > _FAR_LARGER * end._bench_size:
        words = f"A bypass on the bias track does just that, so {_CUT_IT}. If it is cut, the {fits}"
        return Doubt(words, f"it fits a bypass on the bias track, or {about}")
    track = f"Whatever is on the bias track could also be the cause, so if in doubt, {_CUT_IT}"
    if is_open:
        lead = f"A missing {end._part} or an open joint does just that, so check those."
        brief = f"it fits a missing {end._part}, an open joint, or {about}"
        return Doubt(f"{lead} If they are sound, the {fits}. {track}", brief)
    return Doubt(f"The {fits}. {track}", f"it fits {about}")


def _unseen_parts(model: Model) -> str:
    end = _far_end(model)
    wrong = "missing or not as typed" if end._as_sold() else "not as typed"
    return f"whatever is on the bias track, a {end._part} that is {wrong}, or an open joint"


def _far_end(model: Model) -> End:
    assert model.build.end
    return model.build.end


def _notches_at(frequencies: list[float]) -> str:
    """A phrase such as "notches at 360 MHz and 2.40 GHz"."""
    if len(frequencies) > _MOST_NAMED:
        return f"{len(frequencies)} notches"
    figures = listed([frequency_figure(each, 3) for each in frequencies])
    return f"{'a notch' if len(frequencies) == 1 else 'notches'} at {figures}"
