"""The cross-section: a round wire, perhaps coated and lifted, on a grounded substrate."""

from dataclasses import dataclass, fields

from ._errors import InputError
from ._text.formatting import length_text
from ._text.limits import QUANTITIES
from ._text.quantities import read

# Wider than 0.001 to 100 by a rounding error, so that the limits themselves can be typed.
_MIN_RATIO, _MAX_RATIO = 0.001 * (1 - 1e-12), 100 * (1 + 1e-12)


@dataclass(frozen=True, init=False)
class Line:
    """A wire over a ground plane. A number is SI, a text carries its unit; attributes are SI.

    `diameter` is the bare wire's, `thickness` the substrate's, and `coat` the insulation's wall.
    `gap` is the air between the substrate and the wire's lowest point, insulation included.
    `er` and `tan_delta` are the substrate's; `conductivity` is that of wire and ground.
    """

    diameter: float
    thickness: float
    er: float
    gap: float
    coat: float
    coat_er: float
    tan_delta: float
    conductivity: float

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
    ) -> None:
        given = (diameter, thickness, er, gap, coat, coat_er, tan_delta, conductivity)
        for name, value in zip(LINE_FIELDS, given, strict=True):
            object.__setattr__(self, name, read(name, value))
        ratio = self.diameter / self.thickness
        if not _MIN_RATIO <= ratio <= _MAX_RATIO:
            raise InputError(
                "diameter",
                f"diameter/thickness is {ratio:.4g}, outside the limits, 0.001 to 100; "
                "check the units of both",
            )


LINE_FIELDS = tuple(field.name for field in fields(Line))


def describe(line: Line) -> str:
    """The cross-section in a few words of ASCII."""
    wire, board = (length_text(size, "mm") for size in (line.diameter, line.thickness))
    extras = {"gap": line.gap, "coat": line.coat}
    parts = (f"{name} {length_text(size, 'mm')}" for name, size in extras.items() if size)
    return ", ".join([f"Wire of {wire} on {board} of er {line.er:g}", *parts])


def outer_radius(line: Line) -> float:
    """b: the radius over the insulation."""
    return line.diameter / 2 + line.coat


def centre_above_substrate(line: Line) -> float:
    """y0: the height of the wire's centre over the top of the substrate."""
    return outer_radius(line) + line.gap


def centre_above_ground(line: Line) -> float:
    """H: the height of the wire's centre over the ground plane. Kavanagh calls it h."""
    return centre_above_substrate(line) + line.thickness


def highest_er(line: Line) -> float:
    """The highest permittivity in the cross-section, which εeff cannot pass."""
    return max(line.er, line.coat_er if line.coat else 1)


def diameter_limits(thickness: float) -> tuple[float, float]:
    """The thinnest and fattest wire accepted on a substrate."""
    size = QUANTITIES["diameter"]
    return max(size.low, 0.001 * thickness), min(size.high, 100 * thickness)
