"""The wires that are listed for an impedance, and their buttons."""

import pytest

import wire_microstrip as wm
from support.form import ask

HIGH_ER = wm.LAMINATES["RT/duroid 6010.2LM"].inputs | {"thickness": "25 mil"}


@pytest.mark.parametrize("gap", ["0", "straight"])
@pytest.mark.parametrize("build", ["single", "heavy"])
def test_an_enamelled_gauge_is_listed_and_used_as_it_is_sold(build, gap):
    typed = HIGH_ER | wm.WIRES[f"26 AWG enamelled, {build} build"].inputs | {"gap": gap}
    reply = ask("synthesis", **typed)
    assert len(reply["rows"]) == 3
    for (name, _, ohms), use in zip(reply["rows"][1:], reply["uses"][1:], strict=True):
        inputs = use["inputs"]
        sold = wm.Line(**typed | wm.WIRES[name].inputs, foil="1 oz")
        assert build in name and ohms == f"{wm.analyze(sold, 11e9).field.z0:.1f} Ω"
        assert ohms == f"{ask('field', **typed | inputs)['cells']['field.z0']} Ω"


def test_insulation_that_is_no_presets_is_kept():
    reply = ask("synthesis", **HIGH_ER, diameter="30 AWG", coat="0.12", coat_er="2.7")
    assert all(list(use["inputs"]) == ["diameter"] for use in reply["uses"])
    assert "keep the insulation wall that is typed, 0.12 mm" in reply["warnings"][-1]


@pytest.mark.parametrize("build", ["single", "heavy"])
def test_the_exact_wire_stays_of_its_build_however_often_it_is_used(build):
    typed = wm.WIRES[f"32 AWG enamelled, {build} build"].inputs | {"frequency": ""}
    for ohms in 160, 130, 100, 180, 75, 60, 120:
        reply = ask("synthesis", **typed, z0=str(ohms))
        assert reply["rows"][1:] and all(build in name for name, _, _ in reply["rows"][1:])
        typed |= reply["uses"][0]["inputs"]
        assert ask("field", **typed)["cells"]["field.z0"] == f"{ohms:.1f}"


def test_past_the_thickest_enamelled_gauge_it_says_that_the_wall_is_kept():
    reply = ask("synthesis", **wm.WIRES["24 AWG enamelled, single build"].inputs, z0="35")
    assert "keep the insulation wall that is typed, 0.015 mm" in reply["warnings"][-1]
