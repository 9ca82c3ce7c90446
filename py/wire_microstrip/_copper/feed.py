"""The bias feed: a track that leaves the far end sideways, parallel to the through line."""

import math

from .._errors import InputError
from .._text.formatting import both_units
from .board import Board
from .outlines import Outline, bounds, box
from .size import Blank, Size

_MEANING = "the width of a stub's or a capacitor's bias track; without it, there is none"
FEED = Size("feed", "feed track", "feed", _MEANING, Blank.ABSENT, ((40e-6, 3e-3), (0.1e-3, 1e-3)))
PORT_Z0 = 50  # of the bias port, and of the feed that is assumed where there is no track
# Enough to cover what openEMS finds at the deepest of the nulls. A lid keeps the field in.
_PICK_UP, _FROM_A_LID = 2.5, 4


def track(board: Board, width: float | None, top: float, pad: Outline) -> Outline:
    """The bias track's outline, from the wire's axis until it is clear of `pad` and may turn."""
    if not width:
        return ()
    reach = bounds(pad)[2] + 2 * max(board.line.thickness, width)
    return box(0, top, reach, top + width)


def check_track(width: float | None, room: float | None, copper: str) -> None:
    """Refuses a track that does not fit along the side of the `copper` that it leaves."""
    if width and room and width > room:
        cause = f"the track is wider than the {copper} is long, {both_units(room, 'mm', 3)}"
        raise InputError("feed", cause)


def pick_up(board: Board, distance: float) -> float:
    """The voltage, over the through line's, on a track that runs beside it at `distance` between
    their axes for 0.45 of a free-space wavelength. It comes through the air, past the far end.
    """
    h, lid = board.line.thickness, board.line.lid or math.inf
    return min((_PICK_UP + _FROM_A_LID * min(h / lid, 1)) * (h / distance) ** 2, 1)
