"""Outside programs that read the exports, and the line to compare them with."""

import subprocess

import numpy as np
import skrf

import wire_microstrip as wm
from support.installing import find


def medium(line, frequencies):
    """scikit-rf's line, built from Z0 and γ solved point by point."""
    waves = [wm.analyze(line, frequency).propagation for frequency in frequencies]
    return skrf.media.DefinedGammaZ0(
        skrf.Frequency.from_f(frequencies, unit="Hz"),
        z0_port=50,
        z0=np.array([wave.impedance for wave in waves]),
        gamma=np.array([wave.gamma for wave in waves]),
    )


def simulate(deck, analysis, probes, folder):
    """ngspice's table: for each probe, a column of the abscissa and then its own.

    What it printed is left in `folder`, as log.txt.
    """
    control = "set numdgt=12", analysis, f"wrdata out.txt {probes}", "quit"
    rows = ["bench", *deck, ".control", *control, ".endc", ".end"]
    (folder / "bench.cir").write_text("\n".join(rows) + "\n")
    command = find("ngspice"), "-b", "bench.cir"
    run = subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)
    (folder / "log.txt").write_bytes(run.stdout + run.stderr)
    return np.loadtxt(folder / "out.txt")


def on_bench(subcircuit, source, analysis, folder, ohms=(50, 50)):
    """The voltage at each end. The ground pin is not node 0, so that it must be used."""
    deck = [
        *(subcircuit, "VG g 0 DC 0 AC 1", f"V1 s g {source}"),
        *(f"R1 s a {ohms[0]}", "X1 a b g wire_microstrip", f"R2 b g {ohms[1]}"),
    ]
    return simulate(deck, analysis, "v(a,g) v(b,g)", folder)


def ngspice(subcircuit, frequency, folder):
    """S11 and S21 between 50 Ω ports."""
    table = on_bench(subcircuit, "DC 0 AC 2", f"ac lin 1 {frequency} {frequency}", folder)
    _, a_real, a_imag, _, b_real, b_imag = table
    return complex(a_real, a_imag) - 1, complex(b_real, b_imag)
