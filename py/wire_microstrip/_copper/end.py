"""What every far end of a choke can do."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Self, TypeVar

from .._errors import InputError
from .board import Board
from .network import Tapped
from .outlines import Shape

_End = TypeVar("_End", bound="End")
# The fields of an end that are lengths.
SIZES = ("radius", "width", "length")
TappedAt = Callable[[float], Tapped]  # at a frequency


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

    @property
    def _feed(self) -> float | None:
        """The width of its bias track, if it has one."""
        return vars(self).get("feed")

    @abstractmethod
    def _circuit(self, board: Board) -> TappedAt:
        """Its circuit, once it is sized."""

    @abstractmethod
    def _shape(self, board: Board, tip: float) -> Shape:
        """Its outlines, once it is sized, with its datum `tip` from the through line."""

    @abstractmethod
    def _label(self, unit: str) -> str:
        """What a drawing calls it."""

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        """With each size that was left out chosen for a null at `frequency`: once, or in several
        ways where no part that is sold has just that value.
        """
        return [self]

    def _check(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` for a given size that cannot be built."""

    def _check_feed(self, board: Board) -> None:  # noqa: B027
        """The same for its track, which depends on the sizes that were chosen."""

    def _overlap(self, board: Board) -> float:
        """How far the wire lies over its copper."""
        return 2 * board.line.diameter

    def _post(self, board: Board) -> float:
        """How much more wire it takes besides."""
        return 0.0

    def _unsized(self) -> Self:
        """With what tunes it left out, to be chosen again."""
        return self

    def _tuning(self, unit: str) -> str:
        """That size or value, as in "a radius of 3.15 mm"."""
        return ""

    def _untested(self, board: Board, frequency: float) -> list[str]:
        """What about it is outside the range that was checked in three dimensions."""
        return []


def with_sizes(end: _End, **sizes: float | None) -> _End:
    """A copy with sizes that were computed, and so are not held to the limits of an input."""
    sized = object.__new__(type(end))
    vars(sized).update(vars(end), **sizes)
    return sized


def read_end(end: object) -> End | None:
    """The argument `end`."""
    if end is None or isinstance(end, End):
        return end
    raise InputError("end", "it must be Via(), RadialStub(), OpenStub(), Capacitor() or None")
