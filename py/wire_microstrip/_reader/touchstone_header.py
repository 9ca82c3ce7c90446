"""What stands before a Touchstone file's data: its option line, and version 2's keywords."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from .._measured.measurement import REFERENCES
from .rows import LONGEST_HEADER, LONGEST_ROW, Row, comments_above
from .samples import TRACE_NAME

UNITS = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
NO_HEADER = (
    "this is not a Touchstone file: it has no line like “# GHz S MA R 50”, and no header that "
    "names its columns with frequency among them"
)
_FORMATS = "ri", "ma", "db"
_OTHER_PARAMETERS = "y", "z", "h", "g"
_OPTIONS = {*UNITS, *_FORMATS, "s", *_OTHER_PARAMETERS}
_RESISTANCE = re.compile(r"\br[\s=]*(?:([+0-9.][0-9.,e+\s-]*)(?:ohms?|ω)?|$)")
_OHMS = re.compile(r"[0-9]*[.,]?[0-9]+(?:e[-+]?[0-9]+)?")


@dataclass
class Header:
    """With the format's defaults. Only version 2 gives `ports` and a `count` of frequencies.

    `traces` names each pair of columns in turn. With no option line, nothing is `stated`.
    """

    unit: float = 1e9
    format: str = "ma"
    references: tuple[float, float] = REFERENCES
    stated: bool = True
    ports: int = 0
    count: int = 0
    traces: tuple[str, ...] = ("s11", "s21", "s12", "s22")


class Options(NamedTuple):
    """What a row that starts with # says: the words that are `known`, and those that are not."""

    row: Row
    known: list[str]
    unknown: list[str]
    ohms: list[float]

    @classmethod
    def of(cls, row: Row) -> "Options":
        """It may be a title."""
        text = re.sub('[;"]|,(?![0-9])|(?<![0-9]),', " ", row.text[1:LONGEST_ROW].lower())
        ohms = _ohms(" ".join(_RESISTANCE.findall(text)))
        words = _RESISTANCE.sub(" ", text).split()
        known = [word for word in words if word in _OPTIONS]
        unknown = [word for word in words if word not in _OPTIONS]
        return cls(row, known, unknown, ohms)

    def is_full(self) -> bool:
        """Whether it gives both a unit and a format."""
        return bool(self.units() and self.formats())

    def units(self) -> list[float]:
        """Of frequency."""
        return [UNITS[word] for word in self.known if word in UNITS]

    def formats(self) -> list[str]:
        """Of the pairs of numbers."""
        return [word for word in self.known if word in _FORMATS]


def is_touchstone(rows: list[Row]) -> bool:
    """Whether it has an option line, even a faulty one. A bare # also stands in tables."""
    is_version_2 = any(row.keyword()[0] == "network data" for row in rows[:LONGEST_HEADER])
    return is_version_2 or any(len(line.known) > len(line.unknown) for line in _option_lines(rows))


def read_header(rows: list[Row]) -> tuple[Header, int]:
    """The header, and the index of the first row of data."""
    header = Header()
    option = _read_options(rows, header)
    keywords = [row.keyword()[0] for row in rows[:LONGEST_HEADER]]
    if "network data" in keywords:
        first = keywords.index("network data") + 1
        _read_keywords(rows[:first], header)
        return header, first
    if "version" in keywords[: option or 0]:
        cause = "this is version 2, but it has no [Network Data]: it is cut short"
        raise rows[keywords.index("version")].fault(cause)
    if option is None:
        # The defaults serve only for what could be nothing else.
        words = rows[0].text.split()
        if not rows[0].is_numeric() or len(words) not in (3, 9) or words[0].endswith(","):
            raise rows[0].unclear(NO_HEADER)
        header.stated = False
        return header, 0
    return header, _first_data(rows, option)


def refuse_other_options(row: Row, header: Header) -> None:
    """An option line amid the data, as where two files are joined, must change nothing."""
    options = Options.of(row)
    changes = {*options.units(), *options.formats()} - {header.unit, header.format}
    if changes and not options.unknown:
        raise row.fault(
            "a second option line changes the unit or format", "save one sweep to a file"
        )


def named_trace(first: Row) -> str:
    """What a file of one trace holds: S11, unless a comment on its columns names another."""
    for comment in reversed(comments_above(first)):
        text = comment.text.lower()
        names: set[str] = set(TRACE_NAME.findall(text))
        if len(names) == 1 and re.match(r"[\s<]*freq|(?:s1p file:|\s)*measurements?:", text):
            return names.pop()
    return "s11"


def _first_data(rows: list[Row], option: int) -> int:
    """Past any row of the columns' names. No row of data may pass for a title."""
    below = range(option + 1, len(rows))
    first = next((i for i in below if rows[i].is_numeric() or rows[i].looks_like_data()), len(rows))
    size = len(rows[first].words()) if first < len(rows) else 0
    for row in rows[:option]:
        if row.looks_like_data() and len(row.words()) == size:
            raise row.fault("this data stands above the option line", "move that line to the top")
    return first


def _option_lines(rows: list[Row]) -> list[Options]:
    """Each row that starts with #, as far as the data that follows an option line."""
    found: list[Options] = []
    begun = False
    for row in rows[:LONGEST_HEADER]:
        if row.text.startswith("#"):
            found.append(Options.of(row))
            begun = begun or not found[-1].unknown
        elif begun and row.looks_like_data():
            break
    return found


def _read_options(rows: list[Row], header: Header) -> int | None:
    """The option line's index. Titles may start with # too, so the first full one counts."""
    lines = _option_lines(rows)
    sound = [line for line in lines if not line.unknown]
    sound.sort(key=lambda line: (line.is_full(), bool(line.known)), reverse=True)
    if not sound:
        _refuse_misspelt(lines, 0)
        return None
    best = sound[0]
    if not best.is_full():
        _refuse_misspelt(lines, len(best.known))
    _refuse_unusable(best)
    header.unit = next((unit for line in sound for unit in line.units()), header.unit)
    header.format = next((form for line in sound for form in line.formats()), header.format)
    header.references = _references(next((line.ohms for line in sound if line.ohms), []))
    return rows.index(best.row)


def _refuse_unusable(line: Options) -> None:
    for word in line.known:
        if word in _OTHER_PARAMETERS:
            raise line.row.fault(f"it holds {word.upper()}-parameters", "save S-parameters")
    if len(line.ohms) > 2:
        raise line.row.fault("the option line has over two resistances, or data runs on from it")
    if len(set(line.units())) > 1 or len(set(line.formats())) > 1:
        raise line.row.fault("the option line has two units, or two formats")


def _refuse_misspelt(lines: list[Options], known: int) -> None:
    """A faulty line that says more than the `known` words of the best sound one."""
    for each in lines:
        if each.unknown and len(each.known) > known:
            raise each.row.fault(f"the option line has an unknown word, “{each.unknown[0][:20]}”")


def _ohms(text: str) -> list[float]:
    return [float(word.replace(",", ".")) for word in _OHMS.findall(text)]


def _references(ohms: list[float]) -> tuple[float, float]:
    """One value serves both ports."""
    if not ohms or not all(0 < each < 1e9 for each in ohms):
        return REFERENCES
    return (ohms[0], ohms[1]) if len(ohms) > 1 else (ohms[0], ohms[0])


def _read_keywords(rows: list[Row], header: Header) -> None:
    triangular = False
    for index, row in enumerate(rows):
        match row.keyword():
            case "number of ports", ("1" | "2") as ports:
                header.ports = int(ports)
            case "number of ports", ports:
                raise row.fault(f"it has {ports[:20]} ports", "save one or two")
            case "number of frequencies", count:
                if not re.fullmatch("[0-9]{1,12}", count):
                    raise row.fault("the number of frequencies is not a whole number")
                header.count = int(count)
            case "two-port data order", "12_21":
                header.traces = "s11", "s12", "s21", "s22"
            case "matrix format", "lower" | "upper":
                triangular = True
            case "reference", ohms:
                more = [each.text for each in rows[index + 1 : index + 3] if each.is_numeric()]
                header.references = _references(
                    _ohms(" ".join([ohms, *more])[:LONGEST_ROW].lower())
                )
            case "mixed-mode order", _:
                raise row.fault("it holds mixed-mode parameters", "save single-ended ones")
    if not header.ports:
        raise rows[-1].fault("version 2 needs [Number of Ports] before its data")
    if triangular:
        header.traces = "s11", "s21", "s22"
