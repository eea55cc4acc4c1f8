"""A ball bearing and its seats in section. Its bore, outside and width are to one scale."""

import math

from daq.calculations.subjects import LooseBearing, MountedBearing
from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.joints.sizing import height, label_of, width
from daq.reports.drawings.outlines import ball_bearing, whole
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import Contour, Point, box, mirrored
from daq.standards.bearings import Bearing
from daq.standards.fits import Fit
from daq.standards.zones import Tolerance

_OUTSIDE_MM = 48
# Room for the label of the bore.
_LEAST_BORE_MM = 20
_WALL_MM, _BEYOND_MM = 6, 12


class _View:
    """A sheet with the bearing's place on it. `left` is the face that the dimensions stand by."""

    def __init__(self, bearing: Bearing, left: float) -> None:
        bore, outside = float(bearing.bore_mm), float(bearing.outside_mm)
        scale = max(_OUTSIDE_MM / outside, _LEAST_BORE_MM / bore)
        self.inner, self.outer = bore * scale / 2, outside * scale / 2
        self.left, self.right = left, left + float(bearing.width_mm) * scale
        self.end, self.axis = self.right + _BEYOND_MM, self.outer + _WALL_MM + 1
        self.shoulder = (self.outer - self.inner) * 0.2
        self.sheet = Sheet(self.end + 4, 2 * self.axis)

    def both(self, half: Contour) -> tuple[Contour, Contour]:
        return half, mirrored(half, y=self.axis)

    def bearing(self) -> None:
        ball_bearing(self.sheet, self.left, self.right, self.axis, self.inner, self.outer)

    def shaft(self) -> None:
        sheet, axis, start = self.sheet, self.axis, self.left - 1
        top, step = axis - self.inner, axis - self.inner - self.shoulder
        half = [(self.end, step), (self.right, step), (self.right, top), (self.left, top)]
        half.append((start, top + 1))
        sheet.shape(whole(half, y=axis), pen=Pen.NONE)
        sheet.line(*whole(half, y=axis))
        edges = ([(x, top), (x, axis + self.inner)] for x in (self.left, self.right))
        sheet.lines(*edges, pen=Pen.THICK)
        sheet.line(*_break_line(self.end, step, 2 * axis - step), pen=Pen.THIN)

    def housing(self) -> None:
        top, end = self.axis - self.outer, self.right + _WALL_MM
        rim, step = top - _WALL_MM, top + self.shoulder
        wall = [(self.left, rim), (self.left, top), (self.right, top), (self.right, step)]
        self.sheet.shape(box(self.left, rim, end, 2 * self.axis - rim))
        self.sheet.line((self.right, top), (self.right, self.axis + self.outer))
        self.sheet.shape(*self.both([*wall, (end, step), (end, rim)]), hatch=-1, step=2)

    def diameter(self, radius: float, away: float, size: Tolerance | Fit) -> None:
        ends = (self.left, self.axis - radius), (self.left, self.axis + radius)
        height(self.sheet, *ends, self.left - away, label_of(size, "Ø"))

    def breadth(self, bearing: Bearing) -> None:
        y = self.axis - self.inner / 3
        width(self.sheet, (self.left, y), (self.right, y), y, label_of(bearing.width_mm))

    def picture(self, caption: str, end: float) -> Picture:
        self.sheet.line((self.left - 3, self.axis), (end + 3, self.axis), pen=Pen.CENTRE)
        return self.sheet.picture(caption)


def loose(subject: LooseBearing) -> Picture:
    view = _View(subject.bearing, left=22)
    view.bearing()
    view.diameter(view.inner, 7, subject.bore)
    view.diameter(view.outer, 16, subject.outside)
    view.breadth(subject.bearing)
    return view.picture(_("Bearing {number}", number=subject.bearing.number), view.right)


def mounted(subject: MountedBearing) -> list[Picture]:
    unit, shaft, housing = (_View(subject.bearing, left) for left in (21, 14, 14))
    unit.housing()
    unit.bearing()
    unit.shaft()
    unit.diameter(unit.inner, 8, subject.on_shaft)
    unit.diameter(unit.outer, 16, subject.in_housing)
    unit.breadth(subject.bearing)
    shaft.shaft()
    shaft.diameter(shaft.inner, 8, subject.on_shaft.shaft)
    housing.housing()
    housing.diameter(housing.outer, 8, subject.in_housing.hole)
    return [
        unit.picture(_("Bearing unit"), unit.end),
        shaft.picture(_("Seat on the shaft"), shaft.end),
        housing.picture(_("Seat in the housing"), housing.right + _WALL_MM),
    ]


def _break_line(x: float, top: float, bottom: float) -> list[Point]:
    steps = 16
    return [
        (x + 0.8 * math.sin(math.tau * at / steps), top + (bottom - top) * at / steps)
        for at in range(steps + 1)
    ]
