"""The two methods' rows of the results table. Needs no NumPy."""

from typing import TypedDict, cast

from .._line import Line
from .._methods import methods
from .._text.formatting import frequency_text
from .form import Form
from .table import FORMATS, NO_FIGURE, Marks, figures, row_cells
from .worked_steps import Row, worked_steps


class Sizes(TypedDict):
    """The cross-section, in metres."""

    diameter: float
    thickness: float
    gap: float
    coat: float
    mask: float
    lid: float | None


class MethodsReply(TypedDict):
    """The two methods' part of the page. `cells` are texts by the name of their place."""

    cells: dict[str, str]
    marks: Marks
    sizes: Sizes
    steps: dict[str, list[Row]]


def approximations(form: Form) -> MethodsReply:
    """Answers with each method's figures, their range, and the steps that lead to them."""
    line, frequency = form.design()
    estimates = methods(line, frequency)._asdict()
    rows = {name: figures(estimate, frequency, form) for name, estimate in estimates.items()}
    cells = {key: text for name, row in rows.items() for key, text in row_cells(name, row).items()}
    for figure, show in FORMATS.items():
        spread = sorted(row[figure] for row in rows.values() if figure in row)
        cells[f"{figure}_range"] = f"{show(spread[0])}–{show(spread[-1])}" if spread else NO_FIGURE
    cells["frequency"] = frequency_text(frequency, 9) if frequency else "DC"
    cells["extension"] = _beyond_the_note(line)
    sizes = cast(Sizes, {name: getattr(line, name) for name in sorted(Sizes.__required_keys__)})
    steps = worked_steps(line, frequency, form.unit)
    return {"cells": cells, "marks": rows, "sizes": sizes, "steps": steps}


def _beyond_the_note(line: Line) -> str:
    """Says where the methods go beyond Kavanagh's note for this line, or ignore its lid."""
    layers = " and ".join(
        name for name, size in {"insulation": line.coat, "mask": line.mask}.items() if size
    )
    notes = []
    if layers:
        notes.append(f"Both methods take the {layers} in series: our extension, not Kavanagh's.")
    elif line.gap:
        notes.append("Method 1 takes the gap as a layer in series: our extension, not Kavanagh's.")
    if line.lid:
        notes.append("Both methods ignore the lid.")
    return " ".join(notes)
