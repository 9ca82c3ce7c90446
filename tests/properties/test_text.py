import math

from hypothesis import given, settings, strategies as st
from pytest import approx

import wire_microstrip as wm
from wire_microstrip._text.formatting import frequency_text, length_text, significant
from wire_microstrip._text.limits import QUANTITIES
from wire_microstrip._text.quantities import read

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=600)
PIECES = [*"0123456789.,/ -+e#\"'½²⁻µ×^", "mm", "mil", "in", "awg", "swg", "GHz", "00", "x10", "ga"]
PIECES += [*"()±λ°%@=~", "+/-", "dia", "deg", "wave", "ohm m", "cm", "1e999", "or"]


@seeded
@given(
    st.sampled_from(sorted(QUANTITIES)),
    st.text() | st.lists(st.sampled_from(PIECES), max_size=8).map("".join),
)
def test_any_text_gives_a_value_or_an_input_error(field, text):
    try:
        value = read(field, text)
    except wm.InputError as error:
        assert error.field == field and error.cause
    else:
        assert math.isfinite(value) and QUANTITIES[field].admits(value)


@seeded
@given(st.floats(1.001e-6, 0.0999), st.sampled_from(["mm", "mil"]))
def test_printed_lengths_parse_back(metres, unit):
    assert read("diameter", length_text(metres, unit)) == approx(metres, rel=5.1e-4)


@seeded
@given(st.floats(1e-20, 1e12))
def test_printed_frequencies_parse_back(hertz):
    assert read("frequency", frequency_text(hertz, 9)) == approx(hertz, rel=5.1e-9, abs=0)


@seeded
@given(st.floats(1e3, 9e29))
def test_printed_numbers_parse_back(value):
    assert read("conductivity", significant(value)) == approx(value, rel=5.1e-4)


@seeded
@given(st.floats(1e-3, 100))
def test_a_decimal_comma_is_never_misread(millimetres):
    assert read("gap", f"{millimetres!r} mm".replace(".", ",")) == approx(millimetres / 1e3)
