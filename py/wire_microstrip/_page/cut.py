"""The choke that the form describes, and the first screen's line on its length."""

from typing import TypedDict

from .._choke.cut import AS_TYPED, Cut, cut_wire
from .._choke.redesign import is_next, next_board, remedy
from .._copper.board import Board
from .._copper.by_name import ENDS, is_left_out, make_end
from .._copper.end import End
from .._copper.through import Through, read_through
from .._errors import fields_renamed
from .._line import lie
from .._text.formatting import least_decibels, length_figure, plus_minus
from .._text.quantities import read_design_frequency
from .echoes import copper_is_in_doubt
from .form import Form
from .next_board import next_cut
from .solution import IN_DOUBT, reservation_about, solved


class CutReply(TypedDict):
    """`cells` are texts by the name of their place. `trusted` figures are fit to build with."""

    cells: dict[str, str]
    trusted: bool


def read_cut(form: Form, length_field: str = "") -> Cut:
    """The choke with the length that is typed in a field; without one, it is cut to match."""
    line, frequency = form.design()
    _, analysis = solved(line, read_design_frequency(frequency))
    through_z0, end = read_through_line(form).z0_on(line), read_end(form)
    length = form.optional(length_field) if length_field else None
    with fields_renamed(length=length_field):
        return cut_wire(analysis, through_z0, end, length)


def read_via(form: Form) -> End:
    """The test piece's end, with its hole chosen."""
    via = read_end(form, "via")
    assert via
    return via._sized(Board(form.design()[0]), 0)[0]


def read_end(form: Form, key: str = "") -> End | None:
    """The chosen end, or that of another `key`, with the sizes that are typed."""
    key = key or form.texts["end"]
    fields: dict[str, object] = {name: form.texts[name] for name in ENDS[key][1]}
    if "feed" in fields and form.says_none("feed"):
        del fields["feed"]
    sizes = [n for n in fields if n != "case" and not is_left_out(n, fields[n])]
    fields.update(zip(sizes, form.values(*sizes), strict=True))
    return make_end(key, fields, form.design()[0])


def read_through_line(form: Form) -> Through:
    """By its impedance, or by its width."""
    return read_through(form.texts["through_z0"])


def reservation_about_cut(cut: Cut, form: Form) -> str:
    """Why not to cut to this length, in a few words; "" if there is no reason."""
    if copper_is_in_doubt(form, ENDS[form.texts["end"]][1]):
        return IN_DOUBT
    outside = "a rough guide: outside the checked range" if cut.untested else ""
    return reservation_about(cut.analysis, form) or outside or _poor(cut)


def _poor(cut: Cut) -> str:
    if not cut.isolates_poorly:
        return ""
    return f"the far end isolates by only {least_decibels(cut.least_isolation)}"


def first_line(form: Form) -> CutReply:
    """The two lengths for the chosen end, and why they are not the line's quarter wave."""
    cut = read_cut(form)
    end, reservation = cut.circuit.end, reservation_about_cut(cut, form)
    figures = 2 if reservation else 3 if end else 4
    length, piece = (length_figure(x, form.unit, figures) for x in (cut.length, cut.piece_length))
    if reservation:
        why = _against(cut, reservation)
    elif share := cut.uncertainty:
        length += f" {plus_minus(share)}"
        why = f"{_why(cut)} The ± holds {AS_TYPED}."
    else:
        why = "A real junction and end change this by several percent."
    cells = {
        "cut.lie": f"wire {lie(cut.analysis.line, form.unit)}",
        "cut.advice": advice(cut, reservation),
        "cut.length": length,
        "cut.piece": piece if end and not reservation else "",
        "cut.why": why,
    }
    if not form.is_blank("built_length"):
        if not is_next(cut, fresh := next_cut(cut, form), form.unit):
            cells["cut.advice"] = "the far end as built would match at"
            why = _against(cut, reservation)
            cells["cut.why"] = f"{why} {next_board(cut, fresh, form.unit)}".lstrip()
            return {"cells": cells, "trusted": False}
        cells["cut.advice"] = f"next board's {cells['cut.advice']}"
    if cut.isolates_poorly:
        cells["cut.why"] += f" {remedy(cut, form.unit)}"
    return {"cells": cells, "trusted": not reservation}


def advice(cut: Cut, reservation: str) -> str:
    """The words before the length. The ideal choke has no copper, and so only one length."""
    return ("copper spacing" if cut.circuit.end else "length") + " about" * bool(reservation)


def _against(cut: Cut, reservation: str) -> str:
    """The reservation, and whatever that is, an isolation that is too little."""
    phrases = filter(None, dict.fromkeys([reservation, _poor(cut)]))
    return " ".join(f"{phrase[0].upper()}{phrase[1:]}." for phrase in phrases)


def _why(cut: Cut) -> str:
    change = cut.length / (cut.analysis.propagation.wavelength / 4) - 1
    if change > 1 and cut.circuit.matching_length(cut.analysis.propagation) < cut.length:
        return "The ends are worth most of a quarter wave, so this is the next length that matches."
    size = f"{abs(change):.0%} {'over' if change > 0 else 'under'}"
    lead = f"The spacing is {'close to' if abs(change) < 0.005 else size}"
    v, i = cut.circuit.load(cut.analysis.frequency)
    reactance = (v / i).imag
    if abs(reactance) < 0.005 * cut.analysis.field.z0:
        return f"{lead} the quarter wave, because the through line shields the wire's start."
    end = "inductance for less" if reactance > 0 else "capacitance for more still"
    return f"{lead} the quarter wave: the junction calls for more wire, and the end's {end}."
