"""A program written against release 6fc855c, which let a capacitor's hole be chosen.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
import re

import wire_microstrip as wm
from release.helpers import LINE, PROMISES, SIZES, command, read


def chip(wire, case, **more):
    line = wm.Line(diameter=wire, thickness="32 mil", er=3.55, foil="1 oz")
    end = wm.Capacitor(None, case=case, via="auto", feed="0.25 mm")
    return wm.design_choke(line, "2.4 GHz", end=end, **more)


def results():
    """Under the three heads that releases.py explains."""
    chokes = {
        "fine wire": chip("36 AWG", "0402"),
        "widened land": chip("28 AWG", "0402"),
        "fat wire": chip("22 AWG", "0603"),
        "built": chip("30 AWG", "0805", length="19 mm"),
    }
    commanded = command(LINE, "--end capacitor --capacitance 0.3pF --via auto --json")["choke"]
    return {
        "exact": {
            "asked": wm.Capacitor(via="auto").via,
            "ends": {name: read(each.end, "capacitance via") for name, each in chokes.items()},
            "drills": {
                name: re.findall(r"\(drill ([\d.]+)\)", wm.choke_kicad(each))
                for name, each in chokes.items()
            },
        },
        "fitted": {
            **{name: read(each, f"{SIZES} {PROMISES} warnings") for name, each in chokes.items()},
            "command": {name: commanded[name] for name in ("length", "piece_length", "end")},
        },
        "corrected": {"printed": str(chokes["built"]).splitlines()[1]},
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
