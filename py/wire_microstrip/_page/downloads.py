"""The files that the page offers."""

from typing import TypedDict

from .._choke.built import Built
from .._choke.cut import Cut
from .._errors import InputError, fields_renamed
from .._exports.artwork import Artwork, choke_artwork, piece_artwork
from .._exports.by_extension import FOR_A_BOARD
from .._exports.csv import csv_steps
from .._exports.header import choke_name, in_the_files, which_choke
from .._exports.spice import spice
from .._exports.touchstone import choke_network, line_network, touchstone_steps
from .._line import Line
from .._numerics.steps import Steps
from .._sweep import sweep_values
from .._text.limits import QUANTITIES
from .._text.quantities import read_count
from .bench_fields import ETCHED_WIDTH, fields_in_effect, typed_at_the_bench
from .drawn import read_built, read_cut
from .form import Form
from .piece import read_piece
from .sweep import ABOVE_THE_AUTOMATIC_END, run_sweep


class FileReply(TypedDict):
    """A file to download. `holds` is a sentence that says which choke is in it, or ""."""

    name: str
    text: str
    holds: str


def line_touchstone(form: Form) -> Steps[FileReply]:
    """Writes a Touchstone file of a length of the line, by default the choke's wire."""
    line, length, holds = _piece_of_line(form)
    text = yield from touchstone_steps(line_network(line, length), _frequencies(form))
    return {"name": "wire-line.s2p", "text": text, "holds": holds}


def choke_touchstone(form: Form, ports: int = 2) -> Steps[FileReply]:
    """Writes a Touchstone file of the choke. With 2 `ports`, its bias feed is left open.

    The choke is the one that is drawn, unless a length is typed for the exports.
    """
    if form.is_blank("length"):
        cut, built = _choke(form)
        which, holds = which_choke(built), in_the_files(cut, built, form.unit)
    else:
        cut, which = _with_the_typed_spacing(form), "with a spacing typed for this file"
        holds = f"the choke with the spacing typed here, {cut.spacing_text(form.unit)}"
    text = yield from touchstone_steps(choke_network(cut, which, ports), _frequencies(form))
    return {"name": f"{choke_name(cut)}.s{ports}p", "text": text, "holds": f"It holds {holds}."}


def bias_touchstone(form: Form) -> Steps[FileReply]:
    """Writes a Touchstone file of the choke with its bias feed as port 3."""
    return choke_touchstone(form, ports=3)


def layout(form: Form) -> FileReply:
    """Writes the layout of the choke that is drawn, in the format of the pressed button."""
    cut, built = _choke(form)
    holds = f"It holds {in_the_files(cut, built, form.unit)}."
    return _for_a_board(choke_artwork(cut, built, form.texts["feed_side"]), form, holds)


def piece_layout(form: Form) -> Steps[FileReply]:
    """Writes the test piece's layout, in the format of the pressed button."""
    _, cut = yield from read_piece(form)
    return _for_a_board(piece_artwork(cut), form)


def _for_a_board(artwork: Artwork, form: Form, holds: str = "") -> FileReply:
    """Writes `artwork` as a KiCad, DXF or SVG file, as the form's "format" asks."""
    extension = form.texts.get("format", "svg")
    text = FOR_A_BOARD[extension](artwork)
    return {"name": f"{artwork.name}.{extension}", "text": text, "holds": holds}


def subcircuit(form: Form) -> FileReply:
    """Writes a SPICE subcircuit of a length of the line, by default the choke's wire."""
    line, length, holds = _piece_of_line(form)
    _, frequency = form.design()
    return {"name": "wire-line.cir", "text": spice(line, length, frequency), "holds": holds}


def sweep_table(form: Form) -> Steps[FileReply]:
    """Writes the sweep that is plotted as a CSV file."""
    sweep = yield from run_sweep(form)
    text = yield from csv_steps(sweep, comments=False)
    return {"name": f"wire-sweep-{sweep.variable}.csv", "text": text, "holds": ""}


def _choke(form: Form) -> tuple[Cut, Built | None]:
    """The choke that is drawn, and the same with its next board if it is built."""
    built = read_built(form)
    return built.cut if built else read_cut(form), built


def _with_the_typed_spacing(form: Form) -> Cut:
    """The choke with the exports' own length as its spacing, and no mend. Nobody has built it."""
    inputs = dict.fromkeys(typed_at_the_bench(form), "") | {"built_length": form.texts["length"]}
    if ETCHED_WIDTH in fields_in_effect(form):  # it describes the board, and is no mend
        del inputs[ETCHED_WIDTH]
    with fields_renamed(built_length="length"):
        cut = read_cut(form.with_inputs(inputs))
    return cut._replace(chosen=("spacing", *cut.chosen))


def _piece_of_line(form: Form) -> tuple[Line, float, str]:
    """The line to export, its length, and a sentence that names the choke it is from, or ""."""
    typed = form.optional("length")
    if typed:
        line, _ = form.design()
        return line, typed, ""
    cut, built = _choke(form)
    holds = f"It holds the wire of {in_the_files(cut, built, form.unit)}."
    return cut.analysis.line, cut.wire_length, holds


def _frequencies(form: Form) -> list[float]:
    """The frequencies for an export. Blank ends are DC and 2.5 times the design frequency."""
    line, frequency = form.design()
    start, stop = form.optional("export_start"), form.optional("export_stop")
    points = read_count("export_points", form.texts["export_points"], like="export_points")
    if points == 1 and None not in (start, stop) and start != stop:
        raise InputError("export_points", "1 point cannot span a range; clear one of its ends")
    if points == 1 or (start == stop and start is not None):
        return [next(each for each in (start, stop, frequency) if each is not None)]
    if stop is None:
        stop = min(2.5 * frequency, QUANTITIES["frequency"].high)
        if start and stop and start >= stop:
            raise InputError("export_start", ABOVE_THE_AUTOMATIC_END)
    if not stop:
        raise InputError("export_stop", "a frequency above 0 is needed")
    with fields_renamed(start="export_start", stop="export_stop"):
        return sweep_values(line, "frequency", start or 0, stop, points, log=False)
