"""Where the junction and the ends were checked in three dimensions, and how well they did."""

from collections.abc import Container

from .._copper.outlines import bounds
from .._copper.through import USUAL_Z0
from .._line import Line
from .._text.formatting import LENGTH_UNITS
from .circuit import Circuit

# In wavelengths in the dielectric.
THIN, THICK = 0.055, 0.1
_ER = 2.1, 11.2
_DIAMETER = 0.13, 1.6


def untested(
    circuit: Circuit,
    through_z0: float,
    frequency: float,
    spacing: float,
    chosen: Container[str] = (),
) -> list[str]:
    """A phrase for each way in which a choke is outside the range that was checked.

    `chosen` is as for `untested_end`.
    """
    board, line = circuit.board, circuit.board.line
    if not circuit.end:
        return []
    ranges = {
        "the board's thickness in wavelengths": (waves_thick(circuit, frequency), (0, THICK)),
        "er": (line.er, _ER),
        "diameter/thickness": (line.diameter / line.thickness, _DIAMETER),
        "the through line's impedance": (through_z0, USUAL_Z0),
    }
    found = [
        f"{name} is {value:.3g} (checked: {low:g} to {high:g})"
        for name, (value, (low, high)) in ranges.items()
        if not low * (1 - 1e-9) <= value <= high * (1 + 1e-9)
    ]
    if line.gap > highest_gap(line):
        found.append("the wire stands well clear of the board")
    if line.lid and line.lid < 4 * line.thickness:
        found.append("the lid is within four thicknesses of the board")
    if line.mask > 0.2 * line.thickness and line.mask_er > 1:
        found.append("the mask is over a fifth as thick as the board")
    if spacing < sum(circuit.overlaps):
        found.append("the wire is shorter than its overlaps")
    if bounds(circuit.end._shape(board, spacing).pad)[1] <= 0:
        found.append("the end's copper touches the through line")
    return found + untested_end(circuit, frequency, chosen)


def untested_end(circuit: Circuit, frequency: float, chosen: Container[str]) -> list[str]:
    """The same for the far end alone.

    The sizes that were `chosen` must be in range as they are shown too, since those are what is
    built and typed back.
    """
    end = circuit.end
    assert end
    ends = [end]
    if any(name in chosen for name in end._sizes):
        ends += (end._as_shown(unit, chosen) for unit in LENGTH_UNITS)
    return next(filter(None, (each._untested(circuit.board, frequency) for each in ends)), [])


def highest_gap(line: Line) -> float:
    """The highest gap that was checked in three dimensions.

    The result is negative where the mask and the insulation lift the wire higher already.
    """
    return max(line.diameter, line.thickness) / 2 - line.coat - line.mask


def thinnest_wire(line: Line) -> float:
    """The smallest diameter that was checked in three dimensions, for this board's thickness."""
    return _DIAMETER[0] * line.thickness


def left_out(line: Line) -> str:
    """Names the covers that matter to the flat strips, whose models leave them out.

    The result is "the mask", "the lid", "the mask and the lid" or "".
    """
    covers = {
        "the mask": line.mask > 0.05 * line.thickness and line.mask_er > 1,
        "the lid": line.lid and line.lid < 8 * line.thickness,
    }
    return " and ".join(name for name, matters in covers.items() if matters)


def waves_thick(circuit: Circuit, frequency: float) -> float:
    """The board's thickness in wavelengths in the dielectric."""
    return circuit.board.line.thickness / circuit.board.wavelength(frequency)


def model_error(circuit: Circuit, frequency: float) -> float:
    """The model's relative error in the matching length, within the range that was checked."""
    return 0.02 if waves_thick(circuit, frequency) <= THIN else 0.04
