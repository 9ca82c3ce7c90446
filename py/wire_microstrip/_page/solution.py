"""The field solution's row of the results table, and what stands around it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal, TypedDict

from .._analysis import Analysis, assemble
from .._field.solver import FieldSolver
from .._line import Line
from .._methods import Methods
from .._text.formatting import percent_text, significant, trimmed, vf_text, z0_text
from .._warnings import field_warnings
from .echoes import any_is_in_doubt
from .form import DESIGN_FIELDS, Form
from .table import FORMATS, NO_FIGURE, Marks, figures, row_cells

IN_DOUBT = "first check the unit in question"


class SolutionReply(TypedDict):
    """The field solution's part of the page.

    `cells` are texts by the name of their place. `trusted` figures are fit to build with.
    """

    cells: dict[str, str]
    marks: Marks
    warnings: tuple[str, ...]
    trusted: bool
    static: bool


@lru_cache(maxsize=4)  # as built and as mended, each with and without a fit
def solved(line: Line, frequency: float) -> tuple[FieldSolver, Analysis]:
    """The line's solver and its analysis, cached so that all the sections share one solve."""
    solver = FieldSolver(line)
    return solver, assemble(line, frequency, solver.at(frequency))


def field_solution(form: Form) -> SolutionReply:
    """Answers with the field solution, each approximation's error, and the line constants."""
    _, result = solved(*form.design())
    solution = result.field
    field = figures(solution, result.frequency, form)
    if result.frequency:
        # With loss, as the choke has it, so that the page shows one length to cut.
        field["length"] = result.propagation.wavelength / 4 / form.unit_size
    cells = row_cells("field", field) | _line_constants(result, form)
    for name in Methods._fields:
        row = figures(getattr(result, name), result.frequency, form)
        for figure in FORMATS:
            known = figure in row and not solution.reason
            error = percent_text(row[figure] / field[figure] - 1) if known else ""
            cells[f"{name}.{figure}_error"] = error
    reservation = reservation_about(result, form)
    cells["field.advice"] = reservation or f"build with this; {solution.model}"
    cells["field.accuracy"] = (
        f"The {solution.model} solution took {solution.terms} harmonics, and its numerical error "
        f"is under {_error_bound(solution.error)}."
    )
    cells["verdict"] = "" if solution.reason else _verdict(result)
    return {
        "cells": cells,
        "marks": {"field": field},
        "warnings": result.warnings,
        "trusted": not reservation,
        "static": not result.frequency,
    }


def reservation_about(result: Analysis, form: Form) -> str:
    """Why not to build with this line, in a few words; "" if there is no reason."""
    if any_is_in_doubt(form, DESIGN_FIELDS):
        return IN_DOUBT
    if result.field.reason:
        return "static only: a rough guide"
    if field_warnings(result.line, result.frequency, result.field):
        return "a rough guide: see the warning"
    return ""


def _error_bound(error: float) -> str:
    """A relative error in words, rounded up, as in "3 parts in a million"."""
    parts = int(error * 1e6) + 1
    return f"{parts} part{'s' if parts > 1 else ''} in a million"


def _verdict(result: Analysis) -> str:
    """Says where the field solution, as shown, lies outside the methods' range; else ""."""
    z0, vf = result.field.z0, result.field.vf
    z0_side, vf_side = _side(z0, result.z0_range, z0_text), _side(vf, result.vf_range, vf_text)
    z0_named, vf_named = f"Z0 ({z0_text(z0)} Ω)", f"velocity factor ({vf_text(vf)})"
    if not z0_side and not vf_side:
        return ""
    if z0_side == vf_side:
        claim = f"{z0_named} and {vf_named} lie {z0_side}"
    else:
        both = (z0_named, z0_side), (vf_named, vf_side)
        claim = ", and its ".join(f"{named} lies {side}" for named, side in both if side)
    return f"The field solution's {claim} the methods' range."


def _side(
    value: float, span: tuple[float, float], figure: Callable[[float], str]
) -> Literal["above", "below"] | None:
    """The side of `span` on which `value` lies; None if it is inside, or shows as an end does."""
    low, high = span
    if low <= value <= high or figure(value) in (figure(low), figure(high)):
        return None
    return "above" if value > high else "below"


def _line_constants(result: Analysis, form: Form) -> dict[str, str]:
    """The texts of the loss, R, L, G, C, delay and wavelength, by the name of their cell."""
    wave, loss = result.propagation, result.loss
    constants = {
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
        name: significant(value, 3 if "loss" in name else 4) for name, value in constants.items()
    }
    wavelength = trimmed(wave.wavelength / form.unit_size) if result.frequency else NO_FIGURE
    tangent = f"with a loss tangent of {trimmed(result.line.tan_delta)}"
    tangent += "; the mask's is left out" if result.line.mask else ""
    metal = "wire, ground and lid" if result.line.lid else "wire and ground"
    return cells | {
        "loss.metal": metal,
        "propagation.wavelength": wavelength,
        "loss.tangent": tangent,
    }
