"""What people write around a value: words, signs, a tolerance, or the value again.

Everything here takes text from `plain_text`.
"""

import math
import re

from .numerals import Numeral, split_number

_NOMINAL = "nominal|nom"
_HEDGES = f"about|approximately|approx|circa|ca|{_NOMINAL}|typical|typ"
NOMINAL_WORD = re.compile(rf"(?<![a-z])(?:{_NOMINAL})(?![a-z])")
_NUMBER = r"[0-9]*[.,]?[0-9]+(?:e[+-]?[0-9]+)?"
_PLUS_MINUS = r"(?:±|\+ ?/? ?-)"
_TOLERANCE = re.compile(
    rf"(?P<value>.*[0-9].*?) ?(?:{_PLUS_MINUS}|\+ ?{_NUMBER}[^0-9]*-) ?{_NUMBER} ?%?"
    r"(?P<unit>[^0-9]*)"
)
_TEST_FREQUENCY = re.compile(rf"(?:@|\bat\b) ?{_NUMBER} ?[kmg]hz")
_TWICE = re.compile(
    r"""(.*[0-9].*?) ?(?:[(\[=;]|\bor\b|(?<=[^0-9 ]) ?(?:/|, )|(?<=g [0-9]{2}) /)(.*[0-9].*)"""
)
_WAVE = re.compile(
    r"(?P<count>.*?)[ x-]*(?:λ ?g?|lambda|wavelengths?|waves?)(?: ?/ ?(?P<part>[1-9][0-9]?))?"
)
_IN_WORDS = {"": "1", "quarter": "1/4", "half": "1/2", "three quarter": "3/4", "full": "1"}

# What a wire's coat is made of, or what such wire is sold as. CuL is German for enamelled copper.
INSULATED = re.compile(
    r"enamel|[eé]maill|insulat|magnet|coated|lacquer|lackdraht|varnish|wrap|kynar|tefzel|teflon"
    r"|kapton|formvar|silicone|poly(?:ur|im|am|est)|(?:single|heavy|double|triple)[ -]build"
    r"|(?:(?<![a-z])|(?<=mm))(?:cu-?ll?|ecw|[up]ew|ptfe|etfe|fep|pvdf|pvc|silk|grade)(?![a-z])"
)


def bare_values(text: str, words: str, *, twice: bool) -> list[str]:
    """The value in `text`, with its unit and nothing else; two, if `twice` and it is restated.

    `words` are those that may stand around this quantity, separated by "|".
    """
    if len(text) > 2 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    text = re.sub(r"\b([as])\. ?w\. ?g\b\.?", r"\1wg", text.removeprefix("'"))
    allowed = "|".join(filter(None, (_HEDGES, words)))
    text = re.sub(rf"(?<![a-z])(?:{allowed})(?![a-z])(?:\.(?![0-9]))?", " ", text)
    text = re.sub(r"^[ :=~≈]+|[ ,;]+$", "", " ".join(_TEST_FREQUENCY.sub("", text).split()))
    restated = _TWICE.fullmatch(text) if twice else None
    if restated and re.match(rf" ?{_PLUS_MINUS}|[-+]", restated[2]):
        restated = None
    return [_without_tolerance(part) for part in (restated.groups() if restated else [text])]


def _without_tolerance(text: str) -> str:
    text = " ".join(re.sub(r"[()\[\]~≈]", " ", text).split())
    if not (match := _TOLERANCE.fullmatch(text)):
        return text
    has_unit = split_number(match["value"])[1]
    return match["value"] if has_unit else f"{match['value']} {match['unit'].strip()}".strip()


def wavelengths(text: str) -> float | None:
    """The wavelengths in a text such as "90 deg", "λ/4" or "quarter wave"; else None."""
    readings, rest = split_number(text)
    part = 360
    if rest.strip(" .") not in ("°", "o", "deg", "degree", "degrees"):
        if not (match := _WAVE.fullmatch(text)):
            return None
        count = match["count"].replace("-", " ").removeprefix("a ")
        readings, rest = split_number(_IN_WORDS.get(count, match["count"]))
        part = 0 if rest else int(match["part"] or 1)
    if not readings or not part:
        return None
    share = readings[0].times(Numeral(1)) / part
    return share if math.isfinite(share) else None
