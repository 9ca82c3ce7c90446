import math
import re

import pytest
import skrf
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example

# As the page starts.
LINE, FEED = example(foil="35 µm"), "0.25 mm"
ENDS = {
    "radial": wm.RadialStub(feed=FEED),
    "open": wm.OpenStub(feed=FEED),
    "via": wm.Via("auto"),
    "capacitor": wm.Capacitor(None, "0.1 nH", via="0.3 mm", feed=FEED),
}


@pytest.mark.parametrize("key", ENDS)
def test_every_figure_follows_the_end(app, key):
    app.page.select_option("#end", key)
    if key == "capacitor":
        app.type(esl="0.1")
    choke, _ = wm.design_choke(LINE, 7e9, end=ENDS[key]), app.type(frequency="7").settle()
    length = f"{choke.length * 1e3:.2f} mm"
    assert app.result("cut.length") == f"{length} ± {math.ceil(100 * choke.uncertainty)}%"
    assert app.result("cut.piece") == f"{choke.piece_length * 1e3:#.3g} mm"
    assert app.result("choke.length").startswith(length) and length in app.text("#top-view")
    assert app.result("choke.short_frequency") == f"{choke.short_frequency / 1e9:.1f} GHz"
    assert "radiation" in app.result("choke.loss_note")
    assert app.page.get_by_role("row", name="20 dB isolation").is_visible() == (key != "via")
    assert ("DC return" in app.result("choke.bias_note")) == (key == "via")
    assert app.page.is_visible("#radius") == (key == "radial")
    largest = wm.what_if(LINE, 7e9, end=ENDS[key])[0]
    assert f"{largest.centre:+.2%}" in app.page.inner_text("#effects tr")
    assert f"end={key}" in app.page.url


def test_the_first_screens_line_leads_to_the_choke_and_keeps_the_design(app):
    address = app.type(er="3").wait().page.url
    app.page.click(".to-the-choke")
    assert app.page.locator("#choke h2").bounding_box()["y"] < 100
    assert (app.page.url, app.value("er")) == (address, "3")
    assert "end=radial" in address


def test_the_top_view_is_to_scale(app):
    app.type(radius="3", built_length="6").settle()
    through, stub = (each.bounding_box() for each in app.page.locator("#top-view .metal").all())
    millimetre = through["height"] / 1.917
    assert stub["height"] / millimetre == approx(3, rel=0.01)
    assert (stub["y"] - through["y"]) / millimetre == approx(7.917, rel=0.01)


def test_a_choke_as_built(app, tmp_path):
    choke = wm.design_choke(LINE, 11e9, end=wm.RadialStub(90, "3.55 mm", FEED), length="4.5 mm")
    app.type(radius="3.55", built_length="4.5", export_points="1").settle()
    assert app.result("choke.centre") == f"{choke.centre / 1e9:.1f} GHz"
    assert app.result("choke.built") == "4.50 mm"
    assert app.page.inner_text("#choke .columns").startswith("The choke as built works as it is")
    assert not app.text("#mends") and app.page.is_visible("#next-board button")
    three = skrf.Network(app.download("With bias port", tmp_path))
    assert -three.s_db[0, 2, 0] == approx(choke.isolation)
    assert app.download("Layout, SVG", tmp_path).read_text() == wm.choke_svg(choke)


def test_the_files_for_a_board_are_beside_the_drawing(app, tmp_path):
    app.page.select_option("#feed_side", "left")
    choke = wm.design_choke(LINE, 11e9, end=ENDS["radial"])
    files = {"Footprint, KiCad": wm.choke_kicad, "Copper, DXF": wm.choke_dxf}
    for button, export in files.items():
        path = app.download(button, tmp_path)
        texts = path.read_text(), export(choke, feed_side="left")
        # The inputs in its description have twelve digits, of which the browser's last may differ.
        assert len({re.sub(r"(\.\d{9})\d+", r"\1", text) for text in texts}) == 1
        assert path.name in app.text("#choke .sent")
    through, stub = (
        each.bounding_box() for each in app.settle().page.locator("#top-view .metal").all()
    )
    assert stub["x"] + stub["width"] / 2 < through["x"] + through["width"] / 2 - 5  # by its feed
    app.type(radius="0.1").page.get_by_role("button", name="Layout, SVG").click()
    app.page.wait_for_selector("#choke .sent:has-text('Nothing was exported. Stub radius')")
    app.page.select_option("#end", "ideal")
    assert not app.page.is_visible("#choke .buttons")


def test_a_chip_too_small_to_see_is_drawn_enlarged(app):
    assert app.settle().page.locator("#top-view svg").count() == 0
    app.page.select_option("#end", "capacitor")
    app.type(frequency="2.4").settle()
    small, large = (each.bounding_box() for each in app.page.locator("#top-view .part").all())
    assert small["height"] < 12 < 35 < large["height"]
    assert large["height"] / large["width"] == approx(2, rel=0.01)  # an 0402


def test_an_impossible_size_is_explained_at_its_field(app):
    app.page.select_option("#end", "open")
    app.type(stub_width="0.1").settle()
    assert "narrower than the wire" in app.text("#stub_width-error")
    assert "Stub width" in app.text("#cut .refusal")
    app.type(feed="9").page.select_option("#end", "capacitor")
    assert "Feed" in app.settle().text("#cut .refusal")
    assert app.page.inner_text(".to-the-choke") == "Choke with a capacitor"
    app.type(feed="0.25").page.select_option("#end", "open")
    app.type(stub_width="", built_length="0.5").settle()
    assert "overlaps" in app.text("#built_length-error") and "overlaps" in app.text("#cut .refusal")


def test_a_bare_width_for_the_through_line_is_mended_with_a_click(app):
    app.type(through_z0="0.76").settle()
    headline, *_, refusal = app.page.inner_text("#cut").splitlines()
    assert headline == "Choke with a radial stub" and "a width needs its unit" in refusal
    app.page.get_by_role("button", name="0.76 mm?").click()
    assert app.settle().result("choke.through_width") == "0.760 mm"


def test_the_hole_stands_with_the_via_that_is_in_use(app):
    app.page.click("#bench summary")
    assert app.page.is_visible("#piece #hole")
    app.type(hole="0.6").settle()
    assert "plated hole of 0.600 mm" in app.result("piece.advice")
    app.page.select_option("#end", "via")
    assert app.settle().page.is_visible("#choke #hole") and app.result("choke.hole") == "0.600 mm"


def test_a_chip_from_the_list(app):
    app.page.select_option("#end", "capacitor")
    app.page.select_option("#chip", "Würth 0402, 0.5 pF")
    assert [app.value(name) for name in ("capacitance", "esl")] == ["0.5 pF", "0.38 nH"]
    app.page.select_option("#chip", "ATC 600S")
    assert app.value("esr") == "0.5"
    assert app.value("case") == "0603" and "0603" in app.settle().text("#top-view")


def test_how_the_wire_lies_is_one_choice(app):
    app.page.select_option("#lie", "Straight across the foil")
    assert app.settle().result("cut.lie") == "wire straight across the foil"
    straight = app.type(mask="20 µm").wait().result("field.vf")
    assert straight == f"{wm.analyze(example(gap=15e-6, mask=20e-6), 11e9).field.vf:.3f}"
    assert "gap=straight" in app.page.url and app.text("#gap-understood") == "= 0.015 mm"
    app.page.select_option("#lie", "With a gap")
    app.page.keyboard.type("0.1")
    assert app.settle().result("choke.lie") == "0.1 mm clear of the board"
    assert app.type(gap="0").page.input_value("#lie") == "Pressed down"


def test_the_choke(app):
    choke = wm.design_choke(KAVANAGH, 24e9, through_z0=75)
    app.page.select_option("#end", "ideal")
    app.type(frequency="24", through_z0="75").settle()
    length = f"{choke.length * 1e3:.3f}"
    assert app.result("choke.length") == f"{length} mm ({choke.length / 25.4e-6:.2f} mil)"
    assert app.result("field.length") == length
    assert app.result("choke.band") == "{:.2f} GHz to {:.2f} GHz".format(
        *(f / 1e9 for f in choke.band)
    )


def test_what_if(app):
    app.page.select_option("#end", "ideal")
    rows = app.settle().page.locator("#effects tr").all_inner_texts()
    assert len(rows) == 8
    assert rows[1].split("\t")[:3] == ["Wire lifts 0.127 mm, by Method 2", "+14.93%", "+8.12%"]


@pytest.mark.parametrize("text", ["0", ""])
def test_no_frequency_is_no_error(app, text):
    app.type(frequency=text).settle()
    assert app.result("field.z0") == f"{wm.analyze(example()).field.z0:.1f}"
    assert not any(app.page.locator(".error").all_text_contents())
    assert "Type a frequency" in app.page.inner_text("#choke") and not app.page.is_visible("#cut")
    assert app.type(frequency="11").settle().page.is_visible("#top-view")


def chip_fields(app, preset):
    app.page.select_option("#chip", preset)
    return [app.value(name) for name in ("capacitance", "esl", "esr", "case")]


def test_a_chips_preset_shows_its_note(app):
    app.page.select_option("#end", "capacitor")
    app.page.select_option("#chip", "ATC 600S")
    assert "nearer 0.1 to 0.2 Ω" in app.type(esr="0.15").page.inner_text("#chip-note")
    assert not app.type(esl="0.2").page.is_visible("#chip-note")


def test_a_preset_changes_only_what_it_names_and_the_next_one_gives_that_back(app):
    app.page.select_option("#end", "capacitor")
    app.type(esr="0.1")
    assert chip_fields(app, "ATC 600S") == ["", "0.13 nH", "0.1", "0603"]
    assert chip_fields(app, "Würth 0402, 10 pF") == ["10 pF", "0.31 nH", "0.5", "0402"]
    assert chip_fields(app, "Würth 0402, 1 pF") == ["1 pF", "0.42 nH", "1.2", "0402"]
    assert chip_fields(app, "ATC 100A") == ["", "0.26 nH", "0.1", "0805"]
    chip_fields(app, "Würth 0402, 1 pF")
    assert chip_fields(app.type(capacitance="3.3"), "ATC 600S") == ["3.3", "0.13 nH", "0.1", "0603"]


def test_a_preset_that_came_in_a_link_leaves_nothing_behind_either(app):
    app.follow("end=capacitor&capacitance=1+pF&esl=0.42+nH&esr=1.2")
    assert chip_fields(app, "ATC 600S") == ["", "0.13 nH", "0.5", "0603"]
