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
    """Designs a choke for a frequency. A `length` or an end's size that is left out is chosen.

    With no `end`, the junction and the short at the far end are both perfect.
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
