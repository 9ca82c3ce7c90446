"""What happens to a choke that is not built exactly."""

import contextlib
from dataclasses import dataclass, replace

from .._errors import InputError
from .._field.interpolation import Solve
from .._field.propagation import propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import Line
from .._methods import equivalent_capacitance
from .._numerics.roots import root_steps
from .._numerics.steps import Steps, finish
from .._text.quantities import read, read_design_frequency


@dataclass(frozen=True)
class Effect:
    """The relative changes in `z0`, `vf` and a choke's `centre` frequency, its length being fixed.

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
) -> tuple[Effect, ...]:
    """The effect of lifting the wire, and of each tolerance both ways, the largest first.

    A step of 0, or one that leaves the limits, is left out.
    """
    tolerances = {
        "er": read("er_tolerance", er_tolerance),
        "thickness": read("thickness_tolerance", thickness_tolerance),
        "diameter": read("diameter_tolerance", diameter_tolerance),
    }
    hertz = read_design_frequency(frequency)
    return finish(what_if_steps(line, hertz, read("lift", lift), tolerances))


def what_if_steps(
    line: Line, frequency: float, lift: float, tolerances: dict[str, float]
) -> Steps[tuple[Effect, ...]]:
    """`what_if`, a solve at a time."""
    solver = FieldSolver(line)
    nominal = solver.at(frequency)
    effects = []
    for variable, step, changed in _departures(line, lift, tolerances):
        yield None
        other = FieldSolver(changed)
        model, changes = "full-wave", None
        if not nominal.reason:
            changes = yield from _changes(line, nominal, changed, other.at, frequency)
        if changes is None:
            # Never a full-wave figure less a static one.
            model = "static"
            changes = yield from _changes(
                line, solver.static, changed, _always(other.static), frequency
            )
        assert changes is not None
        effects.append(Effect(variable, step, model, *changes))
        if variable == "gap":
            before, after = equivalent_capacitance(line), equivalent_capacitance(changed)
            faster = after.vf / before.vf - 1
            effects.append(
                Effect(variable, step, "Method 2", after.z0 / before.z0 - 1, faster, faster)
            )
    return tuple(sorted(effects, key=lambda effect: -abs(effect.centre)))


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


def _changes(
    line: Line, nominal: FieldSolution, changed: Line, solve: Solve, frequency: float
) -> Steps[tuple[float, float, float] | None]:
    """The changes in Z0, velocity factor and centre frequency; None if the model runs out."""
    wavelength = propagate(line, frequency, nominal).wavelength
    solutions = [solve(frequency, None)]

    def too_long(ratio: float) -> float:
        if ratio != 1:
            solutions.append(solve(ratio * frequency, solutions[0]))
        return propagate(changed, ratio * frequency, solutions[-1]).wavelength / wavelength - 1

    start = too_long(1)
    # The wavelength falls at least as fast as 1/√f, so the root lies within this ratio.
    end = (1 + start) ** 2.1
    yield None
    ratio = yield from root_steps(too_long, (1, start), (end, too_long(end)), 1e-7)
    if any(solution.reason for solution in solutions):
        return None
    return solutions[0].z0 / nominal.z0 - 1, solutions[0].vf / nominal.vf - 1, ratio - 1
