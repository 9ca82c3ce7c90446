"""One size of a far end, declared once. The form, the command and the files all follow from it."""

from enum import Enum, auto
from typing import NamedTuple

from .._text.doubts import Ranges


class Blank(Enum):
    """What it means if a size is left out."""

    REFUSED = auto()
    CHOSEN = auto()  # by the end's `_sized`
    THE_WIRES = auto()  # for a hole, which may also be "auto"
    ABSENT = auto()  # the end has no such part


# The sizes that we may choose, which a choke's table therefore lists.
LISTED = Blank.CHOSEN, Blank.THE_WIRES


class Size(NamedTuple):
    """The `name` is a link's and a flag's, and `meaning` is the flag's help.

    `kind` is a key in `QUANTITIES`, or "" for a text. A value outside the `usual` ranges is
    questioned. `held_to` names the fields that may be at fault if a check refuses this one.
    """

    name: str
    noun: str
    kind: str
    meaning: str
    blank: Blank = Blank.REFUSED
    usual: Ranges | None = None
    held_to: tuple[str, ...] = ()

    @property
    def argument(self) -> str:
        """The end's argument and attribute: "length" for "stub_length"."""
        return self.name.removeprefix("stub_")

    @property
    def key(self) -> str:
        """Its name among a choke's figures, where the hole of any end is "hole"."""
        return "hole" if self.blank is Blank.THE_WIRES else self.name
