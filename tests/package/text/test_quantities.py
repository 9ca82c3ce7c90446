import csv
import dataclasses
import math
import pickle

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import REFERENCE, example
from wire_microstrip._text.quantities import read

with (REFERENCE / "inputs.tsv").open(encoding="utf-8") as file:
    TABLE = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


def value_of(field, text):
    if field == "frequency":
        return wm.analyze(example(er=1), text).frequency
    return getattr(example(**{field: text}), field)


@pytest.mark.parametrize(("field", "text", "expected"), TABLE)
def test_reference(field, text, expected):
    if not expected.startswith("error: "):
        assert value_of(field, text) == approx(float(expected), rel=1e-9)
        return
    with pytest.raises(wm.InputError) as caught:
        value_of(field, text)
    assert caught.value.field == field
    assert str(caught.value).startswith(f"{field}: ")
    for phrase in expected.removeprefix("error: ").split(" (")[0].split("; "):
        assert phrase in str(caught.value)


@pytest.mark.parametrize(
    ("field", "text", "expected"),
    [
        ("diameter", "\ufeff0.254\u00a0mm\u200b\n", 254e-6),
        ("diameter", "２５４ μm", 254e-6),
        ("diameter", "254 ㎛", 254e-6),
        ("diameter", "254 MICRONS", 254e-6),
        ("diameter", "2.54×10⁻⁴ m", 254e-6),
        ("diameter", "2.54e−4m", 254e-6),
        ("diameter", "0.01″", 254e-6),
        ("diameter", "0.01”", 254e-6),
        ("diameter", "0.01''", 254e-6),
        ("diameter", "0.01 in.", 254e-6),
        ("diameter", "AWG #36", 127e-6),
        ("diameter", "No. 36 awg", 127e-6),
        ("diameter", "36-AWG", 127e-6),
        ("diameter", "AWG-36", 127e-6),
        ("diameter", "36 gauge B&S", 127e-6),
        ("diameter", "#33 SWG", 254e-6),
        ("diameter", "4/0 AWG", 0.46 * 0.0254),
        ("diameter", "0000 AWG", 0.46 * 0.0254),
        ("diameter", "swg20", 0.036 * 0.0254),
        ("diameter", "46 SWG", 0.0024 * 0.0254),
        ("thickness", "1½ mm", 1.5e-3),
        ("thickness", "1 1/2 mm", 1.5e-3),
        ("thickness", '1-1/4"', 0.03175),
        ("thickness", "1⁄16 in", 0.0015875),
        ("thickness", "¹⁄₁₆ in", 0.0015875),
        ("thickness", "1,000.5 µm", 1.0005e-3),
        ("thickness", "1.000,5 µm", 1.0005e-3),
        ("thickness", "100 mm", 0.1),
        ("frequency", "10\u202f368 MHz", 10.368e9),
        ("frequency", "10'368 MHz", 10.368e9),
        ("frequency", "10,368,000 kHz", 10.368e9),
        ("frequency", "10.368.000 kHz", 10.368e9),
        ("frequency", "10.368 MHz", 10.368e6),
        ("frequency", "1000 GHz", 1e12),
        ("er", "10,200", 10.2),
        ("tan_delta", "2 %", 0.02),
        ("conductivity", "58 MS/m", 5.8e7),
        ("z0", "100 Ω", 100),
        ("diameter", "⌀ 0.25mm", 250e-6),
        ("diameter", "dia. .25 mm", 250e-6),
        ("diameter", "d = 0.25 mm", 250e-6),
        ("diameter", "~10 mil", 254e-6),
        ("diameter", "approx. 10 mil bare copper wire", 254e-6),
        ("diameter", '"0.25 mm"', 250e-6),
        ("diameter", "36 A.W.G. (bare)", 127e-6),
        ("diameter", "#36 (0.13 mm)", 127e-6),
        ("diameter", "AWG 36 / 0.127mm", 127e-6),
        ("diameter", "0.127 mm [36 AWG]", 127e-6),
        ("thickness", '1/16" (1.6 mm)', 0.0015875),
        ("thickness", "20mil/0.508mm", 508e-6),
        ("thickness", "20 mil = 0,508 mm", 508e-6),
        ("thickness", "0.8 mm thick", 0.8e-3),
        ("thickness", "0.508 ± 0.038 mm", 508e-6),
        ("thickness", "20 mil ±0.04 mm", 508e-6),
        ("thickness", "20 mil (±10%)", 508e-6),
        ("thickness", '0.020" ± 0.0015" (0.508 ± 0.038 mm)', 508e-6),
        ("thickness", "0.8 +0.1/-0.05 mm", 0.8e-3),
        ("thickness", "=0.8 mm", 0.8e-3),
        ("er", "εr = 3.38 ± 0.05", 3.38),
        ("er", "Dk 3.55 @ 10 GHz", 3.55),
        ("er", "'2,2", 2.2),
        ("tan_delta", "tan δ 0.0027 at 10 GHz", 0.0027),
        ("frequency", "f = 10.368 GHz", 10.368e9),
        ("er_tolerance", "±2%", 0.02),
        ("er_tolerance", "+/- 2 %", 0.02),
        ("conductivity", "Aluminum", 3.5e7),
        ("conductivity", "Ag", 6.3e7),
        ("conductivity", "28 % IACS", 1.624e7),
        ("conductivity", "2.5 µΩ·cm", 4e7),
        ("conductivity", "2.5e-8 ohm-m", 4e7),
        ("conductivity", "25 nΩ m", 4e7),
        ("conductivity", "0.025 Ω·mm²/m", 4e7),
        ("gap", "-0", 0),
        ("gap", np.float32(0.0625), 0.0625),
    ],
)
def test_other_ways_of_writing(field, text, expected):
    assert read(field, text) == approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [
        ("diameter", 0.254, "numbers are metres; perhaps mil or mm"),
        ("diameter", "1,524 um", "decimal or thousands"),
        ("diameter", "10² mil", "not one number"),
        ("diameter", "1₂ mil", "not one number"),
        ("diameter", "1 0 mil", "not a number"),
        ("diameter", "1.2.3 mm", "not a number"),
        ("diameter", "10-12 mil", "not one number"),
        ("diameter", "1 3/2 mm", "not a number"),
        ("diameter", "1'", "not a"),
        ("diameter", "-30 AWG", "whole number"),
        ("diameter", "30.5 AWG", "whole number"),
        ("diameter", "30 AWG SWG", "AWG or SWG"),
        ("diameter", "99 SWG", "the limits"),
        ("diameter", "100 mm", "0.001 to 100"),
        ("diameter", "1" * 201, "200 characters"),
        ("thickness", "30 AWG", "not a length"),
        ("er", "2.2 mm", "not a plain number"),
        ("er", True, "not bool"),
        ("er", None, "not NoneType"),
        ("er", 2 + 1j, "not complex"),
        ("er", math.nan, "not a number"),
        ("er", 10**400, "the limits"),
        ("gap", "1e99999999999999999999 mm", "the limits"),
        ("frequency", "11", "a unit is needed"),
        ("frequency", 2e12, "1 THz"),
        ("frequency", "10e9", "type 10 GHz"),
        ("frequency", "1,296 MHz", "type 1296 MHz or 1.296 MHz"),
        ("thickness", "0", "bare ground.*εr 1"),
        ("thickness", 0, "bare ground.*εr 1"),
        ("thickness", "λ/4", "electrical length"),
        ("thickness", "±0.1 mm", "not a number"),
        ("diameter", "r = 0.127 mm", "not a number"),
        ("diameter", "30 AWG (0.5 mm)", "two sizes differ"),
        ("diameter", "30 AWG magnet wire", "insulation"),
        ("conductivity", "steel", "copper, silver"),
        ("conductivity", "0 ohm m", "the limits"),
    ],
)
def test_refusals(field, value, cause):
    with pytest.raises(wm.InputError, match=cause) as caught:
        value_of(field, value)
    assert pickle.loads(pickle.dumps(caught.value)).field == field


@pytest.mark.parametrize(
    "text",
    [
        *("30 AWG Kynar", "0.2 mm CuL", "0,2mmCuL", "Cu-L 0.2 mm", "30 AWG wire-wrap"),
        *("28 AWG PTFE", "0.25 mm UEW", "32 AWG single build", "0.2 mm grade 2", "0,2 mm émaillé"),
    ],
)
def test_an_insulated_wire_is_asked_for_bare_with_its_coat_elsewhere(text):
    with pytest.raises(wm.InputError, match=r"^diameter: type only the bare .*Insulation wall"):
        example(diameter=text)


def test_a_line_is_frozen_and_keyword_only():
    with pytest.raises(dataclasses.FrozenInstanceError):
        example().er = 3
    with pytest.raises(TypeError):
        wm.Line(1e-4, 1e-3, 2)


@pytest.mark.parametrize("thickness", ["1 mm", "3 mm", "7 mil", "0.9 mm"])
def test_the_limits_of_the_ratio_are_accepted(thickness):
    h = read("thickness", thickness)
    for diameter in (d for d in (h / 1000, h * 100) if 1e-6 <= d <= 0.1):
        assert example(diameter=diameter, thickness=h).diameter == diameter


def test_presets():
    for table in wm.LAMINATES, wm.WIRES, wm.INSULATIONS:
        for preset in table.values():
            assert all(
                example(thickness=size, **preset.inputs) for size in preset.thicknesses or [1e-3]
            )
    line = example(
        **wm.LAMINATES["RO4003C"].inputs, **wm.WIRES["32 AWG enamelled, single build"].inputs
    )
    assert (line.er, line.tan_delta, line.coat_er) == (3.55, 0.0027, 3.7)
    assert line.diameter + 2 * line.coat == approx(0.224e-3, abs=2e-6)
    assert "Design Dk" in wm.LAMINATES["RO4003C"].note
    assert example(**wm.WIRES["36 SWG bare"].inputs).diameter == approx(7.6 * 25.4e-6)
    assert example(**wm.WIRES["0.2 mm bare"].inputs).diameter == approx(0.2e-3)
    assert "4 mil" not in wm.LAMINATES["RO4350B"].thicknesses


@pytest.mark.parametrize(
    ("text", "share"),
    [
        *[(text, 0.25) for text in ("90 deg", "90°", "λ/4", "lambda/4", "0.25 λ", "¼ wave")],
        *[(text, 0.75) for text in ("3λ/4", "3/4 wavelength", "270 degrees")],
        ("quarter-wave", 0.25),
        ("λg/2", 0.5),
    ],
)
def test_electrical_lengths(text, share):
    air = example(er=1, conductivity=1e30, tan_delta=0)
    for export in wm.spice(air, text, "1 GHz"), wm.touchstone(air, text, ["1 GHz"]):
        metres = float(export.partition("length = ")[2].split()[0])
        assert metres == approx(share * 0.299792458)


def test_a_capacitance_as_on_a_schematic():
    assert [wm.Capacitor(text).capacitance for text in ("4p7", "2N2")] == [4.7e-12, 2.2e-9]


@pytest.mark.parametrize("metal", ["tinned copper", "silver-plated copper"])
def test_plated_wire_is_told_what_to_type(metal):
    with pytest.raises(wm.InputError, match="type its metal"):
        wm.Line(diameter="30 AWG", thickness="1 mm", er=2, conductivity=metal)
