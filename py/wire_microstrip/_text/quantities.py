"""The reading of any input, a number or a text, against its units and limits."""

import math
import numbers
from collections.abc import Callable

from .._errors import InputError
from .limits import MAX_TEXT, QUANTITIES, Quantity
from .typed import likely_slip, read_text
from .units import FREQUENCY


def read(
    field: str,
    value: object,
    *,
    like: str = "",
    bare_unit: str = "",
    wavelength: Callable[[], float] | None = None,
) -> float:
    """The SI value of a number, which is SI already, or of a text, which carries its unit.

    `like` names the quantity where `field` does not. `bare_unit` is the unit of a text that has
    none. With a `wavelength`, a length may be electrical. Raises `InputError` for `field`.
    """
    quantity = QUANTITIES[like or field]
    if not isinstance(value, str):
        number = _read_number(field, quantity, value)
    elif len(value) > MAX_TEXT:
        raise InputError(field, f"the text is longer than the limit, {MAX_TEXT} characters")
    else:
        number = read_text(field, quantity, value, bare_unit, wavelength)
    # Below this a wavelength would overflow. Adding 0.0 drops the sign of a negative zero.
    return 0.0 if quantity.dimension is FREQUENCY and number < 1e-30 else number + 0.0


def _read_number(field: str, quantity: Quantity, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(field, f"a number or a text is needed, not {type(value).__name__}")
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if math.isnan(number):
        raise InputError(field, "NaN is not a number")
    if not quantity.admits(number):
        si_name = quantity.dimension.si_name
        reminder = f"; numbers are {si_name}" if si_name else ""
        slip = likely_slip(quantity, f"{number:g}")
        raise InputError(
            field, f"{number:g} is outside the limits, {quantity.limits}{reminder}{slip}"
        )
    return number


def read_count(field: str, value: object, like: str = "points") -> int:
    """Reads a number of points, which must be whole."""
    count = read(field, value, like=like)
    if not count.is_integer():
        raise InputError(field, "a whole number is needed")
    return int(count)


def read_design_frequency(value: object) -> float:
    """Reads the argument `frequency` for something that makes no sense at DC, and refuses 0."""
    if frequency := read("frequency", value):
        return frequency
    raise InputError("frequency", "a frequency above 0 is needed")
