"""The field solution: full-wave where the guided mode is in range, otherwise static."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from .._constants import C0, ETA0, MOST_WAVE_TERMS
from .._line import Line, centre_above_ground, highest_er, outer_radius
from .._methods import air_z0
from .._numerics.roots import root
from .._strip import Estimate
from .._text.formatting import frequency_text
from .layers import plate_wave_at_dc, slab_te1, te1_frequency

_QUASI_STATIC = 1e-7  # radians over the line's height; dispersion goes as the square of this
_WIDEST = 200  # radians over the wire's radius
_MOST_Z0_RISE = 10
_WORST_ERROR = 2e-4
_LOST = "the wire's mode cannot be told from the waves that spread over the board"
_LOST_UNDER_LID = (
    "the wire's mode leaks into the parallel-plate wave under the lid at this frequency"
)
_LEAKS = "the lid is so low that the wire's mode leaks into the parallel-plate wave"


@dataclass(frozen=True)
class FieldSolution(Estimate):
    """What the field solver gives for a line, with perfect conductors.

    Attributes:
        z0: the characteristic impedance, in ohms. Above DC it is 2P/|I|².
        vf: the velocity factor, as a share of the speed of light.
        er_eff: the effective permittivity, 1/vf².
        model: "full-wave", or "static" at DC and where the static solution stands in.
        error: a bound on the numerical error of `z0` and `vf`, as a share.
        terms: the number of harmonics used.
        filling: ∂ln(er_eff)/∂ln(er). At DC, the share of the electric energy in the substrate.
        static_z0: the impedance at DC, in ohms.
        reason: why the static solution stands in above DC, or "".

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> field = wm.analyze(line, "11 GHz").field
        >>> print(f"{field.z0:.1f} ohms, {field.vf:.3f}, {field.model}")
        121.6 ohms, 0.804, full-wave
    """

    model: Literal["static", "full-wave"]
    error: float
    terms: int
    filling: float
    static_z0: float
    reason: str = ""


class FieldSolver:
    """Solves one line at any frequency. The `static` solution is found once, on construction."""

    def __init__(self, line: Line) -> None:
        # The solvers are imported on first use, so that the two methods need no NumPy.
        from .static import solve_in_air, solve_static

        solution, error = solve_static(line)
        in_air = air_z0(line)
        if line.lid:
            empty = solve_in_air(line)
            in_air, error = empty.potential * ETA0 / (2 * math.pi), error + empty.error
        vf = min(1.0, math.sqrt(solution.potential * ETA0 / (2 * math.pi * in_air)))
        filling = -line.er * solution.by_er / solution.potential
        self.line = line
        z0, terms = in_air * vf, len(solution.amplitudes)
        self.static = FieldSolution(z0, vf, "static", error, terms, filling, static_z0=z0)
        self._densest = highest_er(line)
        self._lost = _LOST_UNDER_LID if line.lid else _LOST

    @property
    def leaks(self) -> bool:
        """Whether the lid is so low that the wire's wave leaks away under it."""
        return leaks(self.line, self.static)

    def at(self, frequency: float, near: FieldSolution | None = None) -> FieldSolution:
        """The solution at `frequency`.

        `near` is a prediction from both sides. A full-wave one saves the test of convergence,
        and a stand-in saves the search: between two places where the mode is lost, it is lost.
        """
        if frequency == 0:
            return self.static
        k0 = 2 * math.pi * frequency / C0
        height = k0 * math.sqrt(self._densest) * centre_above_ground(self.line)
        if self.leaks:
            return replace(self.static, reason=_LEAKS)
        if self._densest == 1 or height < _QUASI_STATIC:
            return replace(self.static, model="full-wave")
        if reason := self._past_range(frequency, k0):
            return replace(self.static, reason=reason)
        if near and near.reason:
            return replace(self.static, reason=self._lost)
        return self._mode(frequency, near if near and near.model == "full-wave" else None)

    def _past_range(self, frequency: float, k0: float) -> str:
        """Why the full-wave solver cannot be used at this frequency, or an empty text if it can."""
        line = self.line
        if frequency >= (limit := te1_frequency(line)):
            return (
                f"the substrate carries a second surface wave (TE1) above {frequency_text(limit)}"
            )
        if frequency >= (limit := slab_te1(line.coat_er, line.coat)):
            return f"the insulation guides waves of its own above about {frequency_text(limit)}"
        if k0 * math.sqrt(self._densest - 1) * outer_radius(line) > _WIDEST:
            return "the insulated wire is too many wavelengths across"
        return ""

    def _mode(self, frequency: float, near: FieldSolution | None) -> FieldSolution:
        """The full-wave solution, or the static one with a reason if the search fails."""
        from .mode_search import ModeNotFoundError, solve_mode, solve_truncated

        try:
            if near:
                terms = min(near.terms, MOST_WAVE_TERMS)
                mode = solve_truncated(self.line, frequency, near.er_eff - 1, terms)
            else:
                mode = solve_mode(self.line, frequency, self.static.er_eff - 1, self.static.terms)
        except ModeNotFoundError:
            mode = None
        if mode is None or not 0 < mode.z0 < _MOST_Z0_RISE * self.static.z0:
            return replace(self.static, reason=self._lost)
        if mode.error > _WORST_ERROR:
            return replace(self.static, reason="the search for the wire's mode did not converge")
        er_eff = 1 + mode.excess
        filling = max(0.0, self.line.er / er_eff * mode.er_slope())
        error = max(mode.error, near.error if near else 0)
        return FieldSolution(
            mode.z0, er_eff**-0.5, "full-wave", error, mode.equation.terms, filling, self.static.z0
        )


def leaks(line: Line, static: Estimate) -> bool:
    """Whether the wire's wave sheds power into the wave between ground and lid, by being faster.

    The mode equation may still have a root then, but it is the plates' own wave.
    """
    return bool(line.lid) and highest_er(line) > 1 and static.er_eff <= plate_wave_at_dc(line)


@lru_cache(maxsize=8)
def leaking_lid(line: Line) -> float | None:
    """The height in metres to which a leaking line's lid must be raised to stop the leak.

    It is good to 0.1%, and None if it is over 1 m.
    """
    assert line.lid

    def lead(log_height: float) -> float:
        raised = replace(line, lid=min(math.exp(log_height), 1))
        return FieldSolver(raised).static.er_eff / plate_wave_at_dc(raised) - 1

    low = math.log(line.lid * (1 + 1e-12))
    while low < 0:
        if lead(high := min(low + 1, 0)) > 0:
            return math.exp(root(lead, low, high, 1e-5))
        low = high
    return None
