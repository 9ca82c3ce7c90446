"""The board as the junction and the ends see it: with no mask and no lid."""

import math
from typing import NamedTuple

from .._constants import C0
from .._errors import InputError
from .._line import Line
from .._methods import air_z0
from .._numerics.roots import root
from .._strip import Stack, Strip, microstrip
from .._text.formatting import DOWN, z0_text
from .terms import FITTED, Terms

_NARROWEST, _WIDEST = 1e-6, 1e4  # in thicknesses; the strip's formulas run one way between them


class Board(NamedTuple):
    """What the models of the junction and the ends need to know of the board.

    `line` gives the substrate, the foil and the wire. `terms` are the models' fitted numbers. If
    the wire was replaced at the bench, `etched_for` is the diameter that the copper was made for.
    """

    line: Line
    terms: Terms = FITTED
    etched_for: float | None = None

    @property
    def first_wire(self) -> float:
        """The diameter of the wire that the lands and holes were sized from."""
        return self.etched_for or self.line.diameter

    def strip(self, width: float) -> Strip:
        """The static figures of a flat strip of this `width` on the board."""
        h = self.line.thickness
        return microstrip(min(width, _WIDEST * h), self.line.foil, Stack(h, h / self.line.er), 0)

    def width_for(self, z0: float) -> float:
        """The width of the strip that has this impedance at DC."""

        def miss(x: float) -> float:
            return math.log(self.strip(math.exp(x) * self.line.thickness).static.z0 / z0)

        low, high = math.log(_NARROWEST), math.log(_WIDEST)
        if miss(low) < 0:
            most = z0_text(z0 * math.exp(miss(low)), DOWN)
            raise InputError("through_z0", f"no strip on this board has more than {most} Ω")
        return math.exp(root(miss, low, high, 1e-12)) * self.line.thickness

    def wavelength(self, frequency: float) -> float:
        """The wavelength in the substrate's dielectric."""
        return C0 / (frequency * math.sqrt(self.line.er))

    def radians(self, size: float, frequency: float) -> float:
        """A size in radians of a wave in free space: k0 times the size."""
        return 2 * math.pi * frequency * size / C0

    def radiating(self, frequency: float) -> float:
        """(k0·h)², to which a short post's radiation is proportional. It levels off at 1."""
        return min(self.radians(self.line.thickness, frequency), 1) ** 2

    def spreading(self, strip: Strip) -> float:
        """ln of the strip's effective width over the wire's: how far the current fans out."""
        return math.log(air_z0(self.line) / strip.za_ur)
