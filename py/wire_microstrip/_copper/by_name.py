"""The ends by the names that links and flags give them."""

from collections.abc import Callable, Mapping

from .._errors import fields_renamed
from .._line import Line
from .._text.typed import says_auto
from .board import Board
from .capacitor import Capacitor
from .end import End, argument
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


def make_end(key: str, fields: Mapping[str, object], line: Line) -> End | None:
    """The end for `fields`, which are among its own. An error names one of them."""
    arguments = {argument(name): _value(name, value) for name, value in fields.items()}
    with fields_renamed(**{argument(name): name for name in ENDS[key][1]}):
        end = ENDS[key][0](**arguments)
        if end:
            end._check(Board(line))
    return end


def _value(name: str, value: object) -> object:
    """For a hole, None is not a size to choose: it is the wire's."""
    is_none = is_left_out(name, value) and not (name in _HOLES and says_auto(value))
    return None if is_none else value


def is_left_out(name: str, value: object) -> bool:
    """Whether a field that may be left out is blank, or asks to be chosen."""
    is_optional = name in (*CHOSEN, *_HOLES, "feed")
    return is_optional and isinstance(value, str) and value.strip().lower() in ("", "auto")
