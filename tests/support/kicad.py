"""A footprint on a board in KiCad itself, and what a board maker would get from it."""

import json
import subprocess
from functools import cache
from pathlib import Path

import shapely
from gerbonara import ExcellonFile, GerberFile, graphic_primitives
from shapely import affinity

from support.installing import kicad_python

_python = cache(kicad_python)


class Plotted:
    """Shapes are in mm from the footprint's origin, with y down the wire."""

    def __init__(self, footprint, folder, through_mm, feed_mm=0, routes=None):
        path = folder / "wire-choke.kicad_mod"
        path.write_text(footprint, "ascii")
        program = _python(), Path(__file__).with_name("kicad_board.py")
        command = *program, path, *map(json.dumps, (through_mm, feed_mm, routes or {}))
        done = subprocess.run(command, capture_output=True, timeout=300)
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        self.folder, self.facts = folder, json.loads(done.stdout.splitlines()[-1])

    def layer(self, name):
        gerber = GerberFile.open(self.folder / f"board-{name}.gbr")
        parts = [_shape(part) for each in gerber.objects for part in each.to_primitives("mm")]
        return affinity.affine_transform(shapely.union_all(parts), [1, 0, 0, -1, -100, -100])

    def holes(self):
        """(y, diameter) of each on the wire's axis."""
        drills = ExcellonFile.open(self.folder / "board.drl").objects
        return [(-each.y - 100, each.tool.diameter) for each in drills if each.x == 100]


def _shape(part):
    match part:
        case graphic_primitives.Circle():
            return shapely.Point(part.x, part.y).buffer(part.r, 64)
        case graphic_primitives.Line():
            return shapely.LineString([(part.x1, part.y1), (part.x2, part.y2)]).buffer(
                part.width / 2
            )
    return shapely.make_valid(shapely.Polygon(part.to_arc_poly().outline))
