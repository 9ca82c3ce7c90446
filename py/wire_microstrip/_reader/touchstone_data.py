"""Reads the data of a Touchstone file of one or two ports, version 1 or 2."""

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
    """Reads a Touchstone file's rows, yielding between batches so that the page stays live."""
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
    _refuse_other_count(len(starts), header, data[-1])
    return _measurement_from(table[: len(starts)], starts, header)


def _refuse_other_count(count: int, header: Header, last: Row) -> None:
    """Raises FileError if the header promised another `count` of frequencies."""
    if header.count and count != header.count:
        finding = f"it has {count:,} frequencies of the {header.count:,} that it promises"
        raise last.fault(f"{finding}: it is cut short" if count < header.count else finding)


def _version_2_data(rows: list[Row]) -> list[Row]:
    """The rows before the next keyword. Raises FileError if there are none, or no keyword."""
    end = next((i for i, row in enumerate(rows) if row.text.startswith("[")), None)
    if end is None:
        raise rows[-1].fault("the file stops before [End]: it is cut short")
    if end == 0:
        raise rows[0].fault("the file has no data")
    return rows[:end]


def _record_size(data: list[Row], header: Header, marks: Marks) -> int:
    """How many numbers go with each frequency, counting the frequency itself."""
    if header.ports:
        return 3 if header.ports == 1 else 1 + 2 * len(header.traces)
    first = len(marks.numbers(data[0]))
    refuse_split_numbers(data[0], first, marks)
    has_second = len(data) > 1 and data[1].is_numeric()
    second = len(marks.numbers(data[1])) if has_second else None
    if _has_more_ports(first, second, data, marks):
        raise data[0].fault("it has more than two ports", "save one or two")
    in_two_rows = first == 5 and second == 4
    in_four_rows = first == 3 and second == 2 and len(data) > 2
    if in_two_rows or in_four_rows:
        return 9
    if first in (3, 5, 9):  # some analysers add S21 to an .s1p
        return first
    raise data[0].fault(f"it has {first} numbers, where one port has 3 and two have 9")


def _has_more_ports(first: int, second: int | None, data: list[Row], marks: Marks) -> bool:
    """Whether the counts of numbers in the `first` and `second` rows mean over two ports.

    Only a row that starts with a frequency has an odd count.
    """
    if first == 7:
        return second == 6
    if first != 9 or second not in (2, 4, 6, 8):
        return False
    # The second row may merely be the last, or damaged.
    return len(data) > 3 and len(marks.numbers(data[2])) % 2 == 0


def _refuse_too_many(data: list[Row], size: int, header: Header, marks: Marks) -> None:
    """Raises FileError for too many frequencies, where that shows before any are read."""
    if header.count > MAX_FREQUENCIES:
        raise data[0].fault(TOO_MANY)
    beyond = data[MAX_FREQUENCIES : MAX_FREQUENCIES + 1]
    if beyond and beyond[0].is_numeric() and len(marks.numbers(beyond[0])) == size:
        raise beyond[0].fault(TOO_MANY)


def _records(
    data: list[Row], size: int, header: Header, marks: Marks
) -> Iterator[tuple[Row, list[float]]]:
    """Yields each frequency's numbers with the row on which they start, up to any noise data."""
    wraps = bool(header.ports) or len(marks.numbers(data[0])) < size
    may_have_noise = size == 9 and not header.ports
    record: list[float] = []
    frequencies: list[float] = []
    start = data[0]
    for index, row in _rows_of_numbers(data, header):
        numbers = marks.numbers(row)
        if not record:
            start = row
            if may_have_noise and _starts_noise(numbers, frequencies, data, index, marks):
                return
        record += numbers
        is_short = len(record) < size and not wraps and row is not data[-1]
        if len(record) > size or is_short:
            count = len(record)
            raise row.fault(f"it has {count} numbers for a frequency, where {size} are needed")
        if len(record) == size:
            yield start, record
            frequencies.append(record[0])
            record = []
    if record:
        raise data[-1].fault(f"it has {len(record)} of its {size} numbers: the file is cut short")


def _rows_of_numbers(data: list[Row], header: Header) -> Iterator[tuple[int, Row]]:
    """Yields each row with its index, passing over remarks and [End]."""
    for index, row in enumerate(data):
        keyword, _ = row.keyword()
        if row.is_remark():
            refuse_other_options(row, header)
        elif keyword != "end":
            yield index, row


def _starts_noise(
    numbers: list[float], frequencies: list[float], data: list[Row], index: int, marks: Marks
) -> bool:
    """Whether noise data starts here: rows of five numbers that go back down a rising sweep."""
    if len(numbers) != 5 or not frequencies:
        return False
    last = frequencies[-1]
    had_risen = len(frequencies) == 1 or frequencies[-2] <= last
    if not (had_risen and numbers[0] <= last):
        return False
    following = data[index + 1 : index + 3]
    return all(len(marks.numbers(row)) == 5 for row in following if row.is_numeric())


def _measurement_from(table: Array, rows: list[Row], header: Header) -> Measurement:
    """Builds a measurement from `table`, whose rows hold a frequency and a pair for each trace."""
    count = table.shape[1] // 2
    names = (named_trace(rows[0]),) if count == 1 else header.traces[:count]
    pairs = {name: (table[:, 2 * i + 1], table[:, 2 * i + 2]) for i, name in enumerate(names)}
    # The reverse traces may be anything, where they were not measured.
    magnitudes = np.array(
        [first for name, (first, _) in pairs.items() if name in (names[0], "s21")]
    )
    if not header.stated:
        _refuse_unlike_the_defaults(table[:, 0], magnitudes, rows)
    if header.format == "ma":
        advice = "if it is in dB, or a real part, the option line must say DB or RI"
        require(~(magnitudes.min(axis=0) < 0), rows, "a magnitude is negative", advice)
    traces = {name: complex_values(*pair, header.format) for name, pair in pairs.items()}
    return measurement_of(rows, in_hertz(table[:, 0], header.unit, rows), traces, header.references)


def _refuse_unlike_the_defaults(frequencies: Array, magnitudes: Array, rows: list[Row]) -> None:
    """Raises FileError unless a file with no option line is plainly in GHz, and linear."""
    is_linear = ((magnitudes >= 0) & (magnitudes < 2)).all(axis=0)
    is_likely = (frequencies <= _MOST_GHZ) & is_linear
    if not is_likely.all():
        raise rows[int(is_likely.argmin())].unclear(NO_HEADER)
