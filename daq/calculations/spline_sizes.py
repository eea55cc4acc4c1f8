"""The sizes that both kinds of spline have, on the hub and on the shaft."""

from collections.abc import Iterable, Mapping
from decimal import Decimal

from daq.calculations.solution_sheet import Sheet
from daq.calculations.subjects import Size
from daq.language import join, phrase
from daq.standards.fits import Fit
from daq.standards.splines import Classes
from daq.standards.zones import Tolerance

TITLES = {
    "outer": phrase("Outer diameter"),
    "inner": phrase("Inner diameter"),
    "width": phrase("Width of a spline"),
}
CENTRINGS = {
    "D": phrase("on the outer diameter"),
    "d": phrase("on the inner diameter"),
    "b": phrase("on the flanks"),
}
ELEMENTS = {"d": "inner", "D": "outer", "b": "width"}
_MEMBERS = {"hub": phrase("hub"), "shaft": phrase("shaft")}


def add_size(sheet: Sheet, member: str, element: str, tolerance: Tolerance) -> Tolerance:
    title = join(", ", (TITLES[element], _MEMBERS[member]))
    return sheet.size(f"{member}_{element}", title, tolerance)


def add_pair(sheet: Sheet, element: str, hub: Tolerance | None, shaft: Tolerance | None) -> None:
    """Adds the hub's and the shaft's size where they are given, and their fit if both are."""
    present = [
        add_size(sheet, member, element, tolerance)
        for member, tolerance in (("hub", hub), ("shaft", shaft))
        if tolerance
    ]
    if hub and shaft:
        sheet.fit(element, TITLES[element], Fit(hub, shaft))
    elif present:
        sheet.draw(TITLES[element], *present)


def add_classes(sheet: Sheet, element: str, nominal: Decimal, classes: Classes) -> None:
    hub, shaft = (
        sheet.in_class(nominal, name) if name else None for name in (classes.hub, classes.shaft)
    )
    add_pair(sheet, element, hub, shaft)


def member_sizes(sheet: Sheet, member: str, nominals: Mapping[str, Decimal]) -> dict[str, Size]:
    """Its sizes with limits, and the nominals of the rest. Empty if it is not designated."""
    held = {
        element: size.tolerance
        for element in TITLES
        if (size := sheet.sizes.get(f"{member}_{element}"))
    }
    return {**nominals, **held} if held else {}


def for_members(classes: Classes, written: Iterable[Classes]) -> Classes:
    """Keeps the classes of the members that a designation names, or both if it names none."""
    listed = list(filter(None, written)) or [classes]
    return Classes(
        classes.hub if any(one.hub for one in listed) else "",
        classes.shaft if any(one.shaft for one in listed) else "",
    )
