"""The choke's plot and its rows."""

import pytest

from support.form import ask


@pytest.mark.parametrize("frequency", ["24", "47"])
def test_the_plot_has_no_second_match_where_the_model_changes(frequency):
    plot = ask("choke", end="ideal", thickness="1.6", er="4.4", frequency=frequency)["plot"]
    matched = [i for i, s11 in enumerate(plot["s11"]) if (s11 or 0) < -40]
    assert plot["x"].index(float(frequency)) in matched
    assert matched == list(range(matched[0], matched[-1] + 1))


def test_a_plot_is_not_mostly_what_is_left_out():
    reply = ask("choke", diameter="30 AWG", thickness="1.6", er="4.4", frequency="24.192", feed="")
    assert 0 < sum(reply["plot"]["left_out"]) < len(reply["plot"]["x"]) / 3
    assert reply["cells"]["choke.band"].startswith("from 18")
    assert not reply["cells"]["choke.notch_note"]


def test_a_via_has_no_feed_to_isolate():
    assert ask("cut", end="via", frequency="24.192")["trusted"]
    assert "feeds" not in " ".join(ask("choke", end="via", frequency="24.192")["warnings"])


def test_isolation_that_lies_elsewhere_is_none_only_at_this_frequency():
    reply = ask("choke", radius="2")
    assert min(reply["plot"]["s31"][1:]) < -30
    assert reply["cells"]["choke.isolation_band"] == "none at this frequency"
