"""Questions that several topics ask of one tolerance class: its deviations, limits and name."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from msgspec.structs import replace

from daq.calculations.fit_working import SYMBOLS
from daq.errors import InputError
from daq.exercises.draws import part_of
from daq.exercises.iso286_tables import classes_near, interval_of
from daq.exercises.quantities import Quantities, in_turn, named, prompt_for
from daq.language import Text, join, phrase
from daq.quantities.units import Unit
from daq.questions.answers import Number, Slip
from daq.questions.designations import ToleranceClass
from daq.questions.iso286_lookup import table_gives_upper
from daq.questions.limits import OTHER_LIMIT, slips_of_sum
from daq.questions.question import Question
from daq.standards.matching_classes import class_name
from daq.standards.zones import Feature, Tolerance, grade_width

WRONG_ROW = phrase(
    "That is from another row. An interval leaves out its first size and includes its last."
)
_CLASS_PROMPTS = {
    Feature.HOLE: phrase("Tolerance class of the hole"),
    Feature.SHAFT: phrase("Tolerance class of the shaft"),
}


@cache
def deviation_questions(part: Tolerance) -> tuple[Question, ...]:
    """Asks for the fundamental deviation, and then for the other."""
    known, lines = Quantities(part), _lines(part)
    hints = (
        phrase("Find the row of this size and the column of this letter."),
        phrase("The two deviations lie one tolerance apart: the upper less the lower is IT."),
    )
    if _position(part).lower() == "js":
        hints = (phrase("This zone lies evenly about the zero line: ±IT/2."),) * 2
    return tuple(
        Question(
            prompt=about(named(part), prompt_for(symbol)),
            answer=Number(
                value=known.values[symbol],
                unit=Unit.UM,
                has_sign=True,
                slips=tuple(_slips(part, symbol)),
            ),
            hint=hint,
            working=line,
            aid=classes_near(part),
        )
        for (symbol, line), hint in zip(lines.items(), hints, strict=True)
    )


@cache
def limit_questions(part: Tolerance) -> tuple[Question, ...]:
    """Asks for the least size and the greatest, which the student finds from the class."""
    size, upper, lower = SYMBOLS[part.zone.feature]
    known, zone = Quantities(part), part.zone

    def ask(end: str, deviation: str, limit: Decimal) -> Question:
        slips = [Slip(zone.least + zone.greatest - limit, OTHER_LIMIT)]
        slips += slips_of_sum(part.nominal, limit, Unit.MM)
        asked = known.ask(
            size + end, f"{size} + {deviation}", after=_lines(part).values(), slips=slips
        )
        hint = phrase("Find the deviation from the table, and add it to the nominal size.")
        return replace(asked, hint=hint, aid=classes_near(part))

    return ask("min", lower, zone.least), ask("max", upper, zone.greatest)


@cache
def class_question(part: Tolerance, *after: Text) -> Question:
    """Asks for the class of a part whose deviations are known, or are worked out in `after`."""
    size, upper, lower = SYMBOLS[part.zone.feature]
    known, symbol = Quantities(part), f"T{size}"
    width = known.stated(symbol) if after else known.line(symbol, f"{upper} − {lower}")
    lines = [
        *after,
        join(" = ", [width, f"IT{part.grade}"]),
        next(iter(_lines(part).values())),
        phrase("So the class is {name}", name=class_name(part)),
    ]
    return Question(
        prompt=_CLASS_PROMPTS[part.zone.feature],
        answer=ToleranceClass(nominal=part.nominal, name=class_name(part)),
        hint=phrase("The tolerance gives the grade, and the fundamental deviation the letter."),
        working=in_turn(lines),
        aid=classes_near(part),
    )


def about(subject: object, prompt: Text) -> Text:
    """Puts before a prompt the size that it is about."""
    return join(". ", [subject, prompt])


@cache
def neighbouring_sizes(table: str, size: Decimal) -> tuple[Decimal, ...]:
    """A size from the row above this one's, and one from the row below."""
    over, top = interval_of(table, size)
    return tuple(filter(None, (over, top + 1)))


def _position(part: Tolerance) -> str:
    return class_name(part).removesuffix(part.grade or "")


def _delta(part: Tolerance) -> Decimal:
    """What the standard adds to the tabled ES of a fine hole from K on."""
    position, grade = _position(part), int(part.grade or 0)
    if not "K" <= position <= "Z" or grade > (8 if position <= "N" else 7):
        return Decimal(0)
    return part.zone.width - grade_width(str(grade - 1), part.nominal)


@cache
def _lines(part: Tolerance) -> dict[str, Text]:
    """How each deviation is found, the fundamental one first."""
    _size, upper, lower = SYMBOLS[part.zone.feature]
    position, width = _position(part), f"IT{part.grade}"
    known = Quantities(part, **{width: part.zone.width})
    if position.lower() == "js":
        return {upper: known.line(upper, f"+{width}/2"), lower: known.line(lower, f"−{width}/2")}
    first, other, sign = (upper, lower, "−") if table_gives_upper(position) else (lower, upper, "+")
    tabled = phrase("By the table, {value}", value=known.stated(first))
    if delta := _delta(part):
        tabled = phrase(
            "The table has {tabled} and Δ = {delta}, so {value}",
            tabled=Unit.UM.show_small(part.upper_deviation - delta, sign=True),
            delta=Unit.UM.show(delta),
            value=known.stated(first),
        )
    return {first: tabled, other: known.line(other, f"{first} {sign} {width}")}


def _slips(part: Tolerance, symbol: str) -> Iterator[Slip]:
    _size, upper, lower = SYMBOLS[part.zone.feature]
    values = Quantities(part).values
    other = lower if symbol == upper else upper
    yield Slip(values[other], phrase("That is the other deviation, {symbol}.", symbol=other))
    if delta := _delta(part):
        yield Slip(values[symbol] - delta, phrase("This class needs Δ added to the table's ES."))
    if symbol != next(iter(_lines(part))):
        yield Slip(
            2 * values[other] - values[symbol],
            phrase("The tolerance goes the other way: the upper deviation is the greater."),
        )
    for size in neighbouring_sizes("iso286_shafts", part.nominal):
        try:
            yield Slip(Quantities(part_of(size, class_name(part))).values[symbol], WRONG_ROW)
        except InputError:
            continue
