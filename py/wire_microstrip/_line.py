"""The cross-section: a round wire, perhaps coated and lifted, on a grounded substrate."""

import math
from dataclasses import dataclass, fields

from ._errors import InputError
from ._text.formatting import UP, both_units, length_text
from ._text.limits import MAX_TEXT, QUANTITIES
from ._text.numerals import plain_text
from ._text.quantities import read

# Wider than 0.001 to 100 by a rounding error, so that the limits themselves can be typed.
_MIN_RATIO, _MAX_RATIO = 0.001 * (1 - 1e-12), 100 * (1 + 1e-12)
_STRAIGHT = "straight", "straight across the foil", "level with the top of the foil"


@dataclass(frozen=True, init=False)
class Line:
    """A round wire on a board over a ground plane. A number is SI, and a text carries its unit.

    Args:
        diameter: the bare wire's, in metres, or a gauge such as "30 AWG".
        thickness: the substrate's, in metres.
        er: the substrate's relative permittivity.
        gap: the air under the wire and its insulation, in metres; or "straight" for a wire whose
            stripped ends rest on the foil.
        coat: the insulation's wall, in metres.
        coat_er: the insulation's relative permittivity.
        tan_delta: the substrate's loss tangent.
        conductivity: that of the wire, the ground and the lid, in S/m.
        mask: the thickness of any solder mask on the substrate, in metres.
        mask_er: the mask's relative permittivity.
        lid: a metal plane's height over the substrate's top, in metres; or None.
        foil: the thickness of the copper on top, in metres.

    Raises:
        InputError: if a value is outside its limits, or the lid does not clear the wire.

    Example:
        Each argument becomes an attribute, as a number in SI.

        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> print(f"{line.diameter:.6f} m")
        0.000254 m
    """

    diameter: float
    thickness: float
    er: float
    gap: float
    coat: float
    coat_er: float
    tan_delta: float
    conductivity: float
    mask: float
    mask_er: float
    lid: float | None
    foil: float

    def __init__(
        self,
        *,
        diameter: float | str,
        thickness: float | str,
        er: float | str,
        gap: float | str = 0,
        coat: float | str = 0,
        coat_er: float | str = 3.5,
        tan_delta: float | str = 0,
        conductivity: float | str = 5.8e7,
        mask: float | str = 0,
        mask_er: float | str = 3.8,
        lid: float | str | None = None,
        foil: float | str = 0,
    ) -> None:
        values = {
            "diameter": read("diameter", diameter),
            "thickness": read("thickness", thickness),
            "er": read("er", er),
            "gap": 0.0 if is_straight(gap) else read("gap", gap),
            "coat": read("coat", coat),
            "coat_er": read("coat_er", coat_er),
            "tan_delta": read("tan_delta", tan_delta),
            "conductivity": read("conductivity", conductivity),
            "mask": read("mask", mask),
            "mask_er": read("mask_er", mask_er),
            "lid": None if lid is None else read("lid", lid),
            "foil": read("foil", foil),
        }
        for name, value in values.items():
            object.__setattr__(self, name, value)  # since it is frozen
        if is_straight(gap):
            object.__setattr__(self, "gap", straight_gap(self))
        self._check()

    def _check(self) -> None:
        ratio = self.diameter / self.thickness
        if not _MIN_RATIO <= ratio <= _MAX_RATIO:
            raise InputError(
                "diameter",
                f"diameter/thickness is {ratio:.4g}, outside the limits, 0.001 to 100; "
                "check the units of both",
            )
        if self.foil > self.thickness:
            board = both_units(self.thickness, "mm", 3)
            raise InputError("foil", f"the foil is thicker than the board, {board}; 1 oz is 35 µm")
        if self.lid is not None and self.lid <= lowest_lid(self):
            least = both_units(lowest_lid(self), "mm", way=UP)
            raise InputError("lid", f"it must clear the wire's top: the least height is {least}")


LINE_FIELDS = tuple(field.name for field in fields(Line))


def is_straight(gap: object) -> bool:
    """Whether a `gap` is given as "straight"."""
    return isinstance(gap, str) and plain_text(gap[:MAX_TEXT]) in _STRAIGHT


def straight_gap(line: Line) -> float:
    """The air under a straight wire whose stripped ends rest on the foil."""
    # Rounded, so that layers which just fill the foil's height leave no gap at all.
    return max(round(line.foil - line.mask - line.coat, 15), 0.0)


def lies_straight(line: Line) -> bool:
    """Whether the wire is clear of the board by just what the foil lifts it."""
    return line.gap > 0 and math.isclose(line.gap, straight_gap(line))


def lie(line: Line, unit: str) -> str:
    """How the wire lies, in words that follow "the wire"."""
    if not line.gap:
        return "pressed down"
    if lies_straight(line):
        return "straight across the foil"
    return f"{length_text(line.gap, unit, 3)} clear of the board"


def describe(line: Line) -> str:
    """The cross-section in a few words of ASCII."""
    wire, board = (length_text(size, "mm") for size in (line.diameter, line.thickness))
    extras = {name: getattr(line, name) for name in ("gap", "coat", "mask", "lid", "foil")}
    parts = (f"{name} {length_text(size, 'mm')}" for name, size in extras.items() if size)
    return ", ".join([f"Wire of {wire} on {board} of er {line.er:g}", *parts])


def outer_radius(line: Line) -> float:
    """b: the radius over the insulation."""
    return line.diameter / 2 + line.coat


def centre_above_board(line: Line) -> float:
    """y0: the height of the wire's centre over the top of the board, mask included."""
    return outer_radius(line) + line.gap


def centre_above_ground(line: Line) -> float:
    """H: the height of the wire's centre over the ground plane. Kavanagh calls it h."""
    return centre_above_board(line) + line.thickness + line.mask


def centre_below_lid(line: Line) -> float:
    """y1: the lid's height over the wire's centre. Infinite with no lid."""
    return line.lid - line.mask - centre_above_board(line) if line.lid else math.inf


def lowest_lid(line: Line) -> float:
    """The wire's top, and a ten-millionth of its diameter, within which the two would touch."""
    return line.mask + centre_above_board(line) + outer_radius(line) + 1e-7 * line.diameter


def highest_er(line: Line) -> float:
    """The highest permittivity in the cross-section, which εeff cannot pass."""
    return max(line.er, line.coat_er if line.coat else 1, line.mask_er if line.mask else 1)


def headroom(line: Line) -> float:
    """How much taller the wire and what is under it can grow, stopping just short of the lid."""
    return 0.99 * (line.lid - lowest_lid(line)) if line.lid else math.inf


def diameter_limits(line: Line) -> tuple[float, float]:
    """The thinnest and fattest wire accepted on this substrate, and under this lid."""
    size, h = QUANTITIES["diameter"], line.thickness
    return max(size.low, 0.001 * h), min(size.high, 100 * h, line.diameter + headroom(line))
