"""What stands before a Touchstone file's data: its option line, and version 2's keywords."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from .._measured.measurement import REFERENCES
from .rows import LONGEST_HEADER, LONGEST_ROW, Row, comments_above
from .samples import TRACE_NAME

UNITS = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
# A refusal that ends so is of a header that says too little, and may offer another.
UNCLEAR = "; save it as Touchstone"
NO_HEADER = (
    "this is not a Touchstone file: it has no line like “# GHz S MA R 50”, and no header that "
    f"names its columns with frequency among them{UNCLEAR}"
)
_FORMATS = "ri", "ma", "db"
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
        words, allowed = _RESISTANCE.sub(" ", text).split(), (*UNITS, *_FORMATS, *"syzhg")
        known = [word for word in words if word in allowed]
        return cls(row, known, [word for word in words if word not in allowed], ohms)

    def units(self) -> list[float]:
        """Of frequency."""
        return [UNITS[word] for word in self.known if word in UNITS]

    def formats(self) -> list[str]:
        """Of the pairs of numbers."""
        return [word for word in self.known if word in _FORMATS]


def is_touchstone(rows: list[Row]) -> bool:
    """Whether it has an option line, even a faulty one. A bare # also stands in tables."""
    is_version_2 = any(row.keyword()[0] == "network data" for row in rows[:LONGEST_HEADER])
    return is_version_2 or any(len(x.known) > len(x.unknown) for x in _option_lines(rows))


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
            raise rows[0].fault(NO_HEADER)
        header.stated = False
        return header, 0
    return header, _first_data(rows, option)


def refuse_other_options(row: Row, header: Header) -> None:
    """An option line amid the data, as where two files are joined, must change nothing."""
    options = Options.of(row)
    changes = {*options.units(), *options.formats()} - {header.unit, header.format}
    if changes and not options.unknown:
        raise row.fault("a second option line changes the unit or format; save one sweep to a file")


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
            raise row.fault("this data stands above the option line; move that line to the top")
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
    valid = [each for each in lines if not each.unknown]
    valid.sort(key=lambda each: (not (each.units() and each.formats()), not each.known))
    if not valid or not (valid[0].units() and valid[0].formats()):
        _refuse_misspelt(lines, len(valid[0].known) if valid else 0)
    if not valid:
        return None
    best = valid[0]
    if others := [word for word in best.known if word in tuple("yzhg")]:
        raise best.row.fault(f"it holds {others[0].upper()}-parameters; save S-parameters")
    if len(best.ohms) > 2:
        raise best.row.fault("the option line has over two resistances, or data runs on from it")
    if len(set(best.units())) > 1 or len(set(best.formats())) > 1:
        raise best.row.fault("the option line has two units, or two formats")
    header.unit = next((unit for each in valid for unit in each.units()), header.unit)
    header.format = next((form for each in valid for form in each.formats()), header.format)
    header.references = _references(next((each.ohms for each in valid if each.ohms), []))
    return rows.index(best.row)


def _refuse_misspelt(lines: list[Options], known: int) -> None:
    """A faulty line that says more than the `known` words of the best sound one."""
    for each in lines:
        if each.unknown and len(each.known) > known:
            raise each.row.fault(f"the option line has an unknown word, “{each.unknown[0][:20]}”")


def _ohms(text: str) -> list[float]:
    return [float(word.replace(",", ".")) for word in _OHMS.findall(text)]


def _references(ohms: list[float]) -> tuple[float, float]:
    usable = ohms and all(0 < each < 1e9 for each in ohms)
    return (ohms[0], ohms[:2][-1]) if usable else REFERENCES


def _read_keywords(rows: list[Row], header: Header) -> None:
    triangular = False
    for index, row in enumerate(rows):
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
                header.traces = "s11", "s12", "s21", "s22"
            case "matrix format", "lower" | "upper":
                triangular = True
            case "reference", ohms:
                more = [each.text for each in rows[index + 1 : index + 3] if each.is_numeric()]
                header.references = _references(
                    _ohms(" ".join([ohms, *more])[:LONGEST_ROW].lower())
                )
            case "mixed-mode order", _:
                raise row.fault("it holds mixed-mode parameters; save single-ended ones")
    if not header.ports:
        raise rows[-1].fault("version 2 needs [Number of Ports] before its data")
    if triangular:
        header.traces = "s11", "s21", "s22"
