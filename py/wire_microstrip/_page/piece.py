"""The test piece to build."""

from typing import TypedDict

from .._choke.cut import Cut
from .._errors import fields_renamed
from .._measured.piece import Piece, piece_steps
from .._numerics.steps import Steps
from .._text.formatting import frequency_figure, frequency_text, length_figure, length_text
from .drawn import read_through_line, read_via
from .form import Form
from .solution import solved

_MOST_NAMED = 4  # notches


class PieceReply(TypedDict):
    """The test piece's part of the page. `cells` are texts by the name of their place."""

    cells: dict[str, str]


def read_piece(form: Form) -> Steps[tuple[Piece, Cut]]:
    """Works out the test piece, of the typed length or else of one that suits the analyser.

    The piece is returned as a `Cut` too, for its layout and its wire to cut.
    """
    line, frequency = form.design()
    top, through = form.value("top_frequency"), read_through_line(form)
    built, via = form.optional("piece_length"), read_via(form)
    with fields_renamed(length="piece_length"):
        result = yield from piece_steps(line, top, through, via, built)
    _, analysis = solved(line, frequency)
    return result, Cut.of(analysis, through.z0_on(line), via, result.length)


def piece(form: Form) -> Steps[PieceReply]:
    """Answers with the test piece to build, and where its notches should fall."""
    if form.texts["piece"] == "choke":
        text = (
            "Measure the choke above, with any bias track cut at the far end. Sweep from well "
            "below its low notch, if it has one, to past its first notch."
        )
        return {"cells": {"piece.advice": text}}
    result, cut = yield from read_piece(form)
    text = f"{_how_to_build(result, cut, form.unit)} {_notches(result, form)}"
    return {"cells": {"piece.advice": text}}


def _how_to_build(result: Piece, cut: Cut, unit: str) -> str:
    plated = cut.figures(unit).get("hole")
    spacing = length_text(result.length, unit, max(cut.digits(unit), 4))
    hole = f"a plated hole of {plated}" if plated else "a hole"
    return (
        f"Copper spacing: {spacing}, from the edge of a through line "
        f"{length_figure(result.through_width, unit, 3)} wide to the centre of {hole}. "
        f"Wire to cut: {cut.piece_text(unit)}. Lay it as you will lay "
        "the choke, and bend it down the hole to the ground plane."
    )


def _notches(result: Piece, form: Form) -> str:
    """Says at which frequencies the piece's first notches should fall."""
    count = len(result.notches)
    if not count:
        return f"It has no notch below {frequency_text(form.value('top_frequency'))}."
    named = ", ".join(frequency_figure(each, 3) for each in result.notches[:_MOST_NAMED])
    more = " and on" if count > _MOST_NAMED else ""
    return f"Its {'notch' if count == 1 else 'notches'} should fall at {named}{more}."
