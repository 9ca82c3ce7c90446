"""What a network analyser saw."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._text.limits import MAX_FREQUENCIES

Complex = NDArray[np.complex128]

REFERENCES = 50.0, 50.0
_UNMEASURED = 1e-8  # instruments write 0, or −200 dB, for what they did not measure


@dataclass(frozen=True, eq=False)
class Measurement:
    """What a network analyser saw, as arrays with a value for each frequency.

    Attributes:
        frequencies: in hertz, rising.
        s11: the complex reflection at port 1, or a file's one trace with no name. If it was not
            measured, it holds S22 where that is the only trace, and otherwise zeros.
        s21: the complex transmission from port 1 to port 2, or None if it was not measured.
        s12: the transmission from port 2 to port 1, or None.
        s22: the reflection at port 2, or None.
        references: the two ports' impedances, in ohms.

    Example:
        >>> import wire_microstrip as wm
        >>> measured = wm.read_touchstone(b"# MHz S RI R 75\\n100 0.5 0")
        >>> measured.frequencies.tolist(), measured.s21, measured.references
        ([100000000.0], None, (75.0, 75.0))
    """

    frequencies: NDArray[np.float64]
    s11: Complex
    s21: Complex | None = None
    s12: Complex | None = None
    s22: Complex | None = None
    references: tuple[float, float] = REFERENCES
    # The file's own name for each trace, such as S43 for S21; and what in it was passed over.
    _names: dict[str, str] = field(default_factory=dict, repr=False, kw_only=True)
    _notes: tuple[str, ...] = field(default=(), repr=False, kw_only=True)


def unless_placeholder(values: Complex) -> Complex | None:
    """The values, or None if they only fill a place with zeros or with ones."""
    ones = len(values) > 1 and (values == 1).all()  # a line's S21 at DC alone may really be 1
    return values if (np.abs(values) > _UNMEASURED).any() and not ones else None


def checked(measured: object) -> Measurement:
    """A validated copy of a `Measurement` or a scikit-rf Network. Raises InputError if unsound."""
    if not isinstance(measured, Measurement):
        measured = _from_network(measured)
    frequencies, s11 = np.asarray(measured.frequencies, float), np.asarray(measured.s11, complex)
    s21, s12, s22 = (
        None if each is None else np.asarray(each, complex)
        for each in (measured.s21, measured.s12, measured.s22)
    )
    columns = [each for each in (frequencies, s11, s21, s12, s22) if each is not None]
    count = frequencies.size
    if not 0 < count <= MAX_FREQUENCIES or any(each.shape != (count,) for each in columns):
        raise InputError(
            "measured", f"it needs 1 to {MAX_FREQUENCIES:,} frequencies, and S at each"
        )
    if not all(np.isfinite(each).all() for each in columns):
        raise InputError("measured", "it holds a value that is not a finite number")
    if (np.diff(frequencies) <= 0).any() or frequencies[0] < 0:
        raise InputError("measured", "its frequencies must rise, from 0 or more")
    ohms = np.asarray(measured.references, float)
    if ohms.shape != (2,) or not ((ohms > 0) & (ohms < 1e9)).all():
        raise InputError("measured", "its references must be two resistances, above 0")
    return Measurement(frequencies, s11, s21, s12, s22, (float(ohms[0]), float(ohms[1])))


def _from_network(network: object) -> Measurement:
    if not (hasattr(network, "f") and hasattr(network, "s")):
        needed = "a notch's frequency, what read_touchstone gives, or a scikit-rf Network"
        raise InputError("measured", f"it must be {needed}")
    s = np.asarray(network.s)
    if s.ndim != 3 or s.shape[1:] not in ((1, 1), (2, 2)):
        raise InputError("measured", "a network of one or two ports is needed")
    ohms = np.real(np.ravel(getattr(network, "z0", REFERENCES)))[: s.shape[1]].tolist()
    references = (ohms[0], ohms[-1]) if ohms else REFERENCES
    if s.shape[1] == 1:
        return Measurement(network.f, s[:, 0, 0], references=references)
    # The forward traces serve without the reverse ones.
    s12, s22 = (
        unless_placeholder(each) if np.isfinite(each).all() else None for each in s[:, :, 1].T
    )
    return Measurement(network.f, s[:, 0, 0], unless_placeholder(s[:, 1, 0]), s12, s22, references)
