"""The `wire-microstrip` command."""

import argparse
import io
import json
import sys
from collections.abc import Sequence
from dataclasses import asdict
from typing import NoReturn

from ._analysis import Analysis, analyze
from ._errors import InputError
from ._line import LINE_FIELDS, Line
from ._methods import Methods

_OPTIONS = {
    "diameter": 'of the bare wire: "30 AWG", "0.25 mm"',
    "thickness": 'of the substrate: "25 mil"',
    "er": "the substrate's permittivity",
    "frequency": '"11 GHz"; without it, the static solution',
    "gap": "air under the wire",
    "coat": "the insulation's wall",
    "coat_er": "the insulation's permittivity (3.5)",
    "tan_delta": "the substrate's loss tangent (0)",
    "conductivity": "in S/m, or a metal's name (copper)",
}
_REQUIRED = ("diameter", "thickness", "er")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {' '.join(message.split())}\n")


def main(arguments: Sequence[str] | None = None) -> None:
    """Prints the analysis of a line. Bad input gets one line, and exit status 2."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # for a console with no Greek
    parser = _parser()
    given = {k: v for k, v in vars(parser.parse_args(arguments)).items() if v is not None}
    try:
        line = Line(**{name: given[name] for name in LINE_FIELDS if name in given})
        result = analyze(line, given.get("frequency", 0))
    except InputError as error:
        parser.error(f"{_flag(error.field)}: {error.cause}")
    print(json.dumps(_figures(result), indent=2, allow_nan=False) if given["json"] else result)


def _parser() -> _Parser:
    parser = _Parser(
        prog="wire-microstrip",
        description="A round wire on a circuit board over a ground plane. Sizes carry their unit.",
        allow_abbrev=False,  # or a new option could break an old script
    )
    for name, meaning in _OPTIONS.items():
        parser.add_argument(_flag(name), required=name in _REQUIRED, help=meaning)
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units")
    return parser


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _figures(result: Analysis) -> dict[str, object]:
    """Under the names that `Analysis` has."""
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
