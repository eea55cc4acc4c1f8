"""Form from a few diameters, and what a V-block makes of lobes."""

import math
from decimal import Decimal

from daq.errors import InputError
from daq.geometry.findings import Measure, Question
from daq.language import N_, Text, phrase
from daq.quantities.numbers import from_float
from daq.quantities.units import Unit

# They tell up to nine lobes.
_ENOUGH_POSITIONS = 19
_LEAST_POSITIONS = 7
_POINTS_OF_AN_OVAL = 5
_SHAPES = {
    "cylinder": N_("no taper, barrel or saddle"),
    "taper": N_("taper of {amount}"),
    "barrel": N_("barrel of {amount}"),
    "saddle": N_("saddle of {amount}"),
}


def longitudinal_shape(first: Decimal, middle: Decimal, last: Decimal) -> tuple[str, Decimal]:
    """From the diameters at the ends and the middle; the amount is on the radius."""
    amount = (max(first, middle, last) - min(first, middle, last)) / 2
    if middle > max(first, last):
        return "barrel", amount
    if middle < min(first, last):
        return "saddle", amount
    return ("taper" if amount else "cylinder"), amount


def shape_in_words(shape: str, amount_mm: Decimal, unit: Unit = Unit.MM) -> Text:
    return phrase(_SHAPES[shape], amount=unit.show_small(amount_mm))


def too_few_for_lobes(positions: int) -> list[Text]:
    """At N even positions, N − n lobes give the same readings as n."""
    # With fewer, `unseen_lobes` says more.
    if not _LEAST_POSITIONS <= positions < _ENOUGH_POSITIONS:
        return []
    return [
        phrase(
            "With {count} positions in a turn, more than {most} lobes look like fewer.",
            count=positions,
            most=(positions - 1) // 2,
        )
    ]


def unseen_lobes(measure: Measure, positions: int) -> tuple[Question, ...]:
    """Says where even three lobes, the commonest, may look like a circle."""
    if positions >= _LEAST_POSITIONS:
        return ()
    doubt = phrase(
        "{count} points in a turn cannot show even three lobes. Take {least} or more.",
        count=positions,
        least=_LEAST_POSITIONS,
    )
    # Five points are used up by a circle and its ovality. A cylinder has other sections too.
    is_blind = measure is Measure.ROUNDNESS and positions <= _POINTS_OF_AN_OVAL
    return (Question(measure, doubt, bars_pass=is_blind),)


def vee_factor(angle_deg: float, lobes: int) -> float:
    """How many times a probe on the V's bisector magnifies this many lobes. 0 is blind."""
    if not 0 < angle_deg < 180:
        raise InputError("A V-block's angle lies between 0° and 180°.")
    half = math.radians(angle_deg / 2)
    return round(abs(1 + math.cos(lobes * (math.pi / 2 + half)) / math.sin(half)), 9)


def vee_roundness(span: Decimal, factor: float) -> Decimal:
    """The roundness that shows as this span of readings in a V-block with this factor."""
    return from_float(float(span) / factor, 6)
