"""A choke as a circuit: the junction, the wire and the far end, in shunt on the through line."""

import cmath
import math
from functools import cache
from typing import NamedTuple

from .._copper.board import Board
from .._copper.end import End, TappedAt
from .._copper.feed import PORT_Z0
from .._copper.junction import Junction
from .._copper.network import DIRECT, SHORT, Chain, Load, Tapped, wire
from .._field.propagation import Propagation
from .._line import Line

_SHORT = Tapped(DIRECT, SHORT)


class ThreePort(NamedTuple):
    """A choke's S-parameters with the bias feed as port 3. Ports 1 and 2 are alike."""

    s11: complex
    s21: complex
    s31: complex
    s33: complex


class Circuit:
    """The parts of a choke that stay the same whatever the wire's length.

    `width` is the through line's. With no `end` this is the ideal choke, a perfect short on a
    perfect junction.
    """

    def __init__(self, board: Board, width: float = 0, end: End | None = None) -> None:
        self.board, self.width, self.end = board, width, end
        # A response asks for each frequency several times, and a radial stub is ten strips.
        self.tapped: TappedAt = cache(end._circuit(board)) if end else lambda _frequency: _SHORT
        self._junction = Junction(board, width, closes_loop=end._has_post) if end else None

    def on(self, line: Line) -> "Circuit":
        """A circuit with this one's through line and far end, but another wire or board."""
        return Circuit(self.board._replace(line=line), self.width, self.end)

    def ending_in(self, end: End) -> "Circuit":
        """A copy of this circuit with another far end."""
        return Circuit(self.board, self.width, end)

    @property
    def overlaps(self) -> tuple[float, float]:
        """How far the wire lies over the through line, and over the end's copper."""
        if not (self._junction and self.end):
            return 0.0, 0.0
        return self._junction.overlap, self.end._overlap(self.board)

    def load(self, frequency: float) -> Load:
        """The load that the far end puts on the wire, with nothing drawn from the feed."""
        lead, beyond = self.tapped(frequency)
        return lead.into(beyond)

    def junction(self, wave: Propagation) -> Chain:
        """The two-port from the through line's axis to the wire's start."""
        return self._junction.chain(wave) if self._junction else DIRECT

    def branch(self, wave: Propagation, wire_length: float) -> Load:
        """The load that the choke puts on the through line, with nothing drawn from the feed.

        The load is a short at a notch, and an open at a match.
        """
        return self._chain(wave, wire_length).into(self.load(wave.frequency))

    def two_port(
        self, wave: Propagation, wire_length: float, port_z0: float
    ) -> tuple[complex, complex]:
        """The through line's S11 and S21, with nothing drawn from the bias feed."""
        v, i = self.branch(wave, wire_length)
        return -i * port_z0 / (2 * v + i * port_z0), 2 * v / (2 * v + i * port_z0)

    def three_port(
        self, wave: Propagation, wire_length: float, port_z0: float, feed_z0: float = PORT_Z0
    ) -> ThreePort:
        """The choke's S-parameters, with a third port of `feed_z0` where the bias is fed."""
        lead, end = self.tapped(wave.frequency)
        chain = self._chain(wave, wire_length).then(lead)
        v, i = chain.into(Load(end.voltage, end.current + end.voltage / feed_z0))
        total = 2 * v + i * port_z0
        s31 = 2 * end.voltage * chain.scale * math.sqrt(port_z0 / feed_z0) / total
        back = chain.reversed().into(Load(port_z0 / 2, 1))
        v3, i3 = back.voltage * end.voltage, back.current * end.voltage + end.current * back.voltage
        s33 = (v3 - i3 * feed_z0) / (v3 + i3 * feed_z0)
        return ThreePort(-i * port_z0 / total, 2 * v / total, s31, s33)

    def end_current(self, wave: Propagation, wire_length: float, port_z0: float) -> float:
        """The RMS amperes that flow into the far end when the through line is sent one watt."""
        chain, load = self._chain(wave, wire_length), self.load(wave.frequency)
        v, i = chain.into(load)
        return abs(2 * math.sqrt(port_z0) * load.current * chain.scale / (2 * v + i * port_z0))

    def matching_length(self, wave: Propagation, load: Load | None = None) -> float:
        """The wire's length at which the choke is an open circuit to the through line.

        This is a quarter wave, less what the junction and the end are worth, and is negative if
        they are worth more. Half a wave more matches too. A `load` takes the far end's place.
        """
        if not self.end:
            return wave.wavelength / 4
        junction = self.junction(wave)
        as_open = _reflection(Load(junction.d, -junction.c), wave)
        as_short = -_reflection(load or self.load(wave.frequency), wave)
        return (
            wave.wavelength
            * (math.pi + cmath.phase(as_short) - cmath.phase(as_open))
            / (4 * math.pi)
        )

    def notch_angle(self, wave: Propagation) -> float:
        """The radians that the junction and the end add to the wire's at a notch, modulo π."""
        junction = self.junction(wave)
        as_short = -_reflection(Load(junction.b, -junction.a), wave)
        end = -_reflection(self.load(wave.frequency), wave)
        return (cmath.phase(as_short) - cmath.phase(end)) / 2

    def _chain(self, wave: Propagation, wire_length: float) -> Chain:
        """The two-port from the through line's axis to the far end of a wire of `wire_length`."""
        return self.junction(wave).then(wire(wave, wire_length))


def assemble_circuit(board: Board, through_z0: float, end: End | None) -> Circuit:
    """The circuit of a choke whose through line is as wide as `through_z0` needs."""
    return Circuit(board, board.width_for(through_z0), end) if end else Circuit(board)


def _reflection(load: Load, wave: Propagation) -> complex:
    """The reflection coefficient of `load`, referred to the wire's impedance."""
    z0 = wave.impedance
    return (load.voltage - z0 * load.current) / (load.voltage + z0 * load.current)
