"""The choke that the form describes, and the first screen's line on its length."""

from typing import TypedDict

from .._choke.cautions import poor_short, remedy
from .._choke.cut import Cut, cut_wire
from .._copper.by_name import ENDS, make_end
from .._copper.end import End
from .._errors import fields_renamed
from .._text.formatting import length_figure
from .._text.quantities import read_design_frequency
from .form import Form
from .solution import reservation_about, solved

_CHOSEN_IF_BLANK = "radius", "stub_width", "stub_length"


class CutReply(TypedDict):
    """`cells` are texts by the name of their place. `trusted` figures are fit to build with."""

    cells: dict[str, str]
    trusted: bool


def read_cut(form: Form, length_field: str = "") -> Cut:
    """The choke with the length that is typed in a field; without one, it is cut to match."""
    line, frequency = form.design()
    _, analysis = solved(line, read_design_frequency(frequency))
    through_z0, end = form.value("through_z0"), read_end(form)
    length = form.optional(length_field) if length_field else None
    with fields_renamed(length=length_field):
        return cut_wire(analysis, through_z0, end, length)


def read_end(form: Form) -> End | None:
    """The chosen end, with the sizes that are typed."""
    key = form.texts["end"]
    names = [n for n in ENDS[key][1] if not (n in _CHOSEN_IF_BLANK and form.is_blank(n))]
    return make_end(key, dict(zip(names, form.values(*names), strict=True)), form.design()[0])


def reservation_about_cut(cut: Cut, form: Form) -> str:
    """Why not to cut to this length, in a few words; "" if there is no reason."""
    outside = "a rough guide: outside the checked range" if cut.untested else ""
    poor = "the far end is a poor short" if poor_short(cut) else ""
    return reservation_about(cut.analysis, form) or outside or poor


def first_line(form: Form) -> CutReply:
    """The length to cut for the chosen end, and why it is not the line's quarter wave."""
    cut = read_cut(form)
    end, reservation = cut.circuit.end, reservation_about_cut(cut, form)
    figures = 2 if reservation else 3 if end else 4
    length, piece = (length_figure(x, form.unit, figures) for x in (cut.length, cut.piece_length))
    if reservation:
        why = f"{reservation.capitalize()}. {remedy(cut) if poor_short(cut) else ''}".rstrip()
    elif share := cut.uncertainty:
        length += f" ± {share:.0%}"
        why = _why(cut)
    else:
        why = "A real junction and end change this by several percent."
    from_piece = "" if reservation else f", from a piece of {piece}"
    cells = {
        "cut.end": f"Choke with {end._noun if end else 'ideal ends'}",
        "cut.advice": "about" if reservation else "cut to",
        "cut.length": length,
        "cut.piece": f"between the joints{from_piece}" if end else "",
        "cut.why": why,
    }
    return {"cells": cells, "trusted": not reservation}


def _why(cut: Cut) -> str:
    change = cut.length / (cut.analysis.propagation.wavelength / 4) - 1
    if change > 1 and cut.circuit.matching_length(cut.analysis.propagation) < cut.length:
        return "The ends are worth most of a quarter wave, so this is the next length that matches."
    size = f"{abs(change):.0%} {'over' if change > 0 else 'under'}"
    lead = "That is close to" if abs(change) < 0.005 else f"That is {size}"
    v, i = cut.circuit.load(cut.analysis.frequency)
    reactance = (v / i).imag
    if abs(reactance) < 0.005 * cut.analysis.field.z0:
        return f"{lead} the quarter wave, because the through line shields the wire's start."
    end = "inductance for less" if reactance > 0 else "capacitance for more still"
    return f"{lead} the quarter wave: the junction calls for more wire, and the end's {end}."
