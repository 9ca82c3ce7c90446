import json
import os
import re
import subprocess
import sys
import tomllib

import pytest
from pytest import approx

import wire_microstrip as wm
from page_build.commands import ROOT

EXAMPLE = "--diameter", "10 mil", "--thickness", "25 mil", "--er", "2.2"
CHOKE = *EXAMPLE, "--frequency", "11 GHz", "--end", "radial", "--feed", "0.25 mm"


def command(*arguments, console="cp1252", stdout=subprocess.PIPE):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "py"), "PYTHONIOENCODING": console}
    program = sys.executable, "-m", "wire_microstrip", *arguments
    streams = {"stdout": stdout, "stderr": subprocess.PIPE}
    return subprocess.run(program, env=environment, encoding=console, **streams)


def test_it_prints_the_table():
    rows = command(*EXAMPLE, "--frequency", "11 GHz").stdout.splitlines()
    assert rows[0] == "Wire of 0.254 mm on 0.635 mm of er 2.2, at 11 GHz"
    assert rows[5].split()[-2:] == ["111.2-121.4", "0.748-0.788"]
    assert rows[6].split()[-4:] == ["121.6", "0.804", "5.477", "mm"]


@pytest.mark.parametrize(("end", "flag"), [("via", "--hole"), ("capacitor", "--via")])
def test_a_plated_hole(end, flag):
    said = command(*EXAMPLE, "--frequency", "11 GHz", "--end", end, flag, "auto").stdout
    assert "Plated hole 0.400 mm" in " ".join(said.split())


@pytest.mark.parametrize("end", ["via", "capacitor"])
def test_a_hole_of_the_wires_size_is_noted_with_the_flag_that_mends_it(end, tmp_path):
    path = tmp_path / "a.kicad_mod"
    arguments = *EXAMPLE, "--frequency", "2.4 GHz", "--end", end, "--output", path, "--json"
    arguments += ("--feed", "0.25 mm") if end == "capacitor" else ()
    done = command(*arguments)
    assert "(drill 0.254)" in path.read_text() and "Hole: just the wire's size" in path.read_text()
    assert done.returncode == 0 and "hole" not in str(json.loads(done.stdout)["choke"]["warnings"])
    mended = command(*arguments, *re.search(r"--\w+ auto", done.stderr)[0].split())
    assert (mended.returncode, mended.stderr) == (0, "")
    assert "(drill 0.4)" in path.read_text() and "Hole:" not in path.read_text()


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
        ((*EXAMPLE, "--end", "via", "--feed", "1 mm"), "--end radial or open or capacitor"),
        ((*EXAMPLE, "--output", "a.dxf"), "--output: it goes with --end"),
        ((*CHOKE, "--output", "a.gbr"), "--output: its extension must be one of .kicad_mod"),
        ((*CHOKE, "--output", "no/such/folder/a.dxf"), "cannot be written"),
        ((*CHOKE, "--output", "a.dxf", "--feed-side", "up"), "--feed-side: "),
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


@pytest.mark.parametrize(
    ("name", "export"),
    [
        ("a.kicad_mod", lambda choke: wm.choke_kicad(choke, feed_side="left")),
        ("a b.DXF", lambda choke: wm.choke_dxf(choke, feed_side="left")),
        ("a.svg", lambda choke: wm.choke_svg(choke, feed_side="left")),
        ("a.s2p", wm.choke_touchstone),
        ("a.s3p", lambda choke: wm.choke_touchstone(choke, ports=3)),
        ("a.cir", lambda choke: wm.spice(choke.analysis.line, choke.length, 11e9)),
    ],
)
def test_it_writes_the_file_that_the_extension_names(name, export, tmp_path):
    done = command(*CHOKE, "--output", tmp_path / name, "--feed-side", "left")
    line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
    choke = wm.design_choke(line, 11e9, end=wm.RadialStub(feed="0.25 mm"))
    assert "Wire to cut" in done.stdout and (tmp_path / name).read_bytes().decode() == export(choke)


def test_its_version_is_the_projects():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert command("--version").stdout == f"wire-microstrip {version}\n"


@pytest.mark.parametrize("arguments", [EXAMPLE, (*EXAMPLE, "--json"), ["--help"]])
def test_it_is_quiet_on_a_closed_pipe(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        assert command(*arguments, stdout=closed).stderr == ""


@pytest.mark.parametrize(
    ("more", "said"),
    [
        (("--lid", "2 km"), '"2 km" is not a length; use a unit, such as mil or mm or um'),
        (("--frequency", "1G", "--end", "via", "--through-z0", "0"), "1 to 1000 ohms"),
    ],
)
def test_its_errors_can_be_read_in_ascii(more, said):
    assert said in command(*EXAMPLE, *more, console="ascii").stderr


def test_each_output_is_written(tmp_path):
    paths = [tmp_path / name for name in ("a.kicad_mod", "a.s2p", "b.s2p")]
    done = command(*CHOKE, *(each for path in paths for each in ("--output", path)))
    assert (done.returncode, done.stderr) == (0, "")
    assert [path.read_text()[:4] for path in paths] == ["(foo", "! wi", "! wi"]


def test_with_a_bad_output_among_them_none_is_written(tmp_path):
    done = command(*CHOKE, "--output", tmp_path / "a.svg", "--output", tmp_path / "a.pdf")
    assert done.returncode == 2 and not list(tmp_path.iterdir())


@pytest.mark.parametrize("end", ["radial", "open"])
def test_a_layout_with_no_feed_is_noted_with_the_flag_that_mends_it(end, tmp_path):
    arguments = *EXAMPLE, "--frequency", "11 GHz", "--end", end, "--output"
    said = command(*arguments, tmp_path / "a.kicad_mod").stderr
    flag = re.search(r'no bias track.* (--feed) "(.*?)"', said).groups()
    assert command(*arguments, tmp_path / "a.kicad_mod", *flag).stderr == ""
    assert command(*arguments, tmp_path / "a.s2p").stderr == ""


def test_the_json_has_the_verdict_and_the_mends():
    line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
    choke = wm.design_choke(line, 11e9, end=wm.RadialStub(feed="0.25 mm"), length="8 mm")
    given = json.loads(command(*CHOKE, "--length", "8 mm", "--json").stdout)["choke"]
    assert (given["works"], given["return_loss"]) == (False, approx(choke.return_loss))
    assert [mend["steps"] for mend in given["mends"]] == [mend.steps for mend in choke.mends]
    first = given["mends"][0]["choke"]
    assert first["works"] and first["length"] == 0.008
    assert (given["bow"], first["bow"]) == (0, 0)
    assert first["line"]["gap"] == choke.mends[0].choke.analysis.line.gap > 0
