"""A choke's warnings."""

import re
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import GUIDE, ask

CERAMIC = {"diameter": "30 AWG", "thickness": "25 mil", "er": "10.2", "foil": "1 oz"}


def on_its_lie(warnings):
    return [text for text in warnings if "How the wire lies" in text]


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


def test_a_program_gets_that_warning_for_a_new_choke_only():
    line, stub = wm.Line(**CERAMIC), wm.RadialStub(feed="0.25 mm")
    [warning] = wm.design_choke(line, "5.76 GHz", end=stub).warnings
    assert "worth 29%" in warning
    assert not wm.design_choke(line, "5.76 GHz", end=stub, length="6.4 mm").warnings
    for other in replace(line, foil=0), replace(line, lid=line.diameter + 20e-6):
        assert not on_its_lie(wm.design_choke(other, "5.76 GHz", end=stub).warnings)


def test_a_common_board_does_not():
    assert ask("choke", **GUIDE)["warnings"] == []
