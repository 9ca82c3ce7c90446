"""The solvers' speed on Kavanagh's example, in Pyodide and against atlc."""

import subprocess
import tracemalloc

import wire_microstrip as wm
from benchmarks.in_python import measure
from benchmarks.report import heading, row
from page_build.commands import ROOT
from page_build.tools import node
from support.atlc import atlc
from support.cases import KAVANAGH


def peak_bytes(points):
    tracemalloc.start()
    wm.sweep(KAVANAGH, "frequency", 1e9, 40e9, points=points)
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
row("memory of 10,001 points over 101", f"{peak_bytes(10_001) / peak_bytes(101):.0f}×", "≤ 99×")
heading("In Pyodide, under Node")
scripts = "tests/support/shipped_runtime.js", "tests/benchmarks/in_python.py"
subprocess.run([node(), *scripts], cwd=ROOT, check=True)
