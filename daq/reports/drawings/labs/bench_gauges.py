"""The comparator on its stand, and the horizontal optimeter."""

from daq.plans.set_ups import RingSetUp
from daq.reports.drawings.labs.tools import ground, motion, rod, screw, stem, tool
from daq.reports.drawings.outlines import centre_line, cylinder, placed
from daq.reports.drawings.sheet import WHITE, Pen, Sheet
from daq.reports.drawings.sheet_points import Point, arc, box, polar
from daq.standards.zones import Feature


def comparator(sheet: Sheet) -> None:
    """Draws the comparator, with an end of a plug gauge on the table under the probe."""
    ground(sheet, 1, 55, 38.3)
    tool(sheet, box(5.5, 5, 9.5, 36))
    tool(sheet, [(2.5, 38.3), (2.5, 36.5), (4, 35.3), (31, 35.3), (32.5, 36.5), (32.5, 38.3)])
    rod(sheet, (22, 31.5), 270, (0, 7.5), (1.8, 7.5), (1.8, 3), (3.8, 3))
    cylinder(sheet, 27, 46, 27, 2, (0, 0))
    cylinder(sheet, 29.5, 43.5, 27, 2.8, (0, 0))
    cylinder(sheet, 17, 27, 27, 4.5, (0.6, 0.6))
    cylinder(sheet, 46, 52, 27, 4.5, (0.6, 0.6))
    centre_line(sheet, 27, 17, 52)
    rod(sheet, (22, 22.5), 90, (0, 0.1), (1, 0.6), (3, 0.6), (3, 1.5), (12, 1.5))
    tool(
        sheet,
        [(4, 12.5), (11, 12.5), (11, 14), (25, 14), (25, 17.5), (11, 17.5), (11, 19), (4, 19)],
    )
    screw(sheet, (4, 15.7), 180)
    pivot = (22.0, 14.0)
    tool(sheet, [(19.5, 12), (24.5, 12), *arc(pivot, 13.2, 52, 128)])
    window = [*arc(pivot, 12, 59, 121), *arc(pivot, 8.2, 121, 59)]
    sheet.shape(window, pen=Pen.THIN, fill=WHITE)
    sheet.lines(*(placed([(10.7, 0), (12, 0)], pivot, turn) for turn in range(65, 120, 5)))
    sheet.line(*placed([(8.2, 0), (11.2, 0)], pivot, 82))


def optimeter(sheet: Sheet, ring: RingSetUp) -> None:
    """Draws the optimeter from above, with the ring and the directions that it is turned to."""
    centre = (26.0, 21.0)
    sheet.circle(centre, 12)
    sheet.circle(centre, 9)
    sheet.lines(
        *(placed([(-13.5, 0), (13.5, 0)], centre, one) for one in ring.directions), pen=Pen.CENTRE
    )
    for turn in ring.directions:
        x, y = polar(centre, 16.2, turn) if turn else (centre[0] + 15, centre[1] - 3.6)
        sheet.text((x + (x - centre[0]) / 12, y + 1), f"{turn}°", size=2.5, italic=True)
    for way in (0, 180):
        _tip(sheet, centre, way, inside=ring.size.zone.feature is Feature.HOLE)
    rod(sheet, centre, 180, (18, 2.4), (23, 2.4), (23, 1.6), (25.3, 1.6))
    rod(sheet, (51.5, 21), 90, (0, 2.4), (9, 2.4), (9, 1.6), (11, 1.6), (11, 2.8), (12.8, 2.8))
    stem(sheet, centre, 0, 18, 28.5, 2.4)
    motion(sheet, [(8, 27), (8, 37)], 90, 270)


def _tip(sheet: Sheet, centre: Point, degrees: float, *, inside: bool) -> None:
    """A measuring tip. In a bore it sits on a bow, which reaches round the ring's face."""
    if not inside:
        rod(sheet, centre, degrees, (12, 0.2), (12.8, 0.8), (18, 0.8))
        return
    bow = [(18, 0.8), (14, 0.8), (14, -2), (6.2, -2), (6.2, -0.7), (8.2, -0.7), (9, 0), (8.2, 0.7)]
    bow += [(4.8, 0.7), (4.8, -3.4), (15.4, -3.4), (15.4, -0.8), (18, -0.8)]
    side = -1 if degrees else 1
    tool(sheet, placed([(along, side * aside) for along, aside in bow], centre, degrees))
