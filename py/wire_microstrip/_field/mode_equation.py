"""The equation whose root is the guided mode. docs/methods.md derives it.

Wavenumbers are in units of k0 and lengths in units of 1/k0. `excess` is γ² = εeff − 1.
Outside the coat Ez is a sum of Km(γρ)·cos mθ and Hz of Km(γρ)·sin mθ. Board and lid turn these
outgoing waves into incoming ones, Im(γρ), and the wire turns those into outgoing ones again.
"""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .._constants import ETA0
from .._line import Line, centre_above_board, centre_below_lid, outer_radius
from .._numerics.bessel import Bessel, bessel
from .harmonics import Array, Basis, wave_nodes
from .layers import layers
from .reflection import LidWaves, wave_reflection

_THINNEST_COAT = 1e-12  # of the diameter; a thinner one is lost in rounding


class Mismatch(NamedTuple):
    """How far a trial εeff is from the mode's.

    `value` is zero at a mode. At the root, Z0 is `ohms` times its derivative by εeff.
    `overshot()` is true if other resonances lie above this εeff; then so does the wanted mode.
    """

    value: float
    ohms: float
    overshot: Callable[[], bool]


class _Wire(NamedTuple):
    """How the wire scatters the waves that fall on it.

    `response` has the Ez–Ez, Ez–Hz and Hz–Hz ratios of outgoing to incoming, for m ≥ 1. For m = 0,
    `uniform` is minus incoming over outgoing, and `shielding` is the outgoing wave for a given
    current, over a bare wire's. The wire is `resonant` if it alone resonates at a higher εeff.
    """

    response: tuple[Array, Array, Array]
    uniform: float = 1
    shielding: float = 1
    resonant: bool = False


class ModeEquation(NamedTuple):
    """The equation for a line at free-space wavenumber `k0`, with harmonics 0…terms.

    `surface_wave` is εeff − 1 of the board's own wave, which the mode's must exceed.
    """

    line: Line
    k0: float
    surface_wave: float
    terms: int

    def mismatch(self, excess: float, er_step: float = 0) -> Mismatch:
        """Evaluates the equation at εeff = 1 + `excess`, with εr raised by `er_step`."""
        air = bessel(math.sqrt(excess) * self.k0 * outer_radius(self.line), self.terms)
        coated = self.line.coat > _THINNEST_COAT * self.line.diameter
        wire = self._coated_wire(excess, air) if coated else _bare_wire(air)
        basis = Basis(self.terms, split=self.line.lid is not None)
        parts = (basis.condense(part[:, None] * basis.columns) for part in wire.response)
        response, slab = _symmetric(*parts), self._surroundings(excess, air, basis, er_step)

        # The m = 0 wave that returns for a unit one sent out, after all scattering by m ≥ 1.
        system = np.eye(len(response)) - response @ slab[1:, 1:]
        echo = float(slab[0, 0] + slab[0, 1:] @ np.linalg.solve(system, response @ slab[1:, 0]))
        # The scale makes the value nearly linear in εeff at low frequency.
        value = excess * (wire.uniform + echo) / float(air.wronskian[0])
        # A series reactance X in the wire moves β by X/(2·Z0), for Z0 = 2P/|I|².
        ohms = ETA0 / (2 * math.pi) * math.sqrt(1 + excess) * wire.shielding**2
        return Mismatch(
            value, ohms, lambda: wire.resonant or _has_resonance_above(response, slab[1:, 1:])
        )

    def _surroundings(self, excess: float, air: Bessel, basis: Basis, er_step: float) -> Array:
        """How board and lid send the wire's waves back: a symmetric matrix, outgoing to incoming.

        Its rows are the uniform wave of Ez, then the basis's patterns of Ez, and then those of Hz.
        """
        line, gamma, n = self.line, math.sqrt(excess), math.sqrt(1 + excess)
        y0, y1 = self.k0 * centre_above_board(line), self.k0 * centre_below_lid(line)
        near = min(y0, y1)
        x, weight = wave_nodes(
            math.sqrt(excess - self.surface_wave) * near, gamma * near, self.terms
        )
        kx = x / near
        u = np.sqrt(kx**2 + excess)
        measure = weight / (near * u)
        cosh, sinh = _spectra(air, basis, np.arcsinh(kx / gamma), u * near)

        substrate, *upper = layers(line)
        stack = [substrate._replace(er=substrate.er + er_step), *upper]
        tm_loss, te_loss, difference = wave_reflection(stack, self.k0, u)
        mixing = kx * difference / excess
        lost, at_board = kx * mixing, measure * np.exp(2 * u * (near - y0)) if y1 < y0 else measure
        ee, eh, hh = np.array((tm_loss - 1 - lost, n * u * mixing, 1 - te_loss - lost)) * at_board
        matrix = _symmetric((cosh * ee) @ cosh.T, (cosh * eh) @ sinh.T, (sinh * hh) @ sinh.T)
        if not line.lid:
            return matrix

        # The lid mixes neither polarisation with the other, so each bounces on its own.
        measure = measure * np.exp(2 * u * (near - y1)) / (excess * (1 + u**2))
        parity = np.concatenate((basis.parity, basis.parity[1:]))
        for sign, loss, ez, hz in (-1, tm_loss, n * u, -kx), (1, te_loss, kx, -n * u):
            lid = LidWaves.of(line, self.k0 * u, loss)
            rising = np.concatenate((cosh * ez, sinh * hz)) * np.array([lid.even, lid.odd])[parity]
            matrix += (rising * (sign * measure / lid.bounces)) @ rising.T
        return matrix

    def _coated_wire(self, excess: float, air: Bessel) -> _Wire:
        """How an insulated wire scatters, from matching Ez, Hz, Eθ and Hθ at the coat's surface."""
        er = self.line.coat_er
        inside = excess - (er - 1)
        # At εeff = εc the response is smooth but its parts are singular: step just aside.
        if abs(inside) < 1e-8 * excess:
            inside = 1e-8 * excess
        e_slope, h_slope, surface_ez = self._coat_slopes(inside)
        ratio = excess / inside
        ee = ratio * er * e_slope[1:] - air.k_slope[1:]
        hh = ratio * h_slope[1:] - air.k_slope[1:]
        eh = (ratio - 1) * math.sqrt(1 + excess) * np.arange(1, self.terms + 1)
        gain = air.wronskian[1:] / (ee * hh - eh**2)
        contrast = float(ratio * er * e_slope[0] - air.i_slope[0])
        return _Wire(
            (gain * hh - 1, -gain * eh, gain * ee - 1),
            uniform=1 + float(air.wronskian[0]) / contrast,
            shielding=surface_ez * contrast / (ratio * er),
            resonant=contrast * ratio < 0 or bool((gain * ratio < 0).any()),
        )

    def _coat_slopes(self, inside: float) -> tuple[Array, Array, float]:
        """Solves each harmonic within the coat, where `inside` is γ², of either sign.

        Returns ρ·f'/f at the coat's surface for Ez, which is zero on the wire, and for Hz, which is
        level there. Third comes Ez at that surface for m = 0, given ρ·f' = 1 on the wire.
        """
        gamma = self.k0 * (math.sqrt(inside) if inside > 0 else cmath.sqrt(inside))
        inner = bessel(gamma * self.line.diameter / 2, self.terms)
        outer = bessel(gamma * outer_radius(self.line), self.terms)
        k_ratio = np.exp(outer.log_k - inner.log_k)
        e_mix = k_ratio**2 * outer.wronskian / inner.wronskian
        h_mix = e_mix * inner.i_slope / inner.k_slope
        e_slope, h_slope = (
            ((outer.i_slope - mix * outer.k_slope) / (1 - mix)).real for mix in (e_mix, h_mix)
        )
        surface_ez = (1 - e_mix[0]) / (k_ratio[0] * outer.wronskian[0])
        return e_slope, h_slope, float(surface_ez.real)


def _spectra(air: Bessel, basis: Basis, t: Array, decay: Array) -> tuple[Array, Array]:
    """How much of each plane wave, kx = γ·sinh t, is in each of the basis's patterns.

    Returns an array for Ez, whose first row is the uniform wave, and one for Hz. Each wave has
    faded by exp(−`decay`) on its way from the wire.
    """
    # Scaling each harmonic by √(Im/Km) makes the matrix symmetric and keeps it in range.
    turn = np.outer(np.arange(basis.terms + 1), t)
    log_scale = -air.log_k - np.log(2 * air.wronskian) / 2
    rising = np.exp(log_scale[:, None] - decay + turn)
    # rising·(1 ± exp(−2mt)), the cosh and the sinh
    sinh = basis.condense(-rising[1:] * np.expm1(-2 * turn[1:]))
    return np.concatenate((math.sqrt(2) * rising[:1], 2 * basis.condense(rising[1:]) - sinh)), sinh


def _bare_wire(air: Bessel) -> _Wire:
    """How a bare wire scatters: as a perfect conductor, with Ez = 0 and ∂Hz/∂ρ = 0 on it."""
    hh = -air.i_slope[1:] / air.k_slope[1:]
    return _Wire((-np.ones_like(hh), np.zeros_like(hh), hh))


def _has_resonance_above(response: Array, slab: Array) -> bool:
    """Whether scattering between the wire and the slab resonates at some higher εeff.

    Each resonance changes the sign of one eigenvalue of the symmetric response⁻¹ − slab, so a
    count of signs tells (Wittrick and Williams, 1971). A congruence spares the inverse.
    """
    strengths, shapes = np.linalg.eigh(response)
    signs = np.copysign(1.0, strengths)
    factor = shapes * np.sqrt(np.abs(strengths))
    system = np.diag(signs) - factor.T @ slab @ factor
    return bool((np.linalg.eigvalsh(system) < 0).sum() != (signs < 0).sum())


def _symmetric(ee: Array, eh: Array, hh: Array) -> Array:
    """The symmetric matrix with the blocks `ee` and `hh` on its diagonal, and `eh` above it."""
    size = len(ee)
    matrix = np.empty((size + len(hh), size + len(hh)))
    matrix[:size, :size], matrix[size:, size:] = ee, hh
    matrix[:size, size:], matrix[size:, :size] = eh, eh.T
    return matrix
