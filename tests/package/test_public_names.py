import inspect
import typing

import pytest

import wire_microstrip as wm


def our_classes(kind):
    if typing.get_origin(kind):
        return {each for part in typing.get_args(kind) for each in our_classes(part)}
    return {kind} if getattr(kind, "__module__", "").startswith("wire_microstrip") else set()


@pytest.mark.parametrize("name", [name for name in wm.__all__ if not name.isupper()])
def test_the_types_that_it_gives_are_exported(name):
    thing = getattr(wm, name)
    public = [value for key, value in inspect.getmembers(thing) if not key.startswith("_")]
    parts = [thing, *(each.fget for each in public if isinstance(each, property))]
    named = [item for part in parts for item in typing.get_type_hints(part).items()]
    hints = [hint for name, hint in named if not name.startswith("_")]
    used = {each.__name__ for hint in hints for each in our_classes(hint)}
    assert used <= set(wm.__all__)


def test_names_can_be_listed_and_a_wrong_one_is_refused():
    assert set(wm.__all__) <= set(dir(wm))
    assert not hasattr(wm, "analyse")
