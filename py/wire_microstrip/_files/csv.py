"""A sweep as a table."""

from .._methods import Methods
from .._numerics.steps import Steps, finish
from .._sweep import Sweep
from .header import UNITS, file_text, header, line_inputs


def sweep_csv(sweep: Sweep) -> str:
    """A sweep as CSV: lines of comment that start with #, a row of names, then a row a point."""
    return finish(csv_steps(sweep))


def csv_steps(sweep: Sweep) -> Steps[str]:
    """`sweep_csv`, some rows at a time."""
    first = sweep.results[0]
    inputs = line_inputs(first.line) | {"frequency": first.frequency}
    del inputs[sweep.variable]
    notes = header(f"a sweep of {sweep.variable}", inputs, [r.field for r in sweep.results])
    notes.append("square and equal_perimeter are Kavanagh's Method 1; capacitance is his Method 2.")
    notes.append("field_z0_ohm and field_vf are for perfect conductors.")
    models = (*Methods._fields, "field")
    names = [
        "_".join(filter(None, (sweep.variable, UNITS.get(sweep.variable, "").lower()))),
        *(f"{model}_{figure}" for model in models for figure in ("z0_ohm", "vf")),
        *("conductor_loss_db_per_m", "dielectric_loss_db_per_m", "field_model", "warnings"),
    ]
    # With no comma, a spreadsheet keeps each comment in one cell.
    rows = [f"# {text.replace(',', ';')}" for text in notes] + [",".join(names)]
    for count, (value, result) in enumerate(zip(sweep.values, sweep.results, strict=True), 1):
        figures = [getattr(getattr(result, m), name) for m in models for name in ("z0", "vf")]
        figures += result.loss.conductor, result.loss.dielectric
        cells = f"{value:.15g}", *(f"{figure:.7g}" for figure in figures)
        rows.append(",".join((*cells, result.field.model, str(len(result.warnings)))))
        if count % 200 == 0:
            yield None
    return file_text(rows)
