"""Each ± and "or more", against the choke that a builder may really get."""

import math
import re
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask

TYPED = {"diameter": "30 AWG", "thickness": "0.787 mm", "er": "2.2", "foil": "1 oz"}
TYPED |= {"gap": "straight"}
LINE = wm.Line(**TYPED)


def as_sold(chip):
    off = 0.1e-12 if chip.capacitance < 9.5e-12 else 0.05 * chip.capacitance
    return [replace(chip, capacitance=chip.capacitance + way * off) for way in (-1, 1)]


@pytest.mark.parametrize("ghz", [0.432, 1.296, 2.4, 5.76, 8])
def test_the_promises_hold_with_any_chip_in_the_bag(ghz):
    choke = wm.design_choke(LINE, ghz * 1e9, end=wm.Capacitor(None))
    found = []
    for chip in as_sold(choke.end):
        # The model's own errors are 2% of the length, and 5% of the null's frequency.
        wanted = wm.design_choke(LINE, ghz * 1e9, end=chip).length
        assert abs(wanted / choke.length - 1) + 0.02 <= choke.uncertainty
        built = (
            wm.design_choke(LINE, ghz * x, end=chip, length=choke.length) for x in (95e7, 105e7)
        )
        found += [each.isolation for each in built]
    assert choke.least_isolation == approx(min(found), abs=0.05)


def test_a_chip_whose_tolerance_is_half_its_value_sends_the_builder_to_a_stub():
    typed = TYPED | {"end": "capacitor", "frequency": "10.368"}
    assert wm.design_choke(LINE, 10.368e9, end=wm.Capacitor(2e-13, feed=25e-5)).least_isolation < 12
    assert "radial stub would give" in ask("cut", **typed)["cells"]["cut.why"]


@pytest.mark.parametrize(
    ("value", "order", "in_farads"),
    [("3.9", "3.9 pF ± 0.1 pF", "3.9e-12 F +/- 1e-13"), ("10", "10 pF ± 5%", "1e-11 F +/- 5e-13")],
)
def test_the_tolerance_stands_wherever_the_value_does(value, order, in_farads):
    typed = TYPED | {"end": "capacitor", "frequency": "2.4", "capacitance": value}
    section = ask("choke", **typed)
    assert section["cells"]["choke.capacitance"] == order and order in section["drawing"]["end"]
    assert order in ask("section_echoes", **typed)["understood"]["capacitance"]
    assert "3.9 pF ± 0.1 pF" in ask("cut", **typed | {"capacitance": "1"})["cells"]["cut.why"]
    choke = wm.design_choke(LINE, 2.4e9, end=wm.Capacitor(order))
    assert all(order.replace("±", "+/-") in each for each in (str(choke), wm.choke_kicad(choke)))
    files = wm.choke_dxf(choke), wm.choke_svg(choke), wm.choke_touchstone(choke, 1e9)
    assert all(in_farads in each and each.isascii() for each in files)


def test_a_plus_minus_is_never_rounded_down():
    share = wm.design_choke(LINE, 1.296e9, end=wm.Capacitor("8.2 pF", feed="0.25 mm")).uncertainty
    typed = TYPED | {"end": "capacitor", "frequency": "1.296", "capacitance": "8.2", "via": ""}
    assert 0.02 < share < 0.025 and ask("cut", **typed)["cells"]["cut.length"].endswith("± 3%")


@pytest.mark.parametrize("capacitance", ["0.1", "0.2", "1"])
def test_a_useless_choke_has_no_confident_figure(capacitance):
    typed = {"end": "capacitor", "thickness": "0.5", "frequency": "24", "capacitance": capacitance}
    first, section = ask("cut", **typed), ask("choke", **typed)
    assert int(section["cells"]["choke.isolation"].split()[0]) < 10
    assert not first["trusted"] and not section["trusted"]
    assert "±" not in first["cells"]["cut.length"] + section["cells"]["choke.uncertainty"]
    line = replace(LINE, thickness=5e-4)
    choke = wm.design_choke(line, 24e9, end=wm.Capacitor(f"{capacitance} pF", feed="0.25 mm"))
    assert choke.uncertainty is None and re.search(r"spacing +[\d.]+ mm, a rough", str(choke))


def test_no_isolation_at_all_is_0_db():
    choke = wm.design_choke(LINE, 4e9, end=wm.RadialStub(90, "3.6 mm", "0.25 mm"), length="5.5 mm")
    assert "by only 0 dB" in str(choke) and "-0 dB" not in str(choke)


def test_each_promise_says_what_it_leaves_out():
    typed = TYPED | {"end": "capacitor", "frequency": "2.4"}
    cells = ask("choke", **typed)["cells"]
    for note in cells["choke.uncertainty_note"], cells["choke.bias_note"]:
        assert re.search("allows for .*chip's tolerance.* leaves out .*laminate's tolerance", note)
    assert "chip" not in ask("choke")["cells"]["choke.uncertainty_note"]
    assert "as typed" in ask("cut", **typed)["cells"]["cut.why"]


def test_outside_the_checked_range_nothing_is_promised():
    cells = ask("choke", er="2")["cells"]
    assert re.fullmatch(r"\d+ dB, roughly", cells["choke.isolation"])
    assert cells["choke.uncertainty"] == cells["choke.uncertainty_note"] == ""


@pytest.mark.parametrize("mm", [3.1, 3.6, 4.1, 4.5, 4.9, 5.3, 6.6, 7.4, 9.2])
def test_decibels_are_rounded_down_wherever_they_are_promised(mm):
    end = wm.RadialStub(90, "3.5 mm", "0.25 mm")
    choke = wm.design_choke(LINE, 11e9, end=end, length=mm / 1e3)
    page = ask("choke", **TYPED, tan_delta="0", radius="3.5", built_length=str(mm))
    return_loss = -20 * math.log10(abs(choke.s11[choke.frequencies.index(11e9)]))
    for text in str(choke), " ".join([*page["cells"].values(), *page["warnings"]]):
        text = re.sub("gives .*? of return loss", "", text)  # a mend's, which is another choke's
        assert set(re.findall(r"(\d+) dB of return", text)) == {str(min(int(return_loss), 35))}
        assert re.findall(r"(\d+) dB or more", text) == [str(int(choke.least_isolation))]


@pytest.mark.parametrize("through_z0", [50, 90, 100])
@pytest.mark.parametrize("radius", [2.5, 2.6, 2.7, 2.8, 3.3, 3.4])
def test_the_verdict_and_the_table_give_one_isolation_and_it_is_the_lesser(radius, through_z0):
    line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
    arguments = {"end": wm.RadialStub(90, radius / 1e3, "0.6 mm"), "through_z0": through_z0}
    length = wm.design_choke(line, "10.368 GHz", **arguments).length
    choke = wm.design_choke(line, "10.368 GHz", length=length, **arguments)
    verdict = str(choke).splitlines()[1]
    in_the_verdict = re.search(r"(\d+) dB of isolation|only (\d+) dB", verdict)
    in_the_table = re.search(r"^Isolation +(\d+) dB", str(choke), re.MULTILINE)[1]
    assert in_the_table in in_the_verdict.groups()
    assert choke.least_isolation <= choke.isolation + 1e-9
    assert choke.works == (choke.least_isolation >= 20)


def test_a_fit_to_the_choke_allows_for_its_chip():
    choke = wm.design_choke(LINE, 5.76e9, end=wm.Capacitor("0.7 pF"))
    for chip in as_sold(choke.end):
        notch = wm.design_choke(LINE, 5.76e9, end=chip, length=choke.length).short_frequency
        fit = wm.fit_measurement(LINE, notch, choke.length, end=choke.end, vary="er")
        assert 0.005 < abs(fit.vf / wm.analyze(LINE, notch).field.vf - 1) < fit.uncertainty


@pytest.mark.parametrize("mm", [30, 45, 60, 85])
def test_a_fits_plus_minus_is_rounded_up(mm):
    notch = wm.design_choke(LINE, 1e9, end=wm.Via(), length=mm / 1e3).short_frequency
    fit = wm.fit_measurement(LINE, notch, mm / 1e3)
    cells = ask("measurement", **TYPED, hole="", piece_length=str(mm), notch=f"{notch} Hz")["cells"]
    for name in "measurement.vf", "measurement.cut":
        value, margin = map(float, re.findall(r"[\d.]+", cells[name]))
        assert fit.uncertainty <= margin / value < 2 * fit.uncertainty
