"""What is said of a choke that is built, and of the sizes that were only chosen for it."""

import re

import pytest

import wire_microstrip as wm
from support.cases import example
from support.form import advice_in, ask, ask_swept, swept

WORKING = {"diameter": "38 AWG", "thickness": "10 mil", "er": "2.2", "foil": "1 oz"}
AS_BUILT = WORKING | {"frequency": "24.192", "through_z0": "30 mil", "built_length": "3.0"}
ROGERS = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
FR4 = {"diameter": "24 AWG", "thickness": "1.6 mm", "er": "4.4", "tan_delta": "0.02"}


def verdicts(board, ghz, mm, end, /, **typed):
    """In print, on the page, and after a fit that changes nothing."""
    line = wm.Line(**board | {"foil": "1 oz"})
    through = typed.get("through_z0", 50)
    choke = wm.design_choke(line, ghz * 1e9, through_z0=through, end=end, length=mm / 1e3)
    typed |= board | {"frequency": str(ghz), "built_length": str(mm)}
    fit = ask_swept(**typed, piece="choke", notch=f"{choke.short_frequency} Hz")
    return [
        str(choke).splitlines()[1].replace("+/-", "±"),
        ask("choke", **typed)["cells"]["choke.verdict"],
        fit["cells"]["measurement.verdict"],
    ]


def test_a_choke_whose_sizes_are_all_given_works_as_it_is():
    end = wm.RadialStub(90, "1.7 mm", "0.25 mm")
    printed, page, fitted = verdicts(WORKING, 24.192, 3, end, through_z0="30 mil", radius="1.7")
    assert re.match(r"The choke as built works as it is, with 2\d dB .* and 3\d dB", printed)
    assert page == printed
    assert re.match(
        r"By this fit, the choke as built is matched, with 2\d dB of return loss\.", fitted
    )


@pytest.mark.parametrize(
    ("case", "typed", "condition"),
    [
        ((ROGERS, 12.2, 5.14, wm.RadialStub(feed="0.25 mm")), {}, r"a stub radius of 2\.61 mm"),
        (
            (ROGERS, 10.368, 5, wm.OpenStub(feed="0.25 mm")),
            {"end": "open", "stub_length": "auto"},
            r"a stub width of [\d.]+ mm and a stub length of [\d.]+ mm",
        ),
        (
            (ROGERS, 10.368, 5, wm.OpenStub("2 mm", feed="0.25 mm")),
            {"end": "open", "stub_width": "2"},
            r"a stub length of [\d.]+ mm",
        ),
        (
            (FR4, 1.296, 36, wm.Capacitor(None, via="0.3 mm", feed="0.25 mm")),
            {"end": "capacitor"},
            r"a capacitance of 9\.1 pF ± 0\.1 pF",
        ),
        (
            (FR4, 1.296, 36, wm.Capacitor("10 pF", via="auto", feed="0.25 mm")),
            {"end": "capacitor", "capacitance": "10", "via": "auto"},
            r"a plated hole of 0\.700 mm",
        ),
        ((ROGERS, 10.368, 5, wm.Via("auto")), {"end": "via"}, r"a plated hole of 0\.400 mm"),
    ],
)
def test_a_size_that_was_chosen_is_the_verdicts_condition(case, typed, condition):
    measured = "works" if typed.get("end") == "via" else "is matched"
    for said, does in zip(verdicts(*case, **typed), ("works", "works", measured), strict=True):
        assert re.search(f"f the choke as built has {condition}, it {does}, .* give the real", said)
        assert "as it is" not in said


def test_with_its_real_parts_the_same_board_is_not_passed():
    stub = verdicts(ROGERS, 12.2, 5.14, wm.RadialStub(90, "3 mm", "0.25 mm"), radius="3")
    end = wm.Capacitor("100 pF", via="0.3 mm", feed="0.25 mm")
    chip = verdicts(FR4, 1.296, 36, end, end="capacitor", capacitance="100")
    assert all("as built is poorly matched, with 19 dB" in said for said in stub[:2])
    assert all(re.search(r"as built is matched, .* (by|give) only 1\d dB", said) for said in chip)


def test_a_hole_left_blank_is_a_condition_since_a_real_one_can_fail_the_board():
    board = {"diameter": "36 AWG", "thickness": "10 mil", "er": "2.2"}
    blank = verdicts(board, 24, 2.1, wm.Via(), end="via", hole="")
    chip = wm.Capacitor("10 pF", feed="0.25 mm")
    blank += verdicts(FR4, 1.296, 36, chip, end="capacitor", capacitance="10", via="")
    condition = (
        "has a hole of just the wire's size, it (works|is matched), .* We chose that hole: give"
    )
    assert all(re.search(condition, said) and "as it is" not in said for said in blank)
    *real, fitted = verdicts(board, 24, 2.1, wm.Via("0.6 mm"), end="via", hole="0.6")
    assert all("choke as built is nearly matched" in said for said in real)
    assert fitted == ""  # that hole is outside the checked range, so its fit is in doubt


def test_a_spacing_that_was_not_given_is_a_condition_too():
    said = ask_swept(piece="choke", notch="18.5", radius="3.5")["cells"]
    assert re.search(r"as built has a spacing of [\d.]+ mm, it", said["measurement.verdict"])


def test_adopting_a_fit_fills_in_a_stub_that_says_auto():
    reply = ask("measurement", built_length="6", radius="auto", piece_length="50", notch="2.45")
    assert list(reply["adopt"]["inputs"]) == ["gap", "radius"]


@pytest.mark.parametrize("share", [0.7, 0.8, 0.85, 0.9, 1, 1.1, 1.15, 1.2, 1.3])
def test_it_works_just_where_the_frequency_is_in_its_band(share):
    end = wm.RadialStub(90, "3.4 mm", "0.25 mm")
    length = share * wm.design_choke(example(), 11e9, end=end).length
    choke = wm.design_choke(example(), 11e9, end=end, length=length)
    in_band = choke.band[0] < 11e9 < choke.band[1]
    assert ("works as it is" in str(choke)) == in_band != ("ly matched, with" in str(choke))


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"radius": "1.05", "built_length": "3.3"}, "The .* is matched, .* but isolates by only"),
        ({"radius": "1.2", "built_length": "3.3", "feed": ""}, "The .* works .* while no supply"),
        ({"end": "via", "hole": "0.3", "built_length": "2.6"}, "The .* as it is, [^,]* loss.$"),
        ({"er": "2", "radius": "1.7"}, "By a rough guide, the choke as built works"),
        ({"built_length": ""}, "$"),
    ],
)
def test_the_verdict_says_what_it_rests_on(typed, said):
    assert re.match(said, ask("choke", **AS_BUILT | typed)["cells"]["choke.verdict"])


@pytest.mark.parametrize("end", ["radial", "open", "capacitor"])
def test_sizes_that_adopting_a_fit_fills_in_are_still_only_chosen(end):
    typed = FR4 | {"end": end, "frequency": "2.4", "piece": "choke"}
    notch = float(ask("choke", **typed)["cells"]["choke.short_frequency"].split()[0])
    typed["notch"] = f"{1.04 * notch}"
    file = swept(typed)
    before = ask("measurement", file, **typed)
    typed |= before["adopt"]["inputs"]
    after, page = ask("measurement", file, **typed)["cells"], ask("choke", **typed)["cells"]
    conditions = {
        re.search("as built has (.*), it (works|is matched), ", said)[1]
        for said in (
            before["cells"]["measurement.verdict"],
            after["measurement.verdict"],
            page["choke.verdict"],
        )
    }
    assert len(conditions) == 1 and conditions.pop().startswith("a spacing of")
    assert not ask("section_echoes", **typed)["doubts"]


@pytest.mark.parametrize(
    ("notch", "vary"), [*((x, "gap") for x in (18, 19.5, 20, 21)), (16.3, "er"), (18, "er")]
)
@pytest.mark.parametrize("unit", ["mm", "mil"])
def test_a_fit_overrules_the_typed_board_until_it_is_adopted(notch, vary, unit):
    typed = ROGERS | {"frequency": "10.368", "radius": "3 mm", "built_length": "5.14 mm"}
    typed |= {"piece": "choke", "notch": str(notch), "vary": vary, "unit": unit}
    file = swept(typed)
    fit = ask("measurement", file, **typed)
    assert fit["differs"]
    again = ask("measurement", file, **typed | fit["adopt"]["inputs"])
    assert not again["differs"] and not again["warnings"]
    adopted = typed | fit["adopt"]["inputs"]
    assert (adopted | ask("choke", **adopted)["next"]["inputs"]).get("through_z0", "50") == "50"


@pytest.mark.parametrize("farads", ["1 pF", "100 pF"])
def test_a_verdict_names_its_chip(farads):
    end = wm.Capacitor(farads, via="0.3 mm", feed="0.25 mm")
    said = verdicts(ROGERS, 5.76, 8.5, end, end="capacitor", capacitance=farads)
    assert all(f"The chip is taken to be {farads}." in each for each in said)


DRAIN = {"diameter": "20 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "1296 MHz"}
LONG_STUB = DRAIN | {"radius": "20.7", "feed": "2", "built_length": "32"}


def test_a_choke_that_only_just_misses_the_match_may_be_left_alone():
    # 19 dB of return loss sends back 1.2% of the power, which is 0.05 dB.
    assert ask("choke", **LONG_STUB)["cells"]["choke.verdict"] == (
        "The choke as built is nearly matched, with 19 dB of return loss and 39 dB of isolation. "
        "The mismatch loses only 0.05 dB of the signal, so it may be left alone."
    )
    assert ask("cut", **LONG_STUB)["cells"]["cut.built.title"] == "As built, nearly matched"
    line = wm.Line(diameter="20 AWG", thickness="30 mil", er=3.66, foil="1 oz")
    end = wm.RadialStub(90, "20.7 mm", "2 mm")
    assert wm.design_choke(line, "1296 MHz", end=end, length="32 mm").works is False


@pytest.mark.parametrize("radius", ["15", "20.7"])
@pytest.mark.parametrize("spacing", range(22, 38, 2))
def test_a_failing_verdict_gives_both_figures_and_is_lenient_only_within_3_db(spacing, radius):
    typed = LONG_STUB | {"radius": radius, "built_length": str(spacing)}
    said = ask("choke", **typed)["cells"]["choke.verdict"]
    return_loss, isolation = map(int, re.findall(r"(\d+) dB", said)[:2])
    assert ("left alone" in said) == (17 <= return_loss < 20 and isolation >= 20)


@pytest.mark.parametrize(
    "typed", [LONG_STUB, LONG_STUB | {"built_length": "27"}, LONG_STUB | {"built_length": "55"}]
)
def test_a_mend_that_gives_up_over_6_db_says_from_what_to_what(typed):
    reply = ask("choke", **typed)
    before = re.findall(r"(\d+) dB", reply["cells"]["choke.verdict"])[:2]
    for advice in advice_in(reply):
        after = re.findall(r"(\d+) dB", advice)[:2]
        for name, old, new in zip(("return loss", "isolation"), before, after, strict=True):
            falls = re.search(f"The {name} falls from (over )?{old} dB to {new} dB", advice)
            assert bool(falls) == (f"{name} falls" in advice) == (int(old) - int(new) > 6)
    assert "falls from 39 dB to 21 dB" in advice_in(reply)[0] or typed != LONG_STUB


@pytest.mark.parametrize(
    ("through", "ohms"), [("1.78 mm", "71"), ("44", "44"), ("56", "56"), ("45", ""), ("55", "")]
)
def test_a_through_line_that_is_not_near_50_ohms_is_named(through, ohms):
    board = {"diameter": "20 AWG", "thickness": "60 mil", "er": "3.55"}
    typed = {"radius": "13.4", "feed": "3", "through_z0": through}
    said = verdicts(board, 2.4, 21.3, wm.RadialStub(90, "13.4 mm", "3 mm"), **typed)
    for each in said:
        assert "".join(re.findall(r"against the through line's (\d+) (?:Ω|ohms)", each)) == ohms
    typed |= board | {"frequency": "2.4", "built_length": "21.3"}
    reply, first = ask("choke", **typed), ask("cut", **typed)["cells"]
    for each in reply["cells"]["choke.next.note"], reply["next"]["note"], first["cut.why"]:
        assert "".join(re.findall(r"line of (\d+) Ω, and its return loss is against", each)) == ohms


def test_a_through_line_as_etched_gets_its_words():
    said = ask("choke", **LONG_STUB, bench_through_width="1.7")["cells"]["choke.verdict"]
    assert said.endswith("The through line is 1.70 mm as etched.")


ON_70_OHMS = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "frequency": "10.368"}
ON_70_OHMS |= {"radius": "3", "through_z0": "0.6 mm"}


def test_only_a_choke_on_a_line_near_50_ohms_may_be_left_alone():
    said = ask("choke", **ON_70_OHMS, built_length="6.3")["cells"]["choke.verdict"]
    assert "nearly matched" in said and "line's 70 Ω" in said and "left alone" not in said
    on_50 = ON_70_OHMS | {"through_z0": "50", "built_length": "6.7"}
    assert "left alone" in ask("choke", **on_50)["cells"]["choke.verdict"]


@pytest.mark.parametrize(("width", "is_named"), [("0.6 mm", True), ("1.1 mm", False)])
def test_such_a_lines_ohms_are_named_for_a_new_choke_too(width, is_named):
    typed = ON_70_OHMS | {"through_z0": width}
    line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
    for said in (
        ask("cut", **typed)["cells"]["cut.why"],
        ask("choke", **typed)["cells"]["choke.next.note"],
        str(wm.design_choke(line, "10.368 GHz", end=wm.Via(), through_z0=width)),
    ):
        assert ("has a through line of 70 " in said) == is_named
