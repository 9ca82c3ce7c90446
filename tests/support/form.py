"""The page's inputs and the door, without a browser."""

import json
import re
from pathlib import Path

import wire_microstrip as wm
from page_build.example import example_inputs
from wire_microstrip._page.door import serve

MARKUP = (Path(__file__).parents[2] / "index.html").read_text("utf-8")
INPUTS = example_inputs(MARKUP)
# The design in the manual's first steps, and the same on a board too thick for a quarter wave.
GUIDE = wm.WIRES["32 AWG enamelled, single build"].inputs | wm.LAMINATES["RO4003C"].inputs
GUIDE |= {"thickness": "20 mil", "frequency": "10.368"}
THICK = GUIDE | {"thickness": "60 mil"}


def messages(task, file=None, /, **changes):
    request = json.dumps({"task": task, "inputs": INPUTS | changes})
    return list(map(json.loads, serve(request, file)))


def ask(task, file=None, /, **changes):
    [answer] = messages(task, file, **changes)[-1].values()
    return answer


def swept(typed):
    """A file of the whole curve of the choke that has the typed notch, which alone is doubted."""
    real = typed | ask("measurement", **typed)["adopt"]["inputs"]
    top = 1.25 * gigahertz(ask("choke", **real)["cells"]["choke.short_frequency"])[0]
    sweep = {"export_start": f"{top / 80}", "export_stop": f"{top}", "export_points": "301"}
    return ask("choke_touchstone", **real | sweep)["text"].encode()


def ask_swept(**typed):
    """The measurement's reply to that file."""
    return ask("measurement", swept(typed), **typed)


def doubts_about(typed):
    return ask("design_echoes", **typed)["doubts"] | ask("section_echoes", **typed)["doubts"]


def gigahertz(text):
    """Each frequency that a text names."""
    sizes = {"GHz": 1, "MHz": 1e-3}
    return [float(x) * sizes[unit] for x, unit in re.findall(r"([\d.]+) ([GM]Hz)", text)]


def advice_in(reply):
    return [line["advice"] for line in reply["mends"]["lines"]]


def with_first_mend(typed):
    """The inputs after a press of the first "Take this mend"."""
    return typed | ask("choke", **typed)["mends"]["lines"][0]["offer"]["inputs"]


def sizes_named(advice):
    """The inputs that a reader would type from a sentence that names a design."""
    fields = {"spacing": "built_length", "stub radius": "radius", "plated hole": "hole"}
    sizes = re.findall(r"a (\w+(?: \w+)?) of ([\d.]+ (?:mm|mil|pF|nF))", advice)
    typed = {fields.get(name, name.replace(" ", "_")): size for name, size in sizes}
    if track := re.search(r"feed track to ([\d.]+ m\w+)", advice):
        typed["feed"] = track[1]
    if "open stub" in advice:
        typed["end"] = "open"
    return typed | ({"end": "radial", "angle": "90"} if "90° radial stub" in advice else {})


def mend_named(advice):
    """The bench's fields that a reader would type from the advice on an etched board."""
    patterns = {
        "gap": r"to a gap of (\S+ m\w+)",
        "diameter": r"thinner wire, (\d+ AWG)",
        "radius": r"to a radius of (\S+ m\w+)",
        "stub_length": r"to a length of (\S+ m\w+)",
        "capacitance": r"a chip of (\S+ [pn]F)",
        "bow": r"bow it (\S+ m\w+)",
    }
    found = {name: re.search(pattern, advice) for name, pattern in patterns.items()}
    typed = {name: match[1] for name, match in found.items() if match}
    if "press the wire down" in advice:
        typed["gap"] = "0"
    elif re.search("straight across the foil|level with the top of the foil", advice):
        typed["gap"] = "straight"
    return {f"bench_{name}": text for name, text in typed.items()}
