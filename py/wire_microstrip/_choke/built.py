"""All that is known of a choke that exists. The page, `print`, the fit and the files word it."""

from dataclasses import dataclass
from typing import Self

from .._text.formatting import LENGTH_UNITS, length_figure
from .cut import Cut
from .redesign import is_same_kind, redesigned


@dataclass(frozen=True)
class Built:
    """The choke's `cut`, and the design for the `next` board, if there is one.

    `assumed` has the sizes that we chose for it, by their keys in `SIZE_NAMES`: the real choke's
    may be others.
    """

    cut: Cut
    assumed: tuple[str, ...]
    next: Cut | None

    @classmethod
    def of(cls, cut: Cut) -> Self:
        """For one whose next board has the same wire and through line."""
        return cls(cut, cut.chosen, redesigned(cut.as_built))

    @property
    def fails(self) -> bool:
        """The ideal choke gets no verdict, and so never does."""
        return self.cut.circuit.end is not None and not self.cut.works

    @property
    def is_next(self) -> bool:
        """Whether it is that design already, to the figures that either unit shows."""
        cut, fresh = self.cut, self.next
        if not fresh or not is_same_kind(cut, fresh):
            return False
        if cut.unmended or cut.analysis.line != fresh.analysis.line:
            return False
        return any(_figures(cut, unit) == _figures(fresh, unit) for unit in LENGTH_UNITS)


def _figures(cut: Cut, unit: str) -> dict[str, str]:
    return cut.figures(unit) | {"through_width": length_figure(cut.circuit.width, unit, 3)}
