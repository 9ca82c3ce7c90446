"""Links of release 3f1e538, in which a field may say what it was, and what its page made of them.

Neither the links nor the figures may change to suit a later release.
"""

R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0.0037"}
R |= {"foil": "1 oz", "frequency": "5.76", "end": "radial", "feed": "0.25 mm", "radius": "5.02"}
CELLS = "built piece wire hole through_width next.length next.piece next.wire next.through_width"
NEXT = "9.22 mm ± 2%|10.5 mm|0.321 mm, pressed down|1.63 mm"
# What each has besides R, the text of each of the CELLS, and the best match in GHz.
_LINKS = {
    "gap": (
        {"built_length": "12.5", "gap": "0.1 mm (was 0)"},
        f"12.5 mm|13.8 mm|0.321 mm, 0.1 mm clear of the board||1.63 mm|{NEXT}",
        5.04,
    ),
    "enamel": (
        {"built_length": "6.6", "diameter": "38 AWG (was 28 AWG)", "coat": "5.5 µm (was 15 µm)"}
        | {"coat_er": "3.7 (was 3.5)", "gap": "straight (was 0.02 mm)"},
        "6.60 mm|7.00 mm|0.101 mm, straight across the foil||1.63 mm|"
        "9.62 mm ± 2%|10.9 mm|0.321 mm, straight across the foil|1.63 mm",
        8.19,
    ),
    "chip": (
        {"built_length": "15.5", "diameter": "38 AWG (was 28 AWG)", "frequency": "2.4"}
        | {"end": "capacitor", "via": "auto", "capacitance": "4.3"},
        "15.5 mm|15.9 mm|0.101 mm, pressed down|0.500 mm|1.63 mm|"
        "21.3 mm ± 4%|22.6 mm|0.321 mm, pressed down|1.63 mm",
        3.16,
    ),
    "via": (
        {"built_length": "6.6", "diameter": "38 AWG (was 28 AWG)", "end": "via", "hole": "auto"},
        "6.60 mm|7.61 mm|0.101 mm, pressed down|0.500 mm|1.63 mm|"
        "9.28 mm ± 2%|10.8 mm|0.321 mm, pressed down|1.63 mm",
        8.40,
    ),
    "bow": (
        {"built_length": "27.15 mm (was 22 mm)"},
        f"22.0 mm|28.4 mm|0.321 mm, pressed down, bowed||1.63 mm|{NEXT}",
        5.76,
    ),
    "bow over a nominal spacing": (
        {"built_length": "275 mil (was 220 mil nom.)", "radius": "198", "unit": "mil"},
        "220 mil|326 mil|12.6 mil, pressed down, bowed||64.0 mil|"
        "363 mil ± 2%|414 mil|12.6 mil, pressed down|64.0 mil",
        7.11,
    ),
    "bow over degrees": (
        {"built_length": "8 (was 60 deg)"},
        f"5.98 mm|9.28 mm|0.321 mm, pressed down, bowed||1.63 mm|{NEXT}",
        6.42,
    ),
    "through line": (
        {"built_length": "9.22", "er": "4.32", "through_z0": "46.46 Ω (was 50)"}
        | {"piece": "choke", "vary": "er", "notch": "9.2"},
        "9.22 mm|10.5 mm|0.321 mm, pressed down||1.63 mm|"
        "8.71 mm ± 2%|10.0 mm|0.321 mm, pressed down|1.44 mm",
        5.41,
    ),
}
LINKS = {name: R | inputs for name, (inputs, _, _) in _LINKS.items()}


def assert_shows_the_same_two_chokes(name, result):
    """`result` gives the text of a cell. A bow's depth may now follow the word "bowed"."""
    _, texts, centre = _LINKS[name]
    shown = [result(f"choke.{cell}") for cell in CELLS.split()]
    assert ["".join(text.partition("bowed")[:2]) for text in shown] == texts.split("|")
    assert abs(float(result("choke.centre").split()[0]) / centre - 1) < 0.01  # as a refit may
