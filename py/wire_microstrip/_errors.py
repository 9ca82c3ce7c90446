"""The exception for input that cannot be used."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """An argument that cannot be used. It is a `ValueError`.

    Attributes:
        field: the argument's name.
        cause: what is wrong with it, in words.

    Example:
        >>> import wire_microstrip as wm
        >>> try:
        ...     wm.Line(diameter="30 AWG", thickness="1.6 mm", er=0.5)
        ... except wm.InputError as error:
        ...     print(error.field)
        er
    """

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}"


@contextmanager
def fields_renamed(**names: str) -> Iterator[None]:
    """Points an `InputError` for an argument at the field or flag that it came from."""
    try:
        yield
    except InputError as error:
        raise InputError(names.get(error.field, error.field), error.cause) from None
