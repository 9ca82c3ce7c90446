"""The sizes of a choke, which take one solve of the line, and how far to trust them."""

import math
from collections.abc import Container, Iterator
from itertools import product, starmap
from typing import NamedTuple, Self, TypeVar

from .._analysis import Analysis
from .._copper.board import Board
from .._copper.capacitor import Capacitor
from .._copper.end import AdjustableEnd, End
from .._copper.feed import PORT_Z0, pick_up
from .._copper.layout import Layout, lay_out
from .._copper.network import decibels_down
from .._errors import InputError
from .._field.propagation import Propagation, dc_resistance, propagate
from .._line import Line
from .._text.formatting import (
    DOWN,
    LENGTH_UNITS,
    UP,
    both_units,
    length_as_shown,
    length_figure,
    listed,
)
from .bow import bow_leak, bowed_length, shortest_effective_length, untested_bow
from .circuit import Circuit, assemble_circuit
from .mend.changes import NO_CHANGES, Changes, changed_line
from .range import model_error, untested, untested_end

_End = TypeVar("_End", bound=End)
AS_TYPED = "on the board as typed"  # where the ± and the least isolation hold
_MOST_WAVES = 50
MATCHED = 20  # dB of return loss
NEARLY = 3  # dB short of that
ENOUGH, _USELESS = 20, 10  # dB of isolation
_ROUGH_NULL = 0.15  # how far off a feed's null is taken to be, outside the checked range


class Cut(NamedTuple):
    """One choke at its design frequency: the solved line, the circuit, and the copper's `spacing`.

    `chosen` has the sizes that were not given, by their keys in `nouns`. A choke that was
    mended keeps its `unmended` self, and all the `changes` that were made to that at the bench.
    """

    analysis: Analysis
    through_z0: float
    circuit: Circuit
    spacing: float
    chosen: tuple[str, ...] = ("spacing",)
    changes: Changes = NO_CHANGES
    unmended: "Cut | None" = None

    @classmethod
    def of(cls, analysis: Analysis, through_z0: float, end: End | None, spacing: float) -> Self:
        """Makes the choke that has this `spacing`, and an `end` that is sized already."""
        circuit = assemble_circuit(Board(analysis.line), through_z0, end)
        return cls(analysis, through_z0, circuit, spacing)

    def line_after(self, more: Changes) -> Line:
        """The choke's line after `more` changes. Raises `InputError` if that cannot be built."""
        return changed_line(self.as_built.analysis.line, self.changes.then(more))

    def mended(self, more: Changes, analysis: Analysis) -> Self:
        """The choke after `more` changes, on the same copper. `analysis` is of its `line_after`."""
        built, changes = self.as_built, self.changes.then(more)
        board, end = Board(analysis.line), built.circuit.end
        if end and changes.wire:
            board = board._replace(etched_for=built.analysis.line.diameter)
            end = end._drilled(board)
        if isinstance(end, AdjustableEnd) and changes.size is not None:
            end = end._changed_to(changes.size)
        circuit = Circuit(board, built.circuit.width, end)
        return self._replace(analysis=analysis, circuit=circuit, changes=changes, unmended=built)

    @property
    def bow(self) -> float:
        """The depth of the sideways arc in which the wire lies; 0 if it has none."""
        return self.changes.bow or 0.0

    @property
    def as_built(self) -> "Cut":
        """The choke as it was before any change at the bench."""
        return self.unmended or self

    @property
    def wire_length(self) -> float:
        """The wire's length between its joints, which a bow makes more than the spacing."""
        return bowed_length(self.spacing, self.bow)

    @property
    def state(self) -> str:
        """Which choke this is, in words: "as designed", "as built" or "as mended"."""
        if self.unmended:
            return "as mended"
        return "as built" if self.is_built else "as designed"

    @property
    def is_built(self) -> bool:
        """Whether the spacing was given, which marks a choke that exists."""
        return "spacing" not in self.chosen

    @property
    def once_built(self) -> Self:
        """A copy whose spacing counts as given: the choke as designed, once it has been etched."""
        return self._replace(chosen=tuple(name for name in self.chosen if name != "spacing"))

    def digits(self, unit: str) -> int:
        """How many figures the spacing and the wire to cut get: three, or more on a long choke.

        What the joints add to the wire must not be lost in rounding either one.
        """
        joints = sum(self.circuit.overlaps) + self._post
        if not joints:
            return 3
        first, last = (
            math.floor(math.log10(size / LENGTH_UNITS[unit]))
            for size in (self.piece_length, joints / 3)
        )
        return max(first - last + 1, 3)

    def spacing_text(self, unit: str) -> str:
        """The copper's spacing, as in "5.14 mm"."""
        return length_figure(self.spacing, unit, self.digits(unit))

    def piece_text(self, unit: str) -> str:
        """The length of wire to cut, as in "6.16 mm"."""
        return length_figure(self.piece_length, unit, self.digits(unit))

    def figures(self, unit: str, digits: int = 3) -> dict[str, str]:
        """The spacing and the end's sizes as text, by their keys in `nouns`."""
        end = self.circuit.end
        spacing = {"spacing": length_figure(self.spacing, unit, max(digits, self.digits(unit)))}
        return spacing | end._figures(unit, digits) if end else spacing

    def as_shown(self, unit: str) -> Self:
        """The choke that a reader gets by typing the spacing and the sizes that we chose."""
        end = self.circuit.end
        circuit = self.circuit.ending_in(end._as_shown(unit, self.chosen)) if end else self.circuit
        spacing = length_as_shown(self.spacing, unit, self.digits(unit))
        return self._replace(circuit=circuit, spacing=spacing, chosen=())

    @property
    def nouns(self) -> dict[str, str]:
        """What a sentence calls the spacing and each of the end's sizes, by its key."""
        sizes = self.circuit.end._declared if self.circuit.end else ()
        return {"spacing": "spacing"} | {size.key: size.noun.replace("'s", "") for size in sizes}

    def sizes(self, unit: str, names: Container[str]) -> str:
        """Words the sizes in `names`, as in "a spacing of 5.14 mm and a stub radius of 3.00 mm"."""
        figures = self.figures(unit).items()
        return listed(
            [f"a {self.nouns[name]} of {text}" for name, text in figures if name in names]
        )

    @property
    def takes_bias(self) -> bool:
        """Whether the choke has a real end that blocks DC, and so a supply to isolate."""
        return bool(self.circuit.end and self.circuit.end._takes_bias)

    @property
    def is_fed(self) -> bool:
        """Whether the far end has a bias track."""
        return bool(self.circuit.end and self.circuit.end._feed)

    @property
    def works(self) -> bool:
        """Whether the choke is matched at the design frequency, and isolates any bias track."""
        return self.return_loss >= MATCHED and not (self.is_fed and self.isolates_poorly)

    @property
    def matched(self) -> Self:
        """A copy of this choke with the shortest straight wire that matches."""
        return self.with_spacing(first_match(self.circuit, self.analysis.propagation))

    def with_spacing(self, spacing: float) -> Self:
        """A copy of this choke with a straight wire over another spacing."""
        return self._replace(spacing=spacing, changes=self.changes._replace(bow=None))

    @property
    def nearest_match(self) -> tuple[int, float]:
        """Which matching length is nearest to the wire's, and how much longer the wire is.

        The first is a count of half waves from the shortest length that matches.
        """
        wave = self.analysis.propagation
        over, half_wave = self.wire_length - first_match(self.circuit, wave), wave.wavelength / 2
        half_waves = max(round(over / half_wave), 0)
        return half_waves, over - half_waves * half_wave

    @property
    def spare(self) -> float:
        """How much longer the wire is than the nearest length that matches."""
        return self.nearest_match[1]

    @property
    def piece_length(self) -> float:
        """The length of wire to cut: `wire_length` plus the overlaps and any via's post."""
        return self.wire_length + sum(self.circuit.overlaps) + self._post

    @property
    def layout(self) -> Layout:
        """The outlines of the choke's copper and wire, from above.

        The ideal choke's through line may be of any impedance, and is drawn as one of 50 Ω.
        """
        board, end = self.circuit.board, self.circuit.end
        width = self.circuit.width or board.width_for(50)
        layout = lay_out(board, width, self.spacing, end, self.bow)
        return layout.as_etched(self.unmended.layout) if self.unmended else layout

    @property
    def untested(self) -> list[str]:
        """A phrase for each way in which the choke is outside the range that was checked."""
        circuit, frequency = self.circuit, self.analysis.frequency
        found = untested(circuit, self.through_z0, frequency, self.spacing, self.chosen)
        thickness, wavelength = self.analysis.line.thickness, self.analysis.propagation.wavelength
        return found + untested_bow(self.spacing, self.bow, thickness, wavelength)

    @property
    def is_rough(self) -> bool:
        """Whether a model is outside its range, so that nothing can be promised."""
        return bool(self.untested or self.analysis.field.reason)

    @property
    def isolates_poorly(self) -> bool:
        """Whether the choke has a supply, and isolates it by less than `ENOUGH`."""
        return self.takes_bias and self.least_isolation < ENOUGH

    @property
    def is_useless(self) -> bool:
        """Whether the choke isolates so little that the supply sets the match."""
        return self.takes_bias and self.least_isolation < _USELESS

    @property
    def uncertainty(self) -> float | None:
        """The matching length's relative uncertainty; None for an ideal, rough or useless choke.

        docs/accuracy.md has the errors that it covers.
        """
        circuit, wave = self.circuit, self.analysis.propagation
        if not circuit.end or self.is_rough or self.is_useless:
            return None
        length = first_match(circuit, wave)
        others = (circuit.ending_in(end).matching_length(wave) for end in circuit.end._in_doubt())
        moved = (abs(math.remainder(each - length, wave.wavelength / 2)) for each in others)
        return model_error(circuit, wave.frequency) + max(moved, default=0) / length

    @property
    def least_isolation(self) -> float:
        """The least isolation to expect from the through line to the feed, in dB.

        The end's model and its parts are taken as far off as they may be. On a track the figure is
        a ratio of voltages, and allows for pick-up beside the line.
        """
        return min(self.isolations(), default=math.inf)

    def isolations(self) -> Iterator[float]:
        """Yields the isolation in dB for each case of which `least_isolation` is the worst.

        They come one at a time, so that a search can stop at a bad one. The first three are the
        likeliest to be the worst: in two the model's error and the part's add up, and the third is
        the power into 50 Ω, which a through line of high impedance makes the greater leak.
        """
        circuit, centre, end = self.circuit, self.analysis.frequency, self.circuit.end
        if not end:
            return
        board = circuit.board
        feed_z0 = board.strip(end._feed).static.z0 if end._feed else PORT_Z0
        is_rough = end._feed and untested_end(circuit, centre, self.chosen)
        off = _ROUGH_NULL if is_rough else end._tolerance
        field = self.analysis.field
        waves = {way: propagate(board.line, centre * (1 + way * off), field) for way in (-1, 1, 0)}

        def isolation(way: int, each: Circuit) -> float:
            leak = abs(each.three_port(waves[way], self.wire_length, self.through_z0, feed_z0).s31)
            if end._feed:
                picked = pick_up(board, circuit.width / 2 + self.spacing)
                leak = math.hypot(leak * math.sqrt(feed_z0 / self.through_z0), picked)
            return decibels_down(min(leak + bow_leak(self.spacing, self.bow), 1))

        parts = [*map(circuit.ending_in, end._as_sold()), circuit]
        smallest, largest = parts[:2] if len(parts) > 1 else (circuit, circuit)
        extremes = [(-1, smallest), (1, largest)]
        yield from starmap(isolation, extremes)
        yield decibels_down(circuit.three_port(waves[0], self.wire_length, self.through_z0).s31)
        yield from (isolation(*case) for case in product(waves, parts) if case not in extremes)

    @property
    def return_loss(self) -> float:
        """The return loss in dB at the design frequency, with nothing drawn from the feed.

        A bowed wire gets the least over the lengths that it may act as.
        """
        wave = self.analysis.propagation
        lengths = {self.wire_length, shortest_effective_length(self.spacing, self.bow)}
        reflections = (self.circuit.two_port(wave, each, self.through_z0)[0] for each in lengths)
        return min(map(decibels_down, reflections))

    @property
    def dc_resistance(self) -> float:
        """The wire's ohms at DC, from the through line to the far end and down any via."""
        return dc_resistance(self.analysis.line) * (self.wire_length + self._post)

    @property
    def chip_heat(self) -> float | None:
        """The share of the through line's power that heats the chip; None if there is no chip.

        At the match that is near R·ESR/Z0², for a through line of R ohms and a wire of Z0.
        """
        end = self.circuit.end
        if not isinstance(end, Capacitor):
            return None
        amperes = self.circuit.end_current(
            self.analysis.propagation, self.wire_length, self.through_z0
        )
        return amperes**2 * end.esr

    @property
    def radiation_loss(self) -> float | None:
        """The part of the loss at the design frequency that is radiation, in dB."""
        if not self.circuit.end:
            return None
        board = self.circuit.board
        silent = board.terms._replace(
            via_radiation=0, loop_radiation=0, stub_radiation=0, resonance_damping=1e-9
        )
        quiet = Circuit(board._replace(terms=silent), self.circuit.width, self.circuit.end)
        whole, heat = (
            decibels_down(
                each.two_port(self.analysis.propagation, self.wire_length, self.through_z0)[1]
            )
            for each in (self.circuit, quiet)
        )
        return max(whole - heat, 0)

    @property
    def _post(self) -> float:
        """The length of wire that goes down a via; 0 for any other end."""
        return self.circuit.end._post(self.circuit.board) if self.circuit.end else 0.0


def cut_wire(analysis: Analysis, through_z0: float, end: End | None, spacing: float | None) -> Cut:
    """Makes a choke, choosing each size that is left out, the `spacing` among them.

    Raises `InputError` for a size that cannot be built.
    """
    board, wave = Board(analysis.line), analysis.propagation
    chosen = end._left_to_choose if end else ()
    if end:
        end._check(board)
        end = tuned(end, board, analysis, through_z0)
        end._check_feed(board)
    circuit = assemble_circuit(board, through_z0, end)
    if spacing is not None:
        check_length(circuit, spacing)
        if spacing > _MOST_WAVES * wave.wavelength:
            longest = both_units(_MOST_WAVES * wave.wavelength, "mm", 3, DOWN)
            raise InputError("length", f"the limit is {_MOST_WAVES} wavelengths, {longest}")
        return Cut(analysis, through_z0, circuit, spacing, chosen)
    if end:
        overlaps = sum(circuit.overlaps)
        end._check_match(wave, lambda load: circuit.matching_length(wave, load) >= overlaps)
    return Cut(analysis, through_z0, circuit, first_match(circuit, wave), ("spacing", *chosen))


def tuned(end: _End, board: Board, analysis: Analysis, through_z0: float) -> _End:
    """A copy of `end` whose missing sizes are those that isolate best, with a wire that matches."""
    ends = end._sized(board, analysis.frequency)

    def isolation(end: End) -> float:
        circuit = assemble_circuit(board, through_z0, end)
        spacing = first_match(circuit, analysis.propagation)
        return Cut(analysis, through_z0, circuit, spacing).least_isolation

    return max(ends, key=isolation) if len(ends) > 1 else ends[0]


def first_match(circuit: Circuit, wave: Propagation) -> float:
    """The shortest length of wire that matches.

    Where the copper or a post leaves almost no wire, the result is half a wave longer.
    """
    length, end = circuit.matching_length(wave), circuit.end
    least = end._shortest_wire(sum(circuit.overlaps), wave.wavelength) if end else 0
    return length if length > least else length + wave.wavelength / 2


def check_length(circuit: Circuit, wire_length: float) -> None:
    """Raises `InputError` for a wire that is shorter than its overlaps at the joints."""
    overlaps = sum(circuit.overlaps)
    if wire_length < overlaps:
        least = both_units(overlaps, "mm", 3, UP)
        raise InputError("length", f"it is less than the wire's overlaps at its joints, {least}")
