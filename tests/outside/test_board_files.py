"""The footprint in KiCad, the DXF in ezdxf, and the SVG, against sizes worked out here, in mm."""

import io
import math
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from ezdxf.lldxf.tagger import ascii_tags_loader
from ezdxf.lldxf.tags import group_tags
from pytest import approx
from shapely import affinity, box

import wire_microstrip as wm
from support.form import ask
from support.kicad import Plotted
from wire_microstrip._choke.cut import Cut

pytestmark = pytest.mark.filterwarnings("ignore:.*G90 header")  # as KiCad writes its drill files
LINE = wm.Line(diameter="0.32 mm", thickness="0.5 mm", er=3.55, foil="1 oz", mask="20 µm")
BARE = wm.Line(diameter="0.32 mm", thickness="0.5 mm", er=3.55)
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

    has_chip = name.isdigit()
    joint = shapely.get_parts(end)[0] if has_chip else end
    assert mask.buffer(TEN_MICRONS).covers(joint | paste | box(-0.3, 0, 0.3, THROUGH / 2))
    assert not mask.intersects(box(-0.16, 0.7, 0.16, TIP - 0.5))
    if feed:
        assert not mask.intersects(shapely.Point(1.5 if side == "right" else -1.5, feed + FEED / 2))
    for y, size in holes * has_chip:  # solder must not reach the chip's via
        assert (mask | board.layer("B_Mask")).distance(shapely.Point(0, y)) > size / 2 + 0.1
    assert len(shapely.get_parts(paste)) == 2 * has_chip and (
        not has_chip or end.buffer(1e-5).covers(paste)
    )
    assert board.facts["pads"] == list("1233" if has_chip else "12")
    notes = " ".join(board.facts["texts"])
    assert (
        not board.facts["is_placed"] and "by hand" in notes and ("parts list" in notes) == has_chip
    )
    assert (
        {"F.Fab", "F.Courtyard"}
        <= set(board.facts["layers"])
        <= {"F.Fab", "F.Courtyard", "F.Paste", "F.Mask"}
    )
    pads = "1 line, 2 bias, 3 ground" if has_chip else f"1 line, 2 {'ground' if holes else 'bias'}"
    assert f"Pads: {pads}" in board.facts["texts"] and ("Conn_01x03" in notes) == has_chip
    assert f"Wire of 0.32 mm, cut to {1e3 * choke.piece_length:.2f} mm" in board.facts["texts"]
    assert (
        "er = 3.55" in board.facts["description"] and "10000000000 Hz" in board.facts["description"]
    )


def test_a_mended_chokes_footprint_has_the_etched_copper_and_says_what_to_do(tmp_path):
    board = {"diameter": "0.32", "thickness": "0.5", "er": "3.55", "mask": "20 µm"}
    chip = {"end": "capacitor", "capacitance": "1", "via": "", "through_z0": "1.1 mm"}
    bench = {"bench_capacitance": "0.5", "bench_diameter": "36 AWG", "bench_gap": "0.1"}
    file = ask("layout", format="kicad_mod", built_length="5", **board, **chip, **bench)
    plotted = Plotted(file["text"], tmp_path, THROUGH, FEED)
    assert_passes(plotted)
    _, end, _, holes = ENDS["0402"]
    window = (box(-0.16, 0, 0.16, TIP) | end).buffer(1.9)
    assert_is_the_copper(plotted.layer("F_Cu"), "0402", "right", window)
    assert plotted.holes() == [approx(hole, abs=TEN_MICRONS) for hole in holes]
    assert {
        "At the bench, if the bias is under 0.87 A:",
        "Have a chip of 0.5 pF +/- 0.1 pF.",
        "Have a wire of 36 AWG bare, cut to 5.51 mm and at a gap of 0.1 mm (of air: use a shim, "
        "then take it out).",
    } <= set(plotted.facts["texts"])


def test_a_wire_computed_on_bare_laminate_gets_no_mask_under_it(tmp_path):
    board = Plotted(wm.choke_kicad(built("open", BARE)), tmp_path, THROUGH, FEED)
    assert_passes(board)
    assert board.layer("F_Mask").covers(box(-1, 0.8, 1, TIP - 0.25))


def test_kicads_own_rules_fault_only_a_fine_hole(tmp_path):
    fine = wm.Line(diameter="30 AWG", thickness="0.5 mm", er=3.55)
    report = Plotted(wm.choke_kicad(built("via", fine)), tmp_path, THROUGH).facts["report"]
    assert "Found 1 DRC violations" in report and "drill_out_of_range" in report


def test_the_test_piece_in_kicad(tmp_path):
    typed = {"diameter": "0.4", "through_z0": "2 mm", "piece_length": "60", "frequency": ""}
    footprint, wrong = ask("piece_layout", format="kicad_mod", **typed)["text"], under_the_wire(30)
    board = Plotted(footprint, tmp_path, 2, routes=wrong)
    assert_passes(board)
    assert board.holes() == [approx((61, 0.5), abs=TEN_MICRONS)]
    assert board.facts["faults"] == {name: ["items_not_allowed"] for name in wrong}


def under_the_wire(y):
    return {
        "a supply across it": ("BIAS", "F.Cu", (-3, y), (3, y)),
        "a cut in the plane": ("BIAS", "B.Cu", (-3, y), (3, y)),
        "a stitching via": ("GND", "F.Cu", (0, y)),
        "one beside it": ("GND", "F.Cu", (0.9, y)),
    }


@pytest.mark.parametrize(
    ("name", "way", "line"),
    [
        ("radial", 1, LINE),
        ("radial", -1, BARE),
        ("open", 1, BARE),
        ("0402", -1, LINE),
        ("wide radial", 1, LINE),
    ],
)
def test_kicad_faults_each_wrong_route_and_no_right_one(name, way, line, tmp_path):
    _, end, feed, _ = ENDS[name]
    pad = shapely.get_parts(end)[0]
    _, near, reach, far = pad.bounds
    wrong = under_the_wire(3) | {
        "just clear of the line": ("BIAS", "F.Cu", (-3, 0.86), (3, 0.86)),
        "just clear of the end": ("GND", "F.Cu", (-0.6, near - 0.31), (0.6, near - 0.31)),
        "out through the rim": ("BIAS", "F.Cu", (0, far - 0.1), (0, far + 2)),
        "out through the side": ("BIAS", "F.Cu", (0, far - 0.1), (-4 * way, far - 0.1)),
        "a via in the end": ("BIAS", "F.Cu", (0, far - 0.4)),
    }
    # A feed reaches two thicknesses past its pad.
    x, y = way * (reach + 1 - FEED / 2), feed + FEED / 2 if feed else TIP + 0.32
    right = {
        "turned away": ("BIAS", "F.Cu", (x, y), (x, y + 6)),
        "turned by 45°": ("BIAS", "F.Cu", (x, y), (x + way, y + 1), (x + way, y + 6)),
        "the line turned away": ("RF", "F.Cu", (1, 0), (1, -3)),
    }
    footprint = wm.choke_kicad(built(name, line), feed_side="right" if way > 0 else "left")
    board = Plotted(footprint, tmp_path, THROUGH, FEED, wrong | right)
    assert_passes(board)  # with both straight on
    faults = board.facts["faults"]
    assert [route for route in faults if "items_not_allowed" in faults[route]] == list(wrong)
    assert not any(faults[route] for route in right)


@pytest.mark.parametrize("end", ["radial", "open", "capacitor", "via", "piece"])
def test_what_the_page_starts_on_passes_kicads_own_rules(end, tmp_path):
    task, typed = ("piece_layout", {}) if end == "piece" else ("layout", {"end": end})
    footprint = ask(task, format="kicad_mod", **typed)["text"]
    assert_passes(Plotted(footprint, tmp_path, 1.917, FEED * (end not in ("via", "piece"))))


@pytest.mark.parametrize(
    ("wire", "case", "via", "mm"),
    [
        ("0.32 mm", "0402", "auto", 0.5),
        *(("30 AWG", "0402", f"{mm} mm", mm) for mm in (0.3, 0.45, 0.5, 0.6, 1.2)),
        ("30 AWG", "0603", "33 mil", 0.8382),
        ("22 AWG", "0402", "1.2 mm", 1.2),
        ("30 AWG", "0805", "2 mm", 2),
    ],
)
def test_a_capacitors_hole_has_its_ring(wire, case, via, mm, tmp_path):
    line = wm.Line(diameter=wire, thickness="0.5 mm", er=3.55, foil="1 oz")
    end = wm.Capacitor("4 pF", case=case, via=via, feed="0.25 mm")
    board = Plotted(wm.choke_kicad(wm.design_choke(line, 2.4e9, end=end)), tmp_path, THROUGH, FEED)
    assert_passes(board)
    [(y, size)] = board.holes()
    assert size == approx(mm, abs=1e-3)
    assert board.layer("F_Cu").covers(shapely.Point(0, y).buffer(mm / 2 + 0.099))


@pytest.mark.parametrize("mm", [0.3, 0.6, 1.2, 2])
def test_so_has_a_vias(mm, tmp_path):
    line = wm.Line(diameter="30 AWG", thickness="0.5 mm", er=3.55, foil="1 oz")
    choke = wm.design_choke(line, 2.4e9, end=wm.Via(f"{mm} mm"))
    board = Plotted(wm.choke_kicad(choke), tmp_path, THROUGH)
    assert_passes(board)
    [(y, _)] = board.holes()
    assert board.layer("F_Cu").covers(shapely.Point(0, y).buffer(mm / 2 + 0.099))


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ({"frequency": "10368 MHz", "feed_side": "left"}, "wire-choke-10.368GHz-radial-left"),
        ({"frequency": "0.432", "end": "capacitor"}, "wire-choke-432MHz-capacitor-right"),
        ({"end": "via"}, "wire-choke-11GHz-via"),
    ],
)
def test_each_choke_has_its_own_name(typed, name):
    name += f"-{ask('choke', **typed)['cells']['choke.length'].split()[0]}mm"
    files = {kind: ask("layout", format=kind, **typed) for kind in ("kicad_mod", "dxf", "svg")}
    assert [file["name"] for file in files.values()] == [f"{name}.{kind}" for kind in files]
    assert files["kicad_mod"]["text"].startswith(f'(footprint "{name}"')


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


# The group codes that Autodesk's DXF reference for AutoCAD 2000 gives each record, in order.
RECORDS = {
    "CLASS": "1 2 3 90 280 281",
    "LTYPE": "5 330 100 100 2 70 3 72 73 40",
    "LAYER": "5 330 100 100 2 70 62 6 370 390",
    "STYLE": "5 330 100 100 2 70 40 41 50 71 42 3 4",
    "APPID": "5 330 100 100 2 70",
    "DIMSTYLE": "105 330 100 100 2 70",
    "BLOCK_RECORD": "5 330 100 100 2",
    "CIRCLE": "5 330 100 8 100 10 20 30 40",
    "ACDBDICTIONARYWDFLT": "5 330 100 281 3 350 100 340",
    "ACDBPLACEHOLDER": "5 330",
}


def test_the_dxf_has_the_tags_that_autocad_asks_for():
    """Read as written: ezdxf fills in what is missing."""
    records = list(group_tags(ascii_tags_loader(io.StringIO(wm.choke_dxf(built("0402"))))))
    for kind, codes in RECORDS.items():
        found = {" ".join(str(tag.code) for tag in x[1:]) for x in records if x.dxftype() == kind}
        assert found == {codes}, kind
    tags = [(each, *tag) for each in records for tag in each]
    seed, *handles = ((value, each) for each, code, value in tags if code in (5, 105))
    named = {"0": None, **dict(handles)}
    assert len(named) == len(handles) + 1 and all(int(x, 16) < int(seed[0], 16) for x in named)
    assert all(value in named for _, code, value in tags if code in (330, 340, 350))
    styles = {named[value].dxftype() for _, code, value in tags if code == 390}
    assert styles == {"ACDBPLACEHOLDER"}
    assert [x.dxftype() for x, code, _ in tags if code == 67] == ["BLOCK", "ENDBLK"]  # on paper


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
