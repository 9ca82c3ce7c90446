"""Reads what stands before a Touchstone file's data: the option line, and version 2's keywords."""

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
    """What a Touchstone header says, starting from the format's defaults.

    Only version 2 gives `ports` and a `count` of frequencies. `traces` names each pair of columns
    in turn. `stated` is false for a file with no option line.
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
        """Sorts the words of a row that starts with #, which may be an option line or a title."""
        text = re.sub('[;"]|,(?![0-9])|(?<![0-9]),', " ", row.text[1:LONGEST_ROW].lower())
        ohms = _resistances_in(" ".join(_RESISTANCE.findall(text)))
        words = _RESISTANCE.sub(" ", text).split()
        known = [word for word in words if word in _OPTIONS]
        unknown = [word for word in words if word not in _OPTIONS]
        return cls(row, known, unknown, ohms)

    def is_full(self) -> bool:
        """Whether the line gives both a unit and a format."""
        return bool(self.units() and self.formats())

    def units(self) -> list[float]:
        """The units of frequency that the line gives, in hertz."""
        return [UNITS[word] for word in self.known if word in UNITS]

    def formats(self) -> list[str]:
        """The formats that the line gives, of "ri", "ma" and "db"."""
        return [word for word in self.known if word in _FORMATS]


def is_touchstone(rows: list[Row]) -> bool:
    """Whether the file has an option line, even a faulty one, or version 2's [Network Data].

    A bare # is not enough, since tables have those too.
    """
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
    """Raises FileError if an option line amid the data changes the unit or the format."""
    options = Options.of(row)
    changes = {*options.units(), *options.formats()} - {header.unit, header.format}
    if changes and not options.unknown:
        raise row.fault(
            "a second option line changes the unit or format", "save one sweep to a file"
        )


def named_trace(first: Row) -> str:
    """The trace in a file of one port: "s11", unless a comment on its columns names another."""
    for comment in reversed(comments_above(first)):
        text = comment.text.lower()
        names: set[str] = set(TRACE_NAME.findall(text))
        if len(names) == 1 and re.match(r"[\s<]*freq|(?:s1p file:|\s)*measurements?:", text):
            return names.pop()
    return "s11"


def _first_data(rows: list[Row], option: int) -> int:
    """The index of the first row of data below the option line, past any names of columns.

    Raises FileError if data stands above the option line, where it would pass for a title.
    """
    below = range(option + 1, len(rows))
    first = next((i for i in below if rows[i].is_numeric() or rows[i].looks_like_data()), len(rows))
    size = len(rows[first].words()) if first < len(rows) else 0
    for row in rows[:option]:
        if row.looks_like_data() and len(row.words()) == size:
            raise row.fault("this data stands above the option line", "move that line to the top")
    return first


def _option_lines(rows: list[Row]) -> list[Options]:
    """The rows that start with #, up to the first data that follows an option line."""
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
    """Puts the options into `header`, and returns the option line's index or None.

    Titles may start with # too, so the first line with both a unit and a format counts.
    """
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
    """Raises FileError if an option line is not for S-parameters, or gives an option twice."""
    for word in line.known:
        if word in _OTHER_PARAMETERS:
            raise line.row.fault(f"it holds {word.upper()}-parameters", "save S-parameters")
    if len(line.ohms) > 2:
        raise line.row.fault("the option line has over two resistances, or data runs on from it")
    if len(set(line.units())) > 1 or len(set(line.formats())) > 1:
        raise line.row.fault("the option line has two units, or two formats")


def _refuse_misspelt(lines: list[Options], known: int) -> None:
    """Raises FileError for a line with an unknown word, if it has more than `known` options."""
    for each in lines:
        if each.unknown and len(each.known) > known:
            finding = f"the option line has an unknown word, “{each.unknown[0][:20]}”"
            may_be_a_comment = not known and len(each.unknown) >= len(each.known)
            raise each.row.unclear(finding) if may_be_a_comment else each.row.fault(finding)


def _resistances_in(text: str) -> list[float]:
    return [float(word.replace(",", ".")) for word in _OHMS.findall(text)]


def _references(ohms: list[float]) -> tuple[float, float]:
    """The two ports' ohms. One value serves both, and none or an absurd one gives 50 Ω."""
    if not ohms or not all(0 < each < 1e9 for each in ohms):
        return REFERENCES
    return (ohms[0], ohms[1]) if len(ohms) > 1 else (ohms[0], ohms[0])


def _read_keywords(rows: list[Row], header: Header) -> None:
    """Puts version 2's keywords into `header`. Raises FileError for a kind that is not read."""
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
                    _resistances_in(" ".join([ohms, *more])[:LONGEST_ROW].lower())
                )
            case "mixed-mode order", _:
                raise row.fault("it holds mixed-mode parameters", "save single-ended ones")
    if not header.ports:
        raise rows[-1].fault("version 2 needs [Number of Ports] before its data")
    if triangular:
        header.traces = "s11", "s21", "s22"
