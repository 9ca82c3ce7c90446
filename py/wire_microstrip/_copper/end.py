"""What every far end of a choke can do."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Self

from .._errors import InputError
from .board import Board
from .network import Load
from .outlines import Shape

# The fields of an end that are lengths.
SIZES = ("radius", "width", "length")
# The load at the point where the bias is fed, at a frequency.
LoadAt = Callable[[float], Load]


class End(ABC):
    """The base of `Via`, `RadialStub`, `OpenStub` and `Capacitor`. It has no public methods."""

    # Its name in links and flags, and in a sentence.
    _key: ClassVar[str]
    _noun: ClassVar[str]
    # The point on it to which the wire's length runs.
    _datum: ClassVar[str]
    # How far off in frequency its reactance may be, as a share.
    _tolerance: ClassVar[float]
    _has_post: ClassVar[bool] = False

    @abstractmethod
    def _load(self, board: Board) -> LoadAt:
        """Its load, once it is sized."""

    @abstractmethod
    def _shape(self, board: Board, tip: float) -> Shape:
        """Its outlines, once it is sized, with its datum `tip` from the through line."""

    @abstractmethod
    def _label(self, unit: str) -> str:
        """What a drawing calls it."""

    def _sized(self, board: Board, frequency: float) -> Self:
        """With each size that was left out chosen for the most isolation at `frequency`."""
        return self

    def _check(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` for a given size that cannot be built."""

    def _overlap(self, board: Board) -> float:
        """How far the wire lies over its copper."""
        return 2 * board.line.diameter

    def _post(self, board: Board) -> float:
        """How much more wire it takes besides."""
        return 0.0

    def _remedy(self, board: Board, frequency: float) -> str:
        """What would make it a short, as a sentence; "" if nothing is known to."""
        return ""

    def _untested(self, board: Board, frequency: float) -> list[str]:
        """What about it is outside the range that was checked in three dimensions."""
        return []


def read_end(end: object) -> End | None:
    """The argument `end`."""
    if end is None or isinstance(end, End):
        return end
    raise InputError("end", "it must be Via(), RadialStub(), OpenStub(), Capacitor() or None")
