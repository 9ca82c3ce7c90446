"""The exception for input that cannot be used."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. `field` is the argument's name and `cause` says what is wrong with it."""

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
