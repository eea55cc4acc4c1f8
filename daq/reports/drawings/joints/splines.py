"""Cross-sections of a splined joint, its shaft and its hub, with every tooth."""

from collections.abc import Mapping

from daq.calculations.subjects import Size, SplineJoint
from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.joints import spline_mesh
from daq.reports.drawings.joints.sizing import diameter, height, label_of, width
from daq.reports.drawings.joints.spline_teeth import Teeth, centring_caption
from daq.reports.drawings.sheet import Pen, Sheet
from daq.reports.drawings.sheet_points import arc
from daq.standards.fits import Fit
from daq.standards.zones import Tolerance

_RADIUS, _HUB_RADIUS = 18, 23
_X, _Y = _CENTRE = (31, 34)
# A clearance is enlarged so as to show, up to this much and this share of a tooth's height.
_GAP_MM, _GAP_SHARE = 0.9, 0.45
# Finer teeth would be lost in a thick line.
_MOST_IN_THICK_LINE = 36


class _Section:
    def __init__(self, joint: SplineJoint) -> None:
        self.sheet, self.teeth = Sheet(57, 65), Teeth(joint, _CENTRE, _RADIUS)
        self.pen = Pen.THICK if joint.teeth <= _MOST_IN_THICK_LINE else Pen.THIN

    def hub(self) -> None:
        rim = arc(_CENTRE, _HUB_RADIUS, 0, 360)
        bore = self.teeth.outline(self.teeth.inner, _RADIUS)
        self.sheet.shape(rim, bore, pen=self.pen, hatch=-1)
        self.sheet.circle(_CENTRE, _HUB_RADIUS, fill="none")

    def shaft(self, centring: str = "", gap: float = 0) -> None:
        outline = self.teeth.outline(*self.teeth.shaft_radii(centring, gap))
        self.sheet.shape(outline, pen=self.pen, hatch=1, step=2)

    def picture(self, caption: str, outermost: float, sizes: Mapping[str, Size | Fit]) -> Picture:
        sheet, teeth = self.sheet, self.teeth
        sheet.centre_cross(_CENTRE, outermost + 1.5)
        if teeth.pitch_radius:
            sheet.circle(_CENTRE, teeth.pitch_radius, pen=Pen.CENTRE, fill="none")
        if "width" in sizes:
            width(sheet, *teeth.width_ends(), _Y - outermost - 5, label_of(sizes["width"]))
        if "outer" in sizes:
            ends = (_X, _Y - _RADIUS), (_X, _Y + _RADIUS)
            height(sheet, *ends, _X - outermost - 3, label_of(sizes["outer"], "Ø"))
        if "inner" in sizes:
            label = label_of(sizes["inner"], "Ø")
            diameter(sheet, _CENTRE, teeth.inner, teeth.root_near(258), _Y + outermost + 7, label)
        return sheet.picture(caption)


def pictures(joint: SplineJoint) -> list[Picture]:
    drawn = []
    if joint.hub and joint.shaft:
        module = joint.module
        drawn.append(
            spline_mesh.picture(joint, module, _fits(joint)) if module else _assembly(joint)
        )
    if joint.shaft:
        view = _Section(joint)
        view.shaft()
        drawn.append(view.picture(_("Shaft, z = {teeth}", teeth=joint.teeth), _RADIUS, joint.shaft))
    if joint.hub:
        view = _Section(joint)
        view.hub()
        drawn.append(view.picture(_("Hub, z = {teeth}", teeth=joint.teeth), _HUB_RADIUS, joint.hub))
    return drawn


def _assembly(joint: SplineJoint) -> Picture:
    view = _Section(joint)
    gap = min(_GAP_MM, (_RADIUS - view.teeth.inner) * _GAP_SHARE)
    view.hub()
    view.shaft(joint.centring, gap)
    return view.picture(centring_caption(joint), _HUB_RADIUS, _fits(joint))


def _fits(joint: SplineJoint) -> dict[str, Fit]:
    """The fits of those sizes on which both members have a class and the same nominal."""
    return {
        name: Fit(hub, shaft)
        for name, hub in joint.hub.items()
        if isinstance(hub, Tolerance)
        and isinstance(shaft := joint.shaft.get(name), Tolerance)
        and hub.nominal == shaft.nominal
        and hub.grade
        and shaft.grade
    }
