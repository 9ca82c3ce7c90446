"""Everything known about one line at one frequency."""

from dataclasses import dataclass, replace

from ._field.propagation import Loss, Propagation, propagate
from ._field.solver import FieldSolution, FieldSolver
from ._line import Line, describe
from ._methods import (
    air_z0,
    air_z0_shortcut,
    equivalent_capacitance,
    flat_strip,
    methods,
    quarter_wave,
)
from ._strip import Estimate
from ._text.formatting import aligned, frequency_text, length_figure, significant, vf_text, z0_text
from ._text.quantities import read, read_design_frequency
from ._warnings import field_warnings, lid_warnings, loss_warnings, method_warnings


@dataclass(frozen=True)
class Analysis:
    """One line at one frequency, by Kavanagh's two methods and by the field solution.

    Attributes:
        line: the `Line` that was analysed.
        frequency: in hertz.
        square: Method 1's `Estimate`, for a square strip as wide as the wire.
        equal_perimeter: Method 1's `Estimate`, for a square with the wire's perimeter.
        capacitance: Method 2's `Estimate`.
        field: the `FieldSolution`, for perfect conductors.
        propagation: the lossy line, as a `Propagation`.
        z0_range: the lowest and highest Z0 of the three estimates, in ohms.
        vf_range: their lowest and highest velocity factor.
        loss: the `Loss`, in dB/m.
        air_z0: Z0 with no dielectric and no lid, in ohms.
        air_z0_shortcut: the same by 138·log10(4H/d), in ohms.
        flat_strip: the `Estimate` for a flat strip as wide as the wire.
        gap_effect: the changes that the gap makes to Z0 and the velocity factor, as shares.
        warnings: sentences on what is outside a model's range.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> result = wm.analyze(line, "11 GHz")
        >>> print(f"{result.capacitance.vf:.3f} by Method 2, {result.field.vf:.3f} by the field")
        0.748 by Method 2, 0.804 by the field
    """

    line: Line
    frequency: float
    square: Estimate
    equal_perimeter: Estimate
    capacitance: Estimate
    field: FieldSolution
    propagation: Propagation

    @property
    def z0_range(self) -> tuple[float, float]:
        """The lowest and highest Z0 of the three approximations: a spread, not an error bar."""
        values = self.square.z0, self.equal_perimeter.z0, self.capacitance.z0
        return min(values), max(values)

    @property
    def vf_range(self) -> tuple[float, float]:
        """The lowest and highest velocity factor of the three approximations."""
        values = self.square.vf, self.equal_perimeter.vf, self.capacitance.vf
        return min(values), max(values)

    @property
    def loss(self) -> Loss:
        """Conductor and dielectric loss, in dB/m."""
        return self.propagation.loss

    @property
    def air_z0(self) -> float:
        """Z0 with no dielectric and no lid, exactly."""
        return air_z0(self.line)

    @property
    def air_z0_shortcut(self) -> float:
        """Z0 with no dielectric and no lid, by the note's 138·log10(4H/d)."""
        return air_z0_shortcut(self.line)

    @property
    def flat_strip(self) -> Estimate:
        """The estimate for a flat strip of no thickness, as wide as the wire."""
        return flat_strip(self.line, self.frequency)

    @property
    def gap_effect(self) -> tuple[float, float]:
        """The relative change that the line's gap makes to Z0 and velocity factor, by Method 2."""
        touching = equivalent_capacitance(replace(self.line, gap=0))
        return self.capacitance.z0 / touching.z0 - 1, self.capacitance.vf / touching.vf - 1

    @property
    def warnings(self) -> tuple[str, ...]:
        """What is outside a model's range, in plain words."""
        return (
            *field_warnings(self.line, self.frequency, self.field),
            *lid_warnings(self.line, self.field),
            *loss_warnings(self.line, self.field, self.propagation),
            *method_warnings(self.line, self.frequency),
        )

    def __str__(self) -> str:
        """The inputs, a row for each model, the loss and the warnings."""
        at = f"at {frequency_text(self.frequency, 9)}" if self.frequency else "static"
        lines = [f"{describe(self.line)}, {at}", *aligned(self._table())]
        if self.frequency:
            lines.append(f"Loss {significant(self.loss.total, 3)} dB/m")
        return "\n".join([*lines, *(f"Warning: {text}" for text in self.warnings)])

    def _table(self) -> list[list[str]]:
        models = {
            "Method 1, side d": self.square,
            "Method 1, equal perimeter": self.equal_perimeter,
            "Method 2": self.capacitance,
            f"Field solution, {self.field.model}": self.field,
        }
        rows = [[name, z0_text(each.z0), vf_text(each.vf)] for name, each in models.items()]
        heads = ["Model", "Z0, ohms", "Velocity factor"]
        if self.frequency:
            lengths = [quarter_wave(each.vf, self.frequency) for each in models.values()]
            lengths[-1] = self.propagation.wavelength / 4
            heads.append("Quarter wave")
            for row, length in zip(rows, lengths, strict=True):
                row.append(length_figure(length, "mm"))
        spread = "-".join(map(z0_text, self.z0_range)), "-".join(map(vf_text, self.vf_range))
        return [heads, *rows[:3], ["Their range", *spread], rows[3]]


def analyze(line: Line, frequency: float | str = 0) -> Analysis:
    """Finds a line's impedance, velocity factor and loss, by both methods and the field solution.

    Args:
        line: the cross-section.
        frequency: in hertz, or a text with its unit. At 0 the solution is static.

    Returns:
        An `Analysis`, which prints as a table.

    Raises:
        InputError: if the frequency cannot be read, or is outside its limits.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
        >>> print(f"{wm.analyze(line, '11 GHz').field.z0:.1f} ohms")
        121.6 ohms
    """
    hertz = read("frequency", frequency)
    return assemble(line, hertz, FieldSolver(line).at(hertz))


def guided_wavelength(line: Line, frequency: float) -> float:
    """The wavelength on the lossy line, in metres. DC has none, and is refused."""
    return analyze(line, read_design_frequency(frequency)).propagation.wavelength


def assemble(line: Line, frequency: float, field: FieldSolution) -> Analysis:
    """The analysis around a field solution that is already known."""
    wave = propagate(line, frequency, field)
    return Analysis(line, frequency, *methods(line, frequency), field, wave)
