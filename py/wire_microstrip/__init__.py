"""A round wire on a circuit board over a ground plane: impedance, velocity factor and loss.

The names in `__all__` are the public interface. A number is SI; a text carries its unit.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._analysis import Analysis as Analysis, analyze as analyze
    from ._choke.choke import Choke as Choke, Mend as Mend
    from ._choke.design import design_choke as design_choke
    from ._choke.what_if import Effect as Effect, what_if as what_if
    from ._copper.capacitor import Capacitor as Capacitor
    from ._copper.end import End as End
    from ._copper.open_stub import OpenStub as OpenStub
    from ._copper.radial_stub import RadialStub as RadialStub
    from ._copper.via import Via as Via
    from ._errors import InputError as InputError
    from ._exports.csv import sweep_csv as sweep_csv
    from ._exports.dxf import choke_dxf as choke_dxf
    from ._exports.kicad import choke_kicad as choke_kicad
    from ._exports.spice import spice as spice
    from ._exports.svg import choke_svg as choke_svg
    from ._exports.touchstone import choke_touchstone as choke_touchstone, touchstone as touchstone
    from ._field.propagation import Loss as Loss, Propagation as Propagation
    from ._field.solver import FieldSolution as FieldSolution
    from ._line import Line as Line
    from ._materials import (
        CAPACITORS as CAPACITORS,
        INSULATIONS as INSULATIONS,
        LAMINATES as LAMINATES,
        WIRES as WIRES,
        Preset as Preset,
    )
    from ._measured.fit import Fit as Fit, fit_measurement as fit_measurement
    from ._measured.measurement import Measurement as Measurement
    from ._measured.piece import Piece as Piece, suggest_piece as suggest_piece
    from ._reader.reading import read_touchstone as read_touchstone
    from ._strip import Estimate as Estimate
    from ._sweep import Sweep as Sweep, sweep as sweep
    from ._synthesis import nearest_gauges as nearest_gauges, solve_diameter as solve_diameter
else:
    # Each is imported on first use, so that the page's first answer does not wait for them all.
    _HOMES = {
        "_analysis": "Analysis analyze",
        "_copper.capacitor": "Capacitor",
        "_choke.choke": "Choke Mend",
        "_choke.design": "design_choke",
        "_copper.end": "End",
        "_copper.open_stub": "OpenStub",
        "_copper.radial_stub": "RadialStub",
        "_copper.via": "Via",
        "_choke.what_if": "Effect what_if",
        "_errors": "InputError",
        "_field.propagation": "Loss Propagation",
        "_field.solver": "FieldSolution",
        "_exports.csv": "sweep_csv",
        "_exports.dxf": "choke_dxf",
        "_exports.kicad": "choke_kicad",
        "_exports.spice": "spice",
        "_exports.svg": "choke_svg",
        "_reader.reading": "read_touchstone",
        "_exports.touchstone": "choke_touchstone touchstone",
        "_line": "Line",
        "_materials": "CAPACITORS INSULATIONS LAMINATES Preset WIRES",
        "_measured.fit": "Fit fit_measurement",
        "_measured.measurement": "Measurement",
        "_measured.piece": "Piece suggest_piece",
        "_strip": "Estimate",
        "_sweep": "Sweep sweep",
        "_synthesis": "nearest_gauges solve_diameter",
    }
    __all__ = sorted(" ".join(_HOMES.values()).split())

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                globals()[name] = getattr(import_module(f".{home}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
