"""The bias choke: a wire in shunt on a through line, its far end at RF ground."""

from .._analysis import assemble
from .._copper.end import End, read_end
from .._copper.through import read_through
from .._field.solver import FieldSolver
from .._line import Line
from .._text.quantities import read, read_design_frequency
from .choke import Choke, evaluated
from .cut import Cut, cut_wire


def design_choke(
    line: Line,
    frequency: float | str,
    *,
    through_z0: float | str = 50,
    end: End | None = None,
    length: float | str | None = None,
) -> Choke:
    """Designs a bias choke, or analyses one that is built. Each size that is left out is chosen.

    Args:
        line: the wire and the board.
        frequency: the signal's, in hertz.
        through_z0: the through line's impedance, in ohms; or its width, as a text such as "3 mm".
        end: the far `End`. With None, the junction and the short at the far end are perfect.
        length: the copper's spacing as built, from the through line's edge to the far end, in
            metres. It is not the wire to cut. With None, it is chosen to match.

    Returns:
        A `Choke`. Print it for a table.

    Raises:
        InputError: if an argument cannot be used, or the choke cannot be built.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> print(f"spacing {choke.length * 1e3:.2f} mm, wire {choke.piece_length * 1e3:.2f} mm")
        spacing 5.14 mm, wire 6.16 mm
    """
    return evaluated(*plan(line, frequency, through_z0, end, length))


def plan(
    line: Line, frequency: object, through_z0: object, end: object, spacing: object
) -> tuple[FieldSolver, Cut]:
    """Reads `design_choke`'s arguments, and returns the line's solver and the sized choke."""
    hertz, ohms = read_design_frequency(frequency), read_through(through_z0).z0_on(line)
    far_end, solver = read_end(end), FieldSolver(line)
    analysis = assemble(line, hertz, solver.at(hertz))
    metres = None
    if spacing is not None:
        metres = read("length", spacing, wavelength=lambda: analysis.propagation.wavelength)
    return solver, cut_wire(analysis, ohms, far_end, metres)
