"""A program written against release 85759b6, using every public name, argument and attribute.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import dataclasses
import json

import wire_microstrip as wm
from release.helpers import read


def analysis(r):
    estimates = read(r, "square equal_perimeter capacitance flat_strip field")
    wave = r.propagation
    return {
        **{name: read(each, "z0 vf er_eff") for name, each in estimates.items()},
        **read(r, "frequency z0_range vf_range air_z0 air_z0_shortcut gap_effect warnings"),
        **read(r.line, "diameter thickness er gap coat coat_er tan_delta conductivity"),
        "solution": read(r.field, "model reason static_z0 filling"),
        "converged": r.field.error < 1e-4 and r.field.terms > 0,
        "loss": read(r.loss, "conductor dielectric total"),
        "wave": read(wave, "resistance inductance conductance capacitance delay wavelength"),
        "complex": [wave.gamma.real, wave.gamma.imag, abs(wave.impedance)],
    }


def choke(c):
    return {
        **read(c, "length three_quarter_length method_lengths insertion_loss band"),
        **read(c, "short_frequency warnings through_z0"),
        "kinds": [isinstance(c, wm.Choke), isinstance(c.analysis, wm.Analysis)],
        "point": [c.frequencies[50], abs(c.s11[50]), abs(c.s21[50]), c.fields[50].vf],
    }


def refusal():
    try:
        wm.Line(diameter="30 gauge", thickness="1 mm", er=3)
    except wm.InputError as error:
        return [error.field, error.cause, isinstance(error, ValueError)]


def last_row(touchstone):
    return [float(cell) for cell in touchstone.splitlines()[-1].split()]


def results():
    wire, board = wm.WIRES["32 AWG enamelled, single build"], wm.LAMINATES["RO4003C"]
    line = wm.Line(thickness="20 mil", gap=1e-5, conductivity=4e7, **wire.inputs, **board.inputs)
    f = "10.368 GHz"
    tolerances = {"er_tolerance": 0.01, "thickness_tolerance": "3%", "diameter_tolerance": 0}
    effects = wm.what_if(line=line, frequency=f, lift="2 mil", **tolerances)
    wanted = wm.solve_diameter(line=line, z0=100, frequency=f)
    swept = wm.sweep(line=line, variable="er", start=2, stop="8", points=3, frequency=f, log=True)
    table = wm.sweep_csv(sweep=swept).splitlines()
    stub = wm.touchstone(line=line, length="5 mm", frequencies=[1e9, f], circuit="choke")
    return {
        "presets": [board.inputs, board.note, board.thicknesses, wm.INSULATIONS["PTFE"].inputs],
        "analysis": analysis(wm.analyze(line=line, frequency=f)),
        "static": wm.analyze(dataclasses.replace(line, er=9.4)).field.z0,
        "choke": choke(wm.design_choke(line=line, frequency=f, through_z0=75)),
        "what if": [read(each, "variable step model z0 vf centre") for each in effects],
        "gauges": {name: each.diameter for name, each in wm.nearest_gauges(line=wanted).items()},
        "sweep": [isinstance(swept, wm.Sweep), swept.variable, swept.values],
        "swept": [each.field.vf for each in swept.results],
        "csv": table[:-3],
        "touchstone": [last_row(wm.touchstone(line, 0.02, [f])), last_row(stub)],
        "spice": ".subckt wire_microstrip in out ref"
        in wm.spice(line=line, length="20 mm", frequency=f),
        "refusal": refusal(),
    }


if __name__ == "__main__":
    rows = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in results().items())
    print("{" + ",\n".join(rows) + "}")
