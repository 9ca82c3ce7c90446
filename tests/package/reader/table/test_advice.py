"""Each refusal of a file that gives advice, with the advice followed to the letter."""

import re

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.pieces import changed, swept, table

F, S11, S21 = swept()
ENA = '"# Channel 1"\n"# Trace 1"\n', "Frequency, Formatted Data, Formatted Data\n"


def refusal(text):
    with pytest.raises(wm.InputError) as caught:
        wm.read_touchstone(text)
    return caught.value.cause


def assert_is_the_piece(text):
    measured = wm.read_touchstone(text)
    assert list(measured.frequencies) == approx(list(F))
    assert list(abs(measured.s21)) == approx(list(abs(S21)), abs=1e-4)
    # What else it gives must be right too, though a phase or an S11 may be left out.
    if measured.s21.imag.any():
        assert list(measured.s21) == approx(list(S21), abs=1e-4)
    if np.ptp(abs(measured.s11)) > 1e-6:  # else it is the file's filler
        assert list(abs(measured.s11)) == approx(list(abs(S11)), abs=1e-4)


def with_the_offer(titles, header, row, below=""):
    cause = refusal(titles + header + table(row) + below)
    assert "save it as Touchstone" in cause
    offered = re.search("head the columns like “(.+?)”", cause)[1]
    return f"{titles}{offered}\n{table(row)}{below}"


@pytest.mark.parametrize(
    ("titles", "header", "row"),
    [
        (*ENA, "{hz:+E}, {db:+E}, +0.00000000E+00"),
        (*ENA, "{hz:+E}, {lin:+E}, +0.00000000E+00"),
        (*ENA, "{hz:+E}, {re:+E}, {im:+E}"),
        (*ENA, "{hz:+E}, {db:+E}, {deg:+E}"),
        ("", "", "{hz:.0f},Hz,{db:.4f},dBm"),
        ("Trace 1\n2026-01-05\n", "", "{mhz},{db}"),
        ("", "", "{ghz};{lin};{deg};{n}"),
        ("", "", "{mhz} {re} {im}"),
        ("", "X,Y\n", "{hz}\t{db}"),
        ("", "Frequency (Hz), S21 (dB)\n", "{hz},{db},{deg}"),
        ("", "Frequency (Hz), S21 (dB)\n", "{hz},Hz,{db},dBm,{deg},deg,0"),
        ("", "Frequency,S21 (dB)\n", "{mhz},{db}"),
        ("", "No.,Freq,S11,S21\n", "{n},{ghz},{s11},{db}"),
        ("", "Freq,S21 real,S21 imag\n", "{mhz},{re},{im}"),
        ("", "Freq (MHz),Level\n", "{mhz},{db}"),
        ("", "Freq,S11,Freq,S21\n", "{mhz},{s11},{ghz},{db}"),
        ("Trace1,\n", "Freq,,Amp,,\n", "{hz:.0f},Hz,{db:.4f},dBm,"),
        ("", "", "{n},{mhz},{db}"),
        ("", "", "{n} {ghz} {re} {im}"),
        ("", "", "{mhz},{lin},{rad}"),
        ("", "PNT\tFREQ\tREAL\tIMAG\n", "{n}\t{ghz}\t{re}\t{im}"),
        ("", "No.,Freq (MHz),Level\n", "{n},{mhz},{db}"),
        ("", "X,Phase (deg),Y (dB)\n", "{mhz},{deg},{db}"),
        ("", "Frequency (Hz),S11 (dB),S21 (dB)\n", "{hz},0,{db},{deg}"),
        ("", "Freq(Hz),S11 (dB)_milled,S21 (dB)_milled\n", "{hz},{s11},{db}"),
        ("", "Frequency (Hz),S21 (dB)\n", "{hz},{db},0,checked"),
        ("! FREQ UNIT bins\n! DATA Freq,S21\n", "", "{mhz},{db}"),
        ("", "Freq (Hz),Ch 1 (dB),Ch 2 (dB),Ch 2 Phase (deg)\n", "{hz},{ripple},{db},{deg}"),
        ("", "Freq (Hz),Ch 1 (dB),Ch 1 (deg),Output (dB)\n", "{hz},{ripple},{rad},{db}"),
        ("", "Freq (Hz),Ch 1 (dB),Ch 2 (dB)\n", "{hz},{db},{ripple}"),
        ("", "Freq,Memory (dB),Data (dB)\n", "{mhz},{s11},{db}"),
    ],
)
def test_the_header_that_is_offered(titles, header, row):
    assert_is_the_piece(with_the_offer(titles, header, row))


@pytest.mark.parametrize(
    ("titles", "header"),
    [
        ("", "Freq(Hz),S11 (dB)_milled\n"),
        ("", "X,S11\n"),
        ("S11 of the second board\n", ""),
        ("Reflection\n", "Freq,Level\n"),
    ],
)
def test_s11_stays_s11(titles, header):
    measured = wm.read_touchstone(with_the_offer(titles, header, "{hz},{s11}"))
    assert measured.s21 is None and list(abs(measured.s11)) == approx(list(abs(S11)))


@pytest.mark.parametrize(
    ("header", "row"),
    [("X,Y (dB),Z\n", "{hz},{slight},{ripple}"), ("", "{hz},Hz,{slight},dB,{ripple},rad")],
)
def test_decibels_stay_decibels_however_small(header, row):
    measured = wm.read_touchstone(with_the_offer("", header, row))
    assert list(20 * np.log10(abs(measured.s21))) == approx(list(np.log10(abs(S21)) / 4))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("", "{n},{db}"),
        ("", "{db},{ghz}"),
        ("", "{lin},{ghz}"),
        ("", "{hz},{s11},{db}"),
        ("", "{hz},{lin11},{lin}"),
        ("", "{hz},{deg}"),
        ("", "{hz},{swr}"),
        ("", "{hz},{slight},{ripple}"),
        ("", "{hz},{slight},dB,{ripple},dB"),
        ("X,A (dB),B (dB)\n", "{hz},{slight},{ripple}"),
        ("Freq,Ch1 (dB),Ch2 (dB)\n", "{mhz},{s11},{db}"),
        ("Freq (Hz),Ch1 (dB),Ch2 (dB)\n", "{hz},{s11},{db}"),
        ("Freq (Hz),Ch1 (dB),Output (dB)\n", "{hz},{s11},{db}"),
        ("f (Hz),Gain (linear),f (Hz),Ch2 (dB)\n", "{hz},{lin},{hz},{s11}"),
        ("f (Hz),Real,Imag,Input (dB),Output (dB)\n", "{hz},{re},{im},{ripple},{s11}"),
        ("Freq (Hz),S21 (dB)\n", "{n},{hz},{db}"),
        ("Freq (Hz),S21 (dB)\n", "{hz},{deg},{db}"),
        ("Freq (Hz),S11 (dB),S21 (dB)\n", "{hz},0,{s11},{db}"),
        ("Freq (Hz),Cable loss (dB)\n", "{hz},{db}"),
        ("Freq (Hz),S21 delay\n", "{hz},{lin}"),
        ("freq[Hz];re:Z_S11;im:Z_S11\n", "{hz};{re};{im}"),
        ("Power (dBm),S21 (dB)\n", "{mhz},{db}"),
        ("S11 and S21 of the piece\n", "{hz},{db}"),
        ("All values are in dB\n", "{hz},{lin}"),
        ("Group delay\n", "{hz},{lin}"),
    ],
)
def test_where_a_doubt_is_left_nothing_is_offered(header, row):
    assert refusal(header + table(row)).endswith("save it as Touchstone")


SETTINGS = [
    "Level unit,dBm",
    "Impedance,50",
    "Impedance,50 Ω",
    "Marker shows,Frequency,,,",
    "Marker 1,Normal,Frequency,On",
    "Frequency,Auto",
    "Start Frequency,30000000",
    "Span,2.97 GHz",
    "Sweep,Linear",
    "Trigger delay,0.001",
    "Phase noise,Off",
    "Detector,Positive peak",
    "Marker 1,1.2e9,-30",
    "Saved,2026-01-05",
    "2026-01-05,12:00",
    "Second trace,off",
    "[Trace]",
]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("setting", SETTINGS)
def test_settings_around_a_table_do_no_harm(setting, separator):
    header, rows = "Frequency (Hz),S21 (dB)\n", table("{hz},{db}")
    others = "Points,100\nAverages,16\n"
    for text in f"{setting}\n{header}{rows}", f"{header}{rows}{setting}\n{others}":
        assert_is_the_piece(text.replace(",", separator))
        assert wm.read_touchstone(text.replace(",", separator))._notes == ()
    unnamed = wm.read_touchstone(f"{setting}\n{others}f (Hz),dB\n{rows}{setting}\n{others}")
    assert list(abs(unnamed.s11)) == approx(list(abs(S21)))


@pytest.mark.parametrize("last", ["", "Measured points\n", "Points,100\nMeasured points\n"])
@pytest.mark.parametrize("setting", SETTINGS)
def test_a_lone_sweep_among_settings_is_offered_a_header(setting, last):
    above = f"Model,SA3000\n{setting}\n{last}"
    rows = table("{hz},{db}") + f"{setting}\nThird trace,off\n"
    line, offered = re.search("line (.):.* columns like “(.+?)”", refusal(above + rows)).groups()
    assert_is_the_piece(f"{above}{offered}\n{rows}")
    in_place_of_that_line = changed(above.splitlines(), int(line) - 1, offered)
    assert_is_the_piece("\n".join([*in_place_of_that_line, rows]))


@pytest.mark.parametrize("setting", SETTINGS)
def test_so_is_one_with_settings_below_it_alone(setting):
    assert_is_the_piece(with_the_offer("", "", "{hz},{db}", below=f"{setting}\n"))


def test_two_sweeps_among_settings_are_offered_none():
    text = "Impedance,50\nTrace A\n" + table("{hz},{s11}") + "Trace B\n" + table("{hz},{db}")
    assert refusal(text).endswith("save it as Touchstone")


def test_a_label_in_the_first_column_is_no_setting():
    assert_is_the_piece("Note,f (Hz),S21 dB\n" + table("ok,{hz},{db}") + "Impedance,50\n")
    assert_is_the_piece("Note|f (Hz)|S21 dB\n" + table("ok|{hz}|{db}") + "1|3e9|-9\n")
    rows = table("{n},{hz},{db},{deg}")
    assert_is_the_piece(f"No.,f (Hz),S21 dB,S21 deg\n{rows}Marker 1,1.2e9,-30\n")


def test_a_count_of_rows_under_a_line_of_units_is_passed_over():
    header = "PNT\tFREQ\tREAL\tIMAG\n#\tGHz\tUNITS\tUNITS\n"
    measured = wm.read_touchstone(header + table("{n}\t{ghz}\t{re}\t{im}"))
    assert list(measured.frequencies) == approx(list(F)) and list(measured.s11) == approx(list(S21))


IN_DB = "Frequency (Hz),S21 (dB)\n" + table("{hz},{db}")
RI, MA = table("{hz} 0 0 {re} {im}"), table("{hz} 0 0 {lin} {deg}")
TOUCHSTONE, DECIBELS = f"# Hz S RI R 50\n{RI}", table("{hz} -9 0 {db} {deg}")
VERSION_2 = "[Version] 2.0\n# Hz S RI\n[Number of Ports] {}\n{}[Network Data]\n{}[End]\n"
TWO_PORTS = VERSION_2.format(2, "", table("{hz} 0 0 {re} {im} 0 0 0 0"))
ABOVE = "!PARAMETER: ,S11,S21\n"
# The advice, a file that gets it, and that file once it is followed.
OTHER_ADVICE = [
    ("save it as Touchstone", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", TOUCHSTONE),
    ("save it as Touchstone", "Frequency,S21 real\n" + table("{mhz},{re}"), TOUCHSTONE),
    ("save a sweep of frequency", "Time (s),S21 (dB)\n0,-1\n", IN_DB),
    ("save the trace in dB", IN_DB.replace("dB", "SWR"), IN_DB),
    ("save the trace in dB", IN_DB.replace("dB", "deg"), IN_DB),
    ("save the trace in dB", IN_DB.replace("dB", "real"), IN_DB),
    ("it may be in dB", IN_DB.replace("dB", "linear"), IN_DB),
    ("check the header's unit", IN_DB.replace("Hz", "GHz"), IN_DB),
    (
        "put them back",
        f"{ABOVE}LOGMAG2,FREQ2.HZ,LOGMAG1,FREQ1.HZ\n" + table("{db},{hz},{s11},{hz}"),
        f"{ABOVE}FREQ1.HZ,LOGMAG1,FREQ2.HZ,LOGMAG2\n" + table("{hz},{s11},{hz},{db}"),
    ),
    ("one decimal mark", TOUCHSTONE.replace(".", ",", 3), TOUCHSTONE.replace(".", ",")),
    ("no thousands marks", TOUCHSTONE.replace("30000000.0", "30 000 000", 1), TOUCHSTONE),
    (
        "use points",
        "# Hz S RI\n" + RI.replace(" ", ",").replace(".", ","),
        "# Hz S RI\n" + RI.replace(" ", ","),
    ),
    ("must say DB or RI", f"# Hz S MA\n{DECIBELS}", f"# Hz S DB\n{DECIBELS}"),
    ("must say DB or RI", "# Hz\n" + RI.replace(" 0 0 ", " -1 0 "), "# Hz RI\n" + RI),
    ("move that line to the top", MA.replace("\n", "\n# Hz S MA\n", 1), f"# Hz S MA\n{MA}"),
    ("save one sweep to a file", f"{TOUCHSTONE}# Hz S MA\n{MA}", TOUCHSTONE),
    ("save S-parameters", TOUCHSTONE.replace(" S ", " Z "), TOUCHSTONE),
    ("save one or two", "# Hz RI\n1 0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0\n", TOUCHSTONE),
    ("save one or two", VERSION_2.format(4, "", RI), TWO_PORTS),
    ("save single-ended", VERSION_2.format(2, "[Mixed-Mode Order] D1,2 C1,2\n", RI), TWO_PORTS),
]


@pytest.mark.parametrize(("advice", "bad", "mended"), OTHER_ADVICE, ids=range(len(OTHER_ADVICE)))
def test_other_advice(advice, bad, mended):
    cause = refusal(bad)
    assert advice in cause and "head the columns" not in cause
    assert_is_the_piece(mended)


@pytest.mark.parametrize(
    "setting", ["Math input Z,Trace C", "Math Type,X-Y+Ref->Z", "Output Z;C;;", "Math Z: Trace 3"]
)
def test_a_z_in_a_setting_is_no_impedance(setting):
    assert_is_the_piece(with_the_offer(f"{setting}\nDetector,Peak\n", "", "{hz},{db}"))


@pytest.mark.parametrize("title", ["Input Z", "Format,Z", "Format,|Z| in parts"])
def test_but_one_in_a_title_or_a_format_is(title):
    assert "head the columns" not in refusal(f"{title}\nDetector,Peak\n" + table("{hz},{lin}"))


@pytest.mark.parametrize(
    "comment",
    ["#wire on board", "# my wire", "# wire, board 2", "# 85 mm wire", "# h = 1.6 mm", "# in dB"],
)
@pytest.mark.parametrize("row", ["{hz},{db}", "{hz},{db},0", "{hz} {db} 0"])
def test_a_comment_above_bare_columns_does_not_stop_the_offer(comment, row):
    assert_is_the_piece(with_the_offer(f"{comment}\n", "", row))
