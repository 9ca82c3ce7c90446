"""A via whose hole is plated, and wide enough for the wire."""

import math

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example
from support.form import ask


@pytest.mark.parametrize(
    ("wire", "mm"),
    [("40 AWG", 0.3), ("0.2 mm", 0.3), ("32 AWG", 0.4), ("0.3 mm", 0.4), ("22 AWG", 0.8)],
)
def test_the_hole_that_is_chosen(wire, mm):
    choke = wm.design_choke(example(diameter=wire), 5e9, end=wm.Via("Auto"))
    assert choke.end.hole == approx(mm / 1e3, rel=1e-12)
    assert f"(drill {mm})" in wm.choke_kicad(choke)
    assert choke == wm.design_choke(example(diameter=wire), 5e9, end=wm.Via(choke.end.hole))


def test_with_no_hole_the_wire_itself_is_the_post():
    bare = wm.design_choke(KAVANAGH, 11e9, end=wm.Via())
    assert bare.end.hole is None and "(drill 0.254)" in wm.choke_kicad(bare)


def test_a_wider_barrel_has_less_inductance():
    line = wm.Line(diameter="0.05 mm", thickness="3 mm", er=1)
    narrow, wide = (wm.design_choke(line, 1e8, end=wm.Via(hole)) for hole in (1e-4, 2e-4))
    henries = (wide.length - narrow.length) * narrow.analysis.propagation.inductance
    # A thin post's goes as µ0·h/2π times the logarithm of its radius.
    assert henries == approx(2e-7 * 3e-3 * math.log(2), rel=0.15)


def test_the_wire_must_go_through_it():
    with pytest.raises(wm.InputError, match=r"^hole: the wire, 0\.254 mm .* does not go through"):
        wm.design_choke(KAVANAGH, 11e9, end=wm.Via("0.2 mm"))


def test_the_page_starts_on_holes_that_can_be_drilled():
    assert ask("choke", end="via")["cells"]["choke.hole"] == "0.400 mm"
    assert ask("section_echoes")["understood"]["hole"] == "= 0.4 mm"
    assert "(drill 0.3)" in ask("layout", end="capacitor", format="kicad_mod")["text"]
    assert "a plated hole of 0.400 mm" in ask("piece")["cells"]["piece.advice"]
    piece = ask("piece_layout", format="kicad_mod")["text"]
    assert "(drill 0.4)" in piece and "end_hole = 0.0004 m" in piece


@pytest.mark.parametrize(("typed", "hole"), [("", None), ("auto", "auto"), ("1", "1 mm")])
def test_the_piece_is_fitted_with_its_own_hole(typed, hole):
    line = example(foil="35 µm", gap="40 µm")
    notch = wm.design_choke(line, 2e9, end=wm.Via(hole), length="30 mm").short_frequency
    reply = ask("measurement", hole=typed, piece_length="30", notch=f"{notch} Hz")
    assert reply["adopt"]["inputs"] == {"gap": "0.04 mm"}


def test_a_bad_hole_is_named_wherever_it_is_used():
    for task, end in ("choke", "via"), ("piece", "radial"):
        assert list(ask(task, end=end, hole="0.1")["errors"]) == ["hole"]
    assert "errors" not in ask("choke", hole="0.1")


@pytest.mark.parametrize(
    ("hole", "length", "said"),
    [
        ("2 mm", None, "hole is 0.109 wavelengths wide"),
        ("1.2 mm", "0.7 mm", "touches the through line"),
    ],
)
def test_a_hole_that_was_not_checked_is_warned_of(hole, length, said):
    assert said in " ".join(
        wm.design_choke(KAVANAGH, 11e9, end=wm.Via(hole), length=length).warnings
    )


@pytest.mark.parametrize(("wire", "mm"), [("40 AWG", 0.3), ("30 AWG", 0.4), ("22 AWG", 0.8)])
@pytest.mark.parametrize("farads", [None, 4e-12])
def test_a_capacitors_hole_is_chosen_by_the_same_rule(wire, mm, farads):
    line, end = example(diameter=wire), wm.Capacitor(farads, via=" Auto ")
    choke = wm.design_choke(line, 2.4e9, end=end)
    assert end.via == "auto" and choke.end.via == approx(mm / 1e3, rel=1e-12)
    assert choke == wm.design_choke(line, 2.4e9, end=wm.Capacitor(farads, via=choke.end.via))
    assert f"Plated hole {mm}00 mm" in " ".join(str(choke).split())
    typed = {"diameter": wire, "end": "capacitor", "frequency": "2.4", "via": "auto"}
    assert ask("section_echoes", **typed)["understood"]["via"] == f"= {mm} mm"
    assert f"(drill {mm})" in ask("layout", format="kicad_mod", **typed)["text"]


def test_a_fit_takes_a_capacitors_chosen_hole():
    ends = [wm.Capacitor("1 pF", via=size) for size in ("auto", "0.4 mm")]
    auto, typed = (wm.fit_measurement(KAVANAGH, 9.5e9, "10 mm", end=end, vary="er") for end in ends)
    assert auto == typed


@pytest.mark.parametrize(
    ("hole", "land"), [(0.3, 0.6), (0.4, 0.6), (0.5, 0.7), (0.6, 0.8), (1, 1.2)]
)
def test_a_land_widens_to_ring_a_typed_hole(hole, land):
    text = ask("layout", format="kicad_mod", end="capacitor", frequency="2.4", via=str(hole))[
        "text"
    ]
    assert f"(size {land} {land}) (drill {hole})" in text


def test_a_land_that_widens_for_a_hole_that_was_not_checked_is_warned_of():
    choke = wm.design_choke(KAVANAGH, 2.4e9, end=wm.Capacitor("4 pF", via="2.5 mm"))
    assert (
        "hole is 3.94 board thicknesses wide" in " ".join(choke.warnings)
        and choke.uncertainty is None
    )
