"""What a bias track does to a stub."""

from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask

RO4003C = wm.Line(diameter="0.32 mm", thickness="20 mil", er=3.55)


@pytest.mark.parametrize("stub", [wm.RadialStub, wm.OpenStub])
def test_a_stub_grows_to_put_its_null_on_the_track(stub):
    fed, unfed = (wm.design_choke(RO4003C, 10.368e9, end=stub(feed=x)) for x in ("0.25 mm", None))
    assert fed.isolation_centre == approx(10.368e9, rel=1e-6)
    # The feed taps the copper beyond some inductance, and so sees its null higher.
    as_etched = wm.design_choke(RO4003C, 10.368e9, end=replace(unfed.end, feed="0.25 mm"))
    assert 1.04 < as_etched.isolation_centre / 10.368e9 < 1.45
    assert as_etched.least_isolation < fed.least_isolation < unfed.least_isolation


@pytest.mark.parametrize("end", [wm.RadialStub, wm.OpenStub, wm.Capacitor])
def test_a_feed_is_never_chosen(end):
    with pytest.raises(wm.InputError, match=r"feed: .* type the track's width"):
        end(feed="auto")
    assert list(ask("choke", end=end._key, feed="auto", radius="100")["errors"]) == ["feed"]
