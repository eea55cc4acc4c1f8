"""The pieces that instruments and fixtures are drawn from."""

import math

from daq.reports.drawings.outlines import placed, whole
from daq.reports.drawings.sheet import TOOL_TINT, Pen, Sheet
from daq.reports.drawings.sheet_points import Contour, Point, box, polar


def tool(sheet: Sheet, contour: Contour, role: str = "") -> None:
    sheet.shape(contour, fill=TOOL_TINT, role=role)


def rod(sheet: Sheet, origin: Point, degrees: float, *profile: Point, role: str = "") -> None:
    """A turned piece. Each point of its profile is a distance from the origin, and a radius."""
    tool(sheet, placed(whole(profile, y=0), origin, degrees), role)


def stem(
    sheet: Sheet, origin: Point, degrees: float, start: float, end: float, radius: float
) -> None:
    rod(sheet, origin, degrees, (start, radius), (end, radius))


def screw(sheet: Sheet, foot: Point, degrees: float) -> None:
    """A thumb screw that stands on its foot."""
    rod(sheet, foot, degrees, (0, 0.5), (0.9, 0.5), (0.9, 1.4), (2.2, 1.4))


def graduate(
    sheet: Sheet, origin: Point, degrees: float, length: float, tick: float, step: float = 1
) -> None:
    """A scale, with its strokes to the left of its direction if `tick` is positive."""
    strokes = (
        [(at * step, 0), (at * step, tick * (1 if at % 5 else 1.6))]
        for at in range(int(length / step) + 1)
    )
    sheet.lines(*(placed(stroke, origin, degrees) for stroke in strokes))


def ground(sheet: Sheet, left: float, right: float, y: float) -> None:
    """A surface plate or a bed."""
    sheet.shape(box(left, y, right, y + 1.1), pen=Pen.NONE, hatch=-1, step=1.2)
    sheet.line((left, y), (right, y))


def dial(sheet: Sheet, centre: Point, radius: float) -> None:
    sheet.circle(centre, radius)
    if radius > 3:
        turns = range(0, 360, 30)
        sheet.lines(*(placed([(radius - 1, 0), (radius, 0)], centre, turn) for turn in turns))
    tip = polar(centre, radius * (0.7 if radius > 3 else 0.85), 55)
    sheet.line(polar(centre, -radius * 0.5, 55), tip, pen=Pen.THIN)
    sheet.arrowhead(tip, 55)


def indicator(sheet: Sheet, contact: Point, degrees: float, reach: float = 6.5) -> None:
    """A small dial indicator, whose dial lies `reach` from the contact in this direction."""
    sheet.line(contact, polar(contact, reach, degrees), role="probe")
    rod(sheet, contact, degrees, (0.2, 0), (1.3, 0.4))
    stem(sheet, contact, degrees, reach - 3.9, reach - 2, 0.55)
    dial(sheet, polar(contact, reach, degrees), 2.5)


def micrometer_head(sheet: Sheet, origin: Point, length: float) -> None:
    """A sleeve and its thimble, which run to the right."""
    x, y = origin
    edge = length * 0.35
    stem(sheet, origin, 0, 0, edge, 2.2)
    sheet.line(origin, (x + edge, y), pen=Pen.THIN)
    graduate(sheet, (x + 1, y), 0, edge - 1.5, -0.9)
    rod(sheet, origin, 0, (edge, 2.5), (edge + 2.6, 3.2), (length, 3.2))
    graduate(sheet, (x + edge, y + 1.8), 90, 3.6, -1, step=0.9)
    knurl(sheet, x + length * 0.72, x + length, y, 3.2)


def knurl(sheet: Sheet, left: float, right: float, axis: float, radius: float) -> None:
    """A straight knurl, whose ridges crowd together towards the outline."""
    tool(sheet, box(left, axis - radius, right, axis + radius))
    count = round(radius + 5)
    ridges = (axis + radius * math.cos(math.pi * at / count) for at in range(1, count))
    sheet.lines(*([(left, y), (right, y)] for y in ridges))


def motion(sheet: Sheet, path: Contour, start_degrees: float, end_degrees: float) -> None:
    """A line with an arrow at each end: the way that something is rocked or slid."""
    sheet.line(*path, pen=Pen.THIN)
    sheet.arrowhead(path[0], start_degrees)
    sheet.arrowhead(path[-1], end_degrees)
