import json
import os
import subprocess
import sys

import pytest
from pytest import approx

from page_build.commands import ROOT

EXAMPLE = "--diameter", "10 mil", "--thickness", "25 mil", "--er", "2.2"


def command(*arguments):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "py"), "PYTHONIOENCODING": "cp1252"}
    program = sys.executable, "-m", "wire_microstrip", *arguments
    return subprocess.run(program, env=environment, capture_output=True, encoding="cp1252")


def test_it_prints_the_table():
    rows = command(*EXAMPLE, "--frequency", "11 GHz").stdout.splitlines()
    assert rows[0] == "Wire of 0.254 mm on 0.635 mm of er 2.2, at 11 GHz"
    assert rows[5].split()[-2:] == ["111.2-121.4", "0.748-0.788"]
    assert rows[6].split()[-4:] == ["121.6", "0.804", "5.477", "mm"]


def test_a_warning_with_greek_in_it_reaches_any_console():
    assert "Warning: The loss model" in command(*EXAMPLE, "--tan-delta", "0.5").stdout


@pytest.mark.parametrize(("more", "z0"), [((), 120.031), (("--frequency", "11 GHz"), 121.62)])
def test_json(more, z0):
    figures = json.loads(command(*EXAMPLE, *more, "--json").stdout)
    assert (figures["field"]["z0"], figures["line"]["diameter"]) == approx((z0, 254e-6), rel=1e-4)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((*EXAMPLE, "--coat-er", "x\ny"), "--coat-er: "),
        ((*EXAMPLE, "--frequency", "10e9"), "type 10 GHz"),
        ((*EXAMPLE, "--colour"), "--colour"),
        ((*EXAMPLE, "--end", "via"), "--frequency: "),
        ((*EXAMPLE, "--end", "via", "--radius", "3 mm"), "--end radial"),
        ((*EXAMPLE, "--end", "open", "--stub-width", "1 um"), "--stub-width: "),
        (EXAMPLE[:4], "--er"),
    ],
)
def test_bad_input_gets_one_line(arguments, said):
    done = command(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert said in done.stderr


def test_it_prints_the_choke():
    built = "--end", "radial", "--radius", "3.55 mm", "--length", "5.477 mm"
    arguments = *EXAMPLE, "--frequency", "11 GHz", *built
    assert "Choke with a radial stub" in command(*arguments).stdout
    choke = json.loads(command(*arguments, "--json").stdout)["choke"]
    assert choke["end"] == {"kind": "radial", "angle": 90, "radius": 3.55e-3}
    assert choke["centre"] == approx(11.35e9, rel=0.02)  # chokes.csv
