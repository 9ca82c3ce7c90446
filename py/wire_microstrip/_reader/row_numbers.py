"""Reads a row's numbers. The whole file tells whether a comma parts them or is a mark in one."""

import re
from typing import NamedTuple, Self

from .faults import FileError
from .rows import LONGEST_ROW, Row, quoted

_TIDY = str.maketrans({";": " ", '"': " ", "−": "-", "d": "e", "D": "e", "_": "?"})
_LOOSE_COMMA = re.compile(r",(?!\S)|(?<!\S),(?![0-9]+(?:\s|$))")
_DECIMAL = re.compile(r"[-+]?[0-9]*,[0-9]+(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_IN_POINTS = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:\.[0-9]{3})+,[0-9]{2,}")
# One group alone, as in 1,500, could be a decimal.
_SURELY_GROUPED = re.compile(r'[1-9][0-9]{0,2},[0-9]{3}(?:(?:,[0-9]{3})+|(?=\.))[.0-9]*[\s;"]')


class Marks(NamedTuple):
    """Whether a file has a decimal `point`, and commas that can only mark `thousands`."""

    point: bool
    thousands: bool

    @classmethod
    def of(cls, data: list[Row]) -> Self:
        """Finds which marks a file uses, from its rows of data."""
        texts = [row.text for row in data if row.is_numeric()]
        return cls(
            point=any("." in text for text in texts),
            thousands=any(_SURELY_GROUPED.match(text) for text in texts),
        )

    def numbers(self, row: Row) -> list[float]:
        """All the numbers in a row. Raises FileError, naming the first word that is no number."""
        if len(row.text) > LONGEST_ROW:
            raise row.fault("it is too long for a row of data")
        text = row.text.translate(_TIDY)
        if "," in text:
            words = _LOOSE_COMMA.sub(" ", text).split()
            if len(words) > 1:  # else the commas part the numbers
                text = " ".join(self._without_comma_marks(word, row) for word in words)
        try:
            return list(map(float, text.replace(",", " ").split()))
        except ValueError:
            culprit = next((word for word in row.words() if not _is_a_number(word)), row.text)
            raise _no_number(culprit, row) from None

    def number(self, cell: str, row: Row) -> float:
        """The number in one cell of a table. Raises FileError if the cell holds none."""
        text = cell.translate(_TIDY).strip()
        if "," in text:
            text = self._without_comma_marks(text, row)
        try:
            return float(text)
        except ValueError:
            raise _no_number(cell, row) if text else row.fault("a cell is empty") from None

    def _without_comma_marks(self, word: str, row: Row) -> str:
        """The word with its decimal comma made a point, or its thousands marks taken out.

        Any comma that is left parts two numbers. Raises FileError if the comma could be either
        mark.
        """
        is_grouped, is_decimal = _GROUPED.fullmatch(word), _DECIMAL.fullmatch(word)
        if is_grouped and self.thousands:
            return word.replace(",", "")
        if is_decimal and not (self.point or self.thousands):
            return word.replace(",", ".")
        if is_grouped or is_decimal or _IN_POINTS.fullmatch(word):
            raise row.fault(
                f"the comma in “{word[:20]}” is unclear, since the file's numbers also have "
                "points or thousands",
                "save it with one decimal mark, and no other",
            )
        return word


def _no_number(word: str, row: Row) -> FileError:
    """The error for a word that is no number, perhaps since it has a byte that was not decoded."""
    advice = "if it looks right in your editor, save the file as UTF-8" if "�" in word else ""
    return row.fault(f"{quoted(word)} is not a number", advice)


def _is_a_number(word: str) -> bool:
    try:
        float(word.translate(_TIDY))
    except ValueError:
        return False
    return True


def refuse_split_numbers(first: Row, count: int, marks: Marks) -> None:
    """Raises FileError if the first row's numbers seem to be cut apart at their own marks.

    Such pieces, as of "1 500 000", can add up to a `count` of numbers that looks right.
    """
    if count > 3 and re.match(r"[1-9][0-9]{0,2}([\s,])[0-9]{3}\1[0-9]{3}\1", first.text):
        raise first.fault("the frequency is in groups of digits", "save it with no thousands marks")
    if count > 3 and not marks.point and re.fullmatch(r"[-+0-9eE,]+", first.text.strip()):
        raise first.fault("commas seem to mark decimals and part the numbers too", "use points")
