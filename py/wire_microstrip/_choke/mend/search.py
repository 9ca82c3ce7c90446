"""The search for ways to make a choke work when its copper is etched already, the best first."""

import math
from collections.abc import Generator, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from ..._copper.end import AdjustableEnd
from ..._numerics.grid import Place, peak_steps
from ..._numerics.steps import Steps
from ..cut import ENOUGH, MATCHED, Cut, tuned
from .changes import Changes
from .ladders import Ladder, ladders_for
from .trials import Trials

LITTLE = 0.5  # dB to spare: a mend with less ranks behind all that have more
_MOST_MENDS = 3
_NEAR_ENOUGH = 0.02  # of a far end's right size
_ESTIMATE_ERROR = 1  # dB
# Places that are tried along each ladder at first, by the number of ladders.
_SAMPLES = {1: 12, 2: 4}
# The parts to change together, in groups by what that costs the builder. A thinner wire comes
# last, since it may not carry the bias.
_WAYS = (
    (("gap",), ("size",), ("size", "gap")),
    (("bow",), ("size", "bow"), ("gap", "bow")),
    (("wire",), ("size", "wire"), ("gap", "wire"), ("bow", "wire")),
)


class Found(NamedTuple):
    """A mend that was found: its `changes`, the `cut` they give, and the decibels to spare."""

    changes: Changes
    cut: Cut
    margin: float

    @property
    def kind(self) -> str:
        """The name of the costliest part that the mend changes."""
        return self.changes.parts[-1]


def find_mends(cut: Cut, unit: str) -> Iterator[float | Found | None]:
    """Yields up to three mends of different kinds, the best first.

    Their figures are round in `unit`. Between mends this yields as `Steps` do, so that a caller can
    attend to something else.
    """
    ladders, trials = ladders_for(cut, unit), Trials(cut)
    for must_isolate in _demands(cut):
        if (yield from _ranked(_Search(trials, must_isolate), cut, ladders)):
            return


def all_mends(cut: Cut, unit: str) -> list[Found]:
    """The mends that `find_mends` yields, all found without a pause."""
    return [each for each in find_mends(cut, unit) if isinstance(each, Found)]


def _demands(cut: Cut) -> list[bool]:
    """Whether a mend must isolate as well as match, for each search to try in turn.

    A choke with a supply but no bias track may settle for a match alone, as second best.
    """
    if not cut.takes_bias:
        return [False]
    return [True] if cut.is_fed else [True, False]


def _ranked(
    search: "_Search", cut: Cut, ladders: dict[str, Ladder]
) -> Generator[float | Found | None, None, list[Found]]:
    """Searches each way to mend, yields each mend once its rank is sure, and returns them all."""
    offered: list[Found] = []
    marginal: list[Found] = []
    for way in _ways(cut, ladders):
        if len(offered) == _MOST_MENDS or not _is_new([each.part for each in way], offered):
            continue
        mend = yield from search.best_on(way)
        if mend and mend.margin < LITTLE:
            marginal.append(mend)
        elif mend and _is_new(mend.changes.parts, offered):
            offered.append(mend)
            yield mend
    for mend in marginal:
        if len(offered) < _MOST_MENDS and _is_new(mend.changes.parts, offered):
            offered.append(mend)
            yield mend
    return offered


def _is_new(parts: list[str], offered: list[Found]) -> bool:
    """Whether changing `parts` is another kind of mend, and not an offered one with more work."""
    return not any(
        mend.kind == parts[-1] or set(mend.changes.parts) <= set(parts) for mend in offered
    )


def _ways(cut: Cut, ladders: dict[str, Ladder]) -> Iterator[list[Ladder]]:
    """Yields the sets of ladders to search, in the order of their rank."""
    if right_size := _right_size(cut, ladders.get("size")):
        yield [Ladder("size", [None, right_size], enough=math.inf)]
    end_is_wrong = cut.isolates_poorly
    for group in _WAYS:
        ways = [way for way in group if ladders.keys() >= set(way)]
        if end_is_wrong:  # each way that mends it goes first
            ways.sort(key=lambda way: "size" not in way)
        for way in ways:
            yield [ladders[part] for part in way]


def _right_size(cut: Cut, sizes: Ladder | None) -> float | None:
    """The size that puts the far end right: as it was etched if that was right, or else the rung
    nearest to what a design would have. None if it is right already, or cannot be changed.
    """
    end = cut.circuit.end
    if not (sizes and isinstance(end, AdjustableEnd)):
        return None
    right = tuned(end._changed_to(None), cut.circuit.board, cut.analysis, cut.through_z0)
    present, wanted = end._bench_size, right._bench_size
    etched = cut.as_built.circuit.end
    assert isinstance(etched, AdjustableEnd)
    if math.isclose(etched._bench_size, wanted, rel_tol=_NEAR_ENOUGH):
        return None if etched._bench_size == present else etched._bench_size
    nearest: float | None = min(
        sizes.rungs, key=lambda size: abs(math.log((size or present) / wanted))
    )
    return nearest


class _Search:
    """A search of one or two ladders for a mend that matches, and isolates if `must_isolate`."""

    def __init__(self, trials: Trials, must_isolate: bool) -> None:
        self._trials, self._must_isolate = trials, must_isolate

    def best_on(self, ladders: Sequence[Ladder]) -> Steps[Found | None]:
        """The best mend on these ladders, or None. Estimates find it; a full solve confirms it."""
        for ladder in ladders:
            yield from self._trials.prepare(ladder)
        estimate = partial(self._estimate, ladders)
        shape = [len(ladder.rungs) for ladder in ladders]
        place = yield from peak_steps(estimate, shape, _SAMPLES[len(ladders)])
        if estimate(place, -_ESTIMATE_ERROR) < -_ESTIMATE_ERROR:
            return None
        place = yield from self._eased(ladders, place)
        changes = self._changes(ladders, place)
        cut = self._trials.solve(changes)
        yield None
        margin = self._margin(cut, 0)
        return Found(changes, cut, margin) if cut and changes.parts and margin >= 0 else None

    def _eased(self, ladders: Sequence[Ladder], place: Place) -> Steps[Place]:
        """Moves `place` back towards the choke as built, while there is enough to spare."""
        for axis, ladder in enumerate(ladders):
            easier = _towards_as_built(place, axis, ladder)
            while easier and self._estimate(ladders, easier, ladder.enough) >= ladder.enough:
                place, easier = easier, _towards_as_built(easier, axis, ladder)
                yield None
        return place

    def _estimate(self, ladders: Sequence[Ladder], place: Place, floor: float) -> float:
        """The estimated decibels to spare at `place`. `_margin` explains `floor`."""
        return self._margin(self._trials.estimate(self._changes(ladders, place)), floor, cases=3)

    def _changes(self, ladders: Sequence[Ladder], place: Place) -> Changes:
        """The changes that `place` stands for: it holds a rung's index for each ladder."""
        rungs = {each.part: each.rungs[i] for each, i in zip(ladders, place, strict=True)}
        return Changes(**rungs)

    def _margin(self, cut: Cut | None, floor: float, cases: int | None = None) -> float:
        """The decibels by which `cut` passes its worst test; −∞ if it is None or not allowed.

        The cheapest test comes first, and a margin under `floor` is returned without the rest.
        Isolation is tested in so many of its `cases`, or else in all.
        """
        if not cut:
            return -math.inf
        margin = cut.return_loss - MATCHED
        if margin >= floor and self._must_isolate:
            for isolation in islice(cut.isolations(), cases):
                margin = min(margin, isolation - ENOUGH)
                if margin < floor:
                    break
        if margin >= floor and not self._trials.is_allowed(cut):
            return -math.inf
        return margin


def _towards_as_built(place: Place, axis: int, ladder: Ladder) -> Place | None:
    """The place one rung nearer to the choke as built along `axis`, or None if it is there."""
    index, as_built = place[axis], ladder.rungs.index(None)
    if index == as_built:
        return None
    nearer = index + 1 if index < as_built else index - 1
    return (*place[:axis], nearer, *place[axis + 1 :])
