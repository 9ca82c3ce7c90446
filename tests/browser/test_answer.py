from itertools import permutations

import pytest
from playwright.sync_api import expect

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example


def assert_shows(app, line, frequency):
    result = wm.analyze(line, frequency)
    for name in ("square", "equal_perimeter", "capacitance", "field"):
        estimate = getattr(result, name)
        assert app.result(f"{name}.z0") == f"{estimate.z0:.1f}"
        assert app.result(f"{name}.vf") == f"{estimate.vf:.3f}"
    assert app.result("z0_range") == "{:.1f}–{:.1f}".format(*result.z0_range)
    assert tuple(app.page.locator("#answer .warnings li").all_text_contents()) == result.warnings


def test_it_opens_on_kavanaghs_example(app):
    assert_shows(app, KAVANAGH, 11e9)
    assert (app.result("field.z0"), app.result("field.vf")) == ("121.6", "0.804")
    assert "above the methods' range" in app.result("verdict")
    assert app.page.input_value("#laminate") == "RT/duroid 5880"
    app.page.click("#steps summary")
    assert "59.96·acosh(0.762/0.127)" in app.page.inner_text("#steps")


@pytest.mark.parametrize(
    ("texts", "line", "frequency"),
    [
        ({"diameter": "30 awg", "frequency": "24,192"}, example(diameter="30 AWG"), 24.192e9),
        (
            {"thickness": '1/32"', "er": "10,2", "frequency": "0"},
            example(thickness=793.75e-6, er=10.2),
            0,
        ),
        ({"gap": "5mil", "coat": "0.02"}, example(gap=127e-6, coat=2e-5), 11e9),
        ({"er": "1"}, example(er=1), 11e9),
        ({"frequency": "1 THz"}, KAVANAGH, 1e12),
    ],
)
def test_results_follow_typing(app, texts, line, frequency):
    assert_shows(app.type(**texts).wait(), line, frequency)


def test_an_edit_marks_the_figures_old_at_once(app):
    state, current = app.page.evaluate(
        """() => {
            const field = document.querySelector("[name=er]");
            field.value = "3";
            field.dispatchEvent(new Event("input", { bubbles: true }));
            const cells = [...document.querySelectorAll("[data-result]")];
            return [document.querySelector("main").dataset.state,
                    cells.filter((cell) => !cell.closest("[data-stale]")).length];
        }"""
    )
    assert (state, current) == ("busy", 0)


def test_a_slow_reply_for_older_inputs_is_dropped(app):
    app.page.fill("[name=er]", "128")
    app.page.wait_for_selector('[data-result="square.z0"]:not([data-stale])')
    app.page.fill("[name=er]", "3")
    assert_shows(app.settle(), example(er=3), 11e9)


def test_bad_input_is_explained_and_kept(app):
    app.type(diameter="30 gauge", er="0.5").wait("invalid")
    app.page.wait_for_selector("#er-error:has-text('the limits')")
    assert "Diameter: say whether the gauge is AWG or SWG" in app.text("#diameter-error")
    assert app.value("diameter") == "30 gauge"
    style = "(cell) => getComputedStyle(cell.closest('[data-stale]')).textDecorationLine"
    assert app.page.eval_on_selector('[data-result="field.z0"]', style) == "line-through"
    app.type(diameter="10 mil", er="2.2").wait()
    assert app.text("#diameter-error") == ""


def test_presets_leave_no_old_value_in_use(app):
    app.page.select_option("#wire", "32 AWG enamelled, single build")
    app.page.select_option("#laminate", "RO4003C")
    app.page.get_by_role("button", name="Thickness 20 mil").click()
    assert_shows(app.wait(), ENAMELLED, 11e9)
    assert "Design Dk" in app.text("#laminate-note")
    app.page.select_option("#wire", "30 AWG bare")
    app.page.select_option("#laminate", "FR-4")
    assert_shows(app.wait(), example(diameter="30 AWG", thickness="20 mil", er=4.4), 11e9)
    assert app.value("tan_delta") == "0.02"
    assert app.text("#diameter-understood") == "= 0.255 mm"
    app.type(er="4.5")
    assert (app.page.input_value("#laminate"), app.page.input_value("#wire")) == ("", "30 AWG bare")


def test_the_unit_switch_keeps_the_design(app):
    app.type(diameter="0.254", thickness="0,635", lift="0.1")
    app.page.check("[name=unit][value=mil]")
    assert_shows(app.wait(), KAVANAGH, 11e9)
    assert (app.value("diameter"), app.value("lift")) == ("0.254 mm", "0.1 mm")
    assert app.result("field.length") == "215.6"
    assert_shows(app.type(diameter="20").wait(), example(diameter="20 mil"), 11e9)


@pytest.mark.parametrize("answers", [*permutations(["10 mil?", "25 mil?", "2 mil?"])])
def test_sizes_in_mil_are_each_answered_by_their_button(app, answers):
    app.type(diameter="10", thickness="25", gap="2").settle()
    for answer in answers:
        assert "unit in question" in app.result("field.advice")
        app.press(answer)
    assert app.result("field.z0") == "131.6" and app.page.locator("[data-doubt]").count() == 0


def test_the_unit_switch_answers_its_question_and_rereads_nothing_else(app):
    app.type(diameter="0.8", thickness="31").page.check("[name=unit][value=mil]")
    assert "unit in question" in app.settle().result("field.advice")
    assert app.page.locator("[data-doubt] button").all_inner_texts() == ["0.8 mm?", "0.8 mil?"]
    assert app.press("0.8 mm?").result("field.z0") == "87.6"
    app.page.check("[name=unit][value=mm]")
    assert (app.wait().value("thickness"), app.result("field.z0")) == ("31 mil", "87.6")


def test_an_answer_asks_about_a_size_that_was_typed_since_in_another_section(app):
    app.type(thickness="25", radius="9").settle().type(radius="70").settle().press("25 mil?")
    assert app.value("radius") == "70?" and app.press("70 mil?").value("radius") == "70 mil"


def test_a_question_about_a_gauge_outlasts_the_switch_and_a_reload(app):
    app.type(diameter="30", thickness="25").page.check("[name=unit][value=mil]")
    app.wait().page.reload()
    assert "unit in question" in app.wait().result("field.advice")
    assert_shows(app.press("30 AWG?"), example(diameter="30 AWG"), 11e9)


def test_the_cross_section_is_to_scale(app):
    app.type(gap="5 mil", coat="2 mil").wait()
    board, coat = (
        app.page.locator(f"#cross-section .{p}").bounding_box() for p in ("substrate", "coat")
    )
    mil = board["height"] / 25
    assert coat["height"] / mil == pytest.approx(14, rel=0.01)
    assert (board["y"] - coat["y"]) / mil == pytest.approx(19, rel=0.01)


def test_the_unit_of_bare_numbers_is_shown_while_input_is_invalid(app):
    app.type(diameter="x").wait("invalid").page.check("[name=unit][value=mil]")
    assert app.text("#bare-unit") == "mil"


def test_a_slip_of_unit_is_mended_with_one_click(app):
    as_typed = wm.analyze(example(diameter="30 mm"), 11e9).field
    assert app.type(diameter="30").wait().result("field.vf") == f"{as_typed.vf:.3f}"
    app.page.locator("[data-doubt=diameter]").get_by_role("button", name="30 AWG?").click()
    assert_shows(app.wait(), example(diameter="30 AWG"), 11e9)
    assert app.page.locator("[data-doubt]").count() == 0


def test_both_readings_of_a_comma_are_offered(app):
    app.type(frequency="1,296 MHz").wait("invalid")
    app.page.get_by_role("button", name="1296 MHz?").click()
    assert_shows(app.wait(), KAVANAGH, 1.296e9)


def test_a_loss_tangent_left_from_another_laminate_is_pointed_out(app):
    app.type(er="4.4").wait()
    assert app.page.is_visible("#tan_delta")
    assert "RT/duroid 5880" in app.page.inner_text("#tangent-note")
    assert app.type(tan_delta="0.02").text("#tangent-note") == ""


def test_a_fold_shows_what_is_in_effect_inside_it(app):
    folds = app.page.locator("#design [data-fold]")
    assert (folds.first.inner_text(), folds.last.inner_text()) == ("none", "copper")
    app.page.select_option("#wire", "32 AWG enamelled, single build")
    assert app.wait() and folds.first.inner_text() == "wall 0.0105 mm, εr 3.7"


def test_a_rough_guide_is_not_in_large_type(app):
    def sizes():
        size = "(cell) => parseFloat(getComputedStyle(cell).fontSize)"
        places = "field.length", "choke.length"
        return [app.page.eval_on_selector(f'[data-result="{p}"]', size) for p in places]

    assert app.settle() and min(sizes()) > 20
    assert app.type(thickness="1.6", er="4.4", frequency="24").settle() and max(sizes()) <= 16


def test_the_picture_has_nine_equipotentials_a_side(app):
    app.type(coat="2 mil").settle()
    paths = app.page.locator("#field-picture .contour").evaluate_all(
        "ps => ps.map(p => p.getTotalLength())"
    )
    assert len(paths) == 18 and min(paths) > 100


def test_a_link_under_the_table_leads_to_both_methods_working(app):
    app.settle().page.get_by_role("link", name="both, step by step").click()
    expect(app.page.locator("#step-tables table").first).to_be_in_viewport()
    assert app.value("diameter") == "10 mil"


def test_with_no_frequency_the_constants_say_what_they_are_for(app):
    assert "at DC" not in app.page.inner_text("#constants")
    said = app.type(frequency="").wait().page.inner_text("#constants")
    assert said.count("at DC") == 2 and "fast edge" in said
