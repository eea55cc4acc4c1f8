"""A joint with a parallel key: its sizes, their limits and the two fits on the key's width."""

from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.solution import Solution
from daq.calculations.solution_sheet import Sheet
from daq.calculations.subjects import KeyJoint
from daq.calculations.working import MM
from daq.errors import InputError, ParameterError
from daq.language import join, phrase
from daq.notation import Figures
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.standards.deviations import with_deviations
from daq.standards.fits import Fit, parse_fit
from daq.standards.keys import SLOT_CLASSES, Key, key_for
from daq.standards.sizes import split_nominal
from daq.standards.zones import Feature

_JOINTS = {
    "free": phrase("free joint"),
    "normal": phrase("normal joint"),
    "tight": phrase("tight joint"),
}
_USES = {
    "free": phrase("It suits a hub that slides under a light load, or is awkward to assemble."),
    "normal": phrase("It suits a fixed hub that meets no shocks or reversals."),
    "tight": phrase("It is pressed together, and suits reversing loads and rare dismantling."),
}
_ENDS = {
    "1": phrase("both ends rounded"),
    "2": phrase("both ends flat"),
    "3": phrase("one end rounded"),
}


def _work(given: Given) -> Solution:
    diameter, seat, key = given.value("diameter", lambda text: _parse_shaft(text, given.exact_js))
    joint = given.texts["joint"]
    sheet = Sheet(exact_js=given.exact_js)
    sheet.inputs += [
        (phrase("Shaft diameter"), seat.spec if seat else Unit.MM.show(diameter)),
        (phrase("Kind of joint"), _JOINTS[joint]),
    ]
    _widths(sheet, key, joint)
    _depths(sheet, key, diameter)
    length = given.optional("length", parse_length)
    _length(sheet, key, length)
    if seat:
        sheet.size("bore", phrase("Bore of the hub"), seat.hole)
        sheet.size("shaft", phrase("Shaft diameter"), seat.shaft)
        sheet.fit("seat", phrase("Hub on the shaft"), seat)
    sheet.subject = _subject(sheet, diameter, seat)

    designation = "×".join(figure(size) for size in (key.width, key.height, length) if size)
    if length:
        designation = f"{given.texts['ends']}-{designation}"
    sheet.values |= {
        "designation": designation,
        "width_mm": key.width,
        "height_mm": key.height,
        "t1_mm": key.shaft_depth,
        "t2_mm": key.hub_depth,
        "length_mm": length,
        "lengths_mm": key.lengths,
    }
    conclusion = phrase(
        "Key {key} GOST 23360-78, {joint}: the slot is {shaft} in the shaft and {hub} in the "
        "hub. {use}",
        key=Figures(designation),
        joint=_JOINTS[joint],
        shaft=sheet.sizes["shaft_slot"].tolerance.designation,
        hub=sheet.sizes["hub_slot"].tolerance.designation,
        use=_USES[joint],
    )
    return sheet.solution(phrase("Key {key}", key=Figures(designation)), conclusion)


def _subject(sheet: Sheet, diameter: Decimal, seat: Fit | None) -> KeyJoint:
    sizes = {name: size.tolerance for name, size in sheet.sizes.items()}
    return KeyJoint(
        diameter=diameter,
        seat=seat,
        in_shaft=Fit(sizes["shaft_slot"], sizes["key_width"]),
        in_hub=Fit(sizes["hub_slot"], sizes["key_width"]),
        key_height=sizes["key_height"],
        shaft_slot_depth=sizes["shaft_slot_depth"],
        bore_at_slot=sizes["bore_at_slot"],
    )


def _parse_shaft(text: str, exact_js: bool) -> tuple[Decimal, Fit | None, Key]:
    diameter, classes = split_nominal(text)
    if classes and "/" not in classes:
        raise InputError("Give the diameter alone, as 42, or with the hub's fit, as 42H7/m6.")
    return diameter, parse_fit(text, exact_js=exact_js) if classes else None, key_for(diameter)


def _widths(sheet: Sheet, key: Key, joint: str) -> None:
    width_title, height_title = phrase("Width of the key"), phrase("Height of the key")
    sheet.note(width_title, "b", key.width, MM)
    sheet.note(height_title, "h", key.height, MM)
    width = sheet.size("key_width", width_title, sheet.in_class(key.width, "h9"))
    sheet.size("key_height", height_title, sheet.in_class(key.height, key.height_class))
    in_shaft, in_hub = (sheet.in_class(key.width, name) for name in SLOT_CLASSES[joint])
    sheet.size("shaft_slot", phrase("Width of the shaft's slot"), in_shaft)
    sheet.size("hub_slot", phrase("Width of the hub's slot"), in_hub)
    sheet.fit("shaft_slot", phrase("Key in the shaft"), Fit(in_shaft, width))
    sheet.fit("hub_slot", phrase("Key in the hub"), Fit(in_hub, width))


def _depths(sheet: Sheet, key: Key, diameter: Decimal) -> None:
    def cut(name: str, nominal: Decimal, feature: Feature) -> None:
        """Adds the size of a slot, with its tolerance on the side of a deeper slot."""
        lower = -key.depth_tolerance if feature is Feature.SHAFT else Decimal(0)
        tolerance = with_deviations(nominal, lower, lower + key.depth_tolerance, feature)
        sheet.size(name, titles[name], tolerance)

    titles = {
        "shaft_slot_depth": phrase("Depth of the shaft's slot"),
        "hub_slot_depth": phrase("Depth of the hub's slot"),
        "shaft_at_slot": phrase("Shaft across the slot"),
        "bore_at_slot": phrase("Bore across the slot"),
    }
    t1 = sheet.note(titles["shaft_slot_depth"], "t1", key.shaft_depth, MM)
    t2 = sheet.note(titles["hub_slot_depth"], "t2", key.hub_depth, MM)
    shaft = sheet.note(titles["shaft_at_slot"], "{d} − {t1}", diameter - t1, MM, d=diameter, t1=t1)
    bore = sheet.note(titles["bore_at_slot"], "{d} + {t2}", diameter + t2, MM, d=diameter, t2=t2)
    cut("shaft_slot_depth", t1, Feature.HOLE)
    cut("hub_slot_depth", t2, Feature.HOLE)
    cut("shaft_at_slot", shaft, Feature.SHAFT)
    cut("bore_at_slot", bore, Feature.HOLE)


def _length(sheet: Sheet, key: Key, length: Decimal | None) -> None:
    series = phrase(
        "This key is made in lengths of {lengths} mm.", lengths=join(", ", map(figure, key.lengths))
    )
    if length is None:
        sheet.notes.append(series)
        return
    if length not in key.lengths:
        raise ParameterError("length", series)
    sheet.inputs.append((phrase("Length of the key"), Unit.MM.show(length)))
    sheet.size("key_length", phrase("Length of the key"), sheet.in_class(length, "h14"))
    sheet.size("slot_length", phrase("Length of the shaft's slot"), sheet.in_class(length, "H15"))


CALCULATION = Calculation(
    name="key",
    title=phrase("Keyed joint"),
    about=phrase("The parallel key for a shaft, with the limits of the key and of both slots."),
    parameters=(
        Parameter(
            "diameter",
            phrase("Shaft diameter, mm"),
            phrase("From 6 to 230 mm, alone or with the hub's fit: 42 or 42H7/m6."),
            positional=True,
        ),
        Parameter(
            "joint",
            phrase("Kind of joint"),
            phrase("How tightly the key sits in its slots."),
            default="normal",
            choices=_JOINTS,
        ),
        Parameter(
            "length",
            phrase("Key length, mm"),
            phrase("One of the standard lengths. Without it, they are listed."),
        ),
        Parameter(
            "ends",
            phrase("Ends of the key"),
            phrase("The form of the ends, as it appears in the key's designation."),
            default="1",
            choices=_ENDS,
        ),
    ),
    work=_work,
    example={"diameter": "42", "joint": "normal", "length": "50"},
)
