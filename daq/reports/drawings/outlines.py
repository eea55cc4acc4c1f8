"""Outlines that several parts share. A profile is the half of a turned part above its axis."""

from decimal import Decimal

from daq.reports.drawings.sheet import WHITE, Pen, Sheet
from daq.reports.drawings.sheet_points import Contour, Point, arc, box, mirrored, polar

CHAMFER_MM = 0.8
_AXIS_OVERSHOOT_MM = 2


def within(value: float | Decimal, least: float, most: float) -> float:
    return min(max(float(value), least), most)


def placed(contour: Contour, origin: Point, degrees: float) -> list[Point]:
    """Sets on the sheet points that are given along a direction and to the left of it."""
    return [polar(polar(origin, along, degrees), aside, degrees + 90) for along, aside in contour]


def whole(profile: Contour, *, x: float | None = None, y: float | None = None) -> list[Point]:
    """A half and its mirror image, as one contour."""
    return [*profile, *mirrored(profile, x=x, y=y)[::-1]]


def centre_line(sheet: Sheet, y: float, left: float, right: float, *gaps: Point) -> None:
    """The axis of a part that spans `left` to `right`. It breaks between each gap's two x."""
    ends = [left - _AXIS_OVERSHOOT_MM, *(x for gap in gaps for x in gap)]
    points = [(x, y) for x in (*ends, right + _AXIS_OVERSHOOT_MM)]
    sheet.lines(*zip(points[::2], points[1::2], strict=True), pen=Pen.CENTRE)


def cylinder(
    sheet: Sheet,
    left: float,
    right: float,
    axis: float,
    radius: float,
    chamfers: tuple[float, float] = (CHAMFER_MM, CHAMFER_MM),
    role: str = "",
    fill: str = WHITE,
) -> None:
    """A lying cylinder, seen from the side."""
    top, (first, last) = axis - radius, chamfers
    profile = [(left, top + first), (left + first, top), (right - last, top), (right, top + last)]
    sheet.shape(whole(list(dict.fromkeys(profile)), y=axis), fill=fill, role=role)
    edges = [x for x, chamfer in ((left + first, first), (right - last, last)) if chamfer]
    sheet.lines(*(whole([(x, top)], y=axis) for x in edges), pen=Pen.THICK)


def cut_open(
    sheet: Sheet, wall: Contour, *, x: float | None = None, y: float | None = None, outside: int = 2
) -> None:
    """A hollow part in section: one wall, its mirror image, and the bore's edges between them.

    The axis is the vertical at `x` or the horizontal at `y`. The wall starts with its `outside`
    points, and returns along the bore.
    """
    other = mirrored(wall, x=x, y=y)
    sheet.lines(*zip(wall[outside:], other[outside:], strict=True), pen=Pen.THICK)
    sheet.shape(wall, other, hatch=1)


def upright_bush(
    sheet: Sheet, axis: float, top: float, bottom: float, bore: float, outside: float
) -> None:
    """A plain bush in section. `bore` and `outside` are radii."""
    wall = [(-outside, top), (-outside, bottom), (-bore, bottom), (-bore, top)]
    cut_open(sheet, [(axis + x, y) for x, y in wall], x=axis)


def ball_bearing(
    sheet: Sheet, left: float, right: float, axis: float, bore: float, outside: float
) -> None:
    """A lying ball bearing in section. `bore` and `outside` are radii."""
    depth, top = outside - bore, axis - outside
    ball, centre = min(depth * 0.3, (right - left) * 0.36), ((left + right) / 2, top + depth / 2)
    sheet.shape(box(left, top, right, axis + outside))
    groove = arc(centre, ball, 140, 40)
    land = groove[0][1]
    outer = [(left, top), (left, land), *groove, (right, land), (right, top)]
    inner = mirrored(outer, y=centre[1])
    sheet.shape(outer, mirrored(outer, y=axis), inner, mirrored(inner, y=axis), hatch=1, step=1)
    for middle in whole([centre], y=axis):
        sheet.circle(middle, ball)
        sheet.centre_cross(middle, ball + 0.8)
