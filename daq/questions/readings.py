"""Questions on the student's own readings: a size, a mean, and where they lie in the zone."""

from collections.abc import Sequence
from decimal import Decimal

from daq.conformity.verdicts import worst_placement
from daq.language import Text, join, phrase
from daq.quantities.numbers import last_digit, mean
from daq.quantities.units import Unit
from daq.questions.answers import Number, Option, Options, Slip
from daq.questions.limits import slips_of_sum, worked_sum
from daq.questions.question import Question
from daq.standards.zones import Feature, Placement, Zone

ZONE_ALONE = phrase("That is by the zone alone. The conclusion weighs the instrument's error too.")

_EVERY_VALUE = phrase("Compare every value with both limits. One bad value is enough.")
_WORDS = {
    Placement.GOOD: phrase("Good"),
    Placement.REWORK: phrase("Rework: it can still be brought to size"),
    Placement.SCRAP: phrase("Scrap: it cannot be put right"),
    Placement.OUT: phrase("Out of the zone"),
}
_WHY = {
    Feature.SHAFT: phrase("A shaft that is too large can be cut down. One too small cannot."),
    Feature.HOLE: phrase("A hole that is too small can be bored out. One too large cannot."),
}


def compared_size_question(
    prompt: Text, block: Decimal, reading: Decimal, unit: Unit, *slips: Slip
) -> Question:
    size = block + reading
    return Question(
        prompt=prompt,
        answer=Number(value=size, unit=unit, slips=(*slips, *slips_of_sum(block, size, unit))),
        hint=phrase("The size is the block plus the reading, taken with its sign."),
        working=worked_sum(block, size, unit),
        terms=("comparison",),
    )


def inside_size_question(reading: Decimal, jaws: Decimal, unit: Unit) -> Question:
    return Question(
        prompt=phrase(
            "Your reading is {reading}, and the jaws are {jaws} wide. What is the size?",
            reading=unit.show(reading),
            jaws=unit.show(jaws),
        ),
        answer=Number(value=reading + jaws, unit=unit),
        hint=phrase("The scale leaves out the width of the jaws. Add it."),
        working=worked_sum(reading, reading + jaws, unit),
        terms=("vernier",),
    )


def mean_question(sizes: Sequence[Decimal], unit: Unit) -> Question:
    """Asks for the mean of the sizes.

    A mean may be rounded, but to no fewer decimals than the sizes have.
    """
    total, middle = sum(sizes, Decimal(0)), (min(sizes) + max(sizes)) / 2
    answer = Number(
        value=unit.rounded(mean(list(sizes))),
        unit=unit,
        within=min(Decimal("0.01"), *map(last_digit, sizes)) / 2,
        is_exact=True,
        slips=(
            Slip(total, phrase("That is the sum. Divide it by the number of sizes.")),
            Slip(middle, phrase("Take all the sizes, not only the least and the greatest.")),
        ),
    )
    return Question(
        prompt=phrase("Your sizes are {sizes}. What is their mean?", sizes=listed(sizes, unit)),
        answer=answer,
        hint=phrase(
            "Add the sizes, and divide by their number. Keep as many decimals as they have."
        ),
        working=Text("{total} / {count} = {mean}.").fill(
            total=unit.figure(total), count=len(sizes), mean=answer.shown
        ),
        terms=("mean",),
    )


def placement_question(
    given: Text, judged: Sequence[tuple[Decimal, Zone]], unit: Unit, comment: Text = ZONE_ALONE
) -> Question:
    """Asks where the worst of the values lies, each in its own zone. `given` states them."""
    worst = worst_placement(zone.place(value) for value, zone in judged)
    value, zone = min(
        (one for one in judged if one[1].place(one[0]) is worst),
        key=lambda one: one[1].margin(one[0]),
    )
    bad = [Placement.OUT] if zone.feature is Feature.OTHER else [Placement.REWORK, Placement.SCRAP]
    choices, why = [Placement.GOOD, *bad], _WHY.get(zone.feature)

    def hint_for(chosen: Placement) -> Text | None:
        if worst is Placement.GOOD:
            return phrase("Compare again. A value that lies on a limit is still good.")
        if chosen is Placement.GOOD:
            return _EVERY_VALUE
        return why

    options = tuple(Option(_WORDS[one], hint_for(one)) for one in choices)
    answer = Options(options=options, right=choices.index(zone.place(value)))
    reasons = [where_it_lies(value, zone, unit), worst is not Placement.GOOD and why]
    return Question(
        prompt=join(" ", [given, phrase("By the zone alone, what do you conclude?")]),
        answer=answer,
        hint=_EVERY_VALUE,
        working=join(" ", [*filter(None, reasons), the_answer_is(answer)]),
        comment=comment,
        terms=("placement", "limit"),
    )


def where_it_lies(value: Decimal, zone: Zone, unit: Unit) -> Text:
    if zone.margin(value) >= 0:
        return phrase("Every value lies within its limits.")
    shown = unit.show_rounded(value, zone.limits)
    if zone.is_below(value):
        return phrase("{value} is above {limit}.", value=shown, limit=unit.show(zone.greatest, 3))
    return phrase("{value} is below {limit}.", value=shown, limit=unit.show(zone.least, 3))


def the_answer_is(answer: Options) -> Text:
    return phrase("The answer is {number}.", number=answer.right + 1)


def stated_limits(zone: Zone, unit: Unit) -> Text:
    if zone.is_closed:
        ends = {"least": unit.figure(zone.least), "greatest": unit.show(zone.greatest, 3)}
        return phrase("The limits are {least} and {greatest}.", **ends)
    if zone.lower is None:
        return phrase("It may be at most {limit}.", limit=unit.show(zone.greatest, 3))
    return phrase("It must be at least {limit}.", limit=unit.show(zone.least, 3))


def listed(values: Sequence[Decimal], unit: Unit, limits: Sequence[Decimal] = ()) -> Text:
    """Lists values, with the unit after the last."""
    *first, last = (unit.rounded(value, limits) for value in values)
    return join("; ", [*map(unit.figure, first), unit.show(last, 3)])
