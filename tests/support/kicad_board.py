"""Uses a footprint as a user would. Run it with the Python that has KiCad's pcbnew.

Its arguments are the footprint's file, and the widths in mm of the through line and the feed. It
routes them, pours ground on both sides, checks the design rules, and plots beside the file.
Its last line of output is JSON.
"""

import json
import sys
from pathlib import Path

import pcbnew

NETS = {"1": "RF", "2": "BIAS", "3": "GND"}
CENTRE = pcbnew.wxPointMM(100, 100)
MARGIN = pcbnew.FromMM(6)


def add_track(board, pad, x, width):
    track = pcbnew.PCB_TRACK(board)
    track.SetStart(pad.GetPosition())
    track.SetEnd(pcbnew.wxPoint(x, pad.GetPosition().y))
    track.SetWidth(pcbnew.FromMM(width))
    track.SetNet(pad.GetNet())
    board.Add(track)


def add_connector(board, pad, x, width):
    """A pad of another footprint, for a track to end on."""
    other = pcbnew.FOOTPRINT(board)
    end = pcbnew.PAD(other)
    end.SetAttribute(pcbnew.PAD_ATTRIB_SMD)
    end.SetLayerSet(end.ConnSMDMask())
    end.SetSize(pcbnew.wxSizeMM(width, width))
    end.SetNet(pad.GetNet())
    other.Add(end)
    other.SetPosition(pcbnew.wxPoint(x, pad.GetPosition().y))
    board.Add(other)
    add_track(board, pad, x, width)


def add_ground(board, net, box):
    left, top, right, bottom = box.GetLeft(), box.GetTop(), box.GetRight(), box.GetBottom()
    edge = pcbnew.PCB_SHAPE(board, pcbnew.SHAPE_T_RECT)
    edge.SetStart(pcbnew.wxPoint(left, top))
    edge.SetEnd(pcbnew.wxPoint(right, bottom))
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
            add_ground_pin(board, net, pcbnew.wxPoint(x, y))


def add_ground_pin(board, net, place):
    other = pcbnew.FOOTPRINT(board)
    pin = pcbnew.PAD(other)
    pin.SetSize(pcbnew.wxSizeMM(1, 1))
    pin.SetDrillSize(pcbnew.wxSizeMM(0.5, 0.5))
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
        outermost = max(pads, key=lambda pad: abs(pad.GetPosition().x - CENTRE.x))
        add_connector(board, outermost, ends[outermost.GetPosition().x > CENTRE.x], feed)
    add_ground(board, nets["GND"], box)
    board.BuildConnectivity()
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    return board, footprint


def plot(board, folder):
    plotter = pcbnew.PLOT_CONTROLLER(board)
    plotter.GetPlotOptions().SetOutputDirectory(str(folder))
    plotter.GetPlotOptions().SetDisableGerberMacros(True)
    plotter.GetPlotOptions().SetExcludeEdgeLayer(True)
    for name in "F_Cu", "B_Cu", "F_Mask", "F_Paste":
        plotter.SetLayer(getattr(pcbnew, name))
        plotter.OpenPlotfile(name, pcbnew.PLOT_FORMAT_GERBER, name)
        plotter.PlotLayer()
    plotter.ClosePlot()
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.SetOptions(False, True, pcbnew.wxPoint(0, 0), True)
    drills.CreateDrillandMapFilesSet(str(folder), True, False)


def main(path, through, feed):
    board, footprint = build(path, through, feed)
    report = path.with_name("rules.txt")
    pcbnew.WriteDRCReport(board, str(report), pcbnew.EDA_UNITS_MILLIMETRES, True)
    plot(board, path.parent)
    board.Save(board.GetFileName())
    items = list(footprint.GraphicalItems())
    return {
        "report": report.read_text(),
        "description": footprint.GetDescription(),
        "pads": sorted(pad.GetNumber() for pad in footprint.Pads()),
        "layers": sorted({board.GetLayerName(item.GetLayer()) for item in items}),
        "texts": [item.GetText() for item in items if hasattr(item, "GetText")],
    }


if __name__ == "__main__":
    print(json.dumps(main(Path(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3]))))
