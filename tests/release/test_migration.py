"""The migration of 3f1e538's links, which kept a mend in the board's fields, and of 1071f21's."""

from urllib.parse import parse_qsl

import pytest

from release.releases import LINKS, assert_shows_the_same
from support.form import ask

R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0.0037"}
R |= {"foil": "1 oz", "frequency": "5.76", "end": "radial", "feed": "0.25 mm", "radius": "5.02"}


def opened(link):
    return link | ask("migrated", **link)["texts"]


@pytest.mark.parametrize("name", [name for name in LINKS if LINKS[name].get("migrated")])
def test_each_opens_on_the_same_results(name):
    typed = opened(dict(parse_qsl(LINKS[name]["link"])))
    cells = ask("field", **typed)["cells"] | ask("choke", **typed)["cells"]
    assert_shows_the_same(LINKS[name], cells.get)
    assert not any("(was" in text or "?" in text for text in typed.values())


def test_only_a_bare_size_keeps_its_question_mark():
    link = {"diameter": "30?", "thickness": "20 mil ?", "er": "3?55", "frequency": "10?"}
    assert ask("migrated", **link)["texts"] == {"thickness": "20 mil", "frequency": "10"}


def test_a_gap_that_was_not_marked_still_follows_the_new_enamel():
    link = R | {"built_length": "9", "gap": "straight", "coat": "5 µm (was 40 µm)"}
    cells = ask("choke", **opened(link))["cells"]
    assert "straight" in cells["choke.wire"] and "pressed down" in cells["choke.next.wire"]


def test_a_bare_number_keeps_the_links_unit():
    link = R | {"built_length": "490", "gap": "4 (was 1)", "unit": "mil"}
    assert ask("migrated", **link)["texts"] == {"gap": "1 mil", "bench_gap": "4 mil"}


@pytest.mark.parametrize(
    "bad",
    [{"built_length": "8 (was 9)"}, {"gap": "0.1 (was high)"}, {"through_z0": "low (was 50)"}],
)
def test_what_was_refused_then_is_refused_now(bad):
    assert list(ask("choke", **opened(R | {"built_length": "9"} | bad))["errors"]) == list(bad)
