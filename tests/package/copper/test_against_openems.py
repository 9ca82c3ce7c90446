"""The junction and the ends against the chokes that openEMS solved."""

import math
from bisect import bisect_left

import pytest
from pytest import approx

import wire_microstrip as wm
from support.chokes import FITTED, LEFT_OUT, as_built, choke_rows, end_of, limits, perfect_line
from wire_microstrip._choke.design import plan
from wire_microstrip._choke.mend.changes import Changes
from wire_microstrip._copper import chips

ROWS = choke_rows(*FITTED, *LEFT_OUT)


@pytest.fixture(autouse=True)
def exact_chips(monkeypatch):
    """As openEMS's are. A tolerance would hide the model's error."""
    monkeypatch.setattr(chips, "_SMALL_TOLERANCE", 0)


def depth(choke, hertz):
    return -20 * math.log10(abs(choke.s21[bisect_left(choke.frequencies, hertz)]))


@pytest.mark.parametrize("row", ROWS)
def test_a_stored_choke(row):
    # Asked at the true best match, so that the length which it would choose is on trial too.
    choke, (most_centre, most_notch) = as_built(row, row["centre_ghz"]), limits(row)
    assert choke.centre / 1e9 == approx(row["centre_ghz"], rel=most_centre)
    assert abs(choke.matching_length / choke.length - 1) < (choke.uncertainty or 0.04)
    if row.get("notch_db", 2) >= 2:
        assert choke.short_frequency / 1e9 == approx(row["notch_ghz"], rel=most_notch)
    else:  # a plateau, on which the true lowest point must be as low as ours
        assert "shallow dip" in " ".join(choke.warnings)
        assert depth(choke, choke.short_frequency) - depth(choke, row["notch_ghz"] * 1e9) < 0.2
        assert choke.short_frequency / 1e9 == approx(row["notch_ghz"], rel=0.15)
    if "short_ghz" in row:
        assert choke.isolation_centre / 1e9 == approx(row["short_ghz"], rel=0.05)
    if "low_notch_ghz" in row:
        assert choke.low_notch / 1e9 == approx(row["low_notch_ghz"], rel=0.05)
    if "loss_db" in row:
        # A row's loss includes what its track of about 100 Ω takes; the package's does not.
        taken = 4.34 * 50 / 100 * 10 ** (-row.get("isolation_db", math.inf) / 10)
        assert 0.45 < (choke.insertion_loss + 0.01) / (row["loss_db"] - taken + 0.01) < 2


@pytest.mark.parametrize(
    "row",
    [*(row for row in ROWS if "feed_mm" in row), *choke_rows("fed_left.csv", "fed_outside.csv")],
)
def test_the_isolation_that_is_promised_holds_and_is_of_use(row):
    assert -10 < as_built(row).least_isolation - row["isolation_db"] <= 1


@pytest.mark.parametrize("row", choke_rows("fed_outside.csv"))
def test_a_fed_sector_that_is_too_wide_for_the_model_is_warned_of(row):
    choke = as_built(row)
    assert choke.uncertainty is None and f"angle is {row['angle']:g} degrees" in " ".join(
        choke.warnings
    )


BUILT = choke_rows("built.csv")


def with_a_wrong_spacing(row):
    end = wm.RadialStub(90, row["radius_mm"] / 1e3, row["feed_mm"] / 1e3)
    length = row["length_mm"] / 1e3
    return wm.design_choke(perfect_line(row), 1e9 * row["f_ghz"], end=end, length=length)


@pytest.mark.parametrize("row", BUILT)
def test_the_verdict_on_a_board_before_and_after_its_mend(row):
    choke = with_a_wrong_spacing(row)
    s11 = choke.s11[choke.frequencies.index(choke.analysis.frequency)]
    # The verdict errs on the safe side, and by little. Of a deeper null it says only "over 35 dB".
    assert -3 < min(-20 * math.log10(abs(s11)), 35) - min(row["return_loss_db"], 35) <= 0
    assert choke.least_isolation <= row["isolation_db"]
    is_good = row["return_loss_db"] >= 20 and row["isolation_db"] >= 20
    assert choke.works == ("works as it is" in str(choke)) == is_good


# The two rows on which we are over 3 dB of return loss, or 10 dB of isolation, under openEMS.
TOO_CAUTIOUS = {("open", 6.8): "return loss", ("capacitor", 1.296): "isolation"}


@pytest.mark.parametrize("row", choke_rows("bowed.csv", "bowed_lifted.csv"))
def test_no_figure_for_a_bowed_wire_is_above_openems(row):
    _, straight = plan(
        perfect_line(row), 1e9 * row["f_ghz"], 50, end_of(row), row["length_mm"] / 1e3
    )
    cut = straight.mended(Changes(bow=abs(row["bow_mm"]) / 1e3), straight.analysis)
    assert not cut.is_rough
    # A straight wire has no allowance, so only the figure that is shown, rounded down, is held.
    return_loss = cut.return_loss if cut.bow else math.floor(cut.return_loss)
    too_cautious = TOO_CAUTIOUS.get((row["end"], row["f_ghz"]))
    assert return_loss <= row["return_loss_db"]
    assert (return_loss - row["return_loss_db"] > -3) != (too_cautious == "return loss")
    assert return_loss - row["return_loss_db"] > -4
    if cut.is_fed:
        assert 19 < cut.least_isolation <= row["isolation_db"]
        assert (cut.least_isolation - row["isolation_db"] > -10) != (too_cautious == "isolation")
