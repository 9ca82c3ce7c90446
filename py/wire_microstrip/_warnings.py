"""Where each model's range ends, in plain words."""

from ._constants import C0
from ._field.layers import te1_frequency
from ._field.propagation import Propagation
from ._field.solver import FieldSolution, leaking_lid, leaks
from ._line import Line, centre_above_ground
from ._methods import square_sides, stack
from ._text.formatting import both_units, frequency_text


def method_warnings(line: Line, frequency: float) -> list[str]:
    """What is outside Method 1's range. Method 2 has no published range."""
    found = []
    if min(square_sides(line)) < 0.01 * stack(line).height:
        found.append(
            "Method 1 is outside its range: its formulas were fitted to strips at least 1/100 "
            "as wide as their height over the ground plane."
        )
    te1 = te1_frequency(line)
    if frequency >= te1:
        found.append(
            f"Method 1's dispersion formula is outside its range above {frequency_text(te1)}, "
            "where the substrate is too thick for a microstrip."
        )
    return found


def field_warnings(line: Line, frequency: float, field: FieldSolution) -> list[str]:
    """What is outside the field solution's range."""
    found, te1 = [], te1_frequency(line)
    if field.reason:
        found.append(
            f"The field solution is the static one, not the full-wave one: {field.reason}. "
            "The real wave is slower, so lengths cut by it may be far too long."
        )
    elif frequency > te1 / 2:
        found.append(
            "The field solution is near the end of its range: the substrate's TE1 surface wave "
            f"starts at {frequency_text(te1)}. A thinner substrate is safer."
        )
    if field.z0 > 1.25 * field.static_z0:
        wave = "parallel-plate wave under the lid" if line.lid else "surface wave"
        found.append(
            f"The field solution's Z0 is {field.z0 / field.static_z0 - 1:.0%} above its static "
            f"value: the mode is spreading into the {wave}, so the wire's ends will radiate."
        )
    if field.error > 1e-3:
        found.append(f"The field solution has not settled: it may be {field.error:.1%} off.")
    if centre_above_ground(line) * frequency > C0 / 4:
        found.append(
            "The wire is over a quarter wave above the ground plane. It will act as an antenna, "
            "which the field solution leaves out."
        )
    return found


def lid_warnings(line: Line, field: FieldSolution) -> list[str]:
    """A warning that says how high the lid must be, if the mode leaks under this one."""
    if not (field.reason and leaks(line, field)):
        return []
    height = leaking_lid(line)
    if height is None:
        return ["On this line the mode leaks under any lid."]
    return [f"On this line the mode leaks under any lid lower than {both_units(height, 'mm', 3)}."]


def loss_warnings(line: Line, field: FieldSolution, wave: Propagation) -> list[str]:
    """The warnings for a line whose loss is no longer a small correction."""
    found = []
    slowing = 1 - 1 / (wave.delay * field.vf * C0)
    if wave.frequency and slowing > 0.005:
        found.append(
            f"Internal inductance and loss slow the wave by {slowing:.1%}. The "
            "field solution's Z0 and velocity factor are for perfect conductors; its lengths, "
            "the line constants and the exports allow for this."
        )
    if line.tan_delta > 0.1:
        found.append("The loss model is outside its range: it takes tan δ to be well below 1.")
    return found
