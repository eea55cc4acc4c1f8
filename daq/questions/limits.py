"""Questions on a zone: its deviations, looked up in a table, and its limits."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from daq.language import Text, join, phrase
from daq.quantities.angles import DEGREE
from daq.quantities.units import Unit
from daq.questions.answers import Number, Slip
from daq.questions.question import Lookup, Question
from daq.questions.topics import Secret, Topic
from daq.standards.zones import Tolerance

OTHER_LIMIT = phrase("That is the other limit. The greatest one takes the upper deviation.")
# Fifty seconds of arc are 0.83 of a minute, which is near enough.
_ROUNDING_ARCSEC = Decimal("0.6")


class Misread(NamedTuple):
    """The deviations that a usual mistake with a table gives, and the hint for it."""

    lower: Decimal
    upper: Decimal
    hint: Text

    @classmethod
    def of(cls, tolerance: Tolerance, hint: Text) -> "Misread":
        return cls(tolerance.lower_deviation, tolerance.upper_deviation, hint)


class Tabled(NamedTuple):
    """How a zone's deviations are found in a table."""

    aid: Lookup
    # The table's unit.
    unit: Unit
    hint: Text
    upper_working: Text
    lower_working: Text
    misreadings: Sequence[Misread] = ()
    # The table gives the lower deviation, and the upper one follows from it.
    lower_first: bool = False
    terms: tuple[str, ...] = ()


def zone_topics(tolerance: Tolerance, tabled: Tabled | None) -> Iterator[Topic]:
    """Asks for the deviations, where a table has them, and then for the limits."""
    if tolerance.is_form or not tolerance.zone.is_closed or not tolerance.nominal:
        return
    if tabled:
        yield from deviation_topics(tolerance, tabled, tolerance.designation)
    yield from limit_topics(tolerance, tolerance.designation)


def deviation_topics(tolerance: Tolerance, tabled: Tabled, subject: Text) -> list[Topic]:
    upper, lower = tolerance.upper_deviation, tolerance.lower_deviation
    swapped = phrase("That is the other deviation. The upper one is always the greater.")
    is_width = phrase("That is the tolerance: the distance between the two deviations.")

    def topic(key: str, title: Text, prompt: Text, working: Text, value: Decimal) -> Topic:
        slips = [Slip(upper + lower - value, swapped), Slip(upper - lower, is_width)]
        slips += [Slip(getattr(one, key), one.hint) for one in tabled.misreadings]
        answer = Number(
            value=value,
            unit=tabled.unit,
            within=_ROUNDING_ARCSEC if tabled.unit is Unit.ARCSEC else Decimal(0),
            has_sign=True,
            in_minutes=tabled.unit is Unit.ARCSEC,
            either_side=upper == -lower,
            slips=tuple(slips),
        )
        question = Question(
            prompt=prompt.fill(subject=subject),
            answer=answer,
            hint=tabled.hint,
            working=working,
            aid=tabled.aid,
            terms=("deviation", *tabled.terms),
        )
        return Topic(key, title, question, Secret.LIMITS)

    asks_upper = phrase("Find the upper deviation of {subject}.")
    topics = [topic("upper", phrase("Upper deviation"), asks_upper, tabled.upper_working, upper)]
    if upper != -lower:
        asks_lower = phrase("Find the lower deviation of {subject}.")
        topics += [
            topic("lower", phrase("Lower deviation"), asks_lower, tabled.lower_working, lower)
        ]
    return topics[::-1] if tabled.lower_first else topics


def limit_topics(tolerance: Tolerance, subject: Text) -> Iterator[Topic]:
    unit, nominal, zone = tolerance.unit, tolerance.nominal, tolerance.zone
    given = phrase(
        "For {subject} the nominal is {nominal}, and the deviations are {upper} and {lower}.",
        subject=subject,
        nominal=unit.show(nominal),
        upper=unit.show_small(tolerance.upper_deviation, sign=True),
        lower=unit.show_small(tolerance.lower_deviation, sign=True),
    )
    titles = (phrase("Greatest limit"), phrase("Least limit"))
    asks = (phrase("What is the greatest limit?"), phrase("What is the least limit?"))
    if unit is Unit.ARCSEC:
        titles = (phrase("Greatest angle"), phrase("Least angle"))
        asks = (phrase("What is the greatest angle?"), phrase("What is the least angle?"))
    ends = zip(("greatest", "least"), titles, asks, (zone.greatest, zone.least), strict=True)
    for key, title, asked, limit in ends:
        slips = [Slip(zone.greatest + zone.least - limit, OTHER_LIMIT)]
        question = Question(
            prompt=join(" ", [given, asked]),
            answer=Number(
                value=limit, unit=unit, slips=(*slips, *slips_of_sum(nominal, limit, unit))
            ),
            hint=phrase("A limit is the nominal plus its deviation, taken with its sign."),
            working=worked_sum(nominal, limit, unit),
            terms=("limit", "deviation"),
        )
        yield Topic(key, title, question, Secret.LIMITS)


def slips_of_sum(base: Decimal, total: Decimal, unit: Unit) -> list[Slip]:
    """The usual ways to go wrong in adding a small signed figure to a size."""
    added = total - base
    slips = [
        Slip(base - added, phrase("Mind the sign: plus makes the size larger, and minus smaller.")),
        Slip(added, phrase("That is the deviation alone. Add it to {base}.", base=unit.show(base))),
    ]
    if unit is Unit.ARCSEC:
        return [*slips, minutes_as_decimals(total), minutes_as_decimals(added, beyond=base)]
    hint = phrase("Mind the decimal point: 1 µm is 0.001 mm, and 10 µm is 0.010 mm.")
    return slips + [Slip(base + added.scaleb(places), hint) for places in (-1, 1, 2, 3)]


def minutes_as_decimals(angle: Decimal, beyond: Decimal = Decimal(0)) -> Slip:
    """The slip of typing 12.40 for 12°40′. The angle is added to `beyond`."""
    minutes = angle % DEGREE
    hint = phrase("A degree has 60 minutes, not 100. Write 12°40′ as 12:40.")
    return Slip(beyond + angle - minutes + minutes * 60 / 100, hint)


def worked_sum(base: Decimal, total: Decimal, unit: Unit) -> Text:
    return Text("{base} {sign} {added} = {total}.").fill(
        base=unit.figure(base, 0),
        sign="−" if total < base else "+",
        added=unit.figure(abs(total - base)),
        total=unit.show(total, 3),
    )
