"""The files that the page offers."""

import pytest

from support.form import ask


def data_rows(reply):
    return [row.split() for row in reply["text"].splitlines() if row[0] not in "!#"]


def test_the_chokes_file_takes_the_typed_length():
    assert "length = 0.02 m" in ask("choke_touchstone", length="20", export_points="2")["text"]


@pytest.mark.parametrize(
    ("changes", "hertz"),
    [
        ({"export_points": "1"}, 11e9),
        ({"export_points": "1", "export_stop": "5"}, 5e9),
        ({"export_start": "3", "export_stop": "3 GHz"}, 3e9),
    ],
)
def test_an_export_of_one_frequency(changes, hertz):
    [row] = data_rows(ask("line_touchstone", **changes))
    assert float(row[0]) == hertz


def test_the_layout_is_the_choke_that_is_drawn():
    assert ask("layout", length="50") == ask("layout") != ask("layout", built_length="7")


@pytest.mark.parametrize(("end", "said"), [("ideal", "No radiation"), ("via", "rough estimate")])
def test_a_file_says_whether_it_has_radiation(end, said):
    assert said in ask("choke_touchstone", end=end, export_points="2")["text"]
