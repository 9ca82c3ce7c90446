"""The `Choke` that `design_choke` returns, and each `Mend` that it offers."""

from dataclasses import dataclass
from functools import cached_property

from .._field.solver import FieldSolver
from .._numerics.steps import finish
from .cut import Cut
from .evaluation import figures_steps
from .figures import Figures
from .mend.search import all_mends
from .mend.steps import what_to_do
from .printout import printout


@dataclass(frozen=True)
class Choke(Figures):
    """A choke's sizes and response, as `design_choke` gives them. Printing it gives a table.

    A figure that the choke lacks is None. `works`, `mends` and `piece_length` are among the
    properties, below.

    Attributes:
        analysis: the line at the design frequency.
        through_z0: the through line's impedance, in ohms.
        end: the far `End`, with its sizes filled in.
        length: the copper's spacing, in metres.
        centre, band: the best match, and the edges of 20 dB of return loss, in hertz.
        short_frequency, low_notch: the first notch above the match, and the lowest, in hertz.
            They are for a bias track with nothing on it.
        insertion_loss: at the design frequency, in dB.
        isolation: to 50 Ω where the feed leaves, in dB. Count only on `least_isolation`.
        isolation_centre, isolation_band: the most isolation, and the edges of 20 dB, in hertz.
            They leave out what the track picks up.
        warnings: sentences on what is outside a model's range, or isolates poorly.
        frequencies: those of the response, in hertz.
        s11, s21, s31: the response, as complex numbers. Port 3 is the feed, open for the others.
        fields: the line's `FieldSolution` at each of the frequencies.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> print(choke.works, f"{choke.least_isolation:.1f} dB")
        True 30.5 dB
    """

    def __str__(self) -> str:
        return printout(self)

    @cached_property
    def mends(self) -> "tuple[Mend, ...]":
        """Up to three ways to make the choke work on the copper as etched, the best first.

        There are none if it works, or if nothing helps. The first use of this runs the search.
        """
        if self.works is not False:
            return ()
        cut = self._cut.once_built
        return tuple(
            Mend(
                what_to_do(cut, found, "mm"),
                evaluated(FieldSolver(found.cut.analysis.line), found.cut),
            )
            for found in all_mends(cut, "mm")
        )


@dataclass(frozen=True)
class Mend:
    """One way to make a choke work on the copper as it was etched.

    Attributes:
        steps: what to do at the bench, in words, after anything that it needs of the board.
        choke: the `Choke` that results.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> stub = wm.RadialStub(radius="3.9 mm", feed="0.25 mm")
        >>> wm.design_choke(line, "10.368 GHz", end=stub, length="5.14 mm").mends[0].steps
        'cut the stub back to a radius of 3 mm'
    """

    steps: str
    choke: Choke


def evaluated(solver: FieldSolver, cut: Cut) -> Choke:
    """Works out the `Choke` that has the sizes of `cut`. `solver` must be for the same line."""
    return Choke(**vars(finish(figures_steps(solver, cut, "mm"))))
