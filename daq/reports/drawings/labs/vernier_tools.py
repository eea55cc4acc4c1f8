"""Calipers, the depth gauge and the height gauge, each on its part."""

from daq.reports.drawings.dimensions import Label, between, horizontal
from daq.reports.drawings.labs.dimensioning import upright_size
from daq.reports.drawings.labs.tools import graduate, ground, screw, tool
from daq.reports.drawings.outlines import cut_open, upright_bush, whole
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import Contour, box, mirrored


def caliper_outside(sheet: Sheet, size: Label) -> None:
    sheet.circle((19, 27.5), 9)
    between(sheet, (10, 27.5), (28, 27.5), size)
    _caliper(sheet, [(4, 13), (4, 25), (8.8, 36), (10, 36), (10, 13)], 19)


def caliper_inside(sheet: Sheet, size: Label) -> None:
    upright_bush(sheet, 19, 24, 33, 10, 16)
    sheet.line((19, 21), (19, 34.2), pen=Pen.CENTRE)
    horizontal(sheet, (9, 33), (29, 33), 38.4, size)
    _caliper(sheet, [(4, 13), (4, 17), (9, 22.5), (9, 29.5), (11, 29.5), (11, 13)], 19)


def depth_gauge(sheet: Sheet, size: Label) -> None:
    wall = [(14, 21), (14, 38), (27, 38), (27, 32), (21, 32), (21, 21)]
    cut_open(sheet, wall, x=31)
    sheet.line((31, 21), (31, 39.5), pen=Pen.CENTRE)
    tool(sheet, [(22, 1), (26.5, 1), (26.5, 27.5), (24.5, 29.5), (24.5, 32), (22, 32)])
    graduate(sheet, (22, 2), 270, 24, 1.2)
    tool(sheet, [(12, 21), (12, 18.8), (19.5, 16.5), (29, 16.5), (50, 18.8), (50, 21)])
    tool(sheet, box(19, 7.5, 22, 16.5))
    tool(sheet, box(26.5, 7.5, 29, 16.5))
    graduate(sheet, (22, 9), 270, 6, -1, step=0.9)
    screw(sheet, (29, 11.5), 0)
    upright_size(sheet, (12, 21), (21, 32), 8, size)


def height_gauge(sheet: Sheet, size: Label) -> None:
    ground(sheet, 1, 55, 38)
    tool(sheet, box(9, 1, 13.5, 34))
    graduate(sheet, (9, 2), 270, 30, 1.2)
    tool(sheet, [(3, 38), (3, 34), (5, 32.5), (17, 32.5), (22, 35.5), (22, 38)])
    tool(sheet, box(6, 7, 9, 18))
    graduate(sheet, (9, 8.5), 270, 8, -1, step=0.9)
    screw(sheet, (6, 12.5), 180)
    tool(sheet, [(13.5, 7), (16, 7), (16, 10), (27, 10), (27, 13), (16, 13), (16, 18), (13.5, 18)])
    tool(sheet, [(20, 13), (31, 13), (35, 16), (20, 16)])
    tool(sheet, box(22, 9, 25, 17))
    screw(sheet, (23.5, 9), 90)
    sheet.shape(whole([(31, 16), (31, 31), (29, 31), (29, 38)], x=37))
    sheet.line((29, 31), (45, 31))
    sheet.line((37, 14), (37, 39.5), pen=Pen.CENTRE)
    upright_size(sheet, (43, 16), (45, 38), 51.5, size)


def _caliper(sheet: Sheet, jaw: Contour, middle: float) -> None:
    """Draws a caliper.

    The fixed jaw hangs from the beam, and the slider's is its mirror image about `middle`.
    """
    face = jaw[-1][0]
    tool(sheet, [(55, 13), (55, 7.5), (face, 7.5), (face, 1.5), (4, 7.5), *jaw])
    graduate(sheet, (face + 2, 13), 0, 41, 1.3)
    start = 2 * middle - face
    tool(sheet, [(start, 5.5), (start, 1.5), (start + 4, 5.5), (46, 5.5), (46, 7.5), (start, 7.5)])
    moving = mirrored(jaw, x=middle)
    tool(sheet, [(46, 13), (46, 16.8), (moving[0][0], 16.8), *moving[1:]])
    graduate(sheet, (start + 4, 13), 0, 11, -1.2, step=1.1)
    screw(sheet, (39, 5.5), 90)
