"""Links of release 8c4f733 with the names that it added, and what its page made of them."""

import html
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from support.chromium import PAGE, link

DESIGN = "diameter=30+AWG&thickness=20+mil&er=3.55&frequency=10.368+GHz&foil=1+oz"
LEFT_OUT = "gap=0&case=0402&via=&hole=&feed=&feed_side=right"
# A capacitor's `via` may stand beside `end=via`, where it means nothing.
MEASURED = "end=via&gap=straight&via=0.5&piece_length=60&notch=1.9"
# The first number of each figure, and the hole that is drawn. A chip's isolation was wrong.
SHOWN = {
    "end=radial&gap=straight&feed=0.25+mm&feed_side=left&through_z0=1.1+mm": (
        {"length": 5.62, "piece": 6.64, "stub_radius": 3.00, "isolation": 31},
        "",
    ),
    "end=open&feed=8&unit=mil&through_z0=43+mil&built_length=200": (
        {"length": 197, "stub_length": 173, "centre": 10.2, "isolation": 30},
        "",
    ),
    MEASURED: ({"length": 5.57, "piece": 6.75, "short_frequency": 19.1}, "0.255 mm"),
    "end=capacitor&capacitance=0.3&esl=0.1&case=0603&via=0.5&feed=0.3": (
        {"length": 4.50, "piece": 5.52, "short_frequency": 14.3},
        "0.500 mm",
    ),
    "end=capacitor&capacitance=0.3&esl=0.1&feed=0.25": (
        {"length": 4.86, "through_width": 1.10, "short_frequency": 15.6},
        "0.255 mm",
    ),
}


def assert_opens_whole(tab, rest):
    tab.settle()
    meant = dict(parse_qsl(f"{LEFT_OUT}&{DESIGN}&{rest}", keep_blank_values=True))
    assert tab.page.is_checked(f"[name=unit][value={meant.pop('unit', 'mm')}]")
    assert {name: tab.value(name) for name in meant} == meant
    figures, hole = SHOWN[rest]
    shown = {name: float(tab.result(f"choke.{name}").split()[0]) for name in figures}
    assert shown == approx(figures, rel=0.01)  # a refit may move them so far
    assert hole in tab.text("#top-view-caption")
    assert tab.result("measurement.vf").startswith("0.762" * (rest == MEASURED))
    amiss = "[data-doubt], .error:not(:empty), #notice:not(:empty)"
    assert tab.page.locator(f":is({amiss}):visible").count() == 0


@pytest.mark.parametrize("rest", SHOWN)
def test_a_link(app, rest):
    assert_opens_whole(app.follow(f"{DESIGN}&{rest}"), rest)


def test_a_saved_pages_design(new_tab, tmp_path):
    design = html.escape(f"{DESIGN}&{MEASURED}")
    saved, root = tmp_path / "saved.html", f'<html data-design="{design}"'
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), MEASURED)
