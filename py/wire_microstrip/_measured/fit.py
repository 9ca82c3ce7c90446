"""Finds the gap, or the εr, that puts a piece's notches where they were measured."""

import numbers
from dataclasses import dataclass, replace

from .._copper.board import Board
from .._copper.end import End, read_end
from .._copper.through import read_through
from .._copper.via import Via
from .._errors import InputError
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.quantities import read
from .choice import Choice, choice_steps
from .choke import choke_steps
from .explanation import Explanation, explanation_steps
from .fit_warnings import range_warnings
from .measurement import Measurement, checked
from .piece import Build, Model, highest_notch

_A_VIA = Via()


@dataclass(frozen=True)
class Fit:
    """The line that explains a measurement, and how far to trust it.

    Attributes:
        line: the `Line`, with its gap or its er changed.
        vary: which was changed, "gap" or "er".
        notches: the measured ones that were fitted, in hertz.
        vf: the velocity factor that they imply, at the highest of them.
        uncertainty: that of any velocity factor or length from `line`, as a share.
        warnings: sentences on what is in doubt. Do not rely on a fit that has any.
        trace: the S-parameter that was used, such as "S21"; or "" for a typed notch.
        wild: the frequencies of the samples that were left out, in hertz.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="1.6 mm", er=4.4)
        >>> fit = wm.fit_measurement(line, "1.21 GHz", length="85 mm")
        >>> print(f"{fit.vf:.2f} within {fit.uncertainty:.1%}", fit.warnings)
        0.70 within 0.5% ()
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
    """Finds the gap or the εr that puts a piece's notches where they were measured.

    If the piece is a choke with a stub or a chip, cut its bias track at the far end, and sweep its
    low notch too. Without that notch, the fit warns, and names the sweep to make.

    Args:
        line: the cross-section as designed.
        measured: a `Measurement`, a scikit-rf Network, or one notch's frequency in hertz.
        length: the copper's spacing, from the through line's edge to the far end, in metres.
        end: the far `End`, with its sizes as built; or None for a perfect short.
        through_z0: the through line's impedance, in ohms; or its width, as a text such as "3 mm".
        vary: what to find, "gap" or "er".

    Returns:
        A `Fit`. Check its `warnings`.

    Raises:
        InputError: if an argument cannot be used, or the curve has no notch or is not the piece's.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="1.6 mm", er=4.4)
        >>> fit = wm.fit_measurement(line, "1.21 GHz", length="85 mm")
        >>> print(f"{fit.line.gap * 1e3:.2f} mm")
        0.03 mm
    """
    if vary not in ("gap", "er"):
        raise InputError("vary", 'it must be "gap" or "er"')
    build = Build(read("length", length), read_end(end), read_through(through_z0))
    if build.end:
        build.end._check(Board(line))
        if None in build.end._sizes.values():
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


def fit_steps(
    model: Model, seen: Choice | float, vary: str, unit: str = "mm", frequency: float | None = None
) -> Steps[tuple[Fit, Explanation]]:
    """Fits the notches, yielding between solves. Returns the fit, and what it was made from.

    Lengths in the warnings are in `unit`. `frequency` is a choke's design frequency, if known.
    """
    if model.blocks_dc:
        found = yield from choke_steps(model, seen, vary, unit, frequency)
    else:
        found = yield from explanation_steps(model, seen, vary)
    warnings = *found.warnings, *range_warnings(found.model, found.notches)
    fit = Fit(found.model.line, vary, tuple(found.notches), found.vf, found.uncertainty, warnings)
    if isinstance(seen, Choice):
        fit = replace(fit, trace=seen.trace.name, wild=tuple(seen.trace.wild()[0]))
    return fit, found
