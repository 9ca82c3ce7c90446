"""The foil, and a wire that rests on it."""

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import example


@pytest.mark.parametrize(
    ("text", "microns"),
    [
        ("35 µm", 35),
        ("1 oz", 35),
        ("2oz Cu", 70),
        ("½ oz", 17.5),
        ("1 oz/ft²", 35),
        ("1 ounce", 35),
    ],
)
def test_foil_as_it_is_sold(text, microns):
    assert example(foil=text).foil == approx(1e-6 * microns)


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"foil": "1 mm"}, "foil", "thicker than the board"),
        ({"mask": "1 oz"}, "mask", "not a length"),
    ],
)
def test_impossible_foil(changes, field, cause):
    with pytest.raises(wm.InputError, match=f"^{field}: .*{cause}"):
        example(**changes)


@pytest.mark.parametrize(
    ("layers", "microns"),
    [
        ({}, 35),
        ({"mask": "20 µm", "coat": "10 µm"}, 5),
        ({"mask": "20 µm", "coat": "15 µm"}, 0),
        ({"mask": "30 µm", "coat": "20 µm"}, 0),
    ],
)
def test_a_straight_wire_rests_on_the_foil(layers, microns):
    assert example(gap="Straight", foil="1 oz", **layers).gap == approx(
        microns / 1e6, rel=1e-9, abs=0
    )
