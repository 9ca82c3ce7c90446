"""A line analysed over a range of one input."""

import math
from dataclasses import dataclass, replace
from itertools import repeat

from ._analysis import Analysis, assemble
from ._errors import InputError
from ._field.interpolation import sample
from ._field.solver import FieldSolution, FieldSolver
from ._line import Line, lowest_lid
from ._numerics.steps import Steps, finish, in_steps
from ._text.quantities import read, read_count

VARIABLES = ("frequency", "diameter", "gap", "thickness", "er", "mask", "lid")


@dataclass(frozen=True)
class Sweep:
    """A line analysed over a range of one input, as `sweep` gives it.

    Attributes:
        variable: the input's name.
        values: its values, in SI.
        results: the `Analysis` at each of them.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> lifted = wm.sweep(line, "gap", 0, "0.1 mm", points=3)
        >>> lifted.values
        (0.0, 5e-05, 0.0001)
    """

    variable: str
    values: tuple[float, ...]
    results: tuple[Analysis, ...]


def sweep(
    line: Line,
    variable: str,
    start: float | str,
    stop: float | str,
    *,
    points: int = 101,
    frequency: float | str = 0,
    log: bool = False,
) -> Sweep:
    """Analyses a line over a range of one input.

    Field solutions are interpolated between solves, to within 2e-4 of `analyze`.

    Args:
        line: the cross-section.
        variable: "frequency", "diameter", "gap", "thickness", "er", "mask" or "lid".
        start, stop: the range's ends, in hertz or metres; εr has no unit.
        points: how many, from 2 to 10,001.
        frequency: in hertz, unless it is the variable. 0 gives the static solution.
        log: whether the values are in equal ratios, and not in equal steps.

    Returns:
        A `Sweep`.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> lifted = wm.sweep(line, "gap", 0, "0.1 mm", points=3)
        >>> [round(each.field.z0) for each in lifted.results]
        [96, 111, 120]
    """
    values = sweep_values(line, variable, start, stop, points, log=log)
    return finish(sweep_steps(line, variable, values, read("frequency", frequency)))


def sweep_values(
    line: Line, variable: str, start: object, stop: object, points: object, *, log: bool
) -> list[float]:
    """The values at which a sweep is made. Raises `InputError` for a bad range or count."""
    if variable not in VARIABLES:
        raise InputError("variable", f"it must be one of {', '.join(VARIABLES)}")
    low, high = _end(line, variable, "start", start), _end(line, variable, "stop", stop)
    steps = read_count("points", points) - 1
    if variable == "diameter" and low > high:  # as gauges run
        return sweep_values(line, variable, high, low, points, log=log)[::-1]
    if log and low == 0:
        raise InputError("start", "a logarithmic sweep cannot start at 0")
    if high - low <= 1e-9 * high or high < 1e-12:
        raise InputError("stop", "it must be above the start; type the lower end first")
    shares = (i / steps for i in range(1, steps))
    inner = (low ** (1 - t) * high**t if log else low + (high - low) * t for t in shares)
    return [low, *inner, high]


def _end(line: Line, variable: str, field: str, value: object) -> float:
    """Reads a sweep's start or stop, and refuses one at which the line cannot be built."""
    end = read(field, value, like=variable)
    if variable != "frequency":
        try:
            replace(line, **{variable: end})
        except InputError as error:
            raise InputError(field, error.cause) from None
    return end


def sweep_steps(line: Line, variable: str, values: list[float], frequency: float) -> Steps[Sweep]:
    """Analyses the line with `variable` at each of `values`, yielding between solves."""
    if variable == "frequency":
        fields = yield from sample(FieldSolver(line).at, values)
        analyses = map(assemble, repeat(line), values, fields)
    else:
        fields = yield from _over_geometry(line, variable, values, frequency)
        lines = (replace(line, **{variable: value}) for value in values)
        analyses = map(assemble, lines, repeat(frequency), fields)
    return Sweep(variable, tuple(values), tuple((yield from in_steps(analyses, 100))))


def _over_geometry(
    line: Line, variable: str, values: list[float], frequency: float
) -> Steps[list[FieldSolution]]:
    """Finds the field solution at each of `values` of a variable other than the frequency."""
    # The solution is smoothest in a logarithm. A gap's or a mask's is offset, since it may be 0,
    # and a lid's is of its clearance.
    low, high = min(values), max(values)
    offset = min(0.01 * line.diameter, high) if variable in ("gap", "mask") else 0
    if variable == "lid":
        offset = -lowest_lid(line)

    def solve(x: float, near: FieldSolution | None) -> FieldSolution:
        value = min(max(math.exp(x) - offset, low), high)
        return FieldSolver(replace(line, **{variable: value})).at(frequency, near)

    xs = [math.log(value + offset) for value in values]
    distinct = sorted(set(xs))
    fields = dict(zip(distinct, (yield from sample(solve, distinct)), strict=True))
    return [fields[x] for x in xs]
