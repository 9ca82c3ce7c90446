"""The list of mends under a verdict, which grows while the search goes on."""

from collections.abc import Iterator
from typing import TypedDict

from .._choke.built import Built
from .._choke.mend.advice import mend_line, nothing_helps
from .._choke.mend.search import Found, find_mends
from .form import Form
from .offers import Offer, mend_offer


class MendLine(TypedDict):
    """One mend in words, and its button."""

    advice: str
    offer: Offer


class Mends(TypedDict):
    """The mends that were found so far, and a `note` on the search."""

    lines: list[MendLine]
    note: str


NO_MENDS = Mends(lines=[], note="")


def mends_so_far(built: Built, form: Form, *, in_doubt: bool) -> Iterator[Mends | None]:
    """Yields the list of mends before the search, after each find, and when it is whole.

    In between it yields None, so that the page can attend to an edit. For a choke that works it
    yields nothing.
    """
    if not built.fails:
        return
    lines: list[MendLine] = []
    yield Mends(lines=lines, note="Looking for a mend…")
    for found in find_mends(built.cut, form.unit):
        if not isinstance(found, Found):
            yield None
            continue
        advice = mend_line(built.cut, found, form.unit, is_first=not lines, in_doubt=in_doubt)
        lines = [*lines, MendLine(advice=advice, offer=mend_offer(found.cut, form))]
        yield Mends(lines=lines, note="Looking for other mends…")
    yield Mends(lines=lines, note="" if lines else nothing_helps(built.cut, form.unit))
