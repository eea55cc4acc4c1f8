"""General tolerances: sizes that a drawing leaves without deviations, and its note on them."""

from decimal import Decimal
from functools import cache, partial

from daq.exercises.draws import SIZES, Draws
from daq.exercises.iso286_tables import intervals, tolerance_table, tolerances_near
from daq.exercises.task import Task, Topic
from daq.language import Text, join, phrase
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.questions.answers import Number, Slip
from daq.questions.question import Lookup, Question
from daq.questions.table_excerpts import tabulate
from daq.standards.general_classes import edge_deviation
from daq.standards.sizes import parse_size

# Each grade with its class of accuracy. The workbook and GOST 30893.1 disagree on t4.
_CLASSES = {"IT12": "t1", "IT14": "t2", "IT16": "t3"}
_SIZES = (8, 12, *SIZES, 200, 220, 280)
_EDGES = ("1.6", "2", "2.5", "4", "5", "8", "10", "16")
_INTO_METAL = phrase(
    "The note names holes, shafts and other sizes in turn. A hole's tolerance goes into plus, a "
    "shaft's into minus, and any other size has half of it each way."
)
_UPPER, _LOWER = phrase("Upper deviation"), phrase("Lower deviation")


def _by_grades(draws: Draws) -> Task:
    grade = draws.pick(["12", "14", "16"])
    note = f"H{grade}, h{grade}, ±IT{grade}/2"
    return _drawing(phrase("By grades"), note, f"IT{grade}", f"IT{grade}", draws)


def _by_classes(draws: Draws) -> Task:
    name = draws.pick(list(_CLASSES.values()))
    return _drawing(phrase("By classes"), f"+{name}, −{name}, ±{name}/2", name, name, draws)


def _by_both(draws: Draws) -> Task:
    width = draws.pick(list(_CLASSES))
    grade, name = width.removeprefix("IT"), _CLASSES[width]
    return _drawing(phrase("By both"), f"H{grade}, h{grade}, ±{name}/2", width, name, draws)


def _drawing(title: Text, note: str, one_sided: str, symmetric: str, draws: Draws) -> Task:
    """Makes a task on the sizes that a drawing leaves without deviations.

    `one_sided` is the tolerance of holes and shafts, and `symmetric` that of other sizes.
    """
    hole, shaft, step = draws.size(_SIZES), draws.size(_SIZES), draws.size(_SIZES)
    edge = draws.pick([phrase("Radius R{size}"), phrase("Chamfer {size}×45°")])
    return Task(
        title,
        phrase(
            "A drawing has the note “Unspecified limit deviations: {note}”. Find the deviations "
            "of these sizes, in millimetres.",
            note=note,
        ),
        [
            *_questions(phrase("Hole Ø{size}", size=hole), hole, f"+{one_sided}"),
            *_questions(phrase("Shaft Ø{size}", size=shaft), shaft, f"-{one_sided}"),
            _questions(phrase("Step {size} deep", size=step), step, f"±{symmetric}/2")[0],
            _edge_question(edge, Decimal(draws.pick(_EDGES)), _CLASSES.get(symmetric, symmetric)),
        ],
    )


@cache
def _questions(subject: Text, size: Decimal, rule: str) -> tuple[Question, ...]:
    """Asks for the upper deviation and the lower."""
    part, name = parse_size(f"{size} {rule}"), rule[1:].removesuffix("/2")
    width = part.zone.width
    slips = tuple(
        Slip(one, _INTO_METAL) for one in (0 * width, width, -width, width / 2, -width / 2)
    )
    working = phrase(
        "{name} = {width}, and this size takes {rule}",
        name=name,
        width=Unit.MM.show(width),
        rule=rule.replace("-", "−"),
    )
    return tuple(
        Question(
            prompt=join(". ", [subject, which]),
            answer=Number(value=value, has_sign=True, slips=slips),
            hint=phrase("Look up {name} in the row of this size.", name=name),
            working=working,
            aid=tolerances_near(size, int(part.grade)) if part.grade else _class_table(),
        )
        for which, value in ((_UPPER, part.upper_deviation), (_LOWER, part.lower_deviation))
    )


def _edge_question(subject: Text, size: Decimal, name: str) -> Question:
    half = edge_deviation(size, name)
    halved = Slip(half / 2, phrase("This table gives the deviation itself. Do not halve it."))
    return Question(
        prompt=join(". ", [subject.fill(size=size), _UPPER]),
        answer=Number(value=half, has_sign=True, slips=(halved,)),
        hint=phrase("Radii and chamfers have a table of their own, whatever the note says."),
        working=phrase("The table of radii and chamfers gives ±{value}", value=Unit.MM.show(half)),
        aid=_edge_table(),
    )


@cache
def _class_table() -> Lookup:
    def cell(name: str, size: Decimal) -> str:
        return figure(parse_size(f"{size} +{name}").zone.width)

    columns = {name: partial(cell, name) for name in _CLASSES.values()}
    return tabulate(phrase("Tolerances by class, mm"), intervals("edge_classes", 6), columns)


@cache
def _edge_table() -> Lookup:
    def cell(size: Decimal) -> str:
        return f"±{figure(edge_deviation(size, 't2'))}"

    caption = phrase("Deviations of radii and chamfers, mm")
    return tabulate(caption, intervals("edge_classes", 1, 30), {"IT12–IT16, t1–t3": cell})


TOPIC = Topic(
    phrase("General tolerances"),
    phrase("Unspecified deviations of holes, shafts, other sizes, radii and chamfers."),
    {"by-grades": _by_grades, "by-classes": _by_classes, "by-both": _by_both},
    ("general_tolerance", "deviation", "grade"),
    lambda: [tolerance_table(), _class_table(), _edge_table()],
)
