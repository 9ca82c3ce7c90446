"""From a board that is off to the footprint for a right one."""

import re

import pytest
from pytest import approx

import wire_microstrip as wm

BOARD = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
STUB, F = wm.RadialStub(feed="0.25 mm"), "10.368 GHz"


def line(**changes):
    return wm.Line(**BOARD | changes, foil="1 oz")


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
    assert "stub radius of 3.00 mm, it is nearly matched" in said and "give the real one" in said
    said = app.type(radius="2.6").settle().page.inner_text("#as-built")
    assert said.startswith("The choke as built is poorly matched")
    table = " ".join(app.page.inner_text("#sizes").split())
    assert "Copper spacing 3.50 mm 5.14 mm ± 2%" in table and "radius 2.60 mm 3.00 mm" in table
    assert "Method" not in table and table.count(app.result("choke.length")) == 1
    for part in "#top-view-caption", "#choke-plot + *", ".sides caption", "#what_if thead":
        assert all("as built" in x.lower() for x in app.page.locator(part).all_inner_texts())
    old = app.download("Footprint, KiCad", tmp_path)
    assert old.name == "wire-choke-10.368GHz-radial-right-3.50mm-as-built.kicad_mod"
    for part in ".holds", ".sent":
        assert "3.50 mm, and not the next board" in app.page.inner_text(f"#choke {part}")

    app.press("Design the next board")
    assert app.result("choke.length").startswith("5.14 mm") and not app.page.is_visible("#as-built")
    assert "as built" not in app.page.inner_text("#choke .columns").lower()
    new = app.download("Footprint, KiCad", tmp_path)
    assert new.name == "wire-choke-10.368GHz-radial-right-5.14mm.kicad_mod"
    assert sizes_in(new) == sizes_of(wm.design_choke(line(), F, end=STUB))

    app.press("Undo")
    assert [app.value(name) for name in ("built_length", "radius")] == ["3.5", "2.6"]


def test_where_no_chip_will_do_the_next_board_has_the_stub_that_is_shown(app):
    app.page.select_option("#end", "capacitor")
    app.type(**BOARD, frequency=F, capacitance="100", built_length="4.5").settle()
    assert app.result("choke.next.end") == "90° radial stub"
    assert "to 90° radial stub" in app.press("Design the next board").text(".undo")
    assert app.result("cut.length") == "5.14 mm ± 2%" and app.value("end") == "radial"


R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}


def test_two_chokes_fit_the_first_screen_and_a_phone(app):
    app.type(**R, radius="4.27", built_length="6.9").settle()
    assert app.page.evaluate("document.querySelector('#cut').offsetTop") < 600
    assert app.page.locator("#cut").bounding_box()["height"] < 168
    app.page.set_viewport_size({"width": 390, "height": 740})
    app.page.wait_for_function("document.documentElement.scrollWidth <= 390")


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
    assert "differs from the board as typed" in app.settle().page.inner_text("#as-built")
    assert "take its advice" in app.page.inner_text("#cut")
    assert not app.page.is_visible("#next-board")

    if adopts_first:
        assert "type the real ones" in app.press("Adopt it in the design").text(".undo")
        assert "We chose that stub radius" in app.result("choke.verdict")
    app.press("Design the next board" + " with it" * (not adopts_first))
    assert float(app.value("er")) == approx(4.1, rel=0.01) and not app.page.is_visible("#found")
    new = app.download("Footprint, KiCad", tmp_path)
    assert sizes_in(new) == sizes_of(wm.design_choke(line(er=app.value("er")), F, end=STUB))

    assert "in the file's S21" in app.press("Undo").result("measurement.source")
    assert (app.value("er") == "3.55") != adopts_first
    app.page.click("#forget-file")
