"""Micrometers, the snap gauge and the bore gauge, each on its part."""

from collections.abc import Sequence
from decimal import Decimal

from daq.language import local
from daq.quantities.numbers import figure
from daq.reports.drawings.dimensions import Label, between, horizontal
from daq.reports.drawings.labs.tools import dial, micrometer_head, motion, rod, screw, stem, tool
from daq.reports.drawings.outlines import upright_bush
from daq.reports.drawings.sheet import TOOL_TINT, Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import Point, arc, box

_SMALL_TEXT_MM = 2.5


def micrometer(sheet: Sheet, size: Label) -> None:
    centre = (16.5, 14.0)
    _between_anvils(sheet, centre, size)
    sheet.circle((30, 14), 1, fill=TOOL_TINT)
    micrometer_head(sheet, (32, 14), 18)
    rod(sheet, (50, 14), 0, (0, 1), (1.5, 1), (1.5, 2), (5, 2))


def snap_gauge(sheet: Sheet, size: Label) -> None:
    centre = (19.0, 14.0)
    stem(sheet, centre, 180, 15, 18.2, 2)
    rod(sheet, centre, 270, (8, 1.8), (9.2, 1.8), (9.2, 0.7), (14, 0.7))
    _between_anvils(sheet, centre, size)
    rod(sheet, centre, 0, (15.5, 2.2), (21, 2.2), (21, 1.1), (24, 1.1))
    screw(sheet, (5.5, 11), 90)
    dial(sheet, (48.5, 14), 6.5)


def inside_micrometer(sheet: Sheet, size: Label, extensions: Sequence[Decimal]) -> None:
    upright_bush(sheet, 28, 5, 29, 22, 27)
    sheet.lines([(28, 3), (28, 15)], [(28, 31), (28, 19)], pen=Pen.CENTRE)
    horizontal(sheet, (6, 29), (50, 29), 36.5, size)
    each = min(11, 21 / len(extensions)) if extensions else 0
    head_start = max(18, 11 + each * len(extensions))
    x = head_start - each * len(extensions)
    rod(sheet, (6, 17), 0, (0, 0.4), (0.6, 1), (2.5, 1), (2.5, 2), (x - 6, 2))
    for extension in reversed(extensions):
        tool(sheet, box(x, 14.4, x + each, 19.6))
        length = local(figure(extension))
        if text_width(length, _SMALL_TEXT_MM) < each - 1:
            sheet.text((x + each / 2, 17.9), length, size=_SMALL_TEXT_MM)
        x += each
    micrometer_head(sheet, (head_start, 17), 47.5 - head_start)
    rod(sheet, (50, 17), 180, (0, 0.4), (0.6, 1), (2.5, 1))


def bore_gauge(sheet: Sheet, size: Label) -> None:
    head = (28.0, 26.5)
    upright_bush(sheet, 28, 20, 33, 11, 17)
    sheet.line(head, (28, 34.2), pen=Pen.CENTRE)
    horizontal(sheet, (17, 33), (39, 33), 38.5, size)
    rod(sheet, head, 90, (0, 1), (8.5, 1), (8.5, 1.8), (14.5, 1.8), (14.5, 0.8), (18, 0.8))
    for way in (0, 180):
        rod(sheet, head, way, (4, 0.7), (10.4, 0.7), (11, 0.2))
    tool(sheet, box(23.5, 24.5, 33, 28.5))
    tool(sheet, box(20, 23.3, 21.8, 29.7))
    dial(sheet, (28, 5.6), 5)
    for start, end in ((48, 70), (110, 132)):
        motion(sheet, arc(head, 20, start, end), start - 87, end + 87)


def _between_anvils(sheet: Sheet, centre: Point, size: Label) -> None:
    """A shaft, seen from its end, in a bow with two anvils."""
    x, y = centre
    sheet.circle(centre, 8)
    between(sheet, (x - 8, y), (x + 8, y), size)
    for way in (0, 180):
        stem(sheet, centre, way, 8, 12, 1.3)
    inner, outer = arc((x, y + 2.5), 11.5, 180, 360), arc((x, y + 5), 15.5, 360, 180)
    tops = [(x + across, y - 3) for across in (-15.5, -11.5, 11.5, 15.5)]
    tool(sheet, [*tops[:2], *inner, *tops[2:], *outer])
