"""Which chips would do in place of a mend's own, since not every series has every value."""

from itertools import takewhile

from ..._copper.end import AdjustableEnd
from ..cut import Cut
from .changes import Changes


def values_that_work(cut: Cut, unit: str) -> str:
    """A phrase such as "any value from 9.1 pF to 13 pF will do", if a mend changed a chip.

    The result is "" for any other choke, and for one that does not work.
    """
    end, chosen = cut.circuit.end, cut.changes.size
    if not (isinstance(end, AdjustableEnd) and end._as_sold() and chosen and cut.works):
        return ""
    must_isolate = not cut.isolates_poorly

    def works(size: float) -> bool:
        other = cut.mended(Changes(size=size), cut.analysis)
        return other.works and not (must_isolate and other.isolates_poorly)

    on_sale = end._bench_sizes(cut.circuit.board, cut.analysis.frequency, unit)
    smaller = takewhile(works, (size for size in reversed(on_sale) if size < chosen))
    larger = takewhile(works, (size for size in on_sale if size > chosen))
    low, high = (end._size_text([chosen, *run][-1], unit) for run in (smaller, larger))
    if low == high:
        return "the next value either way will not do"
    return f"any value from {low} to {high} will do"
