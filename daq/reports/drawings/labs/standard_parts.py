"""The plug gauge, the ball bearing and the bolt of labs 7, 8 and 9."""

from itertools import pairwise

from daq.language import _, local
from daq.plans.set_ups import PlugSetUp, RingSetUp, ThreadSetUp
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import Label, leader
from daq.reports.drawings.labels import size_label
from daq.reports.drawings.labs.dimensioning import mark_sections, spread, upright_size
from daq.reports.drawings.labs.plain_parts import SHEET_MM
from daq.reports.drawings.outlines import ball_bearing, centre_line, cylinder, whole, within
from daq.reports.drawings.sheet import Pen, Sheet, text_width
from daq.standards.zones import Feature

_AXIS = 21.0


@drawn_once
def plug_gauge(go: PlugSetUp, not_go: PlugSetUp) -> Picture:
    """Each end bears the limits that it is judged by: for GO, from worn out to new."""
    sheet, radius = Sheet(*SHEET_MM), within(4 + go.hole.nominal / 10, 5.5, 9)
    cylinder(sheet, 18, 40, _AXIS, 2.2, (0, 0))
    cylinder(sheet, 20, 38, _AXIS, 3.4, (0, 0))
    ends = ((go, _("GO"), 8.5, 18.0, 8.5, 5.5), (not_go, _("NOT GO"), 40.0, 45.0, 45, 48))
    for end, name, left, right, face, line in ends:
        cylinder(sheet, left, right, _AXIS, radius, (0.6, 0.6))
        sheet.text((min((left + right) / 2, 47.5 - text_width(name) / 2), _AXIS - radius - 2), name)
        limits = "…".join(local(end.size.unit.figure(one)) for one in end.size.zone.limits)
        edges = whole([(face, _AXIS - radius)], y=_AXIS)
        upright_size(sheet, edges[0], edges[1], line, Label(f"Ø{limits}"))
    marking = local(go.hole.spec)
    if text_width(marking) < 17:
        sheet.text((29, _AXIS + 1), marking)
        centre_line(sheet, _AXIS, 9, 44.5, (20.5, 37.5))
    else:
        centre_line(sheet, _AXIS, 9, 44.5)
        leader(sheet, (21.5, _AXIS + 2), (21.5, 37), str(marking), dot=True)
    return sheet.picture(_("Plug gauge"))


@drawn_once
def bearing(ring: RingSetUp) -> Picture:
    """Draws a ball bearing in section.

    Only the measured diameter is the bearing's own; the rest is a usual proportion.
    """
    sheet, left, right, outside, bore = Sheet(*SHEET_MM), 22.0, 34.0, 14.4, 5.8
    ball_bearing(sheet, left, right, _AXIS, bore, outside)
    centre_line(sheet, _AXIS, left, right)
    is_outer = ring.size.zone.feature is Feature.SHAFT
    edges = whole([(left, _AXIS - (outside if is_outer else bore))], y=_AXIS)
    upright_size(sheet, edges[0], edges[1], left - 6, size_label(ring.size, "Ø"))
    places = spread(left + 1.6, right - 1.6, ring.sections)
    mark_sections(sheet, places, _AXIS - outside, _AXIS + outside)
    return sheet.picture(_("Bearing, outer ring") if is_outer else _("Bearing, inner ring"))


@drawn_once
def bolt(thread: ThreadSetUp) -> Picture:
    sheet, radius = Sheet(*SHEET_MM), within(3.5 + float(thread.size.nominal) / 8, 4.5, 8)
    depth = within(radius * 1.1 * float(thread.pitch / thread.size.nominal), 0.9, 1.6)
    under_head, start, end = 3 + radius * 1.3, 23.0, 44.0
    _hexagon(sheet, 3, under_head, radius * 1.75)
    cylinder(sheet, under_head, end, _AXIS, radius, (0, depth))
    sheet.line(*whole([(start, _AXIS - radius)], y=_AXIS))
    sheet.lines(
        *([(start, y), (end, y)] for y in (_AXIS + side * (radius - depth) for side in (-1, 1)))
    )
    centre_line(sheet, _AXIS, 3, end - 0.5)
    label = Label(local(thread.size.spec).replace("x", "×"))
    edges = whole([(end - depth, _AXIS - radius)], y=_AXIS)
    upright_size(
        sheet, edges[0], edges[1], end + (6.5 if label.width + 1.5 < 2 * radius else 3), label
    )
    return sheet.picture(_("Bolt"))


def _hexagon(sheet: Sheet, left: float, right: float, corner: float) -> None:
    """A bolt's head across its corners, with the arcs that its chamfer leaves on the flats."""
    crown, chamfer = _AXIS - corner, corner * 0.09
    profile = [(left, crown + corner * 0.16), (left + chamfer, crown), (right, crown)]
    sheet.shape(whole(profile, y=_AXIS))
    edges = [_AXIS + corner * share for share in (-1, -0.5, 0.5, 1)]
    curves = [
        [
            (left + chamfer * (at / 3) ** 2, (top + bottom) / 2 + (bottom - top) * at / 6)
            for at in range(-3, 4)
        ]
        for top, bottom in pairwise(edges)
    ]
    sheet.lines(*curves, *([(left + chamfer, y), (right, y)] for y in edges[1:3]), pen=Pen.THICK)
