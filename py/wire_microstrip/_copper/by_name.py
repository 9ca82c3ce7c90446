"""The ends by the names that links and flags give them."""

from collections.abc import Callable, Mapping

from .._errors import fields_renamed
from .._line import Line
from .._text.typed import says_auto
from .board import Board
from .capacitor import Capacitor
from .end import AdjustableEnd, End, argument
from .open_stub import OpenStub
from .radial_stub import RadialStub
from .via import Via

_KINDS: tuple[type[End], ...] = Via, RadialStub, OpenStub, Capacitor
# Each end, and the fields that are its arguments.
ENDS: dict[str, tuple[Callable[..., End | None], tuple[str, ...]]] = {
    "ideal": (lambda: None, ()),
    **{kind._key: (kind, kind._fields) for kind in _KINDS},
}
NOUNS = {"ideal": "ideal ends", **{kind._key: kind._noun for kind in _KINDS}}
CHOSEN = tuple(name for kind in _KINDS for name in kind._chosen)
_HOLES = tuple(kind._hole_field for kind in _KINDS if kind._hole_field)


def adjustable_fields(key: str) -> list[str]:
    """The fields of an end that can still be changed on an etched board: one, or none."""
    return [
        kind._bench_field for kind in _KINDS if kind._key == key and issubclass(kind, AdjustableEnd)
    ]


def make_end(key: str, fields: Mapping[str, object], line: Line) -> End | None:
    """Makes the end named `key` from its `fields`. An `InputError` names the one at fault."""
    arguments = {argument(name): _value(name, value) for name, value in fields.items()}
    make, names = ENDS[key]
    with fields_renamed(**{argument(name): name for name in names}):
        end = make(**arguments)
        if end:
            end._check(Board(line))
    return end


def _value(name: str, value: object) -> object:
    """A field's value as an end's argument: None if it is left out.

    A hole keeps its "auto", since None there means the wire's size and not one to choose.
    """
    is_none = is_left_out(name, value) and not (name in _HOLES and says_auto(value))
    return None if is_none else value


def is_left_out(name: str, value: object) -> bool:
    """Whether a field that may be left out is blank, or asks to be chosen."""
    is_optional = name in (*CHOSEN, *_HOLES, "feed")
    return is_optional and isinstance(value, str) and value.strip().lower() in ("", "auto")
