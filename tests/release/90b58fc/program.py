"""A program written against release 90b58fc, which gave the verdict and the mends as values.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
import pickle

import wire_microstrip as wm
from release.helpers import LINE, PROMISES, SIZES, command, read

DRAIN = wm.Line(diameter="20 AWG", thickness="30 mil", er=3.66, foil="1 oz", gap="straight")


def drain_choke(farads, length):
    end = wm.Capacitor(farads, case="0805", via="auto", feed="2 mm")
    return wm.design_choke(DRAIN, "1296 MHz", end=end, length=length)


def mended(mend):
    line, end = mend.choke.analysis.line, mend.choke.end
    return {
        **read(mend.choke, f"{SIZES} {PROMISES} return_loss works"),
        "parts": [line.diameter, line.gap, end.capacitance, end.via],
    }


def results():
    """Under the three heads that releases.py explains."""
    chokes = {"chip": drain_choke("100 pF", "41.9 mm"), "short": drain_choke("11 pF", "29.3 mm")}
    mends = [mend for each in chokes.values() for mend in each.mends]
    commanded = command(LINE, '--end radial --radius "3 mm" --length "3.5 mm" --json')["choke"]
    first = commanded["mends"][0]
    return {
        "exact": {
            "works": [each.works for each in (*chokes.values(), wm.design_choke(DRAIN, 1e9))],
            "kinds": [isinstance(mend, wm.Mend) for mend in mends],
            "pickled": [pickle.loads(pickle.dumps(mend)) == mend for mend in mends],
            "names": [wm.choke_kicad(mend.choke).split('"')[1] for mend in mends],
            "total loss": wm.sweep_csv(wm.sweep(DRAIN, "er", 2, 3, points=2), comments=False)
            .splitlines()[0]
            .endswith(",total_loss_db_per_m"),
        },
        "fitted": {
            "return losses": [each.return_loss for each in chokes.values()],
            "mends": [mended(mend) for mend in mends],
            "command": {
                **{name: commanded[name] for name in ("works", "return_loss")},
                "mended": {name: first["choke"][name] for name in ("line", "works", "length")},
            },
        },
        "corrected": {"steps": [mend.steps for mend in mends], "command": first["steps"]},
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
