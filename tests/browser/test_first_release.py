"""What users stored with release 85759b6, and the figures that its page showed for it."""

import html
from urllib.parse import parse_qsl

from support.chromium import PAGE, link

EVERY_INPUT = (
    "diameter=%2330&thickness=20&er=3%2C55&frequency=10.368&gap=1&coat=0.4&coat_er=3.7"
    "&tan_delta=0.27%25&conductivity=41+MS%2Fm&through_z0=75&lift=2&er_tolerance=1"
    "&thickness_tolerance=3&diameter_tolerance=4&z0=90&quantity=vf&variable=gap&start=1&stop=9"
    "&points=11&scale=log&length=500&export_start=1&export_stop=2&export_points=5&unit=mil"
)
SHOWN = {
    "square.z0": "92.4",
    "capacitance.vf": "0.638",
    "field.z0": "106.0",
    "field.vf": "0.740",
    "field.length": "210.6",
    "loss.total": "3.44",
    "choke.length": "210.6 mil (5.348 mm)",
    "choke.three_quarter_length": "631.7 mil (16.05 mm)",
    "choke.insertion_loss": "0.0065 dB",
    "choke.band": "8.557 GHz to 12.18 GHz",
    "choke.short_frequency": "20.51 GHz",
    "choke.capacitance.length": "181.6 mil",
}


def assert_opens_whole(tab):
    tab.settle()
    typed = {name: text for name, text in parse_qsl(EVERY_INPUT) if name != "unit"}
    assert {name: tab.value(name) for name in typed} == typed
    assert {name: tab.result(name) for name in SHOWN} == SHOWN
    assert "Wire lifts 2 mil\t+10.64%\t+7.01%\t+6.95%\t11.089 GHz" in tab.page.inner_text(
        "#effects"
    )
    assert "26 AWG\t15.94 mil (0.4049 mm)\t89.4 Ω" in tab.page.inner_text("#wires")
    amiss = "[data-stale], [data-doubt], .error:not(:empty), #notice:not(:empty)"
    assert tab.page.locator(f":is({amiss}):visible").count() == 0


def test_a_link_with_every_input(app):
    assert_opens_whole(app.follow(EVERY_INPUT))


def test_a_saved_pages_design(new_tab, tmp_path):
    saved, root = tmp_path / "saved.html", f'<html data-design="{html.escape(EVERY_INPUT)}"'
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)))
