"""Reading the form: each text in the unit that the page shows, and every fault at once."""

import contextlib
from collections.abc import Generator, Iterable
from functools import cached_property
from typing import Any, Self, TypedDict, TypeVar

from .._constants import C0
from .._copper.size import Size
from .._errors import InputError
from .._line import LINE_FIELDS, Line, is_straight
from .._text.doubts import USUAL, Ranges
from .._text.formatting import LENGTH_UNITS
from .._text.limits import QUANTITIES, Quantity
from .._text.numerals import plain_text
from .._text.phrases import bare_values
from .._text.quantities import read
from .._text.typed import bare_number, is_a_length, is_electrical_length, says_nominal
from .._text.units import CAPACITANCE, FREQUENCY, INDUCTANCE, LENGTH

DESIGN_FIELDS = (*LINE_FIELDS, "frequency")
_ZERO_IF_BLANK = ("gap", "coat", "mask", "foil", "tan_delta", "lift", "frequency")
_ELECTRICAL = ("length", "built_length", "piece_length")
_LIKE = {
    **dict.fromkeys(("export_start", "export_stop", "top_frequency", "notch"), "frequency"),
    **dict.fromkeys(("built_length", "piece_length"), "length"),
}
_BARE_UNITS = {FREQUENCY.noun: "GHz", CAPACITANCE.noun: "pF", INDUCTANCE.noun: "nH"}
NOMINAL = " nom."  # marks a size that we filled in, and that the user has yet to confirm
STILL_OPEN = "?"  # ends a bare size whose unit is in question, whatever the switch is on
BENCH = "bench_"  # starts the name of each field for what was changed at the bench

_Reply = TypeVar("_Reply")
# `Steps`, which may also yield a reply to be shown until the last one comes.
Answering = Generator[float | _Reply | None, None, _Reply]


class NewTexts(TypedDict):
    """The `texts` to put into the form, by the field's name."""

    texts: dict[str, str]


class FormError(Exception):
    """One or more fields cannot be used. `causes` says why, by the field's name."""

    def __init__(self, causes: dict[str, str]) -> None:
        super().__init__(causes)
        self.causes = causes


class Form:
    """The `texts` of the page's inputs, by name, and the content of the `file` that was chosen."""

    def __init__(self, texts: dict[str, str], file: bytes | None = None) -> None:
        self.texts, self.file = texts, file
        self.unit = texts["unit"]
        self.unit_size = LENGTH_UNITS[self.unit]

    @cached_property
    def nominal(self) -> set[str]:
        """The names of the fields that are marked "nom."."""
        return {name for name, text in self.texts.items() if says_nominal(text)}

    def with_inputs(self, inputs: dict[str, str]) -> Self:
        """A copy of the form with these texts typed, and with no file."""
        return type(self)(self.texts | inputs)

    def bare_size(self, name: str) -> str:
        """The number in a length's field if it has no unit, and so takes the switch's; else ""."""
        quantity = QUANTITIES[self._like(name)]
        text = self.texts[name].rstrip(f" {STILL_OPEN}")
        return bare_number(quantity, text) if quantity.dimension is LENGTH else ""

    def is_marked(self, name: str) -> bool:
        """Whether a field holds a bare size that ends in `STILL_OPEN`."""
        return self.texts[name].rstrip().endswith(STILL_OPEN) and bool(self.bare_size(name))

    def unmarked(self, name: str) -> str:
        """A field's text, less that mark."""
        text = self.texts[name]
        return text.rstrip(f" {STILL_OPEN}") if self.is_marked(name) else text

    def with_its_unit(self, name: str) -> str:
        """A field's text, with the unit added to a bare length so that a switch cannot alter it."""
        text, quantity = self.unmarked(name).strip(), QUANTITIES[self._like(name)]
        number = self.bare_size(name)
        if not number:
            return text
        whole = f"{text.rstrip(' ,;')} {self.unit}"
        # What stands around the number is kept, unless a unit cannot follow it.
        if bare_values(plain_text(whole), quantity.words, twice=True) == [f"{number} {self.unit}"]:
            return whole
        return f"{number} {self.unit}{NOMINAL if name in self.nominal else ''}"

    def is_electrical(self, name: str) -> bool:
        """Whether a length is given in degrees or wavelengths, and so moves with the line."""
        return is_electrical_length(self.texts[name])

    def value(self, name: str) -> float:
        """Reads one field, in SI. Raises `InputError` if its text cannot be used."""
        if name in _ZERO_IF_BLANK and self.is_blank(name):
            return 0.0
        return read(
            name,
            self.unmarked(name),
            like=self._like(name),
            bare_unit=self.bare_unit(name),
            wavelength=self._wavelength if name in _ELECTRICAL else None,
        )

    def optional(self, name: str) -> float | None:
        """Reads a field that may be left blank: its value in SI, or None."""
        return None if self.is_blank(name) else self.value(name)

    def is_blank(self, name: str) -> bool:
        """Whether nothing is typed in a field."""
        return not self.texts[name].strip()

    def values(self, *names: str) -> list[float]:
        """Reads several fields, in SI. Raises one `FormError` for all that are bad."""
        values, causes = [], {}
        for name in names:
            try:
                values.append(self.value(name))
            except InputError as error:
                causes[name] = error.cause
        if causes:
            raise FormError(causes)
        return values

    def design(self) -> tuple[Line, float]:
        """Reads the line and the frequency. Raises `FormError` or `InputError` if they are bad."""
        in_words: dict[str, Any] = {}
        if is_straight(self.texts["gap"]):
            in_words["gap"] = "straight"
        if self.says_none("lid"):
            in_words["lid"] = None
        names = [name for name in DESIGN_FIELDS if name not in in_words]
        values: dict[str, Any] = dict(zip(names, self.values(*names), strict=True))
        frequency = values.pop("frequency")
        return Line(**values | in_words), frequency

    def says_none(self, name: str) -> bool:
        """Whether a lid's or a track's field asks for none: it is blank, "0" or "none"."""
        return self.texts[name].strip().lower() in ("", "0", "none")

    def end_size(self, name: str) -> Size | None:
        """What a far end declares of a field, or of the bench's field for it; else None."""
        if name in DESIGN_FIELDS:
            return None
        from .._copper.by_name import every_size, sizes_of_end  # not for the first answer

        return (every_size() | sizes_of_end(self.texts["end"])).get(name.removeprefix(BENCH))

    def usual(self, name: str) -> Ranges | None:
        """The ranges outside which a field's size is questioned, if it has any."""
        size = self.end_size(name)
        ranges = size.usual if size else USUAL.get(name.removeprefix(BENCH))
        if ranges and name == "built_length":  # at a low frequency, a right spacing is longer
            (least, most), usual = ranges
            with contextlib.suppress(InputError, ZeroDivisionError):
                return (least, max(most, 0.75 * C0 / self.value("frequency"))), usual
        return ranges

    def quantities(self, names: Iterable[str] | None = None) -> dict[str, Quantity]:
        """The kind and limits of each field that takes a quantity, or of those among `names`."""
        likes = {name: self._like(name) for name in (self.texts if names is None else names)}
        return {name: QUANTITIES[like] for name, like in likes.items() if like in QUANTITIES}

    def bare_unit(self, name: str) -> str:
        """The unit that a number has if it is typed alone in this field."""
        dimension = QUANTITIES[self._like(name)].dimension
        if dimension is LENGTH:
            return self.unit
        return "%" if name.endswith("_tolerance") else _BARE_UNITS.get(dimension.noun, "")

    def _like(self, name: str) -> str:
        """The key in `QUANTITIES` by which a field is read, which may depend on what is typed."""
        if name == "through_z0" and is_a_length(self.texts[name]):
            return "through_width"
        if name in ("start", "stop"):
            return self.texts["variable"]
        size, name = self.end_size(name), name.removeprefix(BENCH)
        return size.kind if size else _LIKE.get(name, name)

    def _wavelength(self) -> float:
        """The guided wavelength at the design frequency, for reading an electrical length."""
        from .._analysis import guided_wavelength  # which the first answer can do without

        return guided_wavelength(*self.design())
