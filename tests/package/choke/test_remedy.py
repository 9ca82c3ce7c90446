"""Where a quarter wave isolates poorly: the design that is named, and the next board."""

import re
from itertools import product

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import GUIDE, THICK, ask, gigahertz, sizes_named
from wire_microstrip._choke.cut import Cut

ENDS_AND_TRACKS = [
    *({"end": end} for end in ("radial", "open", "capacitor")),
    {"feed": "1"},
    {"feed": "2"},
    {"feed": "3", "diameter": "20 AWG"},
]


def assert_works_and_is_the_next_board(typed):
    first, section = ask("cut", **typed), ask("choke", **typed)
    assert "works" in section["cells"]["choke.verdict"]
    assert first["trusted"] and section["trusted"] and section["next"] is None
    assert section["cells"]["choke.next.length"].startswith(section["cells"]["choke.built"])
    assert "not the next board" not in ask("layout", format="kicad_mod", **typed)["holds"]
    return section["cells"]


@pytest.mark.parametrize("parts", ENDS_AND_TRACKS)
def test_where_only_three_quarters_of_a_wave_isolate_that_choke_is_named(parts):
    typed = THICK | parts
    advice = ask("cut", **typed)["cells"]["cut.why"].partition("We found no")[2]
    typed |= sizes_named(advice)
    cells = assert_works_and_is_the_next_board(typed)
    assert cells["choke.isolation"].startswith(re.search(r"give (?:roughly )?(\d+ dB)", advice)[1])
    assert gigahertz(advice) == approx(gigahertz(cells["choke.band"]), rel=0.012)
    assert typed["built_length"].replace(" ", "") in ask("layout", **typed)["name"]
    condition = f"If the bias is under {cells['choke.current_limit']}, narrow"
    assert (condition in advice) == (typed.get("feed") != parts.get("feed"))


@pytest.mark.parametrize("parts", ENDS_AND_TRACKS)
def test_and_it_is_the_next_board_of_one_that_fails(parts):
    typed = THICK | parts | {"built_length": "4"}
    before = ask("choke", **typed)
    cells = assert_works_and_is_the_next_board(typed | before["next"]["inputs"])
    assert before["cells"]["choke.next.length"].startswith(cells["choke.built"])
    note = before["cells"]["choke.next.note"]
    assert gigahertz(note) == approx(gigahertz(cells["choke.band"]), rel=0.012)


CERAMIC = {"diameter": "30 AWG", "thickness": "25 mil", "er": "10.2", "feed": "0.5 mm"}


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize("hundredths", range(1290, 1310, 2))
def test_a_design_that_is_named_gives_what_was_promised_with_its_sizes_as_shown(hundredths, unit):
    """Near 13 GHz, this stub crosses the edge of the checked range."""
    typed = CERAMIC | {"frequency": f"{hundredths / 100}", "unit": unit}
    advice = ask("cut", **typed)["cells"]["cut.why"].partition("isolates by only")[2]
    cells = ask("choke", **typed | sizes_named(advice))["cells"]
    assert "works" in cells["choke.verdict"]
    assert cells["choke.isolation"].startswith(re.search(r"give (?:roughly )?(\d+ dB)", advice)[1])


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize("microns", range(966, 974))
def test_nor_is_a_new_choke_promised_what_it_loses_when_its_sizes_are_typed(microns, unit):
    typed = GUIDE | {"frequency": "10.35", "feed": f"{microns} µm", "unit": unit}
    new = ask("choke", **typed)["cells"]
    sizes = {"radius": new["choke.stub_radius"], "built_length": new["choke.length"]}
    built = ask("choke", **typed | sizes)["cells"]["choke.isolation"]
    assert int(built.split()[0]) >= int(new["choke.isolation"].split()[0]) - 1  # rounded down


@pytest.mark.parametrize("mil", ["60", "75", "90"])
@pytest.mark.parametrize("half_waves", [1, 2, 3])
def test_no_next_board_that_fails_is_offered_beside_a_choke_that_works(mil, half_waves):
    typed = THICK | {"thickness": f"{mil} mil"}
    cells = ask("choke", **typed)["cells"]
    first, second = (float(cells[f"choke.{x}length"].split()[0]) for x in ("", "three_quarter_"))
    typed["built_length"] = f"{first + half_waves * (second - first):.4g}"
    reply = ask("choke", **typed)
    if "works" in reply["cells"]["choke.verdict"] and reply["next"]:
        assert "works" in ask("choke", **typed | reply["next"]["inputs"])["cells"]["choke.verdict"]
    assert mil != "60" or "works" in reply["cells"]["choke.verdict"]


def test_where_no_design_is_found_it_says_what_was_tried_and_none_works():
    line = wm.Line(diameter="20 AWG", thickness="3 mm", er=10.2, foil="1 oz")
    design = wm.design_choke(line, 10e9, end=wm.RadialStub(feed="0.25 mm"))
    tried = "a 90° radial stub and an open stub, at 1/4 and 3/4 wave, with tracks down to 0.15 mm"
    assert f"no choke that reaches 20 dB here. We tried {tried}" in design.warnings[-1]
    wavelength = design.analysis.propagation.wavelength
    for share, feed in product(range(60, 150, 10), (0.15e-3, 0.25e-3)):
        size = design.end.radius * share / 100
        for end in wm.RadialStub(90, size, feed), wm.OpenStub(2e-3, size, feed):
            cut = Cut.of(design.analysis, 50, end, wavelength)
            assert not any(cut.with_spacing(wavelength * n / 50).works for n in range(5, 51))
