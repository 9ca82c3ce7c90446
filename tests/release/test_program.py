import json
from pathlib import Path

from pytest import approx

from release.program import results


def leaves(value, path=""):
    if not isinstance(value, dict | list | tuple):
        return {path: value}
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    return {k: v for name, part in parts for k, v in leaves(part, f"{path}/{name}").items()}


def test_a_program_for_the_first_release_gets_the_same_results():
    released = json.loads(Path(__file__).with_name("first_release.json").read_bytes())
    # Rounding differs between machines by less than the solver's own error.
    expected = {
        path: approx(value, rel=1e-5, abs=0) if isinstance(value, float) else value
        for path, value in leaves(released).items()
    }
    assert leaves(results()) == expected
