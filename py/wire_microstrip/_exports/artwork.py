"""What the three files for a board have in common."""

from typing import NamedTuple

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.sizes import wire_lie
from .._copper.holes import FINEST
from .._copper.layout import Layout
from .._errors import InputError
from .._text.formatting import in_ascii, length_text
from .header import bench_notes, choke_inputs, choke_name, input_rows, which_choke


class Artwork(NamedTuple):
    """What a KiCad, DXF or SVG file shows: a `layout`, and the texts that go with it.

    `name` is the file's, and `which` tells a choke that is built from a design. The texts are
    ASCII, and made from values alone.
    """

    name: str
    title: str
    which: str
    cut: Cut
    layout: Layout
    inputs: list[str]

    @property
    def caption(self) -> tuple[str, str]:
        """Two short lines that say which choke this is, and its spacing."""
        return self.which.capitalize(), f"Spacing {self.cut.spacing_text('mm')}"

    @property
    def notes(self) -> list[str]:
        """The lines of text for the fabrication layer."""
        pads, symbol = pad_order(self.cut)
        notes = [*self.caption, *self._parts, *bench_notes(self.cut)]
        notes += [f"Pads: {pads}", f"Symbol: {symbol}"]
        doubt = hole_doubt(self.cut)
        return [*notes, f"Hole: {doubt}"] if doubt else notes

    @property
    def _parts(self) -> list[str]:
        """The lines that say what to solder on, and how."""
        line, end = self.cut.analysis.line, self.cut.circuit.end
        size = length_text(line.diameter, "mm", 3)
        piece = self.cut.piece_text("mm")
        wire = [f"Wire of {size}, cut to {piece}", wire_lie(self.cut, "mm").capitalize()]
        if not (end and self.layout.end.chip):
            return [*wire, "Fit the wire by hand"]
        chip = f"Chip: {in_ascii(end._label('mm'))}"
        return [*wire, chip, "Fit wire and chip by hand", "Give the chip a line in the parts list"]


def pad_order(cut: Cut) -> tuple[str, str]:
    """The footprint's pads, and a symbol in KiCad's library that gives each its net."""
    if cut.layout.end.ground:
        return "1 line, 2 bias, 3 ground", "Conn_01x03"
    return f"1 line, 2 {'bias' if cut.takes_bias else 'ground'}", "L, an inductor"


def hole_doubt(cut: Cut) -> str:
    """What a board maker would say against the hole, if anything."""
    end, hole = cut.circuit.end, cut.layout.end.hole
    if not (end and hole):
        return ""
    doubts = []
    if not end._hole:
        doubts.append("just the wire's size")
    if hole.diameter < FINEST:
        doubts.append("finer than many makers drill")
    return " and ".join(doubts)


def choke_artwork(cut: Cut, built: Built | None, feed_side: object) -> Artwork:
    """The artwork of a choke. Raises `InputError` for the ideal end, which has no layout."""
    end = cut.circuit.end
    if not end:
        raise InputError("end", "the ideal end has no layout; choose a real one")
    layout = cut.layout.with_feed_on(feed_side)
    inputs = input_rows({**choke_inputs(cut), "frequency": cut.analysis.frequency})
    if cut.unmended:
        inputs.append(" ".join(bench_notes(cut)))
    name, which = choke_name(cut, feed_side), which_choke(built)
    return Artwork(name, f"a choke with {end._noun}, {which}", which, cut, layout, inputs)


def piece_artwork(cut: Cut) -> Artwork:
    """The artwork of a test piece, which is for no one frequency and so names none."""
    inputs = input_rows(choke_inputs(cut))
    return Artwork("wire-test-piece", "a test piece", "test piece", cut, cut.layout, inputs)
