"""What study mode asks about a sweep: the error that its span means, and its degree of accuracy."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING

from daq.language import Text, join, phrase
from daq.plans.follow_ups import FINDING, shown_readings
from daq.plans.kinds.sweep.schemes import WHY_HALVED, Scheme
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.questions import readings
from daq.questions.answers import Number, Slip
from daq.questions.question import Question
from daq.questions.table_excerpts import Excerpt, around, columns_of, intervals_of
from daq.questions.topics import FollowUp, Secret, Taken
from daq.standards.gost24643 import DEGREES, degree_of, tolerances_by_degree
from daq.standards.size_tables import size_table

if TYPE_CHECKING:
    from daq.plans.kinds.sweep.characteristic import Swept

_DEGREES_SHOWN = 6
_TERMS = {Scheme.OVALITY: "ovality", Scheme.LOBING: "lobing"}


def sweep_follow_ups(swept: "Swept") -> Iterator[FollowUp]:
    """A V-block that may be blind to the lobes gives no degree, and no finding."""
    yield FollowUp("error", swept.title, [0], partial(_error, swept), Secret.VALUES)
    if swept.scheme is Scheme.LOBING and swept.vee.doubts:
        return
    yield FollowUp("degree", phrase("Degree of accuracy"), [0], partial(_degree, swept))
    if swept.criterion:
        yield FollowUp("placement", FINDING, [0], partial(_placement, swept))


def _widest(taken: Taken) -> tuple[Decimal, Decimal]:
    return max(((min(one), max(one)) for one in taken), key=lambda ends: ends[1] - ends[0])


def _found(swept: "Swept", taken: Taken) -> Decimal:
    least, greatest = _widest(taken)
    return swept.from_span(greatest - least)


def _error(swept: "Swept", taken: Taken) -> Question:
    (least, greatest), value, factor = _widest(taken), _found(swept, taken), min(swept.factors)
    span = greatest - least
    if swept.scheme is Scheme.LOBING:
        rule = phrase("This V-block shows lobing {factor} times over.", factor=figure(factor))
    elif swept.halved:
        rule = phrase(WHY_HALVED[swept.scheme])
    else:
        rule = phrase("Here the indicator sees the runout once, so it is the whole span.")
    subtract = phrase("The span is the greatest reading less the least, each with its sign.")
    slips = [Slip(span, rule), Slip(span / 2, rule)]
    slips += [Slip(abs(greatest + least) / by, subtract) for by in (1, factor)]
    within = Decimal(0) if factor in (1, 2) else MICROMETRE / 2
    answer = Number(value=value, unit=Unit.UM, within=within, is_exact=True, slips=tuple(slips))
    asked = phrase(
        "The indicator went from {least} to {greatest}. What is the result?",
        least=shown_readings(swept, [least]),
        greatest=shown_readings(swept, [greatest]),
    )
    found = phrase("The span is {span}.", span=Unit.UM.show(span))
    return Question(
        prompt=join(" ", [asked, rule]) if factor not in (1, 2) else asked,
        answer=answer,
        hint=subtract,
        working=join(" ", [found, rule, phrase("The result is {value}.", value=answer.shown)]),
        terms=(_TERMS.get(swept.scheme, "runout"),),
    )


def _degree(swept: "Swept", taken: Taken) -> Question | None:
    value, diameter = _found(swept, taken), swept.surface.diameter
    if not value or (degree := degree_of(value, swept.degree_limits)) is None:
        return None
    table = size_table(f"gost24643_{swept.scheme.table}")
    degrees = around(DEGREES, degree, _DEGREES_SHOWN, shift=2 + int(value / MICROMETRE) % 4)
    columns = columns_of(table, {str(one): str(one) for one in degrees})
    excerpt = Excerpt(intervals_of(table), diameter, columns)
    slips = [
        Slip(Decimal(other), excerpt.wrong_row)
        for size in excerpt.others
        if (other := degree_of(value, tolerances_by_degree(swept.scheme.table, size)))
    ]
    too_fine = phrase("The result exceeds that degree's tolerance. Take a coarser degree.")
    slips.insert(0, Slip(Decimal(degree - 1), too_fine))
    shown = Unit.UM.show(value)
    working = phrase(
        "In that row the first tolerance that is not under {value} is {limit}: degree {degree}.",
        value=shown,
        limit=Unit.UM.show(swept.degree_limits[degree - 1]),
        degree=degree,
    )
    return Question(
        prompt=phrase(
            "The result is {value} on a diameter of {diameter}. Which is the finest degree of "
            "accuracy that it meets?",
            value=shown,
            diameter=Unit.MM.show(diameter),
        ),
        answer=Number(value=Decimal(degree), unit=Unit.NUMBER, slips=tuple(slips)),
        hint=phrase(
            "In the diameter's row, find the first tolerance that is not under the result."
        ),
        working=join(" ", [excerpt.right_row, working]),
        aid=excerpt.lookup(phrase("GOST 24643: tolerances by degree, µm.")),
        terms=("degree",),
    )


def _placement(swept: "Swept", taken: Taken) -> Question:
    value, zone = _found(swept, taken), swept.limits.tolerance.zone
    given: list[Text] = [
        phrase("The result is {value}.", value=swept.unit.show_rounded(value, zone.limits)),
        readings.stated_limits(zone, swept.unit),
    ]
    return readings.placement_question(join(" ", given), [(value, zone)], swept.unit)
