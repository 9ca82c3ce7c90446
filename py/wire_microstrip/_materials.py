"""Typical parts. Each preset's `inputs` are arguments of `Line`, or of `Capacitor`.

The figures come from vendors' tables, resellers' copies of data sheets, and the tables of KiCad,
Qucs-S and Tidy3D; those of magnet wire from NEMA MW 1000 as tabulated by OpenMagnetics/MAS.
"""

from collections.abc import Iterable
from typing import NamedTuple


class Preset(NamedTuple):
    """A typical part, as `WIRES`, `LAMINATES`, `INSULATIONS` and `CAPACITORS` hold them by name.

    Attributes:
        inputs: arguments of `Line`, or of `Capacitor`, as texts with their units.
        note: what kind of values they are.
        thicknesses: a laminate's usual ones, as texts with their units.

    Example:
        >>> import wire_microstrip as wm
        >>> wm.LAMINATES["RO4003C"].inputs
        {'er': '3.55', 'tan_delta': '0.0027'}
    """

    inputs: dict[str, str]
    note: str = ""
    thicknesses: tuple[str, ...] = ()


def _laminate(
    er: str, tan_delta: str, sizes: str = "", note: str = "", unit: str = "mil"
) -> Preset:
    thicknesses = tuple(f"{size} {unit}" for size in sizes.split())
    return Preset({"er": er, "tan_delta": tan_delta}, note or "Typical values", thicknesses)


def _design_dk(listed: str) -> str:
    return f"Design Dk, in place of the listed {listed}"


LAMINATES = {
    "RT/duroid 5880": _laminate("2.2", "0.0009", "5 10 15 20 31 62 125"),
    "RT/duroid 5870": _laminate("2.33", "0.0012", "5 10 15 31 62 125"),
    "RT/duroid 6002": _laminate("2.94", "0.0012"),
    "RT/duroid 6006": _laminate("6.45", "0.0027", "", _design_dk("6.15")),
    "RT/duroid 6010.2LM": _laminate("10.7", "0.0023", "10 25 50 75 100", _design_dk("10.2")),
    "RO3003": _laminate("3.00", "0.0010", "5 10 20 30 60", "Design Dk"),
    "RO3010": _laminate("11.2", "0.0022", "5 10 25 50", _design_dk("10.2")),
    "RO4003C": _laminate("3.55", "0.0027", "8 12 16 20 32 60", _design_dk("3.38")),
    "RO4350B": _laminate("3.66", "0.0037", "6.6 10 13.3 16.6 20 30 60", _design_dk("3.48")),
    "TLY-5": _laminate("2.20", "0.0009", "5 10 20 31 62"),
    "FR-4": _laminate("4.4", "0.02", "0.2 0.4 0.8 1.0 1.6", "Varies widely; tan δ at 1 GHz", "mm"),
    "Alumina 96%": _laminate("9.4", "0.0004", "10 15 25"),
    "Fused quartz": _laminate("3.78", "0.0001"),
    "PTFE": _laminate("2.1", "0.0002"),
}

INSULATIONS = {
    name: Preset({"coat_er": er})
    for name, er in {
        "Polyurethane": "3.7",
        "Polyimide": "3.4",
        "ETFE": "2.7",
        "PTFE": "2.1",
    }.items()
}

# Copper of ½, 1 and 2 oz, and typical solder masks.
USUAL_SIZES = {"foil": ("18 µm", "35 µm", "70 µm"), "mask": ("10 µm", "20 µm", "30 µm")}

# The Würth figures are from the maker's SPICE library. The ATC ones are second-hand.
_NO_ESR = "Real ESRs are nearer 0.1 to 0.2 Ω than our default of 0.5 Ω"
CAPACITORS = {
    **{
        f"Würth 0402, {size}": Preset(
            {"capacitance": size, "esl": esl, "esr": esr, "case": "0402"}, "Typical values"
        )
        for size, esl, esr in (
            ("0.5 pF", "0.38 nH", "0.8"),
            ("1 pF", "0.42 nH", "1.2"),
            ("10 pF", "0.31 nH", "0.5"),
        )
    },
    **{
        name: Preset({"esl": esl, "case": case}, f"{note}. {_NO_ESR}")
        for name, esl, case, note in (
            ("ATC 600S", "0.13 nH", "0603", "The series' ESL and case"),
            ("ATC 100A", "0.26 nH", "0805", "The series' ESL, on the nearest lands"),
        )
    },
}

_AWG_SIZES = range(20, 45, 2)
# Nominal diameters in µm, by AWG: bare, single build, heavy build.
_MAGNET_WIRE = {
    14: (1628, 1674, 1715),
    16: (1290, 1331, 1369),
    18: (1024, 1062, 1095),
    20: (813, 851, 879),
    22: (643, 676, 701),
    24: (511, 541, 565),
    26: (404, 431, 452),
    28: (320, 347, 366),
    30: (254, 277, 295),
    32: (203, 224, 240),
    34: (160, 177, 191),
    36: (127, 141, 152),
    38: (102, 113, 123),
    40: (79, 88, 97),
    42: (64, 71, 76),
    44: (51, 57, 64),
}


def _wires() -> dict[str, Preset]:
    sizes_by_system: dict[str, Iterable[float]] = {
        "AWG": _AWG_SIZES,
        "SWG": range(22, 47, 2),
        "mm": (0.05, 0.08, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8),
    }
    wires = {
        f"{size} {system} bare": Preset({"diameter": f"{size} {system}", "coat": "0"})
        for system, sizes in sizes_by_system.items()
        for size in sizes
    }
    for column, build in enumerate(("single", "heavy"), 1):
        for number, sizes in _MAGNET_WIRE.items():
            inputs = {"diameter": f"{number} AWG", "coat": f"{(sizes[column] - sizes[0]) / 2:g} µm"}
            wires[f"{number} AWG enamelled, {build} build"] = Preset(
                inputs | INSULATIONS["Polyurethane"].inputs, "Typical polyurethane enamel"
            )
    return wires


WIRES = _wires()
# The names of the presets that come in gauges, thickest first.
BARE_GAUGES = tuple(f"{number} AWG bare" for number in _AWG_SIZES)
MAGNET_WIRES = {
    build: tuple(f"{number} AWG enamelled, {build} build" for number in _MAGNET_WIRE)
    for build in ("single", "heavy")
}
