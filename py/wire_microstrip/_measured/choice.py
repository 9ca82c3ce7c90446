"""Which trace holds the piece, which of its samples to leave out, and which notches to fit."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .._errors import InputError
from .._numerics.steps import Steps
from .measurement import Measurement
from .notches import Curve, Notch, find_notches, least_turn
from .order import readings
from .piece import MOST_NOTCHES, Model
from .screening import OF_LENGTH, Refusal, evenly_spaced, refusal, width_ratio
from .traces import Trace, traces_of
from .wild import lone_samples, wild_samples

ONLY_THE_LOW_NOTCH = Refusal(
    "the low notch says too little about the wire: measure the first notch above the match, or a "
    "longer piece",
    OF_LENGTH,
    blames_the_piece=True,
)
_MOST_TRIALS = 40
_MOST_ROUNDS = 3
_CLEAR = 1.3  # times as deep as a notch that is only just found
_BENEFIT = 0.2  # of the doubt, to the name in the file, as a `misshape`


class Choice(NamedTuple):
    """A `trace` and the `notches` to fit in it, or the cause for which it is `refused`.

    `flaws` counts what speaks against the notches, and `misshape` is the logarithm of how far off
    their width is. A trace is `second_best` if the file calls it something else, or if a stronger
    one was refused.
    """

    trace: Trace
    notches: list[Notch]
    refused: Refusal | None
    flaws: int = 0
    misshape: float = 0
    second_best: bool = False

    def rank(self) -> tuple[bool, int, int, float]:
        """A key that sorts the best choice first: not refused, then by flaws, then by shape.

        Among refusals, the most telling comes first.
        """
        telling = self.refused.telling if self.refused else 0
        return bool(self.refused), -telling, self.flaws, self.misshape

    def is_sound(self) -> bool:
        """Whether the trace is accepted, and one line explains all its notches."""
        return not self.refused and not self.flaws


def choice_steps(measured: Measurement, model: Model) -> Steps[Choice]:
    """Chooses the first trace that could be the piece's, or the one that best says why not."""
    expected_notches(model)
    refused: list[Choice] = []
    for ways in traces_of(measured, model.through_z0, model.grid[-1]):
        choices: list[Choice] = []
        for trace in ways:
            choices.append((yield from judged_steps(trace, model)))
        best = _best_way(choices, model)
        if not best.refused:
            passed_over = any(each.refused and each.refused.telling for each in refused)
            return best._replace(second_best=passed_over or best.trace.name != best.trace.saved_as)
        refused.append(best)
    return min(refused, key=Choice.rank)


def expected_notches(model: Model) -> int:
    """How many notches the designed piece has. Raises InputError if there are too many."""
    if (count := len(model.notches())) > MOST_NOTCHES:
        cause = f"the piece would have over {MOST_NOTCHES} notches; check its unit"
        raise InputError("length", cause)
    return count


def above_the_low_notch(notches: list[Notch], model: Model) -> list[Notch]:
    """The notches, less the low one that an end which blocks DC makes.

    Such an end resonates with the wire's inductance, which a gap barely changes.
    """
    if not model.blocks_dc:
        return notches
    return [each for each in notches if model.angle(each.frequency) > 1.5]


def swept_range(trace: Trace, model: Model) -> tuple[float, float]:
    """The lowest and highest frequencies between which any notch should have been seen."""
    top = _last_clear_notch(model, trace.ports, is_s21=trace.is_s21)
    return float(trace.frequencies[0]), top


def averaged_curve(trace: Trace, model: Model) -> Curve:
    """A trace averaged down to as few points as keep the shape of the piece's notches."""
    return Curve.of(trace, max(300, 40 * expected_notches(model)))


@lru_cache(maxsize=2)  # one trace may be judged many times over
def _last_clear_notch(model: Model, ports: float, *, is_s21: bool) -> float:
    """The frequency above which a long piece's loss may leave a notch too shallow to be found."""
    for below, notch in pairwise(model.notches()):
        if not stands_clear(model, notch, (below + notch) / 2, ports, is_s21=is_s21):
            return below
    return model.grid[-1]


def stands_clear(model: Model, notch: float, beside: float, ports: float, *, is_s21: bool) -> bool:
    """Whether the model's curve moves so far from `beside` to a `notch` that it must be found."""
    low, high = sorted(model.magnitude(f, ports, s21=is_s21) for f in (notch, beside))
    return high - low >= _CLEAR * least_turn(high, 1)


def _best_way(choices: list[Choice], model: Model) -> Choice:
    """The best of the ways to read one trace. The file's name for it wins unless clearly worse."""
    named = min((c for c in choices if c.trace.name == c.trace.saved_as), key=Choice.rank)
    others = (c for c in choices if c.trace.name != c.trace.saved_as)
    if not (other := min(others, key=Choice.rank, default=None)):
        return named
    if other.is_sound():
        is_better = not named.is_sound() or other.misshape + _BENEFIT < named.misshape
        return other if is_better else named
    # A row of notches like the piece's, for another length, still shows which trace this is.
    return (
        other
        if _is_a_row_of_notches(other, model) and not _is_a_row_of_notches(named, model)
        else named
    )


def _is_a_row_of_notches(choice: Choice, model: Model) -> bool:
    """Whether a trace has several evenly spaced notches, as a piece of some length would."""
    is_alike = not choice.refused or choice.refused.telling == OF_LENGTH
    return is_alike and len(choice.notches) > 1 and evenly_spaced(choice.notches, model)


def judged_steps(trace: Trace, model: Model) -> Steps[Choice]:
    """Judges a trace with its wild samples left out.

    On a coarse sweep, one can look just like a notch. Then only its place gives it away: it is left
    out if that puts all the other notches in order.
    """
    first = best = _judged(trace.without(wild_samples(trace, model)), model)
    yield None
    for _ in range(_MOST_ROUNDS):
        if best.is_sound() or not _may_be_mended(best, model):
            break
        trials = []
        for place in lone_samples(best.trace, model)[:_MOST_TRIALS]:
            trials.append(_judged(best.trace.without([place]), model))
            yield None
        fewer = (each for each in trials if len(each.notches) < len(best.notches))
        # Of equals the first is taken, which stands clearest of its neighbours.
        better = min(fewer, key=lambda each: each.rank()[:3], default=best)
        if better.refused or better.rank()[:3] >= best.rank()[:3]:
            break
        best = better
    return best if best.is_sound() and len(best.notches) > 1 else first


def _may_be_mended(choice: Choice, model: Model) -> bool:
    """Whether leaving out a sample might help: not if the trace is weak, flat or all notches."""
    is_blank = choice.refused and not choice.refused.telling
    return not is_blank and len(choice.notches) <= 2 * expected_notches(model) + 4


def _judged(trace: Trace, model: Model) -> Choice:
    """Finds a trace's notches, and scores how well they suit the piece."""
    curve = averaged_curve(trace, model)
    notches = find_notches(curve)
    if refused := refusal(trace, curve, notches, model):
        return Choice(trace, notches, refused)
    if not (notches := above_the_low_notch(notches, model)):
        return Choice(trace, [], ONLY_THE_LOW_NOTCH)
    best = readings(model, notches, swept_range(trace, model))[0]
    misshape = abs(math.log(width_ratio(trace, notches, model)))
    return Choice(trace, notches, None, best.faults + best.is_far_off, misshape)
