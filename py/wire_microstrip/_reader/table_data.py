"""The data of an analyser's CSV. No unit is guessed: the header gives it, or only one can be."""

import numpy as np

from .._measured.measurement import Complex, Measurement
from .._numerics.steps import Steps
from .._text.limits import MAX_FREQUENCIES
from .row_numbers import Marks
from .rows import LONGEST_ROW, ROWS_A_STEP, TOO_MANY, Row
from .samples import Array, complex_values, measurement_of, require
from .table_header import Column, TableHeader, cells, separator_of

_ONLY_HERTZ = 2e8  # as kilohertz, this would be 200 GHz
_ADVICE = "save it as Touchstone, or head the columns like “Frequency (Hz), S21 (dB)”"


def table_steps(rows: list[Row], header: TableHeader) -> Steps[Measurement]:
    """Some rows at a time."""
    data, unit, columns = _block(rows, header.first), header.unit(), _columns(header)
    places = [header.place, *(column.place for column in columns)]
    marks, separator = Marks.of(data), _separator(data[0], len(header.names))
    table = np.empty((len(data), len(places)))
    for index, row in enumerate(data):
        found = _cells(row, separator, len(header.names))
        table[index] = [marks.number(found[each], row) for each in places]
        if index % ROWS_A_STEP == 0:
            yield index / len(data)
    if not unit and not (table[:, 0] >= _ONLY_HERTZ).any():
        raise header.row.fault(f"the header gives no unit for the frequency; {_ADVICE}")
    parts: dict[str, dict[str, Array]] = {}
    for column, values in zip(columns, table.T[1:], strict=True):
        parts.setdefault(column.trace, {})[column.part] = values
    traces = {name: _trace(each, data) for name, each in parts.items()}
    usable = {name: values for name, values in traces.items() if values is not None}
    if not usable:
        raise header.row.fault(f"{_what_is_missing(columns)}; {_ADVICE}")
    return measurement_of(data, table[:, 0], unit or 1, usable)


def _block(rows: list[Row], first: int) -> list[Row]:
    """The rows of data: to the first END, in a file that has BEGIN."""
    end = len(rows)
    if any(row.text[:5].upper() == "BEGIN" for row in rows[:first]):
        end = next((i for i in range(first, end) if rows[i].text[:3].upper() == "END"), 0)
        if not end:
            raise rows[-1].fault("the file stops before END: it is cut short")
    data = [row for row in rows[first:end] if not row.is_remark()]
    if not data:
        raise rows[-1].fault("the file has no data after its header")
    if len(data) > MAX_FREQUENCIES:
        raise data[MAX_FREQUENCIES].fault(TOO_MANY)
    return data


def _columns(header: TableHeader) -> list[Column]:
    """The first of each kind. One that names no trace is of the only trace, by default S11."""
    columns = header.columns()
    named = {column.trace for column in columns} - {""}
    only = "" if len(named) > 1 else next(iter(named), "s11")
    found: dict[tuple[str, str], Column] = {}
    for column in columns:
        if trace := column.trace or only:
            found.setdefault((trace, column.part), column._replace(trace=trace))
    if not found:
        cause = "the header names no column as S21 or S11, in dB or as real and imaginary parts"
        raise header.row.fault(f"{cause}; {_ADVICE}")
    return list(found.values())


def _separator(first: Row, count: int) -> str:
    """Blanks, where they give the header's `count` and the commas are decimal."""
    line = first.line()[:LONGEST_ROW]
    words, separator = line.split(), separator_of(line)
    by_blanks = len(words) == count and not any(word.endswith(",") for word in words)
    return "" if separator == "," and by_blanks else separator


def _cells(row: Row, separator: str, count: int) -> list[str]:
    line = row.line()
    if len(line) > LONGEST_ROW:
        raise row.fault("it is too long for a row of data")
    found = cells(line, separator)
    if len(found) < count or "".join(found[count:]).strip():
        filled = sum(bool(cell.strip()) for cell in found)
        raise row.fault(f"the header names {count} columns, but this row has {filled}")
    return found


def _trace(parts: dict[str, Array], rows: list[Row]) -> Complex | None:
    """None if the header does not say enough. Without a phase in a known unit, that is 0."""
    if "re" in parts and "im" in parts:
        return complex_values(parts["re"], parts["im"], "ri")
    with np.errstate(all="ignore"):
        degrees = parts.get("deg", np.degrees(parts.get("rad", np.zeros(len(rows)))))
    if "db" in parts:
        return complex_values(parts["db"], degrees, "db")
    if "linear" in parts:
        require(~(parts["linear"] < 0), rows, "a linear magnitude is negative; it may be in dB")
        return complex_values(parts["linear"], degrees, "ma")
    # Only in decibels can a magnitude be negative.
    if "size" in parts and (parts["size"] < 0).mean() > 0.5:
        return complex_values(parts["size"], degrees, "db")
    return None


def _what_is_missing(columns: list[Column]) -> str:
    parts = {column.part for column in columns}
    if parts & {"size", ""}:
        return "the header does not say whether the values are in dB or linear"
    if parts & {"re", "im"}:
        return "it has only one of the real and imaginary parts"
    return "it has a phase, but no magnitude"
