"""A bias choke's figures."""

from dataclasses import dataclass, field, replace

from .._analysis import Analysis
from .._copper.end import End
from .._field.propagation import propagate
from .._field.solver import FieldSolution
from .._methods import Methods, quarter_wave
from .built import Built
from .current import current_limits
from .cut import Cut, first_match
from .mend.changes import NO_CHANGES, Changes


@dataclass(frozen=True)
class Figures:
    """A choke's figures, without its mends and its printout. `Choke` explains each field."""

    analysis: Analysis
    through_z0: float
    end: End | None
    length: float
    centre: float
    band: tuple[float, float] | None
    short_frequency: float
    low_notch: float | None
    insertion_loss: float
    isolation: float
    isolation_centre: float | None
    isolation_band: tuple[float, float] | None
    warnings: tuple[str, ...]
    frequencies: tuple[float, ...] = field(repr=False)
    s11: tuple[complex, ...] = field(repr=False)
    s21: tuple[complex, ...] = field(repr=False)
    s31: tuple[complex, ...] = field(repr=False)
    fields: tuple[FieldSolution, ...] = field(repr=False)
    # A choke of 3/4 wave or more has a notch between its low notch and its band.
    _notch_below: float | None = field(default=None, repr=False, compare=False, kw_only=True)
    _chosen: tuple[str, ...] = field(default=("spacing",), repr=False, compare=False, kw_only=True)
    _changes: Changes = field(default=NO_CHANGES, repr=False, kw_only=True)
    # The line and the end that it was built with, if it was changed at the bench since.
    _unmended: tuple[Analysis, End | None] | None = field(
        default=None, repr=False, compare=False, kw_only=True
    )

    @property
    def _cut(self) -> Cut:
        """The choke's sizes and circuit, as a `Cut`."""
        # Made afresh, since a circuit holds functions, and a choke can be pickled and compared.
        analysis, end = self._unmended or (self.analysis, self.end)
        cut = Cut.of(analysis, self.through_z0, end, self.length)._replace(chosen=self._chosen)
        return cut.mended(self._changes, self.analysis) if self._changes.parts else cut

    @property
    def _built(self) -> Built | None:
        """The choke with its next board, or None if it is only as designed."""
        cut = self._cut
        return Built.of(cut) if cut.is_built else None

    @property
    def _own_warnings(self) -> tuple[str, ...]:
        """The choke's warnings, without those of its line."""
        return self.warnings[len(self.analysis.warnings) :]

    @property
    def bow(self) -> float:
        """The depth in metres of the sideways arc in a mended choke's wire; 0 if it has none."""
        return self._cut.bow

    @property
    def return_loss(self) -> float:
        """The return loss in dB at the design frequency, with nothing drawn from the bias feed.

        Count on no more than 35 dB: the model's error fills a deeper null.
        """
        return self._cut.return_loss

    @property
    def works(self) -> bool | None:
        """Whether the choke has 20 dB of return loss, and 20 dB of `least_isolation` if it has a
        bias track. None for the ideal end.
        """
        return self._cut.works if self.end else None

    @property
    def matching_length(self) -> float:
        """The shortest spacing, in metres, that matches this end at the design frequency."""
        return self._cut.matched.wire_length

    @property
    def three_quarter_length(self) -> float:
        """The next spacing that matches, in metres. It has about a third of the bandwidth."""
        if not self.end:
            return 3 * self.matching_length
        return self.matching_length + self.analysis.propagation.wavelength / 2

    @property
    def method_lengths(self) -> dict[str, float]:
        """The spacing in metres that each approximation would give, by its name in `Analysis`."""
        result, circuit = self.analysis, self._cut.circuit
        lengths = {}
        for name in Methods._fields:
            z0, vf = getattr(result, name).z0, getattr(result, name).vf
            wave = propagate(result.line, result.frequency, replace(result.field, z0=z0, vf=vf))
            lengths[name] = (
                first_match(circuit, wave) if self.end else quarter_wave(vf, result.frequency)
            )
        return lengths

    @property
    def piece_length(self) -> float:
        """The length of wire to cut, in metres.

        That is the wire between its joints, with any bow, and then its overlaps or a via's post.
        """
        return self._cut.piece_length

    @property
    def uncertainty(self) -> float | None:
        """The relative uncertainty of `matching_length`.

        None if the end is ideal, is out of range, or isolates by under 10 dB.
        """
        return self._cut.matched.uncertainty

    @property
    def least_isolation(self) -> float:
        """The isolation to count on, in dB: with the end as far off as it may be, and pick-up."""
        return self._cut.least_isolation

    @property
    def through_width(self) -> float:
        """The width in metres of the strip that has `through_z0` at DC."""
        return self._cut.circuit.board.width_for(self.through_z0)

    @property
    def dc_resistance(self) -> float:
        """The wire's resistance in ohms, between its joints and down any via."""
        return self._cut.dc_resistance

    @property
    def current_limit(self) -> float:
        """The most direct current in amperes: the wire's limit, or a known track's if less.

        With no foil, 1/2 oz is taken. With no feed, the bias track is not counted. RF never is.
        """
        return min(current_limits(self._cut).values())

    @property
    def radiation_loss(self) -> float | None:
        """The part of `insertion_loss` that is radiation, roughly. None for the ideal end."""
        return self._cut.radiation_loss
