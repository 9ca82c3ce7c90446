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
    ],
)
def test_refusals(field, value, cause):
    with pytest.raises(wm.InputError, match=cause) as caught:
        value_of(field, value)
    assert pickle.loads(pickle.dumps(caught.value)).field == field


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
