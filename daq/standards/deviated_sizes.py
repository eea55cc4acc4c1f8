"""A nominal with its deviations written out, and the `a-b` that only looks like one."""

import re
from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError
from daq.language import phrase
from daq.quantities.lengths import MICROMETRE
from daq.standards.callout_numbers import (
    Written,
    as_drawn,
    bare_unit,
    deviations_in_mm,
    unit_of_nominal,
    unit_of_work,
    written,
)
from daq.standards.conventions import Conventions
from daq.standards.deviations import (
    limits_or_deviation,
    lower_and_upper,
    show_deviations,
    split_deviations,
)
from daq.standards.limit_sizes import marked, two_limits
from daq.standards.plausibility import is_implausible, question_unmarked
from daq.standards.zones import Tolerance, Zone, zone_about


def read_deviated(
    spec: str, body: str, nominal: Written, rest: str, conventions: Conventions
) -> Tolerance:
    """Reads a size whose deviations are written out.

    `body` is the callout without its sign, and `rest` is what follows the nominal.
    """
    parts = split_deviations(spec, re.sub(r"^\((.*)\)(?=\D*$)", r"\1", rest).strip())
    deviations = list(map(written, parts))
    if len(parts) == 1 and rest[0] in "+-" and _may_be_limit(nominal, deviations[0]):
        return _limits_or_deviation(spec, body, nominal, deviations[0], conventions)
    return _with_deviations(spec, nominal, deviations, conventions)


def _may_be_limit(first: Written, second: Written) -> bool:
    """Whether `a-b` may be two limits, or `-a -b` two deviations with no nominal."""
    if second.mark == MICROMETRE or (first.mark and second.mark and first.mark != second.mark):
        return False
    return (first.is_signed or second.number < 0) and 2 * abs(second.number) > abs(first.number)


def _limits_or_deviation(
    spec: str, body: str, first: Written, second: Written, conventions: Conventions
) -> Tolerance:
    """Takes `a-b` as two limits, which is the narrower zone, unless it is plainly no such thing."""
    as_deviation = re.search(r" [+-][0-9.,]", body) is not None
    if as_deviation and not first.is_signed:
        # `0 -0.1` is a coordinate, and `25 -21` has lost its micrometres.
        whole = not second.mark and second.text[1:].isdigit()
        if whole or not first.number:
            return _with_deviations(spec, first, [second], conventions)
    if first.is_signed or not first.number:
        raise limits_or_deviation(
            spec, first.text, second.text if first.is_signed else second.text[1:], second.text
        )
    size = two_limits(spec, [first, written(second.text[1:])], conventions)
    if -second.number >= first.number:
        return size
    note = phrase(
        "{spec} is read as two limits. For a deviation, write '{one} 0/{deviation}'.",
        spec=spec,
        one=first.text,
        deviation=second.text,
    )
    return replace(size, notes=(note, *size.notes)) if as_deviation else size


def _with_deviations(
    spec: str, first: Written, deviations: list[Written], conventions: Conventions
) -> Tolerance:
    bare = unit_of_nominal(spec, first, deviations, conventions)
    nominal, unit = first.in_mm(bare), unit_of_work(bare, conventions)
    values = deviations_in_mm(spec, deviations, bare)
    lower, upper = lower_and_upper(spec, [one.text for one in deviations], values)
    zone = zone_about(nominal, lower, upper)
    if nominal > 0 >= zone.least and not first.is_signed:
        raise InputError(
            "{spec}: the least size would be zero or less. If this is a coordinate, give it its "
            "sign: +{spec}.",
            spec=spec,
        )
    has_unit = any(one.mark for one in deviations)
    notes = () if has_unit else question_unmarked(spec, nominal, zone, unit)
    if not first.mark and bare != bare_unit(spec, [first, *deviations], conventions):
        notes += (phrase("{size} is read as millimetres, to fit the instrument.", size=first.text),)
    elif unit is not conventions.unit and not (has_unit or first.mark):
        notes += (phrase("The fractions are read as inches."),)
    return Tolerance(_spelt(nominal, zone, bare, conventions), nominal, zone, unit, notes=notes)


def _spelt(nominal: Decimal, zone: Zone, bare: Decimal, conventions: Conventions) -> str:
    """Spells the size so that it reads back the same."""
    lower, upper = (limit - nominal for limit in zone.limits)
    shown = show_deviations(lower, upper, lambda value: as_drawn(value, bare))
    plus = "+" * (nominal > 0 >= zone.least)
    if (
        0 in (lower, upper)
        and (lower or nominal < 0 or plus)
        and nominal
        and 2 * zone.width > abs(nominal)
    ):
        shown = f"0/{shown}"
    name = f"{plus}{as_drawn(nominal, bare)} {shown}"
    return marked(name, bare, conventions, wide=is_implausible(nominal, zone))
