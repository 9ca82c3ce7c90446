"""The search for the easiest way to make a choke work when its copper is etched already."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import combinations
from typing import NamedTuple

from ..._numerics.grid import Place, peak_steps
from ..._numerics.steps import Steps
from ..cut import ENOUGH, MATCHED, Cut
from .changes import Changes
from .ladders import Ladder, ladders_for
from .trials import Trials

# Decibels to spare: what ends the search, and what is still better than a second change.
_SOME, LITTLE = 2, 0.5
_ESTIMATE_ERROR = 1  # dB
# Places that are tried along each ladder at first, by the number of ladders.
_SAMPLES = {1: 12, 2: 4}


class Mend(NamedTuple):
    """The `changes`, the `cut` that they give, and its decibels to spare."""

    changes: Changes
    cut: Cut
    margin: float


class Mending(NamedTuple):
    """The easiest `mend`, if there is one, and the `ladders` that were there to try."""

    mend: Mend | None
    ladders: list[Ladder]


def mending_steps(cut: Cut, unit: str) -> Steps[Mending]:
    """For a choke with a real end that does not work. Its figures are round in `unit`."""
    ladders, trials = ladders_for(cut, unit), Trials(cut)
    straight = [ladders[part] for part in ("gap", "wire", "size") if part in ladders]
    singles, pairs = [(ladder,) for ladder in straight], list(combinations(straight, 2))
    bow = ladders["bow"]
    for isolating in _demands(cut):
        search = _Search(trials, isolating)
        mend = yield from search.easiest(singles, pairs)
        if not mend:
            mend = yield from search.easiest([(bow,)], [(each, bow) for each in straight])
        if mend:
            return Mending(mend, list(ladders.values()))
    return Mending(None, list(ladders.values()))


def _demands(cut: Cut) -> list[bool]:
    """Whether to ask for isolation too. With no feed a match is enough, but both are better."""
    if not cut.takes_bias:
        return [False]
    return [True] if cut.is_fed else [True, False]


class _Search:
    def __init__(self, trials: Trials, isolating: bool) -> None:
        self._trials, self._isolating = trials, isolating

    def easiest(self, *rounds: Sequence[Sequence[Ladder]]) -> Steps[Mend | None]:
        """Each round has the sets of ladders that take the same number of changes."""
        best = None
        for ways in rounds:
            for ladders in ways:
                mend = yield from self._best_on(ladders)
                if mend and mend.margin >= _SOME:
                    return mend
                if mend and (not best or mend.margin > best.margin):
                    best = mend
            if best and best.margin >= LITTLE:
                return best
        return best

    def _best_on(self, ladders: Sequence[Ladder]) -> Steps[Mend | None]:
        """It is found by estimates, and then solved."""
        for ladder in ladders:
            yield from self._trials.prepare(ladder)
        estimate = partial(self._estimate, ladders)
        place: Place = ()
        if ladders:
            shape = [len(ladder.rungs) for ladder in ladders]
            place = yield from peak_steps(estimate, shape, _SAMPLES[len(ladders)])
        if estimate(place, -_ESTIMATE_ERROR) < -_ESTIMATE_ERROR:
            return None
        place = yield from self._eased(ladders, place)
        changes = self._changes(ladders, place)
        cut = self._trials.solve(changes)
        yield None
        margin = self._margin(cut, 0)
        return Mend(changes, cut, margin) if cut and margin >= 0 else None

    def _eased(self, ladders: Sequence[Ladder], place: Place) -> Steps[Place]:
        """Back down each ladder towards what was built, while there is enough to spare."""
        for axis, ladder in enumerate(ladders):
            easier = _towards_as_built(place, axis, ladder)
            while easier and self._estimate(ladders, easier, ladder.enough) >= ladder.enough:
                place, easier = easier, _towards_as_built(easier, axis, ladder)
                yield None
        return place

    def _estimate(self, ladders: Sequence[Ladder], place: Place, floor: float) -> float:
        return self._margin(self._trials.estimate(self._changes(ladders, place)), floor)

    def _changes(self, ladders: Sequence[Ladder], place: Place) -> Changes:
        rungs = {each.part: each.rungs[i] for each, i in zip(ladders, place, strict=True)}
        return Changes(**rungs)

    def _margin(self, cut: Cut | None, floor: float) -> float:
        """In dB. The cheapest test comes first, and one that is under the `floor` ends them."""
        if not cut:
            return -math.inf
        margin = cut.return_loss - MATCHED
        if margin >= floor and self._isolating:
            for isolation in cut.isolations():
                margin = min(margin, isolation - ENOUGH)
                if margin < floor:
                    break
        if margin >= floor and not self._trials.is_allowed(cut):
            return -math.inf
        return margin


def _towards_as_built(place: Place, axis: int, ladder: Ladder) -> Place | None:
    """One rung nearer to it, if it is not there yet."""
    index, as_built = place[axis], ladder.rungs.index(None)
    if index == as_built:
        return None
    nearer = index + 1 if index < as_built else index - 1
    return (*place[:axis], nearer, *place[axis + 1 :])
