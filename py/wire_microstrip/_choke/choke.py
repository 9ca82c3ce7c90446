"""A bias choke's figures."""

from bisect import bisect_left
from dataclasses import dataclass, field, replace

from .._analysis import Analysis
from .._copper.end import SIZES, End
from .._copper.network import decibels_down
from .._copper.via import Via
from .._field.propagation import propagate
from .._field.solver import FieldSolution
from .._methods import Methods, quarter_wave
from .._text.formatting import aligned, frequency_figure, length_figure, significant
from .cut import Cut, first_match


@dataclass(frozen=True)
class Choke:
    """A choke and its response. Lengths are metres, frequencies hertz, losses dB.

    `length` runs between the joints. `centre` is the best match, and `band` has 20 dB of return
    loss around it. `short_frequency` is the first notch above it, and `low_notch` the lowest.
    `insertion_loss` and `isolation` are at the design frequency; `isolation_band` has 20 dB, and
    the end is a short at `isolation_centre`. A figure that does not exist is None.
    `s11` and `s21` have no bias feed, and `s31` one of 50 Ω. They and the `fields` behind them
    are at each of `frequencies`.
    """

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

    @property
    def _cut(self) -> Cut:
        # Made afresh, since a circuit holds functions, and a choke can be pickled and compared.
        return Cut.of(self.analysis, self.through_z0, self.end, self.length)

    @property
    def matching_length(self) -> float:
        """The shortest length with its best match at the design frequency, on this end."""
        return first_match(self._cut.circuit, self.analysis.propagation)

    @property
    def three_quarter_length(self) -> float:
        """The next length that works, with about a third of the bandwidth."""
        if not self.end:
            return 3 * self.matching_length
        return self.matching_length + self.analysis.propagation.wavelength / 2

    @property
    def method_lengths(self) -> dict[str, float]:
        """The length that each approximation would have given, by its name in `Analysis`."""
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
        """The wire to cut: `length` with its overlaps, or with a via's post."""
        return self._cut.piece_length

    @property
    def uncertainty(self) -> float | None:
        """Of `matching_length`, as a share. None if the end is ideal, or out of range."""
        return self._cut.uncertainty

    @property
    def least_isolation(self) -> float:
        """`isolation` where the end is as far off as its model may be."""
        spread, centre = self.end._tolerance if self.end else 0, self.analysis.frequency
        low, high = (
            bisect_left(self.frequencies, centre * (1 + way * spread - 1e-9)) for way in (-1, 1)
        )
        return decibels_down(max(map(abs, self.s31[low : high + 1])))

    @property
    def through_width(self) -> float:
        """Of the strip that has `through_z0` at DC."""
        return self._cut.circuit.board.width_for(self.through_z0)

    @property
    def dc_resistance(self) -> float:
        """In ohms, of the wire between its joints, and down a via."""
        return self._cut.dc_resistance

    @property
    def current_limit(self) -> float:
        """A cautious DC current in amperes: 10 A/mm² in copper, and the same heating in others."""
        return self._cut.current_limit

    @property
    def radiation_loss(self) -> float | None:
        """The part of `insertion_loss` that is radiation, roughly. None for the ideal end."""
        return self._cut.radiation_loss

    def _is_other_model(self, frequency: float) -> bool:
        """Whether the line is solved there by another model than the wire was cut by.

        Its wave is then of another speed, and would match a second time where no real choke does.
        """
        solution = self.fields[bisect_left(self.frequencies, frequency)]
        return bool(solution.reason) != bool(self.analysis.field.reason)

    def _mark(self, frequency: float, digits: int) -> str:
        """One of its frequencies as text, if the model reaches it."""
        if not frequency:
            return "DC"
        if self._is_other_model(frequency):
            return "out of range"
        return "over " * (frequency == self.frequencies[-1]) + frequency_figure(frequency, digits)

    def _band(self, band: tuple[float, float] | None, digits: int) -> str:
        if not band:
            return "none"
        low, high = (self._mark(edge, digits) for edge in band)
        if self._is_other_model(band[1]):
            return low if low == high else f"from {low}"
        return f"up to {high}" if self._is_other_model(band[0]) else f"{low} to {high}"

    def __str__(self) -> str:
        """The sizes and figures, a row each, and the warnings."""
        rows = self._sizes() | {
            "Best match": self._mark(self.centre, 3),
            "20 dB return loss": self._band(self.band, 3),
            "First notch": self._mark(self.short_frequency, 3),
            "Low notch": self.low_notch and self._mark(self.low_notch, 2),
            "Isolation": self.end and f"{self.least_isolation:.0f} dB or more",
            "20 dB isolation": self.end and self._band(self.isolation_band, 2),
            "DC resistance": f"{significant(self.dc_resistance, 2)} ohms",
            "Current limit": f"{significant(self.current_limit, 2)} A, at 10 A/mm2 in copper",
        }
        if isinstance(self.end, Via):
            rows["Isolation"] = rows["20 dB isolation"] = None
            rows["Bias"] = "none: a via is a DC return, not a feed"
        title = f"Choke with {self.end._noun if self.end else 'an ideal junction and end'}"
        table = aligned([(name, str(text)) for name, text in rows.items() if text])
        return "\n".join([title, *table, *(f"Warning: {text}" for text in self.warnings)])

    def _sizes(self) -> dict[str, object]:
        wanted, digits = self._cut._replace(length=self.matching_length), 3 if self.end else 4
        length, built = (length_figure(x, "mm", digits) for x in (wanted.length, self.length))
        as_built = {"As built, for the figures below": self.length != wanted.length and built}
        if not self.end:
            return {"Length": length, **as_built}
        margin = f" +/- {wanted.uncertainty:.0%}" if wanted.uncertainty else ", a rough guide"
        sizes = {name: size for name, size in vars(self.end).items() if name in SIZES}
        return {
            "Length between the joints": length + margin,
            "Piece to cut": length_figure(wanted.piece_length, "mm", 3),
            **{f"Stub's {name}": length_figure(size, "mm", 3) for name, size in sizes.items()},
            "Through line's width": length_figure(self.through_width, "mm", 3),
            **as_built,
        }
