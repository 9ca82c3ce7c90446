"""Touchstone files of one or two ports, versions 1 and 2, as instruments and people save them."""

import re
from collections.abc import Iterator
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._measured.measurement import Measurement, unless_placeholder
from .._numerics.steps import Steps, finish
from .._text.limits import MAX_FREQUENCIES, QUANTITIES
from .text import Source, file_as_text
from .touchstone_header import Header, Row, read_header

# The quote is for a spreadsheet's; a row that is only its separators is blank.
_CONTENT = re.compile(r'^(?:[^\S\n]|[";]|,(?![0-9]))*+([^!\s][^!\n]*)', re.MULTILINE)
_MOST_ROWS = 5 * MAX_FREQUENCIES  # for frequencies that each take several
_LONGEST_ROW = 2000
_TIDY = str.maketrans({";": " ", '"': " ", "−": "-", "d": "e", "D": "e", "_": "?"})
_TOO_MANY = f"it has more frequencies than the limit, {MAX_FREQUENCIES:,}"
_ROWS_A_STEP = 500


def read_touchstone(source: Source) -> Measurement:
    """Reads an .s1p or .s2p file, given its path, its bytes or its text."""
    return finish(reading_steps(source))


def reading_steps(source: Source) -> Steps[Measurement]:
    """`read_touchstone`, some rows at a time."""
    text, rows = file_as_text(source), []
    found = (Row(match[1], match.start(), text) for match in _CONTENT.finditer(text))
    while more := list(islice(found, 10 * _ROWS_A_STEP)):
        rows += more
        if len(rows) > _MOST_ROWS:
            raise rows[-1].fault(_TOO_MANY)
        yield None
    if not rows:
        raise InputError("source", "line 1: the file has no data")
    header, first = read_header(rows)
    if first == len(rows):
        raise rows[-1].fault("the file has no data after its header")
    data = _version_2_data(rows[first:], header) if header.ports else rows[first:]
    size = _record_size(data, header)
    _refuse_too_many(data, size, header)
    starts, table, s21_at = [], [], 1 + 2 * header.s21_pair
    for row, record in _records(data, size, header):
        starts.append(row)
        table.append((*record[:3], *record[s21_at : s21_at + 2]))
        if len(table) > MAX_FREQUENCIES:
            raise row.fault(_TOO_MANY)
        if len(table) % _ROWS_A_STEP == 0:
            yield len(table) / len(data)
    if not table:
        raise data[0].fault("the file has no data")
    if header.count and len(table) != header.count:
        cause = f"it has {len(table):,} frequencies of the {header.count:,} that it promises"
        raise data[-1].fault(cause + ": it is cut short" * (len(table) < header.count))
    return _measurement(np.array(table), starts, header)


def _version_2_data(rows: list[Row], header: Header) -> list[Row]:
    end = next((i for i, row in enumerate(rows) if row.text.startswith("[")), None)
    if end is None:
        raise rows[-1].fault("the file stops before [End]: it is cut short")
    if end == 0:
        raise rows[0].fault("the file has no data")
    return rows[:end]


def _record_size(data: list[Row], header: Header) -> int:
    """How many numbers go with each frequency, itself included."""
    if header.ports:
        return 3 if header.ports == 1 else 7 if header.triangular else 9
    first, *second = (len(_numbers(row)) for row in data[:2] if row.is_numeric())
    match first, second:
        case (7, [6]) | (9, [8 | 2 | 4 | 6]) if first == 7 or _continues(data):
            raise data[0].fault("it has more than two ports; save one or two")
        case (5, [4]) | (3, [2]) if len(data) > 2 or first == 5:
            return 9
        case (3 | 5 | 9, _):  # some analysers add S21 to an .s1p
            return first
    raise data[0].fault(f"it has {first} numbers, where one port has 3 and two have 9")


def _continues(data: list[Row]) -> bool:
    """Whether the second row goes on from the first, and is not merely the last, or damaged."""
    return len(data) > 3 and len(_numbers(data[2])) % 2 == 0


def _refuse_too_many(data: list[Row], size: int, header: Header) -> None:
    """Before any are read, where that can be told."""
    if header.count > MAX_FREQUENCIES:
        raise data[0].fault(_TOO_MANY)
    beyond = data[MAX_FREQUENCIES : MAX_FREQUENCIES + 1]
    if beyond and beyond[0].is_numeric() and len(_numbers(beyond[0])) == size:
        raise beyond[0].fault(_TOO_MANY)


def _records(data: list[Row], size: int, header: Header) -> Iterator[tuple[Row, list[float]]]:
    """Each frequency's numbers, and the row on which they start."""
    wraps = header.ports or len(_numbers(data[0])) < size
    record: list[float] = []
    start, last = data[0], -np.inf
    for row in data:
        if row.text.startswith("#") or row.keyword()[0] == "end":
            continue
        numbers = _numbers(row)
        if not record:
            start = row
            if size == 9 and not header.ports and len(numbers) == 5 and numbers[0] <= last:
                return  # noise figures, which start again from a lower frequency
        record += numbers
        if len(record) == size:
            yield start, record
            last, record = record[0], []
        elif len(record) > size or (not wraps and row is not data[-1]):
            raise row.fault(
                f"it has {len(record)} numbers for a frequency, where {size} are needed"
            )
    if record:
        raise data[-1].fault(f"it has {len(record)} of its {size} numbers: the file is cut short")


def _numbers(row: Row) -> list[float]:
    if len(row.text) > _LONGEST_ROW:
        raise row.fault("it is too long for a row of data")
    text = row.text.translate(_TIDY)
    if "," in text:
        words = text.split()
        is_decimal = "." not in text and len(words) > 1 and not re.search(r",\s|,\S*,", text)
        text = text.replace(",", "." if is_decimal else " ")
    try:
        return list(map(float, text.split()))
    except ValueError:
        shown = "".join(filter(str.isprintable, " ".join(row.text.split())))
        shown = shown if len(shown) <= 40 else f"{shown[:18]} … {shown[-18:]}"
        raise row.fault(f"“{shown}” is not a row of numbers") from None


def _measurement(table: NDArray[np.float64], rows: list[Row], header: Header) -> Measurement:
    """`table` has a row for each frequency: itself, S11's two numbers, and perhaps S21's."""

    def require(good: NDArray[np.bool_], cause: str) -> None:
        if not good.all():
            raise rows[int(good.argmin())].fault(cause)

    with np.errstate(all="ignore"):
        frequencies = table[:, 0] * header.unit
        s11 = _complex(table[:, 1], table[:, 2], header.format)
        s21 = None
        if table[:, 3:].any():  # in dB too, zeros are no measurement
            s21 = unless_placeholder(_complex(table[:, 3], table[:, 4], header.format))
        in_range = (frequencies >= 0) & (frequencies <= QUANTITIES["frequency"].high * 10)
        require(in_range, "the frequency is not between 0 and 10 THz; check the option line's unit")
        steps = np.diff(frequencies, prepend=-1)
        require(steps >= 0, "the frequency is below the one before")
        for name, values in ("S11", s11), ("S21", s11 if s21 is None else s21):
            require(np.abs(values) < 1e9, f"{name} is not a usable number")
    new = steps > 0  # a sweep in segments repeats the frequency at each seam
    return Measurement(frequencies[new], s11[new], None if s21 is None else s21[new])


def _complex(
    first: NDArray[np.float64], second: NDArray[np.float64], form: str
) -> NDArray[np.complex128]:
    if form == "ri":
        return np.asarray(first + 1j * second)
    return np.asarray(
        (10 ** (first / 20) if form == "db" else first) * np.exp(1j * np.radians(second))
    )
