"""The picture of the static field."""

from typing import TypedDict

from .._field.potential import Potential, contour, picture_grid
from .._line import centre_above_ground, outer_radius
from .._numerics.steps import Steps
from .form import Form

_PICTURE_UNITS = 1000  # of length, across half the picture
_LEVELS = 10


class PictureReply(TypedDict):
    """The cross-section and its equipotentials, scaled to a square of side `size`.

    Heights are measured up from the ground plane.
    """

    size: float
    thickness: float
    mask: float
    lid: float | None
    centre: float
    radius: float
    outer_radius: float
    contours: list[list[list[float]]]


def picture(form: Form) -> Steps[PictureReply]:
    """Answers with the static field's right half, as segments of equipotentials."""
    line, _ = form.design()
    points = picture_grid(line)
    values = Potential(line)(points)
    yield None
    scale = _PICTURE_UNITS / float(points.real.max())
    placed = (points + 1j * (line.thickness + line.mask)) * scale
    contours = (contour(placed, values, level / _LEVELS) for level in range(1, _LEVELS))
    return {
        "size": _PICTURE_UNITS,
        "thickness": line.thickness * scale,
        "mask": line.mask * scale,
        "lid": (line.thickness + line.lid) * scale if line.lid else None,
        "centre": centre_above_ground(line) * scale,
        "radius": line.diameter / 2 * scale,
        "outer_radius": outer_radius(line) * scale,
        "contours": [ends.view(float).round(1).tolist() for ends in contours],
    }
