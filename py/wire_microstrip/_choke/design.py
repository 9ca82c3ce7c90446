"""The bias choke: a wire in shunt on a through line, its far end at RF ground."""

from .._analysis import assemble
from .._copper.end import End, read_end
from .._copper.network import decibels_down
from .._copper.through import read_through
from .._field.solver import FieldSolver
from .._line import Line
from .._numerics.steps import Steps, finish, in_steps
from .._text.quantities import read, read_design_frequency
from .cautions import choke_warnings
from .choke import Choke
from .cut import Cut, cut_wire
from .features import Features, best_match
from .response import respond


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
    return finish(choke_steps(*plan(line, frequency, through_z0, end, length)))


def plan(
    line: Line, frequency: object, through_z0: object, end: object, length: object
) -> tuple[FieldSolver, Cut]:
    """Reads `design_choke`'s arguments, and solves the line once."""
    hertz, ohms = read_design_frequency(frequency), read_through(through_z0).z0_on(line)
    far_end, solver = read_end(end), FieldSolver(line)
    analysis = assemble(line, hertz, solver.at(hertz))
    metres = None
    if length is not None:
        metres = read("length", length, wavelength=lambda: analysis.propagation.wavelength)
    return solver, cut_wire(analysis, ohms, far_end, metres)


def choke_steps(solver: FieldSolver, cut: Cut) -> Steps[Choke]:
    """The response, a solve at a time."""
    yield None
    response = yield from respond(solver, cut)
    features, frequency, top = Features(cut), cut.analysis.frequency, response.grid[-1]
    centre = (yield from best_match(response, cut)) if cut.is_built else frequency
    if cut.circuit.end:
        next_match = yield from response.crossing(features.match, response.after(centre), top)
        notch = response.dip(features.passed, centre, next_match or top) or top
    else:  # at whole half waves, however lossy the wire
        notch = (yield from response.crossing(features.sine, centre, top)) or top
    band = yield from response.band(features.mismatch, centre, notch)
    low_notch = isolation_centre = isolation_band = None
    if cut.circuit.end:
        isolation_band = yield from response.band(features.leak, frequency, top)
    if not cut.circuit.load(0).current:  # an end that blocks DC resonates with the wire
        low_notch = yield from response.crossing(features.short, 0, centre)
        isolation_centre = yield from response.crossing(features.tap_voltage, 0, top)

    points = ((*features.two_port(wave), features.s31(wave)) for wave in response.waves)
    s11, s21, s31 = zip(*(yield from in_steps(points, 50)), strict=True)
    at = response.grid.index
    return Choke(
        analysis=cut.analysis,
        through_z0=cut.through_z0,
        end=cut.circuit.end,
        length=cut.spacing,
        centre=centre,
        band=band,
        short_frequency=notch,
        low_notch=low_notch,
        insertion_loss=decibels_down(s21[at(frequency)]),
        isolation=decibels_down(s31[at(frequency)]),
        isolation_centre=isolation_centre,
        isolation_band=isolation_band,
        warnings=choke_warnings(cut, response, abs(s21[at(notch)])),
        frequencies=tuple(response.grid),
        s11=s11,
        s21=s21,
        s31=s31,
        fields=tuple(response.fields),
        _chosen=cut.chosen,
        _bow=cut.bow,
        _unmended=(cut.unmended.analysis, cut.unmended.circuit.end) if cut.unmended else None,
    )
