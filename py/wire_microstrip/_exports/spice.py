"""A length of the line as a SPICE subcircuit."""

import math
from collections.abc import Iterator

from .._errors import InputError
from .._field.propagation import Propagation, dc_resistance, propagate
from .._field.solver import FieldSolver
from .._line import Line
from .._text.formatting import DOWN, significant
from .._text.quantities import read, read_design_frequency
from .header import file_text, header, line_inputs

_LONGEST = 1000  # |γl|
_MOST_SECTIONS = 5000
# At DC an inductor shorts the skin resistance, and a capacitor blocks the dielectric's conductance.
# With this ratio of each to its resistor, the loss rises as √f around the design frequency.
_RATIO = math.sqrt(3)
_SHUNTED = 1 + _RATIO**-2
_LEAST_OHMS = 1e-7  # much less makes the simulator's matrix ill-conditioned


def spice(line: Line, length: float | str, frequency: float | str) -> str:
    """Writes a piece of the line as the subcircuit `wire_microstrip`, with pins in, out and ground.

    It is lossless lines with lumped loss between them, since SPICE's lossy line takes no G. They
    are LTRA lines, because those keep the time step below their delay. The plain T line lets it
    pass, and so does a ladder of L and C: both then go wrong.

    Args:
        line: the cross-section.
        length: the piece's, in metres, or as a text such as "90 deg".
        frequency: in hertz. The subcircuit is right around it, and exact at DC.

    Returns:
        The text of a .cir file.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> wm.spice(line, "90 deg", "10 GHz").splitlines()[-1]
        '.ends wire_microstrip'
    """
    hertz = read_design_frequency(frequency)
    field = FieldSolver(line).at(hertz)
    wave = propagate(line, hertz, field)
    metres = read("length", length, wavelength=lambda: wave.wavelength)
    longest = _LONGEST / abs(wave.gamma)
    if metres > longest:
        limit = significant(longest, 3, DOWN)
        raise InputError("length", f"the limit for SPICE at this frequency is {limit} m")

    count = _sections(wave.gamma * metres)
    inputs = line_inputs(line) | {"length": metres, "frequency": hertz}
    notes = [
        *header("a length of line, as a SPICE subcircuit", inputs, [field]),
        "Exact at DC, and right around that frequency. Pins: in, out, ground. Values are SI.",
        "Made of LTRA lines, and tested in ngspice only. Elsewhere, use the Touchstone file:",
        "a simulator that drops these lines, as Qucsator does, sees an open circuit.",
    ]
    rows = [*(f"* {text}" for text in notes), ".subckt wire_microstrip in out ref"]
    rows += _elements(wave, dc_resistance(line), metres / count, count)
    return file_text([*rows, ".ends wire_microstrip"])


def _sections(gamma_l: complex) -> int:
    """How many sections a line of this γ·l needs.

    Lumping errs as α/β times the square of a section's length, so lossy lines get more.
    """
    per_radian = max(3.3, 30 * math.sqrt(gamma_l.real / gamma_l.imag))
    return min(math.ceil(per_radian * abs(gamma_l)), _MOST_SECTIONS)


def _elements(wave: Propagation, at_dc: float, step: float, count: int) -> Iterator[str]:
    """Yields the netlist of `count` sections, each `step` long. `at_dc` is in ohms per metre."""
    omega = 2 * math.pi * wave.frequency
    skin = wave.resistance - at_dc
    # The lumps bring some of the line's inductance and capacitance with them.
    inductance = wave.inductance - skin / (_RATIO * omega)
    capacitance = wave.capacitance - wave.conductance / (_RATIO * omega)
    # REL=2 sets no breakpoints, which would otherwise multiply at every joint.
    # R is given because ngspice warns without it.
    yield f".model section LTRA R=0 L={inductance:.9e} C={capacitance:.9e} LEN={step:.9e} REL=2"
    for i in range(count + 1):
        node = "in" if i == 0 else f"a{i}"
        after = "out" if i == count else f"b{i}"
        share = step / 2 if i in (0, count) else step
        ohms = skin * share * _SHUNTED
        if ohms > _LEAST_OHMS:
            yield f"RS{i} {node} s{i} {ohms:.9e}"
            yield f"LS{i} {node} s{i} {ohms * _RATIO / omega:.9e}"
            node = f"s{i}"
        yield f"RD{i} {node} {after} {max(at_dc * share, _LEAST_OHMS):.9e}"
        siemens = wave.conductance * share * _SHUNTED
        if siemens > 1e-18:
            yield f"RG{i} {after} g{i} {1 / siemens:.9e}"
            yield f"CG{i} g{i} ref {siemens * _RATIO / omega:.9e}"
        if i < count:
            yield f"O{i} {after} ref a{i + 1} ref section"
