"""A dimension chain as a closed loop: increasing links run right, and decreasing ones run back."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from daq.calculations.subjects import ChainLoop, DrawnLink, nominal_of
from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import Label, write
from daq.reports.drawings.joints.sizing import label_of
from daq.reports.drawings.sheet import Pen, Sheet

_USUAL_MM, _WIDEST_MM = 130, 170
_MARGIN_MM, _BETWEEN_ROWS_MM = 1, 16
# What a label takes across its own line of text, and to either side along it.
_LABEL_MM, _CLEAR_MM = 6, 2
_INDEXED = re.compile(r"(\w)([0-9]+|Δ)")


def pictures(chain: ChainLoop) -> list[Picture]:
    """Draws the chain's diagram, unless it has too many links for the page's width."""
    forth, back = [*chain.increasing], [*chain.decreasing]
    # A negative closing link makes up the shorter row, which is then that of the increasing links.
    (forth if nominal_of(chain.closing.size) < 0 else back).append(chain.closing)
    rows = forth, back[::-1]
    if max(map(len, rows)) * _LABEL_MM > _WIDEST_MM:
        return []
    needed = max(sum(map(_level_width, row)) for row in rows)
    level = needed <= _WIDEST_MM
    length = min(_WIDEST_MM, max(_USUAL_MM, needed * 1.2))
    above, below = (
        _LABEL_MM if level else max(_in_full(link).width for link in row) + 2 * _CLEAR_MM
        for row in rows
    )
    apart = _BETWEEN_ROWS_MM if level else _LABEL_MM + _CLEAR_MM
    sheet = Sheet(length + 2 * _MARGIN_MM, above + apart + below + 1)
    for row, y, way in zip(rows, (above, above + apart), (1, -1), strict=True):
        ends = _ends(row, length, level=level)
        sheet.lines(*([(x, y - 2), (x, y + 2)] for x in ends[1:-1]))
        for link, (left, right) in zip(row, pairwise(ends), strict=True):
            _arrow(sheet, left, right, y, way, closing=link is chain.closing)
            (_name_level if level else _name_upright)(sheet, link, (left + right) / 2, y, way)
    sides = (_MARGIN_MM, _MARGIN_MM + length)
    sheet.lines(*([(x, above - 2), (x, above + apart + 2)] for x in sides))
    return [
        sheet.picture(_("Diagram of the chain, not to scale. The thick arrow is the closing link"))
    ]


def _ends(row: Sequence[DrawnLink], length: float, *, level: bool) -> list[float]:
    """Places the ends of a row's links.

    Each link has room for its label, and of what is left a share by its size.
    """
    least = [_level_width(link) if level else _LABEL_MM for link in row]
    sizes = [abs(float(nominal_of(link.size))) or 1e-6 for link in row]
    spare = (length - sum(least)) / sum(sizes)
    widths = (room + spare * size for room, size in zip(least, sizes, strict=True))
    return list(accumulate(widths, initial=float(_MARGIN_MM)))


def _arrow(sheet: Sheet, left: float, right: float, y: float, way: int, *, closing: bool) -> None:
    tail, tip = ((left, y), (right, y))[::way]
    pen, role = (Pen.THICK, "closing") if closing else (Pen.THIN, "link")
    sheet.line(tail, (tip[0] - way, y), pen=pen, role=role)
    sheet.arrowhead(tip, 0 if way > 0 else 180)


def _name_level(sheet: Sheet, link: DrawnLink, x: float, y: float, _way: int) -> None:
    write(sheet, (x, y - 0.6), _name(link))
    write(sheet, (x, y + 5.6), label_of(link.size))


def _name_upright(sheet: Sheet, link: DrawnLink, x: float, y: float, way: int) -> None:
    label = _in_full(link)
    write(sheet, (x + 2.3, y - way * (label.width / 2 + _CLEAR_MM)), label, turn=90)


def _name(link: DrawnLink) -> Label:
    found = _INDEXED.fullmatch(link.name)
    return Label(found[1], lower=found[2]) if found else Label(link.name)


def _in_full(link: DrawnLink) -> Label:
    label = label_of(link.size)
    return replace(label, text=f"{link.name} = {label.text}")


def _level_width(link: DrawnLink) -> float:
    return max(_name(link).width, label_of(link.size).width) + 2 * _CLEAR_MM
