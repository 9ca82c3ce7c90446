"""Tries changes on a choke as built. Most trials take no full-wave solve."""

import math
from dataclasses import replace
from functools import cache

from ..._analysis import Analysis, assemble
from ..._errors import InputError
from ..._field.solver import FieldSolver
from ..._line import Line, lies_straight
from ..._numerics.steps import Steps
from ..cut import Cut
from .changes import Changes, Gap
from .ladders import THINNEST_SHIM, Ladder
from .wires import Wire


class Trials:
    """Gives the choke that each set of changes makes of the `built` one, estimated or solved.

    An estimate is the static solution times the dispersion. The dispersion is small and smooth, so
    it is taken as linear in the gap and in ln d, from one solve at the far end of each ladder.
    """

    def __init__(self, built: Cut) -> None:
        self.built = built
        self._is_in_range = not _untested_but_for_its_bow(built)
        self._solver = cache(FieldSolver)
        self._solved = {built.analysis.line: built.analysis}
        self._far_gap: Line | None = None
        self._far_wire: Line | None = None
        self._estimated = cache(self._estimate)

    def prepare(self, ladder: Ladder) -> Steps[None]:
        """Makes the solve that estimates along this ladder need."""
        line = self.built.analysis.line
        if ladder.part == "gap" and not self._far_gap:
            ends = (self.built.line_after(Changes(gap=ladder.rungs[i])) for i in (0, -1))
            self._far_gap = max(ends, key=lambda end: abs(end.gap - line.gap))
            self._solve(self._far_gap)
        elif ladder.part == "wire" and not self._far_wire:
            self._far_wire = self.built.line_after(Changes(wire=ladder.rungs[-1]))
            self._solve(self._far_wire)
        yield None

    def estimate(self, changes: Changes) -> Cut | None:
        """The choke after `changes`, with its line estimated. `prepare` their ladders first.

        Returns None if the wire does not fit, or if its line leaks and the built one is in range.
        """
        changes = self._as_made(changes)
        return self._choke_after(changes, self._estimated(changes.wire, changes.gap))

    def solve(self, changes: Changes) -> Cut | None:
        """The choke after `changes`, with its line solved in full, as for a verdict.

        Returns None if that line leaves the full-wave model's range, and the built one is in it.
        """
        changes = self._as_made(changes)
        analysis = self._solve(self.built.line_after(changes))
        if analysis.field.reason and not self.built.analysis.field.reason:
            return None
        return self._choke_after(changes, analysis)

    def is_allowed(self, trial: Cut) -> bool:
        """Whether `trial` is in the checked range, or the built choke is not. Bows are ignored."""
        return not (self._is_in_range and _untested_but_for_its_bow(trial))

    def _as_made(self, changes: Changes) -> Changes:
        """The changes, with what a new piece of wire does not take over from the old one.

        Another gauge starts with no bow. No hand can set again a gap that is under any shim.
        """
        line = self.built.analysis.line
        if changes.wire and changes.bow is None and self.built.bow:
            changes = changes._replace(bow=0.0)
        is_under_any_shim = 0 < line.gap < THINNEST_SHIM and not lies_straight(line)
        if changes.needs_a_new_piece and changes.gap is None and is_under_any_shim:
            changes = changes._replace(gap=0.0)
        return changes

    def _choke_after(self, changes: Changes, analysis: Analysis | None) -> Cut | None:
        """The built choke after `changes`, or None if its line has no `analysis`."""
        return self.built.mended(changes, analysis) if analysis else None

    def _solve(self, line: Line) -> Analysis:
        """The analysis of `line` at the design frequency. Each line is solved only once."""
        if line not in self._solved:
            frequency = self.built.analysis.frequency
            self._solved[line] = assemble(line, frequency, self._solver(line).at(frequency))
        return self._solved[line]

    def _estimate(self, wire: Wire | None, gap: Gap | None) -> Analysis | None:
        """Estimates the line with another wire or gap. `estimate` says when this gives None."""
        built = self.built.analysis
        try:
            line = self.built.line_after(Changes(wire=wire, gap=gap))
        except InputError:  # it does not fit under the lid
            return None
        solver = self._solver(line)
        if solver.leaks and not built.field.reason:
            return None
        z0_ratio, vf_ratio = near_z0, near_vf = self._dispersion(built.line)
        for far, share in self._shares(line):
            far_z0, far_vf = self._dispersion(far)
            z0_ratio += share * (far_z0 - near_z0)
            vf_ratio += share * (far_vf - near_vf)
        static = solver.static
        field = replace(static, z0=static.z0 * z0_ratio, vf=static.vf * vf_ratio)
        return assemble(line, built.frequency, field)

    def _shares(self, line: Line) -> list[tuple[Line, float]]:
        """The weights by which to interpolate the dispersion of `line`.

        `prepare` solved a line at the far end of the gap's ladder, and one at the wire's. Each is
        given with a weight: 0 if `line` has the built choke's gap or wire, and 1 if it has that
        far line's.
        """
        near, shares = self.built.analysis.line, []
        if self._far_gap:
            share = (line.gap - near.gap) / (self._far_gap.gap - near.gap)
            shares.append((self._far_gap, share))
        if self._far_wire:
            thinning = math.log(line.diameter / near.diameter)
            share = thinning / math.log(self._far_wire.diameter / near.diameter)
            shares.append((self._far_wire, share))
        return shares

    def _dispersion(self, line: Line) -> tuple[float, float]:
        """A solved line's Z0 and velocity factor, over their static values."""
        field, static = self._solved[line].field, self._solver(line).static
        return field.z0 / static.z0, field.vf / static.vf


def _untested_but_for_its_bow(cut: Cut) -> bool:
    return bool(cut.with_spacing(cut.spacing).untested)
