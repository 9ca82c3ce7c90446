"""The traces of a measurement that might hold the piece, each in the ways that it can be read."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .measurement import REFERENCES, Complex, Measurement

Array = NDArray[np.float64]

RAW = 1.0, 1.0  # the reference that some analysers give to uncorrected data
_MIRROR = {"S21": "S12", "S12": "S21", "S11": "S22", "S22": "S11"}


class Trace(NamedTuple):
    """The magnitudes of one S-parameter between `ports` of so many ohms, and which are `kept`.

    `saved_as` is the file's name for it.
    """

    name: str
    saved_as: str
    frequencies: Array
    magnitudes: Array
    ports: float
    kept: NDArray[np.bool_]

    @property
    def is_s21(self) -> bool:
        """Whether the trace is a transmission, in either direction, so that a notch is a dip."""
        return self.name in ("S21", "S12")

    def without(self, places: list[int]) -> "Trace":
        """A copy of the trace in which the samples at `places` are left out too."""
        kept = self.kept.copy()
        kept[places] = False
        return self._replace(kept=kept)

    def wild(self) -> tuple[list[float], list[float]]:
        """The frequencies and magnitudes of the samples that are left out."""
        return self.frequencies[~self.kept].tolist(), self.magnitudes[~self.kept].tolist()


def traces_of(measured: Measurement, through_z0: float, top: float) -> Iterator[list[Trace]]:
    """Yields the ways to read each trace, transmissions first, up to the frequency `top`."""
    count = int(np.searchsorted(measured.frequencies, top, "right"))
    saved, references = live_traces(measured), measured.references
    if references in (REFERENCES, RAW):
        views = [(saved, through_z0)]
    else:
        # The ports may really have had those ohms, or the analyser may have converted to them.
        in_shunt = 2 / (1 / references[0] + 1 / references[1])
        views = [(_renormalised(saved, references, through_z0), through_z0), (saved, in_shunt)]
    for saved_as in saved:
        names = [saved_as]
        if len(saved) == 1:  # an analyser saves whichever trace is active as a file of one port
            names.append("S11" if saved_as in ("S21", "S12") else "S21")
        f, kept = measured.frequencies[:count], np.ones(count, bool)
        yield [
            Trace(name, saved_as, f, np.abs(view[saved_as][:count]), ports, kept)
            for name in names
            for view, ports in views
            if saved_as in view
        ]


def live_traces(measured: Measurement) -> dict[str, Complex]:
    """The traces by name, less those that never change and so are filler. One is always left."""
    s11 = None if measured.s11 is measured.s22 else measured.s11
    named = {"S21": measured.s21, "S12": measured.s12, "S11": s11, "S22": measured.s22}
    given = {name: values for name, values in named.items() if values is not None}
    live = {name: values for name, values in given.items() if (values != values[0]).any()}
    return live or dict([next(iter(given.items()))])


def _renormalised(
    saved: dict[str, Complex], references: tuple[float, float], ohms: float
) -> dict[str, Complex]:
    """The traces converted to ports of `ohms`, or {} if there is no reflection to do it with.

    The piece is symmetric, so a missing trace is taken to be like its mirror.
    """
    zero = np.zeros_like(next(iter(saved.values())))
    s21, s12, s11, s22 = (saved.get(name, saved.get(_MIRROR[name], zero)) for name in _MIRROR)
    if not (s11.any() or s22.any()):
        return {}
    g1, g2 = ((ohms - each) / (ohms + each) for each in references)
    with np.errstate(all="ignore"):
        loop = (1 - g1 * s11) * (1 - g2 * s22) - g1 * g2 * s12 * s21
        passed = np.sqrt((1 - g1**2) * (1 - g2**2)) / loop
        found = {
            "S21": s21 * passed,
            "S12": s12 * passed,
            "S11": ((s11 - g1) * (1 - g2 * s22) + g2 * s12 * s21) / loop,
            "S22": ((s22 - g2) * (1 - g1 * s11) + g1 * s12 * s21) / loop,
        }
    return {name: values for name, values in found.items() if np.isfinite(values).all()}
