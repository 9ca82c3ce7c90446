"""Links of release 129bf10, with `hole` or a spacing as built, and what its page made of them."""

from urllib.parse import parse_qsl

import pytest
from pytest import approx

from support.chromium import PAGE, link

DESIGN = "diameter=30+AWG&thickness=20+mil&er=3.55&tan_delta=0.0027&frequency=10.368+GHz&foil=1+oz"
MEASURED = "end=via&hole=0.8&piece_length=60&notch=1.75&vary=er"
# The first number of each figure: the choke's, unless it names another section.
SHOWN = {
    "end=via&hole=auto": "length=5.27 piece=6.41 hole=0.400 short_frequency=19.0",
    "end=via&hole=24&unit=mil&built_length=180": "length=214 hole=24.0 centre=12.5",
    MEASURED: "length=5.56 hole=0.800 measurement.vf=0.695",
    "end=radial&feed=0.25+mm&hole=auto&piece_length=60&notch=1.85": (
        "length=5.14 stub_radius=3.00 isolation=30 measurement.vf=0.739"
    ),
    "end=radial&feed=0.25+mm&radius=2&built_length=5": (
        "length=6.12 stub_radius=2.00 centre=12.0 isolation=10"
    ),
    "end=capacitor&capacitance=&esl=0.1&via=0.3+mm&hole=auto&feed=0.25+mm&built_length=4": (
        "length=4.46 capacitance=0.4 centre=11.0 short_frequency=16.8"
    ),
}


def assert_opens_whole(tab, rest):
    typed = dict(parse_qsl(f"{DESIGN}&{rest}", keep_blank_values=True))
    assert tab.settle().page.is_checked(f"[name=unit][value={typed.pop('unit', 'mm')}]")
    assert {name: tab.value(name) for name in typed} == typed
    for name, then in (figure.split("=") for figure in SHOWN[rest].split()):
        now = tab.result(name if "." in name else f"choke.{name}").split()[0]
        assert float(now) == approx(float(then), rel=0.01), name  # a refit may move it so far
    assert not tab.page.locator("[data-doubt], .error:visible, #notice:not(:empty)").count()


@pytest.mark.parametrize("rest", SHOWN)
def test_a_link_with_a_hole_or_a_spacing(app, rest):
    assert_opens_whole(app.follow(f"{DESIGN}&{rest}"), rest)


def test_a_saved_page_with_a_hole(new_tab, tmp_path):
    design = f"{DESIGN}&{MEASURED}".replace("&", "&amp;")
    page = PAGE.read_text("utf-8").replace("<html", f'<html data-design="{design}"', 1)
    (saved := tmp_path / "saved.html").write_text(page, "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), MEASURED)


def test_its_layout_is_of_the_spacing_as_built(app, tmp_path):
    app.follow(f"{DESIGN}&end=via&hole=auto&built_length=3.5").settle()
    footprint = app.download("Footprint, KiCad", tmp_path).read_text()
    assert "; length = 0.0035 m;" in footprint and "(drill 0.4)" in footprint
