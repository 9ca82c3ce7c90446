"""Analysers' CSV files, which are read by what their headers say."""

import re
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.pieces import swept, table

HERTZ = [9e8, 1.5e9]
S21 = [0.1j, -1]  # −20 dB at 90°, and 0 dB at 180°
FIELDFOX = "! FILETYPE CSV\n! DATA Freq,S21\n! FREQ UNIT MHz\n! DATA UNIT dB\nBEGIN\n"
PLAIN = "Frequency (GHz),S21 (dB),S21 phase (deg)\n0.9,-20,90\n1.5,0,180\n"
WITH_PHASE = {
    "plain": PLAIN,
    "LibreVNA": "Frequency,S21_Real,S21_Imaginary\n9e8,0,0.1\n1.5e9,-1,0\n",
    "Rohde & Schwarz": "# Version 1.00\n#\nfreq[Hz];re:Trc1_S21;im:Trc1_S21;\n"
    "9e8;0;0.1;\n1.5e9;-1;0;\n",
    "their linear form": "freq[Hz] mag:Trc1_S21 ang:Trc1_S21\n9e8 0.1 90\n1.5e9 1 180\n",
    "blocks": "!CSV A.01.01\n\nBEGIN CH1_DATA\nFreq(kHz),S21(DB),S21(DEG)\n9e5,-20,90\n"
    "1.5e6,0,180\nEND\n\nBEGIN CH2_DATA\nFreq(Hz),S11(DB)\n1,2\nEND\n",
    "decimal commas": PLAIN.replace(",", ";").replace(".", ","),
    "decimal commas in quotes": PLAIN.replace("0.9", '"0,9"').replace("1.5", '"1,5"'),
    "blanks": PLAIN.replace(",", "  ").replace(" phase", "").replace(".", ","),
    "tabs": PLAIN.replace(",", "\t"),
    "thousands": 'f (Hz),ReS21,ImS21\n"900,000,000",0,0.1\n"1,500,000,000",-1,0\n',
    "radians": "f/MHz,S21 lin,S21 rad\n900,0.1,1.5707963\n1500,1,3.1415927\n",
    "units below": "Frequency,S21,S21\nMHz,dB,deg\n900,-20,90\n1500,0,180\n",
    "titles": "2026-01-05,12\nFrequency,3 GHz\n\n" + PLAIN,
    "a header after #": "# " + PLAIN,
    "other columns": ",S21 delay,S21 im,Freq (MHz),S21 re,note\n0,5,0.1,900,0,a\n1,5,0,1500,-1,b\n",
    "ports 3 and 4": PLAIN.replace("S21", "S43"),
    "commas in the names": PLAIN.replace("S21", "S2,1"),
    "as ADS names them": "f (MHz),dB(S(2,1)),deg(S[2,1])\n900,-20,90\n1500,0,180\n",
    "uncertainties": "f (MHz)\tS2,1 u(Mag)\tS2,1 Mag\tS2,1 u(Phase) (°)\tS2,1 Phase (°)\n"
    "900\t0.002\t0.1\t0.1\t90\n1500\t0.002\t1\t0.1\t180\n",
    "a phase with no unit": PLAIN.replace(" (deg)", ""),
    "and MAG beside it": "Freq(MHz),S21 Mag,S21 Phase\n900,0.1,90\n1500,1,180\n",
    "zeros between and after": "f (MHz),S21 dB,S21 deg\n900,-20,0,90,-0.0\n1500,1e-9,0,180,0e0,\n",
    "doubled tabs": "f (MHz)\tS21 dB\tS21 deg\n900\t\t-20\t\t90\n1500\t\t-1e-9\t\t180\n",
    "one empty column": "f (MHz),S21 re,S21 im\n900,0,,0.1\n1500,-1,,0\n",
    "zeros that can be no trace": "f (MHz),S21 lin,S21 deg\n900,0,0.1,90\n1500,0,1,180\n",
    "units in cells": "f,S21 dB,S21 deg\n900,MHz,-20,dBm,90,deg\n1500, MHZ ,0,dBm,180,deg\n",
    "their unit wins": "f (Hz) S21(dB) S21(deg)\n900 MHz -20 dB 90 °\n1500 MHz 0 dB 180 °\n",
    "tabs and quotes": re.sub("[^\t\n]+", r'"\g<0>"', PLAIN.replace(",", "\t")),
    "falling": "f (MHz),S21 dB,S21 deg\n1500,0,180\n900,-20,90\n",
    "another port's first": "f (MHz),S41 dB,S21 dB,S21 deg\n900,-50,-20,90\n1500,-50,0,180\n",
    "an empty S21": "f (MHz),S21 lin,S43 dB,S43 deg\n900,0,-20,90\n1500,0,0,180\n",
    "a block for each part": FIELDFOX.replace("dB", "Degrees")
    + f"900,90\n1500,180\nEND\n{FIELDFOX}900,-20\n1500,0\nEND\n",
    "after one against time": "Time (s),S21 (dB)\n0,-1\n1e-9,-2\n\n" + PLAIN,
    "after one of SWR": "Frequency (GHz),S11 SWR\n0.9,1\n1.5,2\n\n" + PLAIN,
    "before one cut short": f"BEGIN\n{PLAIN}END\nBEGIN\nf (GHz),S11 dB\n0.9,-3\n",
    "beside a damaged one": "f (MHz),S11 dB,S21 dB,S21 deg\n900,n/a,-20,90\n1500,-3,0,180\n",
    "beside a longer one": "f/MHz,S21 dB,S21 deg,f/MHz,S11 dB\n900,-20,90,1,-3\n1500,0,180,2,-3\n"
    ",,,3,-3\n",
    "named above": "!PARAMETER: ,S21\nPNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG\n"
    "1,0.9,-20,90\n2,1.5,0,180\n",
    "MAG beside DEG": "Freq(MHz),S21(MAG),S21(DEG)\n900,0.1,90\n1500,1,180\n",
    "a loss": "Frequency(MHz),Insertion Loss(dB),Phase(deg),|Z|\n900,20,90,50\n1500,1e-9,180,50\n",
    "a negative loss": "f (MHz),Transmission Loss(dB),Phase(deg)\n900,-20,90\n1500,0,180\n",
    "under a title": "S11\n" + PLAIN.replace("S21 phase", "Phase"),
    "an END with no BEGIN": PLAIN + "END\n",
    "as a spreadsheet saves that": PLAIN + "End,,\n,,\n! closed\n",
    "errors in another column": "f (MHz),Q,S21 dB,S21 deg\n900,#DIV/0!,-20,90 ! a remark\n"
    "1500,#WERT!,0,180\n",
    "bars between": PLAIN.replace(",", "|"),
    "a header on each page": PLAIN.replace("\n1.5", f"\n{PLAIN.splitlines()[0]}\n1.5"),
    "a remark amid the data": PLAIN.replace("\n1.5", "\n! frequency step changed\n1.5"),
    "UTF-16": PLAIN.replace("(deg)", "(°)").encode("utf-16"),
}


@pytest.mark.parametrize("form", WITH_PHASE)
def test_every_form_gives_the_same_values(form):
    measured = wm.read_touchstone(WITH_PHASE[form])
    assert list(measured.frequencies) == approx(HERTZ)
    assert list(measured.s21) == approx(S21, abs=1e-6) and not measured.s11.any()


@pytest.mark.parametrize(
    "text",
    [
        FIELDFOX + "900,-20\n1500,-40\nEND\n",
        "Freq (MHz),S21 Log Mag\n900,-20\n1500,-40\n",
        "Meas Type,S21\nFormat,Lin Mag\nFrequency,Formatted Data\n9e8,0.1\n1.5e9,0.01\n",
        "Format,CSV\nFreq (MHz),S21 magnitude\n900,-20\n1500,-40\n",
        "Freq (MHz),|S21| (dB)\n900,-20\n1500,-40\n",
        "Freq (MHz),S21 linear\n900,0.1\n1500,0.01\n",
        "Freq (MHz)\tS21 (dB)\n900\t\t-20\n1500\t\t-40\n",
        "Freq (MHz)\tS21 (dB)\t\n900\t\t-20\n1500\t\t-40\n",
        "Freq (MHz),S21 (dB)\n900,0,-20\n1500,0,-40\n",
        "Freq (MHz),S11 (dB),S21 (dB)\n900,,-20\n1500,,-40\n",
        "Freq (MHz),S21_Magnitude,S21_Phase\n900,-20,1\n1500,-40,2\n",
    ],
)
def test_magnitudes_alone(text):
    measured = wm.read_touchstone(text)
    assert (list(measured.frequencies), list(measured.s21)) == (approx(HERTZ), approx([0.1, 0.01]))


def test_each_trace_goes_by_its_name():
    measured = wm.read_touchstone("f GHz,S22 dB,S12 dB,S21 dB,S11 dB\n1,-20,-40,-60,-80\n")
    found = [each[0] for each in (measured.s22, measured.s12, measured.s21, measured.s11)]
    assert found == approx([1e-1, 1e-2, 1e-3, 1e-4])


@pytest.mark.parametrize(
    "text",
    [
        FIELDFOX.replace("S21", "S11") + f"1000,-40\nEND\n{FIELDFOX}1000,-20\nEND\n",
        FIELDFOX.replace("S21", "S11,S21").replace("dB", "dB,Linear") + "1000,-40,0.1\nEND\n",
        "! Freq (GHz),S21 (dB)\n1,-20\n! Freq (MHz),S11 (dB)\n1000,-40\n",
        '"! Freq (GHz)","S21 (dB)"\n"1","-20"\n"! Freq (MHz)","S11 (dB)"\n"1000","-40"\n',
        "!PARAMETER: ,S11,S21\nPNT,FREQ1.GHZ,LOGMAG1,FREQ2.GHZ,LOGMAG2\n1,1,-40,1,-20\n",
        "".join(
            f"Meas Type,{name}\nStart,1e9\nFormat,Log Mag\nFrequency,Formatted Data\n1e9,{db}\n"
            for name, db in (("S11", -40), ("S21", -20))
        ),
        "Frequency(GHz),Return Loss(dB),Phase(deg),Transmission Loss(dB),Phase(deg)\n1,40,0,20,0\n",
        "Phase(deg),Return Loss(dB),Phase(deg),S21(dB),f(GHz)\n360,40,0,-20,1\n",
        "f (GHz)\tS11 (dB)\tS21 (dB)\n1\t\t-40\t-20\n",
        "f (GHz),S11 dB,S11 deg,S21 dB,S21 deg\n1,0,-40,360,-20,360\n",
        "S21 (dB),f (MHz),S11 (dB),f (GHz),PNT\n-20,1000,-40,1,1\n",
    ],
)
def test_every_trace_is_read(text):
    measured = wm.read_touchstone(text)
    assert [*measured.frequencies, *measured.s11, *measured.s21] == approx([1e9, 0.01, 0.1])


def test_s22_is_in_s11_too_only_if_it_is_alone():
    alone = wm.read_touchstone("f GHz,S22 dB\n1,-20\n")
    assert [*alone.s11, *alone.s22] == approx([0.1, 0.1])
    beside_another = wm.read_touchstone("f GHz,S22 dB,S12 dB\n1,-20,-40\n")
    assert [*beside_another.s11, *beside_another.s22] == approx([0, 0.1])


def tabbed(*lines):
    return "".join(line.replace(" ", "\t") + "\n" for line in lines)


def named_above(*names):
    return tabbed("PARAMETER: " + " ".join(f"-{name}-" for name in names), "OFFSET: 0.0 0.0")


PAIRS = "FREQ REAL IMAG REAL IMAG", "# GHz UNITS UNITS UNITS UNITS"
POINTS = tabbed(f"PNT {PAIRS[0]}", PAIRS[1], "1 0.9 0.5 0 0 0.1", "2 1.5 0 0.25 -1 0")
MARKERS = tabbed("MARKERS:", f"MKR {PAIRS[0]}", PAIRS[1], *(f"{n} 1.{n} 1 2 3 4" for n in "123"))
OTHERS = POINTS.replace("0.25", "0.75").replace("-1", "0.3")
NAMED_ABOVE = {
    "over pairs": named_above("S11", "S21") + POINTS,
    "markers first": named_above("S11", "S21") + MARKERS + "POINTS:\n" + POINTS,
    "markers last": named_above("S11", "S21") + POINTS + MARKERS,
    "a date after": named_above("S11", "S21") + POINTS + "saved\t01-Jan-2020 10:00:00\n",
    "a bare date after": named_above("S11", "S21") + POINTS + "01.02.2020 10:00\n",
    "other ports after": named_above("S11", "S21") + POINTS + named_above("S41", "S42") + OTHERS,
    "other ports first": named_above("S41", "S42") + OTHERS + named_above("S11", "S21") + POINTS,
    "pairs of two kinds": named_above("S11", "S21")
    + tabbed("PNT FREQ REAL IMAG LOGMAG PHASE", "# GHz U U dB DEG")
    + tabbed("1 0.9 0.5 0 -20 90", "2 1.5 0 0.25 0 180"),
    "markers with names of their own": "Marker,f (GHz),S21 dB\n1,1.2,-30\n"
    "f (GHz),S11 re,S11 im,S21 re,S21 im\n0.9,0.5,0,0,0.1\n1.5,0,0.25,-1,0\n",
}


@pytest.mark.parametrize("separator", ["\t", ",", ";"])
@pytest.mark.parametrize("form", NAMED_ABOVE)
def test_the_sweep_is_read_by_the_names_above_it(form, separator):
    measured = wm.read_touchstone(NAMED_ABOVE[form].replace("\t", separator))
    assert list(measured.frequencies) == approx(HERTZ)
    assert [*measured.s11, *measured.s21] == approx([0.5, 0.25j, *S21])
    others = ("S41 and S42 were passed over (of other ports).",) if "ports" in form else ()
    assert measured._notes == others


def test_names_above_single_columns_pass_over_the_count_of_rows():
    measured = wm.read_touchstone(named_above("S21", "S11") + "PNT,f (GHz),dB,dB\n1,1,-20,-40\n")
    assert [*measured.s11, *measured.s21] == approx([0.01, 0.1])


def test_a_few_points_give_way_to_a_sweep_of_the_same_name():
    sweep = "".join(f"{n},-20\n" for n in range(1, 102))
    measured = wm.read_touchstone(f"No.,f (MHz),S21 dB\n1,5,-30\nf (MHz),S21 dB\n{sweep}")
    assert list(measured.s21) == approx([0.1] * 101)


def test_zeros_with_no_name_are_not_taken_for_s11():
    measured = wm.read_touchstone("f (GHz),S21 (dB),Ch2 (dB)\n1,-20,0\n2,-40,0\n")
    assert list(measured.s21) == approx([0.1, 0.01]) and not measured.s11.any()


def test_a_date_in_each_row_drops_none():
    rows = "".join(f"{row},2026-01-05\n" for row in PLAIN.splitlines()[1:])
    measured = wm.read_touchstone(f"f (GHz),S21 dB,S21 deg,saved\n{rows}")
    assert list(measured.s21) == approx(S21)


@pytest.mark.parametrize(("a", "b"), [*combinations(range(1, 5), 2), (5, 6), (2, 8)])
def test_any_pair_of_ports_is_the_two(a, b):
    names = f"S{b}{b} dB,S{a}{b} dB,S{b}{a} dB,S{a}{a} dB"
    measured = wm.read_touchstone(f"f GHz,{names}\n1,-20,-40,-60,-80\n")
    found = [each[0] for each in (measured.s22, measured.s12, measured.s21, measured.s11)]
    assert found == approx([1e-1, 1e-2, 1e-3, 1e-4]) and not measured._notes
    reflections = wm.read_touchstone(f"f GHz,S{b}{b} dB,S{a}{a} dB\n1,-20,-80\n")
    assert [*reflections.s22, *reflections.s11] == approx([1e-1, 1e-4])


@pytest.mark.parametrize(
    ("names", "note"),
    [
        ("S33 dB,S41 dB,S11 dB", r"S41 and S33 were passed over \(of other ports\)."),
        ("S21 dB,S11 dB,S22 dB", r"A second S21 was passed over \(the first is used\)."),
        ("S11 delay,S21 delay,S22 dB", r"S11 was passed over \(line 1: it holds something else.*"),
    ],
)
def test_no_trace_goes_without_a_word(names, note):
    measured = wm.read_touchstone(f"f GHz,S21 dB,{names}\n1,-20,-1,-2,-3\n2,-40,-1,-2,-3\n")
    assert list(measured.s21) == approx([0.1, 0.01])
    assert re.fullmatch(note, " ".join(measured._notes))


@pytest.mark.parametrize("other", ["S13", "S33", "S34"])
def test_a_trace_of_other_ports_fills_no_empty_place(other):
    measured = wm.read_touchstone(f"f GHz,{other} dB,S21 dB\n1,-3,-20\n2,-3,-40\n")
    assert list(measured.s21) == approx([0.1, 0.01])
    assert measured.s12 is None and measured.s22 is None and not measured.s11.any()
    assert measured._notes == (f"{other} was passed over (of other ports).",)


def test_nor_does_a_touchstone_files():
    measured = wm.read_touchstone("# GHz S RI\n1 0.1 0 0.5 0 nan nan 0.1 0\n")
    assert measured.s12 is None and measured._notes[0].startswith("S12 was passed over")


NO_NAME = PLAIN.replace("S21 ", "")


@pytest.mark.parametrize(
    "text",
    [
        NO_NAME,
        "f (GHz),Trace 1 (dB),Trace 2 (deg)\n0.9,-20,90\n1.5,0,180\n",
        "f (GHz),Ch1 (dB),Ch1 (deg),Ch2 (dB)\n0.9,-20,90,0\n1.5,0,180,0\n",
        "f (GHz),Ch1 (dB),Ch1 (deg),Ch2 (dB)\n0.9,-20,90,\n1.5,0,180,\n",
        "f (GHz),dB,deg,SWR,Delay,u(dB)\n0.9,-20,90,2,5,0.1\n1.5,0,180,3,6,0.2\n",
        "Time (s),Data (dB)\n0,-1\n1e-9,-2\n" + NO_NAME,
        "Marker,f (GHz),dB\n1,1.2,-30\n2,1.3,-9\n" + NO_NAME,
    ],
)
def test_a_files_only_trace_needs_no_name(text):
    measured = wm.read_touchstone(text)
    assert measured.s21 is None and list(measured.s11) == approx(S21)


@pytest.mark.parametrize(
    "text",
    [
        "f (GHz),Ch1 (dB),Phase (deg),Ch2 (dB)\n1,-20,90,-3\n",
        "f (GHz),Ch1 (dB),Ch2 (linear)\n1,-20,0.5\n",
        "f (GHz),Ch1 (dB),Output (dB)\n1,-20,-3\n",
        "f (GHz),Ch1 (dB),Ch2 (dB)\n1,-20,#DIV/0!\n2,-9,-3\n",
        "f (GHz),dB,f (GHz),dB\n1,-20,1,-3\n",
        NO_NAME + "Channel 2\n" + NO_NAME.replace("-20", "-3"),
        NO_NAME + "Channel 2\n" + NO_NAME.replace("-20", "-3,5"),
        "No.,f (GHz),S21 dB\n1,1.2,-30\n2,1.3,-9\n" + NO_NAME + "1.6,-3,0\n",
        named_above("S11", "S21", "S22") + POINTS,
        POINTS,
    ],
)
def test_one_of_several_traces_is_never_guessed(text):
    with pytest.raises(wm.InputError, match=r"several traces.*which is S21 or S11.*Touchstone$"):
        wm.read_touchstone(text)


@pytest.mark.parametrize(
    "text",
    [
        NO_NAME.replace("-20", "-3") + PLAIN,
        "f (GHz),Ch1 (dB),S21 (dB),S21 (deg)\n0.9,-3,-20,90\n1.5,-4,0,180\n",
        "f (GHz),Ch1 (dB),S21 (linear),S21 (deg)\n0.9,-3,0.1,90\n1.5,-4,1,180\n",
    ],
)
def test_beside_a_named_trace_one_with_no_name_is_passed_over(text):
    measured = wm.read_touchstone(text)
    assert list(measured.s21) == approx(S21) and not measured.s11.any()
    assert measured._notes == ("A trace was passed over (it has no name).",)


def assert_holds_the_piece(values, *, has_phase):
    true = swept()[2]
    assert list(values) == approx(list(true if has_phase else abs(true)), abs=1e-3)


@pytest.mark.parametrize(
    ("header", "row", "has_phase"),
    [
        (
            "f (Hz),TR1: Gain (Real),TR1: Gain (Imag),TR1: Gain (dB),"
            "TR2: Gain (Real),TR2: Gain (Imag),TR2: Gain (Degree)",
            "{hz},{re},{im},{db},{re},{im},{deg}",
            True,
        ),
        ("f (Hz),Ch1 (dB),Ch2 (dB)", "{hz},{db},{db}", False),
        ("f (Hz),Ch1 (dB),Output (dB)", "{hz},{db},{db}", False),
        ("f (Hz),Ch1 (linear),Output (dB)", "{hz},{lin},{db}", False),
        ("f (Hz),Ch1 (dB),Phase (deg),Ch2 (dB)", "{hz},{db},{deg},{db}", True),
        ("f (Hz),Ch1 (dB),Magnitude,Phase (deg)", "{hz},{db},{lin},{deg}", True),
        ("f (Hz),Ch1 (dB),Ch2 (linear)", "{hz},{db:.2f},{lin:.3f}", False),
        ("f (Hz),Ch1 (dB),Ch2 (real),Ch2 (imag)", "{hz},{db:.2f},{re},{im}", True),
        ("f (Hz),dB,f (MHz),dB", "{hz},{db},{mhz},{db}", False),
        ("f (Hz),Amplitude (dB),f (Hz),Phase (deg)", "{hz},{db},{hz},{deg}", True),
        ("f (GHz),Phase (rad),f (Hz),Gain (linear)", "{ghz},{rad},{hz},{lin}", True),
    ],
)
def test_one_trace_that_is_saved_twice_or_in_two_halves(header, row, has_phase):
    measured = wm.read_touchstone(f"{header}\n{table(row)}")
    assert_holds_the_piece(measured.s11, has_phase=has_phase)


@pytest.mark.parametrize("row", ["{hz},n/a,{im},{re},{im}", "{hz},{re},{im},{re},#REF!"])
def test_a_damaged_copy_gives_way_to_the_sound_one(row):
    header = "f (Hz),TR1 real,TR1 imag,TR2 real,TR2 imag"
    measured = wm.read_touchstone(f"{header}\n{table(row)}")
    assert_holds_the_piece(measured.s11, has_phase=True)
    assert "is not a number" in measured._notes[0]


GAIN, PHASE = "f (Hz),Gain (dB)\n" + table("{hz},{db}"), "f (Hz),Phase (deg)\n"


def test_a_phase_in_a_block_of_its_own_is_joined():
    measured = wm.read_touchstone(GAIN + PHASE + table("{hz},{deg}"))
    assert_holds_the_piece(measured.s11, has_phase=True)
    assert measured._notes == ()


@pytest.mark.parametrize(
    "other",
    [
        PHASE + table("{mhz},{deg}"),
        PHASE + table("{hz},{deg}") + "4e9,?\n",
        PHASE + table("{hz},nan"),
        "f (Hz),Trace 2 (dB)\n" + table("{hz},-150"),
        "Peak,f (Hz),Amplitude (dB)\n1,1.2e9,-30\n2,2.4e9,-25\n",
        "Peak,f (Hz),Amplitude (dB)\n1,1.2e9,-30\n2,---,---\n",
        "Peak,f (Hz),S21 (dB)\n1,1.2e9,-30\n2,---,---\n",
    ],
    ids=["other frequencies", "damaged", "no values", "flat", "peaks", "one off", "one of S21 off"],
)
def test_what_cannot_be_the_sweep_is_no_rival_to_it(other):
    for text in GAIN + other, other + GAIN:
        measured = wm.read_touchstone(text)
        assert_holds_the_piece(measured.s11, has_phase=False)
        assert len(measured._notes) == 1


@pytest.mark.parametrize(
    "helper",
    ["Memory (dB)", "Mem1 (linear)", "UpperLimit(dB)", "Data smoothed (dB)", "Max Hold (dB)"],
)
@pytest.mark.parametrize(("name", "trace"), [("Data", "s11"), ("S21", "s21")])
@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("f (Hz),{0} (dB),{1},Phase (deg)", "{hz},{db},{s11},{deg}"),
        ("f (Hz),{1},{0} (dB),Phase (deg)", "{hz},{s11},{db},{deg}"),
        ("f (Hz),{1},Phase (deg),{0} (dB),Phase (deg)", "{hz},{s11},{deg11},{db},{deg}"),
        ("f (Hz),{0} (dB),Phase (deg),{1},Phase (deg)", "{hz},{db},{deg},{s11},{deg11}"),
        ("f (Hz),{1},f (Hz),{0} (dB),Phase (deg)", "{hz},{s11},{hz},{db},{deg}"),
    ],
)
def test_a_helper_is_passed_over_with_a_note(helper, name, trace, header, row):
    measured = wm.read_touchstone(f"{header.format(name, helper)}\n{table(row)}")
    assert_holds_the_piece(getattr(measured, trace), has_phase=True)
    assert measured._notes[0].startswith(f"“{helper.lower()}” was passed over (named as an aid")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("f (Hz),Ch1 (dB),Ch2 (dB),Memory (dB)", "{hz},{s11},{db},{db}"),
        ("f (Hz),Ch1 (dB),Ch2 (dB),Ch3 (dB)", "{hz},{db},{db},{s11}"),
        ("f (Hz),Gain (linear),Trace 2 (dB)", "{hz},{lin},{s11}"),
        ("f (Hz),Ch1 (dB),Filtered (dB)", "{hz},{ripple},{db}"),
        ("f (Hz),dB,f (Hz),dB", "{hz},{db},{mhz},{db}"),
    ],
)
def test_two_curves_that_differ_are_still_refused(header, row):
    with pytest.raises(wm.InputError, match="several traces"):
        wm.read_touchstone(f"{header}\n{table(row)}")


ABOVE = "!PARAMETER: ,S11,S21\n"
FAULTS = {
    f"{ABOVE}LOGMAG2,FREQ2.GHZ,LOGMAG1,FREQ1.GHZ,PNT\n-20,1,-40,1,1\n": "line 2: .*moved",
    f"{ABOVE}FREQ2.GHZ,LOGMAG2,FREQ1.GHZ,LOGMAG1\n1,-20,1,-40\n": "line 2: .*moved",
    f"{ABOVE}Data (dB),Data (dB),f (GHz)\n-20,-40,1\n": "line 2: .*moved",
    "f (Hz),S21 dB\n900,MHz,-3\n1.5,GHz,-3\n": "line 3: cell 2, “GHz”, .* not as in the first row",
    "f (Hz),S21 dB\n1e9,-3,0\n2e9,-3,45\n": "line 1: .*2 columns, but 3 hold data.*Other”",
    "f (Hz),S11 dB,S21 dB\n1e9,0,-3,45\n2e9,0,-4,50\n": "line 1: .*3 of 4 columns.*ambiguous",
    "f (Hz),S11 dB,S21 dB\n1e9,,-3,45\n2e9,,-4,50\n": "line 1: .*3 of 4 columns.*ambiguous",
    "f (Hz),S11 dB,S21 dB,\n1e9,,-3,-45\n": "line 1: .*3 of 4 columns.*ambiguous",
    "f (Hz),S11 dB,S21 dB\n1e9,0,-3,-45\n": "line 1: .*3 of 4 columns.*ambiguous",
    "f (Hz),S21 dB\n1e9,0,45\n": "line 1: .*2 of 3 columns.*ambiguous",
    "f (Hz),S11 dB,S21 dB\n1e9,Hz,0,-3,45\n": "line 1: .*3 of 5 columns.*ambiguous",
    "f (Hz),S11 re,S11 im,S21 dB\n1e9,0,0,-3,45\n": "line 1: .*4 of 5 columns.*ambiguous",
    "f (GHz),S21 dB\n1,5,-3,2\n2,5,-3,1\n": "line 2: commas seem to mark decimals",
    "Frequency,S21 dB\n900,-3\n": "line 1: .*no unit for the frequency.*Touchstone",
    "Frequency,S21 dB\n3000000,-3\n": "line 1: .*no unit for the frequency",
    FIELDFOX.replace("MHz", "bins") + "900,-3\nEND\n": "line 2: .*no unit for the frequency",
    "Freq (Hz),S21\n1e9,-3\n": "line 1: .*dB or linear.*Touchstone",
    "Freq (Hz),S21 magnitude\n1e9,0.5\n": "line 1: .*dB or linear",
    "Freq (Hz),S21 real\n1e9,0.5\n": "line 1: .*only one of the real and imaginary",
    "Freq (Hz),S21 (deg)\n1e9,45\n": "line 1: .*phase alone",
    "Freq (Hz),S21 linear\n1e9,-3\n": "line 2: .*negative",
    "Freq (Hz),Cable loss (dB)\n1e9,3\n": "line 1: .*names no column",
    "Freq (Hz),S21 (MAG)\n1e9,0.5\n": "line 1: .*dB or linear",
    "Freq,VSWR\n100,3\n": "line 1: .*holds SWR",
    FIELDFOX.replace("dB", "VSWR") + "900,2\nEND\n": "line 2: .*holds SWR",
    FIELDFOX.replace("dB", "Degrees") + "900,2\nEND\n": "line 2: .*phase alone",
    "Format,SWR\nFrequency,Formatted Data\n1e9,2\n": "line 2: .*holds SWR",
    "Format,Delay\nFrequency,Formatted Data\n1e9,-2\n": "line 2: .*names no column",
    "BEGIN\nTime(s),S11(DB)\n1e-9,-3\nEND\n": "line 2: .*against time",
    "time[s];re:Trc1_S11;im:Trc1_S11\n0;1;0\n": "line 1: .*against time",
    "Power(dBm),S21(DB)\n-10,-3\n": "line 1: .*with frequency among them",
    "Date,Time\n2026-01-05,12\nFreq (Hz),SWR\n1e9,2\n2e9,2\n": "line 3: .*holds SWR",
    "freq[Hz];re:Z_S11;im:Z_S11\n1e9;50;3\n": "line 1: .*names no column",
    "Frequency, Formatted Data, Formatted Data\n1e9, -3, 0\n": "line 1: .*dB or linear",
    "1e9,-3\n2e9,-4\n": "line 1: .*no header that names its columns.*Touchstone",
    PLAIN.partition("\n")[0] + "\n": "line 1: the file has no data",
    PLAIN.replace("0.9", "0,9"): "line 2: the header names 3 columns, but this row has 4",
    PLAIN.replace("0.9,-20", "O.9,-2O"): "line 2: “-2O” is not a number",
    "f (GHz),S21 dB,Ch2 dB\n1,#REF!,-3\n2,-9,-4\n": "line 2: “#REF!” is not a number",
    PLAIN.replace("-20", ""): "line 2: a cell is empty",
    PLAIN.replace("\n1.5", "\nEND\n1.5"): "line 3: ",
    PLAIN[:-5]: "line 3: the header names 3 columns, but this row has 2",
    "f (MHz);S21 dB\n900;-0,5\n1.500;-0,5\n": "line 2: the comma in “-0,5” is unclear",
    FIELDFOX + "900,-20\n1500,-4": "line 7: .*cut short",
}


@pytest.mark.parametrize(("text", "said"), FAULTS.items(), ids=range(len(FAULTS)))
def test_what_is_missing_is_named(text, said):
    with pytest.raises(wm.InputError, match=f"^source: {said}"):
        wm.read_touchstone(text)


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"])
@pytest.mark.parametrize(("cell", "line"), [("0.9", 2), ("-20", 2), ("1.5", 3), ("180", 3)])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_spreadsheets_error_is_named(error, cell, line, separator):
    with pytest.raises(wm.InputError) as caught:
        wm.read_touchstone(PLAIN.replace(cell, error).replace(",", separator))
    assert caught.value.cause == f"line {line}: “{error}” is not a number"


def test_the_limit():
    with pytest.raises(wm.InputError, match="100,001"):
        wm.read_touchstone("f (Hz),S21 dB\n" + "1,-3\n" * 100_002)


def with_phase(phases, name="S21 Phase", rows=slice(None)):
    table = [f"{i + 1},-3,{phase:.4f}\n" for i, phase in enumerate(phases)]
    return wm.read_touchstone(f"f (MHz),S21 (dB),{name}\n" + "".join(table[rows]))


DELAY = -0.004 * np.arange(3000)  # radians, not wrapped


@pytest.mark.parametrize("rows", [slice(None), slice(None, None, -1)])
@pytest.mark.parametrize(
    ("radians", "per_radian"),
    [
        (np.angle(swept()[2]), 180 / np.pi),
        (np.angle(swept(2000)[2]), 180 / np.pi),
        (np.angle(np.exp(1j * DELAY)), 180 / np.pi),
        (DELAY[::100], 180 / np.pi),
        (np.angle(swept()[1]), 1),
        (np.angle(np.exp(1j * DELAY)), 1),
        (DELAY % (2 * np.pi), 1),
    ],
)
def test_a_phase_whose_values_settle_its_unit(radians, per_radian, rows):
    measured = with_phase(radians * per_radian, rows=rows)
    assert list(measured.s21 / abs(measured.s21)) == approx(list(np.exp(1j * radians)), abs=1e-4)
    assert not measured._notes


@pytest.mark.parametrize("phases", [np.angle(swept()[2]), DELAY, DELAY[::100], [0.5, -0.5]])
def test_any_other_is_left_out_with_a_note_that_says_what_to_add(phases):
    measured = with_phase(phases)
    [note] = measured._notes
    assert not measured.s21.imag.any() and note.startswith("S21's phase was passed over")
    for unit, scale in zip(re.findall(r"\(\w+\)", note), (np.pi / 180, 1), strict=True):
        found = with_phase(phases, f"S21 Phase {unit}").s21
        assert list(found / abs(found)) == approx(
            list(np.exp(1j * scale * np.array(phases))), abs=1e-4
        )


def test_reversed_columns_keep_their_own_phases():
    measured = wm.read_touchstone(
        "Phase (deg),S21 (dB),Phase (deg),S11 (dB),f GHz\n90,-20,180,-40,1\n"
    )
    assert [*measured.s11, *measured.s21] == approx([-0.01, 0.1j])


def with_a_damaged_row(row, cell, damage):
    rows = [each.split(",") for each in table(row).splitlines()]
    rows[40][cell] = damage
    return "".join(",".join(each) + "\n" for each in rows)


@pytest.mark.parametrize("damage", ["NaN", "#DIV/0!", "-1.2.3"])
@pytest.mark.parametrize(
    "names",
    [
        "S21 (dB),S43 (dB),Q",
        "S21 (dB),S43 (dB),S11 (dB)",
        "S12 (dB),S31 (dB),Q",
        "S11 (dB),S33 (dB),Q",
        "S21 (dB),S33 (dB),Q",
    ],
)
def test_other_ports_do_not_stand_in_for_a_damaged_trace(names, damage):
    text = f"Frequency (Hz),{names}\n" + with_a_damaged_row("{hz},{db},{slight},{s11}", 1, damage)
    with pytest.raises(wm.InputError, match="line 42"):
        wm.read_touchstone(text)


@pytest.mark.parametrize("cell", [0, 1])
def test_nor_does_a_block_of_other_ports(cell):
    first = "Frequency (Hz),S21 (dB)\n" + with_a_damaged_row("{hz},{db}", cell, "-1.2.3")
    with pytest.raises(wm.InputError, match="line 42"):
        wm.read_touchstone(f"{first}\nFrequency (Hz),S43 (dB)\n{table('{hz},{slight}')}")


def test_but_damage_to_those_other_ports_does_no_harm():
    text = "Frequency (Hz),S21 (dB),S43 (dB)\n" + with_a_damaged_row("{hz},{db},{slight}", 2, "NaN")
    assert list(abs(wm.read_touchstone(text).s21)) == approx(list(abs(swept()[2])))


@pytest.mark.parametrize("code_page", ["cp1252", "cp437", "mac_roman"])
@pytest.mark.parametrize(
    "text",
    [
        *(
            PLAIN.replace("S21 phase (deg)", name)
            for name in ("S21 (°)", "S21 [ ° ]", "S21/°", "S21 in °", "Phase°", "S21 (°) Trc1")
        ),
        "Freq,S21,S21\nGHz,dB,°\n0.9,-20,90\n1.5,0,180\n",
        PLAIN.replace("90\n", "90,°\n").replace("180\n", "180,°\n"),
        "! 23 °C, Dämpfung ± 1 µV\n" + PLAIN.replace(" (", "\xa0(").replace("),", ")\xa0,"),
    ],
)
def test_a_degree_sign_in_a_code_page(text, code_page):
    assert list(wm.read_touchstone(text.encode(code_page)).s21) == approx(S21, abs=1e-6)


def test_one_of_two_bytes():
    in_gbk = PLAIN.encode().replace(b" phase (deg)", b" (\xa1\xe3)")
    assert list(wm.read_touchstone(in_gbk).s21) == approx(S21, abs=1e-6)


def test_a_stray_byte_in_a_comment_spoils_nothing():
    text = PLAIN.replace(" phase (deg)", " (°)").replace("-", "−").encode()
    assert list(wm.read_touchstone(b"! \xff\n" + text).s21) == approx(S21, abs=1e-6)


@pytest.mark.parametrize("sign", ["–", "\xa0-"])
def test_but_one_in_a_number_is_never_guessed_at(sign):
    text = PLAIN.replace("-", sign)
    with pytest.raises(wm.InputError, match=r"line 2.*save the file as UTF-8"):
        wm.read_touchstone(text.encode("cp1252"))
