"""What marks a match, a notch or a band's edge in a choke's response."""

import math

from .._copper.network import passed
from .._field.propagation import Propagation
from .._numerics.steps import Steps
from .cut import Cut
from .response import Response

_BAND_EDGE = 0.1  # 20 dB, of return loss or of isolation


class Features:
    """Functions of the wave that change sign, or are least, where the response has a feature."""

    def __init__(self, cut: Cut) -> None:
        self._circuit = cut.circuit
        self._wire_length = cut.wire_length
        self._port_z0 = cut.through_z0

    def two_port(self, wave: Propagation) -> tuple[complex, complex]:
        """The through line's S11 and S21, with nothing drawn from the bias feed."""
        return self._circuit.two_port(wave, self._wire_length, self._port_z0)

    def s31(self, wave: Propagation) -> complex:
        """The transmission to a 50 Ω port at the bias feed; 0 for the ideal choke."""
        if not self._circuit.end:
            return 0j
        return self._circuit.three_port(wave, self._wire_length, self._port_z0).s31

    def match(self, wave: Propagation) -> float:
        """The real part of the current into the choke, which changes sign at a match."""
        return self._circuit.branch(wave, self._wire_length).current.real

    def spare(self, wave: Propagation) -> float:
        """The sine of twice the angle by which the wire is longer than the length that matches.

        This is zero at a match, but at a notch too, so it serves only near a match that is known.
        """
        return math.sin(
            2 * wave.gamma.imag * (self._wire_length - self._circuit.matching_length(wave))
        )

    def short(self, wave: Propagation) -> float:
        """The imaginary part of the voltage across the choke, which changes sign at a notch."""
        return self._circuit.branch(wave, self._wire_length).voltage.imag

    def sine(self, wave: Propagation) -> float:
        """The sine of the wire's electrical length, which is zero at each whole half wave."""
        return math.sin(wave.gamma.imag * self._wire_length)

    def passed(self, wave: Propagation) -> float:
        """The power that the through line passes, over the rest. This is least at a notch."""
        return passed(self.two_port(wave)[1])

    def tap_voltage(self, wave: Propagation) -> float:
        """The imaginary part of the voltage at the feed: zero where the end is a short."""
        return self._circuit.tapped(wave.frequency).beyond.voltage.imag

    def mismatch(self, wave: Propagation) -> float:
        """|S11| less its value at 20 dB of return loss: negative inside the matched band."""
        return abs(self.two_port(wave)[0]) - _BAND_EDGE

    def leak(self, wave: Propagation) -> float:
        """|S31| less its value at 20 dB of isolation: negative inside the isolated band."""
        return abs(self.s31(wave)) - _BAND_EDGE


def best_match(response: Response, cut: Cut) -> Steps[float]:
    """Finds the frequency at which a choke as built matches, nearest to the design frequency.

    Returns the design frequency if there is no match.
    """
    frequency, features = cut.analysis.frequency, Features(cut)
    near = yield from response.nearest_crossing(features.match, frequency)
    # Loss parts that root a little from the match that lengths are cut for.
    return response.polished(features.spare, near) if near else frequency
