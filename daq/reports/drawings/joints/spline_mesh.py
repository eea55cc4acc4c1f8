"""Three teeth of an involute joint, enlarged so that its true clearances show."""

from collections.abc import Mapping
from decimal import Decimal

from daq.calculations.subjects import SplineJoint, nominal_of
from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import leader
from daq.reports.drawings.joints.sizing import label_of, width
from daq.reports.drawings.joints.spline_teeth import Teeth
from daq.reports.drawings.plane import arc, polar
from daq.reports.drawings.sheet import Pen, Sheet
from daq.standards.fits import Fit

_MODULE_MM, _METAL_MM = 4.8, 6
_X, _TOP = 28.5, 24


def picture(joint: SplineJoint, module: Decimal, fits: Mapping[str, Fit]) -> Picture:
    sheet, scale = Sheet(57, 65), _MODULE_MM / float(module) / 2
    outer, pitch = float(joint.nominals["outer"]) * scale, 360 / joint.teeth
    centre, first, last = (_X, _TOP + outer), 90 - 1.5 * pitch, 90 + 1.5 * pitch
    teeth = Teeth(joint, centre, outer)
    for sizes, beyond in ((joint.hub, outer + _METAL_MM), (joint.shaft, teeth.inner - _METAL_MM)):
        root, tip = (float(nominal_of(sizes[name])) * scale for name in ("inner", "outer"))
        profile = [polar(centre, root, first), *teeth.profile(root, tip, range(-1, 2))]
        profile.append(polar(centre, root, last))
        broken_off = arc(centre, beyond, last, first)
        sheet.shape(
            [*profile, *broken_off], pen=Pen.THIN, hatch=-1 if beyond > outer else 1, step=2
        )
        sheet.line(*profile)
    sheet.line(*arc(centre, teeth.pitch_radius, first, last), pen=Pen.CENTRE)
    above, below = _TOP - _METAL_MM - 4, polar(centre, teeth.inner - _METAL_MM, first)[1] + 11
    sheet.line((_X, above + 2), (_X, centre[1] - teeth.inner + _METAL_MM + 2), pen=Pen.CENTRE)
    width(sheet, *teeth.width_ends(), above, label_of(joint.nominals["width"]))
    reference = polar(centre, teeth.pitch_radius, 90 - pitch)
    leader(sheet, reference, (reference[0] + 1, below), label_of(module * joint.teeth, "Ø"))
    if joint.centring in fits:
        label = label_of(fits[joint.centring], "Ø")
        if joint.centring == "outer":
            tip = polar(centre, outer, 90 + pitch)
            leader(sheet, tip, (tip[0] + 3, above - 8), label)
        else:
            root = polar(centre, teeth.inner, 90 + pitch / 2)
            leader(sheet, root, (root[0] + 1, below + 6), label)
    caption = _("Teeth of the joint, centred {centring}", centring=joint.centring_words)
    return sheet.picture(caption)
