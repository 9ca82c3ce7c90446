"""The tables and traces of a file that are not used, and the notes that say why."""

from typing import NamedTuple

from ..._text.formatting import listed
from ..faults import FileError


class Failure(NamedTuple):
    """A table or a trace of so many `rows` that cannot be used, and the `error` that says why.

    It `is_a_rival` if it may be the trace that the user wants. `names` has the traces in it that
    have a name, such as "s21".
    """

    title: str
    rows: int
    error: FileError
    is_a_rival: bool
    is_named: bool = False
    names: tuple[str, ...] = ()


class PassedOver:
    """The tables and traces that were not used, grouped by cause."""

    def __init__(self) -> None:
        self._titles: dict[str, list[str]] = {}

    def add(self, title: str, cause: str) -> None:
        """Records that the table or trace called `title` was not used, and why."""
        titles = self._titles.setdefault(cause, [])
        if title not in titles:
            titles.append(title)

    def notes(self) -> tuple[str, ...]:
        """A sentence for each cause, naming what was passed over for it."""
        return tuple(
            f"{listed(titles)} {'was' if len(titles) == 1 else 'were'} passed over ({cause})."
            for cause, titles in self._titles.items()
        )


def title_of(trace: str) -> str:
    """A trace's name as a note gives it: "S21", or "A trace"."""
    return trace.upper() or "A trace"
