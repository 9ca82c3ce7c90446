"""What every far end of a choke can do."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Container
from typing import Any, ClassVar, Self, TypeVar

from .._errors import InputError
from .._field.propagation import Propagation
from .._text.formatting import length_as_shown, length_figure
from .._text.limits import QUANTITIES
from .._text.quantities import read
from .._text.typed import says_auto
from .._text.units import LENGTH
from .board import Board
from .holes import HoleSize, drill
from .network import Load, Tapped
from .outlines import Shape
from .size import LISTED, Blank, Size

_End = TypeVar("_End", bound="End")
TappedAt = Callable[[float], Tapped]  # at a frequency


class End(ABC):
    """The base of `Via`, `RadialStub`, `OpenStub` and `Capacitor`. It has no public methods.

    Example:
        >>> import wire_microstrip as wm
        >>> isinstance(wm.Via(), wm.End)
        True
    """

    # Its name in links and flags, and in a sentence.
    _key: ClassVar[str]
    _noun: ClassVar[str]
    # What a sentence calls the part that may be of a wrong size.
    _part: ClassVar[str] = "far end"
    # Its arguments, in their order.
    _declared: ClassVar[tuple[Size, ...]]
    # The point on it to which the wire's length runs, and what the wire to cut has besides.
    _datum: ClassVar[str]
    _joints: ClassVar[str] = "with both overlaps"
    # How far off in frequency its model's reactance may be, as a share.
    _tolerance: ClassVar[float]
    _has_post: ClassVar[bool] = False
    # Whether it blocks DC, so that there is a supply to isolate.
    _takes_bias: ClassVar[bool] = True

    def _read(self, *arguments: object) -> None:
        """Reads the arguments of `__init__` into the attributes, although the class is frozen."""
        for size, value in zip(self._declared, arguments, strict=True):
            if size.blank is Blank.THE_WIRES and says_auto(value):
                value = "auto"
            elif size.kind and (value is not None or size.blank is Blank.REFUSED):
                value = read(size.argument, value, like=size.kind)
            object.__setattr__(self, size.argument, value)

    def _values(self, *blanks: Blank) -> dict[Size, Any]:
        """The value of each size, or of those that mean one of `blanks` if they are left out."""
        sizes = (size for size in self._declared if not blanks or size.blank in blanks)
        return {size: getattr(self, size.argument) for size in sizes}

    @property
    def _feed(self) -> float | None:
        """The width of the end's bias track, if it has one."""
        return getattr(self, "feed", None)

    @property
    def _hole(self) -> HoleSize:
        """The size of the end's hole as it was given; None too if it has no hole."""
        return next(iter(self._values(Blank.THE_WIRES).values()), None)

    @property
    def _sizes(self) -> dict[str, float | None]:
        """Each size that a design can choose, by its name; None if it is still to be chosen."""
        return {size.name: value for size, value in self._values(Blank.CHOSEN).items()}

    @property
    def _left_to_choose(self) -> tuple[str, ...]:
        """The keys of the sizes that were not given. A blank hole counts: we take the wire's."""
        values = self._values(*LISTED)
        return tuple(size.key for size, value in values.items() if value in (None, "auto"))

    @abstractmethod
    def _circuit(self, board: Board) -> TappedAt:
        """The end's circuit, as a function of frequency. The end must be sized."""

    @abstractmethod
    def _shape(self, board: Board, tip: float) -> Shape:
        """The sized end's outlines, with its datum at `tip` from the through line's edge."""

    def _label(self, unit: str) -> str:
        """The words by which a drawing names the end."""
        return self._kind

    @property
    def _kind(self) -> str:
        """The end in words, less the sizes that a design chooses, as in "90° radial stub"."""
        return self._noun.partition(" ")[2]

    def _summary(self, unit: str) -> str:
        """The end in words with its sizes, as in "90° radial stub, radius 3.00 mm"."""
        return ", ".join([self._kind, *map(" ".join, self._figures(unit).items())])

    def _figures(self, unit: str, digits: int = 3) -> dict[str, str]:
        """The sizes that a design chooses, as texts that can be typed back, by their keys."""
        return {
            size.key: length_figure(value, unit, digits)
            for size, value in self._values(*LISTED).items()
            if isinstance(value, float)
        }

    def _as_shown(self, unit: str, keys: Container[str]) -> Self:
        """A copy in which each length among `keys` is rounded as `_figures` shows it."""
        rounded = {
            size.argument: length_as_shown(value, unit)
            for size, value in self._values(Blank.CHOSEN).items()
            if size.key in keys and QUANTITIES[size.kind].dimension is LENGTH
        }
        return with_sizes(self, **rounded)

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        """The candidates for this end, with each missing size chosen for a null at `frequency`.

        There is one, or several where no part that is sold has just the right value.
        """
        return [self._drilled(board) if self._hole else self]

    def _drilled(self, board: Board) -> Self:
        """A copy with the size of any hole written out, as it is on this board."""
        hole = drill(self._hole, board.first_wire)
        return with_sizes(self, **{size.argument: hole for size in self._values(Blank.THE_WIRES)})

    def _check(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` for a given size that cannot be built."""

    def _check_feed(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` if the bias track does not fit the sizes that were chosen."""

    def _can_be_built(self, board: Board) -> bool:
        """Whether the sized end passes both of those checks."""
        try:
            self._check(board)
            self._check_feed(board)
        except InputError:
            return False
        return True

    def _check_match(self, wave: Propagation, fits: Callable[[Load], bool]) -> None:  # noqa: B027
        """Raises `InputError` if no wire matches this end.

        `fits` says whether a load leaves room for a wire.
        """

    def _shortest_wire(self, overlaps: float, wavelength: float) -> float:
        """The shortest wire worth building. Below it, the next length that matches is taken."""
        return wavelength / 16

    def _as_sold(self) -> list[Self]:
        """Copies of the end with its bought part at each end of its tolerance, if it has one."""
        return []

    def _in_doubt(self) -> list[Self]:
        """The ends of `_as_sold`, with what the part's maker does not promise off the same way."""
        return []

    def _overlap(self, board: Board) -> float:
        """How far the wire lies over the end's copper."""
        return 2 * board.line.diameter

    def _post(self, board: Board) -> float:
        """The length of wire that goes down through the board; 0 unless the end is a via."""
        return 0.0

    def _unsized(self) -> Self:
        """A copy with each size that a design can choose left out."""
        return with_sizes(self, **{size.argument: None for size in self._values(Blank.CHOSEN)})

    def _untested(self, board: Board, frequency: float) -> list[str]:
        """A phrase for each way in which the end is unlike those checked in three dimensions."""
        return []


class AdjustableEnd(End):
    """An end with one size that can still be changed by hand, once the board is etched."""

    _adjusted: ClassVar[Size]

    @property
    def _bench_size(self) -> float:
        """The present value of its `_adjusted` size, once the end is sized."""
        size: float = getattr(self, self._adjusted.argument)
        return size

    def _changed_to(self, size: float | None) -> Self:
        """A copy with another `_adjusted` size. None leaves it to be chosen."""
        return with_sizes(self, **{self._adjusted.argument: size})

    @abstractmethod
    def _bench_sizes(self, board: Board, frequency: float, unit: str) -> list[float]:
        """The sizes that the end can be given by hand, in rising order."""

    @abstractmethod
    def _round_size(self, size: float, unit: str) -> float:
        """The size as it is sold, or a round figure in `unit`, that is nearest to `size`."""

    @abstractmethod
    def _size_text(self, size: float, unit: str) -> str:
        """A value of the `_adjusted` size, as a user would type it."""

    @abstractmethod
    def _about(self, size: float, unit: str) -> str:
        """A phrase for the end with roughly this size, as in "a chip of about 2.2 pF"."""

    @abstractmethod
    def _as_changed(self, etched: Self, unit: str) -> str:
        """A phrase for the end as it is now, whatever was done to the `etched` one on the way."""

    @abstractmethod
    def _how_to_change(self, size: float, unit: str) -> str:
        """The instruction that gives the end this size, as in "fit a chip of 11 pF ± 5%"."""

    @abstractmethod
    def _sizes_in_words(self, sizes: list[float], unit: str) -> str:
        """A phrase for the sizes that a search tried, as in "stubs from 2.8 mm to 9.5 mm"."""


def with_sizes(end: _End, **sizes: float | None) -> _End:
    """A copy with sizes that were computed, and so are not held to the limits of an input."""
    sized = copy.copy(end)
    for name, value in sizes.items():
        object.__setattr__(sized, name, value)
    return sized


def read_end(end: object) -> End | None:
    """Returns the argument `end`, or raises `InputError` if it is neither an end nor None."""
    if end is None or isinstance(end, End):
        return end
    raise InputError("end", "it must be Via(), RadialStub(), OpenStub(), Capacitor() or None")
