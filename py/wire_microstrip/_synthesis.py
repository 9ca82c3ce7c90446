"""The wire that gives a wanted impedance."""

import contextlib
import math
from dataclasses import replace

from ._errors import InputError
from ._field.solver import FieldSolver
from ._line import Line, diameter_limits
from ._numerics.roots import root_steps
from ._numerics.steps import Steps, finish
from ._text.formatting import DOWN, UP, z0_text
from ._text.gauges import GAUGES, gauge_name
from ._text.quantities import read

_STRIDE = math.log(3)


def solve_diameter(line: Line, z0: float | str, frequency: float | str = 0) -> Line:
    """Finds the wire for which the field solution gives a wanted impedance.

    Args:
        line: the cross-section, whose diameter is where the search starts.
        z0: the wanted impedance, in ohms.
        frequency: in hertz, or a text with its unit. At 0 the solution is static.

    Returns:
        A copy of `line` with that diameter.

    Raises:
        InputError: if no diameter gives `z0`. The message says what can be reached.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> wanted = wm.solve_diameter(line, z0=100)
        >>> round(wm.analyze(wanted).field.z0, 3)
        100.0
    """
    return finish(diameter_steps(line, read("z0", z0), read("frequency", frequency)))


def nearest_gauges(line: Line) -> dict[str, Line]:
    """Finds the standard wires that are nearest to a line's diameter.

    Args:
        line: the cross-section.

    Returns:
        A copy of `line` in the nearest AWG size and one in the nearest SWG size, by name. A system
        with no size near enough is left out.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> list(wm.nearest_gauges(line))
        ['30 AWG', '33 SWG']
    """
    found = {}
    for system, sizes in GAUGES.items():
        distance, number = min((abs(math.log(d / line.diameter)), n) for n, d in sizes.items())
        if distance < 0.15:  # over half of the widest step between two sizes
            with contextlib.suppress(InputError):
                found[gauge_name(system, number)] = replace(line, diameter=sizes[number])
    return found


def diameter_steps(line: Line, z0: float, frequency: float) -> Steps[Line]:
    """Finds the line that `solve_diameter` returns, yielding between solves.

    The search walks out from the present diameter.
    """
    thinnest, fattest = diameter_limits(line)
    reached: dict[float, float] = {}

    def resized(x: float) -> Line:
        return replace(line, diameter=min(max(math.exp(x), thinnest), fattest))

    def miss(x: float) -> float:
        if x not in reached:
            reached[x] = FieldSolver(resized(x)).at(frequency).z0
        return reached[x] - z0

    start = math.log(line.diameter)
    ends = [math.log(fattest), math.log(thinnest)]
    for end in ends if miss(start) > 0 else ends[::-1]:
        here = start
        while here != end:
            yield None
            there = min(here + _STRIDE, end) if end > here else max(here - _STRIDE, end)
            if miss(here) * miss(there) <= 0:
                x = yield from root_steps(miss, (here, miss(here)), (there, miss(there)), 1e-8 * z0)
                if abs(miss(x)) <= 1e-6 * z0:
                    return resized(x)
            here = there
    low, high = min(reached.values()), max(reached.values())
    span = f"{z0_text(low, UP)} to {z0_text(high, DOWN)} Ω"
    if low < z0 < high:
        lost = "leaks under the lid, or is lost" if line.lid else "is lost"
        cause = f"{z0:g} Ω falls in a break in the reachable range: Z0 jumps past it where the mode"
        raise InputError("z0", f"{cause} {lost}")
    raise InputError("z0", f"no diameter gives {z0:g} Ω here; the reachable range is {span}")
