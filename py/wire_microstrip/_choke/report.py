"""A choke's figures as text, for the page, `print` and the command alike."""

from bisect import bisect_left

from .._copper.network import decibels_down
from .._line import lie
from .._numerics.steps import finish
from .._text.formatting import (
    aligned,
    both_units,
    frequency_figure,
    frequency_text,
    in_ascii,
    least_decibels,
    length_figure,
    percent_text,
    plus_minus,
    significant,
)
from .current import what_limits
from .cut import AS_TYPED
from .figures import Figures
from .mending import mending_steps
from .redesign import WHOSE, is_next, redesigned
from .verdict import verdict

# For each field that an end may choose: its cell on the page, and its row in print.
_END_ROWS = {
    "radius": ("stub_radius", "Stub's radius"),
    "stub_width": ("stub_width", "Stub's width"),
    "stub_length": ("stub_length", "Stub's length"),
    "capacitance": ("capacitance", "Capacitance"),
    "hole": ("hole", "Plated hole"),
}


class Report:
    """`cut` is the choke as it was asked for, and `wanted` the same with the length that matches.

    Lengths are in `unit`.
    """

    def __init__(self, choke: Figures, unit: str = "mm") -> None:
        self._choke, self._unit, self._digits = choke, unit, 3 if choke.end else 4
        self.cut = choke._cut
        self.wanted = self.cut.matched

    def figures(self) -> dict[str, str]:
        """By name. One that this choke does not have is ""."""
        return self._sizes() | self._response() | self._bias()

    def table(self) -> str:
        """Any verdict on it as built, the main figures, a row each, and the warnings."""
        choke, figures = self._choke, self.figures()
        length = self._size(self.wanted.length, self._digits)
        if choke.end:
            share = figures["uncertainty"]
            length += f" {share} {AS_TYPED}" if share else ", a rough guide"
        built = self._size(choke.length, self._digits) * self.cut.is_built
        fresh = redesigned(self.cut) if built else None
        rows = {
            "Frequency": figures["frequency"],
            "The sizes below are": built and WHOSE[is_next(self.cut, fresh, self._unit)],
            "Copper spacing" if choke.end else "Length": length,
            "Wire to cut": self._size(self.wanted.piece_length) if choke.end else "",
            "Wire lies": figures["lie"],
            **{title: figures[cell] for cell, title in _END_ROWS.values()},
            "Through line's width": figures["through_width"],
            "Spacing as built, for the figures below": built,
            "Best match": self._mark(choke.centre, 3),
            "20 dB return loss": self._band(choke.band, 3),
            "First notch": self._mark(choke.short_frequency, 3),
            "Low notch": figures["low_notch"],
            "Isolation": figures["isolation"].replace("or more", f"or more {AS_TYPED}"),
            "20 dB isolation": figures["isolation_band"],
            "DC resistance": f"{significant(choke.dc_resistance, 2)} ohms",
            "Current limit": f"{figures['current_limit']}, {figures['current_note']}",
            "Bias": f"none: {choke.end._noun} is a DC return, not a feed"
            if choke.end and not self.cut.takes_bias
            else "",
        }
        title = f"Choke with {choke.end._noun if choke.end else 'an ideal junction and end'}"
        table = aligned([(name, in_ascii(text)) for name, text in rows.items() if text])
        judged = built and verdict(self.cut, self._unit)
        advice = built and finish(mending_steps(self.cut, fresh, self._unit))
        lines = title, in_ascii(judged), *table, in_ascii(advice)
        return "\n".join(filter(None, (*lines, *(f"Warning: {text}" for text in choke.warnings))))

    def is_other_model(self, frequency: float) -> bool:
        """Whether the line is solved there by another model than the wire was cut by.

        Its wave is then of another speed, and would match a second time where no real choke does.
        """
        choke = self._choke
        solution = choke.fields[bisect_left(choke.frequencies, frequency)]
        return bool(solution.reason) != bool(choke.analysis.field.reason)

    def _sizes(self) -> dict[str, str]:
        choke, wanted, unit, digits = self._choke, self.wanted, self._unit, self._digits
        share, end = wanted.uncertainty, choke.end
        chosen = end._figures(unit) if end else {}
        figures = {
            "frequency": frequency_text(choke.analysis.frequency, 9),
            "lie": lie(choke.analysis.line, unit),
            "length": both_units(wanted.length, unit, digits),
            "uncertainty": plus_minus(share) if share else "",
            "uncertainty_note": self._uncertainty_note() if share else "",
            "piece": self._size(wanted.piece_length) if end else "",
            "piece_note": end._joints if end else "",
            "through_width": self._size(wanted.circuit.width) if end else "",
            "three_quarter_length": both_units(choke.three_quarter_length, unit, digits),
            **{cell: chosen.get(name, "") for name, (cell, _) in _END_ROWS.items()},
        }
        for name, length in choke.method_lengths.items():
            figures[f"{name}.length"] = self._size(length, digits)
            error = percent_text(length / wanted.length - 1)
            figures[f"{name}.error"] = "" if choke.analysis.field.reason else error
        return figures

    def _response(self) -> dict[str, str]:
        choke, digits = self._choke, self._digits
        loss, radiation = choke.insertion_loss, self.cut.radiation_loss
        if radiation is None:
            shown, note = f"{significant(loss, 2)} dB", "heat only: real ends radiate too"
        else:
            shown = f"about {significant(loss, 1 if radiation > loss / 10 else 2)} dB"
            note = f"{'mostly' if radiation > loss / 2 else 'with'} radiation, estimated"
        notch = choke.short_frequency
        depth = decibels_down(choke.s21[choke.frequencies.index(notch)])
        shallow = choke.end and depth < 6 and not self.is_other_model(notch)
        return {
            "notch_note": f"a dip of about {depth:.0f} dB" if shallow else "",
            "centre": self._mark(choke.centre, digits),
            "band": self._band(choke.band, digits),
            "short_frequency": self._mark(notch, 2 if choke.end and depth < 2 else digits),
            "low_notch": self._mark(choke.low_notch, 2) if choke.low_notch else "",
            "insertion_loss": shown,
            "loss_note": note,
        }

    def _bias(self) -> dict[str, str]:
        choke = self._choke
        fed, short = self.cut.takes_bias, choke.isolation_centre
        promise = ", roughly" if self.cut.is_rough else " or more"
        return {
            "isolation": f"{least_decibels(choke.least_isolation)}{promise}" if fed else "",
            "isolation_band": self._isolation_band() if fed else "",
            "isolation_centre": self._mark(short, 3) if short else "",
            "dc_resistance": f"{significant(1e3 * choke.dc_resistance, 2)} mΩ",
            "current_limit": f"{significant(choke.current_limit, 2)} A",
            "current_note": what_limits(self.cut.circuit),
            "bias_note": self._bias_note(),
        }

    def _isolation_band(self) -> str:
        """The curve may well dip past 20 dB elsewhere."""
        band = self._choke.isolation_band
        return self._band(band, 2) if band else "none at this frequency"

    def _bias_note(self) -> str:
        end = self._choke.end
        if not end:
            return "The ideal end is a perfect short. Choose a real one to see what it isolates."
        if not end._takes_bias:
            noun = end._noun.capitalize()
            return f"{noun} is a DC return, not a feed: it grounds the through line at DC."
        if not end._feed:
            return "With no track, this is to 50 Ω at the wire's end. A real track moves the null."
        return (
            f"Isolation is to the track. It allows for {self._allowed_for()}, and for what "
            "the track picks up in half a wavelength beside the through line: turn it away early. "
            "It leaves out the laminate's tolerance, the etching, the box, and what the track "
            "leads to. The bands are for exact parts."
        )

    def _uncertainty_note(self) -> str:
        return (
            f"The ± allows for {self._allowed_for()}. It leaves out solder, the etching, the "
            "laminate's tolerance, and a wire that lies otherwise."
        )

    def _allowed_for(self) -> str:
        has_chip = self._choke.end and self._choke.end._as_sold()
        return "the model's error" + " and the chip's tolerance" * bool(has_chip)

    def _size(self, metres: float, digits: int = 3) -> str:
        return length_figure(metres, self._unit, digits)

    def _mark(self, frequency: float, digits: int) -> str:
        """One of the choke's frequencies, if the model reaches it."""
        if not frequency:
            return "DC"
        if self.is_other_model(frequency):
            return "out of range"
        is_last = frequency == self._choke.frequencies[-1]
        return "over " * is_last + frequency_figure(frequency, digits)

    def _band(self, band: tuple[float, float] | None, digits: int) -> str:
        if not band:
            return "none"
        low, high = (self._mark(edge, digits) for edge in band)
        if self.is_other_model(band[1]):
            return low if low == high else f"from {low}"
        return f"up to {high}" if self.is_other_model(band[0]) else f"{low} to {high}"
