"""What stands before a Touchstone file's data: its option line, and version 2's keywords."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from .._errors import InputError

_UNITS = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
_FORMATS = "ri", "ma", "db"
_RESISTANCE = re.compile(r"\br[\s=]*(?:[+0-9.][0-9.,e+\s-]*(?:ohms?)?|$)")
_KEYWORD = re.compile(r"\[([^]]*)\](.*)")
_NUMERIC = re.compile(r"[-+−]?[.,]?[0-9]")


class Row(NamedTuple):
    """A line that is not blank, less its comment, and where it starts in the `whole` text."""

    text: str
    at: int
    whole: str

    def fault(self, cause: str) -> InputError:
        """The error for something wrong on this line."""
        return InputError("source", f"line {self.whole.count(chr(10), 0, self.at) + 1}: {cause}")

    def keyword(self) -> tuple[str, str]:
        """Version 2's keyword and what follows it, in lower case; or two empty texts."""
        match = _KEYWORD.match(self.text.lower())
        return (" ".join(match[1].split()), match[2].strip(" \t,;")) if match else ("", "")

    def is_numeric(self) -> bool:
        """Whether it starts with a number."""
        return bool(_NUMERIC.match(self.text))


@dataclass
class Header:
    """With the format's defaults. Only version 2 gives `ports` and a `count` of frequencies."""

    unit: float = 1e9
    format: str = "ma"
    ports: int = 0
    count: int = 0
    s21_pair: int = 1
    triangular: bool = False


def read_header(rows: list[Row]) -> tuple[Header, int]:
    """The header, and the index of the first row of data."""
    header = Header()
    option = _option_line(rows, header)
    marker = next(
        (i for i, row in enumerate(rows[:2000]) if row.keyword()[0] == "network data"), None
    )
    if marker is not None:
        _read_keywords(rows[: marker + 1], header)
        return header, marker + 1
    if versioned := [row for row in rows[: option or 0] if row.keyword()[0] == "version"]:
        raise versioned[0].fault("this is version 2, but it has no [Network Data]: it is cut short")
    if option is None:
        # The defaults serve only for what could be nothing else.
        if not rows[0].is_numeric() or len(rows[0].text.split()) not in (3, 9):
            raise rows[0].fault(
                "this is not a Touchstone file: it has no line like “# GHz S MA R 50”"
            )
        return header, 0
    # A row of the columns' names, or a further option line, which the format says to ignore.
    first = next((i for i in range(option + 1, len(rows)) if rows[i].is_numeric()), len(rows))
    return header, first


def _option_line(rows: list[Row], header: Header) -> int | None:
    """Whatever stands above the option line is a title, even if it starts with #."""
    doubtful = None
    for index, row in enumerate(rows[:2000]):
        if not row.text.startswith("#"):
            continue
        words = _RESISTANCE.sub(" ", re.sub('[;"]|,(?![0-9])', " ", row.text[1:].lower())).split()
        unknown = [word for word in words if word not in (*_UNITS, *_FORMATS, *"syzhg")]
        if unknown:
            if len(unknown) < len(words) and not doubtful:
                doubtful = row.fault(f"the option line has an unknown word, “{unknown[0][:20]}”")
            continue
        if others := [word for word in words if word in tuple("yzhg")]:
            raise row.fault(f"it holds {others[0].upper()}-parameters; save S-parameters")
        header.unit = next((_UNITS[word] for word in words if word in _UNITS), header.unit)
        header.format = next((word for word in words if word in _FORMATS), header.format)
        return index
    if doubtful:
        raise doubtful
    return None


def _read_keywords(rows: list[Row], header: Header) -> None:
    for row in rows:
        match row.keyword():
            case "number of ports", ("1" | "2") as ports:
                header.ports = int(ports)
            case "number of ports", ports:
                raise row.fault(f"it has {ports[:20]} ports; save one or two")
            case "number of frequencies", count:
                if not re.fullmatch("[0-9]{1,12}", count):
                    raise row.fault("the number of frequencies is not a whole number")
                header.count = int(count)
            case "two-port data order", "12_21":
                header.s21_pair = 2
            case "matrix format", "lower" | "upper":
                header.triangular = True
            case "mixed-mode order", _:
                raise row.fault("it holds mixed-mode parameters; save single-ended ones")
    if not header.ports:
        raise rows[-1].fault("version 2 needs [Number of Ports] before its data")
    if header.triangular:
        header.s21_pair = 1
