"""The ends by the names that links and flags give them."""

from collections.abc import Callable, Mapping

from .._errors import fields_renamed
from .._line import Line
from .board import Board
from .capacitor import Capacitor
from .end import End
from .open_stub import OpenStub
from .radial_stub import RadialStub
from .via import Via

# Each end, and the fields that are its arguments.
ENDS: dict[str, tuple[Callable[..., End | None], tuple[str, ...]]] = {
    "ideal": (lambda: None, ()),
    Via._key: (Via, ()),
    RadialStub._key: (RadialStub, ("angle", "radius", "feed")),
    OpenStub._key: (OpenStub, ("stub_width", "stub_length", "feed")),
    Capacitor._key: (Capacitor, ("capacitance", "esl", "esr", "case", "via", "feed")),
}
_OPTIONAL = "radius", "stub_width", "stub_length", "capacitance", "via", "feed"


def make_end(key: str, fields: Mapping[str, object], line: Line) -> End | None:
    """The end for `fields`, which are among its own. An error names one of them."""
    arguments = {
        name.removeprefix("stub_"): None if is_left_out(name, value) else value
        for name, value in fields.items()
    }
    with fields_renamed(width="stub_width", length="stub_length"):
        end = ENDS[key][0](**arguments)
        if end:
            end._check(Board(line))
    return end


def is_left_out(name: str, value: object) -> bool:
    """Whether a field that may be left out is blank, or asks to be chosen."""
    return name in _OPTIONAL and isinstance(value, str) and value.strip().lower() in ("", "auto")
