"""Reading the form: each text in the unit that the page shows, and every fault at once."""

from collections.abc import Iterator
from contextlib import contextmanager

from .._errors import InputError
from .._line import LINE_FIELDS, Line
from .._text.formatting import LENGTH_UNITS, frequency_text, length_text, trimmed
from .._text.limits import QUANTITIES
from .._text.quantities import read
from .._text.typed import bare_number
from .._text.units import FREQUENCY, LENGTH

DESIGN_FIELDS = (*LINE_FIELDS, "frequency")
_NONE_IF_BLANK = ("gap", "coat", "tan_delta", "lift")
_LIKE = {"export_start": "frequency", "export_stop": "frequency", "export_points": "points"}


class FormError(Exception):
    """One or more fields cannot be used. `causes` is by field."""

    def __init__(self, causes: dict[str, str]) -> None:
        super().__init__(causes)
        self.causes = causes


class Form:
    """The texts of the page's inputs, by name."""

    def __init__(self, texts: dict[str, str]) -> None:
        self.texts = texts
        self.unit = texts["unit"]
        self.unit_size = LENGTH_UNITS[self.unit]

    def value(self, name: str, if_blank: float | None = None) -> float:
        """One field, in SI."""
        if_blank = 0.0 if name in _NONE_IF_BLANK else if_blank
        if if_blank is not None and not self.texts[name].strip():
            return if_blank
        return read(name, self.texts[name], like=self._like(name), bare_unit=self._bare_unit(name))

    def attempt(self, *names: str) -> tuple[dict[str, float], dict[str, str]]:
        """The fields that can be read, and the causes for those that cannot."""
        values, causes = {}, {}
        for name in names:
            try:
                values[name] = self.value(name)
            except InputError as error:
                causes[name] = error.cause
        return values, causes

    def values(self, *names: str) -> list[float]:
        """Several fields, or a `FormError` for all that are bad."""
        values, causes = self.attempt(*names)
        if causes:
            raise FormError(causes)
        return list(values.values())

    def design(self) -> tuple[Line, float]:
        """The line and the frequency."""
        *sizes, frequency = self.values(*DESIGN_FIELDS)
        return Line(**dict(zip(LINE_FIELDS, sizes, strict=True))), frequency

    def understood(self, name: str, value: float) -> str:
        """What to show beside a field."""
        dimension = QUANTITIES[name].dimension
        if dimension is FREQUENCY:
            return f"= {frequency_text(value, 9)}" if value else "static"
        if dimension is LENGTH:
            return (
                f"= {length_text(value, self.unit, 3 if name == 'diameter' else 4)}"
                if value
                else "none"
            )
        if name == "conductivity":
            return f"= {trimmed(value / 1e6, 6)} MS/m"
        return f"= {trimmed(value, 6)}"

    def with_units(self) -> dict[str, str]:
        """The lengths typed as bare numbers, with the present unit written out."""
        return {
            name: f"{text.strip()} {self.unit}"
            for name, text in self.texts.items()
            if self._like(name) in QUANTITIES
            and self._bare_unit(name) == self.unit
            and bare_number(QUANTITIES[self._like(name)], text)
        }

    def _like(self, name: str) -> str:
        return self.texts["variable"] if name in ("start", "stop") else _LIKE.get(name, name)

    def _bare_unit(self, name: str) -> str:
        dimension = QUANTITIES[self._like(name)].dimension
        if dimension is LENGTH:
            return self.unit
        if dimension is FREQUENCY:
            return "GHz"
        return "%" if name.endswith("_tolerance") else ""


@contextmanager
def fields_prefixed(prefix: str) -> Iterator[None]:
    """Points an `InputError` at the page's field of the same name after `prefix`."""
    try:
        yield
    except InputError as error:
        raise InputError(prefix + error.field, error.cause) from None
