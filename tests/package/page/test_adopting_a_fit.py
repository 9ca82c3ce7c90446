"""What adopting a fit does to a choke that is built, or mended."""

import pytest
from pytest import approx

from support.form import ask, swept

LINE = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0", "foil": "1 oz"}
R = LINE | {"frequency": "5.76", "radius": "5.02", "built_length": "9.22", "export_points": "2"}


def cells(typed):
    return ask("choke", **typed)["cells"]


PIECE = {"piece": "test", "piece_length": "50", "notch": "2.2"}


def test_a_test_pieces_fit_goes_to_the_next_board_whatever_the_mend():
    before = ask("measurement", **R | PIECE)
    after = ask("measurement", **R | PIECE, bench_gap="0.3")
    assert after["adopt"]["inputs"] == before["adopt"]["inputs"]
    assert list(after["adopt"]["inputs"]) == ["gap"]
    spacings = [fit["cells"]["measurement.next.spacing"] for fit in (before, after)]
    assert spacings[0] == spacings[1] and not spacings[0].startswith("9.22")


@pytest.mark.parametrize(
    ("mend", "field"),
    [
        ({"bench_gap": "0.1"}, "bench_gap"),
        ({"bench_diameter": "34 AWG"}, "bench_gap"),
        ({"bench_coat": "10 µm"}, "bench_gap"),
        ({"bench_radius": "4.8"}, "gap"),
    ],
)
def test_a_fit_of_a_wire_that_was_moved_stays_at_the_bench(mend, field):
    typed = R | mend | {"piece": "choke"}
    notch = float(cells(typed)["choke.short_frequency"].split()[0])
    typed["notch"] = f"{1.04 * notch}"
    file = swept(typed)
    fit = ask("measurement", file, **typed)
    adopted, said = fit["adopt"]["inputs"], fit["cells"]
    assert list(adopted) == [field] and "“Changed at the bench”" in said["measurement.which"]
    is_left_alone = said["measurement.next.spacing"] == "9.22 mm ± 2%"
    assert is_left_alone == ("leaves the next" in said["measurement.next.note"]) == (field != "gap")
    shown = float(cells(typed | adopted)["choke.short_frequency"].split()[0])
    assert shown == approx(1.04 * notch, rel=0.01)
    assert not ask("measurement", file, **typed | adopted)["differs"]


def test_a_fit_of_a_bowed_wire_is_warned_of():
    fit = ask("measurement", **R, bench_bow="1.5", piece="choke", vary="er", notch="9.3")
    assert "bowed" in fit["warnings"][-1] and fit["adopt"]["label"] == "Adopt it anyway"


@pytest.mark.parametrize("spacing", ["90 deg", "λ/4", "90° nom."])
def test_a_spacing_in_degrees_keeps_its_length_when_a_fit_is_adopted(spacing):
    typed = R | PIECE | {"built_length": spacing}
    adopted = typed | ask("measurement", **typed)["adopt"]["inputs"]
    assert cells(adopted)["choke.built"] == cells(typed)["choke.built"]
    assert ("nom." in adopted["built_length"]) == ("nom." in spacing)


def test_a_pieces_length_in_degrees_keeps_its_length_however_often_a_fit_is_adopted():
    typed = LINE | PIECE | {"frequency": "5.76", "piece_length": "500 deg"}
    adopted = typed | ask("measurement", **typed)["adopt"]["inputs"]
    assert adopted | ask("measurement", **adopted)["adopt"]["inputs"] == adopted
    wavelength = 4 * float(ask("field", **typed)["cells"]["field.length"])
    assert float(adopted["piece_length"].split()[0]) == approx(wavelength * 500 / 360, rel=1e-3)


@pytest.mark.parametrize("notch", ["8", "11", "12"])
@pytest.mark.parametrize("through", ["50", "35", "1.2 mm"])
def test_an_adopted_permittivity_is_found_again(notch, through):
    typed = R | {"piece": "choke", "vary": "er", "notch": notch, "through_z0": through}
    adopted = typed | ask("measurement", **typed)["adopt"]["inputs"]
    again = ask("measurement", **adopted)["adopt"]["inputs"]
    assert float(again["er"]) == approx(float(adopted["er"]), rel=1e-3)
