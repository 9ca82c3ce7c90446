"""Finds the gap, or the εr, that puts a piece's notches where they were measured."""

import math
import numbers
from dataclasses import dataclass, replace

import numpy as np

from .._choke.range import untested
from .._copper.board import Board
from .._copper.end import End, read_end
from .._copper.through import read_through
from .._copper.via import Via
from .._errors import InputError
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.quantities import read
from .choice import (
    LOW_NOTCH,
    Choice,
    above_the_low_notch,
    choice_steps,
    expected_notches,
    swept_range,
)
from .measurement import Measurement, checked
from .notches import Notch
from .order import Reading, readings
from .piece import Build, Model, highest_notch
from .screening import evenly_spaced, is_coarse
from .search import Target

LENGTH_ERROR = 0.2e-3  # a careful rule, between two solder joints
_TYPED_ERROR = 1e-3
_MOST_ER_CHANGE = 0.2
_A_VIA = Via()


@dataclass(frozen=True)
class Fit:
    """The `line` that explains the measured `notches` (Hz), with its gap or er changed.

    `vf` is the velocity factor that they imply at the highest of them. `uncertainty` is that of
    any velocity factor or length from the line, as a share. With `warnings`, do not rely on it.
    `trace` names the S-parameter that was used, and `wild` has the frequencies of its samples
    that were left out.
    """

    line: Line
    vary: str
    notches: tuple[float, ...]
    vf: float
    uncertainty: float
    warnings: tuple[str, ...]
    trace: str = ""
    wild: tuple[float, ...] = ()


def fit_measurement(
    line: Line,
    measured: object,
    length: float | str,
    *,
    end: End | None = _A_VIA,
    through_z0: float | str = 50,
    vary: str = "gap",
) -> Fit:
    """Fits "gap" or "er" to a piece of the wire, in shunt on a through line.

    `measured` is from `read_touchstone`, or a scikit-rf Network, or one notch's frequency.
    """
    if vary not in ("gap", "er"):
        raise InputError("vary", 'it must be "gap" or "er"')
    build = Build(read("length", length), read_end(end), read_through(through_z0))
    if build.end:
        build.end._check(Board(line))
        if not build.end._is_sized:
            raise InputError("end", "give its sizes or value as built; a choke's `end` has them")
        build.end._check_feed(Board(line))
    seen = (
        read_notch("measured", measured)
        if isinstance(measured, str | numbers.Real)
        else checked(measured)
    )
    model = finish(Model.solve(line, build, top_of(line, seen)))
    chosen = finish(choice_steps(seen, model)) if isinstance(seen, Measurement) else seen
    return finish(fit_steps(model, chosen, vary))[0]


def read_notch(field: str, value: object) -> float:
    """Reads a typed notch's frequency, in hertz. Raises InputError for a file's name."""
    if isinstance(value, str) and value.strip().lower().endswith(("s1p", "s2p", "csv")):
        raise InputError(
            field, "a text here is a notch's frequency; open a file with read_touchstone"
        )
    if (frequency := read(field, value, like="frequency")) < 1e3:
        raise InputError(field, "a notch's frequency is needed, of 1 kHz or more")
    return frequency


def top_of(line: Line, seen: Measurement | float) -> float:
    """The highest frequency at which the piece is to be modelled."""
    if isinstance(seen, Measurement):
        return min(max(float(seen.frequencies[-1]), 1e3), highest_notch(line))
    return 1.3 * seen


def fit_steps(model: Model, seen: Choice | float, vary: str) -> Steps[tuple[Fit, Model | None]]:
    """Fits the notches, yielding between solves.

    Returns the fit, and the piece's model on the fitted line, or None in its place if that line
    does not explain the notches.
    """
    designed, notches = model.line, _notches_to_fit(model, seen)
    swept = swept_range(seen.trace, model) if isinstance(seen, Choice) else None
    f = [notch.frequency for notch in notches]
    best, *rivals = readings(model, notches, swept)
    # A wrong length moves all the notches together.
    is_even = not best.faults or evenly_spaced(notches, model)
    yield None
    target = Target(model, best, f)
    line, _ = yield from target.met(model, vary)
    # Again, with the dispersion of the line that was found.
    model = yield from Model.solve(line, model.build, model.grid[-1])
    line, left = yield from target.met(model, vary)
    model = model.with_line(line, model.grid)

    uncertainty = _uncertainty(best, model.build.length) / target.sensitivity(model, vary)
    vf = model.with_line(line, [f[-1]]).fields[0].vf * (1 + left)
    if vf > 1 + uncertainty:
        cause = "only a wave faster than light would have its notches there"
        raise InputError("measured", f"{cause}; check the length and its unit")
    explained = abs(left) <= uncertainty
    warnings = (
        *_numbering_warnings(
            best,
            rivals,
            _advice_on_disagreement(seen, best, model, is_even=is_even),
            is_even=is_even,
        ),
        *_one_notch_warnings(seen),
        *([] if explained else [_unexplained_warning(left, vf, vary, is_even=is_even)]),
        *_laminate_warnings(designed.er, line.er, is_even=is_even),
        *_range_warnings(model, f),
    )
    fit = Fit(line, vary, tuple(f), min(vf, 1), uncertainty, warnings)
    if isinstance(seen, Choice):
        fit = replace(fit, trace=seen.trace.name, wild=tuple(seen.trace.wild()[0]))
    return fit, model if explained else None


def _notches_to_fit(model: Model, seen: Choice | float) -> list[Notch]:
    """The chosen trace's notches, or the typed one. Raises InputError if none can be used."""
    if isinstance(seen, Choice):
        if seen.refused:
            raise InputError("measured", seen.refused.cause)
        return seen.notches
    expected_notches(model)
    if notches := above_the_low_notch([Notch(seen, _TYPED_ERROR * seen)], model):
        return notches
    raise InputError("measured", LOW_NOTCH)


def _uncertainty(reading: Reading, length: float) -> float:
    """The uncertainty of the wire's electrical length, as a share.

    The errors of the length and the ends are the same at every notch, while those of the
    frequencies average out.
    """
    shares = reading.weights / np.maximum(reading.wire, 1e-9)
    of_frequency = np.sqrt(np.maximum(reading.error**2 - reading.model_error**2, 0))
    return math.hypot(LENGTH_ERROR / length, shares @ reading.model_error, *(shares * of_frequency))


def _numbering_warnings(
    best: Reading, rivals: list[Reading], advice: str, *, is_even: bool
) -> list[str]:
    """Warnings for notches that can be counted another way, disagree, or are far off."""
    found = []
    if rivals:
        other = best.slowing / rivals[0].slowing - 1
        found.append(
            "It is unclear which notch is which: counted another way, the wave is "
            f"{abs(other):.0%} {'faster' if other > 0 else 'slower'}. "
            "Measure the lowest notch, or several."
        )
    if best.faults:
        counts = {"out of place": best.stray, "missing": best.missing}
        faults = " and ".join(f"{count} {what}" for what, count in counts.items() if count)
        found.append(f"The notches disagree, with {faults}: no one line explains them. {advice}")
    if best.is_far_off:
        check = " Check the length and its unit." if is_even else ""
        found.append(f"The wave is over a quarter off the designed one.{check}")
    return found


def _advice_on_disagreement(
    seen: Choice | float, best: Reading, model: Model, *, is_even: bool
) -> str:
    """A sentence that says what to check if the notches disagree."""
    if isinstance(seen, Choice) and not best.stray and is_coarse(seen.trace, model):
        return "The sweep is coarse enough to miss one, so use more points."
    if is_even:
        return "Check the length, and that the wire lies evenly."
    return "They are unevenly spaced, so check the joints, and that the wire lies evenly."


def _one_notch_warnings(seen: Choice | float) -> list[str]:
    """A warning if a second-best trace was used on the strength of one notch.

    Many things have one dip or peak. Only a row of them shows that a trace is the piece's.
    """
    if not isinstance(seen, Choice) or not seen.second_best or len(seen.notches) > 1:
        return []
    name, saved_as = seen.trace.name, seen.trace.saved_as
    if name == saved_as:
        doubt = f"{name} was used, since another trace does not look like the piece"
    else:
        doubt = f"The file's {saved_as} was read as {name}"
    return [f"{doubt}, but only one notch bears that out. Check that it is the right file."]


def _unexplained_warning(left: float, vf: float, vary: str, *, is_even: bool) -> str:
    """The warning that no gap or εr fits, where the nearest misses by the share `left`."""
    name = "gap" if vary == "gap" else "permittivity"
    way = "slow" if left < 0 else "fast"
    advice = " Check the length." if is_even else ""
    if is_even and vary == "gap" and left < 0:
        advice += (
            " Then fit the permittivity instead, or add a mask or insulation that is left out."
        )
    return (
        f"No {name} can explain a wave that {way}, with a velocity factor of {vf:.2f}: the nearest "
        f"is {abs(left):.1%} off.{advice}"
    )


def _laminate_warnings(designed: float, found: float, *, is_even: bool) -> list[str]:
    """A warning if the εr that was found is further from the design than a laminate varies."""
    if abs(math.log(found / designed)) < _MOST_ER_CHANGE:
        return []
    advice = " Check the length and the laminate, or find the gap instead." if is_even else ""
    return [
        f"A permittivity of {found:.3g} for {designed:.3g} is more than a laminate varies.{advice}"
    ]


def _range_warnings(model: Model, frequencies: list[float]) -> list[str]:
    """Warnings for a piece outside the range in which its ends or its field were checked."""
    found = []
    # A choke's notch is near twice the frequency by which its range is given.
    outside = untested(model.circuit, model.through_z0, frequencies[-1] / 2, model.build.length)
    if outside:
        found.append(f"The piece's ends are outside their checked range: {'; '.join(outside)}.")
    fields = model.with_line(model.line, frequencies).fields
    if reasons := [field.reason for field in fields if field.reason]:
        found.append(f"The fit is by the static solution only: {reasons[0]}.")
    return found
