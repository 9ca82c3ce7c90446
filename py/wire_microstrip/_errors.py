"""The exception for input that cannot be used."""


class InputError(ValueError):
    """Bad input. `field` is the argument's name and `cause` says what is wrong with it."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}"
