"""The layout at true size, to print and cut around."""

from .._choke.choke import Choke
from .._copper.outlines import Hole, Outline
from .artwork import Artwork, choke_artwork
from .header import file_text

_MARGIN, _SCALE_BAR, _LINE, _LEAST_WIDTH = 3, 10, 2, 20  # mm


def choke_svg(choke: Choke, *, feed_side: str = "right") -> str:
    """Draws a choke at true size, in the groups `copper`, `holes`, `parts` and `scale`.

    Args:
        choke: a `Choke` with a real far end.
        feed_side: where its bias track leaves, "right" or "left", with the through line on top.

    Returns:
        The text of an .svg file.

    Raises:
        InputError: for the ideal end, which has no layout, or for another side.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> "Spacing 5.14 mm" in wm.choke_svg(choke)
        True
    """
    return svg_text(choke_artwork(choke._cut, choke._built, feed_side))


def svg_text(artwork: Artwork) -> str:
    """The SVG drawing of any artwork, in the form that `choke_svg` describes."""
    layout = artwork.layout
    left, top, right, bottom = (1e3 * edge for edge in layout.bounds())
    width = round(2 * (max(right, -left, _LEAST_WIDTH / 2) + _MARGIN), 3)
    bar_y = bottom - top + 2 * _MARGIN
    height = round(bar_y + _MARGIN + 2 * _LINE, 3)

    def place(x: float, y: float) -> tuple[str, str]:
        return f"{1e3 * x + width / 2:.4f}", f"{1e3 * y - top + _MARGIN:.4f}"

    def polygon(outline: Outline) -> str:
        points = " ".join(",".join(place(x, y)) for x, y in outline)
        return f'<polygon points="{points}"/>'

    def circle(hole: Hole) -> str:
        x, y = place(0, hole.y)
        return f'<circle cx="{x}" cy="{y}" r="{1e3 * (hole.diameter / 2):.4f}"/>'

    holes = [layout.end.hole] if layout.end.hole else []
    bar = f"M{(width - _SCALE_BAR) / 2:.4f} {bar_y - 0.5:.4f}v0.5h{_SCALE_BAR}v-0.5"
    return file_text(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}">',
            f"<title>wire-microstrip: {artwork.title}, at true size</title>",
            f"<desc>{'; '.join(artwork.inputs)}</desc>",
            # Some importers draw a stroke's default width even where there is no stroke.
            '<g id="copper" fill="#000" stroke="none" stroke-width="0">',
            *map(polygon, layout.copper),
            '</g>\n<g id="parts" fill="none" stroke="#d2691e" stroke-width="0.03">',
            *map(polygon, filter(None, (layout.wire, layout.end.chip))),
            '</g>\n<g id="holes" fill="#fff" stroke="#000" stroke-width="0.03">',
            *map(circle, holes),
            '</g>\n<g id="scale">',
            f'<path d="{bar}" fill="none" stroke="#000" stroke-width="0.1"/>',
            *(
                f'<text x="{width / 2}" y="{bar_y + row * _LINE:.4f}" font-size="1.6" '
                f'font-family="sans-serif" text-anchor="middle">{words}</text>'
                for row, words in enumerate((f"{_SCALE_BAR} mm", *artwork.caption), 1)
            ),
            "</g>\n</svg>",
        ]
    )
