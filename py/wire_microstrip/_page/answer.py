"""The results table and what stands around it. `cells` are texts by the name of their place."""

from collections.abc import Callable

from .._analysis import Analysis, analyze
from .._errors import InputError
from .._line import LINE_FIELDS
from .._methods import Methods, methods, quarter_wave
from .._strip import Estimate
from .._text.formatting import percent_text, significant, trimmed, vf_text, z0_text
from .form import DESIGN_FIELDS, Form
from .worked_steps import worked_steps

Reply = dict[str, object]

_FORMATS: dict[str, Callable[[float], str]] = {
    "z0": z0_text,
    "vf": vf_text,
    "er_eff": significant,
    "length": significant,
}
_NO_FIGURE = "–"


def approximations(form: Form) -> Reply:
    """What was understood, and the two methods. Needs no NumPy."""
    values, causes = form.attempt(*DESIGN_FIELDS)
    understood = {name: form.understood(name, value) for name, value in values.items()}
    if not causes:
        try:
            line, frequency = form.design()
        except InputError as error:
            causes = {error.field: error.cause}
    if causes:
        return {"understood": understood, "errors": causes}

    estimates = methods(line, frequency)._asdict()
    rows = {name: _figures(estimate, frequency, form) for name, estimate in estimates.items()}
    cells = {key: text for name, row in rows.items() for key, text in _cells(name, row).items()}
    for figure, show in _FORMATS.items():
        spread = sorted(row[figure] for row in rows.values() if figure in row)
        cells[f"{figure}_range"] = f"{show(spread[0])}–{show(spread[-1])}" if spread else _NO_FIGURE
    cells["extension"] = _extension(line.gap, line.coat)
    return {
        "understood": understood,
        "cells": cells,
        "marks": rows,
        "line": {name: getattr(line, name) for name in LINE_FIELDS},
        "steps": worked_steps(line, frequency, form.unit),
    }


def field_solution(form: Form) -> Reply:
    """The field solution, each approximation's error, and the line constants."""
    result = analyze(*form.design())
    solution = result.field
    field = _figures(solution, result.frequency, form)
    if result.frequency:
        # With loss, as the choke has it, so that the page shows one length to cut.
        field["length"] = result.propagation.wavelength / 4 / form.unit_size
    cells = _cells("field", field) | _line_constants(result, form)
    for name in Methods._fields:
        row = _figures(getattr(result, name), result.frequency, form)
        for figure in _FORMATS:
            known = figure in row and not solution.reason
            error = percent_text(row[figure] / field[figure] - 1) if known else ""
            cells[f"{name}.{figure}_error"] = error
    cells["field.advice"] = (
        "static only: a rough guide" if solution.reason else f"build with this; {solution.model}"
    )
    cells["field.accuracy"] = (
        f"The {solution.model} solution took {solution.terms} harmonics, and its numerical error "
        f"is under {_error_bound(solution.error)}."
    )
    cells["verdict"] = "" if solution.reason else _verdict(result)
    return {"cells": cells, "marks": {"field": field}, "warnings": result.warnings}


def _figures(estimate: Estimate, frequency: float, form: Form) -> dict[str, float]:
    figures = {"z0": estimate.z0, "vf": estimate.vf, "er_eff": estimate.er_eff}
    if frequency:
        figures["length"] = quarter_wave(estimate.vf, frequency) / form.unit_size
    return figures


def _cells(name: str, row: dict[str, float]) -> dict[str, str]:
    return {
        f"{name}.{figure}": show(row[figure]) if figure in row else _NO_FIGURE
        for figure, show in _FORMATS.items()
    }


def _extension(gap: float, coat: float) -> str:
    if coat:
        return "Both methods take insulation as a layer in series: our extension, not Kavanagh's."
    return (
        "Method 1 takes the gap as a layer in series: our extension, not Kavanagh's." if gap else ""
    )


def _error_bound(error: float) -> str:
    parts = int(error * 1e6) + 1
    return f"{parts} part{'s' if parts > 1 else ''} in a million"


def _verdict(result: Analysis) -> str:
    """One sentence, if the solution as shown is outside the methods' range as shown."""
    outside = []
    for name, value, (low, high), show, unit in (
        ("Z0", result.field.z0, result.z0_range, z0_text, " Ω"),
        ("velocity factor", result.field.vf, result.vf_range, vf_text, ""),
    ):
        if not low <= value <= high and show(value) not in (show(low), show(high)):
            outside.append((f"{name} ({show(value)}{unit})", "above" if value > high else "below"))
    if not outside:
        return ""
    if len(outside) == 2 and outside[0][1] == outside[1][1]:
        claim = f"{outside[0][0]} and {outside[1][0]} lie {outside[0][1]}"
    else:
        claim = ", and its ".join(f"{name} lies {side}" for name, side in outside)
    return f"The field solution's {claim} the methods' range."


def _line_constants(result: Analysis, form: Form) -> dict[str, str]:
    wave, loss = result.propagation, result.loss
    figures = {
        "loss.conductor": loss.conductor,
        "loss.dielectric": loss.dielectric,
        "loss.total": loss.total,
        "propagation.resistance": wave.resistance,
        "propagation.inductance": wave.inductance * 1e9,
        "propagation.conductance": wave.conductance * 1e3,
        "propagation.capacitance": wave.capacitance * 1e12,
        "propagation.delay": wave.delay * 1e9,
    }
    cells = {
        name: significant(value, 3 if "loss" in name else 4) for name, value in figures.items()
    }
    wavelength = trimmed(wave.wavelength / form.unit_size) if result.frequency else _NO_FIGURE
    return cells | {"propagation.wavelength": wavelength}
