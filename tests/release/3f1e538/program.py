"""A program written against release 3f1e538, which named a mend and printed two chokes.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
import pickle
import re

import wire_microstrip as wm
from release.helpers import LINE, PROMISES, SIZES, command, read

R = wm.Line(diameter="28 AWG", thickness="30 mil", er=3.66, foil="1 oz")
TRIMMED = "Frequency (GHz),S21 (dB)\n1,-20\n2,-6\nEND"


def built(end, length):
    return wm.design_choke(R, "5.76 GHz", end=end, length=length)


def results():
    """Under the three heads that releases.py explains."""
    chokes = {
        "long": built(wm.RadialStub(90, "5.02 mm", "0.25 mm"), "12.5 mm"),
        "open": built(wm.OpenStub("3.5 mm", "10.5 mm", "0.25 mm"), "9 mm"),
        "via": built(wm.Via(), "6.6 mm"),
    }
    commanded = command(LINE, '--end radial --radius "3 mm" --length "3.5 mm" --json')["choke"]
    footprints = {name: wm.choke_kicad(each) for name, each in chokes.items()}
    return {
        "exact": {
            "names": {name: text.split('"')[1] for name, text in footprints.items()},
            "plated": re.findall(r"thru_hole circle .* \(drill ([\d.]+)\)", footprints["via"]),
            "pickled": [pickle.loads(pickle.dumps(each)) == each for each in chokes.values()],
            "trimmed": abs(wm.read_touchstone(TRIMMED).s21).tolist(),
        },
        "fitted": {
            **{name: read(each, f"{SIZES} {PROMISES}") for name, each in chokes.items()},
            "command": {name: commanded[name] for name in ("length", "matching_length", "end")},
        },
        "corrected": {"printed": str(chokes["long"]).splitlines()[1:3]},
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
