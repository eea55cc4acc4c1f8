"""What a drawing asks of runout or form, and which reference it is judged from."""

from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError
from daq.geometry.findings import Fitting, Measure
from daq.quantities.numbers import tidy
from daq.quantities.units import Unit
from daq.standards import iso2768
from daq.standards.conventions import Conventions
from daq.standards.form_callouts import control_named, form_tolerance
from daq.standards.gost24643 import DEGREES, FormTable, tolerances_by_degree
from daq.standards.zones import Feature, Tolerance, Zone

_TABLES = {
    Measure.RUNOUT: FormTable.RADIAL_RUNOUT,
    Measure.TOTAL_RUNOUT: FormTable.RADIAL_RUNOUT,
    Measure.COAXIALITY: FormTable.RADIAL_RUNOUT,
    Measure.ROUNDNESS: FormTable.ROUNDNESS,
    Measure.CYLINDRICITY: FormTable.ROUNDNESS,
    Measure.STRAIGHTNESS: FormTable.FLATNESS,
    Measure.FLATNESS: FormTable.FLATNESS,
}
_ADJOINING = {Feature.SHAFT: (Fitting.MC,), Feature.HOLE: (Fitting.MI,)}
# Only the position or the straightness of an axis can borrow from the size's tolerance.
MAY_DEPEND = (Measure.STRAIGHTNESS, Measure.COAXIALITY)


def degree_limits(measure: Measure, size_mm: Decimal) -> tuple[Decimal, ...]:
    return tuple(tolerances_by_degree(_TABLES[measure], size_mm))


def adjoining(measure: Measure, feature: Feature | None) -> tuple[Fitting, ...]:
    """The references that GOST measures from. With two, the larger deviation counts."""
    if _TABLES[measure] is not FormTable.ROUNDNESS:
        return (Fitting.MZ,)
    return _ADJOINING.get(feature or Feature.OTHER, (Fitting.MC, Fitting.MI))


def by_degree(degree: str, limits: tuple[Decimal, ...]) -> Tolerance:
    if degree not in map(str, DEGREES):
        raise InputError("The degrees of accuracy are 1 to 16, not {name}.", name=degree)
    upper = limits[int(degree) - 1]
    return _at_most(upper, f" ({degree})")


def stated_tolerance(
    text: str, measure: Measure, size_mm: Decimal | None, unit: Unit = Unit.MM
) -> Tolerance:
    """Parses a tolerance given as a figure, bare in `unit`, or as a class of ISO 2768-2."""
    if control_named(tidy(text)):
        raise InputError("Give only the tolerance's figure, such as 0.02mm, without its name.")
    letter = iso2768.form_class(tidy(text))
    if letter is None:
        return form_tolerance(tidy(text), Conventions(unit=unit))
    if measure is Measure.RUNOUT:
        return _at_most(iso2768.GENERAL_RUNOUT[letter], f" (ISO 2768-{letter})")
    if _TABLES[measure] is not FormTable.FLATNESS or size_mm is None:
        raise InputError("ISO 2768-2 has figures only for straightness, flatness and runout.")
    return _at_most(iso2768.general_flatness(size_mm, letter), f" (ISO 2768-{letter})")


def dependent(tolerance: Tolerance, size_zone: Zone, sizes: list[Decimal]) -> Tolerance:
    """Widens a tolerance by the least departure of the sizes from their go limit."""
    go_limit = size_zone.upper if size_zone.feature is Feature.SHAFT else size_zone.lower
    if size_zone.feature is Feature.OTHER or go_limit is None or not size_zone.is_closed:
        raise InputError("A dependent tolerance needs the size of a shaft or of a hole.")
    if not sizes or min(map(size_zone.margin, sizes)) < 0:
        return tolerance
    stated, bonus = tolerance.zone.greatest, min(abs(size - go_limit) for size in sizes)
    unit = tolerance.unit
    origin = f" ({unit.figure(stated, 0)} + {unit.figure(bonus, 0)} M)"
    widened = _at_most(stated + bonus, origin, unit)
    places = f"{tolerance.places}× " * (tolerance.places > 1)
    return replace(widened, spec=places + widened.spec)


def _at_most(upper: Decimal, origin: str = "", unit: Unit = Unit.MM) -> Tolerance:
    spec = f"≤ {unit.figure(upper, 0)}{' in' * (unit is Unit.INCH)}{origin}"
    return Tolerance(spec, Decimal(0), Zone(None, upper), unit)
