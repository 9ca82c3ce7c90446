"""A program written against release ba80874, which had thicker enamelled wires among its presets.

results.json is what it printed there. Neither file may change to suit a later release.
"""

import json

import wire_microstrip as wm
from release.helpers import LINE, PROMISES, SIZES, command, read

BOARD = wm.LAMINATES["RO4350B"].inputs | {"thickness": "30 mil", "foil": "1 oz"}
GAUGES = [
    f"{n} AWG enamelled, {build} build" for n in (14, 18, 22) for build in ("single", "heavy")
]
CHIPS = "ATC 600S", "ATC 100A"


def results():
    """Under the three heads that releases.py explains."""
    line = wm.Line(**BOARD, **wm.WIRES["20 AWG enamelled, single build"].inputs)
    chips = [
        wm.Capacitor(None, via="auto", feed="1 mm", **wm.CAPACITORS[name].inputs) for name in CHIPS
    ]
    chokes = [wm.design_choke(line, "1296 MHz", end=chip) for chip in chips]
    piece = wm.fit_measurement(line, "1.35 GHz", "85 mm", vary="er")
    fitted = wm.fit_measurement(line, "2.45 GHz", chokes[0].length, end=chokes[0].end)
    return {
        "exact": {
            "wires": [wm.WIRES[name].inputs for name in GAUGES],
            "chips": [read(chip, "esl esr case") for chip in chips],
            "works": [each.works for each in chokes],
        },
        "fitted": {
            "chokes": [read(each, f"{SIZES} {PROMISES}") for each in chokes],
            "piece": [piece.line.er, piece.vf, piece.uncertainty],
            "choke": [fitted.line.gap, fitted.vf, fitted.uncertainty, len(fitted.warnings)],
            "command": command(LINE, '--end open --feed "0.25 mm" --json')["choke"]["end"],
        },
        "corrected": {"notes": [wm.CAPACITORS[name].note for name in CHIPS]},
    }


if __name__ == "__main__":
    print(json.dumps(results()).replace("}, ", "},\n"))
