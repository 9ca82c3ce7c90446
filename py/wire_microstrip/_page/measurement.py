"""The section that checks the design against a measurement."""

from typing import TypedDict

from .._analysis import analyze
from .._choke.cut import Cut
from .._copper.via import Via
from .._errors import InputError, fields_renamed
from .._files.touchstone_reader import reading_steps
from .._measured.fit import LENGTH_ERROR, Fit, fit_steps, read_notch, top_of
from .._measured.measurement import Measurement
from .._measured.piece import Build, Model
from .._numerics.steps import Steps
from .._text.formatting import (
    frequency_text,
    length_text,
    percent_text,
    trimmed,
    vf_text,
)
from .correction import as_built, corrected
from .cut import read_cut, read_through_line
from .form import Form
from .measured_plot import MeasuredPlot, measured_plot
from .solution import solved

_CELLS = "source", "vf", "change", "value", "cut", "trim", "basis"
_KEEPS_COPPER = (
    " Adopting it keeps the choke as it was built, by filling in its sizes and its through line."
)
# The last file, so that an edit of the design does not read it again.
_read: dict[bytes, Measurement] = {}


class MeasurementReply(TypedDict):
    """With nothing measured there is no `plot`. `adopt` has the inputs that take up the fit."""

    cells: dict[str, str]
    plot: MeasuredPlot | None
    adopt: dict[str, str]
    warnings: list[str]


def measurement(form: Form) -> Steps[MeasurementReply]:
    """The fit to the file, or else to the typed notch."""
    reply: MeasurementReply = {"cells": _named({}), "plot": None, "adopt": {}, "warnings": []}
    seen = yield from _seen(form)
    if seen is None:
        return reply
    line, vary = form.design()[0], form.texts["vary"]
    is_choke = form.texts["piece"] == "choke"
    choke = (
        read_cut(form, "built_length") if is_choke or not form.is_blank("built_length") else None
    )
    with fields_renamed(length="built_length" if is_choke else "piece_length"):
        before = yield from Model.solve(
            line, _build(form, choke if is_choke else None), top_of(line, seen)
        )
        try:
            fit, after = yield from fit_steps(before, seen, vary)
        except InputError as error:
            if error.field != "measured":
                raise
            # The curve is what tells a user why.
            reply["plot"] = yield from measured_plot(seen, before, None)
            reply["warnings"] = [f"{error.cause[0].upper()}{error.cause[1:]}."]
            return reply
    reply["plot"] = yield from measured_plot(seen, before, after)
    reply["warnings"] = list(fit.warnings)
    if after:
        value = length_text(fit.line.gap, form.unit, 2) if vary == "gap" else trimmed(fit.line.er)
        cells = _found(fit, form, seen) | corrected(fit, form, choke)
        etched = as_built(choke, fit, form) if choke else {}
        cells["basis"] += _KEEPS_COPPER if etched else ""
        reply["cells"] = _named(cells | {"value": f"{'Gap' if vary == 'gap' else 'εr'} {value}"})
        reply["adopt"] = {vary: value, **etched}
    return reply


def _named(cells: dict[str, str]) -> dict[str, str]:
    return {f"measurement.{name}": cells.get(name, "") for name in _CELLS}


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
    return Build(form.value("piece_length"), Via(), read_through_line(form))


def _found(fit: Fit, form: Form, seen: Measurement | float) -> dict[str, str]:
    line, frequency = form.design()
    designed, result = solved(line, frequency)[1], analyze(fit.line, frequency)
    vf, count = result.field.vf, len(fit.notches)
    source = (
        f"{count} notch{'es' * (count > 1)} in the file"
        if isinstance(seen, Measurement)
        else "the typed notch"
    )
    at = f" at {frequency_text(frequency, 9)}" if frequency else ""
    return {
        "source": f"Velocity factor{at}, from {source}:",
        "vf": f"{vf_text(vf)} ± {vf_text(max(vf * fit.uncertainty, 0.001))}",
        "change": percent_text(vf / designed.field.vf - 1),
        "basis": f"That allows for ±{length_text(LENGTH_ERROR, form.unit, 1)} in the length, the "
        "frequency step, and the model of the piece's ends. The choke's own ± is on top of it.",
    }
