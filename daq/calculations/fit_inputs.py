"""What the calculations of fits ask for in common, and how they read it."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.working import ranged
from daq.errors import InputError, ParameterError
from daq.language import Text, phrase
from daq.quantities.lengths import in_micrometres, parse_length
from daq.quantities.numbers import parse_number, tidy
from daq.standards.designations import for_feature
from daq.standards.fits import Fit, looks_like_fit, parse_fit
from daq.standards.sizes import parse_size
from daq.standards.zones import Feature, Tolerance

FEATURE = Parameter(
    "feature",
    phrase("It is"),
    phrase("Whether deviations belong to a shaft or to a hole."),
    choices={"shaft": phrase("a shaft"), "hole": phrase("a hole")},
    as_flags=True,
)
DIAMETER = Parameter("diameter", phrase("Diameter, mm"), phrase("The nominal size of the fit."))
LENGTH = Parameter("length", phrase("Length, mm"), phrase("The length over which the parts meet."))
FIT_PARAMETERS = (
    Parameter("fit", phrase("Fit"), phrase("A fit, such as 30H7/k6."), positional=True),
    Parameter(
        "hole-size",
        phrase("Hole"),
        phrase("In place of a fit: the hole with its deviations, such as 20+0.021."),
    ),
    Parameter(
        "shaft-size",
        phrase("Shaft"),
        phrase("In place of a fit: the shaft with its deviations, such as 20-0.007-0.02."),
    ),
)
PLAY_PARAMETERS = (
    Parameter("min-clearance", phrase("Least clearance, µm"), phrase("Smin = EI − es.")),
    Parameter("max-clearance", phrase("Greatest clearance, µm"), phrase("Smax = ES − ei.")),
    Parameter("min-interference", phrase("Least interference, µm"), phrase("Nmin = ei − ES.")),
    Parameter("max-interference", phrase("Most interference, µm"), phrase("Nmax = es − EI.")),
)
BASIS = Parameter(
    "basis",
    phrase("System of fits"),
    phrase("Which part is the basic one, H or h."),
    default="hole",
    choices={"hole": phrase("hole basis"), "shaft": phrase("shaft basis"), "any": phrase("either")},
)


def stated(given: Given, parameters: Sequence[Parameter]) -> list[tuple[Text, Text | str]]:
    """The inputs of a solution: each parameter that has a value."""
    texts = ((one, given.texts[one.name]) for one in parameters)
    return [(one.label, one.choices.get(text, text)) for one, text in texts if text]


def micrometres(text: str) -> Decimal:
    """A length in micrometres, which a bare number is taken to be."""
    bare = tidy(text)[-1:] in "0123456789.,"
    return in_micrometres(parse_length(f"{text} um" if bare else text))


def newtons(text: str) -> Decimal:
    found = re.fullmatch(r"(.*?) ?(?:([kк]?)[NН])?", tidy(text))
    assert found
    return parse_number(found[1]) * (1000 if found[2] else 1)


def between(
    least: float, most: float, parse: Callable[[str], Decimal] = parse_number
) -> Callable[[str], float]:
    """Makes a parser that returns a float, and refuses a value outside the range."""
    read = ranged(parse, str(least), str(most))
    return lambda text: float(read(text))


def bases(given: Given) -> list[Feature]:
    basis = given.texts["basis"]
    return [Feature.HOLE, Feature.SHAFT] if basis == "any" else [Feature(basis)]


def read_size(given: Given, name: str, feature: Feature | None = None) -> Tolerance:
    def parse(text: str) -> Tolerance:
        if looks_like_fit(text):
            raise InputError("Give one size, such as 35P7 or 35h6, and not a fit.")
        return for_feature([parse_size(text, exact_js=given.exact_js)], feature)

    return given.value(name, parse)


def read_part(given: Given) -> Tolerance:
    """The size in `spec`, which is a shaft or a hole by its class or by FEATURE."""
    flag = given.texts["feature"]
    part = read_size(given, "spec", Feature(flag) if flag else None)
    if part.zone.feature is Feature.OTHER:
        raise ParameterError("feature", phrase("Say whether it is a shaft or a hole."))
    return part


def read_fit(given: Given) -> Fit:
    """Reads a fit from the parameters in FIT_PARAMETERS."""
    if not (given.texts["hole-size"] or given.texts["shaft-size"]):
        return given.value("fit", lambda text: parse_fit(text, exact_js=given.exact_js))
    if given.texts["fit"]:
        raise ParameterError("fit", phrase("Give either a fit, or its hole and its shaft."))
    hole = read_size(given, "hole-size", Feature.HOLE)
    shaft = read_size(given, "shaft-size", Feature.SHAFT)
    if hole.nominal != shaft.nominal:
        raise ParameterError("shaft-size", phrase("The parts of a fit have one nominal size."))
    return Fit(hole, shaft)
