"""Histograms, control charts and the normal curve."""

import math
from collections.abc import Sequence
from itertools import chain

from daq.language import _
from daq.reports.document import Bar, ChartFigure, CurveFigure, HistogramFigure, Picture
from daq.reports.drawings.axes import (
    TICK_TEXT_MM,
    Axis,
    draw_across,
    draw_ticks_across,
    draw_upright,
)
from daq.reports.drawings.inks import INKS, ZONE_TINT
from daq.reports.drawings.sheet import Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import Point, box, polar
from daq.reports.lines import Style, shortened
from daq.reports.text_drawings.charts import rounded

_BLUE, _RED = INKS[Style.ZONE], INKS[Style.BAD]
_MOST_DOTS, _MOST_SIGNALS, _MOST_JOINED = 120, 200, 1200
_CURVE_SIGMAS = 3.5
_LEAST_SUBJECT = 8
_LONGEST_TICK, _TICK_GAP_MM = 12, 3
_NARROWEST_BAR_MM, _LOWEST_BAR_MM = 2.0, 0.8


def histogram(figure: HistogramFigure, width: float) -> Picture:
    """Draws a histogram. Bars outside the limits are filled dark."""
    sheet, bars = Sheet(width, 36), figure.bars
    across = Axis.over([bars[0].left, bars[-1].right, *figure.limits], 11, width - 10)
    upright = Axis(0, max(bar.count for bar in bars), 31, 4)
    for outside, fill, role in ((False, ZONE_TINT, "good"), (True, _RED, "bad")):
        outlines = [
            _outline(bar, figure.limits, across, upright)
            for bar in bars
            if bar.count and bar.outside is outside
        ]
        if outlines:
            sheet.shape(*outlines, pen=Pen.THIN, fill=fill, role=role)
    for x in map(across.at, figure.limits):
        sheet.line((x, 2), (x, upright.start), ink=_RED, role="limit")
    draw_across(sheet, across, upright.start, 4)
    draw_upright(sheet, upright, 8, 4, least_step=1)
    sheet.text((width, upright.start - 0.6), figure.unit, "end", size=TICK_TEXT_MM, italic=True)
    return sheet.picture()


def _outline(bar: Bar, limits: Sequence[float], across: Axis, upright: Axis) -> list[Point]:
    """The outline of a histogram's bar.

    A sliver beyond a limit is widened away from it, or the limit's line would hide it.
    """
    left, right = across.at(bar.left), across.at(bar.right)
    if bar.outside and bar.left in limits:
        right = max(right, left + _NARROWEST_BAR_MM)
    elif bar.outside:
        left = min(left, right - _NARROWEST_BAR_MM)
    return box(
        left, min(upright.at(bar.count), upright.start - _LOWEST_BAR_MM), right, upright.start
    )


def control_chart(figure: ChartFigure, width: float) -> Picture:
    """A point that breaks a run rule has a diamond, and one with a bad part a cross."""
    sheet, levels = Sheet(width, 28), (figure.lower, figure.centre, figure.upper)
    known = {at: value for at, value in enumerate(figure.points) if value is not None}
    across = Axis(0.5, len(figure.points) + 0.5, 1, width - 17)
    upright = Axis.over([*levels, *chain(*figure.lines), *known.values()], 21.5, 5)
    points = {at: (across.at(at + 1), upright.at(value)) for at, value in known.items()}
    room = max(_LEAST_SUBJECT, int(width / text_width("x")) - len(figure.title) - 3)
    title = ". ".join(filter(None, (shortened(figure.subject, room), figure.title)))
    sheet.text((1, 2.6), title, "start")
    middle = upright.at(figure.centre)
    for level, line, side in zip(levels, figure.lines, (1, 0, -1), strict=True):
        y, pen = upright.at(level), Pen.HIDDEN if side else Pen.THIN
        sheet.line(*_steps(line, across, upright), pen=pen, role="limit" if side else "")
        # Where a wild point squeezes the levels together, their labels still stand apart.
        label_y = middle + side * max(TICK_TEXT_MM, abs(y - middle)) + 0.9
        label = rounded(level, figure.upper - figure.lower)
        sheet.text((across.end + 1, label_y), label, "start", size=TICK_TEXT_MM)
    sheet.line(*envelope(list(points.values())), pen=Pen.THIN, ink=_BLUE)
    if len(points) <= _MOST_DOTS:
        dots = (box(x - 0.35, y - 0.35, x + 0.35, y + 0.35) for x, y in points.values())
        sheet.shape(*dots, pen=Pen.NONE, fill=_BLUE)
    flagged = (points[at] for at in sorted(figure.flagged)[:_MOST_SIGNALS])
    diamonds = [[polar(point, 1.3, turn) for turn in range(0, 360, 90)] for point in flagged]
    if diamonds:
        sheet.shape(*diamonds, fill="none", ink=INKS[Style.DOUBT], role="signal")
    failed = [points[at] for at in sorted(figure.failed & points.keys())[:_MOST_SIGNALS]]
    strokes = [[polar(at, side, turn) for side in (1, -1)] for at in failed for turn in (45, 135)]
    sheet.lines(*strokes, pen=Pen.THICK, ink=_RED, role="bad")
    clear_of_title = [
        (x, label)
        for x, label in _chart_ticks(figure, across)
        if x + text_width(label, TICK_TEXT_MM) / 2 < across.end + 2
    ]
    draw_ticks_across(sheet, across, 23.5, clear_of_title)
    sheet.text((across.end + 2.5, 27.4), figure.axis_title, "start", size=TICK_TEXT_MM, italic=True)
    return sheet.picture()


def _chart_ticks(figure: ChartFigure, across: Axis) -> list[tuple[float, str]]:
    """Names as many of the parts as have room, or else counts the points."""
    if not figure.part_labels:
        return across.ticks(10, least_step=1)
    # Serial numbers differ in their endings.
    labels = [shortened(one[::-1], _LONGEST_TICK)[::-1] for one in figure.part_labels]
    room = text_width(max(labels, key=len), TICK_TEXT_MM) + _TICK_GAP_MM
    every = math.ceil(len(labels) * room / (across.end - across.start))
    ticks = [(across.at(at + 1), labels[at]) for at in range(every // 2, len(labels), every)]
    return [(x, label) for x, label in ticks if label]


def _steps(levels: Sequence[float], across: Axis, upright: Axis) -> list[Point]:
    """A line across the chart that keeps each level for an equal stretch."""
    stretch = (across.end - across.start) / len(levels)
    corners = [
        (across.start + stretch * (place + end), upright.at(level))
        for place, level in enumerate(levels)
        for end in (0, 1)
    ]
    return envelope(corners)


def normal_curve(figure: CurveFigure, width: float) -> Picture:
    """Draws a fit's normal curve, with the share of joints that have interference hatched."""
    sheet, reach = Sheet(width, 42), _CURVE_SIGMAS * figure.sigma
    least, greatest = figure.mean - reach, figure.mean + reach
    across, base = Axis.over([least, greatest, 0], 4, width - 10), 37.0

    def under_curve(start: float, end: float) -> list[Point]:
        places = [start + (end - start) * step / 40 for step in range(41)]
        scores = [(place - figure.mean) / figure.sigma for place in places]
        curve = [
            (across.at(place), base - 29 * math.exp(-(score**2) / 2))
            for place, score in zip(places, scores, strict=True)
        ]
        return [(across.at(start), base), *curve, (across.at(end), base)]

    if least < 0:
        sheet.shape(under_curve(least, min(0, greatest)), pen=Pen.THIN, hatch=1)
    if greatest > 0:
        sheet.shape(under_curve(max(0, least), greatest), pen=Pen.THIN, fill=ZONE_TINT)
    sheet.line(*under_curve(least, greatest)[1:-1])
    sheet.line((across.at(0), 5), (across.at(0), base))
    sheet.text((across.start, 3), "← " + _("interference"), "start")
    sheet.text((across.end, 3), _("clearance") + " →", "end")
    draw_across(sheet, across, base, 6)
    sheet.text((width, base - 0.6), _("µm"), "end", size=TICK_TEXT_MM, italic=True)
    return sheet.picture()


def envelope(points: Sequence[Point]) -> list[Point]:
    """Thins a long line, and keeps the highest and the lowest point of each stretch."""
    stretch = math.ceil(2 * len(points) / _MOST_JOINED)
    if stretch <= 2:
        return list(points)
    stretches = (points[start : start + stretch] for start in range(0, len(points), stretch))
    return [
        point
        for some in stretches
        for point in sorted(end(some, key=lambda one: one[1]) for end in (min, max))
    ]
