"""What happens to a choke that is not built exactly."""

import contextlib
import math
from dataclasses import dataclass, replace

from .._errors import InputError
from .._field.interpolation import Solve
from .._field.propagation import Propagation, propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import Line
from .._methods import equivalent_capacitance
from .._numerics.roots import root_steps
from .._numerics.steps import Steps, finish
from .._text.quantities import read
from .board import Board
from .circuit import Circuit
from .cut import Cut
from .design import plan
from .end import End
from .features import best_match
from .response import respond

_Changes = tuple[float, float, float]


@dataclass(frozen=True)
class Effect:
    """The relative changes in `z0`, `vf` and a choke's `centre`, all its sizes being fixed.

    `variable` moved by `step`: metres for "gap", and a share of itself for "er", "thickness" and
    "diameter". `model` is "full-wave", "static" or "Method 2".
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
    """The effect of lifting the wire, and of each tolerance both ways, the largest first.

    The last three arguments are `design_choke`'s. A step of 0, or one that leaves the limits,
    is left out.
    """
    tolerances = {
        "er": read("er_tolerance", er_tolerance),
        "thickness": read("thickness_tolerance", thickness_tolerance),
        "diameter": read("diameter_tolerance", diameter_tolerance),
    }
    metres = read("lift", lift)
    solver, cut = plan(line, frequency, through_z0, end, length)
    return finish(what_if_steps(solver, cut, metres, tolerances, matched=length is None))[1]


def what_if_steps(
    solver: FieldSolver, cut: Cut, lift: float, tolerances: dict[str, float], *, matched: bool
) -> Steps[tuple[float, tuple[Effect, ...]]]:
    """The best match as designed, and `what_if`'s effects on it, a solve at a time."""
    line, centre, nominal = solver.line, cut.analysis.frequency, cut.analysis.field
    if not matched:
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
        assert changes is not None
        effects.append(Effect(variable, step, model, *changes))
        if variable == "gap":
            changes = yield from _by_method_2(cut, centre, solver.static, changed)
            effects.append(Effect(variable, step, "Method 2", *changes))
    return centre, tuple(sorted(effects, key=lambda effect: -abs(effect.centre)))


def _departures(
    line: Line, lift: float, tolerances: dict[str, float]
) -> list[tuple[str, float, Line]]:
    steps = [("gap", lift, line.gap + lift)]
    for name, share in tolerances.items():
        steps += [(name, step, getattr(line, name) * (1 + step)) for step in (share, -share)]
    found = []
    for name, step, value in steps:
        with contextlib.suppress(InputError):
            found += [(name, step, replace(line, **{name: value}))] if step else []
    return found


def _always(solution: FieldSolution) -> Solve:
    return lambda _frequency, _near: solution


def _by_method_2(cut: Cut, centre: float, static: FieldSolution, changed: Line) -> Steps[_Changes]:
    before, after = (
        replace(static, z0=estimate.z0, vf=estimate.vf)
        for estimate in map(equivalent_capacitance, (cut.analysis.line, changed))
    )
    if not cut.circuit.end:  # as in the note, with no loss
        return after.z0 / before.z0 - 1, after.vf / before.vf - 1, after.vf / before.vf - 1
    changes = yield from _changes(cut, centre, before, changed, _always(after))
    assert changes is not None
    return changes


def _changes(
    cut: Cut, centre: float, nominal: FieldSolution, changed: Line, solve: Solve
) -> Steps[_Changes | None]:
    """The changes in Z0, velocity factor and best match; None if the model runs out."""
    wave = propagate(cut.analysis.line, centre, nominal)
    half_waves = round(2 * (cut.length - cut.circuit.matching_length(wave)) / wave.wavelength)
    half_waves = max(half_waves, int(cut.circuit.matching_length(wave) <= 0))

    def wanted(circuit: Circuit, wave: Propagation) -> float:
        return circuit.matching_length(wave) + half_waves * wave.wavelength / 2

    length = wanted(cut.circuit, wave)
    # The copper stays as it was etched.
    circuit = Circuit(Board(changed), cut.circuit.width, cut.circuit.end)
    solutions = [solve(centre, None)]

    def too_short(log_ratio: float) -> float:
        frequency = centre * math.exp(log_ratio)
        if log_ratio:
            solutions.append(solve(frequency, solutions[0]))
        return wanted(circuit, propagate(changed, frequency, solutions[-1])) / length - 1

    start = too_short(0)
    # The length falls at least as fast as 1/√f, so the root lies within this.
    far = 2.1 * math.log(max(1 + start, 0.01))
    yield None
    miss = too_short(far)
    log_ratio = far
    if start * miss <= 0:
        log_ratio = yield from root_steps(too_short, (0, start), (far, miss), 1e-7)
    if any(solution.reason for solution in solutions):
        return None
    return solutions[0].z0 / nominal.z0 - 1, solutions[0].vf / nominal.vf - 1, math.expm1(log_ratio)
