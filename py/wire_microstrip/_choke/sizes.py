"""What there is to etch and to cut for a choke, as text, so that two can stand side by side."""

from typing import NamedTuple

from .._line import lie, lies_straight
from .._text.formatting import length_figure, length_text, plus_minus
from .bow import LEVEL_WITH_THE_FOIL
from .cut import Cut


class Sizes(NamedTuple):
    """What to etch and cut for one choke, as text.

    `end` is the far end with its sizes, and `piece` the wire to cut. The ideal choke has neither,
    nor a `through_width`.
    """

    spacing: str = ""
    end: str = ""
    piece: str = ""
    wire: str = ""
    through_width: str = ""


def sizes_of(cut: Cut | None, unit: str) -> Sizes:
    """A choke's sizes as text in `unit`. Each is "" if `cut` is None."""
    if not cut:
        return Sizes()
    line, end = cut.analysis.line, cut.circuit.end
    wire = f"{length_text(line.diameter, unit, 3)}, {wire_lie(cut, unit)}"
    if not end:
        return Sizes(spacing=length_figure(cut.spacing, unit, 4), wire=wire)
    return Sizes(
        spacing=cut.spacing_text(unit),
        end=end._summary(unit),
        piece=cut.piece_text(unit),
        wire=wire,
        through_width=length_figure(cut.circuit.width, unit, 3),
    )


def wire_lie(cut: Cut, unit: str) -> str:
    """How a choke's wire lies, as in "pressed down, bowed 2 mm"."""
    line = cut.analysis.line
    if not cut.bow:
        return lie(line, unit)
    height = LEVEL_WITH_THE_FOIL if lies_straight(line) else lie(line, unit)
    return f"{height}, bowed {length_text(cut.bow, unit, 3)}"


def promised_spacing(design: Cut, unit: str) -> str:
    """A design's spacing as text, followed by its ± if it has one."""
    spacing, share = sizes_of(design, unit).spacing, design.uncertainty
    return f"{spacing} {plus_minus(share)}" if share else spacing
