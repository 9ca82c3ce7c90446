"""Analysers' CSV files, which are read by what their headers say."""

import pytest
from pytest import approx

import wire_microstrip as wm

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
    "falling": "f (MHz),S21 dB,S21 deg\n1500,0,180\n900,-20,90\n",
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
        "Freq (MHz),S21 linear\n900,0.1\n1500,0.01\n",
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


def test_a_trace_with_no_name_is_kept_as_a_one_ports():
    measured = wm.read_touchstone("Frequency (GHz),Magnitude (dB)\n1,-20\n")
    assert measured.s21 is None and measured.s11[0] == approx(0.1)


FAULTS = {
    "Frequency,S21 dB\n900,-3\n": "line 1: .*no unit for the frequency.*Touchstone",
    "Frequency,S21 dB\n3000000,-3\n": "line 1: .*no unit for the frequency",
    FIELDFOX.replace("MHz", "bins") + "900,-3\nEND\n": "line 2: .*no unit for the frequency",
    "Freq (Hz),S21\n1e9,-3\n": "line 1: .*dB or linear.*Touchstone",
    "Freq (Hz),S21 magnitude\n1e9,0.5\n": "line 1: .*dB or linear",
    "Freq (Hz),S21 real\n1e9,0.5\n": "line 1: .*only one of the real and imaginary",
    "Freq (Hz),S21 (deg)\n1e9,45\n": "line 1: .*no magnitude",
    "Freq (Hz),S21 linear\n1e9,-3\n": "line 2: .*negative",
    "Freq (Hz),S11 return loss (dB)\n1e9,3\n": "line 1: .*names no column",
    "freq[Hz];re:Z_S11;im:Z_S11\n1e9;50;3\n": "line 1: .*names no column",
    "Frequency, Formatted Data, Formatted Data\n1e9, -3, 0\n": "line 1: .*names no column",
    "1e9,-3\n2e9,-4\n": "line 1: .*no header that names its columns.*Touchstone",
    PLAIN.partition("\n")[0] + "\n": "line 1: the file has no data",
    PLAIN.replace("0.9", "0,9"): "line 2: the header names 3 columns, but this row has 4",
    PLAIN.replace("0.9,-20", "O.9,-2O"): "line 2: .*not a row of numbers",
    PLAIN.replace("0.9", "#N/A"): "line 2: .*not a row of numbers",
    PLAIN.replace("1.5", "#DIV/0!"): "line 3: ",
    PLAIN.replace("-20", ""): "line 2: .*not a row of numbers",
    PLAIN[:-5]: "line 3: the header names 3 columns, but this row has 2",
    "f (MHz);S21 dB\n900;-0,5\n1.500;-0,5\n": "line 2: the comma in “-0,5” is unclear",
    FIELDFOX + "900,-20\n1500,-4": "line 7: .*cut short",
}


@pytest.mark.parametrize(("text", "said"), FAULTS.items(), ids=range(len(FAULTS)))
def test_what_is_missing_is_named(text, said):
    with pytest.raises(wm.InputError, match=f"^source: {said}"):
        wm.read_touchstone(text)


def test_the_limit():
    with pytest.raises(wm.InputError, match="100,001"):
        wm.read_touchstone("f (Hz),S21 dB\n" + "1,-3\n" * 100_002)
