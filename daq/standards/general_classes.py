"""Tolerances that a drawing's notes give to many sizes at once: `±IT14/2`, `±t2/2`, `+t3`."""

import re
from decimal import Decimal

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.numbers import figure
from daq.standards import iso2768
from daq.standards.iso286 import class_tolerance
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance, zone_about

_NAMED = r"\(?(±|\+ ?/? ?-|[+-])? ?(?:IT ?([0-9]{1,2})|(t[1-4]))( ?/ ?2)?\)?"
# GOST 30893.1 names the classes of ISO 2768-1 so.
CLASS_LETTERS = {"t1": "f", "t2": "m", "t3": "c", "t4": "v"}
# The grade of ISO 286 that goes with each class.
CLASS_GRADES = {"t1": 12, "t2": 14, "t3": 16, "t4": 17}
# Where the course's workbook, table 3.1, is stricter than that standard: over, up to, tolerance.
_WORKBOOK_CELLS = {"t3": (3, 6, Decimal("0.4")), "t4": (120, 315, Decimal(4))}


def read_general_class(nominal: Decimal, rest: str, *, edge: bool) -> Tolerance | None:
    """Gives None unless `rest` names one. An `edge` is a radius or a chamfer."""
    found = re.fullmatch(_NAMED, rest) if "t" in rest or "IT" in rest else None
    # With no sign, t1 to t4 are the shaft's classes of ISO 286.
    if not found or (found[3] and not found[1]):
        return None
    sign, name = found[1] if found[1] in ("+", "-") else "±", found[3] or f"IT{found[2]}"
    if not found[1] or (sign == "±") != bool(found[4]):
        raise InputError(
            "{size} {rest}: say where the zone lies. Write ±{name}/2, +{name} or −{name}.",
            size=figure(nominal),
            rest=rest,
            name=name,
        )
    notes: tuple[Text, ...] = ()
    if found[2]:
        width = class_tolerance(nominal, "h", found[2]).zone.width
    elif edge and sign == "±":
        width = 2 * edge_deviation(nominal, name)
    else:
        width, notes = _class_width(nominal, name)
    lower = {"+": Decimal(0), "-": -width, "±": -width / 2}[sign]
    spec = f"{figure(nominal)} {sign}{name}{'/2' * (sign == '±')}"
    zone = zone_about(nominal, lower, lower + width)
    return Tolerance(spec, nominal, zone, grade=found[2], notes=notes)


def edge_deviation(nominal: Decimal, name: str) -> Decimal:
    """How far a radius or a chamfer may be off either way."""
    table = size_table("edge_classes")
    half = table.get(name, nominal)
    if half is None:
        raise iso2768.BeyondClass(f"{figure(nominal)} {name}", *table.extent(name))
    return half


def _class_width(nominal: Decimal, name: str) -> tuple[Decimal, tuple[Text, ...]]:
    standard = iso2768.general_size(nominal, CLASS_LETTERS[name]).zone.width
    over, top, workbook = _WORKBOOK_CELLS.get(name, (0, 0, standard))
    if not over < nominal <= top:
        return standard, ()
    note = phrase(
        "At this size {name} is {workbook} mm in the course's workbook, and {standard} mm in "
        "GOST 30893.1. The stricter is taken.",
        name=name,
        workbook=figure(workbook),
        standard=figure(standard),
    )
    return workbook, (note,)
