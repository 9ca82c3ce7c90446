"""The `Choke` that `design_choke` returns, and each `Mend` that it offers."""

from dataclasses import dataclass
from functools import cached_property

from .._field.solver import FieldSolver
from .._numerics.steps import finish
from .cut import Cut
from .evaluation import figures_steps
from .figures import Figures
from .mend.search import all_mends
from .mend.steps import what_to_do
from .printout import printout


@dataclass(frozen=True)
class Choke(Figures):
    """A choke's sizes and response, as `design_choke` gives them. Printing it gives a table."""

    def __str__(self) -> str:
        return printout(self)

    @cached_property
    def mends(self) -> "tuple[Mend, ...]":
        """Up to three ways to make the choke work on the copper as etched, the best first.

        There are none if it works, or if nothing helps. The first use of this runs the search.
        """
        if self.works is not False:
            return ()
        cut = self._cut.once_built
        return tuple(
            Mend(
                what_to_do(cut, found, "mm"),
                evaluated(FieldSolver(found.cut.analysis.line), found.cut),
            )
            for found in all_mends(cut, "mm")
        )


@dataclass(frozen=True)
class Mend:
    """One way to mend a choke: the `steps` at the bench, in words, and the `choke` they give."""

    steps: str
    choke: Choke


def evaluated(solver: FieldSolver, cut: Cut) -> Choke:
    """Works out the `Choke` that has the sizes of `cut`. `solver` must be for the same line."""
    return Choke(**vars(finish(figures_steps(solver, cut, "mm"))))
