"""What can be changed by hand on a board that is etched already."""

from dataclasses import replace
from typing import Any, Literal, NamedTuple

from ..._line import Line, lies_straight
from .wires import Wire

Gap = float | Literal["straight"]


class Changes(NamedTuple):
    """What a mend changes: the far end's `size`, the `gap`, the depth of `bow` or the `wire`.

    None leaves a part as it is. The parts are in the order of what they cost the builder.
    """

    size: float | None = None
    gap: Gap | None = None
    bow: float | None = None
    wire: Wire | None = None

    @property
    def parts(self) -> list[str]:
        """The names of the parts that are changed, the cheapest first."""
        return [name for name in self._fields if getattr(self, name) is not None]

    @property
    def needs_a_new_piece(self) -> bool:
        """Whether another piece of wire has to be cut: of another gauge, or for another bow."""
        return self.wire is not None or self.bow is not None

    @property
    def moves_the_wire(self) -> bool:
        """Whether the wire is laid afresh, and so need not lie as it did when it was built."""
        return self.needs_a_new_piece or self.gap is not None

    def then(self, later: "Changes") -> "Changes":
        """These changes, followed by the `later` ones."""
        return self._replace(**{part: getattr(later, part) for part in later.parts})


NO_CHANGES = Changes()


def changed_line(line: Line, changes: Changes) -> Line:
    """The line after `changes`. Another wire lies as the old one did, unless the gap changes."""
    if changes.wire is None and changes.gap is None:
        return line
    arguments: dict[str, Any] = changes.wire._asdict() if changes.wire else {}
    if changes.wire and not changes.wire.coat:
        del arguments["coat_er"]
    if changes.gap is not None:
        arguments["gap"] = changes.gap
    elif lies_straight(line):
        arguments["gap"] = "straight"
    return replace(line, **arguments)
