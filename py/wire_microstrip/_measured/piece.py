"""A piece of wire in shunt on a through line, as the fit sees it, and the one to build."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from .._choke.circuit import Circuit, assemble_circuit
from .._choke.cut import check_length
from .._choke.range import THICK
from .._copper.board import Board
from .._copper.end import End
from .._copper.through import Through, read_through
from .._copper.via import Via
from .._errors import InputError
from .._field.interpolation import between, sample
from .._field.propagation import Propagation, propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.quantities import read
from .traces import Array

_GRID = 80
_SHORTEST = 0.04  # a shorter piece cannot be measured to half a percent
_ROOM = 0.8  # of the analyser's range: a lifted wire moves the notches up
MOST_NOTCHES = 100


class Build(NamedTuple):
    """What is known of a piece, besides its line. `etched_for` is as in a `Board`."""

    wire_length: float
    end: End | None
    through: Through
    etched_for: float | None = None

    def circuit_on(self, line: Line) -> Circuit:
        """The piece's junction and end, with the wire and the laminate of `line`."""
        board = Board(line, etched_for=self.etched_for)
        return assemble_circuit(board, self.through.z0_on(line), self.end)


class Model:
    """A piece's line at each of a rising `grid` of frequencies, which starts above DC."""

    def __init__(
        self, solver: FieldSolver, build: Build, grid: list[float], fields: list[FieldSolution]
    ) -> None:
        self.line, self.build, self.grid, self.fields = solver.line, build, grid, fields
        self._solver, self.static = solver, solver.static
        self.through_z0 = build.through.z0_on(solver.line)
        self.circuit = build.circuit_on(solver.line)
        self._turns: tuple[Array, Array] | None = None

    @classmethod
    def solve(cls, line: Line, build: Build, top: float) -> Steps[Self]:
        """Models a piece from near DC up to the frequency `top`, yielding between solves."""
        solver, grid = FieldSolver(line), [top * max(i, 1e-3) / _GRID for i in range(_GRID + 1)]
        check_length(build.circuit_on(line), build.wire_length)
        return cls(solver, build, grid, (yield from sample(solver.at, grid)))

    def with_line(self, line: Line, grid: list[float]) -> "Model":
        """A quick model of the piece on a similar line, at the frequencies in `grid`.

        The new line's static solution is scaled by this model's dispersion.
        """
        solver = FieldSolver(line)
        z0, vf = solver.static.z0 / self.static.z0, solver.static.vf / self.static.vf
        near = (between(self.grid, self.fields, frequency) for frequency in grid)
        fields = [replace(each, z0=each.z0 * z0, vf=each.vf * vf) for each in near]
        return Model(solver, self.build, grid, fields)

    @property
    def blocks_dc(self) -> bool:
        """Whether the piece ends in a stub or a chip, and so has a low notch and takes a bias."""
        return bool(self.build.end and self.build.end._takes_bias)

    def ending_in(self, end: End) -> "Model":
        """A model of the piece with another far end, on the same line."""
        return Model(self._solver, self.build._replace(end=end), self.grid, self.fields)

    def wave(self, frequency: float) -> Propagation:
        """The wave on the wire at any frequency within the grid."""
        return propagate(self.line, frequency, between(self.grid, self.fields, frequency))

    def angles(self) -> tuple[Array, Array]:
        """The wire's electrical length and the angle that its ends add, at each grid frequency.

        Both are in radians, and the ends' is known only to within half a turn. Their sum is a whole
        number of half turns at a notch.
        """
        waves = [propagate(self.line, *pair) for pair in zip(self.grid, self.fields, strict=True)]
        wire = np.array([wave.gamma.imag for wave in waves]) * self.build.wire_length
        return wire, np.array([self.circuit.notch_angle(wave) for wave in waves])

    def turns(self) -> tuple[Array, Array]:
        """The two arrays of `angles`, with the ends' angle unwrapped so that it has no jumps."""
        if not self._turns:
            wire, ends = self.angles()
            self._turns = wire, np.unwrap(ends, period=math.pi)
        return self._turns

    def angle(self, frequencies: ArrayLike) -> Array:
        """The whole angle of wire and ends, in radians, at any frequencies within the grid."""
        return np.asarray(
            np.interp(np.asarray(frequencies, float), self.grid, np.add(*self.turns()))
        )

    def z0(self, frequencies: Array) -> Array:
        """The wire's impedance at any frequencies within the grid."""
        return np.asarray(np.interp(frequencies, self.grid, [field.z0 for field in self.fields]))

    def notches(self) -> list[float]:
        """The frequencies of the piece's notches within the grid."""
        return self._at_half_turns(0)

    def matches(self) -> list[float]:
        """About where the piece is matched within the grid: half way between its notches."""
        return [each for each in self._at_half_turns(0.5) if self.angle(each) > 0]

    def _at_half_turns(self, more: float) -> list[float]:
        """The frequencies at which the angle is a whole number of half turns, plus `more`."""
        total = np.add(*self.turns()) / math.pi - more
        orders = np.arange(math.ceil(total[0] + 1e-3), min(total[-1], MOST_NOTCHES + 2))
        return [float(each) for each in np.interp(orders, total, self.grid)]

    def magnitude(self, frequency: float, ports: float, *, s21: bool) -> float:
        """The piece's |S21|, or else its |S11|, between `ports` of so many ohms."""
        wave = self.wave(frequency)
        return abs(self.circuit.two_port(wave, self.build.wire_length, ports)[s21])


def highest_notch(line: Line) -> float:
    """The highest frequency at which a notch is used, since the ends were checked no further."""
    return 2 * THICK * Board(line).wavelength(1) / line.thickness


@dataclass(frozen=True)
class Piece:
    """A test piece to build: the wire in shunt on a through line, and grounded by a via.

    Attributes:
        length: from the through line's edge to the centre of the via's hole, in metres.
        through_width: the through line's, in metres.
        notches: the frequencies at which S21 should dip, in hertz.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="1.6 mm", er=4.4)
        >>> piece = wm.suggest_piece(line, "3 GHz")
        >>> [round(hertz / 1e9, 1) for hertz in piece.notches]
        [1.1, 2.2]
    """

    length: float
    through_width: float
    notches: tuple[float, ...]


def suggest_piece(line: Line, top_frequency: float | str, *, through_z0: float | str = 50) -> Piece:
    """Designs a test piece that has at least two notches within an analyser's range.

    Args:
        line: the cross-section to check.
        top_frequency: the analyser's highest, in hertz, or a text with its unit.
        through_z0: the through line's impedance, in ohms; or its width, as a text such as "3 mm".

    Returns:
        The `Piece`. Its via's hole is just the wire's size.

    Raises:
        InputError: if an argument is outside its limits, or `top_frequency` is under 10 MHz.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="1.6 mm", er=4.4)
        >>> print(f"{wm.suggest_piece(line, '3 GHz').length * 1e3:.0f} mm")
        85 mm
    """
    top = read("top_frequency", top_frequency, like="frequency")
    return finish(piece_steps(line, top, read_through(through_z0), Via()))


def piece_steps(
    line: Line, top: float, through: Through, via: End, length: float | None = None
) -> Steps[Piece]:
    """Designs a test piece, or describes one of a given `length`, yielding between solves."""
    if top < 1e7:
        raise InputError("top_frequency", "below 10 MHz the piece would be tens of metres long")
    # Higher notches are shallow, because the wire radiates.
    top = min(top, highest_notch(line) / 2)
    if length is None:
        wavelength = propagate(line, _ROOM * top, FieldSolver(line).static).wavelength
        length = math.ceil(max(wavelength, _SHORTEST, 4 * line.diameter) / 5e-3 - 1e-9) * 5e-3
    model = yield from Model.solve(line, Build(length, via, through), top)
    return Piece(length, model.circuit.width, tuple(model.notches()))
