"""What a fit means for the choke."""

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.sizes import next_board_fault, sizes_of
from .._choke.verdict import verdict
from .._copper.board import Board
from .._measured.fit import Fit
from .._text.formatting import UP, length_figure, length_text
from .drawn import read_through_line
from .form import NOMINAL, Form

_RIGHT = 0.003  # of the spacing: less is the rounding of an adopted value


def etched_inputs(choke: Cut, fit: Fit, form: Form) -> dict[str, str]:
    """The sizes that were chosen for the old line, and must not be chosen again for the new."""
    figures = choke.figures(form.unit, 5)
    texts = {} if choke.is_built else {"built_length": length_text(choke.length, form.unit, 5)}
    end = choke.circuit.end
    if end:
        texts |= {name: figures[name] for name in end._chosen if name in choke.chosen}
    inputs = {name: text + NOMINAL for name, text in texts.items()}
    if end and fit.vary == "er" and not read_through_line(form).is_width:
        ohms = Board(fit.line).strip(choke.circuit.width).static.z0
        inputs["through_z0"] = form.marked_as_changed("through_z0", f"{ohms:.2f} Ω")
    return inputs


def design_cells(cut: Cut, fit: Fit, unit: str) -> dict[str, str]:
    """For a choke that is still to be built, on the fitted line."""
    return {
        "whose": "Copper spacing by this fit",
        "cut": _spacing(cut, fit, unit),
        "piece": sizes_of(cut, unit).piece,
    }


def built_cells(built: Built, fit: Fit, unit: str) -> dict[str, str]:
    """For one that exists: its verdict on the fitted line, and its sizes beside the next's."""
    cut = built.cut
    matching = cut._replace(length=cut.length - cut.spare, slack=0.0)
    cells = {
        "verdict": verdict(built, unit, in_doubt=bool(fit.warnings), fitted=True),
        "whose": "The end as built would match at",
        "cut": _spacing(matching, fit, unit),
        "trim": _trim(cut, matching, fit, unit),
    }
    for side, each in ("built", cut), ("next", built.next):
        cells |= {f"{side}.{name}": text for name, text in sizes_of(each, unit)._asdict().items()}
    if built.next:
        cells["next.spacing"] = _spacing(built.next, fit, unit)
    cells["next.note"] = next_board_fault(built)
    if built.next and built.next.is_rough:
        cells["next.note"] = f"The next board is a rough guide. {cells['next.note']}".rstrip()
    return cells


def _spacing(design: Cut, fit: Fit, unit: str) -> str:
    return length_figure(design.length, unit, 3) + _margin(design, fit, unit)


def _margin(design: Cut, fit: Fit, unit: str) -> str:
    """The fit's share of the spacing's error, where a promise can be made."""
    if design.is_rough or design.is_useless:
        return ""
    return f" ± {length_figure(fit.uncertainty * design.length, unit, 1, UP)}"


def _trim(cut: Cut, matching: Cut, fit: Fit, unit: str) -> str:
    error = abs(cut.spare)
    if error < _RIGHT * matching.length:
        return "right"
    way = "long" if cut.spare > 0 else "short"
    said = f"{length_figure(error, unit, 2)}{_margin(matching, fit, unit)} too {way}"
    return f"{said}, if at all" if error < fit.uncertainty * matching.length else said
