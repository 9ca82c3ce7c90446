"""A choke that exists, with its next board. The page, `print`, the fit and the files word it."""

from dataclasses import dataclass
from typing import Self

from .._text.formatting import LENGTH_UNITS, length_figure
from .cut import Cut
from .redesign import is_same_kind, narrower_track, redesigned


@dataclass(frozen=True)
class Built:
    """A choke as built or as mended (`cut`), and the design for the `next` board, if any.

    `assumed` names the sizes of `cut` that we chose and the user did not give, by their keys in
    `Cut.nouns`. The real choke's sizes may differ. `has_etched_width` says that its through line
    was given as it was etched, apart from how it was designed.
    """

    cut: Cut
    assumed: tuple[str, ...]
    next: Cut | None
    has_etched_width: bool = False

    @classmethod
    def of(cls, cut: Cut) -> Self:
        """Describes `cut`, with a next board that keeps its through line and its wire as built."""
        return cls(cut, cut.chosen, redesigned(cut.as_built))

    @property
    def fails(self) -> bool:
        """Whether the choke does not work. The ideal choke gets no verdict, and never fails."""
        return self.cut.circuit.end is not None and not self.cut.works

    @property
    def is_next(self) -> bool:
        """Whether it is unmended, and has the next board's sizes as shown in mm or in mil."""
        cut, fresh = self.cut, self.next
        if not fresh or cut.unmended or not is_same_kind(cut, fresh) or narrower_track(cut, fresh):
            return False
        return any(_figures(cut, unit) == _figures(fresh, unit) for unit in LENGTH_UNITS)

    @property
    def gains_by_next(self) -> bool:
        """Whether there is a next board to turn to: none that fails, beside a choke that works."""
        if not self.next or (self.next.is_built and self.is_next):
            return False
        return self.next.works or not self.cut.works


def _figures(cut: Cut, unit: str) -> dict[str, str]:
    """The sizes by which two chokes are compared, as text, with the through line's width."""
    return cut.figures(unit) | {"through_width": length_figure(cut.circuit.width, unit, 3)}
