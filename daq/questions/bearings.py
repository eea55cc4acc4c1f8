"""Questions on a bearing's ring: the zones of its diameters, and its mean diameter."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from daq.language import Text, join, phrase
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import signed
from daq.quantities.units import Unit
from daq.questions.answers import Number, Slip
from daq.questions.limits import Misread, Tabled, deviation_topics, limit_topics
from daq.questions.question import Question
from daq.questions.table_excerpts import Excerpt, columns_of, intervals_of
from daq.questions.topics import Secret, Topic
from daq.standards.bearings import CLASSES, Ring, single_diameter_zone
from daq.standards.size_tables import SizeTable, size_table
from daq.standards.zones import Tolerance


def ring_zone_topics(
    ring: Ring, accuracy: str, mean: Tolerance, single: Tolerance | None
) -> Iterator[Topic]:
    """Asks about the zones of a ring's mean and single diameters.

    The mean diameter's upper deviation is always zero, so only its lower one is asked.
    """
    table, size = size_table(f"bearing_{ring}_ring"), mean.nominal
    subject = phrase(
        "the mean diameter of this ring ({size} mm, class {name})", size=size, name=accuracy
    )
    tabled = _tabled(table, mean, accuracy, {one: f"mean {one} lower" for one in CLASSES}, "mean")
    asked = [*deviation_topics(mean, tabled, subject), *limit_topics(mean, subject)]
    yield from (_renamed(one, "mean") for one in asked if one.key in ("lower", "least"))
    if single is None:
        return
    subject = phrase(
        "a single diameter of this ring ({size} mm, class {name})", size=size, name=accuracy
    )
    asked = list(limit_topics(single, subject))
    if single.zone == single_diameter_zone(ring, size, accuracy):
        rows = {
            f"{one} {arrow}": f"single {one} {end}"
            for one in CLASSES[:2]
            for end, arrow in (("upper", "↑"), ("lower", "↓"))
        }
        asked[:0] = deviation_topics(
            single, _tabled(table, single, accuracy, rows, "single"), subject
        )
    yield from (_renamed(one, "single") for one in asked)


def half_sum_question(least: Decimal, greatest: Decimal) -> Question:
    unit = Unit.MM
    slips = (
        Slip(least + greatest, phrase("That is the sum. Halve it.")),
        Slip((greatest - least) / 2, phrase("That is half the difference. Add the two instead.")),
    )
    answer = Number(value=(least + greatest) / 2, within=MICROMETRE / 2, is_exact=True, slips=slips)
    ends = {"least": unit.figure(least), "greatest": unit.figure(greatest)}
    return Question(
        prompt=phrase(
            "The least diameter is {least} mm, and the greatest {greatest} mm. What is the ring's "
            "mean diameter?",
            **ends,
        ),
        answer=answer,
        hint=phrase("A ring's mean diameter is half the sum of the least and the greatest."),
        working=Text("({least} + {greatest}) / 2 = {mean}.").fill(mean=answer.shown, **ends),
        terms=("bearing",),
    )


def _renamed(topic: Topic, zone: str) -> Topic:
    """Names a topic after its diameter.

    A ring's designation states its deviations, so that is hidden too.
    """
    name = phrase("Mean diameter") if zone == "mean" else phrase("Single diameter")
    title = join(". ", [name, topic.title])
    return Topic(f"{zone}_{topic.key}", title, topic.question, Secret.DESIGNATION)


def _tabled(
    table: SizeTable, tolerance: Tolerance, accuracy: str, rows: dict[str, str], zone: str
) -> Tabled:
    excerpt = Excerpt(intervals_of(table), tolerance.nominal, columns_of(table, rows, signed))

    def misread(name: str, size: Decimal, hint: Text) -> Misread:
        lower, upper = (table.get(f"{zone} {name} {end}", size) for end in ("lower", "upper"))
        return Misread((lower or 0) * MICROMETRE, (upper or 0) * MICROMETRE, hint)

    other_class = phrase("That is for another class. This one is {name}.", name=accuracy)
    misreadings = [misread(accuracy, size, excerpt.wrong_row) for size in excerpt.others]
    misreadings += [misread(name, tolerance.nominal, other_class) for name in CLASSES]
    found = partial(phrase("For class {name} the table gives {value}.").fill, name=accuracy)
    upper, lower = (
        join(" ", [excerpt.right_row, found(value=Unit.MM.show_small(one, sign=True))])
        for one in (tolerance.upper_deviation, tolerance.lower_deviation)
    )
    if zone == "mean":
        caption = phrase("GOST 520, µm: the lower deviation by class. The upper one is 0.")
    else:
        caption = phrase("GOST 520, µm: the upper (↑) and lower (↓) deviation by class.")
    hint = phrase("Find the row of the ring's diameter, and the column of its class.")
    return Tabled(
        excerpt.lookup(caption), Unit.UM, hint, upper, lower, misreadings, terms=("bearing",)
    )
