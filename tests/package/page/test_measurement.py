"""What the page makes of a fit."""

from support.form import ask


def test_a_three_quarter_wave_is_corrected_as_one():
    assert ask("choke", built_length="16")["cells"]["choke.longer_match"].endswith("3/4 wave")
    reply = ask("measurement", built_length="16.9", piece_length="50", notch="2.5")
    assert reply["cells"]["measurement.trim"].startswith("0.")
    assert reply["cells"]["measurement.trim"].endswith("too short")


def test_adopting_er_keeps_the_copper_that_was_etched():
    typed = {"built_length": "6", "piece_length": "50", "notch": "2.33", "vary": "er"}
    before, after = (
        ask("choke", **typed | more)["cells"]
        for more in ({}, ask("measurement", **typed)["adopt"]["inputs"])
    )
    etched = "choke.through_width", "choke.stub_radius"
    assert [after[name] for name in etched] == [before[name] for name in etched]
    assert after["choke.centre"] != before["choke.centre"]


def test_a_fit_that_explains_nothing_offers_no_figure():
    reply = ask("measurement", piece_length="50", notch="2.1")
    assert "No gap" in reply["warnings"][0]
    assert not reply["adopt"] and not any(reply["cells"].values())


def test_adopting_a_fit_keeps_the_chip_that_was_chosen_and_a_typed_width():
    typed = {"end": "capacitor", "frequency": "2.4", "built_length": "24", "through_z0": "2 mm"}
    fit = ask("measurement", **typed, piece_length="50", notch="2.33", vary="er")
    adopt = fit["adopt"]["inputs"]
    assert adopt["capacitance"] == ask("choke", **typed)["cells"]["choke.capacitance"] + " nom."
    assert "through_z0" not in adopt


def test_a_trim_within_the_fits_uncertainty_is_not_urged():
    cells = ask("measurement", piece="choke", notch="17.5", feed="", foil="0")["cells"]
    assert cells["measurement.trim"].endswith("if at all")
    assert "so that they stay as etched" in cells["measurement.basis"]
