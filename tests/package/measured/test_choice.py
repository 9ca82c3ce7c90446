"""Whichever trace holds the piece is found, past filler and wild samples."""

import json
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import INPUTS
from support.pieces import FR4, GAP, TYPED, changed, fitted, swept, swept_at
from wire_microstrip._page.door import serve

F, S11, S21 = swept()
NOISE = np.sin(1e4 * np.arange(100) ** 2.5)
OVERLAP = [*range(54), *range(50, 100)]
# The piece is a shunt impedance, so between ports of R it passes 2Z/(2Z + R).
SHUNT = 25 * S21 / (1 - S21)
AT_200 = 2 * SHUNT / (2 * SHUNT + 200)


def saved(*traces, head="# Hz S RI R 50", rows=range(100), between=" "):
    parts = (part for each in traces for part in (np.real(each + 0 * F), np.imag(each + 0 * F)))
    table = np.array([F, *parts]).T[list(rows)]
    return "\n".join([head, *(between.join(f"{x:.7g}" for x in row) for row in table)]) + "\n"


def in_db(row, *more):
    return "".join(map(f"{row}\n".format, F, 20 * np.log10(abs(S21)), *more))


IN_DB, ADVISED = in_db("{},{}"), "Frequency (Hz), S21 (dB)\n"
METAS = "Frequency (Hz)\tS2,1 Mag\tS2,1 u(Mag)\tS2,1 Phase (°)\tS2,1 u(Phase) (°)\n"
# The text, the trace that holds the piece, and the places of its wild samples.
FILES = {
    "clean": (saved(S11, S21, 0, 0), "S21", []),
    "a spike up": (saved(S11, changed(S21, 49, 1.9), 0, 0), "S21", [49]),
    "a spike down": (saved(S11, changed(S21, 9, 0.39), 0, 0), "S21", [9]),
    "a spike in S11": (saved(changed(S11, 49, 1)), "S11", [49]),
    "spikes at the ends": (saved(S11, changed(S21, [0, 99], [3, 0])), "S21", [0, 99]),
    "spikes beside the ends": (saved(S11, changed(S21, [1, 98], [2, 0])), "S21", [1, 98]),
    "two in a row": (saved(S11, changed(S21, [20, 21], [0.2, 0.3])), "S21", [20, 21]),
    "two, one apart": (saved(S11, changed(S21, [20, 22], 0.2)), "S21", [20, 22]),
    "a spike in a notch": (saved(S11, changed(S21, 39, 1)), "S21", [39]),
    "S21, named": (saved(S21, head="# HZ S RI R 50\n! freq[Hz] re:S21 im:S21"), "S21", []),
    "S21, not named": (saved(S21), "S21", []),
    "S21, not named, with a spike": (saved(changed(S21, 60, 0)), "S21", [60]),
    "S11, misnamed": (saved(S11, head="# Hz RI\n! Measurement: S21"), "S11", []),
    "S22, named": (saved(S11, head="# Hz RI\n! Measurement: S22"), "S22", []),
    "filler": (saved(S11, 1, 1, 1), "S11", []),
    "port 2 unplugged": (saved(S11, 1e-4 * NOISE, 0, 0), "S11", []),
    "reverse only": (saved(0, 0, S21, S11), "S12", []),
    "S22 only": (saved(1, 1, 1, S11), "S22", []),
    "overlapping segments": (saved(S11, S21, 0, 0, rows=OVERLAP), "S21", []),
    "falling": (saved(S11, S21, 0, 0, rows=range(99, -1, -1)), "S21", []),
    "200 Ω": (saved(AT_200 - 1, AT_200, AT_200, AT_200 - 1, head="# Hz RI R 200"), "S21", []),
    "200 Ω, S21 alone": (saved(0, AT_200, 0, 0, head="# Hz RI R 200"), "S21", []),
    "raw data, at 1 Ω": (saved(S11, S21, S21, S11, head="# Hz RI R 1.00"), "S21", []),
    "commas": (saved(S21, head="Frequency,S21_Real,S21_Imaginary", between=","), "S21", []),
    "semicolons": (saved(S21, head="#\nfreq[Hz];re:Trc1_S21;im:Trc1_S21;", between=";"), "S21", []),
    "zeros after": (f'"# Trace 1"\n{ADVISED}' + in_db("{:+E}, {:+E}, +0.0E+00"), "S21", []),
    "units in cells": (ADVISED + in_db("{},Hz,{},dBm"), "S21", []),
    "ports with commas": (
        METAS + in_db("{0}\t{2}\t0.002\t{3}\t0.1", abs(S21), np.angle(S21, True)),
        "S21",
        [],
    ),
    "decibels": (
        f"! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n{IN_DB}END\n",
        "S21",
        [],
    ),
}


@pytest.mark.parametrize("kind", FILES)
def test_every_kind_of_file_gives_the_gap(kind):
    text, trace, wild = FILES[kind]
    fit = fitted(wm.read_touchstone(text))
    # 1 µm of gap is 0.1% of velocity here, a fifth of the fit's own uncertainty.
    assert fit.line.gap == approx(GAP, abs=1e-6) and fit.warnings == ()
    assert (fit.trace, list(fit.wild)) == (trace, approx(list(F[wild])))


def test_s11_alone_between_ports_of_200_ohms():
    # Its peaks are four times as wide, so they are placed less well, and the fit must say so.
    fit = fitted(wm.read_touchstone(saved(AT_200 - 1, head="# Hz RI R 200")))
    true = wm.analyze(replace(FR4, gap=GAP), fit.notches[-1]).field.vf
    assert abs(fit.vf / true - 1) < fit.uncertainty and fit.warnings == ()


def magnitudes(decibels):
    return [10 ** (each / 20) for each in decibels]


def on_the_page(text):
    inputs = INPUTS | TYPED | {"hole": "", "piece_length": "85", "frequency": "2.4 GHz"}
    request = json.dumps({"task": "measurement", "inputs": inputs})
    return json.loads(list(serve(request, memoryview(text.encode())))[-1])["result"]


@pytest.mark.parametrize(
    ("header", "more", "name", "note"),
    [
        ("f (Hz),dB", "", "S21", "The file's one trace has the shape of S21.*"),
        ("f (Hz),S21 dB", "f (MHz),dB\n1,-3\n2,-3", "S21", "A trace was passed over.*no name.*"),
        ("f (Hz),S43 dB", "", "S43", "The file's S43 stands in for S21."),
        ("f (Hz),S21 dB", "f (Hz),S11 dB\n1,-3\n2,-3", "S21", "S11 .*other frequencies\\)."),
        ("f (Hz),S21 dB", "f (Hz),S11 dB\n1,-3\n2,?", "S21", r"S11 .* \(line 104: .*a number\)."),
        ("f (Hz),S21 dB", "f (Hz),S11 delay\n1,3\n2,4", "S21", "A table was passed over.*"),
    ],
)
def test_the_page_names_a_stand_in_and_what_it_passed_over(header, more, name, note):
    rows = (f"{f},{20 * np.log10(abs(s))}" for f, s in zip(F, S21, strict=True))
    reply = on_the_page("\n".join([header, *rows, more]))
    assert reply["adopt"]["inputs"] == {"gap": "0.035 mm"}
    assert re.fullmatch(note, reply["cells"]["measurement.note"])
    assert reply["cells"]["measurement.source"].endswith(f"the file's {name}:")


@pytest.mark.parametrize(
    ("kind", "note"),
    [
        *(
            (kind, "")
            for kind in ("reverse only", "zeros after", "units in cells", "ports with commas")
        ),
        ("a spike up", "1 wild sample was left out, at 1.5 GHz."),
        ("two in a row", "2 wild samples were left out, the first at 630 MHz."),
        ("S21, not named", "The file's one trace has the shape of S21, so it is read as that."),
    ],
)
def test_the_page_says_what_it_used_and_what_it_left_out(kind, note):
    text, trace, wild = FILES[kind]
    reply = on_the_page(text)
    cells, plot = reply["cells"], reply["plot"]
    assert (reply["adopt"]["inputs"], reply["warnings"]) == ({"gap": "0.035 mm"}, [])
    assert (cells["measurement.note"], plot["name"]) == (note, trace)
    assert cells["measurement.source"].endswith(f"from 2 notches in the file's {trace}:")
    assert [x for x, _ in plot["wild"]] == approx(list(F[wild] / 1e9))
    assert plot["x"] == approx([f / 1e9 for i, f in enumerate(F) if i not in wild])
    assert magnitudes(plot["measured"]) == approx(magnitudes(plot["after"]), abs=0.01)


def test_the_plot_has_a_wild_samples_level_and_the_files_ports():
    [[_, level]] = on_the_page(FILES["a spike up"][0])["plot"]["wild"]
    assert level == approx(20 * np.log10(1.9), abs=1e-3)
    plot = on_the_page(FILES["200 Ω, S21 alone"][0])["plot"]
    assert magnitudes(plot["after"]) == approx(list(abs(AT_200)), abs=0.02)  # at 50 Ω it is 0.5 off


@pytest.mark.parametrize("points", [15, 17, 20, 25])
def test_a_notch_one_sample_wide_survives(points):
    f, s11, s21 = swept(points)
    deepest = int(np.abs(s21[2:-2]).argmin()) + 2
    assert abs(s21[deepest]) < 0.5 * min(abs(s21[[deepest - 1, deepest + 1]]))
    fit = fitted(wm.Measurement(f, s11, s21))
    assert fit.wild == fit.warnings == () and len(fit.notches) == 2


def test_on_a_coarse_sweep_a_spike_is_known_by_its_place():
    f, s11, s21 = swept(15)
    fit = fitted(wm.Measurement(f, s11, changed(s21, 8, 0.2)))
    assert (fit.wild, fit.warnings) == ((f[8],), ())
    assert fit.notches == approx(fitted(wm.Measurement(f, s11, s21)).notches, rel=0.002)


@pytest.mark.parametrize("end", [wm.Capacitor("10 pF"), wm.RadialStub(), wm.OpenStub()])
def test_the_choke_itself_loses_its_spike_and_nothing_else(end):
    designed, f = wm.design_choke(FR4, 2.4e9, end=end), np.linspace(3e7, 6e9, 200)
    built = wm.design_choke(replace(FR4, gap=GAP), 2.4e9, end=designed.end, length=designed.length)
    measured = wm.read_touchstone(wm.choke_touchstone(built, f))
    measured.s21[90] = 0.3
    fit = wm.fit_measurement(FR4, measured, designed.length, end=designed.end)
    assert fit.wild == approx((f[90],)) and fit.line.gap == approx(GAP, rel=0.1)


@pytest.mark.parametrize(("place", "size"), [(0, 0.8), (0, 0.75), (80, 0.72), (80, 0.61)])
def test_a_spike_with_one_jump_is_told_from_its_neighbour(place, size):
    f, s11, s21 = swept(201)
    fit = fitted(wm.Measurement(f, s11, changed(s21, place, size)))
    assert (fit.wild, fit.warnings) == ((f[place],), ())


def test_a_step_between_two_bands_has_no_wild_sample():
    assert fitted(wm.Measurement(F, S11, S21 * np.where(F > 1.8e9, 0.8, 1))).wild == ()


def test_one_dip_does_not_prove_that_an_s11_is_an_s21():
    [warning] = fitted(wm.Measurement(F[:60], S21[:60])).warnings
    assert "S11 was read as S21, but only one notch" in warning


def test_an_unnamed_s21_of_another_length_is_still_an_s21():
    fit = fitted(wm.Measurement(F, S21), 0.05)
    assert fit.trace == "S21" and "Check the length" in " ".join(fit.warnings)


def test_a_typed_notch_has_no_trace():
    fit = wm.fit_measurement(FR4, "1.2 GHz", "85 mm")
    assert (fit.trace, fit.wild) == ("", ())


ECHO = np.exp(-2j * np.pi * F / 1.2e9)


@pytest.mark.parametrize(
    ("measured", "length", "cause"),
    [
        (wm.Measurement(F, S11, S21), 0.015, "check the length"),
        (wm.Measurement(F, S11, S21), 0.4, "check the length"),
        (wm.Measurement(F, S21), 0.015, "check the length"),
        (wm.Measurement(F, S21), 0.4, "check the length"),
        (wm.Measurement(F, S11, 1e-4 * NOISE), 0.4, "check the length"),
        (wm.Measurement(F[:30], S11[:30], S21[:30]), 0.2, "check the length"),
        (wm.Measurement(F[:30], S11[:30], S21[:30]), 0.085, "none is due within the sweep"),
        (wm.Measurement(F / 1e3, S11, S21), 0.085, "the file's unit"),
        (wm.Measurement(F[19::40], S11[19::40], S21[19::40]), 0.085, "too coarse"),
        (wm.Measurement(F, 0.99 * ECHO, 1e-4 * NOISE), 0.085, "check the connections"),
        (wm.Measurement(F, 0.99 * ECHO), 0.085, "far port has its load"),
        (wm.Measurement(F, 0.01 * ECHO, 0.9 * ECHO), 0.085, "wire is soldered"),
        (wm.Measurement(F, 0 * F, 0.5 * (1 - ECHO)), 0.085, "the right file"),
        (wm.Measurement(F, 0 * F, 0.5 + 0.4 * NOISE), 0.085, "the right file"),
        (wm.Measurement(F, 0 * F, 0 * F + 1), 0.085, "never changes"),
        (wm.Measurement(F, 90 * ECHO), 0.085, "check the format"),
    ],
)
def test_a_refusal_names_the_likeliest_cause(measured, length, cause):
    with pytest.raises(wm.InputError, match=cause) as caught:
        fitted(measured, length)
    assert ("length" in caught.value.cause) == ("length" in cause)


@pytest.mark.parametrize(
    ("low", "high", "trace", "noise"),
    [
        (1.193, 1.229, "S21", 0),
        (1.193, 1.229, "S11", 0),
        (1.210, 1.212, "S21", 0),
        (1.210, 1.212, "S21", 0.02),
        (1.193, 1.229, "S21", 0.05),
        (1.196, 1.269, "S21", 0),
        (1.140, 1.500, "S11", 0),
        (2.410, 2.430, "S21", 0),
    ],
)
def test_a_close_sweep_of_one_notch_is_told_how_far_to_widen(low, high, trace, noise):
    def fit_between(start, stop):
        f, s11, s21 = swept_at(np.linspace(start, stop, 100))
        return fitted(wm.Measurement(f, s11, s21 + noise * NOISE if trace == "S21" else None))

    with pytest.raises(wm.InputError) as caught:
        fit_between(low * 1e9, high * 1e9)
    assert "length" not in caught.value.cause
    advised = re.search("widen the sweep to run from (.+) (.)Hz to (.+) GHz$", caught.value.cause)
    start = float(advised[1]) * {"M": 1e6, "G": 1e9}[advised[2]]
    fit = fit_between(start, float(advised[3]) * 1e9)
    assert fit.line.gap == approx(GAP, abs=1e-6) and fit.warnings == ()


def test_a_notch_that_falls_between_samples_is_put_down_to_the_sweep():
    [warning] = fitted(wm.Measurement(*swept(14))).warnings
    assert "1 missing" in warning and "more points" in warning and "length" not in warning


def test_notches_that_no_length_explains_do_not_blame_it():
    bent = wm.Measurement(F * (1 + F / 3e9) / 2, *swept(100, 0.17)[1:])
    warnings = " ".join(fitted(bent, 0.17).warnings)
    assert "unevenly spaced" in warnings and "length" not in warnings
