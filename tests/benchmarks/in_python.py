"""Times the package, under CPython or in the page's own runtime. It imports only what that has."""

import sys
import time


def seconds(job, repeats):
    """The median."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return sorted(times)[repeats // 2]


def measure():
    import wire_microstrip as wm
    from benchmarks.report import row
    from support.cases import KAVANAGH, corners, example

    static = seconds(lambda: wm.analyze(KAVANAGH), 201)
    full = seconds(lambda: wm.analyze(KAVANAGH, 11e9), 31)
    inside = sys.platform == "emscripten"
    row("static `analyze`", f"{static * 1e3:.2f} ms", "about 2 ms" * inside)
    row("full-wave `analyze`", f"{full * 1e3:.0f} ms", "about 50 ms" * inside)
    for stop, points, target in (40, 101, 15), (200, 101, 15), (40, 10_001, 1500):
        sweep = seconds(
            lambda f=stop, n=points: wm.sweep(KAVANAGH, "frequency", 1e9, f * 1e9, points=n), 3
        )
        row(
            f"sweep of 1–{stop} GHz, {points:,} points", f"{sweep / full:.1f} solves", f"≤ {target}"
        )
    lifted = example(gap="1 mm")
    sweep = seconds(lambda: wm.sweep(lifted, "frequency", 1e9, 200e9), 3)
    solve = seconds(lambda: wm.analyze(lifted, 11e9), 11)
    row("sweep of 1–200 GHz, the wire lifted 1 mm", f"{sweep / solve:.1f} solves", "≤ 15")
    cases = [(line, frequency) for line, frequencies in corners() for frequency in frequencies]
    slowest = max(seconds(lambda case=case: wm.analyze(*case), 1) for case in cases)
    row(f"slowest of {len(cases)} corners of the limits", f"{slowest:.2f} s", "< 2 s")
    return static


if sys.platform == "emscripten":
    sys.path += ["/tests", "/lent/stdlib.zip"]
    measure()
