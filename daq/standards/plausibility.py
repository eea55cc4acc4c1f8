"""Tolerances so wide that a unit has probably been left out."""

from decimal import Decimal

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, Zone, grade_width

_COARSEST_GRADE = "18"
WIDEST_FORM_MM = 2
# Read in micrometres, a smaller figure would be finer than any degree of GOST 24643.
FINEST_FORM_FIGURE = Decimal("0.25")


def is_implausible(nominal: Decimal, zone: Zone) -> bool:
    """Whether it is over twice the coarsest grade, or a whole number over half the size."""
    reach = _reach(nominal, zone)
    over_half = 0 < nominal < 2 * reach and reach >= 1
    return over_half or _extent(nominal, zone) > 2 * grade_width(_COARSEST_GRADE, nominal)


def question_unmarked(spec: str, nominal: Decimal, zone: Zone, unit: Unit) -> tuple[Text, ...]:
    """Refuses an implausible tolerance that has no unit, or gives the note on a very wide one."""
    width = unit.show(_extent(nominal, zone))
    if is_implausible(nominal, zone):
        raise InputError(
            "{spec}: a tolerance of {width} is far too wide for this size. Is it in {unit} or in "
            "µm? Say which, and add its unit: {mark} or um.",
            spec=spec,
            width=width,
            unit=unit.symbol,
            mark=unit.value,
        )
    if _extent(nominal, zone) <= grade_width(_COARSEST_GRADE, nominal):
        return ()
    return (
        phrase(
            "A tolerance of {width} is wider than any grade. If micrometres are meant, add um.",
            width=width,
        ),
    )


def question_unmarked_form(upper_mm: Decimal, unit: Unit) -> None:
    if upper_mm > WIDEST_FORM_MM:
        raise InputError(
            "A tolerance of {width} is far too wide for runout or form. Add its unit: "
            "{number}um, or {number}{mark} if it is meant.",
            width=unit.show(upper_mm),
            number=figure(unit.number(upper_mm)),
            mark=unit.value,
        )


def form_unit_notes(tolerance: Tolerance, error_mm: Decimal) -> list[Text]:
    """Points out a bare tolerance that would fail in µm, and in mm dwarfs the measured error."""
    if not tolerance.may_be_um:
        return []
    upper = tolerance.zone.greatest
    # Drawings often give a fraction of a millimetre, and seldom a whole one.
    if not upper * MICROMETRE < error_mm <= upper / (10 if upper >= 1 else 50):
        return []
    note = phrase(
        "The tolerance {number} has no unit, and is read in millimetres. In micrometres it would "
        "not be met.",
        number=figure(upper),
    )
    return [note]


def _reach(nominal: Decimal, zone: Zone) -> Decimal:
    return max(abs(limit - nominal) for limit in zone.limits)


def _extent(nominal: Decimal, zone: Zone) -> Decimal:
    return max(zone.width, _reach(nominal, zone))
