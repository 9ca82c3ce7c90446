"""A choke's figures as text, for the page, `print` and the command alike."""

from bisect import bisect_left

from .._copper.by_name import every_size
from .._copper.network import decibels_down
from .._copper.size import LISTED
from .._line import lie
from .._text.formatting import (
    both_units,
    frequency_figure,
    frequency_text,
    frequency_unit,
    least_decibels,
    length_figure,
    percent_text,
    plus_minus,
    significant,
)
from .current import current_text, what_limits
from .cut import Cut
from .figures import Figures
from .sizes import sizes_of

_CELL_NAMES = {"radius": "stub_radius"}  # any other size's cell is named by its key
_NOTCH_NOTE = "the notches are for a bias track with nothing on it, and a bypass moves them"
_BAND_NOTE = "leaves out the track's pick-up"


def part_cells(cut: Cut | None, unit: str) -> dict[str, str]:
    """The texts of the wire to cut and of the copper's sizes, by the name of their cell.

    The spacing is not among them. A size that this choke lacks is "".
    """
    sizes, figures = sizes_of(cut, unit), cut.figures(unit) if cut else {}
    keys = [size.key for size in every_size().values() if size.blank in LISTED]
    cells = {_CELL_NAMES.get(key, key): figures.get(key, "") for key in keys}
    return cells | {"piece": sizes.piece, "through_width": sizes.through_width}


def uncertainty_note(design: Cut) -> str:
    """Says what the ± on a design's spacing allows for; "" if it has no ±."""
    if not design.uncertainty:
        return ""
    return (
        f"The ± allows for {_allowed_for(design)}. It leaves out solder, the etching, the "
        "laminate's tolerance, and a wire that lies otherwise."
    )


def _allowed_for(cut: Cut) -> str:
    has_chip = cut.circuit.end and cut.circuit.end._as_sold()
    return "the model's error and the chip's tolerance" if has_chip else "the model's error"


class Report:
    """Writes a choke's figures as text, with lengths in `unit`.

    `cut` is the choke as it was asked for, and `wanted` the same with the length that matches.
    Figures are returned by name, and one that this choke does not have is "".
    """

    def __init__(self, choke: Figures, unit: str) -> None:
        self._choke, self._unit = choke, unit
        self._digits = 3 if choke.end else 4
        self.cut = choke._cut
        self.wanted = self.cut.matched
        self.frequency = frequency_text(choke.analysis.frequency, 9)

    def is_other_model(self, frequency: float) -> bool:
        """Whether the line is solved at `frequency` by another model than the wire was cut by.

        The wave is then of another speed, and would match a second time where no real choke does.
        """
        choke = self._choke
        solution = choke.fields[bisect_left(choke.frequencies, frequency)]
        return bool(solution.reason) != bool(choke.analysis.field.reason)

    def sizes(self) -> dict[str, str]:
        """The texts of the parts as they were asked for, and of the lengths that match the end."""
        choke, wanted, unit, digits = self._choke, self.wanted, self._unit, self._digits
        share = wanted.uncertainty
        figures = {
            "frequency": self.frequency,
            "lie": lie(choke.analysis.line, unit),
            "length": both_units(wanted.wire_length, unit, max(digits, wanted.digits(unit))),
            "uncertainty": plus_minus(share) if share else "",
            "uncertainty_note": uncertainty_note(wanted),
            "piece_note": choke.end._joints if choke.end else "",
            "three_quarter_length": both_units(choke.three_quarter_length, unit, digits),
            **part_cells(self.cut, unit),
        }
        for name, length in choke.method_lengths.items():
            figures[f"{name}.length"] = length_figure(length, unit, digits)
            error = percent_text(length / wanted.wire_length - 1)
            figures[f"{name}.error"] = "" if choke.analysis.field.reason else error
        return figures

    def response(self) -> dict[str, str]:
        """The texts of what the through line sees: the match, its band, notches and loss."""
        choke, digits = self._choke, self._digits
        loss, radiation = choke.insertion_loss, self.cut.radiation_loss
        if radiation is None:
            shown, note = f"{significant(loss, 2)} dB", "heat only: real ends radiate too"
        else:
            shown = f"about {significant(loss, 1 if radiation > loss / 10 else 2)} dB"
            note = f"{'mostly' if radiation > loss / 2 else 'with'} radiation, estimated"
        notch = choke.short_frequency
        depth = self._depth_at(notch)
        is_shallow = choke.end and depth < 6 and not self.is_other_model(notch)
        notch_digits = 2 if choke.end and depth < 2 else digits
        return {
            "notch_note": f"a dip of about {depth:.0f} dB" if is_shallow else "",
            "centre": self.mark(choke.centre, digits),
            "band": self.band(choke.band, digits),
            "short_frequency": self.mark(notch, notch_digits),
            "low_notch": self.mark(choke.low_notch, 2) if choke.low_notch else "",
            "low_notch_note": _NOTCH_NOTE if choke.low_notch else "",
            "insertion_loss": shown,
            "loss_note": note,
            **self.notch_below(),
        }

    def notch_below(self) -> dict[str, str]:
        """The texts of the notch that is nearest below the band, unless that is the low notch."""
        notch = self._choke._notch_below
        if not notch:
            return {"notch_below": "", "notch_below_note": ""}
        # The ideal choke does not radiate, and so has a depth that no real one has.
        note = f"about {self._depth_at(notch):.0f} dB deep" if self._choke.end else ""
        return {"notch_below": self.mark(notch, self._digits), "notch_below_note": note}

    def _depth_at(self, frequency: float) -> float:
        """The through line's loss in dB at one of the choke's frequencies."""
        return decibels_down(self._choke.s21[self._choke.frequencies.index(frequency)])

    def bias(self) -> dict[str, str]:
        """The texts of what the supply sees: the isolation, resistance and current limit."""
        choke = self._choke
        fed, short = self.cut.takes_bias, choke.isolation_centre
        heat = self.cut.chip_heat
        promise = ", roughly" if self.cut.is_rough else " or more"
        return {
            "isolation": f"{least_decibels(choke.least_isolation)}{promise}" if fed else "",
            "isolation_band": self._isolation_band() if fed else "",
            "isolation_band_note": _BAND_NOTE if self.cut.is_fed and choke.isolation_band else "",
            "isolation_centre": self.mark(short, 3) if short else "",
            "dc_resistance": f"{significant(1e3 * choke.dc_resistance, 2)} mΩ",
            "current_limit": current_text(choke.current_limit),
            "current_note": what_limits(self.cut),
            "bias_note": self._bias_note(),
            "chip_heat": "" if heat is None else f"about {significant(100 * heat, 2)} W",
        }

    def _isolation_band(self) -> str:
        """The 20 dB isolation band as text, or "none at this frequency".

        The words claim no more, since the curve may well dip past 20 dB elsewhere.
        """
        band = self._choke.isolation_band
        return self.band(band, 2) if band else "none at this frequency"

    def _bias_note(self) -> str:
        """Says what the isolation means for this end, or why the end has none."""
        end = self._choke.end
        if not end:
            return "The ideal end is a perfect short. Choose a real one to see what it isolates."
        if not end._takes_bias:
            noun = end._noun.capitalize()
            return f"{noun} is a DC return, not a feed: it grounds the through line at DC."
        if not end._feed:
            return (
                "With no track, isolation is to 50 Ω at the wire's end. A real track shifts the "
                "frequency of most isolation."
            )
        return (
            "Isolation is from the through line to the bias track. It allows for "
            f"{_allowed_for(self.cut)}, and for what the track picks up in half a wavelength "
            "beside the line: turn it away early. It leaves out the laminate's tolerance, the "
            "etching, the box, and what the track leads to. The bands take each part at its exact "
            "value."
        )

    def mark(self, frequency: float, digits: int) -> str:
        """One of the choke's frequencies as text; "out of range" where another model stands in."""
        if not frequency:
            return "DC"
        if self.is_other_model(frequency):
            return "out of range"
        figure = frequency_figure(frequency, digits)
        return f"over {figure}" if frequency == self._choke.frequencies[-1] else figure

    def band(self, band: tuple[float, float] | None, digits: int) -> str:
        """A band as text, from its low edge to its high one, less an edge that is out of range."""
        if not band:
            return "none"
        low, high = (self.mark(edge, self._digits_for(edge, digits)) for edge in band)
        low_is_out, high_is_out = (self.is_other_model(edge) for edge in band)
        if high_is_out:
            return "out of range" if low_is_out and band[0] > 0 else f"from {low}"
        return f"up to {high}" if low_is_out else f"{low} to {high}"

    def _digits_for(self, edge: float, digits: int) -> int:
        """How many digits keep a band's edge on its side of the design frequency: `digits` to 6."""
        frequency = self._choke.analysis.frequency
        while digits < 6 and (_as_shown(edge, digits) - frequency) * (edge - frequency) <= 0:
            digits += 1
        return digits


def _as_shown(hertz: float, digits: int) -> float:
    """A frequency in hertz, rounded as its text would be."""
    _, size = frequency_unit(hertz)
    return float(significant(hertz / size, digits)) * size
