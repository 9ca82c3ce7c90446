import json
import re
from pathlib import Path

import pytest
from pytest import approx

from release import (
    fifth_program,
    fourth_program,
    program,
    second_program,
    seventh_program,
    sixth_program,
    third_program,
)

ROUNDING = 1e-5  # it differs between machines by less than the solver's own error
A_REFIT = 0.01  # half of the least ± that a choke is given


def leaves(value, path=""):
    if not isinstance(value, dict | list | tuple):
        return {path: value}
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    return {k: v for name, part in parts for k, v in leaves(part, f"{path}/{name}").items()}


def released(name):
    return json.loads(Path(__file__).with_name(name).read_bytes())


def within(stored, share):
    return {
        path: approx(value, rel=share, abs=0) if isinstance(value, float) else value
        for path, value in leaves(stored).items()
    }


def less_the_total_loss(found):
    """A sweep's CSV has since gained that last column, which leaves the others in their places."""
    return {
        path: value.removesuffix(",total_loss_db_per_m") if "/csv" in path else value
        for path, value in leaves(found).items()
    }


def test_a_program_for_the_first_release_gets_the_same_results():
    found = less_the_total_loss(program.results())
    assert found == within(released("first_release.json"), ROUNDING)


LATER = {
    "second": second_program,
    "third": third_program,
    "fourth": fourth_program,
    "fifth": fifth_program,
    "sixth": sixth_program,
    "seventh": seventh_program,
}


@pytest.fixture(scope="module", params=LATER)
def release(request):
    """What its program printed then, and what it gives now."""
    return released(f"{request.param}_release.json"), LATER[request.param].results()


@pytest.mark.parametrize(("kind", "share"), [("exact", ROUNDING), ("fitted", A_REFIT)])
def test_a_program_for_a_later_release_gets_the_same_results(release, kind, share):
    # The command's JSON may gain names, and a choke a warning.
    expected, found = within(release[0][kind], share), less_the_total_loss(release[1][kind])
    assert {path: found.get(path, "gone") for path in expected} == expected
    assert [
        path
        for path in found.keys() - expected.keys()
        if not re.search("/command/|/warnings/", path)
    ] == []


def test_what_a_later_release_had_wrong_is_still_there(release):
    stored, found = (leaves(each["corrected"]) for each in release)
    assert {path: type(found.get(path)) for path in stored} == {
        path: type(value) for path, value in stored.items()
    }
