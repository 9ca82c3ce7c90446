"""The buttons that take the form from a choke that is built to its mend, or to the next board."""

from typing import TypedDict

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.redesign import is_same_kind, narrower_track
from .._choke.remedy import through_line_note
from .._choke.sizes import wire_lie
from .._copper.by_name import every_size
from .._copper.radial_stub import RadialStub
from .._copper.size import Blank
from .._text.formatting import length_text, listed, trimmed
from .bench import bench_inputs
from .bench_fields import typed_at_the_bench
from .form import Form


class Offer(TypedDict):
    """A button that fills in `inputs`. Its `note` and an undo then stand by the field `beside`.

    If `puts_aside`, the button also puts the measurement aside, which would otherwise be taken for
    one of the choke that the new inputs describe.
    """

    label: str
    inputs: dict[str, str]
    note: str
    beside: str
    puts_aside: bool


def mend_offer(mended: Cut, form: Form) -> Offer:
    """The button that writes a mend into the bench's fields."""
    return {
        "label": "Take this mend",
        "inputs": bench_inputs(mended, form),
        "note": "The mend is now under “Changed at the bench”, and the figures allow for it.",
        "beside": "built_length",
        "puts_aside": form.texts["piece"] == "choke",
    }


def next_board_offer(built: Built, form: Form) -> Offer | None:
    """The button that turns the form into the next board's; None if that would gain nothing."""
    if not (built.next and built.gains_by_next):
        return None
    chosen = [name for name, size in every_size().items() if size.blank is Blank.CHOSEN]
    cleared = dict.fromkeys(("built_length", *chosen, *typed_at_the_bench(form)), "")
    inputs = cleared | _next_board_inputs(built.cut, built.next, form.unit)
    note = _next_board_note(built.cut, built.next, form.unit)
    if any(not inputs[name] and not form.is_blank(name) for name in chosen):
        note += " The far end's size is now blank, so that the page chooses it."
    return {
        "label": "Design the next board",
        "inputs": inputs,
        "note": note,
        "beside": "built_length",
        "puts_aside": form.texts["piece"] == "choke",
    }


def _next_board_inputs(built: Cut, fresh: Cut, unit: str) -> dict[str, str]:
    """The texts, by field, of what the page would not choose by itself for the next board."""
    end, inputs = fresh.circuit.end, {}
    if not end:
        return {}
    if not is_same_kind(built, fresh):
        inputs["end"] = end._key
        if isinstance(end, RadialStub):
            inputs["angle"] = trimmed(end.angle)
    if width := narrower_track(built, fresh):
        inputs["feed"] = length_text(width, unit, 6)
    if fresh.is_built:
        figures = fresh.figures(unit)
        inputs |= {name: figures[name] for name in end._sizes}
        inputs["built_length"] = figures["spacing"]
    return inputs


def _next_board_note(built: Cut, fresh: Cut, unit: str) -> str:
    """Says which parts of the `built` choke the next board, `fresh`, changes and keeps."""
    old, changed, kept = _parts(built, unit), [], []
    for name, figure in _parts(fresh, unit).items():
        if name not in old:
            changed.append(f"the {name} to {figure}")
        elif figure == old[name]:
            kept.append(f"the {name} ({figure})")
        else:
            changed.append(f"the {name} from {old[name]} to {figure}")
    changes = f" It changes {listed(changed)}." if changed else ""
    keeps = f"It keeps {listed([*kept, 'the rest as typed'])}."
    return f"This is now the next board.{changes} {keeps} {through_line_note(fresh)}".rstrip()


def _parts(cut: Cut, unit: str) -> dict[str, str]:
    """The text of each part that the next board may change, by what a sentence calls it."""
    line, end = cut.analysis.line, cut.circuit.end
    parts = {"far end": end._kind} if end else {}
    names = cut.nouns | {"capacitance": "chip"}
    parts |= {names[key]: figure for key, figure in cut.figures(unit).items()}
    if end and end._feed:
        parts["feed track"] = length_text(end._feed, unit, 3)
    parts["wire"] = length_text(line.diameter, unit, 3)
    if line.coat:
        parts["insulation wall"] = length_text(line.coat, unit, 3)
    parts["wire's lie"] = wire_lie(cut, unit)
    parts["through line"] = f"{trimmed(cut.through_z0)} Ω"
    return parts
