"""Long calculations as generators, so that a caller can show progress or give up midway."""

from collections.abc import Generator, Iterable
from itertools import islice
from typing import TypeVar

T = TypeVar("T")

# Yields the share done, or None where that is unknown, after each field solution.
Steps = Generator[float | None, None, T]


def finish(steps: Steps[T]) -> T:
    """Runs a calculation to its end with no pause, and returns its result."""
    while True:
        try:
            next(steps)
        except StopIteration as stop:
            result: T = stop.value
            return result


def in_steps(items: Iterable[T], at_a_time: int) -> Steps[list[T]]:
    """Gathers lazily computed `items` into a list, yielding after every `at_a_time` of them."""
    found, rest = list[T](), iter(items)
    while more := list(islice(rest, at_a_time)):
        found += more
        yield None
    return found
