"""A micrometer's scale at a reading."""

import math
from decimal import Decimal

from daq.bench.instrument_types import MICROMETERS
from daq.bench.instruments import Display, Instrument
from daq.language import _, join, local
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result
from daq.plans.set_ups import SizeSetUp
from daq.quantities.numbers import decimals, figure
from daq.quantities.units import Unit
from daq.reports.document import Picture
from daq.reports.drawings.labs.tools import knurl, rod, stem, tool
from daq.reports.drawings.outlines import whole
from daq.reports.drawings.sheet import Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import box

_DIVISION, _DIVISIONS_IN_TURN = Decimal("0.01"), 50
_AXIS, _EDGE = 13.0, 31.0
# On the sheet: a millimetre of the sleeve, and a division of the thimble.
_MILLIMETRE, _STEP = 3.4, 1.5
# A stroke that has just come out from under the thimble stands this far from its edge.
_CLEAR = 0.6
_VISIBLE_MM, _VISIBLE_DIVISIONS = 7.5, 6.4


def scale_drawing(characteristic: Characteristic, result: Result) -> Picture | None:
    """What a micrometer showed at the result's last reading."""
    gauge = characteristic.instrument
    readings = result.readings
    if not (readings and gauge and gauge.type in MICROMETERS) or characteristic.blocks:
        return None
    sheet, reading, unit = Sheet(54, 26), readings[-1], characteristic.unit
    if gauge.display is Display.DIGITAL:
        places = decimals(gauge.resolution.normalize()) if unit is Unit.MM else unit.places(reading)
        digits = local(unit.figure(reading, places))
        _display(sheet, digits, unit.value)
        return sheet.picture(_("Reading {value} {unit}", value=digits, unit=unit.symbol))
    set_up = characteristic.set_up
    extensions = set_up.extensions if isinstance(set_up, SizeSetUp) else ()
    on_head = reading - sum(extensions)
    if not _is_on_thimble(gauge, on_head):
        return None
    _sleeve(sheet, on_head, int(gauge.range[0]))
    _thimble(sheet, on_head)
    value = join(" + ", [figure(on_head, 2), *([figure(reading - on_head)] if extensions else [])])
    return sheet.picture(_("Reading {value} {unit}", value=value, unit=Unit.MM.symbol))


def _is_on_thimble(gauge: Instrument, reading: Decimal) -> bool:
    """Whether the gauge has the usual metric thimble, and its head can show the reading."""
    least, greatest = gauge.range
    is_usual = gauge.display is Display.THIMBLE and gauge.resolution == _DIVISION and not least % 1
    # The screw runs a little past each end of its range.
    top = greatest - sum(gauge.extensions) + 1
    return is_usual and least - Decimal("0.5") < reading <= top


def _sleeve(sheet: Sheet, reading: Decimal, first: int) -> None:
    """Draws the sleeve, with whole millimetres under the line and halves above it."""
    stem(sheet, (1, _AXIS), 0, 0, _EDGE - 1, 7.5)
    sheet.line((1, _AXIS), (_EDGE, _AXIS), role="line")
    start = max(2 * first, math.ceil(2 * (float(reading) - _VISIBLE_MM)))
    strokes = []
    for halves in range(start, max(math.floor(2 * reading), start) + 1):
        x = _EDGE - _CLEAR - (float(reading) - halves / 2) * _MILLIMETRE
        numbered = halves % 10 == 0 or halves == 2 * first
        if halves <= 2 * reading:
            strokes.append([(x, _AXIS), (x, _AXIS + (-2.6 if halves % 2 else 2.6 + numbered))])
        if numbered:
            number = halves // 2
            sheet.text((min(x, _EDGE - 0.5 - text_width(number) / 2), _AXIS + 6.4), number)
    sheet.lines(*strokes, role="sleeve")


def _thimble(sheet: Sheet, reading: Decimal) -> None:
    """Draws the thimble, whose numbers grow upward."""
    rod(sheet, (_EDGE, _AXIS), 0, (0, 10.2), (11, 12), (22, 12))
    knurl(sheet, _EDGE + 15, _EDGE + 22, _AXIS, 12)
    sheet.line(*whole([(_EDGE + 11, 1)], y=_AXIS))
    at = float(reading / _DIVISION)
    strokes = []
    for division in range(math.ceil(at - _VISIBLE_DIVISIONS), math.ceil(at + _VISIBLE_DIVISIONS)):
        y = _AXIS - (division - at) * _STEP
        strokes.append([(_EDGE, y), (_EDGE + (3 if division % 5 else 5), y)])
        if division % 5 == 0:
            sheet.text((_EDGE + 5.8, y + 1), division % _DIVISIONS_IN_TURN, "start")
    sheet.lines(*strokes, role="thimble")


def _display(sheet: Sheet, digits: str, unit: str) -> None:
    stem(sheet, (1, _AXIS), 0, 0, 52, 3)
    tool(sheet, box(5, 2.5, 47, 23.5))
    sheet.shape(box(8, 5, 44, 16.5))
    size = min(7, 7 * 27 / text_width(digits, 7))
    sheet.text((37, 13.2), digits, "end", size=max(2.5, round(size, 1)))
    sheet.text((38, 13.2), unit, "start", size=2.5)
    for x in (17, 26, 35):
        sheet.circle((x, 20), 1.5, pen=Pen.THIN)
