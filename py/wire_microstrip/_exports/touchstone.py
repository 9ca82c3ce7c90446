"""Touchstone files of the line and of the choke."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice, pairwise
from typing import NamedTuple

from .._analysis import guided_wavelength
from .._choke.cautions import cut_warnings
from .._choke.choke import Choke
from .._choke.circuit import Circuit
from .._choke.cut import Cut
from .._copper.board import Board
from .._copper.feed import PORT_Z0
from .._copper.network import through_line
from .._errors import InputError
from .._field.interpolation import sample
from .._field.propagation import Propagation, propagate
from .._field.solver import FieldSolver
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.limits import MAX_POINTS
from .._text.quantities import read
from .header import Inputs, bench_notes, choke_inputs, file_text, header, line_inputs, which_choke

# Several, rising, or just one.
Frequencies = Iterable[float | str] | float | str

_TWO_PORTS = "Columns: Hz, then the real and imaginary parts of S11, S21, S12 and S22"


class Network(NamedTuple):
    """What a file holds. `matrix` gives its S-parameters, in the rows that the format asks for."""

    line: Line
    title: str
    inputs: Inputs
    # Readers take a comment that starts with "gamma" or "port" for data.
    notes: list[str]
    matrix: Callable[[Propagation], Sequence[Sequence[complex]]]
    radiates: bool = False


def touchstone(
    line: Line, length: float | str, frequencies: Frequencies, *, circuit: str = "line"
) -> str:
    """Writes the S-parameters of a piece of the line, between ports of 50 Ω.

    Args:
        line: the cross-section.
        length: the piece's, in metres.
        frequencies: one, or up to 10,001 in rising order, in hertz.
        circuit: "line" for the piece in series, or "choke" for it in shunt with a perfect short.

    Returns:
        The text of an .s2p file.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> "# Hz S RI R 50" in wm.touchstone(line, "10 mm", ["1 GHz", "2 GHz"])
        True
    """
    if circuit not in ("line", "choke"):
        raise InputError("circuit", 'it must be "line" or "choke"')
    hertz = _read_frequencies(frequencies)
    # An electrical length needs one frequency to go by.
    known = partial(guided_wavelength, line, hertz[0]) if len(hertz) == 1 else None
    metres = read("length", length, wavelength=known)
    network = line_network(line, metres) if circuit == "line" else _ideal_network(line, metres)
    return finish(touchstone_steps(network, hertz))


def choke_touchstone(
    choke: Choke, frequencies: Frequencies | None = None, *, ports: int = 2
) -> str:
    """Writes a choke's S-parameters, between ports of 50 Ω.

    Args:
        choke: a `Choke`.
        frequencies: one, or up to 10,001 in rising order, in hertz. None gives the choke's own.
        ports: 2 leaves the bias feed open, and 3 makes it the third port.

    Returns:
        The text of an .s2p or an .s3p file.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> len(wm.read_touchstone(wm.choke_touchstone(choke, ["9 GHz", "11 GHz"])).s21)
        2
    """
    hertz = list(choke.frequencies) if frequencies is None else _read_frequencies(frequencies)
    network = choke_network(choke._cut, which_choke(choke._built), ports)
    return finish(touchstone_steps(network, hertz))


def _read_frequencies(frequencies: object) -> list[float]:
    given = [frequencies]
    if isinstance(frequencies, Iterable) and not isinstance(frequencies, str | bytes):
        given = list(islice(frequencies, MAX_POINTS + 1))
    if not 0 < len(given) <= MAX_POINTS:
        raise InputError("frequencies", f"their number is outside the limits, 1 to {MAX_POINTS:,}")
    hertz = [read("frequencies", each, like="frequency") for each in given]
    if any(high <= low for low, high in pairwise(hertz)):
        raise InputError("frequencies", "each must be above the one before")
    return hertz


def line_network(line: Line, length: float) -> Network:
    """The network of a length of line between two ports."""
    title, inputs = "a length of line between the two ports", line_inputs(line) | {"length": length}
    return Network(line, title, inputs, [_TWO_PORTS], partial(_symmetric, through_line, length))


def _ideal_network(line: Line, length: float) -> Network:
    title = "a choke in shunt across the two ports, its far end at RF ground"
    matrix = partial(_symmetric, Circuit(Board(line)).two_port, length)
    return Network(line, title, line_inputs(line) | {"length": length}, [_TWO_PORTS], matrix)


def choke_network(cut: Cut, which: str, ports: int) -> Network:
    """The network of a choke with its junction and end. A third port is the bias feed.

    `which` follows "a choke" in the title, as "as designed" does.
    """
    line, circuit = cut.analysis.line, cut.circuit
    if ports not in (2, 3):
        raise InputError("ports", "it must be 2 or 3")
    if not circuit.end:
        if ports == 3:
            raise InputError("end", "the ideal end has no bias port; choose a real one")
        return _ideal_network(line, cut.wire_length)

    def three_ports(wave: Propagation) -> list[list[complex]]:
        s11, s21, s31, s33 = circuit.three_port(wave, cut.wire_length, PORT_Z0)
        return [[s11, s21, s31], [s21, s11, s31], [s31, s31, s33]]

    title = f"a choke with {circuit.end._noun}, in shunt on a through line, {which}"
    inputs = choke_inputs(cut)
    notes = [
        *bench_notes(cut),
        *(f"Warning: {text}" for text in cut_warnings(cut)),
        "The through line's two ports are both at the wire's axis.",
    ]
    if ports == 3:
        tap = "where the bias track leaves" if circuit.end._feed else "where the wire meets"
        notes.append(f"The third port is {tap} the far end.")
        return Network(line, title, inputs, notes, three_ports, radiates=True)
    notes += "The bias feed is left open.", _TWO_PORTS
    two_ports = partial(_symmetric, circuit.two_port, cut.wire_length)
    return Network(line, title, inputs, notes, two_ports, radiates=True)


def _symmetric(
    scatter: Callable[[Propagation, float, float], tuple[complex, complex]],
    length: float,
    wave: Propagation,
) -> list[list[complex]]:
    """The one row of a symmetric two-port whose S11 and S21 `scatter` gives."""
    s11, s21 = scatter(wave, length, PORT_Z0)
    return [[s11, s21, s21, s11]]


def touchstone_steps(network: Network, frequencies: list[float]) -> Steps[str]:
    """Writes a network's Touchstone file, yielding between solves and batches of rows."""
    fields = yield from sample(FieldSolver(network.line).at, frequencies)
    notes = header(network.title, network.inputs, fields, radiates=network.radiates) + network.notes
    rows = [f"! {text}" for text in notes] + [f"# Hz S RI R {PORT_Z0}"]
    for count, (frequency, field) in enumerate(zip(frequencies, fields, strict=True), 1):
        matrix = network.matrix(propagate(network.line, frequency, field))
        # Every digit, since rounding would make a lossless mode active.
        first, *more = (" ".join(f"{s.real: .16e} {s.imag: .16e}" for s in row) for row in matrix)
        rows += f"{frequency!r} {first}", *(f"  {row}" for row in more)
        if count % 100 == 0:
            yield None
    return file_text(rows)
