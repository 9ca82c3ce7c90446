"""What happens to a choke that is not built exactly."""

import contextlib
import math
from dataclasses import dataclass, replace

from .._copper.end import End
from .._errors import InputError
from .._field.interpolation import Solve
from .._field.propagation import propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import Line
from .._methods import equivalent_capacitance
from .._numerics.roots import root_steps
from .._numerics.steps import Steps, finish
from .._text.quantities import read
from .cut import Cut
from .design import plan
from .features import best_match
from .response import respond

_Changes = tuple[float, float, float]
_STRIDE, _MOST_STRIDES = 0.08, 40  # in ln f


@dataclass(frozen=True)
class Effect:
    """What one departure from the design does to a choke whose sizes are all fixed.

    Attributes:
        variable: what departs: "gap", "er", "thickness" or "diameter".
        step: by how much: in metres for the gap, and else as a share of itself.
        model: "full-wave", "static" or "Method 2".
        z0, vf, centre: the changes in Z0, velocity factor and best match, each as a share.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> largest = wm.what_if(line, "10.368 GHz")[0]
        >>> print(largest.variable, f"{largest.centre:+.0%}")
        gap +20%
    """

    variable: str
    step: float
    model: str
    z0: float
    vf: float
    centre: float


def what_if(
    line: Line,
    frequency: float | str,
    *,
    lift: float | str = "5 mil",
    er_tolerance: float | str = 0.02,
    thickness_tolerance: float | str = 0.05,
    diameter_tolerance: float | str = 0.02,
    through_z0: float | str = 50,
    end: End | None = None,
    length: float | str | None = None,
) -> tuple[Effect, ...]:
    """Finds the effect on a choke of lifting its wire, and of each tolerance both ways.

    Args:
        line, frequency, through_z0, end, length: the choke, as for `design_choke`.
        lift: how far the wire lifts, in metres.
        er_tolerance, thickness_tolerance, diameter_tolerance: each as a share, so 0.02 is ±2%.

    Returns:
        Each `Effect`, the largest first. A step of 0, or one past an input's limits, is left out.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> effects = wm.what_if(line, "10.368 GHz", lift=0, thickness_tolerance=0)
        >>> print(effects[0].variable, effects[0].step, f"{effects[0].centre:+.1%}")
        er -0.02 +0.6%
    """
    tolerances = {
        "er": read("er_tolerance", er_tolerance),
        "thickness": read("thickness_tolerance", thickness_tolerance),
        "diameter": read("diameter_tolerance", diameter_tolerance),
    }
    metres = read("lift", lift)
    solver, cut = plan(line, frequency, through_z0, end, length)
    return finish(what_if_steps(solver, cut, metres, tolerances))[1]


def what_if_steps(
    solver: FieldSolver, cut: Cut, lift: float, tolerances: dict[str, float]
) -> Steps[tuple[float, tuple[Effect, ...]]]:
    """Finds the frequency of the best match and each `Effect` on it, yielding between solves."""
    line, centre, nominal = solver.line, cut.analysis.frequency, cut.analysis.field
    if cut.is_built:
        centre = yield from best_match((yield from respond(solver, cut)), cut)
        nominal = solver.at(centre)
    effects = []
    for variable, step, changed in _departures(line, lift, tolerances):
        yield None
        other = FieldSolver(changed)
        model, changes = "full-wave", None
        if not nominal.reason:
            changes = yield from _changes(cut, centre, nominal, changed, other.at)
        if changes is None:
            # Never a full-wave figure less a static one.
            model = "static"
            changes = yield from _changes(
                cut, centre, solver.static, changed, _always(other.static)
            )
        if changes:
            effects.append(Effect(variable, step, model, *changes))
        if variable == "gap":
            changes = yield from _by_method_2(cut, centre, solver.static, changed)
            if changes:
                effects.append(Effect(variable, step, "Method 2", *changes))
    return centre, tuple(sorted(effects, key=lambda effect: -abs(effect.centre)))


def _departures(
    line: Line, lift: float, tolerances: dict[str, float]
) -> list[tuple[str, float, Line]]:
    """Each variable and step to try, with the line that results, if that is within the limits."""
    steps = [("gap", lift, line.gap + lift)]
    for name, share in tolerances.items():
        steps += [(name, step, getattr(line, name) * (1 + step)) for step in (share, -share)]
    found = []
    for name, step, value in steps:
        if step:
            with contextlib.suppress(InputError):
                found.append((name, step, replace(line, **{name: value})))
    return found


def _always(solution: FieldSolution) -> Solve:
    """A stand-in for a solver, which gives this `solution` at every frequency."""
    return lambda _frequency, _near: solution


def _by_method_2(
    cut: Cut, centre: float, static: FieldSolution, changed: Line
) -> Steps[_Changes | None]:
    """Finds the relative changes in Z0, velocity factor and best match by the note's Method 2."""
    before, after = (
        replace(static, z0=estimate.z0, vf=estimate.vf)
        for estimate in map(equivalent_capacitance, (cut.analysis.line, changed))
    )
    if not cut.circuit.end:  # as in the note, with no loss
        return after.z0 / before.z0 - 1, after.vf / before.vf - 1, after.vf / before.vf - 1
    return (yield from _changes(cut, centre, before, changed, _always(after)))


def _changes(
    cut: Cut, centre: float, nominal: FieldSolution, changed: Line, solve: Solve
) -> Steps[_Changes | None]:
    """Finds the relative changes in Z0, velocity factor and best match on the `changed` line.

    `nominal` is the original line's solution at its best match, `centre`, and `solve` solves the
    changed line. Returns None if the model runs out, or no match is found.
    """
    wave = propagate(cut.analysis.line, centre, nominal)
    wire = wave.gamma.imag * cut.wire_length
    ends = wanted = wave.gamma.imag * cut.circuit.matching_length(wave)
    circuit = cut.circuit.on(changed)
    solutions = [solve(centre, None)]

    def too_short(log_ratio: float) -> float:
        """The share of the wire's angle that is lacking for a match."""
        nonlocal ends
        frequency = centre * math.exp(log_ratio)
        if log_ratio:
            solutions.append(solve(frequency, solutions[0]))
        wave = propagate(changed, frequency, solutions[-1])
        # What the ends ask for is known only to half a turn, so it is followed from point to point.
        angle = wave.gamma.imag * circuit.matching_length(wave)
        ends = angle + math.pi * round((ends - angle) / math.pi)
        return 1 - (wave.gamma.imag * cut.wire_length - (ends - wanted)) / wire

    here = 0.0, too_short(0)
    longest = _STRIDE if circuit.end else math.inf
    for _ in range(_MOST_STRIDES):
        yield None
        # The angle grows at least as fast as √f, so one stride is enough unless it is cut short.
        stride = -2.1 * math.log(max(1 - here[1], 0.01))
        x = here[0] + min(max(stride, -longest), longest)
        there = x, too_short(x)
        if here[1] * there[1] <= 0 or abs(there[1]) < 1e-7:
            log_ratio = yield from root_steps(too_short, here, there, 1e-7)
            if any(solution.reason for solution in solutions):
                return None
            first = solutions[0]
            return first.z0 / nominal.z0 - 1, first.vf / nominal.vf - 1, math.expm1(log_ratio)
        here = there
    return None
