"""Numbers as people write them: decimal commas, digit groups, fractions, pasted Unicode."""

import re
import unicodedata
from typing import NamedTuple

_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u201c\u201d\u201e\u2033", '"')
    | dict.fromkeys("\u2018\u2019\u2032\u00b4", "'")
    | dict.fromkeys("\u3002\uff61", ".")  # the full stop of a Chinese or Japanese keyboard
    | dict.fromkeys("\u2044\u2215", "/")
    | dict.fromkeys("\u00d7\u00b7\u22c5*", "x")
)
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_TYPESET_FRACTION = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+[/\u2044][₀-₉]+")

_FRACTION = re.compile(r"(?:([0-9]+)(?: |- ?))?([0-9]+) ?/ ?([0-9]+)")
_DECIMAL = re.compile(r"([0-9.,](?:[0-9., ']*[0-9.,])?)(?: ?(?:e|x ?10 ?\^ ?)([+-]?[0-9]+))?")
_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<part>[0-9]*))?")
# The group mark is never a lone point, and never also the decimal mark.
_GROUPED = re.compile(
    r"(?![0-9]+\.[0-9]+$)(?P<whole>[1-9][0-9]{0,2}(?P<mark>[ ',.])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<part>[0-9]*))?"
)


class Numeral(NamedTuple):
    """digits × 10^exponent / divisor. Integers, so that a change of unit rounds only once."""

    digits: int
    exponent: int = 0
    divisor: int = 1

    def times(self, unit: "Numeral") -> float:
        """The value of so many of `unit`."""
        product = float(f"{self.digits * unit.digits}e{self.exponent + unit.exponent}")
        return product / (self.divisor * unit.divisor)


def plain_text(text: str) -> str:
    """The text in lower case, with single spaces, and ASCII in place of Unicode lookalikes."""
    text = _TYPESET_FRACTION.sub(lambda part: " " + unicodedata.normalize("NFKC", part[0]), text)
    text = _SUPERSCRIPTS.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text)
    text = "".join(map(_plain_character, text.translate(_LOOKALIKES))).translate(_LOOKALIKES)
    return " ".join(text.casefold().replace("''", '"').split())


def _plain_character(character: str) -> str:
    category = unicodedata.category(character)
    folded = unicodedata.normalize("NFKC", character)
    if category == "Cf":
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category == "No":
        # Folded blindly, 1½ would become 11/2 and 1₂ would become 12.
        return " " + folded if "\u2044" in folded else character
    return folded


def split_number(text: str) -> tuple[list[Numeral], str]:
    """Every reading of the number that plain `text` starts with, and the text after it.

    No reading means no number. A comma before three digits has two: decimal, then thousands.
    """
    sign = -1 if text.startswith("-") else 1
    if text.startswith(("-", "+")):
        text = text[1:].lstrip()
    if match := _FRACTION.match(text):
        readings = _fraction(*(int(group or 0) for group in match.groups()))
    elif match := _DECIMAL.match(text):
        readings = _decimal(match[1], int(match[2] or 0))
    else:
        return [], text
    return [each._replace(digits=sign * each.digits) for each in readings], text[match.end() :]


def _fraction(whole: int, top: int, bottom: int) -> list[Numeral]:
    if bottom == 0 or (whole and top >= bottom):
        return []
    return [Numeral(whole * bottom + top, 0, bottom)]


def _decimal(mantissa: str, exponent: int) -> list[Numeral]:
    readings = []
    for match in filter(None, (_UNGROUPED.fullmatch(mantissa), _GROUPED.fullmatch(mantissa))):
        part = match["part"] or ""
        if digits := re.sub("[^0-9]", "", match["whole"]) + part:
            readings.append(Numeral(int(digits), exponent - len(part)))
    return readings
