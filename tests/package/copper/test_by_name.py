"""The names that the ends' sizes have in links, flags and the page's cells."""

import re

import pytest

from support.form import MARKUP, ask
from wire_microstrip._copper.by_name import ENDS, every_size
from wire_microstrip._copper.size import LISTED

OF_AN_END = re.compile(r'<div class="field[^"]*" data-end=.*?</div>', re.DOTALL)
SIZES = [size for kind in ENDS.values() for size in kind._declared]


@pytest.mark.parametrize("size", SIZES, ids=lambda size: size.name)
def test_no_size_takes_the_name_of_another_input(size):
    other_fields = re.findall(r'name="(\w+)"', OF_AN_END.sub("", MARKUP))
    assert {"length", "gap", "lift"} < set(other_fields)
    assert size.name not in [*other_fields, "feed_side", "format", "earlier"]
    assert not size.name.startswith("bench_")
    # Ends may share a size, if they read it alike.
    assert size._replace(held_to=()) == every_size()[size.name]._replace(held_to=())


def test_nor_that_of_another_flag():
    command = pytest.importorskip("wire_microstrip._command", reason="the page has no command")
    assert every_size().keys().isdisjoint({*command._OPTIONS, *command._FILE_OPTIONS, "json"})


def test_nor_that_of_another_cell():
    of_the_ideal_choke = ask("choke", end="ideal")["cells"]
    keys = {size.key for size in SIZES if size.blank in LISTED}
    assert keys and not any(of_the_ideal_choke.get(f"choke.{key}") for key in keys)
