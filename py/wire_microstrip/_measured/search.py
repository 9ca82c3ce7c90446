"""The search for the line on which the notches fall where they were measured."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .._line import Line, headroom
from .._numerics.roots import root_steps
from .._numerics.steps import Steps
from .._text.limits import QUANTITIES
from .order import Reading
from .piece import Model


class Target:
    """The angles that the wire must have at the notches."""

    def __init__(self, model: Model, reading: Reading, frequencies: list[float]) -> None:
        self._frequencies, self._reading = frequencies, reading
        self._ends = model.with_line(model.line, frequencies).angles()[1]

    def miss(self, model: Model, line: Line) -> float:
        """The share by which `line` is too slow, as a weighted mean over the notches."""
        wire, ends = model.with_line(line, self._frequencies).angles()
        moved = (ends - self._ends + math.pi / 2) % math.pi - math.pi / 2
        weights = self._reading.weights
        return float(weights @ ((wire + moved) / np.maximum(self._reading.wire, 1e-9) - 1))

    def sensitivity(self, model: Model, vary: str) -> float:
        """How far `miss` moves for a change of velocity: 1 if the ends do not change with it."""
        line_at, here, (low, high) = _varied(model.line, vary)
        lines = model.line, line_at(here + math.copysign(0.05, (low + high) / 2 - here))
        before, after = (model.with_line(line, self._frequencies).fields[-1].vf for line in lines)
        moved = self.miss(model, lines[0]) - self.miss(model, lines[1])
        return max(moved / math.log(after / before), 0.05) if after != before else 1

    def met(self, model: Model, vary: str) -> Steps[tuple[Line, float]]:
        """Finds the line that meets the target or comes nearest, and returns it with its `miss`."""
        line_at, here, limits = _varied(model.line, vary)

        def miss(x: float) -> float:
            return self.miss(model, line_at(x))

        a = here, miss(here)
        # x rises as the line gets faster. Short strides keep clear of lines that are slow to solve.
        limit = limits[a[1] > 0]
        while a[0] != limit:
            x = min(a[0] + 0.4, limit) if limit > here else max(a[0] - 0.4, limit)
            b = x, miss(x)
            yield None
            if a[1] * b[1] <= 0:
                return line_at((yield from root_steps(miss, a, b, 1e-6))), 0.0
            a = b
        return line_at(limit), a[1]


def _varied(line: Line, vary: str) -> tuple[Callable[[float], Line], float, tuple[float, float]]:
    """The line as a smooth function of x, the present x, and its limits.

    x stands for the gap or the εr, and rises as the line gets faster.
    """
    if vary == "er":
        most = QUANTITIES["er"].high
        return (
            lambda x: replace(line, er=min(math.exp(-x), most)),
            -math.log(line.er),
            (-math.log(most), 0),
        )
    # A touching wire's velocity goes as the root of its gap.
    most = min(
        line.gap + headroom(line),
        max(line.gap, 2 * (line.thickness + line.diameter)),
        QUANTITIES["gap"].high,
    )
    here, far = (math.sqrt(gap / line.diameter) for gap in (line.gap, most))
    return lambda x: replace(line, gap=min(line.diameter * x**2, most)), here, (0, far)
