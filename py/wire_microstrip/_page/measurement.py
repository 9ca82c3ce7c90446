"""The section that checks the design against a measurement."""

import math
from typing import NamedTuple, TypedDict

from .._analysis import analyze
from .._choke.built import Built
from .._choke.cut import MATCHED, Cut
from .._choke.measured_verdict import OwnFigure
from .._choke.sizes import Sizes, promised_spacing
from .._copper.through import Through
from .._errors import InputError, fields_renamed
from .._line import Line
from .._measured.choice import Choice, choice_steps
from .._measured.explanation import LENGTH_ERROR
from .._measured.fit import Fit, read_notch, top_of
from .._measured.measurement import Measurement
from .._measured.piece import Build, Model
from .._measured.return_loss import return_loss_in
from .._measured.trust import IS_IT_THE_CHOKE, Judgement, judgement_steps
from .._numerics.steps import Steps
from .._reader.reading import reading_steps
from .._text.formatting import (
    frequency_text,
    length_text,
    percent_text,
    trimmed,
    vf_text,
)
from .correction import built_cells, design_cells, etched_inputs, fitted_field
from .cut import built_is_in_doubt
from .drawn import read_built, read_cut, read_through_line, read_via
from .finding import doubted_cells, verdict_cells
from .form import DESIGN_FIELDS, Answering, Form, FormError
from .measured_plot import MeasuredPlot, measured_plot
from .mends import NO_MENDS, MendLine, Mends, mends_so_far
from .offers import Offer, next_board_offer
from .solution import solved

_CELLS = (
    *("finding", "own", "note", "source", "vf", "change", "value", "basis"),
    *("verdict", "title", "which", "whose", "cut", "piece", "trim", "next.note"),
    *(f"{side}.{name}" for side in ("built", "next") for name in Sizes._fields),
)
_KEEPS_COPPER = (
    " Adopting the fit also fills in the choke's copper sizes, so that they stay as etched."
)
_FILLED_IN = " The sizes marked “nom.” are those that we designed: type the real ones."
_OF_THE_MENDED = (
    "This takes the measurement to be of the choke as under “Changed at the bench”, so type any "
    "other size there. If you measured it before those changes, clear them and adopt the fit first."
)
_NOT_FOR_THE_NEXT = "This gap is the mended wire's, so the fit leaves the next board as it was."
_LABELS = {"gap": "Gap", "bench_gap": "The new gap", "er": "Permittivity εr"}
_WORTH_ADOPTING = 0.003  # of the velocity factor; less may be the rounding of an adopted value
_MOST_NOTES = 4
# The last file, so that an edit of the design does not read it again.
_read: dict[bytes, Measurement] = {}


class MeasurementReply(TypedDict):
    """The measurement's section of the page.

    With nothing measured there is no `plot`, and with no fit nothing to `adopt`. If the choke
    `is_built`, the buttons in `mends` and `next` adopt the fit too. A fit that `differs` from what
    is typed overrules the advice in the choke's own section. One with `warnings` is in doubt: it
    can be adopted, but gives no advice and overrules none. While the cell "finding" has a text, it
    stands in for any verdict that the board as typed works. If the choke's own file
    `denies_a_match`, a failing verdict gives only its fault.
    """

    cells: dict[str, str]
    plot: MeasuredPlot | None
    warnings: list[str]
    is_built: bool
    differs: bool
    denies_a_match: bool
    adopt: Offer | None
    mends: Mends
    next: Offer | None


class _Adoption(NamedTuple):
    """What adopting a `fit` would do to the form.

    `value` is the fitted value as text for its `field`, `inputs` are all the texts to fill in, and
    `form` has those typed.
    """

    fit: Fit
    field: str
    value: str
    inputs: dict[str, str]
    form: Form


def measurement(form: Form) -> Answering[MeasurementReply]:
    """Answers with the fit to the file, or else to the typed notch, and what it means.

    If a built choke fails by that fit, the reply is yielded early, and again as each mend is found.
    """
    reply = MeasurementReply(
        cells=_with_prefix(dict.fromkeys(_CELLS, "")),
        plot=None,
        warnings=[],
        is_built=False,
        differs=False,
        denies_a_match=False,
        adopt=None,
        mends=NO_MENDS,
        next=None,
    )
    seen = yield from _read_measured(form)
    if seen is None:
        return reply
    choke_exists = form.texts["piece"] == "choke" or not form.is_blank("built_length")
    choke = read_cut(form) if choke_exists else None
    measured = choke if form.texts["piece"] == "choke" else None
    line = measured.analysis.line if measured else form.design()[0]
    judged, own = yield from _fit_and_plot(seen, line, choke, form, reply)
    fit, reply["denies_a_match"] = judged.fit, bool(own and own.decibels < MATCHED)
    if measured and measured.unmended:
        reply["cells"] |= _with_prefix({"which": _OF_THE_MENDED})
    if fit:
        adoption = _adoption(fit, choke, form)
        _add_fit(reply, adoption, seen, line, form)
        reply["adopt"] = _adopt_offer(adoption, form, is_doubted=bool(judged.warnings))
    if not fit or judged.warnings:
        reply["cells"] |= _with_prefix(doubted_cells(judged.brief, measured, own))
        return reply
    try:
        built = read_built(adoption.form)
        if not built:
            reply["cells"] |= _with_prefix(design_cells(read_cut(adoption.form), fit, form.unit))
            return reply
    except (InputError, FormError):  # the choke's own section says why
        if measured or reply["differs"]:
            reply["cells"] |= _with_prefix(doubted_cells("", measured, own))
        return reply
    cells = verdict_cells(built, own, adoption.form, differs=reply["differs"])
    reply["cells"] |= _with_prefix(cells)
    return (yield from _with_the_built_choke(reply, built, adoption))


def _with_prefix(cells: dict[str, str]) -> dict[str, str]:
    """The cells under their full names on the page, which start with "measurement."."""
    return {f"measurement.{name}": text for name, text in cells.items()}


def _read_measured(form: Form) -> Steps[Measurement | float | None]:
    """Reads what was measured: the file, or else the typed notch in hertz, or else None."""
    if form.file is None:
        return None if form.is_blank("notch") else read_notch("notch", form.value("notch"))
    if form.file not in _read:
        with fields_renamed(source="file"):
            measured = yield from reading_steps(form.file)
        _read.clear()
        _read[form.file] = measured
    return _read[form.file]


def _fit_and_plot(
    seen: Measurement | float, line: Line, choke: Cut | None, form: Form, reply: MeasurementReply
) -> Steps[tuple[Judgement, OwnFigure | None]]:
    """Fits `line` to what was `seen`. Also returns the file's own figure, if it is of the `choke`.

    The plot, the note and the warnings are put into `reply`.
    """
    measured, own = choke if form.texts["piece"] == "choke" else None, None
    with fields_renamed(length="built_length" if measured else "piece_length"):
        before = yield from Model.solve(line, _build(form, measured), top_of(line, seen))
        chosen: Choice | float
        if isinstance(seen, Measurement):
            chosen = yield from choice_steps(seen, before)
            reply["cells"] |= _with_prefix({"note": _note(chosen, seen)})
            if measured:
                own = return_loss_in(seen, chosen, before, measured.analysis.frequency)
        else:
            chosen = seen
        judged = yield from judgement_steps(
            before, chosen, form.texts["vary"], form.unit, choke, is_of_it=bool(measured)
        )
    drawn = chosen.trace if isinstance(chosen, Choice) else chosen
    reply["plot"] = yield from measured_plot(drawn, before, judged.fitted)
    reply["warnings"] = list(judged.warnings)
    return judged, own


def _build(form: Form, choke: Cut | None) -> Build:
    """The length, end and through line of what was measured: `choke`, or else the test piece."""
    if choke:
        circuit, through = choke.circuit, read_through_line(form)
        if circuit.end and form.texts["vary"] == "er" and not through.is_width:
            # The strip is etched: on another εr it keeps its width, and not its ohms.
            through = Through(circuit.width, is_width=True)
        return Build(choke.wire_length, circuit.end, through, circuit.board.etched_for)
    if form.is_blank("piece_length"):
        cause = "type the length as built, from the strip's edge to the hole"
        if not form.is_blank("built_length"):
            cause = f"{IS_IT_THE_CHOKE}. If not, {cause}"
        raise InputError("piece_length", cause)
    return Build(form.value("piece_length"), read_via(form), read_through_line(form))


def _note(chosen: Choice, seen: Measurement) -> str:
    """Says what was done to the file's data that is no cause for doubt; "" if nothing was."""
    trace, notes = chosen.trace, list(seen._notes[:_MOST_NOTES])
    if len(seen._notes) > _MOST_NOTES:
        notes.append(f"So were {len(seen._notes) - _MOST_NOTES} more, for other causes.")
    in_the_file = seen._names.get(trace.saved_as, trace.saved_as)
    if in_the_file != trace.saved_as:
        notes.append(f"The file's {in_the_file} stands in for {trace.saved_as}.")
    if trace.name != trace.saved_as:
        notes.append(f"The file's one trace has the shape of {trace.name}, so it is read as that.")
    wild, _ = trace.wild()
    if len(wild) == 1:
        notes.append(f"1 wild sample was left out, at {frequency_text(wild[0], 3)}.")
    elif wild:
        first = frequency_text(wild[0], 3)
        notes.append(f"{len(wild)} wild samples were left out, the first at {first}.")
    return " ".join(notes)


def _adoption(fit: Fit, choke: Cut | None, form: Form) -> _Adoption:
    """Works out the texts that adopt `fit`, and that keep the copper of any `choke` as etched."""
    if fit.vary == "gap":
        value = length_text(fit.line.gap, form.unit, 2 if fit.line.gap < 1e-4 else 3)
    else:
        value = trimmed(fit.line.er)
    field = fitted_field(fit.vary, choke, form)
    inputs = {field: value}
    if form.texts["piece"] == "test" and form.is_electrical("piece_length"):
        # In degrees, the piece would change its length with the line that is fitted to it.
        inputs["piece_length"] = length_text(form.value("piece_length"), form.unit, 5)
    if choke:
        inputs |= etched_inputs(choke, fit, form)
    return _Adoption(fit, field, value, inputs, form.with_inputs(inputs))


def _add_fit(
    reply: MeasurementReply, adoption: _Adoption, seen: Measurement | float, line: Line, form: Form
) -> None:
    """Puts into `reply` what the fit found. `line` is that of the piece, as it was typed."""
    fit, (_, frequency) = adoption.fit, form.design()
    _, designed = solved(line, frequency)
    vf = analyze(fit.line, frequency).field.vf
    change = vf / designed.field.vf - 1
    differs = abs(change) > max(fit.uncertainty / 2, _WORTH_ADOPTING)
    is_adopted = adoption.form.value(adoption.field) == getattr(line, fit.vary)
    at = f" at {frequency_text(frequency, 9)}" if frequency else ""
    basis = (
        f"The ± allows for an error of {length_text(LENGTH_ERROR, form.unit, 1)} in the length, "
        "for the frequency step and any ripple, and for our model of the piece's ends. It assumes "
        "that the other inputs are right, and that the choke's wire lies as the piece's does. The "
        "choke's own ± comes on top."
    )
    keeps_copper = adoption.inputs.keys() - {adoption.field, "piece_length"}
    cells = {
        "source": f"Velocity factor{at}, from {_source(fit, seen)}:",
        "vf": f"{vf_text(vf)} ± {vf_text(math.ceil(1e3 * vf * fit.uncertainty) / 1e3)}",
        "change": percent_text(change),
        "value": f"{'Gap' if fit.vary == 'gap' else 'εr'} {adoption.value}",
        "basis": basis,
    }
    if reply["warnings"]:  # a ± is a promise
        cells |= {
            "vf": f"about {vf:.2f}",
            "basis": "A fit in doubt gives no verdict, mend or next board of its own.",
        }
    if keeps_copper:
        cells["basis"] += _KEEPS_COPPER
    reply["cells"] |= _with_prefix(cells)
    reply["differs"] = differs and not is_adopted and not reply["warnings"]


def _source(fit: Fit, seen: Measurement | float) -> str:
    """Names what the fit rests on, as in "2 notches in the file's S21"."""
    if not (fit.trace and isinstance(seen, Measurement)):
        return "the typed notch"
    notches = "1 notch" if len(fit.notches) == 1 else f"{len(fit.notches)} notches"
    return f"{notches} in the file's {seen._names.get(fit.trace, fit.trace)}"


def _adopt_offer(adoption: _Adoption, form: Form, *, is_doubted: bool) -> Offer:
    field = adoption.field
    note = f"{_LABELS[field]} was {form.texts[field].strip() or 'blank'}."
    where = "in the design" if field in DESIGN_FIELDS else "for this board"
    has_nominal_sizes = adoption.form.nominal - form.nominal
    return {
        "label": "Adopt it anyway" if is_doubted else f"Adopt it {where}",
        "inputs": adoption.inputs,
        "note": note + _FILLED_IN if has_nominal_sizes else note,
        "beside": field if field in DESIGN_FIELDS else "built_length",
        "puts_aside": False,
    }


def _with_the_built_choke(
    reply: MeasurementReply, built: Built, adoption: _Adoption
) -> Answering[MeasurementReply]:
    """Adds the built choke's sizes and next board to `reply`, and yields it with each mend."""
    fit, form = adoption.fit, adoption.form
    in_doubt = built_is_in_doubt(form)
    reply["is_built"] = True
    cells, offer = built_cells(built, fit, form.unit), next_board_offer(built, form)
    if adoption.field in DESIGN_FIELDS:
        reply["next"] = offer and _with_the_fit(offer, adoption, " with it")
    elif built.next:  # the fit is of a wire that the next board will not have
        cells["next.spacing"] = promised_spacing(built.next, form.unit)
        cells["next.note"] = f"{_NOT_FOR_THE_NEXT} {cells['next.note']}".rstrip()
        reply["next"] = offer
    reply["cells"] |= _with_prefix(cells)
    for mends in mends_so_far(built, form, in_doubt=in_doubt):
        if mends:
            lines = [
                MendLine(advice=line["advice"], offer=_with_the_fit(line["offer"], adoption))
                for line in mends["lines"]
            ]
            reply["mends"] = Mends(lines=lines, note=mends["note"])
        yield reply if mends else None
    return reply


def _with_the_fit(offer: Offer, adoption: _Adoption, more: str = "") -> Offer:
    """A copy of `offer` whose button adopts the fit first. `more` is added to its label."""
    found = "a gap" if adoption.fit.vary == "gap" else "an εr"
    return offer | {
        "label": offer["label"] + more,
        "inputs": adoption.inputs | offer["inputs"],
        "note": f"The fit found {found} of {adoption.value}. {offer['note']}",
    }
