"""Works out all of a choke's figures from its sizes."""

from .._copper.network import decibels_down
from .._field.solver import FieldSolver
from .._numerics.steps import Steps, in_steps
from .cautions import choke_warnings
from .cut import Cut
from .features import Features, best_match
from .figures import Figures
from .response import Response, respond


def figures_steps(solver: FieldSolver, cut: Cut, unit: str) -> Steps[Figures]:
    """Works out a choke's response and its figures, yielding between solves.

    `solver` must be for the choke's line. Lengths in the warnings are in `unit`.
    """
    yield None
    response = yield from respond(solver, cut)
    features, frequency, top = Features(cut), cut.analysis.frequency, response.grid[-1]
    centre = (yield from best_match(response, cut)) if cut.is_built else frequency
    if cut.circuit.end:
        next_match = yield from response.crossing(features.match, response.after(centre), top)
        notch = response.dip(features.passed, centre, next_match or top) or top
    else:  # at whole half waves, however lossy the wire
        notch = (yield from response.crossing(features.sine, centre, top)) or top
    notch_below = yield from _notch_below(response, cut, centre)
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
    return Figures(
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
        warnings=choke_warnings(cut, response, abs(s21[at(notch)]), unit),
        frequencies=tuple(response.grid),
        s11=s11,
        s21=s21,
        s31=s31,
        fields=tuple(response.fields),
        _notch_below=notch_below,
        _chosen=cut.chosen,
        _changes=cut.changes,
        _unmended=(cut.unmended.analysis, cut.unmended.circuit.end) if cut.unmended else None,
    )


def _notch_below(response: Response, cut: Cut, centre: float) -> Steps[float | None]:
    """Finds the notch between the match at `centre` and the one below it, if there is one."""
    half_waves, _ = cut.nearest_match
    if not (half_waves and cut.is_built):
        return None
    features = Features(cut)
    lower = yield from response.crossing(features.match, response.before(centre), response.grid[1])
    return response.dip(features.passed, lower, centre) if lower else None
