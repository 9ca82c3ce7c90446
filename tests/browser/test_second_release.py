"""Links of release 7f8412f that leave out their defaults, and what its page made of them."""

import html
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from support.chromium import PAGE, link

DESIGN = "diameter=30+AWG&thickness=20+mil&er=3.55&frequency=10.368+GHz"
LEFT_OUT = (
    "tan_delta=0&gap=0&coat=0&coat_er=3.5&mask=0&mask_er=3.8&lid=&conductivity=copper&end=ideal"
    "&angle=90&radius=&stub_width=&stub_length=&capacitance=1+pF&esl=0.35+nH&esr=0.5&through_z0=50"
    "&built_length=&lift=5+mil&er_tolerance=2&thickness_tolerance=5&diameter_tolerance=2&z0=100"
    "&piece=test&top_frequency=3+GHz&piece_length=&notch=&vary=gap&quantity=z0&variable=frequency"
    "&start=&stop=&points=101&scale=linear&length=&export_start=&export_stop=&export_points=251"
)
AS_BUILT = (
    "end=radial&mask=20+um&mask_er=3.5&lid=6&angle=70&radius=3&through_z0=60&built_length=5.5"
    "&piece=choke&notch=16&vary=er"
)
# The first number of each figure. The capacitor's own were wrong, and are not here.
SHOWN = {
    "end=radial": {"length": 5.29, "stub_radius": 2.71, "through_width": 1.14, "isolation": 31},
    "end=open": {"length": 5.29, "stub_width": 2.38, "stub_length": 3.45, "isolation": 33},
    "end=via": {"length": 5.11, "through_width": 1.14, "short_frequency": 19.0},
    "end=capacitor": {"through_width": 1.14},
    AS_BUILT: {"length": 5.13, "through_width": 0.838, "centre": 9.87, "isolation": 21},
    "end=open&stub_width=2&stub_length=4&top_frequency=6&piece_length=45&notch=4.9&variable=lid": {
        "length": 5.12,
        "short_frequency": 16.4,
        "isolation": 22,
    },
}
FITTED_VF = {AS_BUILT: "0.690", list(SHOWN)[-1]: "0.738"}


def assert_opens_whole(tab, rest):
    tab.settle()
    meant = dict(parse_qsl(f"{LEFT_OUT}&{DESIGN}&{rest}", keep_blank_values=True))
    assert {name: tab.value(name) for name in meant} == meant
    shown = {name: float(tab.result(f"choke.{name}").split()[0]) for name in SHOWN[rest]}
    assert shown == approx(SHOWN[rest], rel=0.01)  # a refit may move them so far
    assert tab.result("measurement.vf").startswith(FITTED_VF.get(rest, ""))
    amiss = "[data-doubt], .error:not(:empty), #notice:not(:empty)"
    assert tab.page.locator(f":is({amiss}):visible").count() == 0


@pytest.mark.parametrize("rest", SHOWN)
def test_a_link_that_leaves_out_its_defaults(app, rest):
    assert_opens_whole(app.follow(f"{DESIGN}&{rest}"), rest)


def test_a_saved_pages_design(new_tab, tmp_path):
    design = html.escape(f"{DESIGN}&{AS_BUILT}")
    saved, root = tmp_path / "saved.html", f'<html data-design="{design}"'
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), AS_BUILT)
