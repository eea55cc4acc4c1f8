"""The first tasks on ISO 286: the tolerance unit, and the table of tolerances read both ways."""

from decimal import Decimal
from functools import cache

from daq.calculations.fit_working import SYMBOLS
from daq.exercises.class_questions import WRONG_ROW, about, neighbouring_sizes
from daq.exercises.draws import SIZES, Draws
from daq.exercises.iso286_tables import interval_of, tolerances_near
from daq.exercises.quantities import Quantities, drawn
from daq.exercises.task import Task
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.questions.answers import Number, Slip
from daq.questions.designations import Grade
from daq.questions.question import Lookup, Question
from daq.standards.tolerance_units import UNITS_IN_GRADE, tolerance_unit_um
from daq.standards.zones import Tolerance, grade_width

_BORDERS = (18, 30, 50, 80, 120, 180)
_GRADES = range(6, 15)
_HALF_A_TENTH = Decimal("0.05")


@cache
def units_table() -> Lookup:
    grades = range(5, 15)
    return Lookup(
        phrase("Number of tolerance units a in each grade"),
        (Text("IT"), *(Text(str(grade)) for grade in grades)),
        ((Text("a"), *(Text(str(UNITS_IN_GRADE[grade])) for grade in grades)),),
    )


def by_units(draws: Draws) -> Task:
    size = draws.size()
    unit_um = tolerance_unit_um(size)
    return Task(
        phrase("Tolerance from its unit"),
        phrase(
            "At Ø{size} the tolerance unit is i = {unit} µm. Calculate the tolerances, to 0.1 µm.",
            size=size,
            unit=figure(unit_um),
        ),
        [
            _calculated_tolerance(size, unit_um, draws.pick(grades))
            for grades in (range(6, 9), range(9, 13))
        ],
    )


def tolerance_unit(draws: Draws) -> Task:
    size = draws.size((8, *SIZES, 200, 280, 360, 450))
    over, top = interval_of("iso286_grades", size)
    mean, unit_um = (over * top).sqrt(), tolerance_unit_um(size)
    shown = round(mean, 1)
    arithmetic = Slip((over + top) / 2, phrase("That is the arithmetic mean, not the geometric."))
    of_mean = Question(
        prompt=phrase("Geometric mean D of the interval, to 0.1 mm"),
        answer=Number(value=shown, within=_HALF_A_TENTH, slips=(arithmetic,)),
        hint=phrase("Multiply the two ends of the interval, and take the square root."),
        working=join(" = ", [Figures(f"D = √({over}·{top})"), Unit.MM.show(shown)]),
    )
    # The last digit depends on how far D was rounded.
    unit = Number(value=unit_um * MICROMETRE, unit=Unit.UM, within=MICROMETRE / 100)
    of_unit = Question(
        prompt=phrase("Tolerance unit i, to 0.01 µm"),
        answer=unit,
        hint=phrase("i = 0.45·D^(1/3) + 0.001·D, where D is the geometric mean in mm."),
        working=join(" = ", [Figures(f"i = 0.45·{shown}^(1/3) + 0.001·{shown}"), unit.shown]),
    )
    return Task(
        phrase("The tolerance unit"),
        phrase(
            "Ø{size} lies in the interval over {over} up to {top} mm. Find its tolerance unit.",
            size=size,
            over=over,
            top=top,
        ),
        [of_mean, of_unit],
    )


def tolerances(draws: Draws) -> Task:
    return Task(
        phrase("Tolerance from grade"),
        phrase("Look up each standard tolerance."),
        [_tabled_tolerance(draws.size(sizes), draws.pick(_GRADES)) for sizes in (SIZES, _BORDERS)],
    )


def grades(draws: Draws) -> Task:
    parts = [draws.part(" ".join(f"{letter}{grade}" for grade in _GRADES)) for letter in "Hh"]
    return Task(
        phrase("Grade from tolerance"),
        phrase("Find the grade of each size."),
        list(map(_grade_question, parts)),
    )


def _calculated_tolerance(size: Decimal, unit_um: Decimal, grade: int) -> Question:
    units = UNITS_IN_GRADE[grade]
    tabled = grade_width(str(grade), size)
    answer = Number(
        value=units * unit_um * MICROMETRE,
        unit=Unit.UM,
        within=_HALF_A_TENTH * MICROMETRE,
        slips=(Slip(tabled, phrase("That is the table's rounded value. Calculate it.")),),
    )
    return Question(
        prompt=phrase("Tolerance IT{grade}", grade=grade),
        answer=answer,
        hint=phrase("A tolerance is the unit i times the grade's number of units a."),
        working=join(
            " = ", [Figures(f"IT{grade} = a·i = {units}·{figure(unit_um)}"), answer.shown]
        ),
        comment=phrase("The standard's table has {value}.", value=Unit.UM.show(tabled)),
        aid=units_table(),
    )


def _tabled_tolerance(size: Decimal, grade: int) -> Question:
    others = neighbouring_sizes("iso286_grades", size)
    answer = Number(
        value=grade_width(str(grade), size),
        unit=Unit.UM,
        slips=tuple(Slip(grade_width(str(grade), other), WRONG_ROW) for other in others),
    )
    over, top = interval_of("iso286_grades", size)
    return Question(
        prompt=about(f"Ø{size}", phrase("Tolerance IT{grade}", grade=grade)),
        answer=answer,
        hint=phrase("Find the row of this size and the column of this grade."),
        working=phrase(
            "Over {over} up to {top} mm, IT{grade} is {value}",
            over=over,
            top=top,
            grade=grade,
            value=answer.shown,
        ),
        aid=tolerances_near(size, grade),
    )


def _grade_question(part: Tolerance) -> Question:
    assert part.grade
    size, upper, lower = SYMBOLS[part.zone.feature]
    width = Quantities(part).line(f"T{size}", f"{upper} − {lower}")
    return Question(
        prompt=about(drawn(part), phrase("Tolerance grade")),
        answer=Grade(nominal=part.nominal, grade=part.grade),
        hint=phrase("Find the tolerance in micrometres in the row of this size."),
        working=join(" = ", [width, f"IT{part.grade}"]),
        aid=tolerances_near(part.nominal, int(part.grade)),
    )
