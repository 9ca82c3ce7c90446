"""A program written against release 7f8412f, using each name, argument and flag that it added.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
from xml.etree import ElementTree

import wire_microstrip as wm
from release.helpers import LINE, PIECE, command, read

FIGURES = """length piece_length matching_length uncertainty three_quarter_length method_lengths
    through_z0 through_width centre band short_frequency low_notch isolation_centre isolation_band
    least_isolation dc_resistance current_limit warnings"""
COVERS = """--gap "5 um" --coat "10 um" --coat-er 3.7 --tan-delta 0.003 --conductivity silver
    --mask "15 um" --mask-er 3.5 --lid "6 mm" """
ENDS = {
    "radial": '--end radial --angle 70 --radius "3 mm" --length "5 mm" --through-z0 60',
    "open": '--end open --stub-width "2 mm" --stub-length "4 mm"',
    "via": "--end via",
    "ideal": "--end ideal",
    "capacitor": '--end capacitor --capacitance "2 pF" --esl "0.2 nH" --esr 0.3',
}
SIZES = {
    wm.Via: "",
    wm.RadialStub: "angle radius",
    wm.OpenStub: "width length",
}


def choke(c):
    return {
        **read(c, FIGURES),
        "end": [isinstance(c.end, wm.End), read(c.end, SIZES[type(c.end)])],
        "point": [c.frequencies[70], abs(c.s11[70]), abs(c.s21[70]), abs(c.s31[70])],
        "losses": [0 < c.radiation_loss < c.insertion_loss < 0.1, c.isolation > c.least_isolation],
        "title": str(c).splitlines()[0],
    }


def commanded(flags):
    found = command(LINE, flags, "--json")["choke"]
    # These are rough by their own account, and the depth of a null is rougher still.
    rough = "insertion_loss", "radiation_loss", "isolation"
    return found | {name: found[name] is not None for name in rough if name in found}


def files(c):
    three = wm.choke_touchstone(choke=c, frequencies=["7 GHz"], ports=3).splitlines()[-3:]
    drawing = ElementTree.fromstring(wm.choke_svg(choke=c))
    return {
        "three ports": [len(row.split()) for row in three],
        "two ports": wm.choke_touchstone(c).splitlines()[-1].split()[0],
        "groups": [group.get("id") for group in drawing.iterfind("{*}g")],
    }


def measurement():
    line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.3)
    seen, piece = wm.read_touchstone(source=PIECE), wm.suggest_piece(line, "6 GHz", through_z0=60)
    fit = wm.fit_measurement(line, measured=seen, length="25 mm", end=wm.Via(), vary="er")
    typed = wm.fit_measurement(line=line, measured="5.2 GHz", length=0.025, through_z0=50)
    again = wm.Measurement(frequencies=seen.frequencies, s11=seen.s11, s21=None)
    return {
        "kinds": [isinstance(fit, wm.Fit), isinstance(piece, wm.Piece), again.s21 is None],
        "seen": [len(seen.frequencies), abs(seen.s11[99]), abs(seen.s21[99])],
        "piece": read(piece, "length through_width notches"),
        "fit": read(fit, "vary notches vf warnings") | {"er": fit.line.er},
        "typed": [typed.vf, typed.line.gap > 0, 0 < typed.uncertainty < 0.02],
        "from S11": wm.fit_measurement(line, again, 0.025, vary="er").vf,
    }


def results():
    """Under the three heads that releases.py explains."""
    sizes = {"diameter": "30 AWG", "thickness": "20 mil", "er": 3.55, "tan_delta": 0.003}
    line, f = wm.Line(**sizes), "10.368 GHz"
    covered = wm.Line(**sizes, mask="20 µm", mask_er=3.5, lid="5 mm")
    wave = wm.analyze(covered, f).propagation
    swept = wm.sweep(covered, "lid", "2 mm", "4 mm", points=2, frequency=f)
    masks = wm.sweep(covered, "mask", 0, "30 µm", points=2)
    ends = {
        "via": wm.Via(),
        "radial": wm.RadialStub(),
        "given radial": wm.RadialStub(60, "3.2 mm"),
        "open": wm.OpenStub(),
        "given open": wm.OpenStub(width="2 mm", length=0.0038),
    }
    chokes = {name: wm.design_choke(line, f, end=end) for name, end in ends.items()}
    built = wm.design_choke(
        line, f, through_z0=60, end=wm.RadialStub(angle=100, radius=None), length="5.5 mm"
    )
    effect = wm.what_if(line, f, through_z0=60, end=wm.Via(), length="5 mm")[0]
    chips = [wm.Capacitor(), wm.Capacitor("3 pF", "0.2 nH", 0.3)]
    chips += [wm.Capacitor(**preset.inputs) for preset in wm.CAPACITORS.values()]
    chipped = [wm.design_choke(line, at, end=chip) for chip in chips for at in ("5.76 GHz", f)]
    chip_printed = commanded(ENDS["capacitor"])
    printed = command(LINE, COVERS, "--json")
    printed["field"] = {name: printed["field"][name] for name in ("z0", "vf", "model")}
    return {
        "exact": {
            "covered": [read(covered, "mask mask_er lid"), wave.wavelength],
            "kinds": [
                isinstance(wave, wm.Propagation),
                isinstance(wm.analyze(line).loss, wm.Loss),
                isinstance(wm.CAPACITORS["ATC 600S"], wm.Preset),
                isinstance(effect, wm.Effect),
            ],
            "swept": [each.field.z0 for each in (*swept.results, *masks.results)],
            "csv": wm.sweep_csv(swept, comments=False).splitlines()[0],
            "chips": [read(chip, "capacitance esl esr") for chip in chips],
            "chip names": list(wm.CAPACITORS),
            "command": printed,
            "statuses": [command(LINE), command(LINE, "--radius 3mm"), command("--er 2")],
            "files": files(chokes["radial"]),
        },
        "fitted": {
            **{name: choke(each) for name, each in chokes.items()},
            "built": choke(built),
            "what if": read(effect, "variable step model z0 vf centre"),
            "measurement": measurement(),
            "command": {end: commanded(ENDS[end]) for end in ENDS if end != "capacitor"},
        },
        "corrected": {
            "chips": [read(each, "length piece_length centre least_isolation") for each in chipped],
            "command": {name: chip_printed[name] for name in ("length", "end", "low_notch")},
        },
    }


if __name__ == "__main__":
    kinds = (
        f"{json.dumps(kind)}: {{"
        + ",\n".join(f"{json.dumps(name)}: {json.dumps(value)}" for name, value in rows.items())
        + "}"
        for kind, rows in results().items()
    )
    print("{" + ",\n".join(kinds) + "}")
