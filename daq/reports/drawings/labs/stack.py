"""The stack of gauge blocks."""

import math

from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.quantities.numbers import figure
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import Label
from daq.reports.drawings.labs.dimensioning import upright_size
from daq.reports.drawings.labs.tools import ground, tool
from daq.reports.drawings.sheet import Sheet
from daq.reports.drawings.sheet_points import box

_LEFT, _RIGHT, _BOTTOM = 11, 27, 38
# The thinnest block is still tall enough for its figure.
_THINNEST_MM, _TALLEST_MM, _SHORTEST_MM = 4.2, 36, 18


def stack_drawing(characteristic: Characteristic) -> Picture | None:
    """The blocks that the instrument is set on, the largest at the bottom."""
    blocks = sorted(characteristic.blocks, reverse=True)
    least = _THINNEST_MM * len(blocks)
    if not 0 < least <= _TALLEST_MM:
        return None
    total = sum(blocks[1:], blocks[0])
    spare = min(_TALLEST_MM, max(_SHORTEST_MM, least + 3.5 * math.sqrt(total))) - least
    sheet, y = Sheet(30, 40), float(_BOTTOM)
    ground(sheet, _LEFT - 2, _RIGHT + 2, _BOTTOM)
    for block in blocks:
        height = _THINNEST_MM + spare * float(block / total)
        tool(sheet, box(_LEFT, y - height, _RIGHT, y))
        sheet.text(((_LEFT + _RIGHT) / 2, y - height / 2 + 1), local(figure(block)))
        y -= height
    upright_size(sheet, (_LEFT, y), (_LEFT, _BOTTOM), 6, Label(f"A = {local(figure(total))}"))
    return sheet.picture(_("Gauge blocks, mm"))
