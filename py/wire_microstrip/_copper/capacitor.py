"""A chip capacitor on its lands, from the wire's end to a via."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Self

from .._errors import InputError
from .._field.propagation import Propagation
from .._text.formatting import capacitance_text, significant
from .board import Board
from .chips import CASES, PREFERRED, preferred_values, read_case, to_order, tolerance
from .end import AdjustableEnd, TappedAt, with_sizes
from .feed import FEED, check_track, track
from .holes import USUAL_HOLE, HoleSize, drill, untested_hole
from .network import Load, Tapped
from .outlines import Hole, Shape, Span, rectangle
from .size import Blank, Size
from .strips import behind, open_ended, strip_chain
from .via import via_impedance

_LEAST = 1e-15  # farads
_RING = 0.1e-3  # around the hole, at the least: KiCad 9's rules, as they come, refuse less
_A_SHORT = 0.2  # ohms: all chips with less reactance are alike
_ESL_DOUBT = 0.1e-9  # henries: a chip's own figure is rough
_VALUE_MEANING = 'a capacitor\'s (1 pF); "auto" chooses the value that isolates best'
_HOLE_MEANING = 'the diameter of its hole, or "auto"; without it, the wire\'s'


class _Lands(NamedTuple):
    """A chip's lands: their `width`, the `hole`'s diameter, and places from the near edge."""

    width: float
    hole: float
    tap: float
    gap: float
    ground: float
    via: float
    stop: float


@dataclass(frozen=True, init=False)
class Capacitor(AdjustableEnd):
    """A far end: a chip between two lands, the second of which has a via to ground.

    Args:
        capacitance: in farads. With None, a design chooses the value that isolates best.
        esl: what the chip adds to a flat bridge across its lands, in henries.
        esr: its series resistance, in ohms.
        case: "0402", "0603" or "0805".
        via: the hole's diameter, in metres; or "auto" or None, as for a `Via`.
        feed: the width of a bias track that leaves the first land, in metres; or None for no track.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> chip = wm.Capacitor(None, via="auto", feed="0.25 mm")
        >>> wm.design_choke(line, "2.4 GHz", end=chip).end.capacitance
        4.7e-12
    """

    capacitance: float | None
    esl: float
    esr: float
    case: str
    via: HoleSize
    feed: float | None
    _key, _noun, _tolerance = "capacitor", "a capacitor", 0.05
    _datum, _part = "the land's edge", "chip"
    _adjusted = Size("capacitance", "capacitance", "capacitance", _VALUE_MEANING, Blank.CHOSEN)
    _declared = (
        _adjusted,
        Size("esl", "ESL", "esl", "its series inductance (0.35 nH)"),
        Size("esr", "ESR", "esr", "its series resistance (0.5)"),
        Size("case", "case", "", "its case: 0402, 0603 or 0805 (0402)"),
        Size("via", "plated hole", "via", _HOLE_MEANING, Blank.THE_WIRES, USUAL_HOLE),
        FEED,
    )
    _has_post = True

    def __init__(
        self,
        capacitance: float | str | None = "1 pF",
        esl: float | str = "0.35 nH",
        esr: float | str = 0.5,
        case: str = "0402",
        via: float | str | None = None,
        feed: float | str | None = None,
    ) -> None:
        self._read(capacitance, esl, esr, read_case(case), via, feed)

    def _lands(self, board: Board) -> _Lands:
        case, wire = CASES[self.case], board.first_wire
        hole = drill(self.via, wire)
        width = max(case.width, 2 * wire, hole + 2 * _RING)
        gap = 2 * wire + case.length / 2
        via = gap + case.gap + case.length + width / 2
        tap = gap - self.feed / 2 if self.feed else 0
        return _Lands(width, hole, tap, gap, gap + case.gap, via, via + width / 2)

    def _circuit(self, board: Board) -> TappedAt:
        """The end's circuit: plain strips in cascade with the chip and the via.

        No term of the model is fitted to the lands.
        """
        assert self.capacitance
        farads, lands = self.capacitance, self._lands(board)
        strip, middle = board.strip(lands.width), (lands.gap + lands.ground) / 2
        past_via = [open_ended(board, strip, lands.stop - lands.via)]

        def tapped(frequency: float) -> Tapped:
            omega = 2 * math.pi * frequency
            post = via_impedance(board, lands.hole, board.line.thickness, frequency)
            v, i = behind(board, past_via, Load(1, 0), frequency)
            at_the_via = Load(post * v, v + post * i)
            v, i = behind(board, [(strip, lands.via - middle)], at_the_via, frequency)
            v += complex(self.esr, omega * self.esl) * i
            chip = Load(v * omega * farads - 1j * i, i * omega * farads)
            beyond = behind(board, [(strip, middle - lands.tap)], chip, frequency)
            return Tapped(strip_chain(board, (strip, lands.tap), frequency), beyond)

        return tapped

    def _shape(self, board: Board, tip: float) -> Shape:
        case, lands = CASES[self.case], self._lands(board)
        gap, ground, stop = tip + lands.gap, tip + lands.ground, tip + lands.stop
        pad, overhang = rectangle(lands.width, tip, gap), (case.body_length - case.gap) / 2
        return Shape(
            pad,
            track(board, self.feed, gap - (self.feed or 0), pad),
            rectangle(lands.width, ground, stop),
            rectangle(case.body_width, gap - overhang, ground + overhang),
            lands=(
                rectangle(case.width, max(gap - case.length, tip), gap),
                rectangle(case.width, ground, ground + case.length),
            ),
            hole=Hole(tip + lands.via, lands.hole),
            spans=(Span("lands", tip, stop),),
        )

    @property
    def _kind(self) -> str:
        return f"{self.case} capacitor"

    def _summary(self, unit: str) -> str:
        return f"{self._kind}, {self._figures(unit)['capacitance']}"

    def _label(self, unit: str) -> str:
        return f"{self.case}, {self._figures(unit)['capacitance']}"

    def _figures(self, unit: str, digits: int = 3) -> dict[str, str]:
        assert self.capacitance
        return super()._figures(unit, digits) | {"capacitance": to_order(self.capacitance)}

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        [end] = super()._sized(board, frequency)
        if self.capacitance:
            return [end]
        # The voltage at the tap is linear in the capacitance, so two trials find its zero.
        one, two = (
            with_sizes(self, capacitance=farads)._circuit(board)(frequency).beyond.voltage.imag
            for farads in (1e-12, 2e-12)
        )
        resonant = 1e-12 * (1 + one / (one - two)) if one != two else 1
        return [with_sizes(end, capacitance=x) for x in preferred_values(max(resonant, _LEAST))]

    def _bench_sizes(self, board: Board, frequency: float, unit: str) -> list[float]:
        largest = 1 / (2 * math.pi * frequency * _A_SHORT)
        return [farads for farads in PREFERRED if farads <= largest]

    def _round_size(self, size: float, unit: str) -> float:
        return preferred_values(size)[0]

    def _size_text(self, size: float, unit: str) -> str:
        return capacitance_text(size)

    def _about(self, size: float, unit: str) -> str:
        return f"a chip of about {capacitance_text(size)}"

    def _as_changed(self, etched: Self, unit: str) -> str:
        return f"a chip of {to_order(self._bench_size)}"

    def _how_to_change(self, size: float, unit: str) -> str:
        return f"fit a chip of {to_order(size)}"

    def _sizes_in_words(self, sizes: list[float], unit: str) -> str:
        return "other chips"

    def _check(self, board: Board) -> None:
        check_track(self.feed, self._lands(board).gap, "land")

    def _untested(self, board: Board, frequency: float) -> list[str]:
        hole, wire = self._lands(board).hole, board.first_wire
        # A hole that fits in the case's own land was checked with it.
        if hole < max(CASES[self.case].width, 2 * wire):
            return []
        return untested_hole(board, frequency, hole)

    def _check_match(self, wave: Propagation, fits: Callable[[Load], bool]) -> None:
        if self.esr > abs(wave.impedance) / 2:
            raise InputError(
                "esr", "no length matches well: the end is more a resistor than a short"
            )
        assert self.capacitance
        omega = 2 * math.pi * wave.frequency
        reactance = omega * self.esl - 1 / (omega * self.capacitance)
        if reactance > 0 and not fits(Load(complex(self.esr, reactance), 1)):
            raise InputError(
                "esl",
                f"no length matches: the chip is an inductance of {significant(reactance, 2)} Ω "
                "here, so the wire would be shorter than its overlaps; "
                "use a smaller chip, or a stub",
            )

    def _shortest_wire(self, overlaps: float, wavelength: float) -> float:
        return overlaps

    def _as_sold(self) -> list[Self]:
        assert self.capacitance
        values = (self.capacitance + way * tolerance(self.capacitance) for way in (-1, 1))
        return [with_sizes(self, capacitance=max(each, _LEAST)) for each in values]

    def _in_doubt(self) -> list[Self]:
        low, high = self._as_sold()
        less, more = max(self.esl - _ESL_DOUBT, 0), self.esl + _ESL_DOUBT
        return [with_sizes(low, esl=less), with_sizes(high, esl=more)]
