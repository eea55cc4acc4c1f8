"""Readings that may mean something else: ones that the instrument cannot show, and 35.30."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from daq.bench.instruments import Display, Instrument
from daq.bench.readings import Reading, Source
from daq.language import Text, phrase
from daq.quantities.angles import DEGREE, MINUTE
from daq.quantities.lengths import INCH, MICROMETRE, written_scale
from daq.quantities.numbers import UNSIGNED, decimals, figure, last_digit, tidy, to_decimal
from daq.quantities.units import Unit
from daq.standards.zones import Zone

_FINEST_INCH = INCH / 1_000_000
# A part that fails a lone limit is seldom under this share of it.
_NEAR_MISS = Decimal("0.7")
_NEAR_ANGLE = 3 * DEGREE
OTHER_UNIT = phrase("perhaps in another unit")
_UNIT_OR_POINT = phrase("perhaps a wrong unit or decimal point")


class Misreading(NamedTuple):
    question: Text
    # The other values that may have been meant.
    meanings: tuple[Decimal, ...]
    # It is questioned even if every meaning passes.
    is_asked: bool = True
    may_be_inches: bool = False
    # The value as it was read is so unlikely that it must not pass, whatever else would.
    bars_pass: bool = False
    # What a protocol says in place of the question.
    cause: Text = phrase("may mean another value")


def misreading(
    reading: Reading, instrument: Instrument | None, *, differences: bool
) -> Misreading | None:
    """Finds what else a typed or tabled value may mean. `differences` lie near zero."""
    if reading.step is not None or reading.source not in (Source.TYPED, Source.FILE):
        return None
    is_angle = not reading.unit.is_length
    if is_angle and (as_minutes := minutes_as_fraction(reading.raw, reading.value, instrument)):
        return as_minutes
    if not instrument or not reading.value % instrument.finest_reading or _was_in_inches(reading):
        return None
    unit, value, step = reading.unit, reading.value, instrument.finest_reading
    below = value - value % step - (step if value < 0 else 0)
    fields = {"value": unit.show(value), "step": unit.show(step)}
    too_fine = decimals(value.normalize()) > decimals(step.normalize())
    if differences and too_fine and not written_scale(reading.raw):
        question = phrase(
            "{value} is finer than the step of {step}. Is it in inches? Add its unit: "
            "{number}in or {number}mm.",
            number=figure(value),
            **fields,
        )
        return Misreading(
            question, (below, below + step, value * INCH), may_be_inches=True, cause=OTHER_UNIT
        )
    question = phrase(
        "The instrument reads in steps of {step}, so it cannot show {value}. Is it {below} or "
        "{above}?",
        below=unit.show(below),
        above=unit.show(below + step),
        **fields,
    )
    cause = phrase("not a multiple of the instrument's resolution")
    return Misreading(question, (below, below + step), cause=cause)


def inch_doubts(
    readings: Sequence[Reading],
    instrument: Instrument | None,
    zone: Zone | None,
    *,
    differences: bool,
) -> list[Text]:
    """Doubts a gauge that sent no unit, and more decimals than it has in millimetres.

    Inches taken for millimetres fail most sizes. But they make a deviation or a span look small,
    and so they do a size whose zone reaches down to zero. Five decimals are doubted for any size.
    """
    steps = [one.step for one in readings if one.unit_assumed and one.step]
    could_pass = differences or (zone and zone.margin(zone.limits[-1] / INCH) >= 0)
    if not steps or not (could_pass or min(steps) < MICROMETRE / 10):
        return []
    unlisted = Decimal(0) if differences else MICROMETRE
    finest = last_digit(instrument.resolution.normalize()) if instrument else unlisted
    if min(steps) >= finest:
        return []
    return [
        phrase(
            "The gauge sent more decimals than its resolution in the catalogue. Is it set to "
            "inches?"
        )
    ]


def far_above(reading: Reading, least: Decimal, unit: Unit) -> Misreading | None:
    """Questions a bare value many times its lone lower limit. No upper one would catch the slip."""
    if reading.step is not None or written_scale(reading.raw) or not 0 < least <= reading.value / 5:
        return None
    question = phrase(
        "{value} is many times the least size. Are the unit and the point right? If so, add the "
        "unit to the number.",
        value=unit.show(reading.value),
    )
    shifted = [reading.value.scaleb(-places) for places in range(1, 5)]
    meanings = [one for one in shifted if one >= least * _NEAR_MISS]
    meanings += [reading.value / INCH] * (unit is Unit.INCH)
    # So far above, it may well be in micrometres.
    return Misreading(
        question, tuple(meanings), bars_pass=reading.value >= 50 * least, cause=_UNIT_OR_POINT
    )


def far_from_reference(reading: Reading, nominal: Decimal, unit: Unit) -> Misreading | None:
    """Questions a bare value that is nothing like its reference size, but would be after a slip.

    No limit catches such a value, and a sum may take it in.
    """
    value = reading.value
    if reading.step is not None or written_scale(reading.raw) or nominal <= 0:
        return None
    if nominal / 5 < value < 5 * nominal:
        return None
    slips = [abs(value) * INCH, abs(value) / INCH, *(abs(value).scaleb(by) for by in range(-3, 4))]
    question = phrase(
        "{value} is far from the reference size, {nominal}. Are the sign, the unit and the point "
        "right? If so, add the unit to the number.",
        value=unit.show(value),
        nominal=unit.show(nominal),
    )
    meanings = tuple(one for one in slips if abs(one - nominal) <= nominal / 2)
    return (
        Misreading(question, meanings, is_asked=False, cause=_UNIT_OR_POINT) if meanings else None
    )


def half_of_profile(reading: Reading, unit: Unit) -> Misreading:
    """A profile's zone lies on both sides of the true shape, so a deviation may take only half."""
    question = phrase(
        "{value} may be a deviation from the true profile, and that counts twice. If it is "
        "already doubled, write the limit alone, as in '0.2 max'.",
        value=unit.show(reading.value),
    )
    return Misreading(question, (2 * reading.value,), is_asked=False)


def other_scale(reading: Reading, zone: Zone) -> Misreading | None:
    """Questions an angle that is well out, and near its zone if counted another way.

    A protractor's scale gives the adjacent or the outer angle as readily as the one wanted, and
    some set-ups need a quarter or a half of a turn added.
    """
    value = reading.value
    ways = [turn * DEGREE - value for turn in (360, 180, 90)]
    ways += [value + turn * DEGREE for turn in (90, 180, 270, -90, -180)]
    meant = max(ways, key=zone.margin)
    miss = -zone.margin(value)
    # The angle that was meant may itself be a little out.
    if miss <= zone.width / 2 or -zone.margin(meant) > min(miss / 10, _NEAR_ANGLE):
        return None
    question = phrase(
        "{value}: is this the protractor's other scale? Measure again to be sure.",
        value=reading.unit.show(value),
    )
    return Misreading(question, (meant,), cause=phrase("perhaps the protractor's other scale"))


def minutes_as_fraction(
    text: str, value: Decimal, instrument: Instrument | None
) -> Misreading | None:
    """People write 35°30′ as 35.30. Only a digital protractor shows decimal degrees."""
    found = re.fullmatch(r"(-?)([0-9]+)[.,]([0-5][0-9]?) ?(°?)", tidy(text))
    if not found or not int(found[3]) or (instrument and instrument.display is Display.DIGITAL):
        return None
    off_step = bool(instrument and value % instrument.finest_reading)
    if not off_step and (found[4] or len(found[3]) == 1):
        return None
    minutes = found[3].ljust(2, "0")
    meant = (int(found[2]) * DEGREE + int(minutes) * MINUTE) * (-1 if found[1] else 1)
    with_colon = f"{found[1]}{found[2]}:{minutes}"
    question = phrase(
        "{text} is either {one} or {other}. Write the minutes after a colon, as in {colon}.",
        text=found[0],
        one=Unit.ARCSEC.show(value),
        other=Unit.ARCSEC.show(meant),
        colon=with_colon,
    )
    cause = phrase("perhaps minutes written as a decimal fraction")
    return Misreading(question, (meant,), is_asked=off_step, bars_pass=off_step, cause=cause)


def _was_in_inches(reading: Reading) -> bool:
    """Whether the reading was written in inches.

    The catalogue's steps are metric, and say nothing of a display that is set to inches.
    """
    if not reading.unit.is_length or reading.value % _FINEST_INCH:
        return written_scale(reading.raw) == INCH
    number = re.search(UNSIGNED, reading.raw)
    return not number or to_decimal(number[0]) != abs(reading.value)
