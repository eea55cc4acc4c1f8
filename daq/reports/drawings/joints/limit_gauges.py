"""A plug, or a snap with its check gauges. Only the gauging sizes are known and dimensioned."""

from decimal import Decimal

from daq.calculations.subjects import GaugeSet
from daq.language import Text, _, local
from daq.quantities.numbers import figure, signed
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import between
from daq.reports.drawings.joints.sizing import height, label_of
from daq.reports.drawings.outlines import cylinder
from daq.reports.drawings.sheet import TOOL_TINT, Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import Point, arc, box, mirrored, polar
from daq.standards.zones import Feature, Tolerance

_HEIGHT = 62
_CHAMFER = 1


def pictures(gauges: GaugeSet) -> list[Picture]:
    if gauges.part.zone.feature is Feature.HOLE:
        return [_plug(gauges)]
    return [_snap(gauges), *(_check_gauge(name, size) for name, size in gauges.checks)]


def _plug(gauges: GaugeSet) -> Picture:
    sheet, axis, radius, part = Sheet(156, 41), 24, 15, gauges.part
    top, bottom = axis - radius, axis + radius
    sheet.shape(box(36, axis - 4, 132, axis + 4), fill=TOOL_TINT)
    for left, right, size in ((42, 126, 8), (14, 36, radius), (132, 143, radius)):
        cylinder(sheet, left, right, axis, size, (_CHAMFER, _CHAMFER), fill=TOOL_TINT)
    # The groove marks the NOT GO end. The marking is on a flat, and breaks the centre line.
    sheet.lines(*([(x, axis - 8), (x, axis + 8)] for x in (120.5, 122)), pen=Pen.THICK)
    sheet.shape(box(46, axis - 4, 118, axis + 4), pen=Pen.THIN)
    sheet.lines([(11, axis), (46, axis)], [(118, axis), (146, axis)], pen=Pen.CENTRE)
    go, nogo = _limit_marks(part.lower_deviation, part.upper_deviation)
    sheet.text((47.5, axis + 1), go, "start")
    sheet.text((80, axis + 1), local(part.spec))
    sheet.text((116.5, axis + 1), nogo, "end")
    height(sheet, (15, top), (15, bottom), 7, label_of(gauges.go, "Ø"))
    height(sheet, (142, top), (142, bottom), 153, label_of(gauges.nogo, "Ø"))
    for x in (22, 136):
        _roughness(sheet, (x, top), gauges)
    return sheet.picture(_("Plug gauge"))


def _snap(gauges: GaugeSet) -> Picture:
    sheet, middle, part = Sheet(70, _HEIGHT), 35, gauges.part
    go_jaw, nogo_jaw = middle + 15, middle + 14
    half = [
        *arc((middle + 8, 30), 8, -90, 0),
        *[(middle + 16, 27), (nogo_jaw, 27), (nogo_jaw, 19), (middle + 17, 19), (middle + 17, 17)],
        *[(go_jaw, 17), (go_jaw, 3), (go_jaw + 1.5, 1), (middle + 23, 1), (middle + 31, 20)],
        *arc((middle + 13, 43), 18, 0, -90),
    ]
    sheet.shape([*half, *reversed(mirrored(half, x=middle))], fill=TOOL_TINT)
    for jaw, y, size in ((go_jaw, 10, gauges.go), (nogo_jaw, 25, gauges.nogo)):
        between(sheet, (2 * middle - jaw, y), (jaw, y), label_of(size))
    go, nogo = _limit_marks(part.upper_deviation, part.lower_deviation)
    for line, mark in ((45, local(part.spec)), (50.5, go), (55.5, nogo)):
        sheet.text((middle, line), mark)
    return sheet.picture(_("Snap gauge. Gauging faces: {roughness}", roughness=_ra(gauges)))


def _check_gauge(name: Text, size: Tolerance) -> Picture:
    """A disc with a hole, in section."""
    sheet, axis, radius, left, right = Sheet(26, _HEIGHT), 40, 15, 13, 21
    sheet.shape(box(left, axis - radius, right, axis + radius), fill=TOOL_TINT)
    rim = box(left, axis - radius, right, axis - 4)
    sheet.shape(rim, mirrored(rim, y=axis), fill=TOOL_TINT, hatch=1)
    sheet.line((left - 2.5, axis), (right + 2.5, axis), pen=Pen.CENTRE)
    height(sheet, (left, axis - radius), (left, axis + radius), 6, label_of(size, "Ø"))
    return sheet.picture(name)


def _limit_marks(go: Decimal, nogo: Decimal) -> tuple[str, str]:
    return f"{_('GO')} {local(signed(go))}", f"{_('NOT GO')} {local(signed(nogo))}"


def _ra(gauges: GaugeSet) -> str:
    return f"Ra {local(figure(gauges.roughness_um))}"


def _roughness(sheet: Sheet, tip: Point, gauges: GaugeSet) -> None:
    text, (x, y) = _ra(gauges), polar(tip, 7.5, 60)
    shelf_end = (x + text_width(text) + 1, y)
    sheet.line(polar(tip, 3.5, 120), tip, (x, y), shelf_end, pen=Pen.THIN)
    sheet.text((x + 0.6, y + 3.2), text, "start", italic=True)
