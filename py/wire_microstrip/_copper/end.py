"""What every far end of a choke can do."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Self, TypeVar

from .._errors import InputError
from .._field.propagation import Propagation
from .._text.formatting import length_figure
from .board import Board
from .holes import HoleSize, drill
from .network import Load, Tapped
from .outlines import Shape

_End = TypeVar("_End", bound="End")
TappedAt = Callable[[float], Tapped]  # at a frequency
# What a sentence calls each size that a design may choose.
SIZE_NAMES = {
    "spacing": "spacing",
    "radius": "stub radius",
    "stub_width": "stub width",
    "stub_length": "stub length",
    "capacitance": "capacitance",
    "hole": "plated hole",
}


class End(ABC):
    """The base of `Via`, `RadialStub`, `OpenStub` and `Capacitor`. It has no public methods."""

    # Its name in links and flags, and in a sentence.
    _key: ClassVar[str]
    _noun: ClassVar[str]
    # Its arguments, by their names there, and those of them that it chooses if they are None.
    _fields: ClassVar[tuple[str, ...]]
    _chosen: ClassVar[tuple[str, ...]] = ()
    # The one that gives the size of its hole, if it has one.
    _hole_field: ClassVar[str] = ""
    # The point on it to which the wire's length runs, and what the wire to cut has besides.
    _datum: ClassVar[str]
    _joints: ClassVar[str] = "with both overlaps"
    # How far off in frequency its model's reactance may be, as a share.
    _tolerance: ClassVar[float]
    _has_post: ClassVar[bool] = False
    # Whether it blocks DC, so that there is a supply to isolate.
    _takes_bias: ClassVar[bool] = True

    @property
    @abstractmethod
    def _feed(self) -> float | None:
        """The width of the end's bias track, if it has one."""

    @property
    def _hole(self) -> HoleSize:
        """The size of the end's hole, as its `_hole_field` holds it."""
        return None

    @property
    def _sizes(self) -> dict[str, float | None]:
        """The value of each of the `_chosen` fields; None for one that is still to be chosen."""
        return {}

    @property
    def _arguments(self) -> dict[str, float | str]:
        """The arguments that would make this end again, less any that is None."""
        values = {name: getattr(self, name) for name in map(argument, self._fields)}
        return {name: value for name, value in values.items() if value is not None}

    @property
    def _is_sized(self) -> bool:
        return None not in self._sizes.values()

    @property
    def _left_to_choose(self) -> tuple[str, ...]:
        """The keys in `SIZE_NAMES` of the sizes that were not given.

        A hole that is left out counts too, since we then take the wire's size.
        """
        names = [name for name, size in self._sizes.items() if size is None]
        if self._hole_field and self._hole in (None, "auto"):
            names.append("hole")
        return tuple(names)

    @abstractmethod
    def _circuit(self, board: Board) -> TappedAt:
        """The end's circuit, as a function of frequency. The end must be sized."""

    @abstractmethod
    def _shape(self, board: Board, tip: float) -> Shape:
        """The sized end's outlines, with its datum at `tip` from the through line's edge."""

    @abstractmethod
    def _label(self, unit: str) -> str:
        """The words by which a drawing names the end."""

    @property
    @abstractmethod
    def _kind(self) -> str:
        """The end in words, less the sizes that a design chooses, as in "90° radial stub"."""

    @abstractmethod
    def _summary(self, unit: str) -> str:
        """The end in words with its sizes, as in "90° radial stub, radius 3.00 mm"."""

    def _figures(self, unit: str, digits: int = 3) -> dict[str, str]:
        """The sizes that a design chooses, as texts that can be typed back, by `SIZE_NAMES` key."""
        figures = {
            name: length_figure(size, unit, digits) for name, size in self._sizes.items() if size
        }
        if isinstance(self._hole, float):
            figures["hole"] = length_figure(self._hole, unit, digits)
        return figures

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        """The candidates for this end, with each missing size chosen for a null at `frequency`.

        There is one, or several where no part that is sold has just the right value.
        """
        return [self._drilled(board) if self._hole else self]

    def _drilled(self, board: Board) -> Self:
        """A copy with the size of any hole written out, as it is on this board."""
        if not self._hole_field:
            return self
        return with_sizes(self, **{self._hole_field: drill(self._hole, board.first_wire)})

    def _check(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` for a given size that cannot be built."""

    def _check_feed(self, board: Board) -> None:  # noqa: B027
        """Raises `InputError` if the bias track does not fit the sizes that were chosen."""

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
        return with_sizes(self, **{argument(name): None for name in self._chosen})

    def _untested(self, board: Board, frequency: float) -> list[str]:
        """A phrase for each way in which the end is unlike those checked in three dimensions."""
        return []


class AdjustableEnd(End):
    """An end with one size that can still be changed by hand, once the board is etched."""

    # The one of its `_chosen` fields that holds that size.
    _bench_field: ClassVar[str]

    @property
    def _bench_size(self) -> float:
        """The present value of its `_bench_field`, once the end is sized."""
        size = self._sizes[self._bench_field]
        assert size
        return size

    def _changed_to(self, size: float | None) -> Self:
        """A copy with another value in its `_bench_field`. None leaves it to be chosen."""
        return with_sizes(self, **{argument(self._bench_field): size})

    @abstractmethod
    def _bench_sizes(self, board: Board, frequency: float, unit: str) -> list[float]:
        """The sizes that the end can be given by hand, in rising order."""

    @abstractmethod
    def _size_text(self, size: float, unit: str) -> str:
        """A size for the `_bench_field`, as a user would type it."""

    @abstractmethod
    def _as_changed(self, etched: Self, unit: str) -> str:
        """A phrase for the end as it is now, whatever was done to the `etched` one on the way."""

    @abstractmethod
    def _how_to_change(self, size: float, unit: str) -> str:
        """The instruction that gives the end this size, as in "fit a chip of 11 pF ± 5%"."""

    @abstractmethod
    def _sizes_in_words(self, sizes: list[float], unit: str) -> str:
        """A phrase for the sizes that a search tried, as in "stubs from 2.8 mm to 9.5 mm"."""


def argument(field: str) -> str:
    """The name of the end's argument for a field: "length" for "stub_length"."""
    return field.removeprefix("stub_")


def with_sizes(end: _End, **sizes: float | None) -> _End:
    """A copy with sizes that were computed, and so are not held to the limits of an input."""
    sized = copy.copy(end)
    set_attributes(sized, **sizes)
    return sized


def set_attributes(end: End, **values: object) -> None:
    """Sets attributes on an end that is being made, although its class is frozen."""
    for name, value in values.items():
        object.__setattr__(end, name, value)


def read_end(end: object) -> End | None:
    """Returns the argument `end`, or raises `InputError` if it is neither an end nor None."""
    if end is None or isinstance(end, End):
        return end
    raise InputError("end", "it must be Via(), RadialStub(), OpenStub(), Capacitor() or None")
