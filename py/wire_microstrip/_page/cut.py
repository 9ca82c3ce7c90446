"""The first screen's line on the choke, and how far a design is to be trusted."""

from typing import TypedDict

from .._choke.built import Built
from .._choke.cautions import lie_warnings
from .._choke.conditions import only_if
from .._choke.cut import AS_TYPED, Cut
from .._choke.remedy import design_note, next_board_note, remedy
from .._choke.sizes import promised_spacing, sizes_of
from .._choke.verdict import fault
from .._copper.by_name import sizes_of_end
from .._copper.network import SHORT
from .._line import lie
from .._text.formatting import least_decibels, length_figure, sentence
from .bench_fields import fields_in_effect
from .drawn import read_built, read_cut
from .echoes import any_is_in_doubt
from .form import DESIGN_FIELDS, Form
from .solution import IN_DOUBT, reservation_about

_CELLS = (
    *("lie", "advice", "length", "piece", "end", "wire", "why"),
    *(f"built.{name}" for name in ("title", "advice", "length", "piece", "end", "wire", "lie")),
)


class CutReply(TypedDict):
    """The first screen's line on the choke.

    `cells` are texts by the name of their place. `trusted` figures are fit to build with. A choke
    that `is_built` stands beside the design, which is then the next board's.
    """

    cells: dict[str, str]
    trusted: bool
    is_built: bool


def first_line(form: Form) -> CutReply:
    """Answers with the choke's spacing and wire to cut, and why they are not a quarter wave.

    If a spacing is typed, the answer sets the choke as built beside the next board.
    """
    built = read_built(form)
    design = built.next if built else read_cut(form)
    reservations = reservations_about(design, form)
    cells = dict.fromkeys(_CELLS, "")
    if design:
        cells |= _lengths(design, form.unit, is_rough=bool(reservations))
    if built:
        cells |= _beside_the_built_one(built, reservations, form.unit)
    elif design:
        cells["lie"] = f"wire {lie(design.analysis.line, form.unit)}"
        cells["why"] = _explanation(design, reservations, form.unit)
    return {
        "cells": {f"cut.{name}": text for name, text in cells.items()},
        "trusted": design is not None and not reservations,
        "is_built": built is not None,
    }


def reservations_about(design: Cut | None, form: Form) -> list[str]:
    """The reasons not to build `design` as it stands, each in a few words."""
    if not design:
        return []
    found = []
    about_the_line = reservation_about(design.analysis, form)
    if is_in_doubt(form):
        found.append(IN_DOUBT)
    elif about_the_line:
        found.append(about_the_line)
    elif design.untested:
        found.append("a rough guide: outside the checked range")
    if design.isolates_poorly:
        found.append(f"the far end isolates by only {least_decibels(design.least_isolation)}")
    return found


def is_in_doubt(form: Form) -> bool:
    """Whether a question stands beside a field that the choke is made from."""
    fields = sizes_of_end(form.texts["end"])
    return any_is_in_doubt(form, [*DESIGN_FIELDS, *fields, "through_z0", "built_length"])


def built_is_in_doubt(form: Form) -> bool:
    """Whether a question stands beside a field of the choke, or beside a change at the bench."""
    return is_in_doubt(form) or any_is_in_doubt(form, fields_in_effect(form))


def length_title(cut: Cut, *, is_rough: bool = False) -> str:
    """The words before a choke's length: "copper spacing", or "length" for the ideal choke.

    The ideal choke has no copper, and so only one length. "about" follows if it `is_rough`.
    """
    title = "copper spacing" if cut.circuit.end else "length"
    return f"{title} about" if is_rough else title


def next_board_cautions(built: Built, reservations: list[str], unit: str) -> str:
    """Sentences that give the `reservations` about the next board, and any fault; else ""."""
    return " ".join(filter(None, [*map(sentence, reservations), next_board_note(built, unit)]))


def _lengths(design: Cut, unit: str, *, is_rough: bool) -> dict[str, str]:
    """The cells for a design's spacing and wire to cut. A rough one gets only a round length."""
    cells = {"advice": length_title(design, is_rough=is_rough)}
    if is_rough:
        return cells | {"length": length_figure(design.wire_length, unit, 2)}
    return cells | {"length": promised_spacing(design, unit), "piece": sizes_of(design, unit).piece}


def _beside_the_built_one(built: Built, reservations: list[str], unit: str) -> dict[str, str]:
    """The cells that set the choke as built or as mended beside the next board."""
    old, new = sizes_of(built.cut, unit), sizes_of(built.next, unit)
    why = next_board_cautions(built, reservations, unit)
    if not why and built.next and built.next.uncertainty:
        why = f"The ± holds {AS_TYPED}."
    spacing = promised_spacing(built.next, unit) if built.next and not reservations else new.spacing
    title, condition = built.cut.state.capitalize(), only_if(built.cut, unit)
    if built.fails:
        title += f", {fault(built)}"
    elif condition:
        title += f", {condition}"
    return {
        "built.title": title,
        "built.advice": length_title(built.cut),
        "built.length": old.spacing,
        "built.piece": old.piece,
        "built.end": old.end,
        "built.wire": f"wire {old.wire}",
        "built.lie": "" if reservations else " ".join(lie_warnings(built.cut, unit)),
        "length": spacing,
        "piece": new.piece,
        "end": new.end,
        "wire": f"wire {new.wire}" if built.next else "",
        "why": why,
    }


def _explanation(design: Cut, reservations: list[str], unit: str) -> str:
    """The sentences under a design: its reservations and remedy, or why it has this length."""
    if reservations:
        said = " ".join(map(sentence, reservations))
    elif design.uncertainty:
        [why] = lie_warnings(design, unit) or [_against_a_quarter_wave(design)]
        said = f"{why} The ± holds {AS_TYPED}."
    else:
        said = "A real junction and end change this by several percent."
    cure = remedy(design, unit) if design.isolates_poorly else ""
    return " ".join(filter(None, [said, cure, design_note(design)]))


def _against_a_quarter_wave(cut: Cut) -> str:
    """Says how far the spacing is from the line's quarter wave, and what each part adds to it."""
    wave, circuit = cut.analysis.propagation, cut.circuit
    if circuit.matching_length(wave) < cut.wire_length:
        return "The ends are worth most of a quarter wave, so this is the next length that matches."
    whole, junction = (
        round(100 * (length / (wave.wavelength / 4) - 1))
        for length in (cut.wire_length, circuit.matching_length(wave, SHORT))
    )
    parts = {"the junction": junction, "the far end": whole - junction}
    causes = [
        f"{part} {'adds' if percent > 0 else 'takes off'} {abs(percent)}%"
        for part, percent in parts.items()
        if percent
    ]
    how_far = f"{abs(whole)}% {'over' if whole > 0 else 'under'}" if whole else "close to"
    lead = f"The spacing is {how_far} the quarter wave"
    return f"{lead}: {', and '.join(causes)}." if causes else f"{lead}."
