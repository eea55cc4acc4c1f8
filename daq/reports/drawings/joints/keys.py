"""Cross-sections of a keyed joint, its shaft and its hub. The key and its slots are to scale."""

import math

from daq.calculations.subjects import KeyJoint, Size
from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.joints.sizing import diameter, height, label_of, width
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import Point, arc, box
from daq.standards.fits import Fit

_RADIUS, _HUB_RADIUS = 14, 22
_X, _Y = _CENTRE = (31, 33)
# The least gap over the key that shows in print.
_GAP_MM = 0.8


class _Section:
    def __init__(self, joint: KeyJoint) -> None:
        self.sheet, self.joint = Sheet(56, 66), joint
        scale = 2 * _RADIUS / float(joint.diameter)
        half = float(joint.in_shaft.hole.nominal) * scale / 2
        self.sides = _X - half, _X + half
        self.lean = math.degrees(math.asin(half / _RADIUS))
        self.edge = _Y - math.sqrt(_RADIUS**2 - half**2)
        self.floor = _Y - _RADIUS + float(joint.shaft_slot_depth.nominal) * scale
        self.roof = _Y + _RADIUS - float(joint.bore_at_slot.nominal) * scale
        self.key_top = max(
            self.floor - float(joint.key_height.nominal) * scale, self.roof + _GAP_MM
        )

    def _slotted(self, y: float) -> list[Point]:
        left, right = self.sides
        return [*arc(_CENTRE, _RADIUS, 90 + self.lean, 450 - self.lean), (right, y), (left, y)]

    def shaft(self) -> None:
        self.sheet.shape(self._slotted(self.floor), hatch=1, step=2)

    def hub(self) -> None:
        rim = arc(_CENTRE, _HUB_RADIUS, 0, 360)
        self.sheet.shape(rim, self._slotted(self.roof), hatch=-1, step=2)

    def key(self) -> None:
        left, right = self.sides
        self.sheet.shape(box(left, self.key_top, right, self.floor), hatch=-1, step=0.9)

    def slot_width(self, y: float, line_y: float, size: Size | Fit) -> None:
        left, right = self.sides
        width(self.sheet, (left, y), (right, y), line_y, label_of(size))

    def picture(self, caption: str, outermost: float, seat: Size | Fit | None) -> Picture:
        label = label_of(seat or self.joint.diameter, "Ø")
        diameter(self.sheet, _CENTRE, _RADIUS, 254, _Y + outermost + 5, label)
        self.sheet.centre_cross(_CENTRE, outermost + 2)
        return self.sheet.picture(caption)


def pictures(joint: KeyJoint) -> list[Picture]:
    return [_assembly(joint), _shaft(joint), _hub(joint)]


def _assembly(joint: KeyJoint) -> Picture:
    view = _Section(joint)
    view.hub()
    view.shaft()
    view.key()
    view.slot_width(view.roof, _Y - _HUB_RADIUS - 5, joint.in_hub)
    view.slot_width(view.floor, _Y + _HUB_RADIUS + 8, joint.in_shaft)
    ends = (view.sides[0], view.key_top), (view.sides[0], view.floor)
    height(view.sheet, *ends, _X - _HUB_RADIUS - 3, label_of(joint.key_height), way=-1)
    return view.picture(_("Keyed joint"), _HUB_RADIUS, joint.seat)


def _shaft(joint: KeyJoint) -> Picture:
    view = _Section(joint)
    view.shaft()
    view.slot_width(view.edge, _Y - _RADIUS - 6, joint.in_shaft.hole)
    ends = (_X, _Y - _RADIUS), (view.sides[0], view.floor)
    height(view.sheet, *ends, _X - _RADIUS - 5, label_of(joint.shaft_slot_depth))
    view.sheet.line(*arc(_CENTRE, _RADIUS, 90 - view.lean, 90 + view.lean), pen=Pen.THIN)
    return view.picture(_("Shaft"), _RADIUS, joint.seat and joint.seat.shaft)


def _hub(joint: KeyJoint) -> Picture:
    view = _Section(joint)
    view.hub()
    view.slot_width(view.roof, _Y - _HUB_RADIUS - 5, joint.in_hub.hole)
    ends = (view.sides[0], view.roof), (_X, _Y + _RADIUS)
    height(view.sheet, *ends, _X - _HUB_RADIUS - 3, label_of(joint.bore_at_slot))
    return view.picture(_("Hub"), _HUB_RADIUS, joint.seat and joint.seat.hole)
