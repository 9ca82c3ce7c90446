"""Finds the sweep in a file that has no header, so that one can be offered."""

from itertools import groupby

from ..row_numbers import Marks
from ..rows import LONGEST_HEADER, Row
from .cells import Content, content_of, numbers_in, sampled_columns
from .finding import (
    MOST_MARKERS,
    Table,
    bare_text,
    is_comment_or_remark,
    names_in,
    separator_of,
    with_comments,
)
from .loose import may_be_frequencies
from .names import is_frequency, is_time
from .parts import ONLY_HERTZ
from .settings import are_a_setting, samples_among, sets_a_value


def bare_table(rows: list[Row]) -> Table:
    """Makes a table of a file's lone sweep. It has no data if there are several sweeps, or none.

    The last line above the sweep serves as its header, if it can be one.
    """
    data = _lone_sweep([row for row in rows if not row.is_remark()])
    if not data:
        return Table(rows[0], [], [], [], is_cut_short=False)
    titles = [line for line in with_comments(rows) if line.at < data[0].at][-LONGEST_HEADER:]
    table = Table(rows[0], [], [bare_text(line) for line in titles], data, is_cut_short=False)
    if titles and _may_head(titles[-1], table):
        return table._replace(names=names_in(titles[-1]), above=table.above[:-1])
    return table


def _lone_sweep(rows: list[Row]) -> list[Row]:
    """The longest run of rows of numbers, if a header above it would make it the whole table."""
    samples = samples_among(rows, range(len(rows)), ["frequency"])
    rows = rows[samples.start : samples.stop]
    runs = [list(run) for is_numeric, run in groupby(rows, Row.is_numeric) if is_numeric]
    if not runs or sum(len(run) > MOST_MARKERS for run in runs) > 1:
        return []
    sweep = max(runs, key=len)
    if sweep[-1] != rows[-1]:
        return []
    width = len(sweep[len(sweep) // 2].words())
    return [row for row in sweep if len(row.words()) == width]


def _may_head(line: Row, table: Table) -> bool:
    """Whether a line is no setting, and has a cell for each column, with or without units."""
    names = names_in(line)
    separator, columns = sampled_columns(table)
    counted = [each for each in columns if content_of(each) is not Content.UNITS]
    if line.is_numeric() or len(names) < 2 or len(names) not in (len(columns), len(counted)):
        return False
    if sets_a_value(bare_text(line)):
        return False
    if is_comment_or_remark(line) and not _is_laid_out_as_a_header(line, names, separator):
        return False
    # Over figures that can only be hertz, two words such as "Detector,Peak" name no columns.
    first = numbers_in(columns[0], Marks.of(table.data), table.header)
    is_in_hertz = max(first, default=0) >= ONLY_HERTZ
    if is_in_hertz and len(names) == 2:
        return may_be_frequencies(names[0]) and not are_a_setting(names)
    return True


def _is_laid_out_as_a_header(comment: Row, names: list[str], separator: str) -> bool:
    """Whether a comment is parted as the rows are, and starts with what they are swept over.

    Otherwise it is prose, whose words only chance to be as many as the columns.
    """
    if separator_of(bare_text(comment)) != separator:
        return False
    is_swept_over = may_be_frequencies if separator else is_frequency
    return is_swept_over(names[0]) or is_time(names)
