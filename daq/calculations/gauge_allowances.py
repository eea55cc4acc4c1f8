"""A gauge's allowances: from the table, or as the user gives them where it has none."""

from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.fit_inputs import micrometres
from daq.calculations.working import ranged
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import MICROMETRE, in_micrometres
from daq.standards.limit_gauges import Allowances, tabled_allowances, why_untabled
from daq.standards.zones import Feature, Tolerance

# Up to this size, no grade has an allowance α.
_NO_SAFETY_UP_TO_MM = 180
# IT1 of the smallest sizes.
_FINEST_GAUGE_UM = "0.8"

PARAMETERS = (
    Parameter(
        "z",
        phrase("Offset Z, µm"),
        phrase("Z or Z1 from GOST 24853. Needed only if the built-in table lacks it."),
    ),
    Parameter(
        "y", phrase("Wear Y, µm"), phrase("Y or Y1, which may be 0. Give it together with Z.")
    ),
    Parameter("h", phrase("Gauge's tolerance H, µm"), phrase("H or H1. Give it together with Z.")),
    Parameter(
        "alpha",
        phrase("Allowance α, µm"),
        phrase("Give it together with Z, for sizes over 180 mm."),
    ),
    Parameter(
        "hp",
        phrase("Check gauges' Hp, µm"),
        phrase("Give it together with Z, if a snap gauge has check gauges."),
    ),
)


def read_allowances(given: Given, part: Tolerance) -> tuple[Allowances, bool]:
    """Returns the allowances, and whether they come from the table.

    Typed allowances never replace those of the table.
    """
    typed = [one.name for one in PARAMETERS if given.texts[one.name]]
    tabled = tabled_allowances(part)
    if tabled and typed:
        reason = phrase(
            "The allowances for {spec} are in the built-in table. Leave this empty.",
            spec=part.designation,
        )
        raise ParameterError(typed[0], reason)
    if tabled:
        return tabled, True
    if not typed:
        raise ParameterError("spec", join(" ", (why_untabled(part), _where_to_find(part))))
    return _typed(given, part), False


def _where_to_find(part: Tolerance) -> Text:
    if 12 <= int(part.grade or 0) <= 17 and part.nominal <= _NO_SAFETY_UP_TO_MM:
        return phrase("For this one, give Z, Y and H from GOST 24853.")
    return phrase(
        "GOST 24853 has no such gauge: give Z, Y and H from its drawing or its maker's standard."
    )


def _typed(given: Given, part: Tolerance) -> Allowances:
    width = part.zone.width

    def read(name: str, least_um: str) -> Decimal:
        return given.value(name, ranged(micrometres, least_um, in_micrometres(width))) * MICROMETRE

    if given.texts["hp"] and part.zone.feature is Feature.HOLE:
        raise ParameterError("hp", phrase("A plug has no check gauges."))
    z, y, h = read("z", "0"), read("y", "0"), read("h", _FINEST_GAUGE_UM)
    has_safety = given.texts["alpha"] or part.nominal > _NO_SAFETY_UP_TO_MM
    alpha = read("alpha", "0") if has_safety else Decimal(0)
    if z + h >= width - alpha:
        raise ParameterError("z", phrase("With these figures the GO and NOT GO zones would meet."))
    if z - h / 2 < alpha - y:
        raise ParameterError("z", phrase("With these figures a new GO gauge would be worn out."))
    return Allowances(z, y, alpha, h, read("hp", "0.1") if given.texts["hp"] else None)
