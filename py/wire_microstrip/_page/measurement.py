"""The section that checks the design against a measurement."""

import math
from typing import TypedDict

from .._analysis import analyze
from .._choke.cut import Cut
from .._errors import InputError, fields_renamed
from .._measured.choice import Choice, choice_steps
from .._measured.fit import LENGTH_ERROR, Fit, fit_steps, read_notch, top_of
from .._measured.measurement import Measurement
from .._measured.piece import Build, Model
from .._numerics.steps import Steps
from .._reader.reading import reading_steps
from .._text.formatting import frequency_text, length_text, percent_text, trimmed, vf_text
from .correction import as_built, corrected
from .cut import read_cut, read_through_line, read_via
from .form import Form
from .measured_plot import MeasuredPlot, measured_plot
from .next_board import next_inputs
from .solution import solved

_CELLS = "verdict source note vf change value cut piece whose trim how basis pending"
_KEEPS_COPPER = (
    " Adopting it keeps the choke as it was built, by filling in its sizes and its through line."
)
_PENDING = "All this is for the board as typed. Your measurement differs: take its advice, below."
_WORTH_ADOPTING = 0.003  # of the velocity factor; less may be the rounding of an adopted value
# The last file, so that an edit of the design does not read it again.
_read: dict[bytes, Measurement] = {}


class MeasurementReply(TypedDict):
    """With nothing measured there is no `plot`. `adopt` has the inputs that take up the fit.

    For a choke that is built, `next` has those that design the next one with it.
    """

    cells: dict[str, str]
    plot: MeasuredPlot | None
    adopt: dict[str, str]
    next: dict[str, str]
    warnings: list[str]


def measurement(form: Form) -> Steps[MeasurementReply]:
    """The fit to the file, or else to the typed notch."""
    reply = MeasurementReply(cells=_named({}), plot=None, adopt={}, next={}, warnings=[])
    seen = yield from _seen(form)
    if seen is None:
        return reply
    line, vary = form.design()[0], form.texts["vary"]
    is_choke = form.texts["piece"] == "choke"
    exists = is_choke or not form.is_blank("built_length")
    choke = read_cut(form, "built_length") if exists else None
    with fields_renamed(length="built_length" if is_choke else "piece_length"):
        build = _build(form, choke if is_choke else None)
        before = yield from Model.solve(line, build, top_of(line, seen))
        chosen = (yield from choice_steps(seen, before)) if isinstance(seen, Measurement) else seen
        drawn = chosen.trace if isinstance(chosen, Choice) else chosen
        reply["cells"] = _named(note := {"note": _note(chosen, seen)})
        try:
            fit, after = yield from fit_steps(before, chosen, vary)
        except InputError as error:
            if error.field != "measured":
                raise
            # The curve is what tells a user why.
            reply["plot"] = yield from measured_plot(drawn, before, None)
            reply["warnings"] = [f"{error.cause[0].upper()}{error.cause[1:]}."]
            return reply
    reply["plot"] = yield from measured_plot(drawn, before, after)
    reply["warnings"] = list(fit.warnings)
    if after:
        gap = length_text(fit.line.gap, form.unit, 2 if fit.line.gap < 1e-4 else 3)
        value = gap if vary == "gap" else trimmed(fit.line.er)
        fitted = Form(form.texts | {vary: value})
        cells = note | _found(fit, seen, form) | (yield from corrected(fit, fitted, choke))
        etched = as_built(choke, fit, form) if choke else {}
        cells["pending"] *= bool(choke and choke.is_built) and form.texts[vary] != value
        cells["basis"] += _KEEPS_COPPER if etched else ""
        reply["cells"] = _named(cells | {"value": f"{'Gap' if vary == 'gap' else 'εr'} {value}"})
        reply["adopt"] = {vary: value, **etched}
        reply["next"] = next_inputs(form) | {vary: value} if choke else {}
    return reply


def _named(cells: dict[str, str]) -> dict[str, str]:
    return {f"measurement.{name}": cells.get(name, "") for name in _CELLS.split()}


def _seen(form: Form) -> Steps[Measurement | float | None]:
    if form.file is None:
        return None if form.is_blank("notch") else read_notch("notch", form.value("notch"))
    if form.file not in _read:
        with fields_renamed(source="file"):
            measured = yield from reading_steps(form.file)
        _read.clear()
        _read[form.file] = measured
    return _read[form.file]


def _build(form: Form, choke: Cut | None) -> Build:
    if choke:
        return Build(choke.length, choke.circuit.end, read_through_line(form))
    if form.is_blank("piece_length"):
        raise InputError(
            "piece_length", "type the length as built, from the strip's edge to the hole"
        )
    return Build(form.value("piece_length"), read_via(form), read_through_line(form))


def _note(chosen: Choice | float, seen: Measurement | float) -> str:
    """What was done to the file's data, though it is no cause for doubt."""
    if not (isinstance(chosen, Choice) and isinstance(seen, Measurement)):
        return ""
    trace, notes = chosen.trace, list(seen._notes[:4])
    notes += [f"So were {len(seen._notes) - 4} more, for other causes."] if seen._notes[4:] else []
    if (real := seen._names.get(trace.saved_as, trace.saved_as)) != trace.saved_as:
        notes.append(f"The file's {real} stands in for {trace.saved_as}.")
    if trace.name != trace.saved_as:
        notes.append(f"The file's one trace has the shape of {trace.name}, so it is read as that.")
    if wild := trace.wild()[0]:
        first = frequency_text(wild[0], 3)
        notes.append(
            f"{len(wild)} wild samples were left out, the first at {first}."
            if wild[1:]
            else f"1 wild sample was left out, at {first}."
        )
    return " ".join(notes)


def _found(fit: Fit, seen: Measurement | float, form: Form) -> dict[str, str]:
    line, frequency = form.design()
    designed, result = solved(line, frequency)[1], analyze(fit.line, frequency)
    vf, count = result.field.vf, len(fit.notches)
    names = seen._names if isinstance(seen, Measurement) else {}
    source = (
        f"{count} notch{'es' * (count > 1)} in the file's {names.get(fit.trace, fit.trace)}"
        if fit.trace
        else "the typed notch"
    )
    at = f" at {frequency_text(frequency, 9)}" if frequency else ""
    change = vf / designed.field.vf - 1
    return {
        "pending": _PENDING * (abs(change) > max(fit.uncertainty / 2, _WORTH_ADOPTING)),
        "source": f"Velocity factor{at}, from {source}:",
        "vf": f"{vf_text(vf)} ± {vf_text(math.ceil(1e3 * vf * fit.uncertainty) / 1e3)}",
        "change": percent_text(change),
        "basis": f"That allows for ±{length_text(LENGTH_ERROR, form.unit, 1)} in the length, the "
        "frequency step, and the model of the piece's ends. It takes the rest as typed, and the "
        "choke to lie as the piece does. The choke's own ± is on top of it.",
    }
