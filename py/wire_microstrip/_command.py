"""The `wire-microstrip` command."""

import argparse
import json
import sys
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import NoReturn

from ._analysis import Analysis, analyze
from ._choke.choke import Choke, Mend
from ._choke.design import design_choke
from ._console import tolerant_console
from ._constants import VERSION
from ._copper.by_name import ENDS, every_size, make_end, sizes_of_end
from ._copper.size import Blank
from ._errors import InputError
from ._exports.artwork import hole_doubt
from ._exports.by_extension import EXTENSIONS, FOR_A_BOARD, extension_of, file_for
from ._line import LINE_FIELDS, Line
from ._methods import Methods

_OPTIONS = {
    "diameter": 'of the bare wire: "30 AWG", "0.25 mm"',
    "thickness": 'of the substrate: "25 mil"',
    "er": "the substrate's permittivity",
    "frequency": '"11 GHz"; without it, the static solution',
    "gap": 'air under the wire; or "straight", for one whose ends rest on the foil',
    "coat": "the insulation's wall",
    "coat_er": "the insulation's permittivity (3.5)",
    "tan_delta": "the substrate's loss tangent (0)",
    "conductivity": "in S/m, or a metal's name (copper)",
    "mask": "solder mask on the substrate",
    "mask_er": "the mask's permittivity (3.8)",
    "lid": "a metal lid's height over the substrate's top",
    "foil": 'the thickness of the copper on top: "35 um", "1 oz" (0)',
    "end": f"design a choke with this far end: ideal, {', '.join(ENDS)}",
    "length": "the copper's spacing as built; without it, it is chosen to match",
    "through_z0": 'of the through line: its impedance (50), or its width, as in "1.1 mm"',
}
_FILE_OPTIONS = {
    "output": f"write the choke to this file, and to each that is given so: {EXTENSIONS}",
    "feed_side": "where the track leaves in a layout: right or left (right)",
}
_CHOKE_FIGURES = """length bow uncertainty piece_length matching_length three_quarter_length
    through_z0 centre band short_frequency low_notch insertion_loss radiation_loss
    isolation_centre isolation_band dc_resistance current_limit return_loss works warnings"""
_REQUIRED = ("diameter", "thickness", "er")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {' '.join(message.split())}\n")


def main(arguments: Sequence[str] | None = None) -> None:
    """Prints a line, and a choke if asked. Bad input gets one line, and exit status 2."""
    with tolerant_console():
        _run(arguments)


def _run(arguments: Sequence[str] | None) -> None:
    parser = _parser()
    given = {k: v for k, v in vars(parser.parse_args(arguments)).items() if v is not None}
    try:
        line = Line(**{name: given[name] for name in LINE_FIELDS if name in given})
        result = analyze(line, given.get("frequency", 0))
        choke = _choke(line, given)
        if choke:
            names = given.get("output", [])
            _write_files(choke, names, given.get("feed_side", "right"))
            if any(extension_of(name) in FOR_A_BOARD for name in names):
                for note in _notes_on_the_copper(choke):
                    print(f"{parser.prog}: {note}", file=sys.stderr)
    except InputError as error:
        parser.error(f"{_flag(error.field)}: {error.cause}")
    if given["json"]:
        more = {"choke": _choke_figures(choke)} if choke else {}
        print(json.dumps(_figures(result) | more, indent=2, allow_nan=False))
    else:
        print(result)
        if choke:
            print(f"\n{replace(choke, warnings=choke._own_warnings)}")


def _choke(line: Line, given: dict[str, str]) -> Choke | None:
    """Designs the choke that the flags ask for, or None. Refuses a flag that has no effect."""
    key = given.get("end", "")
    if key and key not in ("ideal", *ENDS):
        raise InputError("end", f"it must be one of ideal, {', '.join(ENDS)}")
    for name in given:
        takers = [other for other in ENDS if name in sizes_of_end(other)]
        if takers and key not in takers:
            raise InputError(name, f"it goes with --end {' or '.join(takers)}")
    if "feed_side" in given and "output" not in given:
        raise InputError("feed_side", "it goes with --output")
    arguments = {name: given[name] for name in ("length", "through_z0") if name in given}
    if not key:
        stray = [name for name in (*arguments, "output") if name in given]
        if stray:
            raise InputError(stray[0], "it goes with --end")
        return None
    end = make_end(key, {name: given[name] for name in sizes_of_end(key) if name in given}, line)
    return design_choke(line, given.get("frequency", 0), end=end, **arguments)


def _write_files(choke: Choke, names: list[str], feed_side: str) -> None:
    # All are made first, so that a bad name among them leaves every file as it was.
    texts = {name: file_for(name, choke, feed_side) for name in names}
    for name, text in texts.items():
        _write(name, text)


def _notes_on_the_copper(choke: Choke) -> list[str]:
    """What is likely to go wrong on a board that is made from this choke's layout."""
    cut, notes = choke._cut, []
    if choke.end and (doubt := hole_doubt(cut)):
        [flag] = (_flag(size.name) for size in choke.end._values(Blank.THE_WIRES))
        notes.append(f"the hole is {doubt}; {flag} auto gives one that can be made")
    if cut.takes_bias and not cut.is_fed:
        notes.append(
            "the layout has no bias track, and one that is added later can cost over 10 dB of "
            'isolation; give its width, as in --feed "0.25 mm", so that the design allows for it'
        )
    return notes


def _write(name: str, text: str) -> None:
    try:
        with open(name, "wb") as file:  # noqa: PTH123 (the page's runtime has no pathlib)
            file.write(text.encode())
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError("output", f"“{name}” cannot be written: {cause}") from None


def _parser() -> _Parser:
    parser = _Parser(
        prog="wire-microstrip",
        description="A round wire on a circuit board over a ground plane. Sizes carry their unit.",
        allow_abbrev=False,  # or a new option could break an old script
    )
    sizes = sorted(every_size().values(), key=lambda size: size.blank is Blank.ABSENT)
    options = _OPTIONS | {size.name: size.meaning for size in sizes} | _FILE_OPTIONS
    for name, meaning in options.items():
        action = "append" if name == "output" else "store"
        parser.add_argument(_flag(name), action=action, required=name in _REQUIRED, help=meaning)
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units")
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    return parser


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _figures(result: Analysis) -> dict[str, object]:
    """The line's figures for the JSON, under the names that `Analysis` has."""
    estimates = {name: getattr(result, name) for name in (*Methods._fields, "field")}
    return {
        "line": asdict(result.line),
        "frequency": result.frequency,
        **{name: asdict(each) | {"er_eff": each.er_eff} for name, each in estimates.items()},
        "z0_range": result.z0_range,
        "vf_range": result.vf_range,
        "quarter_wave": result.propagation.wavelength / 4 if result.frequency else None,
        "loss": asdict(result.loss) | {"total": result.loss.total},
        "warnings": result.warnings,
    }


def _choke_figures(choke: Choke) -> dict[str, object]:
    """The choke's figures for the JSON, under the names that `Choke` has."""
    figures = {name: getattr(choke, name) for name in _CHOKE_FIGURES.split()}
    figures["mends"] = list(map(_mend_figures, choke.mends))
    if not choke.end:
        return figures | {"end": None}
    more = {
        name: getattr(choke, name) for name in ("through_width", "isolation", "least_isolation")
    }
    sizes = {size.argument: x for size, x in choke.end._values().items() if x is not None}
    return figures | more | {"end": {"kind": choke.end._key, **sizes}}


def _mend_figures(mend: Mend) -> dict[str, object]:
    """A mend's steps and choke for the JSON, with the choke's own line, which may be new."""
    line = asdict(mend.choke.analysis.line)
    return {"steps": mend.steps, "choke": {"line": line} | _choke_figures(mend.choke)}
