import pytest

import wire_microstrip as wm
from support.cases import KAVANAGH, example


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


def test_synthesis(app):
    app.type(z0="900").settle()
    assert "the reachable range is 12.9 to 376.0 Ω" in app.text("#z0-error")
    app.type(z0="90").settle().page.locator("#wires button").first.click()
    assert app.wait().result("field.z0") == "90.0"


@pytest.mark.parametrize("text", ["0", ""])
def test_no_frequency_is_no_error(app, text):
    app.type(frequency=text).settle()
    assert app.result("field.z0") == f"{wm.analyze(example()).field.z0:.1f}"
    assert not any(app.page.locator(".error").all_text_contents())
    assert "Type a frequency" in app.page.inner_text("#choke") and not app.page.is_visible("#cut")
    assert app.type(frequency="11").settle().page.is_visible("#top-view")


@pytest.mark.parametrize(
    ("variable", "stop", "line"),
    [("gap", "0.127", example(gap=127e-6)), ("er", "4", example(er=4))],
)
def test_sweep_values_under_the_cursor(app, variable, stop, line):
    app.page.select_option("[name=variable]", variable)
    app.page.select_option("[name=quantity]", "vf")
    app.type(stop=stop).settle()
    assert "This design" in app.text("#sweep .legend") and "0.804" in app.text("#sweep .legend")
    app.page.press("#sweep-plot", "End")
    app.page.wait_for_selector(f"#sweep .place:has-text('At {stop}')")
    assert f"Field solution{wm.analyze(line, 11e9).field.vf:.3f}" in app.text("#sweep .legend")
    app.page.hover("#sweep-plot .u-over", position={"x": 1, "y": 50})
    app.page.wait_for_selector(f"#sweep .place:not(:has-text('At {stop}'))")


def test_a_sweep_marks_what_is_out_of_range(app):
    assert app.settle().page.locator("#sweep .rising").count() == 0
    app.type(stop="150").settle()
    assert app.page.locator("#sweep .rising, #sweep .falling").count() == 2


def test_a_long_sweep_shows_progress_and_gives_way(app):
    app.page.select_option("[name=variable]", "er")
    app.type(stop="128", points="10001")
    app.page.wait_for_function("document.querySelector('#sweep progress').value > 0")
    app.page.fill("[name=gap]", "5 mil")
    assert app.wait().result("field.z0") == "142.2"
    assert app.page.locator("[data-from=sweep][data-stale]").count() == 1


def test_the_picture_has_nine_equipotentials_a_side(app):
    app.type(coat="2 mil").settle()
    paths = app.page.locator("#field-picture .contour").evaluate_all(
        "ps => ps.map(p => p.getTotalLength())"
    )
    assert len(paths) == 18 and min(paths) > 100


@pytest.mark.parametrize("ends", ["start=1e-29+Hz", "start=10.1&stop=10.9"])
def test_very_wide_and_very_narrow_logarithmic_sweeps_are_drawn(app, ends):
    app.follow(f"diameter=10mil&thickness=25mil&er=2.2&scale=log&{ends}").settle()
    app.page.press("#sweep-plot", "Home")
    app.page.wait_for_selector("#sweep .place:has-text('At 1')")


def test_the_list_of_wires_names_the_gauge_that_was_used(app):
    app.page.select_option("#wire", "32 AWG enamelled, single build")
    app.settle().page.get_by_role("button", name="Use 26 AWG enamelled").click()
    assert app.page.input_value("#wire") == "26 AWG enamelled, single build"


def test_a_wire_that_was_used_can_be_taken_back(app):
    app.page.select_option("#wire", "30 AWG bare")
    app.settle().page.locator("#wires button").first.click()
    assert app.wait().result("field.z0") == "100.0" and "was 30 AWG" in app.text(".undo")
    app.page.get_by_role("button", name="Undo").click()
    assert (app.value("diameter"), app.page.input_value("#wire")) == ("30 AWG", "30 AWG bare")
    app.settle().page.locator("#wires button").first.click()
    assert app.type(er="3").page.locator(".undo").count() == 0
