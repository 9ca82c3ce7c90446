"""The fitted terms of the junction and the ends. `python tests/run.py fit` finds them again, from
tests/reference/chokes_fitted.csv, and docs/methods.md has the formulas that they stand in.
"""

from typing import NamedTuple


class Terms(NamedTuple):
    """Lengths are in substrate thicknesses h, and inductances in µ0·h."""

    # The length of wire whose capacitance the through line shields.
    shielded: float = 0.5
    shielded_in_air: float = 0.9
    shielded_fading: float = 0.5
    # The current's spreading from the wire across the through line.
    spreading: float = 0.05
    spreading_fading: float = 0.3
    # The through line's resonance across its width.
    resonance: float = 0.06
    resonance_at: float = 4.0
    coupling: float = 0.1
    via: float = 0.0
    via_rise: float = 0.35
    radial_entry: float = 0.14
    radial_entry_by_angle: float = 0.07
    open_entry: float = 0.1
    # Radiation resistance over (k0·h)², in ohms. It is estimated apart, and is not in the circuit.
    radiation_via: float = 20
    radiation_stub: float = 50


FITTED = Terms()
