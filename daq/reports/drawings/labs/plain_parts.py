"""The shafts, rings and bushes of labs 1, 3, 4 and 5."""

from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import horizontal
from daq.reports.drawings.labels import size_label
from daq.reports.drawings.labs.dimensioning import level_size, mark_sections, spread, upright_size
from daq.reports.drawings.outlines import centre_line, cut_open, cylinder, within
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import mirrored
from daq.standards.zones import Tolerance

SHEET_MM = (54, 40)
_AXIS, _WALL = 21.0, 3.6


@drawn_once
def stepped_bush(
    outer: Tolerance, inner: Tolerance, depth: Tolerance, height: Tolerance
) -> Picture | None:
    if inner.nominal >= outer.nominal or depth.nominal >= height.nominal:
        return None
    across, bore_label = size_label(outer, "Ø"), size_label(inner, "Ø")
    sheet, axis, top = Sheet(70, 55), 35.0, 10.0
    tall = within(34 * height.nominal / outer.nominal, 20, 35)
    wide = max(within(35 * outer.nominal / height.nominal, 22, 42), across.width + 3) / 2
    bore = within(wide * float(inner.nominal / outer.nominal), 6, wide - 4)
    floor = top + within(tall * float(depth.nominal / height.nominal), 6, tall - 8)
    bottom, through = top + tall, bore * 0.55
    # The thinner step is on top, so that the outer size is taken below, clear of the bore's.
    neck, ledge = max(bore + 2, wide - 3.5), max(floor + 3, bottom - tall * 0.3)
    outside = [(neck, top), (neck, ledge), (wide, ledge), (wide, bottom)]
    inside = [(through, bottom), (through, floor), (bore, floor), (bore, top)]
    wall = [(axis - radius, y) for radius, y in (*outside, *inside)]
    cut_open(sheet, wall, x=axis, outside=len(outside))
    sheet.line((axis, top - 2), (axis, bottom + 1.5), pen=Pen.CENTRE)
    other = mirrored(wall, x=axis)
    level_size(sheet, wall[-1], other[-1], top - 4.2, bore_label)
    horizontal(sheet, wall[3], other[3], bottom + 7.5, across)
    upright_size(sheet, wall[0], wall[-2], axis - wide - 4.5, size_label(depth))
    upright_size(sheet, other[0], other[3], axis + wide + 6.5, size_label(height))
    return sheet.picture(_("Stepped bush"))


@drawn_once
def shaft_and_ring(shaft: Tolerance | None, hole: Tolerance | None) -> Picture | None:
    sheet = Sheet(*SHEET_MM)
    if shaft and hole:
        largest = max(shaft.nominal, hole.nominal)
        _shaft(sheet, shaft, 10, 28, within(13 * shaft.nominal / largest, 4.5, 11))
        _bush(sheet, hole, 42.5, 51, within(13 * hole.nominal / largest, 6, 13), gap=4)
        return sheet.picture(_("Shaft and ring"))
    if shaft:
        _shaft(sheet, shaft, 12, 50, _radius(shaft))
        return sheet.picture(_("Shaft"))
    if hole:
        _bush(sheet, hole, 24, 36, 13)
        return sheet.picture(_("Ring"))
    return None


@drawn_once
def sectioned_shaft(size: Tolerance, sections: int) -> Picture:
    sheet, radius = Sheet(*SHEET_MM), _radius(size)
    _shaft(sheet, size, 11, 51, radius)
    mark_sections(sheet, spread(16, 46, sections), _AXIS - radius, _AXIS + radius)
    return sheet.picture(_("Shaft and its sections"))


@drawn_once
def sectioned_bush(size: Tolerance, sections: int) -> Picture:
    sheet, radius = Sheet(*SHEET_MM), min(_radius(size), 10.5)
    _bush(sheet, size, 12, 49, radius)
    mark_sections(sheet, spread(17, 44, sections), _AXIS - radius - _WALL, _AXIS + radius + _WALL)
    return sheet.picture(_("Bush and its sections"))


def _radius(size: Tolerance) -> float:
    return within(4 + size.nominal / 6, 6, 13)


def _shaft(sheet: Sheet, size: Tolerance, left: float, right: float, radius: float) -> None:
    cylinder(sheet, left, right, _AXIS, radius)
    centre_line(sheet, _AXIS, left, right)
    ends = [(left + 0.8, _AXIS + side * radius) for side in (-1, 1)]
    upright_size(sheet, ends[0], ends[1], left - 4, size_label(size, "Ø"))


def _bush(
    sheet: Sheet, size: Tolerance, left: float, right: float, radius: float, gap: float = 5
) -> None:
    bore, outside = _AXIS - radius, _AXIS - radius - _WALL
    cut_open(sheet, [(left, outside), (right, outside), (right, bore), (left, bore)], y=_AXIS)
    centre_line(sheet, _AXIS, left, right)
    upright_size(sheet, (left, bore), (left, _AXIS + radius), left - gap, size_label(size, "Ø"))
