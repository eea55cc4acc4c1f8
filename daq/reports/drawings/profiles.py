"""A measured profile, round a circle or along a line."""

import math
from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

from daq.geometry.trace import Trace
from daq.language import _, local
from daq.reports.document import Picture, ProfileFigure
from daq.reports.drawings.axes import TICK_TEXT_MM, Axis, draw_across, draw_upright
from daq.reports.drawings.charts import envelope
from daq.reports.drawings.inks import INKS, RULE, ZONE_TINT
from daq.reports.drawings.sheet import BLACK, Pen, Sheet
from daq.reports.drawings.sheet_points import Point, box, polar
from daq.reports.lines import Style
from daq.reports.text_drawings.profiles import plot_titles

_INK = INKS[Style.ZONE]
_POLAR_HEIGHT_MM, _OUTER_MM, _INNER_MM = 36, 16.0, 9.5
# A straight plot with its title, and the scale of places under the last one.
_PLOT_MM, _SCALE_MM = 35, 7
# Between far-apart points the line follows the circle, and a wider gap is left open.
_STEP_DEGREES, _WIDEST_GAP_DEGREES = 6, 60


def profile(figure: ProfileFigure, width: float) -> Picture:
    """Draws a measured profile.

    An unfiltered profile is grey: under the filtered one, or above it with its mean line.
    """
    unit, scale = (figure.unit, 1) if figure.unit else (_("µm"), 1000)
    trace = figure.trace.scaled(scale)
    plots = 2 if trace.mean_line else 1
    sheet = Sheet(width, _POLAR_HEIGHT_MM if trace.polar else plots * _PLOT_MM + _SCALE_MM)
    (_round if trace.polar else _along)(sheet, trace, unit)
    key = [_("The evaluation length is tinted.")] if trace.used and not trace.polar else []
    return sheet.picture(" ".join([figure.caption, *key]))


def _round(sheet: Sheet, trace: Trace, unit: str) -> None:
    """Draws a profile round a circle.

    Two thin circles hold the profile, and the figure in the middle is the gap between them.
    """
    centre = (sheet.width / 2, sheet.height / 2)
    radius = Axis(*trace.extent_before, _INNER_MM, _OUTER_MM)
    least, greatest = trace.extent
    for ring in map(radius.at, trace.extent) if greatest > least else (_INNER_MM, _OUTER_MM):
        sheet.circle(centre, ring, pen=Pen.THIN, fill="none")
    sheet.lines(*([polar(centre, at, turn) for at in (8, 17.5)] for turn in range(0, 360, 90)))
    for values, pen, ink in ((trace.before, Pen.THIN, RULE), (trace.deviations, Pen.THICK, _INK)):
        if points := trace.within_used(tuple(map(radius.at, values))):
            sheet.lines(*_stretches(centre, points), pen=pen, ink=ink)
    gap = Decimal(f"{greatest - least:.3g}")
    sheet.text((centre[0], centre[1] + 1), f"{local(f'{gap:f}')} {unit}", size=TICK_TEXT_MM)


def _stretches(centre: Point, points: list[tuple[float, float]]) -> list[list[Point]]:
    """Joins pairs of an angle and a radius round the circle."""
    first_angle, first_radius = points[0]
    stretches = [[polar(centre, first_radius, first_angle)]]
    for (start, first), (end, second) in pairwise([*points, (first_angle + 360, first_radius)]):
        steps = max(1, math.ceil(abs(end - start) / _STEP_DEGREES))
        if end - start > _WIDEST_GAP_DEGREES:
            stretches.append([polar(centre, second, end)])
            continue
        stretches[-1] += (
            polar(centre, first + (second - first) * at / steps, start + (end - start) * at / steps)
            for at in range(1, steps + 1)
        )
    return stretches


def _along(sheet: Sheet, trace: Trace, unit: str) -> None:
    across, bottom = Axis.over(trace.positions, 13, sheet.width - 4), sheet.height - _SCALE_MM
    upper = lower = Axis(*trace.extent_before, _PLOT_MM, 5)

    def curve(points: Iterable[Point], upright: Axis, pen: Pen, ink: str) -> None:
        if placed := [(across.at(x), upright.at(y)) for x, y in points]:
            sheet.line(*envelope(placed), pen=pen, ink=ink)

    if trace.used:
        left, right = map(across.at, trace.used)
        sheet.shape(box(left, 4, right, bottom + 2), pen=Pen.NONE, fill=ZONE_TINT, role="evaluated")
    if trace.mean_line:
        lower = Axis(*trace.extent, bottom, _PLOT_MM + 7)
        for upright, title in zip((upper, lower), plot_titles(trace), strict=True):
            sheet.text((sheet.width / 2, upright.end - 2.4), title, size=TICK_TEXT_MM)
    curve(zip(trace.positions, trace.before, strict=False), upper, Pen.THIN, RULE)
    curve(trace.within_used(trace.mean_line), upper, Pen.THICK, BLACK)
    sheet.line((across.start, lower.at(0)), (across.end, lower.at(0)), pen=Pen.HIDDEN)
    curve(trace.within_used(trace.deviations), lower, Pen.THIN if trace.used else Pen.THICK, _INK)
    draw_across(sheet, across, bottom + 2, 5)
    if trace.is_roughness:
        sheet.text((sheet.width, bottom + 1.2), _("mm"), "end", size=TICK_TEXT_MM, italic=True)
    for upright in dict.fromkeys((upper, lower)):
        draw_upright(sheet, upright, 11, 5)
        sheet.text((11, upright.end - 2.4), unit, "end", size=TICK_TEXT_MM, italic=True)
