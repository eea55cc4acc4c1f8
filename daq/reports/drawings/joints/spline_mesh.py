"""Three teeth of an involute joint, enlarged so that their shape and the centring show."""

from collections.abc import Mapping
from decimal import Decimal

from daq.calculations.subjects import SplineJoint
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import leader
from daq.reports.drawings.joints.sizing import label_of, width
from daq.reports.drawings.joints.spline_teeth import Teeth, centring_caption
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import arc, polar
from daq.standards.fits import Fit

_MODULE_MM, _METAL_MM = 4.8, 6
_GAP_MM = 1
_X, _TOP = 28.5, 27


def picture(joint: SplineJoint, module: Decimal, fits: Mapping[str, Fit]) -> Picture:
    sheet, pitch = Sheet(57, 65), 360 / joint.teeth
    outer = float(joint.nominals["outer"] / module) * _MODULE_MM / 2
    centre = (_X, _TOP + outer)
    teeth = Teeth(joint, centre, outer)
    # A small shaft is drawn to its axis, or it would look hollow.
    core = teeth.inner - _METAL_MM if teeth.inner > 3 * _METAL_MM else 0
    _member(sheet, teeth, teeth.inner, outer, outer + _METAL_MM)
    _member(sheet, teeth, *teeth.shaft_radii(joint.centring, _GAP_MM), core)
    sheet.line(*arc(centre, teeth.pitch_radius, *_span(teeth)), pen=Pen.CENTRE)
    above, below = _TOP - _METAL_MM - 4, polar(centre, core, _span(teeth)[0])[1] + 6
    sheet.line((_X, above + 2), (_X, centre[1] - core + 2), pen=Pen.CENTRE)
    width(sheet, *teeth.width_ends(), above, label_of(joint.nominals["width"]))

    def mark(radius: float, degrees: float, shelf_y: float, size: Decimal | Fit) -> None:
        target = polar(centre, radius, degrees)
        leader(sheet, target, (target[0] + 2, shelf_y), label_of(size, "Ø"))

    mark(teeth.pitch_radius, 90 - pitch, below, module * joint.teeth)
    if joint.centring == "outer" and "outer" in fits:
        mark(outer, 90 + pitch, above - 8, fits["outer"])
    elif joint.centring == "inner" and "inner" in fits:
        mark(teeth.inner, 90 + pitch / 2, below + 5, fits["inner"])
    return sheet.picture(centring_caption(joint))


def _member(sheet: Sheet, teeth: Teeth, inner: float, outer: float, broken_at: float) -> None:
    first, last = _span(teeth)
    start, end = (polar(teeth.centre, inner, one) for one in (first, last))
    profile = [start, *teeth.profile(inner, outer, range(-1, 2)), end]
    edge = arc(teeth.centre, broken_at, last, first)
    sheet.shape([*profile, *edge], pen=Pen.THIN, hatch=-1 if broken_at > outer else 1, step=2)
    sheet.line(*profile)


def _span(teeth: Teeth) -> tuple[float, float]:
    half = 1.5 * 360 / teeth.count
    return 90 - half, 90 + half
