"""Each release's program gets the results that it got there."""

import re

import pytest
from pytest import approx

from release.releases import A_REFIT, RELEASES

ROUNDING = 1e-5  # it differs between machines by less than the solver's own error
FIRST = "85759b6"  # all of its results are exact, and so have no heads


def leaves(value, path=""):
    if not isinstance(value, dict | list | tuple):
        return {path: value}
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    return {k: v for name, part in parts for k, v in leaves(part, f"{path}/{name}").items()}


def within(stored, share):
    return {
        path: approx(value, rel=share, abs=0) if isinstance(value, float) else value
        for path, value in stored.items()
    }


def less_the_total_loss(found):
    """A sweep's CSV has since gained that last column, which leaves the others in their places."""
    return {
        path: value.removesuffix(",total_loss_db_per_m") if "/csv" in path else value
        for path, value in leaves(found).items()
    }


def test_a_program_for_the_first_release_gets_the_same_results():
    found = less_the_total_loss(RELEASES[FIRST].run())
    assert found == within(leaves(RELEASES[FIRST].stored("results")), ROUNDING)


@pytest.fixture(scope="module", params=[commit for commit in RELEASES if commit != FIRST])
def release(request):
    """What its program printed then, with any corrections, and what it gives now."""
    pinned = RELEASES[request.param]
    stored = leaves(pinned.stored("results"))
    assert pinned.corrected("results").keys() <= stored.keys()
    return stored | pinned.corrected("results"), less_the_total_loss(pinned.run())


def under(head, results):
    return {path: value for path, value in results.items() if path.startswith(f"/{head}/")}


@pytest.mark.parametrize(("kind", "share"), [("exact", ROUNDING), ("fitted", A_REFIT)])
def test_a_program_for_a_later_release_gets_the_same_results(release, kind, share):
    # The command's JSON may gain names, and a choke a warning.
    stored, found = (under(kind, each) for each in release)
    expected = within(stored, share)
    assert {path: found.get(path, "gone") for path in expected} == expected
    assert [
        path
        for path in found.keys() - expected.keys()
        if not re.search("/command/|/warnings/", path)
    ] == []


def test_what_a_later_release_had_wrong_is_still_there(release):
    stored, found = (under("corrected", each) for each in release)
    assert {path: type(found.get(path)) for path in stored} == {
        path: type(value) for path, value in stored.items()
    }
