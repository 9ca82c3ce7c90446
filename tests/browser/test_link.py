import re
from urllib.parse import urlencode

import wire_microstrip as wm
from page_build.commands import ROOT
from support.chromium import Calculator
from support.form import INPUTS


def test_a_link_with_only_the_main_inputs(app):
    app.type(gap="1 mm").follow("diameter=30+AWG&thickness=25+mil&er=3&frequency=11+GHz")
    line = wm.Line(diameter="30 AWG", thickness="25 mil", er=3)
    assert app.result("field.z0") == f"{wm.analyze(line, 11e9).field.z0:.1f}"
    assert app.result("loss.dielectric") == "0"
    assert app.text("#notice") == ""


def test_reloading_restores_what_was_typed(app):
    app.type(diameter="#28", thickness='1/32"', z0="80").wait()
    before = app.result("field.z0")
    app.page.reload()
    assert app.wait().result("field.z0") == before
    assert [app.value(name) for name in ("diameter", "thickness", "z0")] == ["#28", '1/32"', "80"]


def test_markup_in_a_link_stays_text(app):
    markup = '"><img src=x onerror="document.title=1">'
    app.follow(urlencode({"diameter": markup, markup: "1", "variable": markup}), "invalid")
    assert app.value("diameter") == markup
    assert markup in app.text("#diameter-error")
    assert "is not an input" in app.text("#notice")
    assert app.page.locator("img").count() == 0


def test_a_malformed_link_gets_messages_beside_the_fields(app):
    app.follow("diameter=%E0%A4%A&thickness=2%0A5+mil&er=2.2&er=3&unit=feet", "invalid")
    assert "not a number" in app.text("#diameter-error")
    assert "not one number" in app.text("#thickness-error")
    assert "more than once" in app.text("#notice") and "mm or mil" in app.text("#notice")


def test_a_link_that_lacks_its_frequency_says_so(app):
    assert "leaves out Frequency" in app.follow("diameter=1mm&thickness=1mm&er=3").text("#notice")


def test_an_old_link_gains_nothing_that_the_page_now_starts_on(app):
    started = {name: app.value(name) for name in ("foil", "feed", "capacitance")}
    assert started == {"foil": "35 µm", "feed": "0.25 mm", "capacitance": ""}
    fragment = app.type(er="3").wait().page.url.partition("#")[2]
    app.follow("diameter=30+AWG&thickness=25+mil&er=3&frequency=11+GHz&end=capacitor")
    assert [app.value(name) for name in started] == ["0", "", "1 pF"]
    assert {name: app.follow(fragment).value(name) for name in started} == started


def test_every_input_has_a_meaning_when_it_is_left_out():
    table = (ROOT / "web/form/left-out.js").read_text("utf-8")
    assert set(re.findall(r"^  (\w+): ", table, re.MULTILINE)) == set(INPUTS)


R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}


def test_the_link_to_the_choke_opens_the_same_design_in_another_tab(app, chromium):
    address = app.type(**R).settle().page.locator(".to-the-choke").evaluate("(link) => link.href")
    other = Calculator(chromium).open(address).settle()
    shown = other.result("cut.length"), other.text("#notice")
    other.context.close()
    assert shown == (app.result("cut.length"), "")


def test_a_link_is_opened_though_a_fold_moves_in_the_same_instant(app):
    app.type(er="3").settle()
    app.page.evaluate(
        """() => new Promise((resolve) => {
            addEventListener("hashchange", resolve, { once: true });
            document.querySelector("#bench summary").click();
            location.hash = "diameter=1&thickness=1&er=4.4&frequency=2";
        })"""
    )
    assert app.wait().value("er") == "4.4"
