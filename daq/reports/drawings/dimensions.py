"""Dimensions and leaders, as a drawing has them."""

import math
from dataclasses import dataclass

from daq.reports.drawings.outlines import within
from daq.reports.drawings.sheet import BLACK, TEXT_MM, Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import Point, arc, direction, midway, polar

_DEVIATION_MM = 2.2
_OVERSHOOT_MM, _ABOVE_LINE_MM = 1.2, 0.8
# In a shorter dimension the arrows stand outside.
_ROOM_FOR_ARROWS_MM = 6


@dataclass(frozen=True, slots=True)
class Label:
    """A size, with its deviations one above the other."""

    text: str
    upper: str = ""
    lower: str = ""

    @property
    def width(self) -> float:
        deviations = max(text_width(one, _DEVIATION_MM) for one in (self.upper, self.lower))
        return text_width(self.text) + deviations


def write(sheet: Sheet, middle: Point, label: Label | str, turn: float = 0) -> None:
    """Writes a size above the point, along a line that runs at `turn` degrees."""
    base = polar(middle, _ABOVE_LINE_MM, turn + 90)
    if isinstance(label, str) or not (label.upper or label.lower):
        sheet.text(base, label if isinstance(label, str) else label.text, turn=turn, italic=True)
        return
    # Both halves start from their joint, so they meet in any font.
    joint = polar(base, text_width(label.text) - label.width / 2, turn)
    sheet.text(polar(joint, 0.5, turn + 90), label.text, "end", turn=turn, italic=True)
    for deviation, rise in ((label.lower, -0.2), (label.upper, 1.8)):
        if deviation:
            at = polar(polar(joint, 0.4, turn), rise, turn + 90)
            sheet.text(at, deviation, "start", size=_DEVIATION_MM, turn=turn, italic=True)


def horizontal(
    sheet: Sheet, start: Point, end: Point, y: float, label: Label | str, *, shift: float = 0
) -> None:
    """The dimension between two points, with its line at height `y`."""
    _extend(sheet, (start, (start[0], y)), (end, (end[0], y)))
    between(sheet, (start[0], y), (end[0], y), label, shift=shift)


def vertical(
    sheet: Sheet, start: Point, end: Point, x: float, label: Label | str, *, shift: float = 0
) -> None:
    """The dimension between two points, with its line at `x`."""
    _extend(sheet, (start, (x, start[1])), (end, (x, end[1])))
    between(sheet, (x, start[1]), (x, end[1]), label, shift=shift)


def between(
    sheet: Sheet, start: Point, end: Point, label: Label | str, *, shift: float = 0
) -> None:
    """A dimension line alone. `shift` moves the label along it, rightward or upward."""
    if not -90 < direction(start, end) <= 90:
        start, end = end, start
    turn, length, middle = direction(start, end), math.dist(start, end), midway(start, end)
    outside = length < _ROOM_FOR_ARROWS_MM
    half_label = (text_width(label) if isinstance(label, str) else label.width) / 2
    reach = length / 2 + 3.5 * outside
    back, forth = min(-reach, shift - half_label), max(reach, shift + half_label)
    sheet.line(polar(middle, back, turn), polar(middle, forth, turn), pen=Pen.THIN)
    sheet.arrowhead(start, turn + 180 * (not outside))
    sheet.arrowhead(end, turn + 180 * outside)
    write(sheet, polar(middle, shift, turn), label, turn)


def angular(
    sheet: Sheet, vertex: Point, radius: float, start: float, end: float, label: Label
) -> None:
    """An angle of any size, anticlockwise from `start`, with its label clear of the arc."""
    outside = math.radians(end - start) * radius < _ROOM_FOR_ARROWS_MM
    beyond, lean = math.degrees(3.2 / radius) * outside, math.degrees(1.1 / radius)
    sheet.line(*arc(vertex, radius, start - beyond, end + beyond), pen=Pen.THIN)
    for angle, way in ((start, -1), (end, 1)):
        sheet.arrowhead(
            polar(vertex, radius, angle), angle + (-way if outside else way) * (90 - lean)
        )
    middle = (start + end) / 2
    x, y = polar(vertex, radius + 0.9 + outside, middle)
    x += within(3 * math.cos(math.radians(middle)), -1, 1) * label.width / 2
    y -= within(3 * math.sin(math.radians(middle)), -1, 1) * TEXT_MM / 2
    write(sheet, (x, y + 1.9), label)


def leader(
    sheet: Sheet, target: Point, knee: Point, label: Label | str, *, dot: bool = False
) -> None:
    """A line to a shelf that bears the label: from an arrow at an edge, or a dot on a surface."""
    width = (text_width(label) if isinstance(label, str) else label.width) + 0.8
    shelf_end = (knee[0] + (width if knee[0] >= target[0] else -width), knee[1])
    sheet.line(target, knee, shelf_end, pen=Pen.THIN)
    if dot:
        sheet.circle(target, 0.3, pen=Pen.NONE, fill=BLACK)
    else:
        sheet.arrowhead(target, direction(knee, target))
    write(sheet, midway(knee, shelf_end), label)


def _extend(sheet: Sheet, *lines: tuple[Point, Point]) -> None:
    drawn = [
        (start, polar(end, _OVERSHOOT_MM, direction(start, end)))
        for start, end in lines
        if start != end
    ]
    sheet.lines(*drawn)
