"""A row at either end of a sweep is never mistaken for a setting, nor a setting for a row."""

import pytest

import wire_microstrip as wm

TABLES = {
    "semicolons": ["Frequency (MHz);S21 (dB)", *(f"{30 * n};-{n % 7}" for n in range(1, 41))],
    "one digit": ["Frequency (GHz),S21 (dB)", *(f"{n},-{n % 7}.5" for n in range(1, 10))],
    "blanks": ["Freq(Hz) S21(dB) S21(deg)", *(f"{n}e7 -{n % 7}.5 {n}" for n in range(1, 41))],
    "quoted": ['"Freq (MHz)","S21 (dB)"', *(f'"{30 * n}","-{n % 7}"' for n in range(1, 41))],
    "with words": [
        "Freq (MHz),S21 (dB),Limit,Note",
        *(f"{30 * n},-{n % 7},pass,in spec" for n in range(1, 41)),
    ],
    "logarithmic": ["Freq (MHz);S21 (dB)", *(f"{1.2**n:.6g};-{n % 7}" for n in range(40))],
    "Touchstone": ["# MHz S DB R 50", *(f"{30 * n} -{n % 7} 0" for n in range(1, 41))],
}


@pytest.mark.parametrize("stray", ["x", "x ", "M", "*", "'", "[", "%", "é", "中", "\ufffd", "ï»¿"])
@pytest.mark.parametrize("kind", TABLES)
def test_a_row_with_a_stray_first_character_is_refused_at_its_line(kind, stray):
    for index in 1, len(TABLES[kind]) - 1:
        lines = TABLES[kind].copy()
        lines[index] = stray + lines[index]
        with pytest.raises(wm.InputError, match=f"line {index + 1}: "):
            wm.read_touchstone("\n".join(lines))


def test_so_is_the_last_row_of_a_block_before_another():
    *rows, last = TABLES["semicolons"]
    with pytest.raises(wm.InputError, match="line 41: “x1200”"):
        wm.read_touchstone("\n".join([*rows, f"x{last}", "Frequency (MHz);Delay", "1;2", "2;3"]))


def test_rows_that_are_padded_with_no_break_spaces_are_read_or_refused_at_the_first():
    header, *rows = TABLES["semicolons"]
    text = "\n".join([header, *(row.rjust(8, "\xa0") for row in rows)])
    with pytest.raises(wm.InputError, match=r"line 2: .* save the file as UTF-8"):
        wm.read_touchstone(text.encode("cp1252"))
    assert len(wm.read_touchstone(text.encode()).frequencies) == len(rows)


@pytest.mark.parametrize(
    "setting", ["Z0;50", "S21;0", "M1;800", "M1;800;-3", "CH1;0", "N;101", "R 50", "迹线1;0"]
)
def test_a_setting_with_a_numbered_label_does_no_harm(setting):
    header, *rows = TABLES["semicolons"]
    measured = wm.read_touchstone("\n".join([setting, header, setting, *rows, setting]))
    assert len(measured.frequencies) == len(rows)


@pytest.mark.parametrize(("start", "step"), [(1, 0.0005), (2, 2)])
def test_a_marker_does_not_pass_for_the_start_of_a_logarithmic_sweep(start, step):
    rows = [f"{start + step * n:g};-{n % 7}" for n in range(40)]
    measured = wm.read_touchstone("\n".join(["Frequency (GHz);S21 (dB)", "M1;2.4;-30", *rows]))
    assert len(measured.frequencies) == len(rows)
