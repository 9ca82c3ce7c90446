"""A row of the results table, as numbers and as text."""

from collections.abc import Callable

from .._methods import quarter_wave
from .._strip import Estimate
from .._text.formatting import significant, vf_text, z0_text
from .form import Form

# Figures by model, then by column.
Marks = dict[str, dict[str, float]]

FORMATS: dict[str, Callable[[float], str]] = {
    "z0": z0_text,
    "vf": vf_text,
    "er_eff": significant,
    "length": significant,
}
NO_FIGURE = "–"


def figures(estimate: Estimate, frequency: float, form: Form) -> dict[str, float]:
    """One model's figures by column. The quarter wave is in the form's unit; DC has none."""
    row = {"z0": estimate.z0, "vf": estimate.vf, "er_eff": estimate.er_eff}
    if frequency:
        row["length"] = quarter_wave(estimate.vf, frequency) / form.unit_size
    return row


def row_cells(model: str, row: dict[str, float]) -> dict[str, str]:
    """The texts of one model's row, by the name of their cell. A missing figure is a dash."""
    return {
        f"{model}.{figure}": show(row[figure]) if figure in row else NO_FIGURE
        for figure, show in FORMATS.items()
    }
