"""A bare, touching wire by atlc, the finite-difference solver, in a box of 40 × 20 diameters."""

import re
import struct
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np


def atlc(line, pixels=10):
    """Z0, velocity factor and the run's seconds, at so many pixels to a diameter."""
    width, height = 40 * pixels + 2, 20 * pixels + 2
    board = round(pixels * line.thickness / line.diameter)
    y, x = np.mgrid[:height, :width] + 0.5
    image = np.full((height, width, 3), 255, np.uint8)  # blue, green, red; bottom row first
    image[1 : 1 + board] = 0x12, 0x34, 0x56
    image[np.hypot(x - width / 2, y - 1 - board - pixels / 2) <= pixels / 2] = 0, 0, 255
    image[[0, -1]] = image[:, [0, -1]] = 0, 255, 0
    rows = b"".join(row.tobytes() + bytes(-3 * width % 4) for row in image)
    header = struct.pack(
        "<2sI4xIIiiHH4xI16x", b"BM", 54 + len(rows), 54, 40, width, height, 1, 24, len(rows)
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "line.bmp").write_bytes(header + rows)
        start = time.perf_counter()
        command = ["atlc", "-s", "-S", "-d", f"563412={line.er}", "line.bmp"]
        output = subprocess.check_output(command, cwd=folder, text=True)
        seconds = time.perf_counter() - start
    z0, vf = (float(re.search(rf"{name}=\s*([\d.]+)", output)[1]) for name in ("Zo", "v_f"))
    return z0, vf, seconds
