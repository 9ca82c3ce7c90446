"""The lossy line: R, L, G and C from the field solution. Every length, plot and export uses it."""

import cmath
import math
from dataclasses import dataclass, field

from .._constants import C0, DB_PER_NEPER, MU0
from .._line import Line, centre_above_ground, centre_below_lid
from .solver import FieldSolution


@dataclass(frozen=True)
class Loss:
    """A line's attenuation, by where the heat goes.

    Attributes:
        conductor: in the wire, the ground and any lid, in dB/m.
        dielectric: in the substrate, in dB/m.
        total: both together, in dB/m.

    Example:
        >>> import wire_microstrip as wm
        >>> wm.Loss(conductor=1.5, dielectric=0.5).total
        2.0
    """

    conductor: float
    dielectric: float

    @property
    def total(self) -> float:
        """The conductor and dielectric losses together, in dB/m."""
        return self.conductor + self.dielectric


@dataclass(frozen=True)
class Propagation:
    """The lossy transmission line at one frequency.

    Attributes:
        frequency: in hertz.
        resistance: in series, in Ω/m. With no frequency, it is for DC.
        inductance: in series, in H/m. Likewise, and so it then includes the field in the metal.
        conductance: in shunt, in S/m.
        capacitance: in shunt, in F/m.
        gamma: the propagation constant α + jβ, in Np/m and rad/m.
        impedance: the complex characteristic impedance, in ohms. Infinite at DC.
        wavelength: on the line, in metres. Infinite at DC.
        delay: the phase delay, in s/m. At DC it is that of a fast edge, 1/(c·VF).
        loss: the `Loss`, in dB/m.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> wave = wm.analyze(line, "11 GHz").propagation
        >>> print(f"{wave.wavelength * 1e3:.1f} mm")
        21.9 mm
    """

    frequency: float
    resistance: float
    inductance: float
    conductance: float
    capacitance: float
    _inductance_in_metal: float = field(default=0.0, repr=False, kw_only=True)

    @property
    def gamma(self) -> complex:
        """The propagation constant α + jβ, in Np/m and rad/m."""
        return cmath.sqrt(series(self) * shunt(self))

    @property
    def impedance(self) -> complex:
        """The characteristic impedance with loss, in ohms. Infinite at DC."""
        return cmath.sqrt(series(self) / shunt(self)) if self.frequency else complex(math.inf)

    @property
    def wavelength(self) -> float:
        """The guided wavelength in metres. Infinite at DC."""
        return 2 * math.pi / self.gamma.imag if self.frequency else math.inf

    @property
    def delay(self) -> float:
        """The phase delay in s/m. At DC it is 1/(c·VF): an edge has no time to enter metal."""
        if self.frequency:
            return self.gamma.imag / (2 * math.pi * self.frequency)
        return math.sqrt((self.inductance - self._inductance_in_metal) * self.capacitance)

    @property
    def loss(self) -> Loss:
        """The attenuation, split as the heat is between the conductors and the substrate."""
        if not self.frequency:
            return Loss(0.0, 0.0)
        impedance = self.impedance
        scale = DB_PER_NEPER / (2 * impedance.real)
        return Loss(scale * self.resistance, scale * self.conductance * abs(impedance) ** 2)


def series(wave: Propagation) -> complex:
    """The line's series impedance R + jωL, in Ω/m."""
    return complex(wave.resistance, 2 * math.pi * wave.frequency * wave.inductance)


def shunt(wave: Propagation) -> complex:
    """The line's shunt admittance G + jωC, in S/m."""
    return complex(wave.conductance, 2 * math.pi * wave.frequency * wave.capacitance)


def dc_resistance(line: Line) -> float:
    """The wire's resistance at DC, in Ω/m. The ground plane's is left out."""
    return 4 / (math.pi * line.conductivity * line.diameter**2)


def propagate(line: Line, frequency: float, field: FieldSolution) -> Propagation:
    """Makes the lossy line at a `frequency` in hertz, from the `field` of perfect conductors.

    The substrate's loss is taken to first order in tan δ.
    """
    omega, speed = 2 * math.pi * frequency, field.vf * C0
    capacitance = 1 / (field.z0 * speed)
    internal = _internal_inductance(line, omega)
    return Propagation(
        frequency,
        resistance=dc_resistance(line) - omega * internal.imag,
        inductance=field.z0 / speed + internal.real,
        conductance=omega * capacitance * line.tan_delta * field.filling,
        capacitance=capacitance,
        _inductance_in_metal=internal.real,
    )


def _internal_inductance(line: Line, omega: float) -> complex:
    """The conductors' series impedance, less the DC resistance, over jω. In H/m, from DC up.

    The lone wire's part is exact (Ramo, Whinnery and Van Duzer, Fields and Waves). Crowding in the
    wire and the planes' part are exact in the skin limit, where with no lid and x = H/a the three
    come to Zs/(πd)·(x + 1)/√(x² − 1). They level off towards DC: the first at the inductance of a
    uniform current, the second at that of the wire's image.
    """
    radius = line.diameter / 2
    z = radius * cmath.sqrt(1j * omega * MU0 * line.conductivity)
    crowding, uniform_current, planes = _spread(line)
    wire = 1 / (4 + _bessel_ratio(z))
    proximity = uniform_current * crowding / (crowding + z * uniform_current)
    return MU0 / (2 * math.pi) * (wire + proximity + 1 / (4 + z / planes))


def _spread(line: Line) -> tuple[float, float, float]:
    """Three ratios that say how the current is spread over the wire and the planes.

    The first is the resistance that crowding adds in the wire, and the last is that of the ground
    and lid, each over a lone wire's in the skin limit. The second is the inductance that a uniform
    current adds, in units of µ0/2π.
    """
    radius = line.diameter / 2
    if not line.lid:
        x = centre_above_ground(line) / radius
        root = math.sqrt(x**2 - 1)
        # x/√(x² − 1) − 1, and ln 2x − acosh x
        return 1 / (root * (x + root)), math.log1p(1 / (x + root) ** 2), 1 / root
    from .static import solve_in_air

    # Wheeler's rule: a surface's resistance goes as the inductance that its receding would add.
    # Scaling every length changes nothing, which gives the wire's own share.
    air = solve_in_air(line)
    own = centre_above_ground(line) * air.by_ground + centre_below_lid(line) * air.by_lid
    uniform_current = air.uniform_potential - air.potential
    return max(own - 1, 1e-30), max(uniform_current, 0), radius * (air.by_ground + air.by_lid)


def _bessel_ratio(z: complex) -> complex:
    """The ratio z·I3(z)/I2(z) of modified Bessel functions, which gives a wire's skin effect.

    It is good to 1e-8 for arg z = 45°, by DLMF 10.33.1, or 10.40.1 for large z.
    """
    if abs(z) > 120:
        return z - 2.5 + 15 / (8 * z) * (1 + 1 / z)
    ratio = 0j
    for m in range(int(6 * math.sqrt(abs(z))) + 12, 2, -1):
        ratio = z * z / (2 * m + ratio)
    return ratio
