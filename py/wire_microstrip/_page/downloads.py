"""The files that the page offers."""

from typing import TypedDict

from .._analysis import analyze
from .._errors import InputError
from .._files.csv import csv_steps
from .._files.spice import spice
from .._files.touchstone_writer import touchstone_steps
from .._numerics.steps import Steps
from .._sweep import sweep_values
from .._text.limits import QUANTITIES
from .._text.quantities import read_design_frequency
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
    """The choke as designed."""
    length = _quarter_wave(form)
    text = yield from touchstone_steps(form.design()[0], length, _frequencies(form), "choke")
    return {"name": "wire-choke.s2p", "text": text}


def subcircuit(form: Form) -> FileReply:
    """A length of the line, by default the choke's."""
    line, frequency = form.design()
    return {"name": "wire-line.cir", "text": spice(line, _length(form), frequency)}


def sweep_table(form: Form) -> Steps[FileReply]:
    """The sweep that is plotted."""
    sweep = yield from run_sweep(form)
    return {"name": f"wire-sweep-{sweep.variable}.csv", "text": (yield from csv_steps(sweep))}


def _quarter_wave(form: Form) -> float:
    line, frequency = form.design()
    return analyze(line, read_design_frequency(frequency)).propagation.wavelength / 4


def _length(form: Form) -> float:
    return form.value("length") if form.texts["length"].strip() else _quarter_wave(form)


def _frequencies(form: Form) -> list[float]:
    line, frequency = form.design()
    start = form.value("export_start", 0.0)
    stop = form.value("export_stop", min(2.5 * frequency, QUANTITIES["frequency"].high))
    points = form.value("export_points")
    if not stop:
        raise InputError("export_stop", "a frequency above 0 is needed")
    with fields_prefixed("export_"):
        return sweep_values(line, "frequency", start, stop, points, log=False)
