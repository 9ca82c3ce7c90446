"""A mended choke in words: the state to reach, which holds whatever was on the board before."""

from ..._copper.end import AdjustableEnd
from ..._line import Line, lie, lies_straight
from ..._text.formatting import length_text, listed
from ..bow import LEVEL_WITH_THE_FOIL
from ..cut import Cut


def changed_parts(cut: Cut, unit: str) -> list[str]:
    """A phrase for the far end if it was changed at the bench, and one for the wire likewise."""
    end, etched, parts = cut.circuit.end, cut.as_built.circuit.end, []
    if cut.changes.size is not None:
        assert isinstance(end, AdjustableEnd) and isinstance(etched, AdjustableEnd)
        parts.append(end._as_changed(etched, unit))
    if cut.changes.needs_a_new_piece:
        parts.append(_new_piece(cut, unit))
    elif cut.changes.moves_the_wire:
        parts.append(f"the wire {how_it_lies(cut, unit)}")
    return parts


def _new_piece(cut: Cut, unit: str) -> str:
    """A phrase such as "a wire cut to 9.00 mm, bowed 1.2 mm sideways and pressed down"."""
    wire, bow = cut.changes.wire, cut.changes.bow
    ways = [f"cut to {cut.piece_text(unit)}"]
    if bow is not None:
        ways.append(f"bowed {length_text(bow, unit, 3)} sideways" if bow else "not bowed")
    which = f"a wire of {wire.name(unit)}," if wire else "a wire"
    return f"{which} {listed([*ways, how_it_lies(cut, unit)])}"


def how_it_lies(cut: Cut, unit: str) -> str:
    """The wire's height, in words that follow "the wire" and tell a builder how to set it."""
    line = cut.analysis.line
    if line.gap and not lies_straight(line):
        return f"at {gap_in_words(line, unit)}"
    return LEVEL_WITH_THE_FOIL if line.gap and cut.bow else lie(line, unit)


def gap_in_words(line: Line, unit: str) -> str:
    """A lifted wire's gap, with the way to set it."""
    return f"a gap of {length_text(line.gap, unit)} (of air: use a shim, then take it out)"
