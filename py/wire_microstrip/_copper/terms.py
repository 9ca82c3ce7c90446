"""The fitted terms of the junction and the ends. `python tests/run.py fit` fits them again to
the stored rows, and docs/methods.md has the formulas that they stand in. A refit moves the loosely
held ones by a tenth or so and gains nothing: keep these unless the errors fall.
"""

from typing import NamedTuple


class Terms(NamedTuple):
    """Lengths are in substrate thicknesses h, inductances in µ0·h, and resistances in ohms."""

    # The length of wire whose capacitance the through line shields. It is more where more of the
    # field is in air; less for a fat wire, and as board or strip grows in wavelengths.
    shielded: float = 0.341
    shielded_in_air: float = 1.34
    shielded_fat: float = 0.198
    shielded_thick: float = 0.596
    shielded_wide: float = 0.131
    # The current's spreading from the wire across the through line.
    spreading: float = 0.187
    # The through line's resonance across its width: strength, fringe and damping.
    resonance: float = 0.186
    resonance_fringe: float = 1.16
    resonance_damping: float = 0.515
    # How the through line's voltage falls from its middle to its edge.
    coupling: float = 0.0834
    # What the bend takes from a post's inductance, and more as the board grows in wavelengths.
    via_bend: float = 0.0153
    via_thick: float = 0.0329
    # Over (k0·h)²; the loop that a post closes with the junction, over its square.
    via_radiation: float = 15.3
    stub_radiation: float = 51.6
    loop_radiation: float = 305
    # A rectangle's spreading, and its rise as the width nears a resonance.
    open_spreading: float = 0.122
    open_wide: float = 0.0152
    # How a wide sector differs from a strip as wide as its arc.
    radial_wide: float = 0.00978
    radial_impedance: float = 0.0476
    # The inductance from the wire's end to where a feed taps a stub. On a sector it is a share of
    # that along the track; on a rectangle, of the spreading. On both it is more for a wide track.
    radial_tap: float = 0.353
    radial_tap_track: float = 0.724
    open_tap: float = 0.204
    open_tap_track: float = 0.191
    # The share of it that the track's own copper takes from the load.
    tap_relief: float = 0.177


FITTED = Terms()
