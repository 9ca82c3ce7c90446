"""Outside programs that read the exports, and the line to compare them with."""

import subprocess

import numpy as np
import skrf

import wire_microstrip as wm


def medium(line, frequencies):
    """scikit-rf's line, built from Z0 and γ solved point by point."""
    waves = [wm.analyze(line, frequency).propagation for frequency in frequencies]
    return skrf.media.DefinedGammaZ0(
        skrf.Frequency.from_f(frequencies, unit="Hz"),
        z0_port=50,
        z0=np.array([wave.impedance for wave in waves]),
        gamma=np.array([wave.gamma for wave in waves]),
    )


def ngspice(subcircuit, frequency, folder):
    """S11 and S21 between 50 Ω ports. The ground pin is not node 0, so that it must be used."""
    (folder / "wire.cir").write_text(subcircuit)
    deck = [
        *("bench", ".include wire.cir", "VG g 0 DC 0 AC 1", "V1 s g DC 0 AC 2"),
        *("R1 s a 50", "X1 a b g wire_microstrip", "R2 b g 50"),
        *(".control", "set numdgt=12", f"ac lin 1 {frequency} {frequency}"),
        *("wrdata out.txt v(a,g) v(b,g)", "quit", ".endc", ".end"),
    ]
    (folder / "bench.cir").write_text("\n".join(deck) + "\n")
    subprocess.run(["ngspice", "-b", "bench.cir"], cwd=folder, check=True, capture_output=True)
    _, a_real, a_imag, _, b_real, b_imag = np.loadtxt(folder / "out.txt")
    return complex(a_real, a_imag) - 1, complex(b_real, b_imag)
