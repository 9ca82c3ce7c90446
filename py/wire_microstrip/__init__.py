"""A round wire on a circuit board over a ground plane: impedance, velocity factor and loss.

The names in `__all__` are the public interface. A number is SI; a text carries its unit.
"""

from ._analysis import Analysis, analyze
from ._choke.design import Choke, design_choke
from ._choke.what_if import what_if
from ._errors import InputError
from ._files.csv import sweep_csv
from ._files.spice import spice
from ._files.touchstone_writer import touchstone
from ._line import Line
from ._materials import INSULATIONS, LAMINATES, WIRES
from ._sweep import Sweep, sweep
from ._synthesis import nearest_gauges, solve_diameter

__all__ = [
    "INSULATIONS",
    "LAMINATES",
    "WIRES",
    "Analysis",
    "Choke",
    "InputError",
    "Line",
    "Sweep",
    "analyze",
    "design_choke",
    "nearest_gauges",
    "solve_diameter",
    "spice",
    "sweep",
    "sweep_csv",
    "touchstone",
    "what_if",
]
