"""Fits the terms of the junction and the ends to the stored rows, and prints them for terms.py,
with the errors on each board when it is left out of the fit.
"""

import math

import numpy as np

import wire_microstrip as wm
from support.chokes import (
    FITTED,
    LEFT_OUT,
    as_built,
    choke_rows,
    end_of,
    limits,
    perfect_line,
    waves_thick,
)
from wire_microstrip._choke.circuit import Circuit
from wire_microstrip._copper.board import Board
from wire_microstrip._copper.network import decibels_down, passed
from wire_microstrip._copper.terms import Terms

FREQUENCIES = "centre_ghz", "notch_ghz", "short_ghz", "low_notch_ghz", "band_low_ghz"
# The places among AROUND of the losses that give the notch its shape.
SHAPE = {"below_db": 2, "notch_db": 12, "above_db": 22}
FIGURES = *FREQUENCIES, "loss_db", *SHAPE, "plateau"
# Each figure's error that counts as much as the limits for the first two.
SCALES = 0.04, 0.07, 0.07, 2.5, 1.2, 1.2, 1.2, 1
PLATEAU = 2  # dB: a shallower dip's lowest point may leap, so its pull on the fit is bounded
AROUND = np.linspace(0.88, 1.12, 25)


class Case:
    """A row, with its line solved around each frequency that it gives."""

    def __init__(self, row):
        if "feed_mm" in row:  # off its null the track draws power, which the two-port leaves out
            row = {k: value for k, value in row.items() if k not in ("loss_db", "band_low_ghz")}
        self.row, self.line, self.waves = row, perfect_line(row), {}
        self.z0 = Board(self.line).strip(row["through_width_mm"] / 1e3).static.z0
        for name in (name for name in FREQUENCIES if name in row):
            ends = 1e9 * row[name] * AROUND[[0, -1]]
            sweep = wm.sweep(self.line, "frequency", *ends, points=len(AROUND))
            self.waves[name] = [result.propagation for result in sweep.results]

    def errors(self, terms):
        """Relative, for each of FIGURES; NaN where the row has none."""
        row, length = self.row, self.row["length_mm"] / 1e3
        circuit = Circuit(Board(self.line, terms), row["through_width_mm"] / 1e3, end_of(row))

        def s(wave):
            return circuit.two_port(wave, length, self.z0)

        zero_of = {
            "centre_ghz": lambda wave: circuit.branch(wave, length).current.real,
            "short_ghz": lambda wave: circuit.tapped(wave.frequency).beyond.voltage.imag,
            "band_low_ghz": lambda wave: abs(s(wave)[0]) - 0.1,
        }
        found = {}
        for name, waves in self.waves.items():
            if name in zero_of:
                found[name] = zero([zero_of[name](wave) for wave in waves[::4]], AROUND[::4])
            else:
                found[name] = lowest([passed(s(wave)[1]) for wave in waves])
        # The rows' losses are good to 0.01 dB.
        loss = decibels_down(s(self.waves["centre_ghz"][len(AROUND) // 2])[1])
        found["loss_db"] = 1 + np.log((loss + 0.01) / (row.get("loss_db", np.nan) + 0.01))
        if row.get("notch_db", math.inf) < 3 * PLATEAU:
            for name, at in SHAPE.items() if "feed_mm" not in row else ():
                loss = decibels_down(s(self.waves["notch_ghz"][at])[1])
                found[name] = 1 + np.log((loss + 0.1) / (row.get(name, np.nan) + 0.1))
            if row["notch_db"] < PLATEAU:
                found["plateau"] = 1 + np.tanh((found.pop("notch_ghz") - 1) / 0.06)
        return [found.get(name, np.nan) - 1 for name in FIGURES]


def zero(values, at):
    """The one nearest 1, by a parabola through the three samples around it."""
    values = np.array(values)
    changes = np.flatnonzero(values[:-1] * values[1:] <= 0)
    if not len(changes):
        return at[abs(values).argmin()]
    i = min(changes[abs(at[changes] - 1).argmin()], len(at) - 3)
    roots = np.roots(np.polyfit(at[i : i + 3] - 1, values[i : i + 3], 2)).real + 1
    return roots[abs(roots - (at[i] + at[i + 1]) / 2).argmin()]


def lowest(values):
    """The dip nearest 1."""
    dips = [i for i in range(1, len(values) - 1) if values[i - 1] > values[i] < values[i + 1]]
    end = 1 if values[0] < values[-1] else len(values) - 2
    at = min(dips, key=lambda i: abs(AROUND[i] - 1), default=end)
    a, b, c = values[at - 1 : at + 2]
    return AROUND[at] + (AROUND[1] - AROUND[0]) * np.clip((a - c) / (2 * (a - 2 * b + c)), -3, 3)


def errors(cases, x):
    return np.array([case.errors(Terms(*x)) for case in cases])


def step(misses, slopes, scales):
    """The change of the terms that makes the scaled misses' fourth powers least, if linear."""
    known = ~np.isnan(misses)
    misses, slopes = (misses / scales)[known], (slopes / scales[..., None])[known]
    change, weights = np.zeros(slopes.shape[1]), np.ones(len(misses))
    for _ in range(30):
        change = np.linalg.lstsq(slopes * weights[:, None], -misses * weights)[0]
        weights = (weights + np.hypot(misses + slopes @ change, 0.3)) / 2
    return change


def report(title, rows, misses):
    print(f"\n{title}\n\n| feed | boards | chokes | best match | first notch | null | low notch |")
    print("|---" * 7 + "|")
    kinds = [("feed_mm" in row, waves_thick(row) > 0.055) for row in rows]
    for fed, thick in sorted(set(kinds)):
        chosen = misses[[kind == (fed, thick) for kind in kinds], :4]
        worst = (f"{each:.1%}".replace("nan%", "") for each in np.fmax.reduce(abs(chosen)))
        boards = "0.055 to 0.1 λ" if thick else "up to 0.055 λ"
        print(f"| {'yes' if fed else 'no'} | {boards} | {len(chosen)} | {' | '.join(worst)} |")


def main():
    rows = choke_rows(*FITTED)
    cases, x = list(map(Case, rows)), np.array(Terms())
    scales = np.array([[*limits(row), *SCALES] for row in rows])
    # A row with a feed or foil moves only the tap's terms, so a plain choke keeps its figures.
    moves = [
        ["tap" in name or not row.keys() & {"feed_mm", "foil_mm"} for name in Terms._fields]
        for row in rows
    ]
    for _ in range(4):
        misses, nudges = errors(cases, x), np.diag(1e-4 * np.maximum(abs(x), 0.01))
        slopes = np.stack([(errors(cases, x + n) - misses) / n.sum() for n in nudges], axis=-1)
        slopes *= np.array(moves)[:, None]
        x = x + step(misses, slopes, scales)
    for name, value in zip(Terms._fields, x, strict=True):
        print(f"    {name}: float = {value:.3g}")

    report("The worst errors of the stored terms, in the fit", rows, errors(cases, Terms()))
    misses = errors(cases, x)
    boards = np.array([f"{row['d_mm']} {row['h_mm']} {row['er']}" for row in rows])
    left_out = misses.copy()
    for own in (boards == board for board in set(boards)):
        left_out[own] += slopes[own] @ step(misses[~own], slopes[~own], scales[~own])
    report(f"With each of {len(set(boards))} boards left out in turn", rows, left_out)
    plateaus = [
        row for row in choke_rows(*FITTED, *LEFT_OUT) if row.get("notch_db", PLATEAU) < PLATEAU
    ]
    off = sorted(
        abs(as_built(row).short_frequency / row["notch_ghz"] / 1e9 - 1) for row in plateaus
    )
    print(
        f"\nThe notches under {PLATEAU} dB deep, with the stored terms:", *(f"{x:.0%}" for x in off)
    )
    rows = choke_rows(*LEFT_OUT)
    report("On the chokes that the package designed", rows, errors(map(Case, rows), Terms()))


if __name__ == "__main__":
    main()
