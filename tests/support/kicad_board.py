"""Uses a footprint as a user would. Run it with the Python that has KiCad's pcbnew.

Its arguments are the footprint's file, the widths in mm of the through line and the feed, and
further routes by name, as JSON. It routes the two, pours ground on both sides, checks the design
rules, and plots beside the file. Then it tries each further route alone.
Its last line of output is JSON.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

import pcbnew

NETS = {"1": "RF", "2": "BIAS", "3": "GND"}
IS_SIX = pcbnew.Version().startswith("6.")
Point, Size = (pcbnew.wxPoint, pcbnew.wxSize) if IS_SIX else (pcbnew.VECTOR2I, pcbnew.VECTOR2I)


def in_mm(x, y, kind=Point):
    return kind(pcbnew.FromMM(x), pcbnew.FromMM(y))


def square(mm):
    return in_mm(mm, mm, Size)


CENTRE, MARGIN = in_mm(100, 100), pcbnew.FromMM(6)


def add_track(board, pad, x, width):
    track = pcbnew.PCB_TRACK(board)
    track.SetStart(pad.GetPosition())
    track.SetEnd(Point(x, pad.GetPosition().y))
    track.SetWidth(pcbnew.FromMM(width))
    track.SetNet(pad.GetNet())
    board.Add(track)


def add_connector(board, pad, x, width):
    """A pad of another footprint, for a track to end on."""
    other = pcbnew.FOOTPRINT(board)
    end = pcbnew.PAD(other)
    end.SetAttribute(pcbnew.PAD_ATTRIB_SMD)
    end.SetLayerSet(end.ConnSMDMask())
    end.SetSize(square(width))
    end.SetNet(pad.GetNet())
    other.Add(end)
    other.SetPosition(Point(x, pad.GetPosition().y))
    board.Add(other)
    add_track(board, pad, x, width)


def add_route(board, net, layer, *points):
    """In mm from the footprint's origin: a track of 0.2 mm, or at a single point a via."""
    places = [CENTRE + in_mm(*point) for point in points]
    items = [pcbnew.PCB_TRACK(board) for _ in places[1:]] or [pcbnew.PCB_VIA(board)]
    for item, start, end in zip(items, places, places[1:] or places, strict=False):
        item.SetStart(start)
        item.SetEnd(end)
        item.SetWidth(pcbnew.FromMM(0.2 if places[1:] else 0.6))
        item.SetLayer(board.GetLayerID(layer)) if places[1:] else item.SetDrill(pcbnew.FromMM(0.3))
        item.SetNet(board.FindNet(net))
        board.Add(item)
    return items


def check(board, report):
    board.BuildConnectivity()
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    if IS_SIX:  # which has no kicad-cli
        pcbnew.WriteDRCReport(board, str(report), pcbnew.EDA_UNITS_MILLIMETRES, True)
    else:
        board.Save(board.GetFileName())
        drc = "kicad-cli", "pcb", "drc", "--all-track-errors", "--output", report
        subprocess.run([*drc, board.GetFileName()], check=True)
    return report.read_text()


def faults_of(board, report, route):
    """The kinds of violation, but for a loose end."""
    items = add_route(board, *route)
    kinds = set(re.findall(r"^\[(\w+)\]", check(board, report), re.MULTILINE))
    for item in items:
        board.Remove(item)
    return sorted(kinds - {"track_dangling", "via_dangling", "unconnected_items"})


def add_ground(board, net, box):
    left, top, right, bottom = box.GetLeft(), box.GetTop(), box.GetRight(), box.GetBottom()
    edge = pcbnew.PCB_SHAPE(board, pcbnew.SHAPE_T_RECT)
    edge.SetStart(Point(left, top))
    edge.SetEnd(Point(right, bottom))
    edge.SetLayer(pcbnew.Edge_Cuts)
    board.Add(edge)
    for layer in pcbnew.F_Cu, pcbnew.B_Cu:
        zone = pcbnew.ZONE(board)
        zone.SetLayer(layer)
        zone.SetNet(net)
        zone.Outline().NewOutline()
        for corner in (left, top), (right, top), (right, bottom), (left, bottom):
            zone.Outline().Append(*corner)
        board.Add(zone)
    inset = pcbnew.FromMM(1.5)
    for x in left + inset, right - inset:
        for y in top + inset, bottom - inset:
            add_ground_pin(board, net, Point(x, y))


def add_ground_pin(board, net, place):
    other = pcbnew.FOOTPRINT(board)
    pin = pcbnew.PAD(other)
    pin.SetSize(square(1))
    pin.SetDrillSize(square(0.5))
    pin.SetNet(net)
    other.Add(pin)
    other.SetPosition(place)
    board.Add(other)


def build(path, through, feed):
    board = pcbnew.NewBoard(str(path.with_name("board.kicad_pcb")))
    board.SetFileName(str(path.with_name("board.kicad_pcb")))
    footprint = pcbnew.FootprintLoad(str(path.parent), path.stem)
    board.Add(footprint)
    footprint.SetPosition(CENTRE)
    nets = {name: pcbnew.NETINFO_ITEM(board, name) for name in NETS.values()}
    for net in nets.values():
        board.Add(net)
    pads = list(footprint.Pads())
    for pad in pads:
        pad.SetNet(nets["GND" if pad.GetDrillSize().x else NETS[pad.GetNumber()]])
    box = footprint.GetBoundingBox(False, False)
    box.Inflate(MARGIN)
    ends = box.GetLeft() + MARGIN // 2, box.GetRight() - MARGIN // 2
    for x in ends:
        add_connector(board, next(pad for pad in pads if pad.GetNumber() == "1"), x, through)
    if feed:
        [bias] = (pad for pad in pads if pad.GetNumber() == "2")
        add_connector(board, bias, ends[bias.GetPosition().x >= CENTRE.x], feed)
    add_ground(board, nets["GND"], box)
    return board, footprint


def plot(board, folder):
    plotter = pcbnew.PLOT_CONTROLLER(board)
    plotter.GetPlotOptions().SetOutputDirectory(str(folder))
    plotter.GetPlotOptions().SetDisableGerberMacros(True)
    if IS_SIX:
        plotter.GetPlotOptions().SetExcludeEdgeLayer(True)
    else:  # or each hole would be marked on every layer
        plotter.GetPlotOptions().SetDrillMarksType(pcbnew.DRILL_MARKS_NO_DRILL_SHAPE)
    for name in "F_Cu", "B_Cu", "F_Mask", "B_Mask", "F_Paste":
        plotter.SetLayer(getattr(pcbnew, name))
        plotter.OpenPlotfile(name, pcbnew.PLOT_FORMAT_GERBER, name)
        plotter.PlotLayer()
    plotter.ClosePlot()
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.SetOptions(False, True, Point(0, 0), True)
    drills.CreateDrillandMapFilesSet(str(folder), True, False)


def main(path, through, feed, routes):
    board, footprint = build(path, through, feed)
    report = path.with_name("rules.txt")
    checked = check(board, report)
    plot(board, path.parent)
    board.Save(board.GetFileName())
    items = list(footprint.GraphicalItems())
    return {
        "report": checked,
        "faults": {name: faults_of(board, report, route) for name, route in routes.items()},
        "is_placed": not footprint.GetAttributes() & pcbnew.FP_EXCLUDE_FROM_POS_FILES,
        "description": footprint.GetDescription() if IS_SIX else footprint.GetLibDescription(),
        "pads": sorted(pad.GetNumber() for pad in footprint.Pads()),
        "layers": sorted({board.GetLayerName(item.GetLayer()) for item in items}),
        "texts": [item.GetText() for item in items if hasattr(item, "GetText")],
    }


if __name__ == "__main__":
    print(json.dumps(main(Path(sys.argv[1]), *map(json.loads, sys.argv[2:]))))
