"""Reads the bench's fields as the choke as mended, and writes a mend into those fields."""

from .._choke.cut import Cut
from .._choke.mend.changes import Changes, Gap
from .._choke.mend.wires import Wire
from .._copper.end import AdjustableEnd
from .._errors import InputError, fields_renamed
from .._line import Line, is_straight, lies_straight
from .._text.formatting import length_text, trimmed
from .bench_fields import ETCHED_WIDTH, WIRE_FIELDS, fields_in_effect
from .form import BENCH, Form
from .solution import solved


def read_mended(built: Cut, form: Form) -> Cut:
    """The choke after the changes typed in the bench's fields, or `built` if there are none."""
    changes = _read_changes(built, form)
    if not changes.parts:
        return built
    _, analysis = solved(_line_after(built, changes, form), built.analysis.frequency)
    cut = built.mended(changes, analysis)
    _check_copper(cut, form)
    return cut


def _read_changes(built: Cut, form: Form) -> Changes:
    """The changes that the bench's fields ask for. Fields with no effect are ignored."""
    names = fields_in_effect(form)
    gap: Gap | None = None
    if "bench_gap" in names and is_straight(form.texts["bench_gap"]):
        names.remove("bench_gap")
        gap = "straight"
    values = {
        name.removeprefix(BENCH): value
        for name, value in zip(names, form.values(*names), strict=True)
    }
    of_the_wire = {name: values[name] for name in Wire._fields if name in values}
    end = built.circuit.end
    return Changes(
        size=values.get(end._adjusted.name) if isinstance(end, AdjustableEnd) else None,
        gap=values.get("gap", gap),
        bow=values.get("bow"),
        wire=Wire.of(built.analysis.line)._replace(**of_the_wire) if of_the_wire else None,
    )


def _line_after(built: Cut, changes: Changes, form: Form) -> Line:
    """The line after `changes`. An `InputError` names the bench's field that is at fault."""
    try:
        with fields_renamed(diameter="bench_diameter"):
            return built.line_after(changes)
    except InputError as error:
        if error.field != "lid":
            raise
        culprit = next(name for name in ("bench_gap", *WIRE_FIELDS) if not form.is_blank(name))
        raise InputError(culprit, "the wire would reach the lid") from None


def _check_copper(cut: Cut, form: Form) -> None:
    """Raises `InputError`, for a field of the bench, if the changes cannot be made on this copper.

    The choke as built has passed these checks, so the board's own fields are never at fault.
    """
    if cut.bow > cut.spacing:
        spacing = length_text(cut.spacing, form.unit)
        raise InputError("bench_bow", f"the bow is deeper than the spacing is long, {spacing}")
    end, board = cut.circuit.end, cut.circuit.board
    if not end:
        return
    try:
        end._check(board)
        end._check_feed(board)
    except InputError as error:
        if isinstance(end, AdjustableEnd) and cut.changes.size is not None:
            raise InputError(BENCH + end._adjusted.name, error.cause) from None
        raise InputError("bench_diameter", f"it does not fit the far end: {error.cause}") from None
    if cut.wire_length < sum(cut.circuit.overlaps):
        raise InputError("bench_diameter", "its overlaps at the joints are longer than the spacing")


def bench_inputs(mended: Cut, form: Form) -> dict[str, str]:
    """The texts, by field, that make the choke as built into `mended` and clear other changes.

    A field is filled for all that the mend's words speak of, even if the board's own field says the
    same. So a fit that changes the board's field leaves the mend as it was told.
    """
    changes, unit = mended.changes, form.unit
    texts = {name: "" for name in fields_in_effect(form) if name != ETCHED_WIDTH}
    end = mended.circuit.end
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        texts[BENCH + end._adjusted.name] = end._size_text(changes.size, unit)
    if changes.moves_the_wire:
        line = mended.analysis.line
        texts["bench_gap"] = "straight" if lies_straight(line) else _size_text(line.gap, unit)
    if changes.bow is not None:
        texts["bench_bow"] = _size_text(changes.bow, unit)
    if changes.wire:
        texts |= _wire_texts(changes.wire, unit)
    return texts


def _size_text(metres: float, unit: str) -> str:
    return length_text(metres, unit, 6) if metres else "0"


def _wire_texts(wire: Wire, unit: str) -> dict[str, str]:
    """The texts, by the bench's field, that give this wire whatever the first one was."""
    texts = {"bench_diameter": wire.size(unit, 6), "bench_coat": "0"}
    if wire.coat:
        texts["bench_coat"] = f"{trimmed(wire.coat * 1e6, 6)} µm"
        texts["bench_coat_er"] = trimmed(wire.coat_er, 6)
    return texts
