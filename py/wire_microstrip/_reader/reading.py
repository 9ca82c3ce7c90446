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
    """Reads an .s1p, an .s2p or an analyser's CSV, given its path, its bytes or its text."""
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
