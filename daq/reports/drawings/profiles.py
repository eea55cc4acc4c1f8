"""A measured profile, round a circle or along a line."""

import math
from decimal import Decimal
from itertools import pairwise

from daq.language import _, local
from daq.reports.document import Picture, ProfileFigure
from daq.reports.drawings.axes import TICK_TEXT_MM, Axis, draw_across, draw_upright
from daq.reports.drawings.charts import envelope
from daq.reports.drawings.inks import INKS
from daq.reports.drawings.plane import polar
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.lines import Style

_INK = INKS[Style.ZONE]
_POLAR_HEIGHT_MM, _OUTER_MM, _INNER_MM = 36, 16.0, 9.5
# Between far-apart points the line follows the circle, and a wider gap is left open.
_STEP_DEGREES, _WIDEST_GAP_DEGREES = 6, 60


def profile(figure: ProfileFigure, width: float) -> Picture:
    unit, scale = (figure.unit, 1) if figure.unit else (_("µm"), 1000)
    heights = [scale * one for one in figure.trace.deviations]
    sheet = Sheet(width, _POLAR_HEIGHT_MM if figure.trace.polar else 42)
    (_round if figure.trace.polar else _along)(sheet, figure.trace.positions, heights, unit)
    return sheet.picture(figure.caption)


def _round(sheet: Sheet, angles: tuple[float, ...], heights: list[float], unit: str) -> None:
    """Two thin circles hold the profile, and the figure in the middle is the gap between them."""
    centre = (sheet.width / 2, sheet.height / 2)
    radius = Axis.over([*heights, 0], _INNER_MM, _OUTER_MM)
    for ring in (_INNER_MM, _OUTER_MM):
        sheet.circle(centre, ring, pen=Pen.THIN, fill="none")
    sheet.lines(*([polar(centre, at, turn) for at in (8, 17.5)] for turn in range(0, 360, 90)))
    points = [*zip(angles, map(radius.at, heights), strict=True)]
    stretches = [[polar(centre, points[0][1], angles[0])]]
    for (start, first), (end, second) in pairwise([*points, (angles[0] + 360, points[0][1])]):
        steps = max(1, math.ceil(abs(end - start) / _STEP_DEGREES))
        if end - start > _WIDEST_GAP_DEGREES:
            stretches.append([polar(centre, second, end)])
            continue
        stretches[-1] += (
            polar(centre, first + (second - first) * at / steps, start + (end - start) * at / steps)
            for at in range(1, steps + 1)
        )
    sheet.lines(*stretches, pen=Pen.THICK, ink=_INK)
    gap = Decimal(f"{radius.greatest - radius.least:.3g}")
    sheet.text((centre[0], centre[1] + 1), f"{local(f'{gap:f}')} {unit}", size=TICK_TEXT_MM)


def _along(sheet: Sheet, places: tuple[float, ...], heights: list[float], unit: str) -> None:
    across, upright = Axis.over(places, 13, sheet.width - 4), Axis.over([*heights, 0], 35, 5)
    points = [(across.at(x), upright.at(y)) for x, y in zip(places, heights, strict=True)]
    sheet.line((across.start, upright.at(0)), (across.end, upright.at(0)), pen=Pen.HIDDEN)
    sheet.line(*envelope(points), ink=_INK)
    draw_across(sheet, across, 37, 5)
    draw_upright(sheet, upright, 11, 5)
    sheet.text((11, 2.6), unit, "end", size=TICK_TEXT_MM, italic=True)
