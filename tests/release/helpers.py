"""What the releases' programs share."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

PIECE = Path(__file__).parents[1] / "reference/test_piece.s2p"
LINE = '--diameter "30 AWG" --thickness "20 mil" --er 3.55 --frequency "10 GHz"'
SIZES = """length piece_length matching_length through_z0 through_width centre band short_frequency
    low_notch isolation_centre isolation_band dc_resistance"""
PROMISES = "uncertainty least_isolation current_limit"


def read(thing, names):
    return {name: getattr(thing, name) for name in names.split()}


def command(*parts):
    words = shlex.split(" ".join(parts))
    done = subprocess.run([sys.executable, "-m", "wire_microstrip", *words], capture_output=True)
    return json.loads(done.stdout) if "--json" in words else done.returncode
