"""A bolt's thread between inserts, or over three wires."""

import math
from decimal import Decimal

from daq.language import local
from daq.plans.set_ups import ThreadSetUp
from daq.reports.drawings.dimensions import Label, horizontal, leader, vertical, write
from daq.reports.drawings.labs.tools import rod, tool
from daq.reports.drawings.outlines import centre_line
from daq.reports.drawings.sheet import TOOL_TINT, Pen, Sheet
from daq.reports.drawings.sheet_points import Point, box, polar

_PITCH, _AXIS, _PITCH_RADIUS = 6.0, 20.0, 7.5
# The full height of a 60° profile, and the groove that lies on the line of measurement.
_HEIGHT, _MIDDLE = _PITCH * math.sqrt(3) / 2, 25.0
_CREST, _ROOT = _PITCH_RADIUS + _HEIGHT * 3 / 8, _PITCH_RADIUS - _HEIGHT / 4
_SHARP_ROOT = _PITCH_RADIUS - _HEIGHT / 2
_LEFT, _RIGHT = _MIDDLE - 2.75 * _PITCH, _MIDDLE + 3.25 * _PITCH


def inserts(sheet: Sheet, thread: ThreadSetUp) -> None:
    """The cone sits in a groove, and the V over the crest opposite."""
    _bolt(sheet, thread)
    cone = (_MIDDLE, _AXIS - _SHARP_ROOT)
    slope = math.tan(math.radians(30))
    rod(sheet, cone, 90, (1.9, 1.9 * slope), (5.4, 5.4 * slope), (8, 5.4 * slope))
    rod(sheet, cone, 90, (8, 3.8), (14, 3.8))
    vee = (_MIDDLE, _AXIS + _SHARP_ROOT + _HEIGHT)
    half = 3.4 * slope
    rod(sheet, vee, 270, (0, 0), (-3.4, half), (-3.4, half + 0.2), (0.2, 3.9), (3, 3.9), (3, 3))
    rod(sheet, vee, 270, (3, 3.8), (8.8, 3.8))
    top, bottom = _AXIS - _PITCH_RADIUS, _AXIS + _PITCH_RADIUS
    sheet.lines(*([(_LEFT - 1, y), (_RIGHT, y)] for y in (top, bottom)), pen=Pen.CENTRE)
    vertical(sheet, (_RIGHT, top), (_RIGHT, bottom), 53, Label("d", lower="2"))


def wires(sheet: Sheet, thread: ThreadSetUp, wire: Decimal) -> None:
    """Draws a thread with two wires in neighbouring grooves, and the third opposite them."""
    _bolt(sheet, thread)
    radius = float(wire / thread.pitch) * _PITCH / 2
    over = _SHARP_ROOT + 3 * radius
    lone = (_MIDDLE, _AXIS - over + radius)
    pair = [(_MIDDLE + side * _PITCH / 2, _AXIS + over - radius) for side in (-1, 1)]
    for centre in (lone, *pair):
        sheet.circle(centre, radius, fill=TOOL_TINT)
    left, right = _MIDDLE - 5, _MIDDLE + 5
    tool(sheet, box(left, 1, right, _AXIS - over))
    tool(sheet, box(left, _AXIS + over, right, 39))
    vertical(sheet, (right, _AXIS - over), (right, _AXIS + over), 53, "M")
    size = "Ø" + local(thread.size.unit.figure(thread.size.unit.rounded(wire), 0))
    leader(sheet, polar(pair[0], radius, 195), (16, 36), size)


def _bolt(sheet: Sheet, thread: ThreadSetUp) -> None:
    """A length of thread in section, with its pitch."""
    upper, lower = _profile(-1), _profile(1)
    sheet.shape([*upper, *lower[::-1]], pen=Pen.THIN, hatch=1, step=2.2)
    sheet.lines(upper, lower, pen=Pen.THICK)
    centre_line(sheet, _AXIS, _LEFT, _RIGHT)
    unit, y = thread.size.unit, _AXIS - _CREST
    first = _MIDDLE - 2.5 * _PITCH
    horizontal(sheet, (first, y), (first + _PITCH, y), y - 4, "")
    pitch = local(unit.figure(unit.rounded(thread.pitch), 0))
    label = Label(f"P = {pitch}")
    write(sheet, (min(first + _PITCH / 2, 19.5 - label.width / 2), y - 5.2), label)


def _profile(side: int) -> list[Point]:
    """The thread's outline above the axis (−1) or below it (1), where it is half a pitch on."""
    tooth = ((1 / 8, _ROOT), (7 / 16, _CREST), (9 / 16, _CREST), (7 / 8, _ROOT))
    start = _MIDDLE + (side + 1) * _PITCH / 4
    corners = [
        (start + (turn + share) * _PITCH, radius)
        for turn in range(-4, 4)
        for share, radius in tooth
    ]
    # Both ends fall a quarter of a pitch from a groove, on the pitch line.
    kept = [(_LEFT, _PITCH_RADIUS), *(one for one in corners if _LEFT < one[0] < _RIGHT)]
    return [(x, _AXIS + side * radius) for x, radius in (*kept, (_RIGHT, _PITCH_RADIUS))]
