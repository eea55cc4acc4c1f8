"""An involute spline of 30° with a flat root: its geometry and the fits of its diameters."""

import math
from decimal import Decimal

from daq.calculations import spline_flanks
from daq.calculations.calculation import Given, Parameter
from daq.calculations.solution import Solution
from daq.calculations.solution_sheet import Sheet
from daq.calculations.spline_sizes import (
    CENTRINGS,
    ELEMENTS,
    add_classes,
    add_size,
    for_members,
    member_sizes,
)
from daq.calculations.subjects import SplineJoint
from daq.calculations.working import MM
from daq.errors import ParameterError
from daq.language import phrase
from daq.notation import Figures
from daq.quantities.numbers import from_float, parse_whole
from daq.standards.splines import PROFILE_ANGLE, Classes, InvoluteSpline

_NOT_CENTRING = Classes("H11", "h16")

PARAMETERS = (
    Parameter(
        "teeth",
        phrase("Number of teeth"),
        phrase("For an involute spline, from GOST 6033. If empty, it is calculated."),
    ),
    *spline_flanks.PARAMETERS,
)


def usual_teeth(diameter: Decimal, module: Decimal) -> int:
    """The number that keeps the shift within −0.05 and +0.45 modules; of two, the even one."""
    most = diameter / module - 1
    return int(most) - 1 if most % 2 == 1 else int(most)


def profile_shift(diameter: Decimal, module: Decimal, teeth: int) -> Decimal:
    return (diameter - module * (teeth + Decimal("1.1"))) / 2


def tooth_thickness(module: Decimal, shift: Decimal) -> Decimal:
    """A tooth's thickness along the pitch circle, which is also the width of the hub's space."""
    return from_float(math.pi * float(module) / 2 + 2 * float(shift) * math.tan(PROFILE_ANGLE), 3)


def solve(spline: InvoluteSpline, given: Given) -> Solution:
    centring = "D" if spline.outer else "d" if spline.inner else "b"
    sheet = Sheet(exact_js=given.exact_js)
    sheet.inputs += [
        (phrase("Designation"), spline.designation),
        (phrase("Centring"), CENTRINGS[centring]),
    ]
    sheet.values |= {
        "kind": "involute",
        "designation": spline.designation,
        "centring": {"D": "outer", "d": "inner", "b": "flanks"}[centring],
        "module_mm": spline.module,
    }
    teeth = _teeth(sheet, spline, given)
    diameters = _diameters(sheet, spline, teeth)
    _classes(sheet, spline, diameters)
    width = _flanks(sheet, spline, teeth, given)
    hub, shaft = (
        {"outer": diameters[f"{one}_outer"], "inner": diameters[f"{one}_inner"], "width": width}
        for one in ("hub", "shaft")
    )
    sheet.subject = SplineJoint(
        teeth=teeth,
        centring=ELEMENTS[centring],
        centring_words=CENTRINGS[centring],
        nominals=hub,
        hub=member_sizes(sheet, "hub", hub),
        shaft=member_sizes(sheet, "shaft", shaft),
        module=spline.module,
    )
    conclusion = phrase(
        "{name} GOST 6033-80 is an involute spline with z = {teeth}, centred {centring}.",
        name=Figures(spline.designation),
        teeth=teeth,
        centring=CENTRINGS[centring],
    )
    return sheet.solution(phrase("Spline {name}", name=Figures(spline.designation)), conclusion)


def _teeth(sheet: Sheet, spline: InvoluteSpline, given: Given) -> int:
    usual = usual_teeth(spline.diameter, spline.module)
    teeth = given.optional("teeth", parse_whole)
    if teeth is None:
        teeth = usual
        sheet.notes.append(
            phrase(
                "The number of teeth is worked out, and is not confirmed by the table of "
                "GOST 6033, nor is this pair of diameter and module. Give it if the table differs."
            )
        )
    elif abs(teeth - usual) > 1:
        reason = phrase("Give a value from {least} to {most}.", least=usual - 1, most=usual + 1)
        raise ParameterError("teeth", reason)
    sheet.values["teeth"] = sheet.note(phrase("Number of teeth"), "z", teeth)
    return teeth


def _diameters(sheet: Sheet, spline: InvoluteSpline, teeth: int) -> dict[str, Decimal]:
    nominal, m = spline.diameter, spline.module
    sheet.values["pitch_diameter_mm"] = sheet.note(
        phrase("Reference diameter"), "d = {m}·{z}", m * teeth, MM, m=m, z=teeth
    )
    # In modules below the nominal diameter. A centring pair shares one size.
    diameters = {}
    for name, title, symbol, depth in (
        ("hub_outer", phrase("Hub's root diameter"), "Df", "0"),
        ("shaft_outer", phrase("Shaft's tip diameter"), "da", "0" if spline.outer else "0.2"),
        ("hub_inner", phrase("Hub's tip diameter"), "Da", "2"),
        ("shaft_inner", phrase("Shaft's root diameter"), "df", "2" if spline.inner else "2.2"),
    ):
        diameters[name] = size = nominal - Decimal(depth) * m
        if size == nominal:
            sheet.note(title, f"{symbol} = D", size, MM)
        else:
            sheet.note(title, f"{symbol} = {{D}} − {depth}·{{m}}", size, MM, D=nominal, m=m)
        sheet.values[f"{name}_mm"] = size
    return diameters


def _classes(sheet: Sheet, spline: InvoluteSpline, diameters: dict[str, Decimal]) -> None:
    add_classes(sheet, "outer", spline.diameter, spline.outer)
    if not spline.outer:
        sheet.notes.append(
            phrase("Outer diameters that do not centre take their classes from GOST 6033.")
        )
    if spline.inner:
        add_classes(sheet, "inner", diameters["hub_inner"], spline.inner)
        sheet.notes.append(
            phrase("That the centring diameter is D − 2·m for both parts is not confirmed.")
        )
        return
    classes = for_members(_NOT_CENTRING, (spline.outer, spline.flanks))
    for member, name in (("hub", classes.hub), ("shaft", classes.shaft)):
        if name:
            add_size(sheet, member, "inner", sheet.in_class(diameters[f"{member}_inner"], name))


def _flanks(sheet: Sheet, spline: InvoluteSpline, teeth: int, given: Given) -> Decimal:
    """Gives the nominal thickness of a tooth."""
    m = spline.module
    shift = sheet.note(
        phrase("Shift of the basic rack"),
        "xm = ({D} − {m}·({z} + 1.1))/2",
        profile_shift(spline.diameter, m, teeth),
        MM,
        D=spline.diameter,
        m=m,
        z=teeth,
    )
    thickness = sheet.note(
        phrase("Tooth thickness and space width"),
        "s = π·{m}/2 + 2·{xm}·tan 30°",
        tooth_thickness(m, shift),
        MM,
        m=m,
        xm=shift,
    )
    sheet.values |= {"shift_mm": shift, "thickness_mm": thickness}
    spline_flanks.work(sheet, given, thickness, spline.flanks)
    return thickness
