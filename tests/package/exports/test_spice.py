"""The subcircuit's limits. tests/outside runs it in ngspice."""

import pytest

import wire_microstrip as wm
from support.cases import KAVANAGH


def test_spice_refuses_what_it_cannot_model():
    with pytest.raises(wm.InputError, match=r"^frequency: "):
        wm.spice(KAVANAGH, "20 mm", 0)
    with pytest.raises(wm.InputError, match=r"^length: the limit"):
        wm.spice(KAVANAGH, "100 m", "10 GHz")
