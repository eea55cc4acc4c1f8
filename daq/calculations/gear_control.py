"""A spur gear's control complex: what to check for each norm of accuracy, and to what tolerance."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.fit_inputs import stated
from daq.calculations.gear_drawing import parse_tolerance_um
from daq.calculations.solution import Listing
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import UM
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.numbers import figure, parse_number
from daq.standards.gears import GearAccuracy, control_complexes

_NORMS = {
    "kinematic": phrase("Kinematic accuracy"),
    "smoothness": phrase("Smoothness"),
    "contact": phrase("Tooth contact"),
    "backlash": phrase("Backlash"),
}


@dataclass(frozen=True, slots=True)
class _Indicator:
    title: Text
    # The parameters that give its tolerance, which is their sum.
    parameters: tuple[str, ...]


# Those of the first complex of each norm, whatever the degree.
_INDICATORS = {
    "F′i": _Indicator(phrase("Kinematic error"), ("fp", "ff")),
    "Fr": _Indicator(phrase("Radial runout of the toothing"), ("fr",)),
    "f′i": _Indicator(phrase("Local kinematic error"), ("fi",)),
    "fpt": _Indicator(phrase("Pitch deviation, ±"), ("fpt",)),
    "Fβ": _Indicator(phrase("Error of tooth direction"), ("fbeta",)),
    "Ecs": _Indicator(phrase("Least thinning of a tooth"), ("ecs",)),
    "Tc": _Indicator(phrase("Tolerance of tooth thickness"), ("tc",)),
}

PARAMETERS = (
    Parameter(
        "fp",
        phrase("Cumulative pitch Fp, µm"),
        phrase("The tolerance of the cumulative pitch error, from table 7 of GOST 1643."),
    ),
    Parameter(
        "fi",
        phrase("Local error f′i, µm"),
        phrase("The tolerance of the local kinematic error, from table 8 of GOST 1643."),
    ),
    Parameter(
        "fpt",
        phrase("Pitch deviation fpt, µm"),
        phrase("The limit deviation of the pitch, from GOST 1643, for degrees 9 to 12."),
    ),
)


def work(sheet: Sheet, given: Given, accuracy: GearAccuracy) -> None:
    """Adds the complexes that the degrees allow, and the tolerances of the first of each norm."""
    sheet.inputs += stated(given, PARAMETERS)
    allowed = control_complexes(accuracy)
    chosen = [symbol for complexes in allowed.values() for symbol in complexes[0]]
    _refuse_unused(given, chosen)
    tolerances = {symbol: _tolerance(sheet, given, symbol) for symbol in chosen}
    sheet.listings += [_chosen_listing(allowed, tolerances), _others_listing(allowed)]
    if None in tolerances.values():
        sheet.notes.append(phrase("A dash stands for a tolerance to be taken from GOST 1643."))
    sheet.values["control"] = {
        norm: {
            "tolerances_um": {symbol: tolerances[symbol] for symbol in complexes[0]},
            "complexes": complexes,
        }
        for norm, complexes in allowed.items()
    }


def _refuse_unused(given: Given, chosen: list[str]) -> None:
    used = {name for symbol in chosen for name in _INDICATORS[symbol].parameters}
    for parameter in PARAMETERS:
        if given.texts[parameter.name] and parameter.name not in used:
            reason = phrase(
                "The complex for these degrees is {symbols}.", symbols=", ".join(chosen)
            )
            raise ParameterError(parameter.name, reason)


def _tolerance(sheet: Sheet, given: Given, symbol: str) -> Decimal | None:
    indicator = _INDICATORS[symbol]
    # A drawing gives Ecs with its minus sign. The sizes have already checked its range.
    parse = (lambda text: abs(parse_number(text))) if symbol == "Ecs" else parse_tolerance_um
    read = [given.optional(name, parse) for name in indicator.parameters]
    terms = [term for term in read if term is not None]
    if len(terms) < len(read):
        return None
    total = sum(terms, Decimal(0))
    if symbol == "F′i":
        sheet.note(indicator.title, "F′i = {Fp} + {ff}", total, UM, Fp=terms[0], ff=terms[1])
    return total


def _chosen_listing(
    allowed: Mapping[str, list[list[str]]], tolerances: Mapping[str, Decimal | None]
) -> Listing:
    shown = {symbol: "—" if um is None else figure(um) for symbol, um in tolerances.items()}
    rows = [
        (_NORMS[norm], _INDICATORS[symbol].title, Text(symbol), shown[symbol])
        for norm, complexes in allowed.items()
        for symbol in complexes[0]
    ]
    header = (phrase("Norm"), phrase("What is checked"), phrase("Symbol"), phrase("µm"))
    return Listing(phrase("Control complex"), header, rows)


def _others_listing(allowed: Mapping[str, list[list[str]]]) -> Listing:
    rows = [
        (_NORMS[norm], join("; ", map(_together, others)))
        for norm, (_first, *others) in allowed.items()
        if others
    ]
    header = (phrase("Norm"), phrase("Any one of"))
    return Listing(phrase("Other complexes that these degrees allow"), header, rows)


def _together(symbols: list[str]) -> Text:
    first, *second = symbols
    return phrase("{first} with {second}", first=first, second=second[0]) if second else Text(first)
