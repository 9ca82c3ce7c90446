"""A program written against release 8c4f733, using each name, argument and flag that it added.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
import re
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import wire_microstrip as wm
from release.helpers import LINE, PIECE, PROMISES, SIZES, command, read

FED = '--foil "1 oz" --gap straight --through-z0 "1.1 mm" --feed "0.3 mm"'
CHIP = '--end capacitor --case 0603 --via "0.4 mm" --esl "0.1 nH" --capacitance'
TABLE = "Frequency (GHz),S21 (dB),S21 (deg),S12 (dB),S22 (linear)\n1,-20,90,-40,0.5\n2,0,0,-6,0.25"


def commanded(flags, names):
    found = command(LINE, FED, flags, "--json")
    return {"foil": found["line"]["foil"], **{name: found["choke"][name] for name in names.split()}}


def written():
    """The first word of each kind of file."""
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        for extension in "kicad_mod", "dxf", "svg", "s2p", "s3p", "cir":
            path = Path(folder, f"choke.{extension}")
            flags = f'--end open --feed-side left --output "{path.as_posix()}"'
            found[extension] = [command(LINE, FED, flags), path.read_text("ascii").split()[0]]
    return found


def for_a_board(choke):
    footprint = wm.choke_kicad(choke=choke, feed_side="left")
    dxf, svg = (export(choke=choke, feed_side="left") for export in (wm.choke_dxf, wm.choke_svg))
    return {
        "pads": sorted(set(re.findall(r'\(pad "(\d)"', footprint))),
        "drills": re.findall(r"\(drill ([\d.]+)\)", footprint),
        "layers": sorted(set(re.findall("COPPER|HOLES", dxf))),
        "groups": [group.get("id") for group in ElementTree.fromstring(svg).iterfind("{*}g")],
        "sided": footprint != wm.choke_kicad(choke) and dxf != wm.choke_dxf(choke),
    }


def measurement():
    line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.3)
    seen, table = wm.read_touchstone(PIECE), wm.read_touchstone(TABLE)
    spiked = seen.s21.copy()
    spiked[60] = 0.01
    reverse = wm.Measurement(seen.frequencies, 0 * spiked, s12=spiked, references=(50, 50))
    fit = wm.fit_measurement(line, reverse, "25 mm", through_z0="1.9 mm", vary="er")
    return {
        "table": [[float(abs(s)) for s in each] for each in (table.s21, table.s12, table.s22)],
        "references": table.references,
        "fit": read(fit, "trace wild vf warnings"),
        "piece": read(wm.suggest_piece(line, "6 GHz", through_z0="1.9 mm"), "length notches"),
    }


def results():
    """Under the three heads that releases.py explains."""
    line = wm.Line(diameter="22 AWG", thickness="32 mil", er=3.55, foil="1 oz", gap="straight")
    f, through = "5.76 GHz", "1.8 mm"
    ends = {
        "via": wm.Via(),
        "radial": wm.RadialStub(80, None, "0.25 mm"),
        "open": wm.OpenStub(width="3 mm", length=None, feed=3e-4),
        "chip": wm.Capacitor("0.8 pF", "0.1 nH", 0.3, "0603", "0.5 mm", "0.25 mm"),
        "named chip": wm.Capacitor(capacitance=5e-13, case="0805", via=None, feed=None),
    }
    chokes = {k: wm.design_choke(line, f, through_z0=through, end=end) for k, end in ends.items()}
    chosen = wm.design_choke(line, "2.4 GHz", end=wm.Capacitor(None, feed="0.25 mm"))
    effect = wm.what_if(line, f, through_z0=through, end=ends["radial"])[0]
    return {
        "exact": {
            "line": read(line, "foil gap"),
            "ends": [read(ends["chip"], "case via feed"), ends["radial"].feed, ends["open"].feed],
            "cases": {name: each.inputs["case"] for name, each in wm.CAPACITORS.items()},
            "boards": {name: for_a_board(each) for name, each in chokes.items()},
            "written": written(),
            "statuses": [command(LINE, "--feed-side left"), command(LINE, "--end via --case 0603")],
        },
        "fitted": {
            **{name: read(each, SIZES) for name, each in chokes.items()},
            "stubs": [chokes["radial"].end.radius, chokes["open"].end.length],
            "promised": [
                read(chokes[name], "uncertainty least_isolation") for name in ("radial", "open")
            ],
            "wire's limit": [chokes[name].current_limit for name in ("via", "named chip")],
            "what if": read(effect, "variable step model z0 vf centre"),
            "measurement": measurement(),
            "command": [commanded(end, f"{SIZES} end") for end in ("--end radial", f"{CHIP} .2pF")],
        },
        "corrected": {
            "track's limit": chokes["radial"].current_limit,
            "chip": read(chokes["chip"], PROMISES),
            "chosen": read(chosen, f"length {PROMISES}") | read(chosen.end, "capacitance"),
            "command": commanded(f"{CHIP} auto", "length end least_isolation"),
        },
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
