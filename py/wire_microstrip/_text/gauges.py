"""Wire gauges: bare diameters in metres, by gauge number."""

from .._constants import MIL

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


def gauge_name(system: str, number: int) -> str:
    """The size as it is written: "30 AWG", "00 AWG"."""
    return f"{number if number >= 0 else '0' * (1 - number)} {system}"
