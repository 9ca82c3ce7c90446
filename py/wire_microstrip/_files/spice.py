"""A length of the line as a SPICE subcircuit."""

import math

from .._errors import InputError
from .._field.propagation import propagate
from .._field.solver import FieldSolver
from .._line import Line
from .._text.quantities import read, read_design_frequency
from .header import file_text, header, line_inputs

_SECTION = 0.2  # the most |γl| of a SPICE section; lumping its loss then errs by under 1% of it
_MOST_SECTIONS = 5000


def spice(line: Line, length: float | str, frequency: float | str) -> str:
    """The subcircuit `wire_microstrip`, valid around `frequency`. Pins: in, out, ground.

    Ideal lines with lumped R and G between them, since SPICE's own lossy line takes no G.
    """
    metres, hertz = read("length", length), read_design_frequency(frequency)
    field = FieldSolver(line).at(hertz)
    wave = propagate(line, hertz, field)
    count = max(1, math.ceil(abs(wave.gamma) * metres / _SECTION))
    if count > _MOST_SECTIONS:
        longest = _MOST_SECTIONS * _SECTION / abs(wave.gamma)
        raise InputError("length", f"the limit for SPICE at this frequency is {longest:.3g} m")
    step = metres / count
    z0 = math.sqrt(wave.inductance / wave.capacitance)
    delay = step * math.sqrt(wave.inductance * wave.capacitance)

    inputs = line_inputs(line) | {"length": metres, "frequency": hertz}
    notes = header("a length of line, as a SPICE subcircuit", inputs, [field])
    notes.append("Valid around that frequency only: R, L, G and C are fixed at their values there.")
    notes.append("Pins: in, out, ground. Values are in ohms and seconds.")
    rows = [f"* {text}" for text in notes] + [".subckt wire_microstrip in out ref"]
    for i in range(count + 1):
        before, after = "in" if i == 0 else f"a{i}", "out" if i == count else f"b{i}"
        share = step / 2 if i in (0, count) else step
        # A resistance much below a microhm makes the simulator's matrix ill-conditioned.
        rows.append(f"RS{i} {before} {after} {max(wave.resistance * share, 1e-6):.9e}")
        if wave.conductance * share > 1e-18:
            rows.append(f"RG{i} {after} ref {1 / (wave.conductance * share):.9e}")
        if i < count:
            rows.append(f"T{i} {after} ref a{i + 1} ref Z0={z0:.9e} TD={delay:.9e}")
    return file_text([*rows, ".ends wire_microstrip"])
