"""A program written against release 129bf10, using the argument and the flag that it added.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
import re

import wire_microstrip as wm
from release.helpers import LINE, PIECE, SIZES, command, read


def commanded(flags):
    found = command(LINE, flags, "--json")["choke"]
    return {name: found[name] for name in ("length", "piece_length", "centre", "end")}


def results():
    """Under the three heads that releases.py explains."""
    line, f = wm.Line(diameter="26 AWG", thickness="32 mil", er=3.55, foil="1 oz"), "5.76 GHz"
    ends = {
        "bare": wm.Via(hole=None),
        "auto": wm.Via("auto"),
        "typed": wm.Via(hole="0.8 mm"),
        "in metres": wm.Via(5e-4),
    }
    chokes = {name: wm.design_choke(line, f, end=end) for name, end in ends.items()}
    chokes["built"] = wm.design_choke(line, f, end=ends["auto"], length="8 mm")
    chip = wm.design_choke(line, "2.4 GHz", end=wm.Capacitor(None, via="0.4 mm", feed="0.25 mm"))
    effect = wm.what_if(line, f, end=ends["auto"], length="9 mm")[0]
    example = wm.Line(diameter="10 mil", thickness="25 mil", er=2.3)
    fits = [
        wm.fit_measurement(example, wm.read_touchstone(PIECE), "25 mm", end=end, vary="er")
        for end in (ends["auto"], ends["typed"])
    ]
    return {
        "exact": {
            "asked": {name: end.hole for name, end in ends.items()},
            "holes": {name: each.end.hole for name, each in chokes.items()},
            "drills": {
                name: re.findall(r"\(drill ([\d.]+)\)", wm.choke_kicad(each))
                for name, each in chokes.items()
            },
            "statuses": [
                command(LINE, flags)
                for flags in ("--end via", "--end via --hole 0.1mm", "--end open --hole auto")
            ],
        },
        "fitted": {
            **{name: read(each, f"{SIZES} uncertainty warnings") for name, each in chokes.items()},
            "chip": read(chip, "length uncertainty least_isolation") | vars(chip.end),
            "what if": read(effect, "variable step model z0 vf centre"),
            "fits": [read(fit, "vf trace warnings") for fit in fits],
            "command": [commanded(f"--end via --hole {hole}") for hole in ("auto", "0.6mm")],
        },
        "corrected": {"printed": str(chokes["built"]).splitlines()[1]},
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
