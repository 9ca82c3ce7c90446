"""A sweep as a table."""

from .._analysis import Analysis
from .._methods import Methods
from .._numerics.steps import Steps, finish, in_steps
from .._sweep import Sweep
from .header import file_text, header, line_inputs, unit_of

_MODELS = (*Methods._fields, "field")
_FIGURES = [
    *(f"{model}_{figure}" for model in _MODELS for figure in ("z0_ohm", "vf")),
    *("conductor_loss_db_per_m", "dielectric_loss_db_per_m", "field_model", "warnings"),
]
_TOTAL_LOSS = "total_loss_db_per_m"  # last of all, since programs count on the others' places


def sweep_csv(sweep: Sweep, *, comments: bool = True) -> str:
    """Writes a sweep as CSV: a row of names with their units, then a row for each point.

    Args:
        sweep: a `Sweep`.
        comments: whether the inputs are in lines that start with #, or else in further columns.

    Returns:
        The file's text.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> lifted = wm.sweep(line, "gap", 0, "0.1 mm", points=3)
        >>> wm.sweep_csv(lifted, comments=False)[:19]
        'gap_m,square_z0_ohm'
    """
    return finish(csv_steps(sweep, comments=comments))


def csv_steps(sweep: Sweep, *, comments: bool) -> Steps[str]:
    """Writes the text of `sweep_csv`, yielding between batches of rows."""
    inputs = line_inputs(sweep.results[-1].line) | {"frequency": sweep.results[-1].frequency}
    del inputs[sweep.variable]
    columns = {} if comments else inputs
    rows = _comments(sweep, inputs) if comments else []
    rows.append(",".join([_column(sweep.variable), *_FIGURES, *map(_column, columns), _TOTAL_LOSS]))
    fixed = [f"{value:.12g}" for value in columns.values()]
    points = zip(sweep.values, sweep.results, strict=True)
    data = (
        ",".join([f"{value:.15g}", *_cells(result), *fixed, f"{result.loss.total:.7g}"])
        for value, result in points
    )
    return file_text(rows + (yield from in_steps(data, 200)))


def _column(name: str) -> str:
    return f"{name}_{unit_of(name).lower().replace('/', '_per_')}".rstrip("_")


def _cells(result: Analysis) -> list[str]:
    figures = [getattr(getattr(result, model), name) for model in _MODELS for name in ("z0", "vf")]
    figures += result.loss.conductor, result.loss.dielectric
    return [*(f"{each:.7g}" for each in figures), result.field.model, str(len(result.warnings))]


def _comments(sweep: Sweep, inputs: dict[str, float]) -> list[str]:
    notes = [
        *header(f"a sweep of {sweep.variable}", inputs, [r.field for r in sweep.results]),
        "square and equal_perimeter are Kavanagh's Method 1; capacitance is his Method 2.",
        "field_z0_ohm and field_vf are for perfect conductors.",
    ]
    # With no comma, a spreadsheet keeps each comment in one cell.
    return [f"# {text.replace(',', ';')}" for text in notes]
