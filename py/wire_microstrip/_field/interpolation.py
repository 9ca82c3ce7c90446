"""Field solutions at many points from a few solves, by interpolation that checks itself."""

import math
from bisect import bisect_left, bisect_right, insort
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from .._constants import MOST_WAVE_TERMS
from .._numerics.steps import Steps
from .solver import FieldSolution

_TOLERANCE = 1e-4  # for the prediction; the solve that checks it then joins the polynomial
_STENCIL = 8
_FIRST_INTERVALS = 4

# Takes the value that is swept, and a prediction to start from if there is one.
Solve = Callable[[float, FieldSolution | None], FieldSolution]


def sample(solve: Solve, wanted: Sequence[float]) -> Steps[list[FieldSolution]]:
    """Finds the field solution at each of the strictly rising `wanted`, yielding the share done.

    `solve` gives the solution at one value, such as a frequency. An interval is halved until a
    polynomial through the solves around it predicts the solve at its middle. Where the model
    changes within one, halving goes on down to single points.
    """
    solved = _Solved(solve)
    found: dict[float, FieldSolution] = {}
    first, last = wanted[0], wanted[-1]
    if len(wanted) <= 2 * _FIRST_INTERVALS + 1:
        seeds = list(wanted)
    else:
        inner = range(1, _FIRST_INTERVALS)
        seeds = [first, *(first + (last - first) * i / _FIRST_INTERVALS for i in inner), last]
    for x in seeds:
        solved.add(x)
        yield 0
    pending = deque(pairwise(seeds))
    while pending:
        low, high = pending.popleft()
        inside = wanted[bisect_right(wanted, low) : bisect_left(wanted, high)]
        if not inside:
            continue
        middle = inside[0] if len(inside) == 1 else (low + high) / 2
        nodes = solved.stencil(middle)
        predicted = solved.polynomial(nodes)(middle) if nodes else None
        actual = solved.add(middle, predicted)
        yield len(found) / len(wanted)
        if predicted and _agree(predicted, actual):
            curve = solved.polynomial([middle, *nodes])
            for count, x in enumerate(inside, 1):
                found[x] = curve(x)
                if count % 200 == 0:
                    yield len(found) / len(wanted)
        else:
            pending += (low, middle), (middle, high)
    found |= solved.fields
    return [found[x] for x in wanted]


class _Solved:
    """Keeps each solve that `sample` makes, and interpolates between them.

    x is the value that is swept, such as a frequency. `fields` has the solution at each solved x.
    """

    def __init__(self, solve: Solve) -> None:
        self._solve = solve
        self._xs: list[float] = []
        self.fields: dict[float, FieldSolution] = {}

    def add(self, x: float, predicted: FieldSolution | None = None) -> FieldSolution:
        """Solves at x, starting from any `predicted` solution, and keeps and returns the result."""
        if predicted and predicted.terms < MOST_WAVE_TERMS:
            # The neighbours settled to 1e-5 between half their harmonics and all of them.
            solution = self._solve(x, replace(predicted, terms=predicted.terms // 2))
            self.fields[x] = replace(solution, terms=max(solution.terms, predicted.terms))
        else:
            self.fields[x] = self._solve(x, predicted)
        insort(self._xs, x)
        return self.fields[x]

    def stencil(self, x: float) -> list[float]:
        """The solved points from which to interpolate at x, with its two neighbours first.

        All are of one model, static or full-wave. There are none if the neighbours differ in that.
        """
        xs = self._xs
        above = bisect_left(xs, x)
        stand_in = bool(self.fields[xs[above]].reason)
        sides = []
        for side in (xs[max(0, above - _STENCIL) : above][::-1], xs[above : above + _STENCIL]):
            changes = (i for i, at in enumerate(side) if bool(self.fields[at].reason) != stand_in)
            sides.append(side[: next(changes, None)])
        before, after = sides
        if not before:
            return []
        further = sorted(before[1:] + after[1:], key=lambda at: abs(at - x))
        return [before[0], after[0], *further[: _STENCIL - 2]]

    def polynomial(self, nodes: list[float]) -> Callable[[float], FieldSolution]:
        """A function of x that passes through the solutions at `nodes`, in Lagrange's form."""
        span = max(nodes) - min(nodes)
        weights = [1 / math.prod((a - b) / span for b in nodes if b != a) for a in nodes]
        fields = [self.fields[at] for at in nodes]
        columns = list(zip(*map(_smooth_parts, fields), strict=True))
        nearest = fields[:3]
        template = replace(
            next((field for field in nearest if field.model == "full-wave"), nearest[0]),
            terms=max(field.terms for field in nearest),
            error=max(field.error for field in nearest),
        )

        def at(x: float) -> FieldSolution:
            if x in nodes:
                return self.fields[x]
            shares = [weight / (x - node) for weight, node in zip(weights, nodes, strict=True)]
            total = sum(shares)
            z0, vf, static_z0, filling = (
                sum(map(float.__mul__, shares, column)) / total for column in columns
            )
            return replace(
                template,
                z0=math.exp(z0),
                vf=math.exp(min(vf, 0)),
                static_z0=math.exp(static_z0),
                filling=max(filling, 0.0),
                error=max(template.error, 2 * _TOLERANCE),
            )

        return at


def _smooth_parts(field: FieldSolution) -> tuple[float, float, float, float]:
    """The figures to interpolate: the logarithms of Z0, VF and static Z0, and the filling."""
    return math.log(field.z0), math.log(field.vf), math.log(field.static_z0), field.filling


def _agree(predicted: FieldSolution, actual: FieldSolution) -> bool:
    """Whether a prediction has the model of the solve that checks it, and its figures to 1e-4."""
    return (
        predicted.reason == actual.reason
        and abs(predicted.z0 / actual.z0 - 1) < _TOLERANCE
        and abs(predicted.vf / actual.vf - 1) < _TOLERANCE
        and abs(predicted.filling - actual.filling) < _TOLERANCE * (actual.filling + 0.01)
    )


def between(xs: Sequence[float], fields: Sequence[FieldSolution], x: float) -> FieldSolution:
    """The solution at x, on a straight line between its neighbours in a close, rising grid."""
    above = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    low, high = fields[above - 1], fields[above]
    share = (x - xs[above - 1]) / (xs[above] - xs[above - 1])
    return replace(
        high,
        z0=low.z0 + share * (high.z0 - low.z0),
        vf=low.vf + share * (high.vf - low.vf),
        filling=low.filling + share * (high.filling - low.filling),
    )
