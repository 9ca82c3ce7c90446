"""The ends and their sizes, by the names that links and flags give them."""

from collections.abc import Mapping

from .._errors import fields_renamed
from .._line import Line
from .._text.typed import says_auto
from .board import Board
from .capacitor import Capacitor
from .end import End
from .open_stub import OpenStub
from .radial_stub import RadialStub
from .size import LISTED, Blank, Size
from .via import Via

# The name "ideal" is not among them, since that choke has no end.
ENDS: dict[str, type[End]] = {kind._key: kind for kind in (Via, RadialStub, OpenStub, Capacitor)}


def sizes_of_end(key: str) -> dict[str, Size]:
    """The sizes of the end named `key`, by their names."""
    return {size.name: size for size in ENDS[key]._declared} if key in ENDS else {}


def every_size() -> dict[str, Size]:
    """The sizes of all the ends, by their names."""
    return {size.name: size for kind in ENDS.values() for size in kind._declared}


def make_end(key: str, fields: Mapping[str, object], line: Line) -> End | None:
    """Makes the end named `key` from its `fields`. An `InputError` names the one at fault."""
    if key not in ENDS:
        return None
    sizes = sizes_of_end(key)
    arguments = {sizes[name].argument: _value(sizes[name], text) for name, text in fields.items()}
    with fields_renamed(**{size.argument: name for name, size in sizes.items()}):
        end = ENDS[key](**arguments)
        end._check(Board(line))
    return end


def _value(size: Size, value: object) -> object:
    """A field's value as an end's argument: None if it is left out.

    A hole keeps its "auto", since None there means the wire's size and not one to choose.
    """
    is_hole_to_choose = size.blank is Blank.THE_WIRES and says_auto(value)
    return None if is_left_out(size, value) and not is_hole_to_choose else value


def is_left_out(size: Size, value: object) -> bool:
    """Whether a field that may be left out is blank, or one that we may choose asks for that."""
    if says_auto(value):
        return size.blank in LISTED
    return isinstance(value, str) and not value.strip() and size.blank is not Blank.REFUSED
