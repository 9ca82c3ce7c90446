"""The files that the page offers."""

from typing import TypedDict

from .._analysis import guided_wavelength
from .._errors import InputError
from .._files.csv import csv_steps
from .._files.spice import spice
from .._files.touchstone_writer import touchstone_steps
from .._numerics.steps import Steps
from .._sweep import sweep_values
from .._text.limits import QUANTITIES
from .._text.quantities import read_count
from .form import Form, fields_prefixed
from .sweep import run_sweep


class FileReply(TypedDict):
    """A file to download."""

    name: str
    text: str


def line_touchstone(form: Form) -> Steps[FileReply]:
    """A length of the line, by default the choke's."""
    text = yield from touchstone_steps(form.design()[0], _length(form), _frequencies(form), "line")
    return {"name": "wire-line.s2p", "text": text}


def choke_touchstone(form: Form) -> Steps[FileReply]:
    """The choke as designed, or with the length typed for exports."""
    length = _length(form)
    text = yield from touchstone_steps(form.design()[0], length, _frequencies(form), "choke")
    return {"name": "wire-choke.s2p", "text": text}


def subcircuit(form: Form) -> FileReply:
    """A length of the line, by default the choke's."""
    line, frequency = form.design()
    return {"name": "wire-line.cir", "text": spice(line, _length(form), frequency)}


def sweep_table(form: Form) -> Steps[FileReply]:
    """The sweep that is plotted."""
    sweep = yield from run_sweep(form)
    text = yield from csv_steps(sweep, comments=False)
    return {"name": f"wire-sweep-{sweep.variable}.csv", "text": text}


def _length(form: Form) -> float:
    return form.optional("length") or guided_wavelength(*form.design()) / 4


def _frequencies(form: Form) -> list[float]:
    line, frequency = form.design()
    start, stop = form.optional("export_start"), form.optional("export_stop")
    points = read_count("export_points", form.texts["export_points"], like="export_points")
    if points == 1 and None not in (start, stop) and start != stop:
        raise InputError("export_points", "1 point cannot span a range; clear one of its ends")
    if points == 1 or (start == stop and start is not None):
        return [next(each for each in (start, stop, frequency) if each is not None)]
    if stop is None:
        stop = min(2.5 * frequency, QUANTITIES["frequency"].high)
    if not stop:
        raise InputError("export_stop", "a frequency above 0 is needed")
    with fields_prefixed("export_"):
        return sweep_values(line, "frequency", start or 0, stop, points, log=False)
