"""The first screen's line on the choke, and how far a design is to be trusted."""

from typing import TypedDict

from .._choke.built import Built
from .._choke.cut import AS_TYPED, Cut
from .._choke.redesign import remedy
from .._choke.sizes import next_board_fault, sizes_of
from .._choke.verdict import fault
from .._copper.by_name import ENDS
from .._line import lie
from .._text.formatting import least_decibels, length_figure, plus_minus, sentence
from .drawn import read_built, read_cut
from .echoes import copper_is_in_doubt, design_is_in_doubt
from .form import Form
from .solution import IN_DOUBT, reservation_about

_CELLS = (
    *("lie", "advice", "length", "piece", "end", "wire", "why"),
    *("built.title", "built.advice", "built.length", "built.piece", "built.end", "built.wire"),
)


class CutReply(TypedDict):
    """`cells` are texts by the name of their place. `trusted` figures are fit to build with.

    Where a choke `is_built`, it stands beside the design, which is then the next board's.
    """

    cells: dict[str, str]
    trusted: bool
    is_built: bool


def first_line(form: Form) -> CutReply:
    """The two lengths for the chosen end, and why they are not the line's quarter wave."""
    built = read_built(form)
    design = built.next if built else read_cut(form)
    reservation = reservation_about_cut(design, form) if design else ""
    cells = dict.fromkeys(_CELLS, "")
    if design:
        cells |= _lengths(design, reservation, form.unit)
    if built:
        cells |= _beside_the_built_one(built, reservation, form.unit)
    elif design:
        cells["lie"] = f"wire {lie(design.analysis.line, form.unit)}"
        cells["why"] = _explanation(design, reservation, form.unit)
    return {
        "cells": {f"cut.{name}": text for name, text in cells.items()},
        "trusted": design is not None and not reservation,
        "is_built": built is not None,
    }


def reservation_about_cut(cut: Cut, form: Form) -> str:
    """Why not to cut to this length, in a few words; "" if there is no reason."""
    if is_in_doubt(form):
        return IN_DOUBT
    outside = "a rough guide: outside the checked range" if cut.untested else ""
    return reservation_about(cut.analysis, form) or outside or _poor_isolation(cut)


def is_in_doubt(form: Form) -> bool:
    """Whether a question stands beside a field that the choke is made from."""
    _, fields = ENDS[form.texts["end"]]
    return design_is_in_doubt(form) or copper_is_in_doubt(form, [*fields, "built_length"])


def length_title(cut: Cut, reservation: str = "") -> str:
    """The words before the length. The ideal choke has no copper, and so only one length."""
    title = "copper spacing" if cut.circuit.end else "length"
    return f"{title} about" if reservation else title


def next_board_cautions(built: Built, reservation: str) -> str:
    """In sentences; "" if there are none. The `reservation` is about that board."""
    if built.next and reservation:
        return f"{_cautions(built.next, reservation)} {next_board_fault(built)}".rstrip()
    return next_board_fault(built)


def _lengths(design: Cut, reservation: str, unit: str) -> dict[str, str]:
    cells = {"advice": length_title(design, reservation)}
    if reservation:
        return cells | {"length": length_figure(design.length, unit, 2)}
    sizes, share = sizes_of(design, unit), design.uncertainty
    length = f"{sizes.spacing} {plus_minus(share)}" if share else sizes.spacing
    return cells | {"length": length, "piece": sizes.piece}


def _beside_the_built_one(built: Built, reservation: str, unit: str) -> dict[str, str]:
    old, new = sizes_of(built.cut, unit), sizes_of(built.next, unit)
    why = next_board_cautions(built, reservation)
    if not why and built.next and built.next.uncertainty:
        why = f"The ± holds {AS_TYPED}."
    return {
        "built.title": f"As built, {fault(built)}" if built.fails else "As built",
        "built.advice": length_title(built.cut),
        "built.length": old.spacing,
        "built.piece": old.piece,
        "built.end": old.end,
        "built.wire": f"wire {old.wire}",
        "piece": new.piece,
        "end": new.end,
        "wire": f"wire {new.wire}" if built.next else "",
        "why": why,
    }


def _explanation(design: Cut, reservation: str, unit: str) -> str:
    if reservation:
        said = _cautions(design, reservation)
    elif design.uncertainty:
        said = f"{_against_a_quarter_wave(design)} The ± holds {AS_TYPED}."
    else:
        said = "A real junction and end change this by several percent."
    return f"{said} {remedy(design, unit)}" if design.isolates_poorly else said


def _poor_isolation(cut: Cut) -> str:
    if not cut.isolates_poorly:
        return ""
    return f"the far end isolates by only {least_decibels(cut.least_isolation)}"


def _cautions(cut: Cut, reservation: str) -> str:
    """The reservation, and whatever that is, an isolation that is too little."""
    phrases = filter(None, dict.fromkeys([reservation, _poor_isolation(cut)]))
    return " ".join(map(sentence, phrases))


def _against_a_quarter_wave(cut: Cut) -> str:
    wave = cut.analysis.propagation
    change = cut.length / (wave.wavelength / 4) - 1
    if change > 1 and cut.circuit.matching_length(wave) < cut.length:
        return "The ends are worth most of a quarter wave, so this is the next length that matches."
    size = f"{abs(change):.0%} {'over' if change > 0 else 'under'}"
    lead = f"The spacing is {'close to' if abs(change) < 0.005 else size}"
    v, i = cut.circuit.load(cut.analysis.frequency)
    reactance = (v / i).imag
    if abs(reactance) < 0.005 * cut.analysis.field.z0:
        return f"{lead} the quarter wave, because the through line shields the wire's start."
    end = "inductance for less" if reactance > 0 else "capacitance for more still"
    return f"{lead} the quarter wave: the junction calls for more wire, and the end's {end}."
