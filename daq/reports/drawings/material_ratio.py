"""The material ratio curve of a profile."""

from daq.reports.document import MaterialFigure, Picture
from daq.reports.drawings.axes import TICK_TEXT_MM, Axis, draw_across, draw_upright
from daq.reports.drawings.inks import INKS, ZONE_TINT
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.lines import Style


def material_curve(figure: MaterialFigure, width: float) -> Picture:
    """Draws the material ratio curve, with the metal tinted."""
    sheet = Sheet(width, 45)
    across, downward = Axis(0, 100, 11, width - 4), Axis(0, 100, 5, 37)
    points = [(across.at(ratio), downward.at(level)) for ratio, level in figure.points]
    corners = [(across.start, downward.end), (across.start, downward.start)]
    sheet.shape([*points, *corners], pen=Pen.NONE, fill=ZONE_TINT)
    sheet.line(*points, ink=INKS[Style.ZONE], role="curve")
    draw_across(sheet, across, downward.end, 5)
    draw_upright(sheet, downward, across.start, 5)
    sheet.text((3, 2.6), figure.level_name, "start", size=TICK_TEXT_MM, italic=True)
    sheet.text((across.end, 44), figure.ratio_name, "end", size=TICK_TEXT_MM, italic=True)
    return sheet.picture(figure.caption)
