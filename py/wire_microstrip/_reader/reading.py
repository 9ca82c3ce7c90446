"""Reads an analyser's file as instruments and people save it: Touchstone, or a headed table."""

from .._errors import InputError
from .._measured.measurement import Measurement
from .._numerics.steps import Steps, finish
from .faults import FileError, UnclearHeaderError
from .rows import Row, rows_of
from .table.advice import header_advice
from .table.finding import find_tables
from .table.traces import table_steps
from .text import Source, file_as_text
from .touchstone_data import touchstone_steps
from .touchstone_header import is_touchstone


def read_touchstone(source: Source) -> Measurement:
    r"""Reads an analyser's file: Touchstone of one or two ports, or a table such as a CSV.

    Args:
        source: the file's path, its bytes or its text.

    Returns:
        A `Measurement`, sorted by frequency.

    Raises:
        InputError: if the file cannot be read, or is ambiguous. It names the line and the cause.

    Example:
        >>> import wire_microstrip as wm
        >>> measured = wm.read_touchstone("Frequency (GHz),S21 (dB)\n1,0\n2,-20\n")
        >>> abs(measured.s21).round(3).tolist()
        [1.0, 0.1]
    """
    return finish(reading_steps(source))


def reading_steps(source: Source) -> Steps[Measurement]:
    """Reads a file as `read_touchstone` does, yielding between batches so the page stays live."""
    try:
        rows = yield from rows_of(file_as_text(source))
        return (yield from _measurement_in(rows))
    except FileError as error:
        raise InputError(error.field, error.cause) from None  # the one that programs know


def _measurement_in(rows: list[Row]) -> Steps[Measurement]:
    """Reads the rows as tables or as Touchstone, and adds any header on offer to a refusal."""
    tables = [] if is_touchstone(rows) else find_tables(rows)
    try:
        if tables:
            return (yield from table_steps(tables))
        return (yield from touchstone_steps(rows))
    except UnclearHeaderError as error:
        raise InputError(error.field, error.cause + header_advice(rows, tables)) from None
