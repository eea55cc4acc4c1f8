"""Plug and snap gauges: their limits, their wear, and the sizes on their drawings."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, partial

from daq.calculations.gauges import LimitGauge, gauges_for, wear_limit
from daq.exercises.class_questions import limit_questions
from daq.exercises.draws import LARGE_SIZES, SIZES, Draws, part_of
from daq.exercises.iso286_tables import intervals, intervals_near, iso_tables
from daq.exercises.quantities import Quantities, drawn, named
from daq.exercises.task import Task, Topic, options
from daq.language import Text, join, phrase
from daq.quantities.units import Unit
from daq.questions.answers import Slip
from daq.questions.question import Lookup, Question
from daq.questions.table_excerpts import Interval, tabulate
from daq.standards.limit_gauges import allowances
from daq.standards.zones import Feature, Tolerance

_CLASSES = {
    Feature.HOLE: "H6 H7 H8 H9 D9 E8 F8 G7 K7 M7 N7 P7",
    Feature.SHAFT: "h6 h7 h8 h9 d9 e8 f7 g6 k6 n6 s7 u8",
}
_GRADES = ("6", "7", "8", "9")
# The middle of the GO zone, that of the NOT GO zone, and the limit of wear.
_FORMULAS = {
    Feature.HOLE: ("Dmin + Z", "Dmax − α", "Dmin − Y + α"),
    Feature.SHAFT: ("dmax − Z1", "dmin + α1", "dmax + Y1 − α1"),
}
_STATEMENTS = {
    Feature.HOLE: phrase("Calculate a plug gauge for the hole {part}."),
    Feature.SHAFT: phrase("Calculate a snap gauge for the shaft {part}."),
}
_INTO_METAL = phrase(
    "A gauge's tolerance goes into its metal. A plug is drawn at its greatest size with −H, and a "
    "snap at its least size with +H1."
)


def _gauge(title: Text, feature: Feature, sizes: Sequence[int], draws: Draws) -> Task:
    part = draws.part(_CLASSES[feature], sizes, _needs_no_rounding)
    questions = [*limit_questions(part), *_gauge_questions(part), _drawing_question(part, draws)]
    return Task(title, _STATEMENTS[feature].fill(part=named(part)), questions)


def _test(draws: Draws) -> Task:
    return _gauge(phrase("Test"), draws.pick(list(_CLASSES)), SIZES, draws)


@cache
def _gauges(part: Tolerance) -> dict[str, LimitGauge]:
    return gauges_for(part, allowances(part))


def _needs_no_rounding(part: Tolerance) -> bool:
    made = _gauges(part)
    return all(made[end].exact == made[end].drawn.nominal for end in ("go", "nogo"))


@cache
def _allowances(part: Tolerance) -> dict[str, Decimal]:
    table, index = allowances(part), "1" * (part.zone.feature is Feature.SHAFT)
    values = (table.go_offset, table.wear, table.gauge_tolerance, table.safety)
    return {symbol + index: value for symbol, value in zip("ZYHα", values, strict=True)}


@cache
def _gauge_questions(part: Tolerance) -> tuple[Question, ...]:
    table, given = allowances(part), _allowances(part)
    made, known = _gauges(part), Quantities(part, **given)
    *_others, width, safety = given
    go, nogo, worn = _FORMULAS[part.zone.feature]
    aid = _table(part.zone.feature, part.grade or "", intervals_near("limit_gauges", part.nominal))

    def ask(prompt: Text, value: Decimal, formula: str) -> Question:
        slips = []
        if not table.safety:
            formula = formula.replace(f" + {safety}", "").replace(f" − {safety}", "")
        elif safety in formula:
            without = value + table.safety * (1 if f"− {safety}" in formula else -1)
            slips.append(Slip(without, phrase("Over 180 mm this limit is moved inwards by α.")))
        if width in formula:
            middle = value + table.gauge_tolerance / (2 if f"− {width}" in formula else -2)
            slips.append(Slip(middle, phrase("That is the middle of the gauge's zone.")))
        return known.ask_as(prompt, value, formula, slips=slips, aid=aid)

    go_zone, nogo_zone = made["go"].drawn.zone, made["nogo"].drawn.zone
    return (
        ask(phrase("Greatest size of the new GO side"), go_zone.greatest, f"{go} + {width}/2"),
        ask(phrase("Least size of the new GO side"), go_zone.least, f"{go} − {width}/2"),
        ask(phrase("Size of the worn-out GO side"), wear_limit(part, table), worn),
        ask(phrase("Greatest size of the NOT GO side"), nogo_zone.greatest, f"{nogo} + {width}/2"),
        ask(phrase("Least size of the NOT GO side"), nogo_zone.least, f"{nogo} − {width}/2"),
    )


def _drawing_question(part: Tolerance, draws: Draws) -> Question:
    """Asks how a gauge's size is written on its drawing.

    The options name the sizes by symbols, since figures would answer the earlier questions.
    """
    width = "H" if part.zone.feature is Feature.HOLE else "H1"
    from_greatest = phrase("greatest size, −{width}", width=width)
    from_least = phrase("least size, +{width}", width=width)
    others = [
        phrase("middle size, ±{width}/2", width=width),
        phrase("worn-out size, ±{width}/2", width=width),
    ]
    made = _gauges(part)
    sizes = phrase(
        "GO {go}; NOT GO {nogo}", go=drawn(made["go"].drawn), nogo=drawn(made["nogo"].drawn)
    )
    right = from_greatest if part.zone.feature is Feature.HOLE else from_least
    return Question(
        prompt=phrase("How does the gauge's drawing give the size of the GO side?"),
        answer=options(draws.shuffled([from_greatest, from_least, *others]), right),
        hint=phrase("The size on the drawing is the one at which the gauge has the most metal."),
        working=join(" ", [_INTO_METAL, sizes]),
        comment=sizes,
    )


@cache
def _table(feature: Feature, grade: str, rows: Sequence[Interval]) -> Lookup:
    basic = ("H" if feature is Feature.HOLE else "h") + grade

    def cell(symbol: str, size: Decimal) -> str:
        return Unit.UM.figure(_allowances(part_of(size, basic))[symbol])

    symbols = _allowances(part_of(rows[0][1], basic))
    columns = {symbol: partial(cell, symbol) for symbol in symbols}
    caption = (
        phrase("Plug gauges for grade {grade}, µm")
        if feature is Feature.HOLE
        else phrase("Snap gauges for grade {grade}, µm")
    )
    return tabulate(caption.fill(grade=grade), rows, columns)


def _tables() -> list[Lookup]:
    rows = intervals("limit_gauges", 10)
    return [*iso_tables(), *(_table(one, grade, rows) for grade in _GRADES for one in _CLASSES)]


TOPIC = Topic(
    phrase("Limit gauges"),
    phrase("Plug and snap gauges, up to 180 mm and over."),
    {
        "plug": partial(_gauge, phrase("A plug gauge"), Feature.HOLE, SIZES),
        "snap": partial(_gauge, phrase("A snap gauge"), Feature.SHAFT, SIZES),
        "large-plug": partial(_gauge, phrase("A large plug"), Feature.HOLE, LARGE_SIZES),
        "large-snap": partial(_gauge, phrase("A large snap"), Feature.SHAFT, LARGE_SIZES),
        "test": _test,
    },
    ("plug_gauge", "wear_limit", "limit", "grade"),
    _tables,
)
