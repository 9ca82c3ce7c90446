"""An analyser's file, as instruments and people save it: Touchstone, or a table with a header."""

from .._errors import InputError
from .._measured.measurement import Measurement
from .._numerics.steps import Steps, finish
from .rows import rows_of
from .table_advice import header_advice
from .table_traces import table_steps
from .tables import Table, find_tables
from .text import Source, file_as_text
from .touchstone_data import touchstone_steps
from .touchstone_header import UNCLEAR, is_touchstone


def read_touchstone(source: Source) -> Measurement:
    """Reads an .s1p, an .s2p or an analyser's CSV, given its path, its bytes or its text."""
    return finish(reading_steps(source))


def reading_steps(source: Source) -> Steps[Measurement]:
    """`read_touchstone`, some rows at a time."""
    rows = yield from rows_of(file_as_text(source))
    tables = [] if is_touchstone(rows) else find_tables(rows)
    try:
        return (yield from table_steps(tables) if tables else touchstone_steps(rows))
    except InputError as error:
        if not error.cause.endswith(UNCLEAR):
            raise
        data = [row for row in rows[len(rows) // 2 :] if row.is_numeric()]  # clear of any titles
        table = max(tables, key=lambda x: len(x.data), default=Table(rows[0], [], [], data, False))
        raise InputError("source", error.cause + header_advice(table)) from None
