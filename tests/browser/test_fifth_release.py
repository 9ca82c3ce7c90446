"""Links of release 6fc855c, with sizes that Adopt marked "nom.", and what its page made of them."""

import html
from urllib.parse import urlencode

import pytest
from pytest import approx

from support.chromium import PAGE, link

DESIGN = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
DESIGN |= {"frequency": "10.368 GHz", "foil": "1 oz", "feed": "0.25 mm", "piece": "choke"}
# The inputs, the first number of each of the choke's figures, and the verdict's condition.
LINKS = {
    "radial": (
        {"end": "radial", "notch": "16.2", "vary": "er", "er": "4.239", "through_z0": "46.24"}
        | {"built_length": "5.1383 mm nom.", "radius": "2.9965 mm nom."},
        {"length": 4.70, "through_width": 1.10, "stub_radius": 3, "centre": 9.7, "isolation": 23},
        "a spacing of 5.14 mm and a stub radius of 3.00 mm, it works",
    ),
    "open": (
        {"end": "open", "unit": "mil", "gap": "17.2 mil", "built_length": "196.5 mil nom."}
        | {"stub_width": "92.298 mil nom.", "stub_length": "173.66 mil nom."},
        {"length": 261, "stub_width": 92.3, "stub_length": 174, "centre": 13.0},
        "a stub width of 92.3 mil and a stub length of 174 mil, it works",
    ),
    "capacitor": (
        {"end": "capacitor", "esl": "0.1", "via": "auto", "gap": "0.0043 mm"}
        | {"built_length": "4.5062 mm nom.", "capacitance": "0.4 pF ± 0.1 pF nom."},
        {"length": 4.59, "capacitance": 0.4, "hole": 0.4, "centre": 10.5, "isolation": 14},
        "a capacitance of 0.4 pF ± 0.1 pF and a plated hole of 0.400 mm, it is matched",
    ),
}


def fragment(end):
    return urlencode(DESIGN | LINKS[end][0])


def assert_opens_whole(tab, end):
    inputs, figures, condition = LINKS[end]
    typed = DESIGN | inputs
    assert tab.settle().page.is_checked(f"[name=unit][value={typed.pop('unit', 'mm')}]")
    assert {name: tab.value(name) for name in typed} == typed
    shown = {name: float(tab.result(f"choke.{name}").split()[0]) for name in figures}
    assert shown == approx(figures, rel=0.01)  # a refit may move them so far
    assert condition in tab.result("choke.verdict")
    assert not tab.page.locator("[data-doubt], .error:visible, #notice:not(:empty)").count()


@pytest.mark.parametrize("end", LINKS)
def test_a_link_with_nominal_sizes(app, end):
    assert_opens_whole(app.follow(fragment(end)), end)


def test_a_saved_page_with_nominal_sizes(new_tab, tmp_path):
    root = f'<html data-design="{html.escape(fragment("radial"))}"'
    saved = tmp_path / "saved.html"
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), "radial")
