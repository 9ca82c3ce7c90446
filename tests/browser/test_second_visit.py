"""From a board that is off to the footprint for a right one, by what the page itself says."""

import re

import pytest
from pytest import approx

import wire_microstrip as wm

BOARD = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
STUB, F = wm.RadialStub(feed="0.25 mm"), "10.368 GHz"


def line(**changes):
    return wm.Line(**BOARD | changes, foil="1 oz")


def press(app, name):
    app.page.get_by_role("button", name=name, exact=True).click()
    return app.settle()


def sizes_in(path):
    """The footprint's spacing, radius and through line, in metres."""
    names = "length", "end_radius", "through_width"
    return [float(re.search(rf"\b{name} = (\S+) m", path.read_text())[1]) for name in names]


def sizes_of(choke):
    return approx([choke.length, choke.end.radius, choke.through_width], rel=1e-6)


def test_from_a_mismatched_board_to_the_next_footprint(app, tmp_path):
    app.type(**BOARD, frequency=F).settle()
    assert not app.page.is_visible("#as-built")
    said = app.type(built_length="3.5").settle().page.inner_text("#as-built")
    assert "stub radius of 3.00 mm, it is poorly matched" in said and "give the real one" in said
    said = app.type(radius="2.6").settle().page.inner_text("#as-built")
    assert said.startswith("The choke as built is poorly matched")
    assert "next board, use a spacing of 5.14 mm and a stub radius of 3.00 mm" in said
    assert app.page.locator("#cut[data-rough], #choke .cut[data-rough]").count() == 2
    for part in "#top-view-caption", "#choke-plot + *", ".sides caption", "#what_if thead":
        assert all("as built" in x.lower() for x in app.page.locator(part).all_inner_texts())
    old = app.download("Footprint, KiCad", tmp_path)
    assert old.name == "wire-choke-10.368GHz-radial-right-3.50mm-as-built.kicad_mod"
    for part in ".holds", ".sent":
        assert "3.50 mm, and not the next board" in app.page.inner_text(f"#choke {part}")

    press(app, "Design the next board")
    assert app.result("choke.length").startswith("5.14 mm") and not app.page.is_visible("#as-built")
    assert "as built" not in app.page.inner_text("#choke .columns").lower()
    new = app.download("Footprint, KiCad", tmp_path)
    assert new.name == "wire-choke-10.368GHz-radial-right-5.14mm.kicad_mod"
    assert sizes_in(new) == sizes_of(wm.design_choke(line(), F, end=STUB))

    press(app, "Undo")
    assert [app.value(name) for name in ("built_length", "radius")] == ["3.5", "2.6"]


@pytest.mark.parametrize("adopts_first", [False, True])
def test_from_its_measurement_to_the_next_footprint(app, adopts_first, tmp_path):
    etched = wm.design_choke(line(), F, end=STUB)
    sizes = {"through_z0": f"{etched.through_width} m", "end": etched.end, "length": etched.length}
    real = wm.design_choke(line(er="4.1"), F, **sizes)
    (file := tmp_path / "choke.s2p").write_text(wm.choke_touchstone(real))
    app.type(**BOARD, frequency=F, built_length=f"{etched.length * 1e3:.4f}")
    app.page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.select_option("#vary", "er")
    app.page.set_input_files("#file", file)
    assert "take its advice, below" in app.settle().page.inner_text("#as-built")
    assert "take its advice" in app.page.inner_text("#cut")
    assert not app.page.is_visible("#next-board")

    if adopts_first:
        assert "type the real ones" in press(app, "Adopt it in the design").text(".undo")
        assert "We chose that stub radius" in app.result("choke.verdict")
    press(app, "Design the next board" + " with it" * (not adopts_first))
    assert float(app.value("er")) == approx(4.1, rel=0.01) and not app.page.is_visible("#found")
    new = app.download("Footprint, KiCad", tmp_path)
    assert sizes_in(new) == sizes_of(wm.design_choke(line(er=app.value("er")), F, end=STUB))

    assert "in the file's S21" in press(app, "Undo").result("measurement.source")
    assert (app.value("er") == "3.55") != adopts_first
    app.page.click("#forget-file")


def test_where_no_chip_will_do_the_stub_that_is_advised_is_offered_too(app):
    app.page.select_option("#end", "capacitor")
    app.type(**BOARD, frequency=F, capacitance="100", built_length="4.5").settle()
    assert "use a 90° radial stub, a spacing of 5.14 mm" in app.result("choke.mend")
    assert "radial stub would give" in press(app, "Design the next board").result("cut.why")
    press(press(app, "Undo"), "Design it with the radial stub")
    assert app.result("cut.length") == "5.14 mm ± 2%" and app.value("end") == "radial"
