"""The footprint in KiCad, the DXF in ezdxf, and the SVG, against sizes worked out here, in mm."""

import io
import math
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from pytest import approx
from shapely import affinity, box

import wire_microstrip as wm
from support.form import ask
from support.kicad import Plotted
from wire_microstrip._choke.cut import Cut

pytestmark = pytest.mark.filterwarnings("ignore:.*G90 header")  # as KiCad writes its drill files
LINE = wm.Line(diameter="0.32 mm", thickness="0.5 mm", er=3.55, foil="1 oz", mask="20 µm")
THROUGH, FEED, TIP = 1.1, 0.25, 5.55  # the last from the line's axis, for a spacing of 5 mm
TEN_MICRONS = 0.01


def sector(radius, degrees):
    turns = (math.radians(degrees) * (i / 720 - 0.5) for i in range(721))
    return shapely.Polygon(
        [(0, TIP), *((radius * math.sin(t), TIP + radius * math.cos(t)) for t in turns)]
    )


# Each end; its copper; the near edge of its feed; and its hole's y and diameter.
ENDS = {
    "radial": (wm.RadialStub(90, "3 mm", "0.25 mm"), sector(3, 90), TIP, []),
    "wide radial": (wm.RadialStub(200, "2 mm"), sector(2, 200), None, []),
    "open": (wm.OpenStub("2 mm", "4 mm", "0.25 mm"), box(-1, TIP, 1, TIP + 4), TIP, []),
    "via": (wm.Via(), shapely.Point(0, TIP).buffer(0.31, 64), None, [(TIP, 0.32)]),
    "0402": (
        wm.Capacitor(feed="0.25 mm"),
        box(-0.32, TIP, 0.32, TIP + 0.915) | box(-0.32, TIP + 1.315, 0.32, TIP + 2.505),
        TIP + 0.665,
        [(TIP + 2.185, 0.32)],
    ),
    "0805": (
        wm.Capacitor(case="0805", via="0.6 mm", feed="0.25 mm"),
        box(-0.725, TIP, 0.725, TIP + 1.14) | box(-0.725, TIP + 2.04, 0.725, TIP + 4.49),
        TIP + 0.89,
        [(TIP + 3.765, 0.6)],
    ),
}
CASES = [*((name, "right") for name in ENDS), ("radial", "left"), ("0402", "left")]
# Around the choke, and short of where the feed's piece ends.
WINDOW = box(-1.09, -2, 1.09, 1) | box(-1.3, 1, 1.3, 12) | box(-2.5, TIP + 1.5, 2.5, 12)


def built(name, line=LINE):
    return wm.design_choke(line, 10e9, through_z0="1.1 mm", end=ENDS[name][0], length="5 mm")


def assert_is_the_copper(found, name, side, window=WINDOW):
    _, end, feed, _ = ENDS[name]
    expected = end | box(-9, -THROUGH / 2, 9, THROUGH / 2)
    if feed:
        expected |= box(0, feed, 9 if side == "right" else -9, feed + FEED)
    found, expected = found & window, expected & window
    assert found.buffer(TEN_MICRONS).covers(expected) and expected.buffer(TEN_MICRONS).covers(found)


def apart(shapes):
    """A mill follows each outline, so none may cross another, or itself."""
    copper = shapely.MultiPolygon(shapes)
    assert copper.is_valid
    return copper


def assert_passes(board):
    for what in "DRC violations", "unconnected pads", "Footprint errors":
        assert f"Found 0 {what}" in board.facts["report"], board.facts["report"]


@pytest.mark.parametrize(("name", "side"), CASES)
def test_the_footprint_on_a_board_in_kicad(name, side, tmp_path):
    choke, (_, end, feed, holes) = built(name), ENDS[name]
    board = Plotted(wm.choke_kicad(choke, feed_side=side), tmp_path, THROUGH, FEED * bool(feed))
    assert_passes(board)
    top, mask, paste = map(board.layer, ("F_Cu", "F_Mask", "F_Paste"))
    # Within four thicknesses of the wire and its end there is no pour, and beyond there is.
    wire = box(-0.16, 0, 0.16, TIP)
    assert_is_the_copper(top, name, side, (wire | end).buffer(1.99))
    assert top.covers(shapely.Point(0, end.bounds[3] + 2.3))
    assert board.holes() == [approx(hole, abs=TEN_MICRONS) for hole in holes]
    assert all(board.layer("B_Cu").covers(shapely.Point(0, y).buffer(1.5)) for y, _ in holes)

    assert mask.buffer(TEN_MICRONS).covers(end | box(-0.3, 0, 0.3, THROUGH / 2))
    assert not mask.intersects(box(-0.16, 0.7, 0.16, TIP - 0.5))
    has_chip = name.isdigit()
    assert len(shapely.get_parts(paste)) == 2 * has_chip and (
        not has_chip or end.buffer(1e-5).covers(paste)
    )
    assert set(board.facts["pads"]) == set("123" if has_chip else "12")
    assert (
        {"F.Fab", "F.Courtyard"}
        <= set(board.facts["layers"])
        <= {"F.Fab", "F.Courtyard", "F.Paste"}
    )
    assert f"Wire of 0.32 mm, cut to {1e3 * choke.piece_length:.2f} mm" in board.facts["texts"]
    assert (
        "er = 3.55" in board.facts["description"] and "10000000000 Hz" in board.facts["description"]
    )


def test_a_wire_computed_on_bare_laminate_gets_no_mask_under_it(tmp_path):
    bare = wm.Line(diameter="0.32 mm", thickness="0.5 mm", er=3.55)
    board = Plotted(wm.choke_kicad(built("open", bare)), tmp_path, THROUGH, FEED)
    assert_passes(board)
    assert board.layer("F_Mask").covers(box(-1, 0.8, 1, TIP - 0.25))


def test_kicads_own_rules_fault_only_a_fine_hole(tmp_path):
    fine = wm.Line(diameter="30 AWG", thickness="0.5 mm", er=3.55)
    report = Plotted(wm.choke_kicad(built("via", fine)), tmp_path, THROUGH).facts["report"]
    assert "Found 1 DRC violations" in report and "drill_out_of_range" in report


def test_the_test_piece_in_kicad(tmp_path):
    typed = {"diameter": "0.4", "through_z0": "2 mm", "piece_length": "60", "frequency": ""}
    board = Plotted(ask("piece_layout", format="kicad_mod", **typed)["text"], tmp_path, 2)
    assert_passes(board)
    assert board.holes() == [approx((61, 0.4), abs=TEN_MICRONS)]


@pytest.mark.parametrize(("name", "side"), CASES)
def test_the_dxf_in_ezdxf(name, side):
    document = ezdxf.read(io.StringIO(wm.choke_dxf(built(name), feed_side=side)))
    audit, space = document.audit(), document.modelspace()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM)
    outlines, circles = space.query("*[layer=='COPPER']"), space.query("CIRCLE[layer=='HOLES']")
    assert len(space) == len(outlines) + len(circles) and all(each.closed for each in outlines)
    copper = apart([shapely.Polygon(each.get_points("xy")) for each in outlines])
    assert_is_the_copper(affinity.scale(copper, 1, -1, origin=(0, 0)), name, side)
    holes = [(-each.dxf.center.y, 2 * each.dxf.radius) for each in circles]
    assert holes == [approx(hole, abs=1e-5) for hole in ENDS[name][3]]


@pytest.mark.parametrize(("name", "side"), CASES)
def test_the_svg_is_at_true_size_and_its_copper_has_no_stroke(name, side):
    root = ElementTree.fromstring(wm.choke_svg(built(name), feed_side=side))
    sizes = root.get("viewBox").split()[2:]
    assert [f"{size}mm" for size in sizes] == [root.get("width"), root.get("height")]
    group = root.find("{*}g[@id='copper']")
    assert (group.get("stroke"), group.get("stroke-width")) == ("none", "0")
    shapes = [
        shapely.Polygon([point.split(",") for point in each.get("points").split()])
        for each in group
    ]
    copper, origin = apart(shapes), shapes[0].centroid
    assert box(0, 0, *map(float, sizes)).covers(copper)
    assert_is_the_copper(affinity.translate(copper, -origin.x, -origin.y), name, side)


@pytest.mark.parametrize("degrees", [20, 45, 91, 179, 180, 181, 250])
@pytest.mark.parametrize("feed", [0.05, 0.25, 2.2, 2.99])
def test_any_sector_and_its_feed_are_one_outline(degrees, feed):
    end = wm.RadialStub(degrees, "3 mm", f"{feed} mm")
    cut = Cut.of(wm.analyze(LINE, 1e9), 50, end, TIP / 1e3)
    _, found = (
        shapely.Polygon([(1e3 * x, 1e3 * y) for x, y in each]) for each in cut.layout.copper
    )
    expected = sector(3, degrees) | box(0, TIP, found.bounds[2], TIP + feed)
    assert found.is_valid and (found ^ expected).area < 0.005


@pytest.mark.parametrize("export", [wm.choke_kicad, wm.choke_dxf, wm.choke_svg])
def test_what_has_no_layout(export):
    with pytest.raises(wm.InputError, match=r"^end: "):
        export(wm.design_choke(LINE, 11e9))
    with pytest.raises(wm.InputError, match=r"^feed_side: "):
        export(built("open"), feed_side="up")
