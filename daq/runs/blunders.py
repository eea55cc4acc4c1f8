"""Readings that look like slips. They are questioned, and never corrected.

A question never quotes a value just because it would pass, since that would be typed unmeasured.
"""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from msgspec.structs import replace

from daq.bench.instruments import Display
from daq.bench.readings import Reading, Source
from daq.errors import InputError
from daq.language import N_, Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.misreadings import OTHER_UNIT
from daq.quantities.lengths import INCH, MICROMETRE, written_scale
from daq.quantities.units import Unit

_HALF_TURN = Decimal("0.5")
_GREATEST_DRIFT_MM = 1
# A bad part is seldom further out than so many widths of its zone.
_NEAR_WIDTHS = 3
# A value that is further out than so many is more likely a slip of the finger than a part.
_FAR_WIDTHS = 10
# A position's tolerance may be zero before its bonus.
_LEAST_FAR_OFFSET_MM = Decimal("0.25")
MOST_QUESTIONS = 10


class Suspicion(NamedTuple):
    reading: Reading
    # For the operator, who can still measure again.
    question: Text
    # For the reader of a protocol in which the reading was kept.
    cause: Text


class _Slip(NamedTuple):
    question: str
    cause: Text


_SIGN = _Slip(
    N_("{value}: is the sign right? Measure again to be sure."), phrase("perhaps the wrong sign")
)
_WHOLE_SIZE = _Slip(
    N_("{value}: type the deviation, such as {meant}."),
    phrase("perhaps the size in place of its deviation"),
)
_MICROMETRES = _Slip(
    N_("{value}: are these micrometres? If so, write um after the number."), OTHER_UNIT
)
_HALF_MARK = _Slip(
    N_("{value}: look at the half-millimetre mark, and measure again."),
    phrase("perhaps a misread half-millimetre mark"),
)
_INCHES = _Slip(N_("{value}: is the unit right, mm or inch? Measure again to be sure."), OTHER_UNIT)
_POINT = _Slip(
    N_("{value}: has the point slipped? Measure again to be sure."),
    phrase("perhaps a misplaced decimal point"),
)
_AXES = _Slip(
    N_("{value}: are x and y swapped, or is the sign wrong? Measure again to be sure."),
    phrase("perhaps swapped coordinates or the wrong sign"),
)


def suspected_blunder(characteristic: Characteristic, reading: Reading) -> Suspicion | None:
    """Asks about a value that the instrument cannot show, or that looks like a common slip."""
    if slip := _suspected_slip(characteristic, reading):
        return slip
    found = characteristic.misreading(reading)
    if found and (found.is_asked or characteristic.misreading_doubts([reading])):
        return Suspicion(reading, found.question, found.cause)
    return None


def _suspected_slip(characteristic: Characteristic, reading: Reading) -> Suspicion | None:
    """Asks about a value that is well out, and that undoing a common slip would bring in."""
    if not characteristic.has_limits or characteristic.limits.tolerance.is_form:
        return None
    tolerance, unit = characteristic.limits.tolerance, characteristic.unit
    zone = tolerance.working_zone
    if tolerance.zone.margin(reading.value + characteristic.offset) >= -zone.width / 2:
        return None
    if counted := _counted_divisions(characteristic, reading):
        return Suspicion(reading, counted, phrase("perhaps a count of divisions"))
    for meant, slip in _slips(characteristic, reading):
        # The whole size in place of a deviation is the same slip on a bad part as on a good one.
        slack = _NEAR_WIDTHS * zone.width if slip is _WHOLE_SIZE else zone.width / 10
        if zone.margin(meant + characteristic.offset) >= -slack:
            shown = unit.show(round(meant, 5))
            asked = phrase(slip.question, value=unit.show(reading.value), meant=shown)
            return Suspicion(reading, asked, slip.cause)
    of_sign = characteristic.question_of_sign(reading)
    return Suspicion(reading, of_sign, _SIGN.cause) if of_sign else None


def _counted_divisions(one: Characteristic, reading: Reading) -> Text | None:
    """Asks whether or not the part would then pass. Taken for micrometres, a bad one might."""
    dial, value = one.instrument, reading.value
    is_bare = reading.step is None and not written_scale(reading.raw) and one.unit is Unit.MM
    if not (dial and dial.display is Display.DIAL and one.reading_is == "deviation" and is_bare):
        return None
    meant, zone = value * dial.resolution, one.limits.tolerance.working_zone
    is_near = zone.margin(meant + one.offset) >= -_NEAR_WIDTHS * zone.width
    if dial.resolution == MICROMETRE or abs(value) < 1 or not is_near:
        return None
    # The whole size is a likelier slip than so many divisions.
    if abs(value - one.offset) <= (dial.scale or 0):
        return None
    return phrase(
        "{value}: are these divisions? Each is {step}, so that would be {meant}.",
        value=one.unit.show(value),
        step=one.unit.show(dial.resolution),
        meant=one.unit.show(meant),
    )


def questions_about(characteristic: Characteristic, readings: Iterable[Reading]) -> list[Text]:
    return [one.question for one in islice(_suspicions(characteristic, readings), MOST_QUESTIONS)]


def suspicion_at_bench(
    one: Characteristic, point: int, readings: Sequence[Reading]
) -> Suspicion | None:
    """Also asks about a typed value that is far out, for as long as the part is still in hand."""
    if first := next(_suspicions(one, readings), None):
        return first
    if (displayed := readings[0].displayed) is not None:
        question = phrase(
            "{value} was typed, but the gauge shows {shown}, which is outside the limits. Measure "
            "again to be sure.",
            value=one.unit.show(readings[0].value),
            shown=one.unit.show(displayed),
        )
        cause = phrase("typed while the gauge showed {shown}", shown=one.unit.show(displayed))
        return Suspicion(readings[0], question, cause)
    if _is_other_coordinate(one, point, readings[0]):
        shown = one.unit.show(readings[0].value)
        return Suspicion(readings[0], phrase(_AXES.question, value=shown), _AXES.cause)
    if readings[0].source is not Source.TYPED or not _is_far_out(one, point, readings[0]):
        return None
    question = phrase(
        "{value} is far from what is expected here. Is it mistyped? Measure again to be sure.",
        value=one.unit.show(readings[0].value),
    )
    return Suspicion(readings[0], question, phrase("perhaps mistyped"))


def with_contrary_display(one: Characteristic, typed: Reading, live: Reading) -> Reading:
    """Keeps what the gauge shows, if that is just outside the limits and the typed value is inside.

    A gauge that is further out is probably not on the part.
    """
    if not one.judges_each_reading or live.unit is not typed.unit:
        return typed
    tolerance = one.limits.tolerance
    of_typed, of_live = (tolerance.zone.margin(one.size_of(each)) for each in (typed, live))
    is_contrary = -tolerance.working_zone.width <= of_live < 0 <= of_typed
    return replace(typed, displayed=live.value) if is_contrary else typed


def _suspicions(one: Characteristic, readings: Iterable[Reading]) -> Iterator[Suspicion]:
    return filter(None, (suspected_blunder(one, reading) for reading in readings))


def _is_other_coordinate(one: Characteristic, point: int, reading: Reading) -> bool:
    """Whether a coordinate is far out, but would fit as its pair's, or with the other sign."""
    if one.reading_is != "coordinate" or not _is_far_out(one, point, reading):
        return False
    size, pair = abs(one.size_of(reading)), map(one.nominal_at, (point, point ^ 1))
    return any(abs(size - abs(true)) <= _far_offset(one) for true in pair if true is not None)


def _far_offset(position: Characteristic) -> Decimal:
    """A position is twice the offset of its axis."""
    return max(_FAR_WIDTHS * position.limits.tolerance.zone.greatest / 2, _LEAST_FAR_OFFSET_MM)


def _is_far_out(one: Characteristic, point: int, reading: Reading) -> bool:
    size, nominal = one.size_of(reading), one.nominal_at(point)
    if one.reading_is == "coordinate" and nominal is not None:
        return abs(size - nominal) > _far_offset(one)
    if not one.criterion:
        return bool(nominal and not nominal / 2 < size < 2 * nominal)
    tolerance = one.criterion.tolerance
    far = _FAR_WIDTHS * tolerance.working_zone.width
    if nominal is not None:
        return abs(size - nominal) > far
    return one.judges_each_reading and -tolerance.zone.margin(size) > far


def require_takeable(characteristic: Characteristic, readings: Sequence[Reading]) -> None:
    """Refuses what cannot be taken, and names the slip where one is likely."""
    try:
        characteristic.check(readings)
    except InputError as error:
        slip = _suspected_slip(characteristic, readings[0]) if readings else None
        question = slip.question if slip else _micrometres_off_scale(characteristic, readings)
        if question in (None, error.text) or readings[0].unit is not characteristic.unit.held:
            raise
        both = Text("{error} {question}").fill(error=error.text, question=question)
        raise InputError(both) from None


def _micrometres_off_scale(one: Characteristic, readings: Sequence[Reading]) -> Text | None:
    """Names the unit where the scale is marked in micrometres, even if the part is bad."""
    is_fine = one.instrument and one.instrument.scale_unit is Unit.UM
    if is_fine and any(each.step is None and abs(each.value) >= 1 for each in readings):
        return phrase("A number without a unit is in millimetres. Write micrometres as 7um.")
    return None


def require_zero_reading(characteristic: Characteristic, reading: Reading) -> None:
    """Refuses the part's own size at a zero check. A failed check could never be taken back."""
    characteristic.check_unit(reading)
    if not characteristic.unit.is_length or not characteristic.has_limits:
        return
    zone = characteristic.limits.tolerance.working_zone
    near_size = zone.margin(characteristic.size_of(reading)) >= -zone.width
    if near_size and abs(reading.value - characteristic.zero_reading) > _GREATEST_DRIFT_MM:
        raise InputError(
            "{value} looks like the part's size, but this step checks the zero.",
            value=characteristic.unit.show(reading.value),
        )


def require_plausible_zero(one: Characteristic, reading: Reading, expected: Decimal) -> None:
    """Refuses a typed zero check that the instrument cannot have shown, since it voids parts."""
    if reading.source is not Source.TYPED or not (one.instrument and one.unit.is_length):
        return
    if one.reads_differences:
        one.instrument.check_scale(reading.value)
    # An instrument that is off its zero may well read a little beyond the end of its range.
    elif abs(reading.value - expected) >= _GREATEST_DRIFT_MM:
        if abs(reading.value) < _GREATEST_DRIFT_MM <= expected:
            raise InputError(
                "{value} looks like a deviation. Type the whole reading, which should be "
                "{expected}.",
                value=one.unit.show(reading.value),
                expected=one.unit.show(expected),
            )
        one.instrument.check_range(reading.value, one.unit)


def _slips(characteristic: Characteristic, reading: Reading) -> Iterator[tuple[Decimal, _Slip]]:
    value, by_hand = reading.value, reading.step is None
    if not characteristic.unit.is_length:
        return
    compared = characteristic.reading_is == "deviation"
    if compared and by_hand:
        yield -value, _SIGN
        yield value - characteristic.offset, _WHOLE_SIZE
    if by_hand and abs(value) >= 1 and characteristic.unit is Unit.MM:
        yield value / 1000, _MICROMETRES
    instrument = characteristic.instrument
    if instrument and instrument.display is Display.THIMBLE:
        for meant in (value + _HALF_TURN, value - _HALF_TURN):
            yield meant, _HALF_MARK
    # Near its zero a comparator's reading fits after any division, which proves nothing.
    if not compared:
        for meant in (value * INCH, value / INCH):
            yield meant, _INCHES
    zone = characteristic.limits.tolerance.working_zone
    if by_hand and (not compared or abs(value) > 5 * zone.width):
        for meant in map(value.scaleb, (-1, 1, -2, 2, 3)):
            yield meant, _POINT
            # This slip would give a bad part, and a further one must not be offered to save it.
            if (
                compared
                and zone.margin(meant + characteristic.offset) >= -_NEAR_WIDTHS * zone.width
            ):
                return
