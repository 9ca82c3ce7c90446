"""A choke over frequency, and the search for its matches, notches and band edges."""

import math
from bisect import bisect_left
from collections.abc import Callable
from itertools import pairwise

from .._field.interpolation import between, sample
from .._field.propagation import Propagation, propagate
from .._field.solver import FieldSolution, FieldSolver
from .._numerics.roots import least, root_steps
from .._numerics.steps import Steps
from .cut import Cut

_STEPS_TO_CENTRE = 100

Figure = Callable[[Propagation], float]


def respond(solver: FieldSolver, cut: Cut) -> Steps["Response"]:
    """Solves the choke's line from DC to a little past the first notch."""
    grid = _grid(solver, cut)
    fields = yield from sample(solver.at, grid)
    response = Response(solver, grid, fields, exact=not cut.circuit.end)
    response.keep(cut.analysis.frequency, cut.analysis.field)
    return response


def _grid(solver: FieldSolver, cut: Cut) -> list[float]:
    """Evenly spaced frequencies from DC to past the one at which the wire is half a wave long.

    The top is found by the static solution, whose wave is the fastest.
    """
    quarters = 4 * cut.wire_length / cut.analysis.propagation.wavelength
    frequency = cut.analysis.frequency * max(1, math.floor(1 / quarters))
    top, steps_to_centre = 2.2, _STEPS_TO_CENTRE * math.ceil(quarters / 8)
    while propagate(solver.line, top * frequency, solver.static).wavelength > 1.9 * cut.wire_length:
        top *= 1.1
    steps = math.ceil(round(top * steps_to_centre, 6))
    return [frequency * (i / steps_to_centre) for i in range(steps + 1)]


class Response:
    """The line's `fields` and `waves` at each frequency of `grid`, and searches among them.

    Each point that a search finds joins the grid, so that plots pass through it. `crossing` solves
    its points if `exact`, and else interpolates: a real choke's model is far rougher than that.
    """

    def __init__(
        self, solver: FieldSolver, grid: list[float], fields: list[FieldSolution], *, exact: bool
    ) -> None:
        self._solver, self._exact, self.grid, self.fields = solver, exact, grid, fields
        self._step = grid[1]
        self.waves = [propagate(solver.line, *pair) for pair in zip(grid, fields, strict=True)]

    def keep(self, frequency: float, solution: FieldSolution) -> Propagation:
        """Puts a solution into the grid, in place of any at that frequency. Returns its wave."""
        wave = propagate(self._solver.line, frequency, solution)
        at = bisect_left(self.grid, frequency)
        if self.grid[at] == frequency:
            self.fields[at], self.waves[at] = solution, wave
        else:
            self.grid.insert(at, frequency)
            self.fields.insert(at, solution)
            self.waves.insert(at, wave)
        return wave

    def wave(self, frequency: float) -> Propagation:
        """The wave on the wire at `frequency`, which must be in the grid."""
        return self.waves[bisect_left(self.grid, frequency)]

    def crossing(self, f: Figure, start: float, end: float) -> Steps[float | None]:
        """Finds the frequency at which `f` first changes sign from `start` to `end`, or None.

        Both must be in the grid, and `end` may be the lower.
        """
        first, last = bisect_left(self.grid, start), bisect_left(self.grid, end)
        way = 1 if end > start else -1
        samples = ((self.grid[i], f(self.waves[i])) for i in range(first, last + way, way))
        pair = next(((a, b) for a, b in pairwise(samples) if (a[1] > 0) != (b[1] > 0)), None)
        if pair is None:
            return None
        beyond = self.fields[bisect_left(self.grid, pair[1][0])]

        def solved(frequency: float) -> float:
            if not self._exact:
                return f(self._add_interpolated(frequency))
            solution = self._solver.at(frequency, None if beyond.reason else beyond)
            return f(self.keep(frequency, solution))

        return (yield from root_steps(solved, *pair, tolerance=1e-7))

    def dip(self, f: Figure, start: float, end: float) -> float | None:
        """The frequency of a smooth `f`'s deepest dip between two points of the grid, or None."""
        run = slice(bisect_left(self.grid, start), bisect_left(self.grid, end) + 1)
        samples = list(zip(self.grid[run], map(f, self.waves[run]), strict=True))
        threes = zip(samples, samples[1:], samples[2:], strict=False)
        dips = [(a, b, c) for a, b, c in threes if a[1] > b[1] < c[1]]
        if not dips:
            return None
        deepest = min(dips, key=lambda three: three[1][1])
        return self._add_interpolated(least(lambda x: f(self._between(x)), *deepest)).frequency

    def polished(self, f: Figure, near: float) -> float:
        """A root of `f` by one Newton step from `near`, or `near` if that step is over 1%."""
        here, there = (f(self._between(near * (1 + nudge))) for nudge in (0, 1e-6))
        if abs(here) * 1e-6 >= 0.01 * abs(there - here):
            return near
        root = near * (1 - 1e-6 * here / (there - here))
        return self._add_interpolated(min(root, self.grid[-1])).frequency

    def after(self, frequency: float) -> float:
        """A frequency of the grid that is far enough above a root at `frequency` to be past it."""
        place = bisect_left(self.grid, frequency + 1.5 * self._step)
        return self.grid[min(place, len(self.grid) - 1)]

    def before(self, frequency: float) -> float:
        """Like `after`, but below `frequency`, and above DC."""
        return self.grid[max(bisect_left(self.grid, frequency - 1.5 * self._step) - 1, 1)]

    def _between(self, frequency: float) -> Propagation:
        """The wave at `frequency`, interpolated from the grid, which is left as it is."""
        return propagate(self._solver.line, frequency, between(self.grid, self.fields, frequency))

    def _add_interpolated(self, frequency: float) -> Propagation:
        """Adds an interpolated point to the grid, and returns its wave."""
        return self.keep(frequency, between(self.grid, self.fields, frequency))

    def nearest_crossing(self, f: Figure, start: float) -> Steps[float | None]:
        """Finds the sign change of `f` that is nearest in ratio to `start`, not at DC; or None."""
        below = yield from self.crossing(f, start, self.grid[1])
        above = yield from self.crossing(f, start, self.grid[-1])
        found = [each for each in (below, above) if each]
        return min(found, key=lambda each: abs(math.log(each / start)), default=None)

    def band(self, f: Figure, centre: float, top: float) -> Steps[tuple[float, float] | None]:
        """Finds the edges of the band around `centre` in which `f` is negative, or None.

        The band reaches from DC to `top` at the most.
        """
        if f(self.wave(centre)) >= 0:
            return None
        low = yield from self.crossing(f, centre, 0)
        high = yield from self.crossing(f, centre, top)
        return low or 0.0, high or top
