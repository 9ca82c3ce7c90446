"""A program written against release 1071f21, which checked a choke's fit by its low notch.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json
from dataclasses import replace

import wire_microstrip as wm
from release.helpers import LINE, PIECE, PROMISES, SIZES, command, read

DRAIN = wm.Line(diameter="20 AWG", thickness="30 mil", er=3.66, foil="1 oz", gap="straight")
CHIP = wm.Capacitor("11 pF", case="0805", via="1 mm", feed="2 mm")
GOLD = wm.Line(diameter="25 µm", thickness="5 mil", er=9.4, conductivity="gold", foil="1 oz")


def results():
    """Under the three heads that releases.py explains."""
    drain = wm.design_choke(DRAIN, "1296 MHz", end=CHIP, length="41.9 mm")
    bond = wm.design_choke(GOLD, "24 GHz", end=wm.RadialStub(feed="0.25 mm"), length="0.9 mm")
    measured = wm.read_touchstone(PIECE.with_name("choke_wrong_chip.s2p"))
    doubted, trusted = (
        wm.fit_measurement(DRAIN, measured, "41.9 mm", end=replace(CHIP, capacitance=value))
        for value in ("11 pF", "2.2 pF")
    )
    return {
        "exact": {
            "chips": [wm.CAPACITORS[name].inputs for name in ("ATC 600S", "ATC 100A")],
            "limits": [read(each, "current_limit") for each in (drain, bond)],
            "doubts": [len(each.warnings) for each in (doubted, trusted)],
            "refused": command(LINE, "--end radial --feed auto"),
        },
        "fitted": {
            "drain": read(drain, f"{SIZES} {PROMISES} works"),
            "fit": read(trusted, "notches vf uncertainty trace"),
        },
        "corrected": {
            "delay": wm.analyze(DRAIN).propagation.delay,
            "doubt": doubted.warnings[0],
        },
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
