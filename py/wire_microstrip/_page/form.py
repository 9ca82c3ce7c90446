"""Reading the form: each text in the unit that the page shows, and every fault at once."""

from .._errors import InputError
from .._line import LINE_FIELDS, Line, is_straight
from .._text.formatting import LENGTH_UNITS
from .._text.limits import QUANTITIES, Quantity
from .._text.quantities import read
from .._text.typed import is_a_length
from .._text.units import CAPACITANCE, FREQUENCY, INDUCTANCE, LENGTH

DESIGN_FIELDS = (*LINE_FIELDS, "frequency")
_ZERO_IF_BLANK = ("gap", "coat", "mask", "foil", "tan_delta", "lift", "frequency")
_ELECTRICAL = ("length", "built_length", "piece_length")
_LIKE = {
    **dict.fromkeys(("export_start", "export_stop", "top_frequency", "notch"), "frequency"),
    **dict.fromkeys(("radius", "stub_width", "stub_length"), "stub"),
    **dict.fromkeys(("built_length", "piece_length"), "length"),
}
_BARE_UNITS = {FREQUENCY.noun: "GHz", CAPACITANCE.noun: "pF", INDUCTANCE.noun: "nH"}


class FormError(Exception):
    """One or more fields cannot be used. `causes` is by field."""

    def __init__(self, causes: dict[str, str]) -> None:
        super().__init__(causes)
        self.causes = causes


class Form:
    """The texts of the page's inputs, by name, and the content of the file that was chosen."""

    def __init__(self, texts: dict[str, str], file: bytes | None = None) -> None:
        self.texts, self.file = texts, file
        self.unit = texts["unit"]
        self.unit_size = LENGTH_UNITS[self.unit]

    def value(self, name: str) -> float:
        """One field, in SI."""
        if name in _ZERO_IF_BLANK and self.is_blank(name):
            return 0.0
        return read(
            name,
            self.texts[name],
            like=self._like(name),
            bare_unit=self.bare_unit(name),
            wavelength=self._wavelength if name in _ELECTRICAL else None,
        )

    def optional(self, name: str) -> float | None:
        """A field that may be left blank."""
        return None if self.is_blank(name) else self.value(name)

    def is_blank(self, name: str) -> bool:
        """Whether nothing is typed in a field."""
        return not self.texts[name].strip()

    def values(self, *names: str) -> list[float]:
        """Several fields, or a `FormError` for all that are bad."""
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
        """The line and the frequency."""
        straight = is_straight(self.texts["gap"])
        in_words = {"lid": self.says_none("lid"), "gap": straight}
        names = [name for name in DESIGN_FIELDS if not in_words.get(name)]
        values = dict(zip(names, self.values(*names), strict=True))
        frequency, gap = values.pop("frequency"), "straight" if straight else values.pop("gap")
        return Line(gap=gap, **values), frequency

    def says_none(self, name: str) -> bool:
        """Whether a lid's or a track's field is blank, or says so as the fields beside it would."""
        return self.texts[name].strip().lower() in ("", "0", "none")

    def quantities(self) -> dict[str, Quantity]:
        """The fields that take a quantity."""
        likes = {name: self._like(name) for name in self.texts}
        return {name: QUANTITIES[like] for name, like in likes.items() if like in QUANTITIES}

    def bare_unit(self, name: str) -> str:
        """The unit of a number that is typed alone."""
        dimension = QUANTITIES[self._like(name)].dimension
        if dimension is LENGTH:
            return self.unit
        return "%" if name.endswith("_tolerance") else _BARE_UNITS.get(dimension.noun, "")

    def _like(self, name: str) -> str:
        if name == "through_z0" and is_a_length(self.texts[name]):
            return "through_width"
        return self.texts["variable"] if name in ("start", "stop") else _LIKE.get(name, name)

    def _wavelength(self) -> float:
        from .._analysis import guided_wavelength  # which the first answer can do without

        return guided_wavelength(*self.design())
