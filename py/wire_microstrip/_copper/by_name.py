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
    RadialStub._key: (RadialStub, ("angle", "radius")),
    OpenStub._key: (OpenStub, ("stub_width", "stub_length")),
    Capacitor._key: (Capacitor, ("capacitance", "esl", "esr")),
}


def make_end(key: str, fields: Mapping[str, object], line: Line) -> End | None:
    """The end for `fields`, which are among its own. An error names one of them."""
    with fields_renamed(width="stub_width", length="stub_length"):
        end = ENDS[key][0](**{name.removeprefix("stub_"): value for name, value in fields.items()})
        if end:
            end._check(Board(line))
    return end
