"""A choke's warnings."""

import re
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import GUIDE, ask, sizes_named

CERAMIC = {"diameter": "30 AWG", "thickness": "25 mil", "er": "10.2", "foil": "1 oz"}


def on_its_lie(warnings):
    return [text for text in warnings if "ow the wire lies" in text]


@pytest.mark.parametrize("gap", ["0", "straight", "2 µm"])
@pytest.mark.parametrize("end", ["radial", "open", "via"])
@pytest.mark.parametrize("unit", ["mm", "mil"])
def test_where_the_lie_is_worth_much_both_spacings_are_given(gap, end, unit):
    typed = CERAMIC | {"frequency": "2.4", "end": end, "unit": unit}
    [warning] = on_its_lie(ask("choke", **typed, gap=gap)["warnings"])
    assert warning in ask("cut", **typed, gap=gap)["cells"]["cut.why"]
    for lie, words in ("0", "pressed down"), ("straight", "straight across"):
        spacing = float(ask("cut", **typed, gap=lie)["cells"]["cut.length"].split()[0])
        named = re.search(rf"(\S+) {unit} with it {words}", warning)[1]
        # The warning keeps the far end, which a new design sizes afresh: that may move a digit.
        assert float(named) == approx(spacing, rel=0.002)


def test_a_program_gets_that_warning_wherever_the_wire_can_lie_both_ways():
    line, stub = wm.Line(**CERAMIC), wm.RadialStub(feed="0.25 mm")
    for length in None, "6.4 mm":
        [warning] = wm.design_choke(line, "5.76 GHz", end=stub, length=length).warnings
        assert "worth 29%" in warning
    for other in replace(line, foil=0), replace(line, lid=line.diameter + 20e-6):
        assert not on_its_lie(wm.design_choke(other, "5.76 GHz", end=stub).warnings)


def test_the_three_quarter_wave_that_we_advise_keeps_it_until_the_gap_is_set_at_the_bench():
    typed = CERAMIC | {"frequency": "13"}
    typed |= sizes_named(ask("cut", **typed)["cells"]["cut.why"])
    [warning] = on_its_lie(ask("choke", **typed)["warnings"])
    assert warning.removeprefix("As built: h") in ask("cut", **typed)["cells"]["cut.built.lie"]
    for gap, words in ("0", "pressed down"), ("straight", "straight across"):
        spacing = re.search(rf"(\S+ mm) with it {words}", warning)[1]
        cells = ask("choke", **typed | {"gap": gap, "built_length": spacing})["cells"]
        assert "over 35 dB of return loss" in cells["choke.verdict"]
        assert cells["choke.longer_match"].endswith("3/4 wave")
    mended = typed | {"bench_gap": "0"}
    assert not on_its_lie(ask("choke", **mended)["warnings"])
    assert not ask("cut", **mended)["cells"]["cut.built.lie"]


def test_a_common_board_does_not():
    assert ask("choke", **GUIDE)["warnings"] == []
