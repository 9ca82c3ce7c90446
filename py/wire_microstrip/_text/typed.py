"""A typed text's value, or the reason why it has none and what to type instead."""

import math
import re
from collections.abc import Callable

from .._constants import C0
from .._errors import InputError
from .formatting import frequency_text, trimmed
from .gauges import GAUGE_WORD, read_gauge
from .limits import MAX_TEXT, QUANTITIES, Quantity
from .metals import METALS, metal_conductivity
from .numerals import Numeral, plain_text, split_number
from .phrases import INSULATED, NOMINAL_WORD, bare_values, wavelengths
from .units import CAPACITANCE, CONDUCTIVITY, FREQUENCY, LENGTH, OUNCE, OUNCES, resistivity_unit

_SAME_SIZE = 0.03  # "36 AWG (0.13 mm)" is rounded by 2.4%
_INSULATED_ADVICE = (
    "type only the bare wire's size here, such as 30 AWG or 0.2 mm; insulation has fields of its "
    "own: put its thickness in “Insulation wall” (coat), or choose an enamelled wire's preset"
)


class AmbiguousError(InputError):
    """A text with two readings. `texts` has a way to type each."""

    texts: tuple[str, ...] = ()


def read_text(
    field: str,
    quantity: Quantity,
    typed: str,
    bare_unit: str,
    wavelength: Callable[[], float] | None,
) -> float:
    """The SI value of a typed text, or an `InputError` that says what to type instead.

    `quantities.read` explains the arguments.
    """
    text, shown = plain_text(typed), f"“{typed.strip()}”"
    if not text:
        raise InputError(field, "a value is needed")
    if text == quantity.for_zero:
        return 0.0
    if quantity.if_auto and says_auto(typed):
        raise InputError(field, f"we cannot choose this size, so {quantity.if_auto}")
    if quantity.takes_gauge and INSULATED.search(text):
        raise InputError(field, _INSULATED_ADVICE)
    if quantity.dimension is CONDUCTIVITY and not any(map(str.isdigit, text)):
        return _metal(field, text, shown)
    if quantity.dimension is CAPACITANCE:  # as on a schematic: 4p7
        text = re.sub("^([0-9]+)([pn])([0-9]+)f?$", r"\1.\3\2", text)
    if quantity.takes_ounces:
        text = OUNCES.sub(" oz", text)
    is_length = quantity.dimension is LENGTH
    first, *again = bare_values(text, quantity.words, twice=is_length and not wavelengths(text))
    if is_length and (share := wavelengths(first)) is not None:
        if not wavelength:
            raise InputError(field, f"{shown} is an electrical length; here, type mm or mil")
        return _within(field, quantity, share * wavelength(), shown)
    value = _value(field, quantity, first, "" if again else bare_unit, shown)
    if again and abs(_value(field, quantity, again[0], "", shown) - value) > _SAME_SIZE * value:
        raise InputError(field, f"in {shown} the two sizes differ; type the one that is meant")
    return value


def is_a_length(value: object) -> bool:
    """Whether `value` is a text that carries a unit of length."""
    if not isinstance(value, str):
        return False
    words = QUANTITIES["through_width"].words
    first, *_ = bare_values(plain_text(value[:MAX_TEXT]), words, twice=True)
    return LENGTH.unit(split_number(first)[1]) is not None


def is_electrical_length(typed: str) -> bool:
    """Whether a text gives a length in degrees or in wavelengths."""
    text, words = plain_text(typed[:MAX_TEXT]), QUANTITIES["length"].words
    first, *_ = bare_values(text, words, twice=not wavelengths(text))
    return wavelengths(first) is not None


def says_auto(value: object) -> bool:
    """Whether `value` is the text "auto", which asks for a size to be chosen."""
    return isinstance(value, str) and value.strip().lower() == "auto"


def says_nominal(typed: str) -> bool:
    """Whether a text marks its value as nominal, as "5.02 mm nom." does."""
    return NOMINAL_WORD.search(plain_text(typed[:MAX_TEXT])) is not None


def bare_number(quantity: Quantity, typed: str) -> str:
    """The number in `typed` if it is not 0 and has no unit, so that it depends on one; else ""."""
    first, *again = bare_values(plain_text(typed[:MAX_TEXT]), quantity.words, twice=True)
    readings, rest = split_number(first)
    return first if any(each.digits for each in readings) and not rest and not again else ""


def likely_slip(quantity: Quantity, number: str) -> str:
    """The end of a message on a number past the limits: what was probably meant."""
    readings, dimension = split_number(number)[0], quantity.dimension
    values = [each.times(Numeral(1)) for each in readings]
    if values == [0]:
        return quantity.if_zero and f"; {quantity.if_zero}"
    if dimension is CONDUCTIVITY and values and 1e-30 < values[0] < 1e-3:
        return f"; it looks like a resistivity: if so, type {number.strip()} Ω·m"
    if dimension is FREQUENCY and (advice := _as_hertz(values)):
        return advice
    fitting = [
        name
        for name in (*dimension.usual, *(["in"] if dimension is LENGTH else []))
        if any(quantity.admits(each.times(dimension.units[plain_text(name)])) for each in readings)
    ]
    return f"; perhaps {' or '.join(fitting[:2])} was meant" if fitting else ""


def _as_hertz(values: list[float]) -> str:
    """The end of a message that suggests hertz, if one of `values` suits that unit; else ""."""
    likely = [value for value in values if 1e6 <= value <= 1e12]
    return f"; if it is in hertz, type {frequency_text(likely[0], 9)}" if likely else ""


def _metal(field: str, text: str, shown: str) -> float:
    """The conductivity of the metal that `text` names. Raises `InputError` if it names none."""
    if conductivity := metal_conductivity(text):
        return conductivity
    if re.search("plated|tinned|silvered", text):
        advice = "type its metal if it is a few skin depths thick, or else the core's"
        raise InputError(field, f"plating is not modelled: {advice}")
    raise InputError(field, f"{shown} is not a number, nor one of these: {', '.join(METALS)}")


def _within(field: str, quantity: Quantity, value: float, shown: str) -> float:
    """Returns `value`, or raises `InputError` if it is outside the quantity's limits."""
    if not quantity.admits(value):
        raise InputError(field, f"{shown} is outside the limits, {quantity.limits}")
    return value


def _value(field: str, quantity: Quantity, text: str, bare_unit: str, shown: str) -> float:
    """The SI value of one number with its unit, or of a gauge. Raises `InputError` if bad."""
    if quantity.takes_gauge and GAUGE_WORD.search(text):
        return read_gauge(field, text)
    readings, rest = split_number(text)
    if readings and quantity.dimension is CONDUCTIVITY and (unit := resistivity_unit(rest)):
        resistivity = readings[0].times(unit)
        return _within(field, quantity, 1 / resistivity if resistivity else math.inf, shown)
    if not readings or any(map(str.isnumeric, rest)):
        raise InputError(field, f"{shown} is not {'one' if readings else 'a'} number")
    is_zero = not rest and not any(reading.digits for reading in readings)
    unit = Numeral(1) if is_zero else quantity.dimension.unit(rest or bare_unit)
    if quantity.takes_ounces and rest == " oz":
        unit = OUNCE
    if unit is None:
        raise InputError(field, _unit_advice(quantity, readings[0], rest, shown))
    admitted = [each for each in readings if quantity.admits(each.times(unit))]
    if not admitted:
        slip = likely_slip(quantity, text.removesuffix(rest))
        raise InputError(field, f"{shown} is outside the limits, {quantity.limits}{slip}")
    if len(admitted) > 1:
        raise _ambiguous(field, quantity, admitted, rest, shown)
    return admitted[0].times(unit)


def _unit_advice(quantity: Quantity, number: Numeral, name: str, shown: str) -> str:
    dimension = quantity.dimension
    choice = f", such as {' or '.join(dimension.usual)}" if dimension.usual else ""
    if not name:
        advice = _as_hertz([number.times(Numeral(1))]) if dimension is FREQUENCY else ""
        return f"a unit is needed after {shown}{choice}{advice}"
    as_length = LENGTH.unit(name.removesuffix("band")) if dimension is FREQUENCY else None
    if as_length and 1e-4 < (metres := number.times(as_length)) < 1e4:
        band = frequency_text(C0 / metres, 2)
        return f"{shown} is a wavelength, which suggests {band}; type the exact frequency"
    return f"{shown} is not {dimension.noun}{choice and f'; use a unit{choice}'}"


def _ambiguous(
    field: str, quantity: Quantity, readings: list[Numeral], unit: str, shown: str
) -> AmbiguousError:
    # Plain text has lost the unit's capitals, and "mhz" would read badly in advice.
    names = {plain_text(name): name for name in (*quantity.dimension.usual, "kHz", "Hz", "Ω")}
    name = names.get(unit.strip(), unit.strip())
    texts = [f"{trimmed(each.times(Numeral(1)), 12)} {name}".strip() for each in readings[::-1]]
    cause = f"in {shown} the comma could be decimal or thousands; type {' or '.join(texts)}"
    error = AmbiguousError(field, cause)
    error.texts = tuple(texts)
    return error
