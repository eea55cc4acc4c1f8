"""Points on a sheet, in millimetres from its top left corner. Angles run anticlockwise."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

Point = tuple[float, float]
Contour = Sequence[Point]


def polar(centre: Point, radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] - radius * math.sin(angle)


def direction(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def midway(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def box(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points along an arc, close enough together to look round in print."""
    steps = max(2, math.ceil(abs(end - start) * math.sqrt(radius) / 20))
    return [polar(centre, radius, start + (end - start) * at / steps) for at in range(steps + 1)]


def mirrored(contour: Contour, *, x: float | None = None, y: float | None = None) -> list[Point]:
    """The mirror image about the vertical line at `x`, the horizontal one at `y`, or both."""
    return [
        (across if x is None else 2 * x - across, down if y is None else 2 * y - down)
        for across, down in contour
    ]


def hatch_lines(contours: Sequence[Contour], lean: int, step: float) -> Iterator[Contour]:
    """Lines at 45° that fill the contours. A contour inside another is a hole in it."""
    edges = [edge for contour in contours for edge in pairwise([*contour, contour[0]])]
    spacing = step * math.sqrt(2)
    crossings: dict[int, list[Point]] = {}
    for (x1, y1), (x2, y2) in edges:
        first, second = (x1 + lean * y1) / spacing, (x2 + lean * y2) / spacing
        for line in range(math.ceil(min(first, second)), math.ceil(max(first, second))):
            share = (line - first) / (second - first)
            crossings.setdefault(line, []).append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
    for points in map(sorted, crossings.values()):
        yield from zip(points[::2], points[1::2], strict=True)
