import pytest

from support.form import INPUTS, ask, doubts_about


@pytest.mark.parametrize(
    ("unit", "name", "text", "offered"),
    [
        ("mm", "diameter", "30", ["30 AWG", "30 mil"]),
        ("mm", "diameter", "10", ["10 mil"]),
        ("mm", "diameter", "254", ["254 µm"]),
        ("mm", "diameter", ".010", [".010 in"]),
        ("mil", "diameter", "0.153", ["0.153 mm"]),
        ("mm", "thickness", "1/16", ["1/16 in"]),
        ("mm", "thickness", "1/8", ["1/8 in"]),
        ("mm", "thickness", ".031", [".031 in"]),
        ("mm", "thickness", "25", ["25 mil"]),
        ("mil", "thickness", "1.6", ["1.6 mm"]),
        ("mm", "gap", "5", ["5 mil"]),
        ("mil", "gap", "0.05", ["0.05 mm"]),
        ("mm", "coat", "12", ["12 µm", "12 mil"]),
        ("mm", "foil", "35", ["35 µm"]),
        ("mm", "foil", "1", ["1 oz", "1 mil"]),
        ("mil", "mask", "20", ["20 µm"]),
        ("mm", "mask", "0.8", ["0.8 mil"]),
        ("mm", "foil", "0.7", ["0.7 mil"]),
        ("mm", "thickness", "5", ["5 mil"]),
        ("mil", "thickness", "3.175", ["3.175 mm"]),
        ("mm", "frequency", "10.368 MHz", ["10.368 GHz"]),
        ("mm", "frequency", "1296", ["1.296 GHz"]),
        ("mm", "frequency", "10e9", ["10 GHz"]),
        ("mm", "frequency", "1,296 MHz", ["1296 MHz", "1.296 MHz"]),
    ],
)
def test_a_probable_slip_is_questioned(unit, name, text, offered):
    assert ask("design_echoes", unit=unit, **{name: text})["doubts"] == {name: offered}
    assert ask("design_echoes", unit=unit, **{name: offered[0]})["doubts"] == {}


@pytest.mark.parametrize(
    ("unit", "name", "texts"),
    [
        ("mm", "diameter", "0.018|0.025|0.1|0.254|1|2|3|1/2|30 mm|0.153 mil|30 AWG"),
        ("mil", "diameter", "0.7|1|10|30|40|100"),
        ("mm", "thickness", "0.1|0.127|0.635|1.6|3.2|4|5 mm|1/16 mm|.031 mm"),
        ("mil", "thickness", "4|5|25|62|125"),
        ("mm", "gap", "0|0.005|0.035|0.9"),
        ("mm", "frequency", "0|0.432|10.368|241|10 MHz|13.56 MHz|14.074 MHz|144.3 MHz|1296 MHz"),
    ],
)
def test_an_ordinary_value_is_not(unit, name, texts):
    for text in texts.split("|"):
        assert ask("design_echoes", unit=unit, **{name: text})["doubts"] == {}, text


def test_a_doubted_value_is_computed_but_not_recommended():
    reply = ask("field", diameter="30")
    assert reply["marks"] == ask("field", diameter="30 mm")["marks"]
    assert not reply["trusted"] and "build" not in reply["cells"]["field.advice"]


def test_every_quantity_has_its_echo():
    typed = {"start": "1296 MHz", "stop": "24", "export_start": "1", "export_stop": "2"}
    typed |= {"length": "90 deg", "er_tolerance": "±2%"}
    echoes = ask("design_echoes")["understood"] | ask("section_echoes", **typed)["understood"]
    blank = {name for name, text in INPUTS.items() if not text and name not in typed}
    assert set(INPUTS) - set(echoes) - blank == {
        "unit",
        "variable",
        "scale",
        "quantity",
        "end",
        "case",
        "feed_side",
        "piece",
        "vary",
    }
    shown = [echoes[name] for name in ("start", "length", "er_tolerance", "z0")]
    assert shown == ["= 1.296 GHz", "= 5.477 mm", "", ""]


@pytest.mark.parametrize(
    ("name", "text", "echo"),
    [
        ("points", "101", ""),
        ("er", "2.2", ""),
        ("er", "2,2", "= 2.2"),
        ("frequency", "11GHz", ""),
        ("frequency", "11", "= 11 GHz"),
        ("thickness", "1.6 mm", ""),
        ("thickness", "1.6", "= 1.6 mm"),
        ("thickness", "25 mil", "= 0.635 mm"),
        ("esl", "0.35", ""),
        ("esl", "350 pH", "= 0.35 nH"),
        ("conductivity", "copper", "= 58 MS/m"),
        ("through_z0", "50", ""),
        ("through_z0", "1.958 mm", "= 50.0 Ω"),  # as in chokes.csv
    ],
)
def test_an_echo_stands_only_where_it_adds_something(name, text, echo):
    design, rest = (
        ask(task, foil="0", **{name: text}) for task in ("design_echoes", "section_echoes")
    )
    assert (design["understood"] | rest["understood"])[name] == echo


@pytest.mark.parametrize(
    ("unit", "name", "text", "offered"),
    [
        ("mm", "radius", "106", "106 mil"),
        ("mm", "stub_length", "150", "150 mil"),
        ("mil", "stub_width", "2.1", "2.1 mm"),
        ("mm", "built_length", "208", "208 mil"),
        ("mil", "built_length", "5.3", "5.3 mm"),
        ("mil", "piece_length", "90", "90 mm"),
        ("mm", "er_tolerance", "±0.022", "1%"),
    ],
)
def test_a_slip_in_a_section_is_questioned_too(unit, name, text, offered):
    assert ask("section_echoes", unit=unit, **{name: text})["doubts"] == {name: [offered]}
    assert ask("section_echoes", unit=unit, **{name: offered})["doubts"] == {}


def test_ordinary_sizes_in_a_section_are_not():
    sizes = {"radius": "25", "built_length": "45", "piece_length": "300", "er_tolerance": "0.5"}
    assert ask("section_echoes", **sizes)["doubts"] == {}
    assert ask("section_echoes", capacitance="100n")["understood"]["capacitance"] == "= 100 nF ± 5%"


# On 20 mil of εr 3.55, 50 Ω is 1.10 mm wide, which is 43 mil.
BOARD = {"thickness": "20 mil", "er": "3.55"}


@pytest.mark.parametrize(
    ("unit", "text", "offered"),
    [
        ("mm", "0.76", ["0.76 mm"]),
        ("mm", "3.0", ["3.0 mm"]),
        ("mm", ".043", [".043 in"]),
        ("mil", "1,1", ["1,1 mm"]),
        ("mil", "43", ["43 mil", "43 Ω"]),
        ("mm", "30", ["30 mil", "30 Ω"]),
    ],
)
def test_a_bare_width_for_the_through_line_is_questioned(unit, text, offered):
    typed = BOARD | {"unit": unit, "through_z0": text}
    assert ask("section_echoes", **typed)["doubts"] == {"through_z0": offered}
    first = ask("cut", **typed)
    assert (
        "needs its unit" in first["errors"]["through_z0"]
        if "errors" in first
        else not first["trusted"]
    )
    for each in offered:
        assert ask("section_echoes", **typed | {"through_z0": each})["doubts"] == {}


@pytest.mark.parametrize(("unit", "texts"), [("mil", "50|75|50.0|120"), ("mm", "35|43|50|75|100")])
def test_a_plain_impedance_is_not(unit, texts):
    for text in texts.split("|"):
        assert ask("section_echoes", **BOARD, unit=unit, through_z0=text)["doubts"] == {}, text


def test_a_choke_is_not_recommended_while_one_of_its_sizes_is_in_question():
    assert "unit in question" in ask("cut", end="capacitor", via="0.012")["cells"]["cut.why"]
    assert ask("cut", end="radial", via="0.012")["trusted"]


@pytest.mark.parametrize(("typed", "shown"), [("10368 MHz", "10.368 GHz"), ("", "DC")])
def test_the_table_of_results_names_its_frequency(typed, shown):
    assert ask("methods", frequency=typed)["cells"]["frequency"] == shown


@pytest.mark.parametrize("frequency", ["144 MHz", "435 MHz", "1296 MHz"])
def test_the_pages_own_spacing_is_not_questioned(frequency):
    typed = {"end": "capacitor", "frequency": frequency}
    cells = ask("choke", **typed)["cells"]
    for name in "choke.length", "choke.three_quarter_length":
        assert not doubts_about(typed | {"built_length": cells[name].split()[0]})
    assert doubts_about({"built_length": "228"}) == {"built_length": ["228 mil"]}


def test_a_refusal_suggests_the_unit_that_the_question_does():
    typed = {"unit": "mil", "thickness": ".031"}
    assert doubts_about(typed)["thickness"] == [".031 in"]
    assert "or in was meant" in ask("methods", **typed)["errors"]["thickness"]
