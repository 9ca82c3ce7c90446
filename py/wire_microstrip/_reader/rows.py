"""A file's lines, each of which can say what is wrong with it."""

import re
from itertools import islice
from typing import NamedTuple

from .._errors import InputError
from .._numerics.steps import Steps, in_steps
from .._text.limits import MAX_FREQUENCIES
from .faults import FileError, UnclearHeaderError

TOO_MANY = f"it has more frequencies than the limit, {MAX_FREQUENCIES:,}"
ROWS_A_STEP = 500
LONGEST_ROW = 2000
LONGEST_HEADER = 2000  # rows
_MOST_ROWS = 5 * MAX_FREQUENCIES  # for frequencies that each take several
_ERROR_NAMES = r"#(?:DIV/0|N/A|NAME\?|NULL|NUM|REF|VALUE)(?![A-Za-z])"
# The quote is for a spreadsheet's; a row that is only its separators is blank.
_INDENT = r'(?:[^\S\n]|[";]|,(?![0-9]))*+'
_FIRST_MARK = rf"(?:{_ERROR_NAMES}!|[^!\s])"
# The ! of a spreadsheet's error, as in #DIV/0! or #WERT!, starts no comment.
_UP_TO_A_COMMENT = r"(?:[^!#\n]++|#[¡�]?[A-Z/0]{3,8}!|#)*+"
_CONTENT = re.compile(f"^{_INDENT}({_FIRST_MARK}{_UP_TO_A_COMMENT})", re.MULTILINE)
_COMMENT = re.compile(r'^(?:[^\S\n]|")*+!([^\n]*)', re.MULTILINE)
_KEYWORD = re.compile(r"\[([^]]*)\](.*)")
_NUMERIC = re.compile(r"[-+−]?[.,]?[0-9]")
_SPREADSHEET_ERROR = re.compile(_ERROR_NAMES)
# Even with a letter in a digit's place.
_LIKE_A_NUMBER = re.compile(r"[-+−]?(?:[0-9.]*[0-9.](?:[ed][-+]?[0-9]+)?|\w?\.[0-9]\w*)", re.I)


class Row(NamedTuple):
    """A line that is not blank, less its comment, and where it starts in the `whole` text."""

    text: str
    at: int
    whole: str

    def fault(self, finding: str, advice: str = "") -> FileError:
        """Makes the error for something wrong on this line, with the line's number."""
        return FileError(f"line {self._line_number()}: {finding}", advice)

    def unclear(self, finding: str) -> UnclearHeaderError:
        """Makes the error for a header on this line that says too little."""
        return UnclearHeaderError(f"line {self._line_number()}: {finding}")

    def _line_number(self) -> int:
        return self.whole.count("\n", 0, self.at) + 1

    def line(self) -> str:
        """The row's text, with any empty cells and quote that stand before it on its line."""
        return self.whole[self.whole.rfind("\n", 0, self.at) + 1 : self.at] + self.text

    def keyword(self) -> tuple[str, str]:
        """A version 2 keyword and what follows it, in lower case; or two empty texts."""
        match = _KEYWORD.match(self.text.lower())
        return (" ".join(match[1].split()), match[2].strip(' \t,;"')) if match else ("", "")

    def is_numeric(self) -> bool:
        """Whether the row starts with a number."""
        return bool(_NUMERIC.match(self.text))

    def starts_like_a_number(self) -> bool:
        """Whether the row starts with a number, a number with a slip, or a spreadsheet's error."""
        if self.is_numeric() or _SPREADSHEET_ERROR.match(self.text):
            return True
        return any(_LIKE_A_NUMBER.fullmatch(word[:40]) for word in self.words()[:1])

    def is_comment(self) -> bool:
        """Whether the line is only a comment, which starts with "!"."""
        return self.text.startswith("!")

    def is_remark(self) -> bool:
        """Whether the row starts with a # that is not a spreadsheet's error, such as #N/A."""
        return self.text.startswith("#") and not _SPREADSHEET_ERROR.match(self.text)

    def words(self) -> list[str]:
        """The row's words and numbers, split at blanks, commas, semicolons, bars and quotes."""
        return re.findall(r'[^\s,;|"]+', self.text[:LONGEST_ROW])

    def looks_like_data(self) -> bool:
        """Whether the row is mostly numbers, and so is no title even if it is damaged."""
        if self.text.startswith("#") or _KEYWORD.match(self.text):
            return bool(_SPREADSHEET_ERROR.match(self.text))
        count = len(self.words())
        return count > 1 and self.count_of_numbers() > count / 2

    def count_of_numbers(self) -> int:
        """How many of the row's words are numbers, or numbers with one slip in them."""
        return sum(1 for word in self.words() if _LIKE_A_NUMBER.fullmatch(word[:40]))


def quoted(text: str) -> str:
    """A file's text in quotes, made printable and short enough for a message."""
    shown = "".join(filter(str.isprintable, " ".join(text[:LONGEST_ROW].split())))
    return f"“{shown}”" if len(shown) <= 40 else f"“{shown[:18]} … {shown[-18:]}”"


def rows_of(text: str) -> Steps[list[Row]]:
    """The text's lines, less blank ones and comments. Raises InputError for none, or too many."""
    found = (Row(match[1], match.start(1), text) for match in _CONTENT.finditer(text))
    rows = yield from in_steps(islice(found, _MOST_ROWS + 1), 10 * ROWS_A_STEP)
    if len(rows) > _MOST_ROWS:
        raise rows[-1].fault(TOO_MANY)
    if not rows:
        raise InputError("source", "line 1: the file has no data")
    return rows


def comments_above(row: Row) -> list[Row]:
    """The lines above `row` that are only a comment, each without its "!"."""
    found = islice(_COMMENT.finditer(row.whole, 0, row.at), LONGEST_HEADER)
    return [Row(match[1][:LONGEST_ROW], match.start(1), row.whole) for match in found]
