"""The stepped shaft, with its journals, datums and faces."""

from collections.abc import Sequence
from itertools import pairwise

from daq.language import _, local
from daq.quantities.units import Unit
from daq.reports.document import Picture
from daq.reports.drawings.caching import drawn_once
from daq.reports.drawings.dimensions import between, leader
from daq.reports.drawings.labs.dimensioning import face_name
from daq.reports.drawings.labs.shaft_layout import Shaft
from daq.reports.drawings.outlines import centre_line, cylinder
from daq.reports.drawings.sheet import BLACK, Pen, Sheet, text_width
from daq.reports.drawings.sheet_points import Point, box

_WIDEST_MM, _HEIGHT_MM, _MARGIN_MM = 175, 39, 8
_AXIS, _LARGEST_RADIUS = 19.5, 12.5
_LONGEST_STEP_MM, _SHORTEST_STEP_MM = 24, 8.5


@drawn_once
def stepped_shaft_drawing(shaft: Shaft, unit: Unit) -> Picture | None:
    count = len(shaft.steps)
    length = min(_LONGEST_STEP_MM, (_WIDEST_MM - 2 * _MARGIN_MM) / count)
    labels = [
        "" if step.is_plain else "Ø" + local(unit.figure(step.diameter, 0)) for step in shaft.steps
    ]
    least = max(5.5, max(map(text_width, labels)) / 2 + 1)
    if length < _SHORTEST_STEP_MM or least > _LARGEST_RADIUS - 2:
        return None
    sheet = Sheet(count * length + 2 * _MARGIN_MM, _HEIGHT_MM)
    ends = [_MARGIN_MM + length * at for at in range(count + 1)]
    radii = shaft.radii(least, _LARGEST_RADIUS)
    draw_steps(sheet, shaft, ends, _AXIS, radii, chamfer=0.8)
    letters, gaps = iter(_("ABCDEFGHJKLMNPRSTUVW")), []
    for step, left, radius, label in zip(shaft.steps, ends, radii, labels, strict=False):
        x, bottom = left + length / 2 + 1.6, _AXIS + radius
        if label:
            between(sheet, (x, _AXIS - radius), (x, bottom), label)
            gaps.append((x - 3.9, x - 0.3))
        if step.journal:
            _mark_journal(sheet, (x, bottom), step.journal.number)
        if step.journal and step.journal.datum:
            _mark_datum(sheet, (x, _AXIS - radius), next(letters))
    centre_line(sheet, _AXIS, ends[0], ends[-1], *gaps)
    for one in shaft.shoulders:
        x, top = ends[one.step + (one.side > 0)], _AXIS - radii[one.step]
        leader(sheet, (x, top + 0.8), (x + one.side * 2.2, top - 2.2), face_name(one.face.number))
    return sheet.picture(_("Stepped shaft (F: a face)") if shaft.shoulders else _("Stepped shaft"))


def draw_steps(
    sheet: Sheet,
    shaft: Shaft,
    ends: Sequence[float],
    axis: float,
    radii: Sequence[float],
    chamfer: float = 0,
) -> None:
    for at, (left, right) in enumerate(pairwise(ends)):
        chamfers = (chamfer * (at == 0), chamfer * (at == len(radii) - 1))
        journal = shaft.steps[at].journal
        role = f"journal-{journal.number}" if journal else "step"
        cylinder(sheet, left, right, axis, radii[at], chamfers, role)


def _mark_journal(sheet: Sheet, foot: Point, number: int) -> None:
    x, y = foot
    leader(sheet, (x - 3, y - 0.9), (x - 1.5, _AXIS + _LARGEST_RADIUS + 5.5), str(number), dot=True)


def _mark_datum(sheet: Sheet, foot: Point, letter: str) -> None:
    """Draws a datum's triangle and its letter.

    The triangle stands in line with the dimension, so the datum is the journal's axis.
    """
    x, y = foot
    sheet.shape([(x - 1.2, y), (x + 1.2, y), (x, y - 2)], pen=Pen.NONE, fill=BLACK)
    sheet.line(foot, (x, y - 2.6), pen=Pen.THIN)
    sheet.shape(box(x - 2, y - 6.6, x + 2, y - 2.6), pen=Pen.THIN)
    sheet.text((x, y - 3.6), letter, italic=True)
