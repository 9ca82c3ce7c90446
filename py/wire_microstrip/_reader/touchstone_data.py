"""The data of a Touchstone file of one or two ports, version 1 or 2."""

from collections.abc import Iterator

import numpy as np

from .._measured.measurement import Measurement
from .._numerics.steps import Steps
from .._text.limits import MAX_FREQUENCIES
from .row_numbers import Marks, refuse_split_numbers
from .rows import ROWS_A_STEP, TOO_MANY, Row
from .samples import Array, complex_values, in_hertz, measurement_of, require
from .touchstone_header import NO_HEADER, Header, named_trace, read_header, refuse_other_options

_MOST_GHZ = 110  # past this, a file with no option line is likelier to be in MHz


def touchstone_steps(rows: list[Row]) -> Steps[Measurement]:
    """Some rows at a time."""
    header, first = read_header(rows)
    if first == len(rows):
        raise rows[-1].fault("the file has no data after its header")
    data = _version_2_data(rows[first:]) if header.ports else rows[first:]
    marks = Marks.of(data)
    size = _record_size(data, header, marks)
    _refuse_too_many(data, size, header, marks)
    starts: list[Row] = []
    table = np.empty((min(len(data), MAX_FREQUENCIES), size))
    for row, record in _records(data, size, header, marks):
        if len(starts) == MAX_FREQUENCIES:
            raise row.fault(TOO_MANY)
        table[len(starts)] = record
        starts.append(row)
        if len(starts) % ROWS_A_STEP == 0:
            yield len(starts) / len(data)
    if not starts:
        raise data[0].fault("the file has no data")
    if header.count and len(starts) != header.count:
        cause = f"it has {len(starts):,} frequencies of the {header.count:,} that it promises"
        raise data[-1].fault(cause + ": it is cut short" * (len(starts) < header.count))
    return _measurement(table[: len(starts)], starts, header)


def _version_2_data(rows: list[Row]) -> list[Row]:
    end = next((i for i, row in enumerate(rows) if row.text.startswith("[")), None)
    if end is None:
        raise rows[-1].fault("the file stops before [End]: it is cut short")
    if end == 0:
        raise rows[0].fault("the file has no data")
    return rows[:end]


def _record_size(data: list[Row], header: Header, marks: Marks) -> int:
    """How many numbers go with each frequency, itself included."""
    if header.ports:
        return 3 if header.ports == 1 else 1 + 2 * len(header.traces)
    first = len(marks.numbers(data[0]))
    refuse_split_numbers(data[0], first, marks)
    second = [len(marks.numbers(row)) for row in data[1:2] if row.is_numeric()]
    match first, second:
        case (7, [6]) | (9, [8 | 2 | 4 | 6]) if first == 7 or _continues(data, marks):
            raise data[0].fault("it has more than two ports; save one or two")
        case (5, [4]) | (3, [2]) if len(data) > 2 or first == 5:
            return 9
        case (3 | 5 | 9, _):  # some analysers add S21 to an .s1p
            return first
    raise data[0].fault(f"it has {first} numbers, where one port has 3 and two have 9")


def _continues(data: list[Row], marks: Marks) -> bool:
    """Whether the second row goes on from the first, and is not merely the last, or damaged."""
    return len(data) > 3 and len(marks.numbers(data[2])) % 2 == 0


def _refuse_too_many(data: list[Row], size: int, header: Header, marks: Marks) -> None:
    """Before any are read, where that can be told."""
    if header.count > MAX_FREQUENCIES:
        raise data[0].fault(TOO_MANY)
    beyond = data[MAX_FREQUENCIES : MAX_FREQUENCIES + 1]
    if beyond and beyond[0].is_numeric() and len(marks.numbers(beyond[0])) == size:
        raise beyond[0].fault(TOO_MANY)


def _records(
    data: list[Row], size: int, header: Header, marks: Marks
) -> Iterator[tuple[Row, list[float]]]:
    """Each frequency's numbers, and the row on which they start."""
    wraps = header.ports or len(marks.numbers(data[0])) < size
    record: list[float] = []
    start, previous, last = data[0], -np.inf, -np.inf
    for index, row in enumerate(data):
        if row.is_remark():
            refuse_other_options(row, header)
        if row.is_remark() or row.keyword()[0] == "end":
            continue
        numbers = marks.numbers(row)
        if not record:
            start = row
            # Noise figures start again from a lower frequency, after a sweep that rose.
            noise = size == 9 and len(numbers) == 5 and numbers[0] <= last and previous <= last
            if noise and not header.ports and _is_noise(data[index + 1 : index + 3], marks):
                return
        record += numbers
        if len(record) == size:
            yield start, record
            previous, last, record = last, record[0], []
        elif len(record) > size or (not wraps and row is not data[-1]):
            raise row.fault(
                f"it has {len(record)} numbers for a frequency, where {size} are needed"
            )
    if record:
        raise data[-1].fault(f"it has {len(record)} of its {size} numbers: the file is cut short")


def _is_noise(following: list[Row], marks: Marks) -> bool:
    return all(len(marks.numbers(row)) == 5 for row in following if row.is_numeric())


def _measurement(table: Array, rows: list[Row], header: Header) -> Measurement:
    """`table` has a row for each frequency: itself, and two numbers for each trace."""
    names = (named_trace(rows[0]),) if table.shape[1] == 3 else header.traces
    pairs = dict(zip(names, zip(table.T[1::2], table.T[2::2], strict=True), strict=False))
    sizes = np.array([pairs[name][0] for name in pairs if name in (names[0], "s21")])
    if not header.stated:
        likely = (table[:, 0] <= _MOST_GHZ) & ((sizes >= 0) & (sizes < 2)).all(axis=0)
        require(likely, rows, NO_HEADER)
    if header.format == "ma":
        cause = "a magnitude is negative; if it is in dB, or a real part, the option line must say"
        require(~(sizes.min(axis=0) < 0), rows, f"{cause} DB or RI")
    traces = {
        name: complex_values(first, second, header.format)
        for name, (first, second) in pairs.items()
    }
    return measurement_of(rows, in_hertz(table[:, 0], header.unit, rows), traces, header.references)
