"""A new far end, added as docs/architecture.md says. Its size must turn up everywhere."""

import json
import math
import re
from dataclasses import dataclass

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask
from wire_microstrip._copper.by_name import ENDS
from wire_microstrip._copper.end import with_sizes
from wire_microstrip._copper.network import DIRECT, Load, Tapped
from wire_microstrip._copper.outlines import Shape, rectangle
from wire_microstrip._copper.size import Blank, Size

USUAL = (0.3e-3, 30e-3), (1e-3, 10e-3)
SIDE = Size("side", "pad's side", "stub", "a square pad's", Blank.CHOSEN, USUAL, ("diameter",))


@dataclass(frozen=True, init=False)
class Pad(wm.End):
    """A square of copper, taken as a plain capacitance."""

    side: float | None
    _key, _noun, _datum, _tolerance = "pad", "a square pad", "the pad's edge", 0.05
    _declared = (SIDE,)

    def __init__(self, side=None):
        self._read(side)

    def _sized(self, board, frequency):
        return [with_sizes(self, side=self.side or 12e-3)]

    def _circuit(self, board):
        farads = 8.854e-12 * board.line.er * self.side**2 / board.line.thickness
        return lambda hertz: Tapped(DIRECT, Load(-1j, 2 * math.pi * hertz * farads))

    def _shape(self, board, tip):
        return Shape(rectangle(self.side, tip, tip + self.side))

    def _check(self, board):
        if self.side and self.side < board.line.diameter:
            raise wm.InputError("side", "the pad is narrower than the wire")


BOARD = {"diameter": "30 AWG", "thickness": "10 mil", "er": "3.55"}
TYPED = BOARD | {"frequency": "2.4", "end": "pad", "side": ""}


@pytest.fixture(autouse=True)
def listed(monkeypatch):
    monkeypatch.setitem(ENDS, "pad", Pad)


def design(end, length=None):
    return wm.design_choke(wm.Line(**BOARD), "2.4 GHz", end=end, length=length)


def test_in_the_printout_and_the_verdict():
    assert re.search(r"^Pad's side +12\.0 mm$", str(design(Pad())), re.MULTILINE)
    built = str(design(Pad(), "21 mm"))
    assert "has a pad side of 12.0 mm, it works" in built and "We chose that pad side" in built
    assert "square pad, side 12.0 mm" in built


def test_in_the_exports_with_its_unit():
    choke = design(Pad("400 mil"))
    for text in wm.choke_touchstone(choke, 1e9), wm.choke_kicad(choke), wm.choke_dxf(choke):
        assert "end_side = 0.01016 m" in text


def test_in_the_command(capsys):
    command = pytest.importorskip("wire_microstrip._command", reason="the page has no command")
    flags = [part for name, text in BOARD.items() for part in (f"--{name}", text)]
    command.main([*flags, "--frequency", "2.4 GHz", "--end", "pad", "--side", "8 mm", "--json"])
    assert json.loads(capsys.readouterr().out)["choke"]["end"] == {
        "kind": "pad",
        "side": approx(8e-3),
    }
    with pytest.raises(SystemExit):
        command.main([*flags, "--end", "via", "--side", "8 mm"])
    assert "--side: it goes with --end pad" in capsys.readouterr().err


def test_through_the_door():
    typed = TYPED | {"side": "8", "built_length": "21"}
    reply = ask("choke", **typed)
    assert (reply["cells"]["choke.side"], reply["cells"]["choke.next.side"]) == (
        "8.00 mm",
        "12.0 mm",
    )
    assert reply["next"]["inputs"]["side"] == ""
    assert ask("section_echoes", **typed)["understood"]["side"] == "= 8 mm"
    assert ask("with_units", **typed)["texts"]["side"] == "8 mm"
    assert ask("choke")["cells"]["choke.side"] == ""


def test_a_slip_in_it_is_questioned_and_a_conflict_marks_the_unusual_field():
    assert ask("section_echoes", **TYPED | {"side": "300"})["doubts"]["side"] == ["300 mil"]
    assert list(ask("cut", **TYPED | {"side": "0.2"})["errors"]) == ["side"]
    errors = ask("cut", **TYPED | {"side": "8", "diameter": "10 mm"})["errors"]
    assert "conflicts with the pad's side" in errors["diameter"]


def test_a_measurement_of_it_is_fitted_and_a_wrong_size_is_doubted():
    lifted = wm.Line(**BOARD, gap="20 µm")
    real = wm.design_choke(lifted, "2.4 GHz", end=Pad("12 mm"), length="21 mm")
    file = wm.choke_touchstone(real, [5e7 * step for step in range(1, 120)])
    measured, line = wm.read_touchstone(file), wm.Line(**BOARD)
    fit = wm.fit_measurement(line, measured, "21 mm", end=Pad("12 mm"))
    assert fit.line.gap == approx(20e-6, rel=0.1) and not fit.warnings
    for wrong, side in (measured, "8 mm"), (real.short_frequency, "12 mm"):
        [said] = wm.fit_measurement(line, wrong, "21 mm", end=Pad(side)).warnings
        assert "far end" in said and "as typed" in said
    typed = TYPED | {"side": "12", "built_length": "21", "piece": "choke"}
    assert "matched" in ask("measurement", file.encode(), **typed)["cells"]["measurement.verdict"]
