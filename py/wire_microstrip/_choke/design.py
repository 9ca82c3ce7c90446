"""The quarter-wave bias choke: a wire in shunt on a through line, its far end at RF ground."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, field

from .._analysis import Analysis, assemble
from .._field.interpolation import sample
from .._field.propagation import Propagation, propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import Line
from .._methods import Methods, quarter_wave
from .._numerics.roots import root_steps
from .._numerics.steps import Steps, finish
from .._text.formatting import frequency_text
from .._text.quantities import read, read_design_frequency
from .network import shunt_stub

_BAND_EDGE = 0.1  # |S11| at 20 dB of return loss
_STEPS_TO_CENTRE = 100


@dataclass(frozen=True)
class Choke:
    """A choke and its response. Lengths are metres, frequencies hertz.

    `insertion_loss` is in dB at the design frequency. `band` has 20 dB of return loss, and is None
    if the design frequency has less. At `short_frequency` the wire is a half wave long.
    `s11`, `s21` and the `fields` behind them are at each of `frequencies`.
    """

    analysis: Analysis
    through_z0: float
    length: float
    insertion_loss: float
    band: tuple[float, float] | None
    short_frequency: float
    warnings: tuple[str, ...]
    frequencies: tuple[float, ...] = field(repr=False)
    s11: tuple[complex, ...] = field(repr=False)
    s21: tuple[complex, ...] = field(repr=False)
    fields: tuple[FieldSolution, ...] = field(repr=False)

    @property
    def three_quarter_length(self) -> float:
        """The next length that works, with about a third of the bandwidth."""
        return 3 * self.length

    @property
    def method_lengths(self) -> dict[str, float]:
        """The length that each approximation would have given, by its name in `Analysis`."""
        result = self.analysis
        return {
            name: quarter_wave(getattr(result, name).vf, result.frequency)
            for name in Methods._fields
        }


def design_choke(line: Line, frequency: float | str, *, through_z0: float | str = 50) -> Choke:
    """The wire to cut, from the through line's edge to the RF ground. Bends are not modelled."""
    return finish(
        choke_steps(line, read_design_frequency(frequency), read("through_z0", through_z0))
    )


def choke_steps(line: Line, frequency: float, through_z0: float) -> Steps[Choke]:
    """`design_choke`, a solve at a time."""
    solver = FieldSolver(line)
    centre = assemble(line, frequency, solver.at(frequency))
    length = centre.propagation.wavelength / 4
    yield None
    grid = _grid(solver, frequency, length)
    response = _Response(solver, grid, (yield from sample(solver.at, grid)))
    response.keep(frequency, centre.field)

    def past_half_wave(wave: Propagation) -> float:
        return wave.gamma.imag * length - math.pi

    def past_band_edge(wave: Propagation) -> float:
        return abs(shunt_stub(wave, length, through_z0)[0]) - _BAND_EDGE

    short = yield from response.crossing(past_half_wave, frequency, grid[-1])
    band = None
    if past_band_edge(centre.propagation) < 0:
        low = yield from response.crossing(past_band_edge, frequency, 0)
        band = low, (yield from response.crossing(past_band_edge, frequency, short))
    s11, s21 = zip(*(shunt_stub(wave, length, through_z0) for wave in response.waves), strict=True)
    loss = -20 * math.log10(abs(shunt_stub(centre.propagation, length, through_z0)[1]))
    warnings = centre.warnings + response.warnings(centre.field)
    if abs(s21[grid.index(short)]) > 0.5:
        warnings += (
            "The wire is too lossy to resonate: even its half wave does not short the line.",
        )
    curves = tuple(grid), s11, s21, tuple(response.fields)
    return Choke(centre, through_z0, length, loss, band, short, warnings, *curves)


def _grid(solver: FieldSolver, frequency: float, length: float) -> list[float]:
    """From DC to a little past the half wave, even by the static solution, which is the fastest."""
    top = 2.2
    while propagate(solver.line, top * frequency, solver.static).wavelength > 1.9 * length:
        top *= 1.1
    steps = math.ceil(round(top * _STEPS_TO_CENTRE, 6))
    return [frequency * (i / _STEPS_TO_CENTRE) for i in range(steps + 1)]


class _Response:
    """The line over frequency. It keeps each further solve, so that plots pass through them."""

    def __init__(self, solver: FieldSolver, grid: list[float], fields: list[FieldSolution]) -> None:
        self._solver, self._grid, self.fields = solver, grid, fields
        self.waves = [propagate(solver.line, *pair) for pair in zip(grid, fields, strict=True)]

    def keep(self, frequency: float, solution: FieldSolution) -> Propagation:
        at = bisect_left(self._grid, frequency)
        place = slice(at, at + (self._grid[at] == frequency))
        wave = propagate(self._solver.line, frequency, solution)
        self._grid[place], self.fields[place], self.waves[place] = [frequency], [solution], [wave]
        return wave

    def crossing(self, f: Callable[[Propagation], float], start: float, end: float) -> Steps[float]:
        """Where f first turns positive on the way from `start` to `end`, or else `end`."""
        first, last = bisect_left(self._grid, start), bisect_left(self._grid, end)
        way = 1 if end > start else -1
        at = next((i for i in range(first + way, last + way, way) if f(self.waves[i]) > 0), None)
        if at is None:
            return end
        near = None if self.fields[at].reason else self.fields[at]
        before, after = ((self._grid[i], f(self.waves[i])) for i in (at - way, at))

        def solved(frequency: float) -> float:
            return f(self.keep(frequency, self._solver.at(frequency, near)))

        return (yield from root_steps(solved, before, after, tolerance=1e-7))

    def warnings(self, centre: FieldSolution) -> tuple[str, ...]:
        if centre.reason:
            return ("This choke is by the static solution only: do not trust its length.",)
        for frequency, solution in zip(self._grid, self.fields, strict=True):
            if solution.reason:
                return (
                    f"From about {frequency_text(frequency, 2)} up, the choke's response is by the "
                    f"static solution, and only a guide: {solution.reason}.",
                )
        return ()
