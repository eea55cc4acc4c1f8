"""Dimensions whose labels find room for themselves, whatever the size."""

import math
from dataclasses import replace
from decimal import Decimal

from daq.calculations.subjects import Size
from daq.language import local
from daq.quantities.numbers import figure
from daq.reports.drawings.dimensions import Label, horizontal, leader, vertical
from daq.reports.drawings.labels import size_label
from daq.reports.drawings.sheet import Sheet
from daq.reports.drawings.sheet_points import Point, polar
from daq.standards.fits import Fit

_CLEAR_MM = 1
# Past an extension line and an arrow that stands outside it.
_OUTSIDE_MM = 3


def label_of(size: Size | Fit, prefix: str = "") -> Label:
    if isinstance(size, Fit):
        return Label(prefix + local(size.spec).replace(" ", ""))
    if isinstance(size, Decimal):
        return Label(prefix + local(figure(size)))
    label = size_label(size, prefix)
    # The l of a bearing's outer ring would pass for a figure 1.
    return replace(label, text=label.text.replace("l", " l"))


def width(sheet: Sheet, start: Point, end: Point, y: float, label: Label) -> None:
    """A label that is too long for its dimension stands to the right of it."""
    horizontal(sheet, start, end, y, label, shift=_shift(abs(end[0] - start[0]), label))


def height(sheet: Sheet, start: Point, end: Point, x: float, label: Label, *, way: int = 1) -> None:
    """A label that is too long for its dimension stands above it, or below if `way` is −1."""
    vertical(sheet, start, end, x, label, shift=way * _shift(abs(end[1] - start[1]), label))


def diameter(
    sheet: Sheet, centre: Point, radius: float, degrees: float, shelf_y: float, label: Label
) -> None:
    """An arrow along a radius onto a circle, from a shelf below it."""
    reach = (centre[1] - shelf_y) / math.sin(math.radians(degrees))
    target, knee = (polar(centre, one, degrees) for one in (radius, reach))
    leader(sheet, target, knee, label)


def _shift(length: float, label: Label) -> float:
    return 0 if label.width + _CLEAR_MM <= length else (length + label.width) / 2 + _OUTSIDE_MM
