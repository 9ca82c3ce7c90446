"""What our advice needs of a board that we cannot see: bare room, and a low enough bias."""

from enum import Enum
from typing import NamedTuple

from .._copper.layout import pour_clearance
from .._copper.outlines import Outline, bounds, box
from .._copper.stub import Stub
from .._text.formatting import UP, length_figure
from .current import current_limits, current_text
from .cut import Cut


class Need(Enum):
    """A kind of condition, and its one wording."""

    ROOM_FOR_FOIL = "the board is bare of copper for {} beyond the stub as etched"
    ROOM_FOR_A_BOW = "the board is bare of copper for {} to one side of the wire"
    LOW_BIAS = "the bias is under {}"


class Condition(NamedTuple):
    """A `need`, and its `amount` in metres or amperes. `room` is the area that must be bare."""

    need: Need
    amount: float
    room: Outline = ()

    def words(self, unit: str) -> str:
        """The condition as a clause, as in "the bias is under 0.20 A". Room is rounded up."""
        wording: str = self.need.value
        if self.need is Need.LOW_BIAS:
            return wording.format(current_text(self.amount))
        return wording.format(length_figure(self.amount, unit, 2, UP))


def conditions(cut: Cut) -> list[Condition]:
    """What the changes to a choke need. We do not know what bias the last wire was chosen for."""
    found = [_room_for_foil(cut), _room_for_a_bow(cut), low_bias(cut) if cut.changes.wire else None]
    return [each for each in found if each]


def only_if(cut: Cut, unit: str) -> str:
    """A mended choke's conditions as one clause that starts with "if"; "" if it has none."""
    return ", and ".join(f"if {each.words(unit)}" for each in conditions(cut))


def low_bias(cut: Cut) -> Condition:
    """The condition that the choke's current limit sets."""
    return Condition(Need.LOW_BIAS, min(current_limits(cut).values()))


def _room_for_a_bow(cut: Cut) -> Condition | None:
    """The bow's depth and a pour's clearance, from the side of the wire as it lay straight."""
    if not cut.bow:
        return None
    line = cut.analysis.line
    side, width = line.diameter / 2, cut.bow + pour_clearance(line)
    return Condition(Need.ROOM_FOR_A_BOW, width, box(-side - width, 0, -side, cut.spacing))


def _room_for_foil(cut: Cut) -> Condition | None:
    """The foil's reach and a pour's clearance. Foil within the stub as etched needs no room."""
    end, etched = cut.circuit.end, cut.as_built.circuit.end
    if not (isinstance(end, Stub) and isinstance(etched, Stub)):
        return None
    reach = end._beyond(etched)
    if not reach:
        return None
    clearance = pour_clearance(cut.analysis.line)
    left, _, right, bottom = bounds(cut.layout.end.pad)
    _, corner = max(cut.as_built.layout.end.pad)  # where the etched stub's far edge begins
    room = box(left - clearance, corner, right + clearance, bottom + clearance)
    return Condition(Need.ROOM_FOR_FOIL, reach + clearance, room)
