"""Reads the bench's fields as the choke as mended, and writes a mend into those fields."""

from .._choke.cut import Cut
from .._choke.mend.changes import Changes, Gap, changed_cut, changed_line, changes_between
from .._choke.mend.wires import Wire
from .._copper.by_name import check_end
from .._copper.end import AdjustableEnd
from .._errors import InputError, fields_renamed
from .._line import Line, is_straight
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
    cut = changed_cut(built, changes, analysis)
    _check_copper(cut, changes, form)
    return cut if changes_between(built, cut).parts else built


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
        size=values.get(end._bench_field) if isinstance(end, AdjustableEnd) else None,
        gap=values.get("gap", gap),
        bow=values.get("bow"),
        wire=Wire.of(built.analysis.line)._replace(**of_the_wire) if of_the_wire else None,
    )


def _line_after(built: Cut, changes: Changes, form: Form) -> Line:
    """The line after `changes`. An `InputError` names the bench's field that is at fault."""
    try:
        with fields_renamed(diameter="bench_diameter"):
            return changed_line(built.analysis.line, changes)
    except InputError as error:
        if error.field != "lid":
            raise
        culprit = next(name for name in ("bench_gap", *WIRE_FIELDS) if not form.is_blank(name))
        raise InputError(culprit, "the wire would reach the lid") from None


def _check_copper(cut: Cut, changes: Changes, form: Form) -> None:
    """Raises `InputError` if the changes cannot be made on this copper."""
    if cut.bow > cut.spacing:
        spacing = length_text(cut.spacing, form.unit)
        raise InputError("bench_bow", f"the bow is deeper than the spacing is long, {spacing}")
    end = cut.circuit.end
    if not end:
        return
    renamed = {}
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        renamed[end._bench_field] = BENCH + end._bench_field
    with fields_renamed(**renamed):
        check_end(end, cut.analysis.line)
        end._check_feed(cut.circuit.board)


def bench_inputs(mended: Cut, form: Form) -> dict[str, str]:
    """The texts, by field, that make the choke as built into `mended` and clear other changes."""
    changes, unit = changes_between(mended.as_built, mended), form.unit
    texts = {name: "" for name in fields_in_effect(form) if name != ETCHED_WIDTH}
    end = mended.circuit.end
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        texts[BENCH + end._bench_field] = end._size_text(changes.size, unit)
    if changes.gap is not None:
        texts["bench_gap"] = _gap_text(changes.gap, unit)
    if changes.bow:
        texts["bench_bow"] = length_text(changes.bow, unit, 6)
    if changes.wire:
        texts |= _wire_texts(Wire.of(mended.as_built.analysis.line), changes.wire, unit)
    return texts


def _gap_text(gap: Gap, unit: str) -> str:
    if isinstance(gap, str):
        return gap
    return length_text(gap, unit, 6) if gap else "0"


def _wire_texts(old: Wire, new: Wire, unit: str) -> dict[str, str]:
    """The texts, by the bench's field, that replace the `old` wire with the `new` one."""
    texts = {"bench_diameter": new.size(unit, 6)}
    if new.coat != old.coat:
        texts["bench_coat"] = f"{trimmed(new.coat * 1e6, 6)} µm" if new.coat else "0"
    if new.coat and new.coat_er != old.coat_er:
        texts["bench_coat_er"] = trimmed(new.coat_er, 6)
    return texts
