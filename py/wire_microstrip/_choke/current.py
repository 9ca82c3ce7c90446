"""The direct current that a choke may carry."""

import contextlib
import math

from .._constants import MIL
from .._errors import InputError
from .._line import Line
from .._text.formatting import DOWN, significant
from .._text.metals import METALS
from .cut import Cut

_DENSITY = 10e6  # A/m² in copper
_THIN_FOIL = 17.5e-6  # 1/2 oz, the thinnest in common use
_RISE = 10  # kelvin
_ROOM = 293  # kelvin, at which the conductivities are given
_LORENZ = 2.44e-8  # V²/K²: a metal's thermal conductivity, over its electrical one times T
_NO_RF = "RF current heats a thin wire too, and is not counted"


def current_limits(cut: Cut) -> dict[str, float]:
    """The amperes that the wire and each track of known width may carry, by the part's name."""
    end, foil = cut.circuit.end, cut.analysis.line.foil or _THIN_FOIL
    limits = {"wire": max(_winding_limit(cut.analysis.line), _cooled_limit(cut))}
    if end and end._feed:
        limits["feed track"] = _track_limit(end._feed, foil)
    with contextlib.suppress(InputError):  # the ideal choke may be on a line that is no strip
        width = cut.circuit.width or cut.circuit.board.width_for(cut.through_z0)
        limits["through line"] = _track_limit(width, foil)
    return limits


def current_text(amperes: float) -> str:
    """A limit as text, as in "0.88 A". It is a promise, and so is rounded down."""
    return f"{significant(amperes, 2, DOWN)} A"


def what_limits(cut: Cut) -> str:
    """Which part sets the current limit, and what that leaves out, in words for the table."""
    limits = current_limits(cut)
    part = min(limits, key=lambda name: limits[name])
    is_by_density = part == "wire" and limits[part] > _cooled_limit(cut)
    rule = "at 10 A/mm² in copper" if is_by_density else f"for a rise of {_RISE} K"
    foil = "" if cut.analysis.line.foil else "; the foil is taken as 1/2 oz"
    track = "" if _has_known_tracks(cut) else "; the bias track is not counted"
    return f"set by the {part}, {rule}{foil}{track}; {_NO_RF}"


def _has_known_tracks(cut: Cut) -> bool:
    """Whether all the copper that carries the bias is known: with a feed, or a via to ground."""
    return cut.is_fed or (cut.circuit.end is not None and not cut.takes_bias)


def _winding_limit(line: Line) -> float:
    """The amperes for a wire of any length: 10 A/mm², or less for equal heat in a poorer metal."""
    area = math.pi * line.diameter**2 / 4
    return _DENSITY * area * math.sqrt(min(line.conductivity / METALS["copper"], 1))


def _cooled_limit(cut: Cut) -> float:
    """The amperes that put a wire's middle `_RISE` above its ends, if all heat leaves by those.

    By Wiedemann and Franz's law, a wire of any metal and size then drops √(8·L·T·ΔT) volts, where
    L is the Lorenz number. That holds for a rise well below T. It can allow tens of amperes, and so
    counts as 0 where a track is unknown. No wire is better than silver: one typed so is copper.
    """
    if not _has_known_tracks(cut):
        return 0.0
    ohms, conductivity = cut.dc_resistance, cut.analysis.line.conductivity
    if conductivity > METALS["silver"]:
        ohms *= conductivity / METALS["copper"]
    return math.sqrt(8 * _LORENZ * _ROOM * _RISE) / ohms


def _track_limit(width: float, foil: float) -> float:
    """The amperes that warm a track by `_RISE`, from its width and foil in metres.

    The formula is IPC-2221's for an outer layer. Its charts go up to 35 A and 400 mil.
    """
    return float(0.048 * _RISE**0.44 * (width * foil / MIL**2) ** 0.725)
