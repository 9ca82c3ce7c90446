import math

import numpy as np
from hypothesis import given, settings, strategies as st
from pytest import approx

import wire_microstrip as wm
from support.cases import example

seeded = settings(derandomize=True, deadline=None, database=None)
WORDS = [
    *(
        "# GHz S RI R 50\n",
        "# db hz\n",
        "#",
        "R",
        "!",
        "\n",
        "\r",
        " ",
        ",",
        ";",
        '"',
        "-",
        "e",
        ".",
    ),
    *(
        "0 ",
        "1 ",
        "2,5 ",
        "1e308 ",
        "nan ",
        "-inf ",
        "1 2 3\n",
        "2 1 0 1 0 1 0 1 0\n",
        "\0",
        "\ufeff",
    ),
    *("[Version] 2.0\n", "[Number of Ports] 2\n", "[Number of Ports] 1\n", "[Network Data]\n"),
    *("[End]\n", "[Number of Frequencies] ", "[Matrix Format] Lower\n", "[Noise Data]\n"),
    *("[Reference] ", "Freq (Hz)", "S21 dB", "S11 re", "BEGIN\n", "END\n", "! FREQ UNIT ", "\t"),
]
texts = st.lists(st.sampled_from(WORDS), max_size=14).map("".join)
starts = st.sampled_from(
    ["", "# MA\n", "[Number of Ports] 2\n[Network Data]\n", "f MHz,S21 dB\n", "! DATA Freq,S21\n"]
)


@settings(seeded, max_examples=500)
@given(
    st.binary()
    | st.builds(
        lambda a, b, code: (a + b).encode(code), starts, texts, st.sampled_from(["utf-8", "utf-16"])
    )
)
def test_any_bytes_give_a_measurement_or_an_input_error(content):
    try:
        measured = wm.read_touchstone(content)
    except wm.InputError as error:
        assert error.field == "source" and error.cause.startswith("line ")
    else:
        assert len(measured.s11) == len(measured.frequencies) > 0
        assert (np.diff(measured.frequencies) > 0).all() and np.isfinite(measured.s11).all()


@settings(seeded, max_examples=60)
@given(st.lists(st.floats(0, 1e12), min_size=1, max_size=5, unique_by=int), st.floats(1e-4, 1))
def test_what_we_export_reads_back(frequencies, length):
    air, hertz = example(er=1, conductivity=1e30, tan_delta=0), sorted(map(int, frequencies))
    measured = wm.read_touchstone(wm.touchstone(air, length, hertz))
    turn, z = 2 * math.pi * length * np.array(hertz) / 299_792_458, 148.57085 / 50
    assert list(measured.frequencies) == hertz
    assert measured.s21 == approx(
        2 / (2 * np.cos(turn) + 1j * (z + 1 / z) * np.sin(turn)), abs=1e-4
    )


@settings(seeded, max_examples=40)
@given(
    st.lists(st.floats(0, 2), min_size=1, max_size=30),
    st.booleans(),
    st.sampled_from(["gap", "er"]),
)
def test_any_curve_gives_a_fit_or_an_input_error(sizes, is_s21, vary):
    curve = np.array(sizes, complex)
    measured = wm.Measurement(np.linspace(0, 6e9, len(sizes)), curve, curve if is_s21 else None)
    try:
        fit = wm.fit_measurement(example(), measured, "60 mm", vary=vary)
    except wm.InputError as error:
        assert error.field == "measured"
    else:
        assert 0 < fit.vf <= 1 and 0 < fit.uncertainty < math.inf
