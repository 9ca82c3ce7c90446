"""Seeded analyser files of chokes as on real boards: with a bias track, and perhaps a wrong end.

The curves are computed, not measured. Each is our own .s3p, with a track and its parts on port 3.
"""

import dataclasses
import random
import re
from typing import NamedTuple

import numpy as np

import wire_microstrip as wm

LOADS = "cut", "bare", "bypassed", "damped"


class Case(NamedTuple):
    """What the builder types, the `file` that they load, and the `true` choke."""

    line: wm.Line
    end: wm.End
    frequency: float
    length: float
    file: str
    true: wm.Choke
    load: str
    has_wrong_end: bool


def three_port(choke, frequencies):
    """The choke's S matrices, one for each frequency."""
    text = wm.choke_touchstone(choke, list(frequencies), ports=3)
    assert re.search(r"(?im)^#.* RI R 50", text)
    rows = np.array(re.sub(r"(?m)[!#].*", "", text).split(), float).reshape(-1, 19)
    return (rows[:, 1::2] + 1j * rows[:, 2::2]).reshape(-1, 3, 3)


def track_impedance(f, choke, load, length):
    """The ohms into a track: cut, bare, bypassed by 100 pF, or damped by 50 ohms and 1 nF."""
    line, s = choke.analysis.line, 2j * np.pi * f
    u = choke.end.feed / line.thickness
    er_eff = (line.er + 1) / 2 + (line.er - 1) / 2 / np.sqrt(1 + 12 / u)  # Schneider's
    z0 = 60 * np.log(8 / u + u / 4) / np.sqrt(er_eff)
    t = np.tanh((0.5 + s * np.sqrt(er_eff) / 299792458) * length)
    if load in ("cut", "bare"):
        return z0 / t if load == "bare" else 1e12 + 0 * s
    parts = 0.6e-9 * s + (0.1 + 1 / (1e-10 * s) if load == "bypassed" else 50 + 1 / (1e-9 * s))
    return z0 * (parts + z0 * t) / (z0 + parts * t)


def analyser_file(choke, frequencies, load, length):
    """Touchstone text of the through line, with `length` of track that ends in `load`."""
    s, z = three_port(choke, frequencies), track_impedance(frequencies, choke, load, length)
    g = ((z - 50) / (z + 50))[:, None, None]
    two = s[:, :2, :2] + s[:, :2, 2:] * s[:, 2:, :2] * g / (1 - s[:, 2:, 2:] * g)
    rows = (
        f"{f:.9g} " + " ".join(f"{x.real:.6g} {x.imag:.6g}" for x in m.T.flat)
        for f, m in zip(frequencies, two, strict=True)
    )
    return "# Hz S RI R 50\n" + "\n".join(rows) + "\n"


def cases(count, seed):
    """Sound designs whose wire lies 0 to 80 µm higher than typed. Half have a wrong far end."""
    r, found = random.Random(seed), []
    while len(found) < count:
        frequency = r.choice([1.296, 2.4, 3.4, 5.76, 10.368]) * 1e9
        line = wm.Line(
            diameter=f"{r.choice([22, 26, 30, 32])} AWG",
            thickness=f"{r.choice([20, 30])} mil",
            er=r.choice([2.2, 3.0, 3.55, 4.4]),
            tan_delta=0.004,
            foil="1 oz",
        )
        feed = r.choice([2.5e-4, 5e-4, 8e-4])
        design = wm.design_choke(
            line,
            frequency,
            end=r.choice(
                [wm.RadialStub(feed=feed), wm.Capacitor(None, case="0603", via="auto", feed=feed)]
            ),
        )
        if design.warnings:
            continue
        load, has_wrong_end, end = LOADS[len(found) % 4], len(found) % 8 > 3, design.end
        if has_wrong_end and isinstance(end, wm.RadialStub):
            end = dataclasses.replace(end, radius=r.choice([0.7, 0.8, 1.3]) * end.radius)
        elif has_wrong_end:
            end = dataclasses.replace(end, capacitance=r.choice([0.2, 0.4, 9]) * end.capacitance)
        true = wm.design_choke(
            dataclasses.replace(line, gap=r.uniform(0, 8e-5)),
            frequency,
            end=end,
            length=design.length,
        )
        file = analyser_file(
            true, np.linspace(frequency / 50, 2.5 * frequency, 401), load, r.uniform(2e-3, 15e-3)
        )
        found.append(
            Case(line, design.end, frequency, design.length, file, true, load, has_wrong_end)
        )
    return found


def fit_of(line, file, length, end):
    """The fit, or None if the file is refused; and all that is said against it."""
    try:
        fit = wm.fit_measurement(line, wm.read_touchstone(file), length, end=end)
    except wm.InputError as error:
        return None, error.cause
    return fit, " ".join(fit.warnings)


def advised_sweep(said):
    """The frequencies of the sweep that a message names."""
    start, stop, points = re.search(r"from (\S+ .Hz) to (\S+ .Hz), in (\d+) points", said).groups()
    sizes = {"MHz": 1e6, "GHz": 1e9}
    ends = (float(text.split()[0]) * sizes[text.split()[1]] for text in (start, stop))
    return np.linspace(*ends, int(points))


def outcomes(case):
    """The names of what the fit of a case gets wrong, and "trusted" if it has no warning."""
    fit, said = fit_of(case.line, case.file, case.length, case.end)
    if said:
        is_sound = not case.has_wrong_end
        found = {"cut and doubted": is_sound and case.load == "cut", "unnamed": "track" not in said}
    else:
        built = wm.design_choke(fit.line, case.frequency, end=case.end, length=case.length)
        is_short = min(case.true.return_loss, case.true.least_isolation) < 17
        right = wm.design_choke(case.true.analysis.line, case.frequency, end=case.end).length
        is_outside = abs(built.matching_length / right - 1) > fit.uncertainty
        found = {"passed": is_short and built.works, "outside": is_outside, "trusted": True}
    return [name for name, holds in found.items() if holds]
