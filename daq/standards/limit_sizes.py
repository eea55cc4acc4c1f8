"""Sizes that are given by their limits: two of them, one, or none for a reference size."""

import re
from collections.abc import Sequence
from decimal import Decimal

from daq.errors import InputError
from daq.language import phrase
from daq.quantities.lengths import FRACTION, INCH, MICROMETRE
from daq.quantities.numbers import decimals, trimmed
from daq.quantities.units import Unit
from daq.standards.callout_numbers import (
    AMOUNT,
    SIGNED_AMOUNT,
    Written,
    as_drawn,
    bare_unit,
    unit_of_work,
    written,
)
from daq.standards.conventions import Conventions
from daq.standards.deviations import require_apart
from daq.standards.plausibility import is_implausible, question_unmarked
from daq.standards.zones import Tolerance, Zone

_SIZE = rf"({SIGNED_AMOUNT})"
# In `max.5` the point may end the word or begin the number, so that is not read.
_STOP = r"(?:\.(?![0-9])|(?!\.))"
_AT_MOST = rf"(?:max|макс|не более|не больше|наиб){_STOP}"
_AT_LEAST = rf"(?:min|мин|не менее|не меньше|наим){_STOP}"
REFERENCE = rf"(?:ref|справ|для справок){_STOP}"
# Each form, and which limits its numbers are. They are compiled only when they are tried.
_FORMS = (
    (rf"(?:от |from )?{_SIZE} ?(?:…|÷|to|до) ?{_SIZE}", "two"),
    (rf"{_SIZE} ?{_AT_LEAST}[ ,/;]+{_SIZE} ?{_AT_MOST}", "rising"),
    (rf"{_SIZE} ?{_AT_MOST}[ ,/;]+{_SIZE} ?{_AT_LEAST}", "falling"),
    (rf"(?:≤|⩽|<=|{_AT_MOST}) ?{_SIZE}|{_SIZE} ?{_AT_MOST}", "upper"),
    (rf"(?:≥|⩾|>=|{_AT_LEAST}) ?{_SIZE}|{_SIZE} ?{_AT_LEAST}", "lower"),
    (rf"\( ?{_SIZE} ?\)|{_SIZE} ?(?:\*|{REFERENCE})|{REFERENCE} ?{_SIZE}", "none"),
)
_HAS_A_FORM = re.compile(r"(?i)[…÷≤≥⩽⩾=*]|^\(|to|max|min|ref|до|мин|макс|не |наи|справ")
_CLOSE_LIMITS = Decimal("0.1")
_UNSIGNED_PAIR = rf"({AMOUNT}) ?/ ?({AMOUNT})"


def read_limits(spec: str, body: str, conventions: Conventions) -> Tolerance | None:
    """Reads `24.98…25.02`, `24.98/25.02`, `5 min` or `25 REF`. Gives None for any other form."""
    if re.match(r"[<>](?!=)", body):
        raise InputError(
            "{spec}: a value on the limit passes, so write the limit with ≤ or ≥.", spec=spec
        )
    if "/" in body and (found := re.fullmatch(_UNSIGNED_PAIR, body)):
        if re.fullmatch(FRACTION, body):
            raise InputError(
                "{spec} is either the limits {one} and {other}, or a fraction of an inch with no "
                "tolerance. Write {one}…{other}, or '{spec} ±1/64 in'.",
                spec=spec,
                one=found[1],
                other=found[2],
            )
        if not re.fullmatch(AMOUNT, body):
            return _parted_by_stroke(spec, list(map(written, found.groups())), conventions)
    body = re.sub(r"\.{2,3}", "…", body, count=1)
    for pattern, limits in _FORMS if _HAS_A_FORM.search(body) else ():
        if found := re.fullmatch(pattern, body, re.IGNORECASE):
            numbers = [written(one) for one in found.groups() if one]
            if limits in ("rising", "falling"):
                return _named_limits(spec, numbers[:: 1 if limits == "rising" else -1], conventions)
            if limits == "two":
                return two_limits(spec, numbers, conventions)
            return _one_size(spec, numbers[0], limits, conventions)
    return None


def two_limits(spec: str, numbers: Sequence[Written], conventions: Conventions) -> Tolerance:
    """Makes a tolerance from two limits. The nominal is the middle. One mark serves both limits."""
    bare = bare_unit(spec, numbers, conventions)
    marks = [one.mark for one in numbers if one.mark]
    lower, upper = sorted(one.in_mm(MICROMETRE if MICROMETRE in marks else bare) for one in numbers)
    require_apart(spec, lower, upper)
    _refuse_slipped_limit(spec, numbers, bare)
    zone, nominal = Zone(lower, upper), trimmed((lower + upper) / 2)
    unit = unit_of_work(bare, conventions)
    notes = () if marks else question_unmarked(spec, nominal, zone, unit)
    name = "…".join(as_drawn(limit, bare) for limit in (lower, upper))
    name = marked(name, bare, conventions, wide=is_implausible(nominal, zone))
    return Tolerance(name, nominal, zone, unit, notes=notes)


def marked(name: str, bare: Decimal, conventions: Conventions, *, wide: bool = False) -> str:
    """Ends a callout with its unit, if it would not read back the same without one."""
    if bare == INCH and "mm" in name:
        return re.sub(r"(?<=[0-9])(?=[ /…]|$)", "in", name)
    if bare == INCH:
        return f"{name} in"
    return f"{name} mm" if wide or conventions.unit is Unit.INCH else name


def _named_limits(spec: str, numbers: Sequence[Written], conventions: Conventions) -> Tolerance:
    """Reads the limits that are marked min and max, given in that order."""
    least, greatest = numbers
    if least.mark == greatest.mark and least.number > greatest.number:
        raise InputError("{spec}: the least size is above the greatest.", spec=spec)
    return two_limits(spec, numbers, conventions)


def _refuse_slipped_limit(spec: str, numbers: Sequence[Written], bare: Decimal) -> None:
    """Refuses limits that are far apart, but close together with another point or unit.

    A unit after the limits, as in `.250...255 in`, does not vouch for their points.
    """
    if any(one.mark == MICROMETRE for one in numbers):
        low, high = sorted(numbers, key=lambda one: one.number)
        slipped = not low.mark and 0 < low.number * bare < high.in_mm(MICROMETRE)
    else:
        low, high = sorted(numbers, key=lambda one: one.in_mm(bare))
        slipped = low.number > 0 and 5 * low.in_mm(bare) < high.in_mm(bare) and _is_shift(low, high)
    if slipped:
        raise InputError(
            "{spec}: the limits are so far apart that a point or a unit may be missing. Check "
            "them, or write the size with its deviations.",
            spec=spec,
        )


def _is_shift(low: Written, high: Written) -> bool:
    """Whether the higher limit is the lower one's neighbour with its point lost or moved."""
    places = decimals(low.number)
    if places < 2 or low.is_fraction:
        return False
    if not decimals(high.number) and high.number.adjusted() + 1 == places:
        return True
    gaps = (abs(high.number.scaleb(-shift) / low.number - 1) for shift in range(1, 5))
    return any(0 < gap <= _CLOSE_LIMITS for gap in gaps)


def _parted_by_stroke(spec: str, numbers: Sequence[Written], conventions: Conventions) -> Tolerance:
    """Reads two limits with a slash between them, and refuses them if they are far apart.

    Far apart, the two are more likely a fraction such as 1/10 in than limits.
    """
    size = two_limits(spec, numbers, conventions)
    if size.zone.greatest > 2 * size.zone.least and size.zone.greatest >= 1:
        raise InputError(
            "{spec} is either two limits far apart, or a fraction. Write {one}…{other}, or the "
            "size as a decimal with its tolerance.",
            spec=spec,
            one=numbers[0].text,
            other=numbers[1].text,
        )
    return size


def _one_size(spec: str, number: Written, limit: str, conventions: Conventions) -> Tolerance:
    bare = bare_unit(spec, [number], conventions)
    size, unit = number.in_mm(bare), unit_of_work(bare, conventions)
    name = marked(as_drawn(size, bare), bare, conventions)
    if limit == "lower":
        # A size that is read in millimetres would pass any such limit that is meant in inches.
        if bare != INCH and re.fullmatch(r"\.[0-9]{2,}", number.text):
            raise InputError(
                "{spec} is written as inches are, with no zero before the point. Write "
                "{number}in or {number}mm.",
                spec=spec,
                number=number.text,
            )
        return Tolerance(f"{name} min", size, Zone(size, None), unit)
    if limit == "upper":
        if not size:
            raise InputError("{spec}: give a lower limit too, such as −0.1…0.", spec=spec)
        return Tolerance(f"{name} max", size, Zone(None, size), unit)
    note = phrase("A reference size is recorded, and not judged.")
    return Tolerance(f"{name} REF", size, Zone(None, None), unit, notes=(note,))
