"""The universal protractor in its four assemblies.

The base lies to the left of the pivot, with the part under it. The vernier's plate turns about the
pivot, and each attachment turns the second measuring edge by a further quarter of a turn.
"""

import math

from daq.language import N_, _, local
from daq.plans.set_ups import Assembly
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import Label, angular
from daq.reports.drawings.labs.template import corner
from daq.reports.drawings.labs.tools import tool
from daq.reports.drawings.outlines import placed
from daq.reports.drawings.sheet import TOOL_TINT, Pen, Sheet
from daq.reports.drawings.sheet_points import Point, arc, box, polar
from daq.standards.zones import Tolerance

# For each: its caption, the pivot, and the direction of the plate's edge less the angle measured.
_ASSEMBLIES = {
    Assembly.SQUARE_AND_BLADE: (N_("With square and blade"), (30.5, 14.5), 90),
    Assembly.BLADE: (N_("With the blade"), (28.0, 15.5), 0),
    Assembly.SQUARE: (N_("With the square"), (21.0, 15.0), -90),
    Assembly.BARE: (N_("Without attachments"), (16.0, 15.5), -180),
}
_LARGEST_DEGREES = 320
_SECTOR, _PART, _ARC, _STRIP = 12.5, 10.0, 13.0, 2.0
# How far the square reaches past the pivot when it carries the blade.
_DROP = 4.5


@drawn_once
def protractor_drawing(size: Tolerance) -> Picture | None:
    angle = float(size.unit.number(size.nominal))
    if not 1 <= angle <= _LARGEST_DEGREES:
        return None
    assembly = Assembly.for_angle(size.nominal)
    caption, pivot, turn = _ASSEMBLIES[assembly]
    sheet, edge = Sheet(42, 34), angle + turn
    label = Label(local(size.unit.figure(size.nominal)))
    if assembly is Assembly.SQUARE_AND_BLADE:
        _square_and_blade(sheet, pivot, angle, label)
    else:
        corner(sheet, pivot, (_PART, _ARC), 180, angle, label)
    _sector(sheet, pivot, edge)
    if assembly is Assembly.BLADE:
        tool(sheet, placed(box(-14.2, 0, 13.5, -_STRIP), pivot, edge))
    if assembly is Assembly.SQUARE:
        _square(sheet, pivot, edge, 0, 14.2)
    if assembly is not Assembly.BARE:
        tool(sheet, placed(box(5, 1.2, 8, -_STRIP - 0.7), pivot, edge))
    return sheet.picture(_(caption))


def _sector(sheet: Sheet, pivot: Point, edge: float) -> None:
    """The base with its scale of degrees, and the vernier's plate."""
    tool(sheet, [*arc(pivot, _SECTOR, edge, 180), *arc(pivot, _SECTOR - 3.5, 180, edge)])
    turns = range(165, int(edge), -5)
    sheet.lines(*(placed([(_SECTOR - 1.4, 0), (_SECTOR, 0)], pivot, turn) for turn in turns))
    x, y = pivot
    tool(sheet, [(x - 14.5, y), (x, y), (x - 2.6, y - _STRIP), (x - 14.5, y - _STRIP)])
    tool(sheet, [pivot, *arc(pivot, _SECTOR - 1.8, edge, edge + 27)])
    turns = range(int(edge) + 5, int(edge) + 25, 4)
    sheet.lines(*(placed([(_SECTOR - 3, 0), (_SECTOR - 1.8, 0)], pivot, turn) for turn in turns))
    sheet.circle(polar(pivot, 6, edge + 14), 0.7, fill=TOOL_TINT, pen=Pen.THIN)


def _square_and_blade(sheet: Sheet, pivot: Point, angle: float, label: Label) -> None:
    """Draws the protractor with its square and its blade.

    The blade lies on the square's short side, so the angle's vertex is off the part.
    """
    edge, slope = angle + 90, 180 + angle
    heel = polar(pivot, -_DROP, edge)
    beyond = _DROP / math.tan(math.radians(angle))
    vertex = polar(heel, -beyond, slope)
    along_base = math.dist(vertex, pivot)
    upper = [polar(pivot, reach, 180) for reach in (13, 2)]
    lower = [polar(vertex, along_base + reach, slope) for reach in (2, 13)]
    sheet.shape([*upper, *lower], role="edge")
    ends = [(upper[0], 180), (lower[1], slope)]
    sheet.lines(*((end, polar(end, 4.7, way)) for end, way in ends))
    angular(sheet, vertex, along_base + 16.5, 180, slope, label)
    tool(sheet, placed(box(-6, 0, along_base - beyond + 14, _STRIP * 0.8), heel, slope))
    _square(sheet, pivot, edge, _DROP, 6)
    tool(sheet, placed(box(-5.2, -_STRIP - 0.6, -2.8, _STRIP + 0.3), heel, slope))


def _square(sheet: Sheet, pivot: Point, edge: float, drop: float, short_side: float) -> None:
    """Draws the protractor's square.

    Its long side lies along the plate's edge, and its heel is `drop` past the pivot.
    """
    outer = [(13.5, 0), (-drop, 0), (-drop, -short_side)]
    inner = [(_STRIP - drop, -short_side), (_STRIP - drop, -_STRIP), (13.5, -_STRIP)]
    tool(sheet, placed([*outer, *inner], pivot, edge))
