"""The numbers of a callout, and the unit that each of them is in."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from daq.errors import InputError
from daq.notation import Figures
from daq.quantities.lengths import (
    FRACTION,
    INCH,
    MICROMETRE,
    MM_PER_MARK,
    UNIT,
    in_inches,
    number_or_fraction,
)
from daq.quantities.numbers import NUMBER, UNSIGNED, figure, known_mistake, within_reason
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions

MILLIMETRE = Decimal(1)
# A number with its unit, if it has one. It has no exponent, since 30e7 is a class.
AMOUNT = rf"(?:{FRACTION}|{UNSIGNED})(?: ?{UNIT}(?![a-zа-я]{{3}}))?"
SIGNED_AMOUNT = rf"[+-]?{AMOUNT}"

_PARTS = rf"([+-]? ?{FRACTION}|{NUMBER}) ?({UNIT})?"
_FINEST_DRAWN_INCH = INCH / 10_000


class Written(NamedTuple):
    """A number as it stands in a callout."""

    text: str
    number: Decimal
    # The size in millimetres of the unit that it is marked with.
    mark: Decimal | None

    @property
    def is_fraction(self) -> bool:
        return "/" in self.text

    @property
    def is_signed(self) -> bool:
        return self.text[0] in "+-"

    def in_mm(self, bare: Decimal) -> Decimal:
        if self.is_fraction and (self.mark or bare) != INCH:
            raise InputError("'{text}': only inches are written as fractions.", text=self.text)
        return within_reason(self.number * (self.mark or bare), self.text)


def written(text: str) -> Written:
    found = re.fullmatch(_PARTS, text := text.strip())
    if not found or (found[2] and found[2].lower() not in MM_PER_MARK):
        raise known_mistake(text) or InputError(
            "'{text}' is not a length. Write it as 25.013, −0,02, +12um or 0.9843in.",
            text=text.lstrip("+-"),
        )
    if re.fullmatch(r"[+-]? ?0+[1-9][0-9]*", found[1]):
        raise InputError(
            "'{text}' begins with a zero. Is its decimal point missing?", text=text.lstrip("+-")
        )
    mark = MM_PER_MARK[found[2].lower()] if found[2] else None
    return Written(text, number_or_fraction(found[1]), mark)


def bare_unit(spec: str, numbers: Sequence[Written], conventions: Conventions) -> Decimal:
    """The size in millimetres of the unit of the callout's unmarked sizes.

    The first number's mark rules. Without one, a mark anywhere does, unless it is µm.
    """
    marks = [one.mark or (INCH if one.is_fraction else None) for one in numbers]
    whole = [mark for mark in marks if mark in (MILLIMETRE, INCH)]
    if marks[0] not in whole and len(set(whole)) > 1:
        raise InputError("{spec} has both millimetres and inches. Mark each number.", spec=spec)
    return whole[0] if whole else INCH if conventions.unit is Unit.INCH else MILLIMETRE


def unit_of_nominal(
    spec: str, nominal: Written, deviations: Sequence[Written], conventions: Conventions
) -> Decimal:
    """As `bare_unit`, but sees that `19.05 ±.001in` may be 3/4 inch given in millimetres."""
    bare = bare_unit(spec, [nominal, *deviations], conventions)
    marks_deviation = any(re.search(r"[0-9](?i:in)", one.text) for one in deviations)
    converted = nominal.number and not nominal.number % _FINEST_DRAWN_INCH
    in_doubt = converted and marks_deviation and not (nominal.mark or nominal.is_fraction)
    if not in_doubt or conventions.unit is Unit.INCH:
        return bare
    if conventions.longest_mm and nominal.number * INCH > conventions.longest_mm:
        return MILLIMETRE
    raise InputError(
        "{spec}: the size is either {number} in, or {number} mm, which is {inches} in. Write "
        "{number}in or {number}mm.",
        spec=spec,
        number=figure(nominal.number),
        inches=figure(in_inches(nominal.number)),
    )


def deviations_in_mm(spec: str, deviations: Sequence[Written], bare: Decimal) -> list[Decimal]:
    """Converts the deviations to millimetres, and refuses them if their unit is unclear.

    In `+21/-5um` the unit serves both. In `+0.1/-5um` it is not clear that it does.
    """
    other = next((one.mark for one in deviations if one.mark not in (None, bare)), None)
    for one in deviations:
        if other and one.number and not one.mark and (other != MICROMETRE or abs(one.number) < 1):
            raise InputError(
                "{spec}: {text} is either {one} or {other}. Give each deviation its unit.",
                spec=spec,
                text=one.text,
                one=_named(one.number, bare),
                other=_named(one.number, other),
            )
    return [one.in_mm(other or bare) for one in deviations]


def unit_of_work(bare: Decimal, conventions: Conventions) -> Unit:
    return Unit.INCH if bare == INCH else conventions.unit


def as_drawn(length_mm: Decimal, bare: Decimal) -> str:
    """A length for a callout whose unmarked numbers are in `bare`. It reads back exactly."""
    if bare != INCH:
        return figure(length_mm)
    inches = in_inches(length_mm)
    return figure(inches, 3) if inches * INCH == length_mm else f"{figure(length_mm)}mm"


def _named(number: Decimal, unit: Decimal) -> Figures:
    return Figures(figure(number) + {MILLIMETRE: "mm", INCH: "in", MICROMETRE: "um"}[unit])
