"""Times the package, under CPython or in the page's own runtime. It imports only what that has."""

import sys
import time
from functools import partial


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
    from support.cases import KAVANAGH, corners, covered_corners

    static = seconds(lambda: wm.analyze(KAVANAGH), 201)
    full = seconds(lambda: wm.analyze(KAVANAGH, 11e9), 31)
    inside = sys.platform == "emscripten"
    row("static `analyze`", f"{static * 1e3:.2f} ms", "about 2 ms" * inside)
    row("full-wave `analyze`", f"{full * 1e3:.0f} ms", "about 50 ms" * inside)
    extremes = *corners(), *covered_corners()
    cases = [(line, frequency) for line, frequencies in extremes for frequency in frequencies]
    slowest = max(seconds(lambda case=case: wm.analyze(*case), 1) for case in cases)
    row(f"slowest of {len(cases)} corners of the limits", f"{slowest:.2f} s", "< 2 s")
    for figure in sweeps(), covers(), chokes(), mends(), measurements():
        for each in figure:
            row(*each)
    return static


def ratio(job, against, repeats):
    """The median, with the two taking turns."""
    return sorted(seconds(job, 1) / seconds(against, 1) for _ in range(repeats))[repeats // 2]


def in_solves(job, line):
    """A job's time, in full-wave solves of a line at 11 GHz."""
    import wire_microstrip as wm

    return 10 * ratio(job, lambda: [wm.analyze(line, 11e9) for _ in range(10)], 7)


def sweeps():
    import wire_microstrip as wm
    from support.cases import KAVANAGH, example

    for name, line, stop, points, target in (
        ("1–40 GHz, 101 points", KAVANAGH, 40e9, 101, 15),
        ("1–200 GHz, 101 points", KAVANAGH, 200e9, 101, 15),
        ("1–40 GHz, 10,001 points", KAVANAGH, 40e9, 10_001, 1500),
        ("1–200 GHz, the wire lifted 1 mm", example(gap="1 mm"), 200e9, 101, 15),
    ):
        solves = in_solves(partial(wm.sweep, line, "frequency", 1e9, stop, points=points), line)
        yield f"sweep of {name}", f"{solves:.1f} solves", f"≤ {target}"


def covers():
    import wire_microstrip as wm
    from support.cases import KAVANAGH, example
    from wire_microstrip._field.static import solve_in_air

    covered = example(mask="20 um", lid="3 mm")
    for name, frequency, repeats in ("static", 0, 201), ("full-wave", 11e9, 21):
        times = ratio(
            lambda f=frequency: (solve_in_air.cache_clear(), wm.analyze(covered, f)),
            lambda f=frequency: wm.analyze(KAVANAGH, f),
            repeats,
        )
        yield f"{name} `analyze` with a mask and a lid", f"{times:.1f}× the bare line's", "≤ 3"


def chokes():
    import wire_microstrip as wm
    from support.cases import KAVANAGH

    ends = {
        "a fed radial stub": wm.RadialStub(feed="0.25 mm"),
        "a fed capacitor, which it chooses": wm.Capacitor(None, "0.1 nH", feed="0.25 mm"),
        "a via": wm.Via(),
    }
    for name, end in ends.items():
        times = ratio(
            lambda end=end: wm.design_choke(KAVANAGH, 11e9, end=end),
            lambda: wm.design_choke(KAVANAGH, 11e9),
            7,
        )
        yield (
            f"`design_choke` with {name}",
            f"{times:.2f}× the ideal one's",
            "≤ 1.5",
        )


def mends():
    """Each end's slowest search over a range of spacings. At some of them nothing works."""
    import wire_microstrip as wm
    from support.cases import KAVANAGH
    from wire_microstrip._choke.mend.search import Found, find_mends

    def solves_until(cut):
        """The first mend and the whole list, from one search. With no mend, the first is 0."""
        solve = seconds(lambda: wm.analyze(KAVANAGH, 11e9), 9)
        start, first = time.perf_counter(), 0
        for each in find_mends(cut, "mm"):
            if isinstance(each, Found) and not first:
                first = time.perf_counter() - start
        return first / solve, (time.perf_counter() - start) / solve

    def medians(cut):
        runs = [solves_until(cut) for _ in range(5)]
        return [sorted(times)[2] for times in zip(*runs, strict=True)]

    ends = {
        "a radial stub": (wm.RadialStub(feed="0.25 mm"), 11e9),
        "an open stub": (wm.OpenStub(feed="0.25 mm"), 11e9),
        "a capacitor": (wm.Capacitor(None, "0.1 nH", feed="0.25 mm"), 4e9),  # none isolates at 11
        "a via": (wm.Via("auto"), 11e9),
    }
    for name, (end, hertz) in ends.items():
        spacings = (mm / 1e3 * 11e9 / hertz for mm in range(2, 15))
        chokes = (wm.design_choke(KAVANAGH, hertz, end=end, length=each) for each in spacings)
        failing = [choke._cut for choke in chokes if not choke._cut.works]
        first, whole = map(max, zip(*map(medians, failing), strict=True))
        yield f"the slowest first mend, with {name}", f"{first:.0f} solves", "≤ 30"
        yield f"the slowest list of mends, with {name}", f"{whole:.0f} solves", "≤ 60"


def measurements():
    import wire_microstrip as wm
    from support.cases import KAVANAGH

    small, large = piece_file(10_001), piece_file(100_001)
    times = ratio(lambda: wm.read_touchstone(large), lambda: wm.read_touchstone(small), 3)
    yield "reading 100,001 points", f"{times:.1f}× 10,001", "about 10"
    whole = in_solves(
        lambda: wm.fit_measurement(KAVANAGH, wm.read_touchstone(small), "60 mm"), KAVANAGH
    )
    yield "reading and fitting 10,001 points", f"{whole:.0f} solves", ""


def piece_file(points):
    """An .s2p file of 60 mm of wire whose velocity factor is 0.85, up to 6 GHz."""
    import numpy as np

    f = np.linspace(1e7, 6e9, points)
    z = 135j * np.tan(2 * np.pi * f * 0.06 / (0.85 * 299_792_458) - 0.002j)
    s21 = z / (25 + z)
    rows = (
        f"{hertz:.0f} " + " ".join(f"{s.real:.9e} {s.imag:.9e}" for s in (t - 1, t, t, t - 1))
        for hertz, t in zip(f.tolist(), s21.tolist(), strict=True)
    )
    return "\n".join(["# Hz S RI R 50", *rows]).encode()


if sys.platform == "emscripten":
    sys.path += ["/tests", "/lent/stdlib.zip"]
    measure()
