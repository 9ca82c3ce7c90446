"""The sweep's plot and its ends."""

import pytest

import wire_microstrip as wm
from support.cases import example


def test_each_sweep_keeps_the_ends_that_were_typed_for_it(app):
    app.type(start="2", stop="20").page.select_option("#variable", "gap")
    assert (app.value("start"), app.value("stop")) == ("", "")
    app.type(stop="0.2").page.select_option("#variable", "frequency")
    assert (app.value("start"), app.value("stop")) == ("2", "20")
    app.settle().page.check("[name=unit][value=mil]")
    app.settle().page.select_option("#variable", "gap")
    assert app.settle().value("stop") == "0.2 mm"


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


@pytest.mark.parametrize("ends", ["start=1e-29+Hz", "start=10.1&stop=10.9"])
def test_very_wide_and_very_narrow_logarithmic_sweeps_are_drawn(app, ends):
    app.follow(f"diameter=10mil&thickness=25mil&er=2.2&scale=log&{ends}").settle()
    app.page.press("#sweep-plot", "Home")
    app.page.wait_for_selector("#sweep .place:has-text('At 1')")
