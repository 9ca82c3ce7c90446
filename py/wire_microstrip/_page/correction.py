"""What a fit means for the choke."""

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.remedy import next_board_note
from .._choke.sizes import sizes_of
from .._measured.fit import Fit
from .._text.formatting import UP, length_figure, length_text
from .bench_fields import ETCHED_WIDTH, typed_at_the_bench
from .drawn import read_through_line
from .form import NOMINAL, Form

_RIGHT = 0.003  # of the spacing: less is the rounding of an adopted value


def fitted_field(vary: str, choke: Cut | None, form: Form) -> str:
    """The name of the field that a fitted gap or εr belongs in.

    The gap of a wire that was moved or fitted at the bench goes in the bench's field, since it says
    nothing of the next board's wire.
    """
    is_mended_wire = choke and form.texts["piece"] == "choke" and choke.changes.moves_the_wire
    return "bench_gap" if vary == "gap" and is_mended_wire else vary


def etched_inputs(choke: Cut, fit: Fit, form: Form) -> dict[str, str]:
    """The texts, by field, that keep the choke's copper as etched once the fit is adopted."""
    etched, unit = choke.as_built, form.unit
    spacing, figures = length_text(etched.spacing, unit, 5), etched.figures(unit, 5)
    inputs = {}
    if not choke.is_built:
        # The fit took no account of changes at the bench, which a spacing would bring into effect.
        inputs = dict.fromkeys(typed_at_the_bench(form), "") | {"built_length": spacing + NOMINAL}
    elif form.is_electrical("built_length"):
        inputs["built_length"] = spacing + NOMINAL if "built_length" in form.nominal else spacing
    end = etched.circuit.end
    if end:
        inputs |= {name: figures[name] + NOMINAL for name in end._sizes if name in choke.chosen}
    if end and fit.vary == "er" and not read_through_line(form).is_width:
        inputs[ETCHED_WIDTH] = length_text(etched.circuit.width, unit, 5)
    return inputs


def design_cells(cut: Cut, fit: Fit, unit: str) -> dict[str, str]:
    """The cells that give a choke as designed on the fitted line: its spacing and wire to cut."""
    return {
        "whose": "Copper spacing by this fit",
        "cut": _spacing(cut, fit, unit),
        "piece": sizes_of(cut, unit).piece,
    }


def built_cells(built: Built, fit: Fit, unit: str) -> dict[str, str]:
    """The cells for a built choke on the fitted line: its sizes and its next board."""
    cut = built.cut
    matching = cut.with_spacing(cut.wire_length - cut.spare)
    cells = {
        "title": cut.state.capitalize(),
        "whose": "With this wire and far end, the right spacing is",
        "cut": _spacing(matching, fit, unit),
        "trim": _trim(cut, matching, fit, unit),
    }
    for side, each in ("built", cut), ("next", built.next):
        cells |= {f"{side}.{name}": text for name, text in sizes_of(each, unit)._asdict().items()}
    if built.next:
        cells["next.spacing"] = _spacing(built.next, fit, unit)
    cells["next.note"] = next_board_note(built, unit)
    if built.next and built.next.is_rough:
        cells["next.note"] = f"The next board is a rough guide. {cells['next.note']}".rstrip()
    return cells


def _spacing(design: Cut, fit: Fit, unit: str) -> str:
    """A design's spacing as text, with the ± that the fit gives it."""
    return design.spacing_text(unit) + _margin(design, fit, unit)


def _margin(design: Cut, fit: Fit, unit: str) -> str:
    """The fit's share of the spacing's error, as in " ± 0.03 mm"; "" if nothing is promised."""
    if design.is_rough or design.is_useless:
        return ""
    return f" ± {length_figure(fit.uncertainty * design.wire_length, unit, 1, UP)}"


def _trim(cut: Cut, matching: Cut, fit: Fit, unit: str) -> str:
    """Says how far the wire is from the length that matches: "0.12 mm too long", or "right"."""
    error = abs(cut.spare)
    if error < _RIGHT * matching.wire_length:
        return "right"
    way = "long" if cut.spare > 0 else "short"
    said = f"{length_figure(error, unit, 2)}{_margin(matching, fit, unit)} too {way}"
    return f"{said}, if at all" if error < fit.uncertainty * matching.wire_length else said
