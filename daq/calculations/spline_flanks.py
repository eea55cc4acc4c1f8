"""The limits of an involute spline's space width and tooth thickness.

Each has three deviations. Two bound the size itself, and the third, the fundamental one, bounds
the size together with the errors of form and position, as a complex gauge feels it.
"""

from collections.abc import Callable
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.solution_sheet import Sheet
from daq.calculations.spline_sizes import add_pair
from daq.calculations.working import UM, ranged
from daq.errors import ParameterError
from daq.language import phrase
from daq.quantities.lengths import MICROMETRE, in_micrometres
from daq.quantities.numbers import parse_number, tidy
from daq.standards.deviations import parse_deviations, with_deviations
from daq.standards.splines import Classes
from daq.standards.zones import Feature, Tolerance

PARAMETERS = (
    Parameter(
        "space",
        phrase("Space: ES, EIe, µm"),
        phrase("The deviations of the hub's space width, from GOST 6033: +71 +26."),
    ),
    Parameter(
        "tooth",
        phrase("Tooth: ese, ei, µm"),
        phrase("The deviations of the shaft's tooth thickness, from GOST 6033: -70 -115."),
    ),
    Parameter(
        "es",
        phrase("Tooth: es, µm"),
        phrase("The fundamental deviation of the tooth thickness, from GOST 6033: -44."),
    ),
)


def work(sheet: Sheet, given: Given, thickness: Decimal, classes: Classes) -> None:
    sheet.inputs += stated(given, PARAMETERS)
    most_um = thickness / 2 / MICROMETRE
    parse = ranged(parse_number, -most_um, most_um)
    space = given.optional("space", lambda text: _flank(text, parse, thickness, Feature.HOLE))
    read = given.value if given.texts["es"] else given.optional
    tooth = read("tooth", lambda text: _flank(text, parse, thickness, Feature.SHAFT))
    add_pair(sheet, "width", space, tooth)
    if space and tooth:
        # The line of the least clearance. On flanks, EI and es name other deviations.
        sheet.clarify("Smin = EIe − ese")
    if space:
        _space_tolerances(sheet, space)
    if tooth:
        _tooth_tolerances(sheet, tooth, given.optional("es", parse), classes.shaft)
    if not (space or tooth):
        sheet.notes.append(
            phrase(
                "The flank tolerances of GOST 6033 are not included. Give the deviations of the "
                "space and the tooth to get their limits."
            )
        )


def _flank(
    text: str, parse: Callable[[str], Decimal], nominal: Decimal, feature: Feature
) -> Tolerance:
    lower, upper = parse_deviations(text, tidy(text), parse)
    return with_deviations(nominal, lower * MICROMETRE, upper * MICROMETRE, feature)


def _space_tolerances(sheet: Sheet, space: Tolerance) -> None:
    upper, lower = in_micrometres(space.upper_deviation), in_micrometres(space.lower_deviation)
    title = phrase("Tolerance of the space width")
    sheet.values["space_tolerance_um"] = sheet.note(
        title, "Te = {ES} − {EIe}", upper - lower, UM, ES=upper, EIe=lower
    )
    if lower <= 0:
        sheet.notes.append(
            phrase("In GOST 6033 a space has EI = 0, and both ES and EIe lie above it. Check them.")
        )
        return
    title = phrase("Total tolerance of the space")
    sheet.values["space_total_um"] = sheet.note(title, "T = {ES} − {EI}", upper, UM, ES=upper, EI=0)


def _tooth_tolerances(sheet: Sheet, tooth: Tolerance, es: Decimal | None, name: str) -> None:
    upper, lower = in_micrometres(tooth.upper_deviation), in_micrometres(tooth.lower_deviation)
    title = phrase("Tolerance of the tooth thickness")
    sheet.values["tooth_tolerance_um"] = sheet.note(
        title, "Ts = {ese} − {ei}", upper - lower, UM, ese=upper, ei=lower
    )
    if es is None:
        return
    _check_fundamental(es, upper, name)
    title = phrase("Total tolerance of the tooth")
    sheet.values["tooth_total_um"] = sheet.note(
        title, "T = {es} − {ei}", es - lower, UM, es=es, ei=lower
    )
    title = phrase("Least clearance, with the errors of form and position")
    sheet.values["effective_clearance_um"] = sheet.note(
        title, "S = {EI} − {es}", 0 - es, UM, EI=0, es=es
    )


def _check_fundamental(es: Decimal, ese: Decimal, name: str) -> None:
    if es <= ese:
        raise ParameterError("es", phrase("The fundamental deviation es lies above ese and ei."))
    # As in ISO 286, positions before h lie below the zero line, and those after it above.
    if name and (es < 0, es > 0) != (name[-1] < "h", name[-1] > "h"):
        reason = phrase(
            "This is not the deviation of {name}: es is negative from a to g, zero for h, and "
            "positive from k to r.",
            name=name,
        )
        raise ParameterError("es", reason)
