"""Which cells of a table's rows its header names. Those that hold no data do not count."""

import re
from typing import NamedTuple, Self

from .rows import LONGEST_ROW, Row
from .table_columns import is_frequency
from .tables import Table, cells, separator_of
from .touchstone_header import UNITS

_ZERO = re.compile(r"\s*(?:[-+−]?[0.,]+(?:e[-+]?[0-9]+)?\s*)?", re.IGNORECASE)
_UNIT = re.compile(r"\s*(?:[kmgt]?hz|db\w*|deg|rad|°|[mµu]?[uvw])\s*", re.IGNORECASE)
SAMPLE = 200  # rows


class Grid(NamedTuple):
    """`columns` holds some rows of each column that counts, and `names` the header's for them.

    `spare` has the first row's other cells by place, and `width` counts them all.
    """

    separator: str
    names: list[str]
    columns: list[tuple[str, ...]]
    spare: dict[int, str]
    width: int

    @classmethod
    def of(cls, table: Table) -> Self:
        """Zeros count only where the header has names left for them, and units last of all."""
        count, rows = len(table.names), table.data[:: len(table.data) // SAMPLE + 1]
        lines = [row.line()[:LONGEST_ROW] for row in rows]
        words, separator = lines[0].split(), separator_of(lines[0])
        # Blanks part the cells where they give the header's count, and the commas are decimal.
        if separator == "," and len(words) == count and not any(x.endswith(",") for x in words):
            separator = ""
        found = list(zip(*(cells(line, separator) for line in lines), strict=False))
        while found[count:] and not "".join(found[-1]).strip():
            found.pop()  # after a separator that ends the row
        idle = [2 if _UNIT.fullmatch(x[0]) else all(map(_ZERO.fullmatch, x)) for x in found]
        by_use = sorted(range(len(found)), key=idle.__getitem__)
        spare = {i: found[i][0].strip().lower() for i in by_use[max(count, idle.count(0)) :]}
        places, names = sorted(set(by_use) - set(spare)), table.names.copy()
        for n, place in enumerate(places[:count]):
            if is_frequency(names[n]) and spare.get(place + 1) in UNITS:
                names[n] = f"{spare[place + 1]} {names[n]}"  # before the user's, so that it wins
        return cls(separator, names, [found[i] for i in places], spare, max(len(found), count))

    def cells(self, row: Row) -> list[str]:
        """Those that count."""
        if len(line := row.line()) > LONGEST_ROW:
            raise row.fault("it is too long for a row of data")
        found = cells(line, self.separator)
        if len(found) < self.width or "".join(found[self.width :]).strip():
            filled = sum(bool(cell.strip()) for cell in found)
            count = len(self.names)
            raise row.fault(f"the header names {count} columns, but this row has {filled}")
        for place, first in self.spare.items():
            if found[place].strip().lower() != first and not _ZERO.fullmatch(found[place]):
                raise row.fault(f"cell {place + 1} has no name, and is not as in the first row")
        return [cell for place, cell in enumerate(found) if place not in self.spare]
