"""The solvers' speed on Kavanagh's example, in Pyodide and against atlc."""

import subprocess
import tracemalloc

import wire_microstrip as wm
from benchmarks.in_python import measure, piece_file
from benchmarks.report import heading, row
from page_build.commands import ROOT
from page_build.tools import node
from support.atlc import atlc
from support.cases import KAVANAGH


def peak_bytes(job, *arguments, **options):
    tracemalloc.start()
    job(*arguments, **options)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak


heading("Under CPython")
static, atlc_seconds = measure(), atlc(KAVANAGH)[2]
row(
    f"static `analyze` against atlc's {atlc_seconds:.1f} s",
    f"{atlc_seconds / static:,.0f}×",
    "≥ 1,000×",
)
few, many = (
    peak_bytes(wm.sweep, KAVANAGH, "frequency", 1e9, 4e10, points=n) for n in (101, 10_001)
)
row("memory of a sweep of 10,001 points over 101", f"{many / few:.0f}×", "≤ 99×")
few, many = (peak_bytes(wm.read_touchstone, piece_file(n)) for n in (10_001, 100_001))
row("memory of reading 100,001 points over 10,001", f"{many / few:.1f}×", "about 10")
heading("In Pyodide, under Node")
scripts = "tests/support/shipped_runtime.js", "tests/benchmarks/in_python.py"
subprocess.run([node(), *scripts], cwd=ROOT, check=True)
