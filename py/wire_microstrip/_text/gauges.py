"""Wire gauges: bare diameters in metres, by gauge number."""

import re

from .._constants import MIL
from .._errors import InputError

# ASTM B258's geometric series. 00, 000 and 0000 are the numbers -1, -2 and -3.
AWG: dict[int, float] = {number: 5 * MIL * 92.0 ** ((36 - number) / 39) for number in range(-3, 57)}

# The British Standard Wire Gauge has no formula: sizes 0 to 50, in mil, ten to a row.
_SWG_MIL = (
    *(324, 300, 276, 252, 232, 212, 192, 176, 160, 144),
    *(128, 116, 104, 92, 80, 72, 64, 56, 48, 40),
    *(36, 32, 28, 24, 22, 20, 18, 16.4, 14.8, 13.6),
    *(12.4, 11.6, 10.8, 10, 9.2, 8.4, 7.6, 6.8, 6, 5.2),
    *(4.8, 4.4, 4, 3.6, 3.2, 2.8, 2.4, 2, 1.6, 1.2),
    1,
)
SWG = {number: size * MIL for number, size in enumerate(_SWG_MIL)}

GAUGES = {"AWG": AWG, "SWG": SWG}
GAUGE_WORD = re.compile(r"awg|swg|b&s|#|\bno\b\.?|(?<![a-z])(?:gauge|gage|ga)(?![a-z])\.?")


def gauge_name(system: str, number: int) -> str:
    """The size as it is written: "30 AWG", "00 AWG"."""
    return f"{number if number >= 0 else '0' * (1 - number)} {system}"


def read_gauge(field: str, text: str) -> float:
    """The diameter for plain `text` that holds a `GAUGE_WORD`."""
    systems = {name for name in GAUGES if name.lower() in text.replace("b&s", "awg")}
    if not systems and "#" in text:
        systems = {"AWG"}
    size = re.fullmatch(r"([0-9]+|[1-4]/0)-?", _without_gauge_words(text))
    if not size:
        raise InputError(field, "a gauge is one whole number, as in 30 AWG")
    if len(systems) != 1:
        raise InputError(field, "say whether the gauge is AWG or SWG: their sizes differ")
    system = systems.pop()
    zeros = int(size[1][0]) if "/" in size[1] else 0 if size[1].strip("0") else len(size[1])
    number = 1 - zeros if zeros else int(size[1])
    sizes = GAUGES[system]
    if number not in sizes:
        ends = " to ".join(gauge_name(system, end) for end in (min(sizes), max(sizes)))
        raise InputError(field, f"the gauge is outside the limits, {ends}")
    return sizes[number]


def _without_gauge_words(text: str) -> str:
    return GAUGE_WORD.sub(" ", re.sub("(?<=wg)-", " ", text)).strip()
