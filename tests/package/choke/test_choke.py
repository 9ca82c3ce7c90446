"""The verdict and the mends, as values."""

import math
import pickle
import re
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from wire_microstrip._choke import choke as choke_module

LINE = wm.Line(diameter="20 AWG", thickness="30 mil", er=3.66, foil="1 oz", gap="straight")
CHIP = wm.Capacitor("11 pF", case="0805", via="auto", feed="2 mm")


def drain_choke(length, end=CHIP):
    return wm.design_choke(LINE, "1296 MHz", end=end, length=length)


def pads(choke):
    return re.findall(r"\(pad .*", wm.choke_kicad(choke))


@pytest.mark.parametrize(("length", "works"), [(None, True), ("41.9 mm", True), ("29.3 mm", False)])
def test_the_verdict(length, works):
    choke = drain_choke(length)
    s11 = choke.s11[choke.frequencies.index(1296e6)]
    assert choke.return_loss == approx(-20 * math.log10(abs(s11)))
    assert choke.works is works and bool(choke.mends) is not works


def test_the_ideal_end_has_no_verdict():
    choke = drain_choke("20 mm", None)
    assert choke.works is None and choke.mends == () and choke.return_loss < 20


@pytest.mark.parametrize("length", ["41.9 mm", None])
def test_a_wrong_chip_is_put_right_on_a_board_or_in_a_design(length):
    choke = drain_choke(length, replace(CHIP, capacitance="100 pF"))
    assert choke.return_loss > 20 and choke.works is False
    first = choke.mends[0]
    assert (
        first.steps.startswith("fit a chip of 11 pF ± 5% (")
        and first.choke.end.capacitance == 11e-12
    )


@pytest.mark.parametrize("length", ["33.5 mm", "29.3 mm", "55 mm"])
def test_each_mended_choke_works_on_the_copper_as_etched(length):
    choke = drain_choke(length)
    for mend in choke.mends:
        mended = mend.choke
        assert mended.works and mended.mends == () and mended.length == choke.length
        assert (f"bow it {mended.bow * 1e3:g} mm" in mend.steps) == (mended.bow > 0)
        assert pads(mended) == pads(choke)
        assert ("if the bias is under" in mend.steps) == (mended.current_limit < 3)
        assert re.search("[Ww]ith .*, it works", str(mended).splitlines()[1])
        assert re.search(r"Copper spacing .* 41\.9 mm", str(mended))  # the next board's
        copy = pickle.loads(pickle.dumps(mended))
        assert copy == mended and wm.choke_kicad(copy) == wm.choke_kicad(mended)


@pytest.mark.parametrize(
    "end", [wm.Via(), *(replace(CHIP, via=via, feed="0.5 mm") for via in (None, "auto"))]
)
def test_a_mends_end_designs_the_same_choke_as_any_that_equals_it(end):
    [thinner] = [
        each.choke for each in drain_choke("29.3 mm", end).mends if "thinner" in each.steps
    ]
    line, twin = thinner.analysis.line, replace(thinner.end)
    assert twin == thinner.end != end
    assert wm.design_choke(line, 1e9, end=twin) == wm.design_choke(line, 1e9, end=thinner.end)


def test_where_nothing_helps_there_is_no_mend():
    choke = drain_choke("80 mm")
    assert choke.works is False and choke.mends == ()


def test_the_search_runs_once_and_only_when_it_is_asked_for(monkeypatch):
    searches = []
    monkeypatch.setattr(choke_module, "all_mends", lambda *arguments: searches.append(1) or [])
    choke = drain_choke("29.3 mm")
    assert not choke.works and "Choke(" in repr(choke) and not searches
    assert choke.mends == choke.mends == () and len(searches) == 1
