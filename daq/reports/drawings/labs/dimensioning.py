"""Dimensions and marks that the labs' drawings share."""

from daq.language import _, local
from daq.reports.drawings.dimensions import Label, horizontal, vertical, write
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import Point, midway
from daq.standards.zones import Tolerance

# A label that is longer than its dimension stands clear of the extension lines' ends.
_CLEAR_MM = 1.2
_LONGEST_NOMINAL_MM = 13


def nominal_label(size: Tolerance, sign: str) -> Label:
    """A size without its limits. A letter stands in for one too long to fit inside a scheme."""
    label = Label(sign + local(size.unit.figure(size.nominal, 0)))
    return label if label.width <= _LONGEST_NOMINAL_MM else Label("d" if sign else "L")


def face_name(number: int) -> str:
    return _("F{number}", number=number)


def upright_size(sheet: Sheet, top: Point, bottom: Point, x: float, label: Label) -> None:
    """A vertical dimension beside a part, for a label of any length."""
    if label.width + 1.5 < bottom[1] - top[1]:
        vertical(sheet, top, bottom, x, label)
        return
    vertical(sheet, top, bottom, x, "")
    aside = -_CLEAR_MM if x < top[0] else _CLEAR_MM + 4.6
    write(sheet, (x + aside, midway(top, bottom)[1]), label, 90)


def level_size(sheet: Sheet, left: Point, right: Point, y: float, label: Label) -> None:
    """A horizontal dimension above a part, for a label of any length."""
    fits = label.width + 1.5 < right[0] - left[0]
    horizontal(sheet, left, right, y, label if fits else "")
    if not fits:
        write(sheet, (midway(left, right)[0], y - _CLEAR_MM), label)


def mark_sections(sheet: Sheet, places: list[float], top: float, bottom: float) -> None:
    """Numbers the planes in which a part is measured. They cross it from `top` to `bottom`."""
    sheet.lines(*([(x, top - 1), (x, bottom + 1)] for x in places), pen=Pen.CENTRE)
    strokes = ((top - 3, top - 1), (bottom + 1, bottom + 3))
    sheet.lines(*([(x, y) for y in ends] for x in places for ends in strokes), pen=Pen.THICK)
    for number, x in enumerate(places, start=1):
        sheet.text((x, top - 3.8), number, italic=True)


def spread(left: float, right: float, count: int) -> list[float]:
    """Spreads `count` places evenly from end to end. A single place is put in the middle."""
    if count == 1:
        return [(left + right) / 2]
    return [left + (right - left) * at / (count - 1) for at in range(count)]
