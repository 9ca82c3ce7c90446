"""What a measurement of the choke is said to show: its match, and never its isolation."""

import random
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.boards import analyser_file
from support.form import ask

BOARD = {"diameter": "30 AWG", "thickness": "30 mil", "er": "4.4", "tan_delta": "0", "foil": "1 oz"}
LINE, CHIP = wm.Line(**BOARD), wm.Capacitor("3.3 pF", case="0603", via="0.3 mm", feed="0.5 mm")
SPACING = wm.design_choke(LINE, "2.4 GHz", end=CHIP).length
TYPED = BOARD | {"frequency": "2.4", "end": "capacitor", "capacitance": "3.3", "case": "0603"}
TYPED |= {"feed": "0.5", "built_length": f"{SPACING} m", "piece": "choke"}
WIDE, BAND = np.linspace(0.2e9, 5.7e9, 111), np.linspace(2.1e9, 2.7e9, 101)


def curve(frequencies, gap=0, **chip):
    end = replace(CHIP, **chip)
    real = wm.design_choke(replace(LINE, gap=gap), "2.4 GHz", end=end, length=SPACING)
    return wm.read_touchstone(analyser_file(real, frequencies, "cut", 0))


def saved(frequencies, *traces, ohms=50):
    """Touchstone of S11, or of S11 and S21."""
    rows = (
        f"{f} " + " ".join(f"{x.real} {x.imag}" for x in values)
        for f, *values in zip(frequencies, *traces, strict=True)
    )
    return "\n".join([f"# Hz S RI R {ohms}", *rows]).encode()


def said_of(file, **changes):
    """The finding, and the rest of what is said of the match."""
    cells = ask("measurement", file, **TYPED | changes)["cells"]
    return cells[
        "measurement.finding"
    ], f"{cells['measurement.own']} {cells['measurement.verdict']}"


def own_figure(text):
    found = re.search(r"The file has (\S+) dB of return loss at 2.4 GHz, connectors included", text)
    return found and float(found[1])


def true_figure(measured):
    return -20 * np.log10(abs(measured.s11[np.isclose(measured.frequencies, 2.4e9)][0]))


@pytest.mark.parametrize("real", [{}, {"esl": "1.3 nH", "gap": 40e-6}], ids=["sound", "far via"])
def test_a_matched_choke_is_not_said_to_work_or_to_isolate(real):
    measured = curve(WIDE, **real)
    finding, verdict = said_of(saved(WIDE, measured.s11, measured.s21))
    for said in finding, verdict:
        assert "is matched" in said and "cannot show isolation" in said and "work" not in said
        assert true_figure(measured) - 0.1 < own_figure(said) <= true_figure(measured)
    assert re.search(r"If the far end is as typed, it would give \d+ dB\.$", verdict)


@pytest.mark.parametrize("sweep", [WIDE, BAND], ids=["fitted", "band alone"])
def test_a_cracked_chip_is_not_called_matched_against_its_own_file(sweep):
    measured = curve(sweep, esr=50)
    finding, rest = said_of(saved(sweep, measured.s11))
    assert own_figure(rest) == approx(19.6, abs=0.15) and f"{own_figure(rest)} dB" in finding
    assert not re.search("matched|work", finding + rest)
    assert re.search("over 35 dB. The likely causes: the connectors; .* cracked", rest)


def test_nor_nearly_matched_where_its_file_is_far_from_that():
    typed = {"built_length": f"{0.72 * SPACING} m"}
    file = ask("choke_touchstone", **TYPED | typed, export_stop="8")["text"]
    measured = wm.read_touchstone(file)
    assert "is nearly matched" in said_of(file.encode(), **typed)[1]
    worse = saved(measured.frequencies, np.minimum(abs(measured.s11) + 0.2, 1), measured.s21)
    assert "matched" not in "".join(said_of(worse, **typed))


@pytest.mark.parametrize("real", [{}, {"capacitance": "1 pF"}, {"capacitance": "0.02 pF"}])
@pytest.mark.parametrize("sweep", [WIDE, BAND, BAND[45:56]], ids=["wide", "band", "narrow"])
def test_the_files_figure_is_given_whether_or_not_anything_fits(sweep, real):
    measured = curve(sweep, **real)
    for said in said_of(saved(sweep, measured.s11, measured.s21)):
        assert own_figure(said) == approx(true_figure(measured), abs=0.1)


@pytest.mark.parametrize("real", [{}, {"capacitance": "1 pF"}])
@pytest.mark.parametrize("sweep", [WIDE, BAND], ids=["wide", "band"])
def test_so_it_is_for_s11_alone(sweep, real):
    measured = curve(sweep, **real)
    finding, _ = said_of(saved(sweep, measured.s11))
    assert own_figure(finding) == approx(true_figure(measured), abs=0.1)


@pytest.mark.parametrize(
    ("real", "gain"),
    [
        *((real, gain) for real in ({}, {"capacitance": "1 pF"}) for gain in (1, 0.7, 0.3, 0.1)),
        # With no chip S21 dips in the band, and behind an attenuator that is just how S11 looks.
        *(({"capacitance": "0.02 pF"}, gain) for gain in (1, 0.7)),
    ],
)
@pytest.mark.parametrize("sweep", [WIDE, BAND, BAND[:55]], ids=["wide", "band", "narrow"])
def test_none_is_taken_from_a_transmission_that_was_saved_as_s11(sweep, gain, real):
    s21 = gain * curve(sweep, **real).s21
    for file in saved(sweep, s21), saved(sweep, s21, s21):
        assert "The file has" not in "".join(said_of(file))


@pytest.mark.parametrize("filler", [0, 1, 1e-5, 0.05, "noise"])
@pytest.mark.parametrize("sweep", [WIDE, BAND], ids=["wide", "band"])
def test_nor_from_filler(sweep, filler):
    dice = random.Random(1)
    noise = [complex(dice.gauss(0, 1e-3), dice.gauss(0, 1e-3)) for _ in sweep]
    file = saved(sweep, noise if filler == "noise" else [filler] * len(sweep), curve(sweep).s21)
    assert "The file has" not in "".join(said_of(file))


def test_nor_from_a_sweep_that_misses_the_frequency_or_has_no_calibration():
    measured = curve(WIDE)
    for kept in WIDE > 2.5e9, abs(WIDE - 2.4e9) > 0.5e9:
        file = saved(WIDE[kept], measured.s11[kept], measured.s21[kept])
        assert "The file has" not in "".join(said_of(file))
    assert "The file has" not in "".join(said_of(saved(WIDE, measured.s11, measured.s21, ohms=1)))


def test_a_test_piece_has_a_finding_only_while_it_differs_or_is_in_doubt():
    typed = TYPED | {"piece": "test", "piece_length": "50", "notch": "2.1"}
    reply = ask("measurement", **typed)
    assert reply["cells"]["measurement.finding"].startswith("Your measurement differs")
    assert said_of(None, **typed | reply["adopt"]["inputs"])[0] == ""
    assert "does not confirm" in said_of(None, **typed | {"notch": "1.5"})[0]
