"""Touchstone files in the forms that instruments and people save them in."""

import cmath
import math

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm

HERTZ = [0, 1.5e9, 2.25e9]
S11 = [-0.5 + 0.25j, 0.125 - 0.75j, 0.5j]
S21 = [0.25 + 0.5j, -0.5 - 0.125j, 0.75]
S12 = 0.0625j
PAIR = {
    "RI": lambda s: (s.real, s.imag),
    "MA": lambda s: (abs(s), math.degrees(cmath.phase(s))),
    "DB": lambda s: (20 * math.log10(abs(s)), math.degrees(cmath.phase(s))),
}


def rows(form="RI", unit=1e9, columns=lambda s11, s21: (s11, s21, S12, s11)):
    lines = []
    for f, s11, s21 in zip(HERTZ, S11, S21, strict=True):
        numbers = [f / unit, *(x for s in columns(s11, s21) for x in PAIR[form](complex(s)))]
        lines.append(" ".join(map(repr, numbers)) + "\n")
    return "".join(lines)


def version_2(keywords, data, count=3):
    return (
        "! made here\n[Version] 2.0\n# GHz S RI R 50\n[Number of Ports] 2\n"
        f"{keywords}\n[Number of Frequencies] {count}\n[Network Data]\n{data}[End]\n"
    )


PLAIN = "! Température 23 °C\n# GHz S RI R 50\n" + rows()
HEAD = "# GHz S RI R 50\n"
WRAPPED = "".join(
    f"{' '.join(r.split()[:5])}\n  {' '.join(r.split()[5:])}\n" for r in rows().splitlines()
)
FORMS = {
    "plain": PLAIN,
    "MA in MHz": "# MHZ S MA R 50.0\n" + rows("MA", 1e6),
    "dB in Hz": "#Hz S dB R 50\n" + rows("DB", 1),
    "kHz, in another order": "# r 75 ri KHZ s\n" + rows("RI", 1e3),
    "defaults": "#\n" + rows("MA"),
    "some defaults": "# DB\n" + rows("DB"),
    "no option line": rows("MA"),
    "second option line": HEAD + "# MHz S DB\n" + rows(),
    "titles": "2026-01-05 board 7\n# Saved by S. Body\n\n" + HEAD + "freq re im re im\n" + rows(),
    "titles after a bare #": "#\n# Monday\n# MHz S DB R 50\n" + rows("DB", 1e6),
    "a title that is one option": "# dB\n# MHz S RI R 50\n" + rows("RI", 1e6),
    "options on two lines": "# MHz\n# S DB\n" + rows("DB", 1e6),
    "thousands": "# Hz RI\n"
    + rows("RI", 1).replace("1500000000.0", "1,500,000,000").replace("2250000000", "2,250,000,000"),
    "pairs with commas": HEAD + rows().replace("-0.5 0.25", "-0.5,0.25"),
    "falling": HEAD + "".join(reversed(rows().splitlines(True))),
    "segments that overlap": PLAIN + "1.5 9 9 9 9 9 9 9 9\n" + rows().splitlines()[-1],
    "blanks and comments": PLAIN.replace("\n", " ! 1 2 3 # Hz\n \t\n\n"),
    "tabs and signs": HEAD + rows().replace(" 0", "\t+0").replace("\n", "\t\n"),
    "decimal commas": PLAIN.replace(".", ",").replace("R 50", "R 50,0"),
    "commas between": HEAD + rows().replace(" ", ","),
    "commas and spaces": HEAD + rows().replace(" ", ", "),
    "semicolons": "# GHz S RI R 50;;;\n;;;\n" + rows().replace(" ", ";").replace(".", ","),
    "typeset minus": PLAIN.replace("-", "−"),
    "Fortran": HEAD + rows().replace("1.5 ", "0.15D+01 "),
    "no last line end": PLAIN.rstrip(),
    "noise": PLAIN + "! noise\n1.0 0.7 0.6 69 0.4\n3.0 2.7 0.5 -33 0.4\n",
    "placeholders": HEAD + rows(columns=lambda s11, s21: (s11, s21, 0, 0)),
    "S21 in an .s1p": HEAD + rows(columns=lambda s11, s21: (s11, s21)),
    "wrapped": HEAD + WRAPPED,
    "a repeated frequency": PLAIN + rows().splitlines()[-1],
    "version 2": version_2("[Two-Port Data Order] 21_12\n[Reference]\n50\n50", WRAPPED),
    "version 2, 12_21": version_2(
        "[two-port data order] 12_21", rows(columns=lambda s11, s21: (s11, S12, s21, s11))
    ),
    "version 2, triangle and noise": version_2(
        "[Matrix Format] Upper\n[Two-Port Data Order] 12_21",
        rows(columns=lambda s11, s21: (s11, s21, s11)) + "[Noise Data]\n4 0.7 0.6 69 19\n",
    ),
    **{f"line end {end!r}": PLAIN.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")},
    "Latin-1": bytes(map(ord, PLAIN.replace("23", "23\x85 1"))),
    "UTF-8 with a mark": f"\ufeff{HEAD}{rows()}".encode(),
    "UTF-16": PLAIN.encode("utf-16"),
    "UTF-16 with no mark": bytes(byte for letter in PLAIN for byte in (0, ord(letter))),
    "UTF-32": PLAIN.encode("utf-32"),
    "zero bytes in a comment": PLAIN.replace("°C", "°C\0\0"),
    "an old end of file": PLAIN.encode() + b"\x1a",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_values(form):
    measured = wm.read_touchstone(FORMS[form])
    assert list(measured.frequencies) == approx(HERTZ)
    assert (list(measured.s11), list(measured.s21)) == (approx(S11), approx(S21))


@pytest.mark.parametrize(
    "text",
    [
        HEAD + rows(columns=lambda s11, _: [s11]),
        HEAD + rows(columns=lambda s11, _: (s11, 0, 0, 0)),
        "# DB\n" + rows("DB", columns=lambda s11, _: (s11, 1e-10, 1e-10, 1e-10)),
        "# DB\n" + rows("DB", columns=lambda s11, _: (s11, 1, 1, 1)),
    ],
)
def test_s11_alone(text):
    measured = wm.read_touchstone(text)
    assert measured.s21 is None and list(measured.s11) == approx(S11)


@pytest.mark.parametrize("form", ["plain", "version 2", "version 2, 12_21", "falling"])
def test_the_reverse_traces(form):
    measured = wm.read_touchstone(FORMS[form])
    assert (list(measured.s12), list(measured.s22)) == (approx([S12] * 3), approx(S11))


def test_filler_is_no_trace():
    for filler in "1 0", "0 0":
        measured = wm.read_touchstone(
            HEAD + "".join(f"{f} .1 .2{f' {filler}' * 3}\n" for f in "12")
        )
        assert (measured.s21, measured.s12, measured.s22) == (None, None, None)
    assert wm.read_touchstone(HEAD + "1 .1 .2 .3 .4 nan nan nan nan\n").s12 is None


@pytest.mark.parametrize(
    ("comment", "field"),
    [
        ("freq[Hz] re:S21 im:S21", "s21"),
        ("S1P File: Measurement: S12:", "s12"),
        ("Measurements: S22", "s22"),
        ("Measurements: S22", "s11"),
        ("freq ReS11 ImS11", "s11"),
        ("saved after the S21 sweep", "s11"),
    ],
)
def test_a_comment_may_name_a_one_ports_trace(comment, field):
    measured = wm.read_touchstone(f"{HEAD}! {comment}\n1 .1 .2\n")
    assert list(getattr(measured, field)) == [0.1 + 0.2j]


@pytest.mark.parametrize(
    ("text", "ohms"),
    [
        (FORMS["defaults"], (50, 50)),
        (FORMS["decimal commas"], (50, 50)),
        (FORMS["kHz, in another order"], (75, 75)),
        (PLAIN.replace("R 50", "R 75.0."), (75, 75)),
        (PLAIN.replace("R 50", "R 2.0E+02"), (200, 200)),
        (version_2("[Reference] 75\n12.5", rows()), (75, 12.5)),
    ],
)
def test_the_reference_impedance(text, ohms):
    assert wm.read_touchstone(text).references == ohms


def test_a_path(tmp_path):
    path = tmp_path / "piece #1 (µ).S2P"
    path.write_bytes(PLAIN.encode())
    assert [len(wm.read_touchstone(each).s11) for each in (path, str(path))] == [3, 3]
    with pytest.raises(wm.InputError, match=r"^source: .*cannot be read"):
        wm.read_touchstone(tmp_path / "none.s2p")


FAULTS = {
    "": "line 1: the file has no data",
    "! nothing\n" + HEAD: "line 2: the file has no data",
    PLAIN[:-30]: "line 5: .*cut short",
    PLAIN + "3.0 0.1 0.2 0.3 0.4": "line 6: .*cut short",
    HEAD + rows().splitlines()[0] + "\n1 2 3 4": "line 3: .*cut short",
    PLAIN.replace("-0.75 ", "", 1): "line 4: it has 8 numbers",
    PLAIN.replace("0.75", "0.7S", 1): "line 4: “-0.7S” is not a number",
    PLAIN.replace("-0.75", "#DIV/0!", 1): "line 4: “#DIV/0!” is not a number",
    PLAIN.replace("-0.75", "nan", 1): "line 4: S11",
    HEAD + rows(unit=1): "line 3: .*unit",
    PLAIN.replace(" S ", " Y "): "line 2: .*Y-parameters",
    PLAIN.replace(" RI ", " IR "): "line 2: .*unknown word, “ir”",
    HEAD + "1 0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0\n": "line 2: .*more than two ports",
    HEAD + "1" + " 0 0 0 0 0 0 0 0\n" * 4: "line 2: .*more than two ports",
    version_2("", rows()).replace("Ports] 2", "Ports] 4"): "line 4: it has 4 ports",
    version_2("", rows(), count=4): "line 10: .*cut short",
    version_2("", rows()).replace("[End]\n", ""): "line 10: .*cut short",
    version_2("", "").partition("[Network")[0]: "line 2: .*cut short",
    HEAD + "1.5 0,1 0,2\n": "line 2: the comma in “0,1” is unclear",
    HEAD + "1 0.1 0.2\n1,500 0 1\n": "line 3: the comma in “1,500” is unclear",
    "# Hz RI\n1.000.000 0,1 0,2\n": "line 2: the comma",
    "# Hz RI\n1 000 000 0.1 0.2\n": "line 2: .*groups of digits",
    "# Hz RI\n1,000,000,0.1,0.2\n": "line 2: .*groups of digits",
    "# Hz RI\n1000,0,1,0,2\n": "line 2: commas seem to mark decimals",
    "1000, -0.5, 10\n": "line 1: this is not a Touchstone file",
    "1000 0.5 10\n": "line 1: this is not a Touchstone file",
    "1 -0.5 10\n": "line 1: this is not a Touchstone file",
    "# MHz\n1000 -3 10\n": "line 2: a magnitude is negative",
    "#\n# MHz S DP R 50\n1000 3 10\n": "line 2: .*unknown word, “dp”",
    "# GHz S RI R 50 1 .1 .2\n2 .1 .2\n": "line 1: .*data runs on",
    "# MHz GHz S RI\n1 0 1\n": "line 1: .*two units",
    HEAD + "l.0 .1 .2\n2 .1 .2\n": "line 2: “l.0” is not a number",
    HEAD + "l.O O.1 O.2\n2 .1 .2\n": "line 2: “l.O” is not a number",
    HEAD + "?1 0,1 0,2\n2 0,1 0,2\n": "line 2: “[?]1” is not a number",
    "1 .1 .2\n" + HEAD + "2 .1 .2\n": "line 1: .*above the option line",
    HEAD + "1 .1 .2\n# MHz S DB\n2 .1 .2\n": "line 3: a second option line",
    PLAIN + "1.0 0.7 0.6 69 0.4\n" + rows(): "line 6: it has 5 numbers",
    HEAD + "".join(rows().splitlines(True)[:0:-1]) + "1 0 1 0 1": "line 4: .*cut short",
    "<html>\n<p>1 2 3\n": "line 1: this is not a Touchstone file",
    "\x89PNG\r\n\x1a\n\0\0\0\rIHDR": "line 3: this is not text",
}


@pytest.mark.parametrize(("text", "said"), FAULTS.items(), ids=range(len(FAULTS)))
def test_a_fault_is_given_with_its_line(text, said):
    with pytest.raises(wm.InputError, match=f"^source: {said}"):
        wm.read_touchstone(text)


def test_the_limits():
    lines = [f"{i} 0 1\n" for i in range(100_002)]
    assert np.array_equal(
        wm.read_touchstone("".join(["# Hz\n", *lines[:-1]])).frequencies, range(100_001)
    )
    with pytest.raises(wm.InputError, match="100,001"):
        wm.read_touchstone("".join(["# Hz\n", *lines]))
    with pytest.raises(wm.InputError, match="32 MB"):
        wm.read_touchstone(bytes(32_000_001))
