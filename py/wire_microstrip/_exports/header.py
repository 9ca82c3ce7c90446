"""What every exported file says about itself. Inputs are written from their values, never as
typed, so all of it is ASCII and no user's text can become data or a command.
"""

from collections.abc import Mapping, Sequence

from .._choke.built import Built
from .._choke.conditions import only_if
from .._choke.cut import Cut
from .._choke.mend.state import changed_parts
from .._copper.chips import tolerance
from .._copper.end import End
from .._field.solver import FieldSolution
from .._line import LINE_FIELDS, Line
from .._text.formatting import frequency_text, in_ascii
from .._text.limits import QUANTITIES

Inputs = Mapping[str, float | str]  # a text is one that we made


def line_inputs(line: Line) -> dict[str, float]:
    """The arguments that would make `line` again, less a mask, lid or foil that it lacks."""
    inputs = {name: getattr(line, name) for name in LINE_FIELDS}
    if not line.mask:
        del inputs["mask"], inputs["mask_er"]
    if not line.lid:
        del inputs["lid"]
    if not line.foil:
        del inputs["foil"]
    return inputs


def choke_inputs(cut: Cut) -> Inputs:
    """The line's inputs, and the sizes of a choke that has an end."""
    assert cut.circuit.end
    lengths: dict[str, float | str] = {"length": cut.spacing, "through_width": cut.circuit.width}
    if cut.bow:
        lengths |= {"bow": cut.bow, "wire_length": _input_text("length", cut.wire_length)}
    return line_inputs(cut.analysis.line) | lengths | _end_inputs(cut.circuit.end)


def which_choke(built: Built | None) -> str:
    """The words that follow "the choke" in a file, as in "as built, not the next board"."""
    if not built:
        return "as designed"
    return built.cut.state if built.is_next else f"{built.cut.state}, not the next board"


def bench_notes(cut: Cut) -> list[str]:
    """Lines that say what to reach at the bench. A choke that is not mended has none."""
    if not cut.unmended:
        return []
    condition = only_if(cut, "mm")
    title = f"At the bench, {condition}:" if condition else "At the bench:"
    return [title, *(in_ascii(f"Have {part}.") for part in changed_parts(cut, "mm"))]


def in_the_files(cut: Cut, built: Built | None, unit: str) -> str:
    """A phrase for the choke that the files hold, with its spacing."""
    spacing = cut.sizes(unit, ["spacing"])
    if not built:
        return f"the choke as designed, with {spacing}"
    said = f"the choke {cut.state}, with {spacing}"
    return said if built.is_next else f"{said}, and not the next board"


def choke_name(cut: Cut, feed_side: object = None) -> str:
    """A choke's file name, less its extension, as in "wire-choke-11GHz-via-5.27mm"."""
    end = cut.circuit.end
    parts = ["wire-choke", frequency_text(cut.analysis.frequency, 6), end._key if end else "ideal"]
    if feed_side and cut.is_fed:
        parts.append(str(feed_side))
    parts.append(cut.spacing_text("mm"))
    if cut.is_built:
        parts.append(cut.state.replace(" ", "-"))
    return "-".join(parts).replace(" ", "")


def input_rows(inputs: Inputs) -> list[str]:
    """A line of text for each input, as in "gap = 0.0001 m"."""
    return [f"{name} = {_input_text(name, value)}" for name, value in inputs.items()]


def _input_text(name: str, value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:.12g} {unit_of(name)}".rstrip()


def unit_of(name: str) -> str:
    """The symbol of an input's SI unit, by its name or its kind; "" if it has none."""
    return QUANTITIES[name].dimension.symbol


def _end_inputs(end: End) -> dict[str, str]:
    """The end's arguments as text, with a chip's tolerance, less any that is None."""
    texts = {}
    for size, value in end._values().items():
        if value is not None:
            text = _input_text(size.kind, value)
            if size.kind == "capacitance":
                text += f" +/- {tolerance(value):.3g} F"
            texts[f"end_{size.argument}"] = text
    return texts


def header(
    title: str, inputs: Inputs, fields: Sequence[FieldSolution], *, radiates: bool = False
) -> list[str]:
    """Lines of comment: the title, the inputs, the model and its limits."""
    rows = [f"wire-microstrip: {title}", *input_rows(inputs)]
    model = "full-wave" if any(field.model == "full-wave" for field in fields) else "static"
    rows.append(f"Model: {model} field solution, power-current Z0, conductor and dielectric loss.")
    if radiates:
        limits = "Radiation at the ends is a rough estimate. No roughness, bends or solder joints."
    else:
        limits = "No radiation, roughness, bends or solder joints."
    rows.append(f"Computed, not measured. {limits}")
    stand_ins = [field.reason for field in fields if field.reason]
    if stand_ins:
        share = f" at {len(stand_ins)} of {len(fields)} points" if len(fields) > 1 else ""
        rows.append(f"Warning: the static solution stands in{share}: {stand_ins[0]}.")
    return rows


def file_text(rows: list[str]) -> str:
    """The rows joined into a file's text, each with its line end."""
    return "\n".join(rows) + "\n"
