"""The bias choke: a wire in shunt on a through line, its far end at RF ground."""

import math

from .._analysis import assemble
from .._field.propagation import Propagation
from .._field.solver import FieldSolver
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.formatting import frequency_text
from .._text.quantities import read, read_design_frequency
from .capacitor import Capacitor
from .choke import Choke
from .cut import Cut, cut_wire
from .end import End, read_end
from .network import decibels_down, passed
from .range import left_out
from .response import Response, respond

_BAND_EDGE = 0.1  # 20 dB, of return loss or of isolation
_POOR_ISOLATION = 10


def design_choke(
    line: Line,
    frequency: float | str,
    *,
    through_z0: float | str = 50,
    end: End | None = None,
    length: float | str | None = None,
) -> Choke:
    """The choke for a frequency. The end's sizes and the wire's `length` are chosen if left out.

    With no `end`, the junction and the short at the far end are both perfect.
    """
    solver, cut = plan(line, frequency, through_z0, end, length)
    return finish(choke_steps(solver, cut, matched=length is None))


def plan(
    line: Line, frequency: object, through_z0: object, end: object, length: object
) -> tuple[FieldSolver, Cut]:
    """Reads `design_choke`'s arguments, and solves the line once."""
    hertz, ohms = read_design_frequency(frequency), read("through_z0", through_z0)
    far_end, solver = read_end(end), FieldSolver(line)
    analysis = assemble(line, hertz, solver.at(hertz))
    metres = None
    if length is not None:
        metres = read("length", length, wavelength=lambda: analysis.propagation.wavelength)
    return solver, cut_wire(analysis, ohms, far_end, metres)


def choke_steps(solver: FieldSolver, cut: Cut, *, matched: bool) -> Steps[Choke]:
    """The response, a solve at a time. A `matched` wire was cut for the design frequency."""
    yield None
    response = yield from respond(solver, cut)
    figures, frequency, top = _Figures(cut), cut.analysis.frequency, response.grid[-1]
    centre = frequency if matched else (yield from best_match(response, cut))
    if cut.circuit.end:
        next_match = yield from response.crossing(figures.match, response.after(centre), top)
        notch = response.dip(figures.passed, centre, next_match or top) or top
    else:  # at whole half waves, however lossy the wire
        notch = (yield from response.crossing(figures.sine, centre, top)) or top
    band = yield from response.band(figures.mismatch, centre, notch)
    low_notch = isolation_centre = isolation_band = None
    if cut.circuit.end:
        isolation_band = yield from response.band(figures.leak, frequency, top)
    if not cut.circuit.load(0).current:  # an end that blocks DC resonates with the wire
        first_match = yield from response.crossing(figures.match, response.grid[1], centre)
        low_notch = response.dip(figures.passed, response.grid[1], first_match or centre)
        isolation_centre = yield from response.crossing(figures.end_voltage, 0, top)

    points = []
    for count, wave in enumerate(response.waves, 1):
        points.append((*figures.two_port(wave), figures.s31(wave)))
        if count % 50 == 0:
            yield None
    s11, s21, s31 = zip(*points, strict=True)
    at = response.grid.index
    isolation = decibels_down(s31[at(frequency)])
    warnings = (
        *cut.analysis.warnings,
        *_stand_in_warnings(response, cut),
        *cut_warnings(cut),
        *_response_warnings(cut, abs(s21[at(notch)]), isolation),
    )
    return Choke(
        analysis=cut.analysis,
        through_z0=cut.through_z0,
        end=cut.circuit.end,
        length=cut.length,
        centre=centre,
        band=band,
        short_frequency=notch,
        low_notch=low_notch,
        insertion_loss=decibels_down(s21[at(frequency)]),
        isolation=isolation,
        isolation_centre=isolation_centre,
        isolation_band=isolation_band,
        warnings=warnings,
        frequencies=tuple(response.grid),
        s11=s11,
        s21=s21,
        s31=s31,
        fields=tuple(response.fields),
    )


def best_match(response: Response, cut: Cut) -> Steps[float]:
    """Of a wire as it was built: the match nearest the design frequency."""
    frequency = cut.analysis.frequency
    return (yield from response.nearest_crossing(_Figures(cut).match, frequency)) or frequency


def cut_warnings(cut: Cut) -> list[str]:
    """What can be said against the sizes, without the response."""
    found = []
    if untested := cut.untested:
        found.append(
            "The junction and the end are outside the range in which they were checked, so the "
            f"choke's figures are a rough guide: {'; '.join(untested)}."
        )
    if cut.circuit.end and (covers := left_out(cut.analysis.line)):
        found.append(
            f"The junction and the end leave out {covers}. The wire's own figures include it, "
            "but the through line's width and a stub's size may be over 1% off."
        )
    return found


class _Figures:
    """Functions of the wave that change sign, or are least, where the response has a feature."""

    def __init__(self, cut: Cut) -> None:
        self._circuit, self._length, self._port_z0 = cut.circuit, cut.length, cut.through_z0

    def two_port(self, wave: Propagation) -> tuple[complex, complex]:
        return self._circuit.two_port(wave, self._length, self._port_z0)

    def s31(self, wave: Propagation) -> complex:
        return self._circuit.three_port(wave, self._length, self._port_z0).s31

    def match(self, wave: Propagation) -> float:
        return self._circuit.branch(wave, self._length).current.real

    def sine(self, wave: Propagation) -> float:
        return math.sin(wave.gamma.imag * self._length)

    def passed(self, wave: Propagation) -> float:
        return passed(self.two_port(wave)[1])

    def end_voltage(self, wave: Propagation) -> float:
        return self._circuit.load(wave.frequency).voltage.imag

    def mismatch(self, wave: Propagation) -> float:
        return abs(self.two_port(wave)[0]) - _BAND_EDGE

    def leak(self, wave: Propagation) -> float:
        return abs(self.s31(wave)) - _BAND_EDGE


def _stand_in_warnings(response: Response, cut: Cut) -> list[str]:
    if cut.analysis.field.reason:
        return ["This choke is by the static solution only: do not trust its length."]
    for frequency, solution in zip(response.grid, response.fields, strict=True):
        if solution.reason:
            return [
                f"From about {frequency_text(frequency, 2)} up, the choke's response is by the "
                f"static solution, and only a guide: {solution.reason}."
            ]
    return []


def _response_warnings(cut: Cut, s21_at_notch: float, isolation: float) -> list[str]:
    found = []
    if s21_at_notch > 0.5 and cut.circuit.end:
        found.append(
            "The first notch is only a shallow dip, since much is lost or radiated there. Where "
            "it is under 2 dB deep, its frequency may be 15% off."
        )
    elif s21_at_notch > 0.5:
        found.append(
            "The wire is too lossy to resonate: even its half wave does not short the line."
        )
    if isolation < _POOR_ISOLATION:
        found.append(
            f"The far end is a poor short at this frequency: it isolates by {isolation:.0f} dB, "
            "and whatever feeds the bias will move the match."
        )
    if isinstance(cut.circuit.end, Capacitor):
        found.append(
            "The capacitor's end is a circuit model with no check in three dimensions. Its pads "
            "are left out, and the via is taken to be as wide as the wire."
        )
    return found
