"""A standard tolerance from the tolerance unit, and a tolerance's grade from its units."""

from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import read_size, stated
from daq.calculations.solution import Listing, Solution
from daq.calculations.working import MM, UM, Working
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, parse_whole, signed, tidy, trimmed
from daq.standards.matching_classes import grade_of
from daq.standards.sizes import split_nominal
from daq.standards.tolerance_units import (
    UNITS_IN_GRADE,
    SizeInterval,
    graded,
    interval_of,
    tolerance_unit_um,
)
from daq.standards.zones import Tolerance

_PARAMETERS = (
    Parameter(
        "spec",
        phrase("Size"),
        phrase("A nominal size, such as 30. With deviations, as in 180+0.16, its grade is found."),
        positional=True,
    ),
    Parameter(
        "grade",
        phrase("Grades"),
        phrase("From 5 to 18; several are separated by semicolons. All of them if empty."),
        several=True,
    ),
)


def _work(given: Given) -> Solution:
    nominal, part = _read_size(given)
    interval, working = given.value("spec", lambda text: interval_of(nominal)), Working()
    unit = _note_unit(working, interval, nominal)
    tabled = {grade: in_micrometres(one.zone.width) for grade, one in graded(nominal, "h").items()}
    asked = list(dict.fromkeys(given.each("grade", lambda text: _parse_grade(text, tabled))))
    sentences = [phrase("The tolerance unit is {unit} µm.", unit=figure(unit))]
    values: dict[str, object] = {
        "nominal_mm": nominal,
        "over_mm": interval.over_mm,
        "up_to_mm": interval.top_mm,
        "unit_um": unit,
    }
    if part:
        sentences.append(_find_grade(working, values, part, unit, tabled))
    worked = {grade: UNITS_IN_GRADE[grade] * unit for grade in asked or tabled}
    for grade in asked:
        title = phrase("Tolerance of grade {grade}", grade=grade)
        working.note(title, "T = {a}·{i}", worked[grade], UM, a=UNITS_IN_GRADE[grade], i=unit)
        sentences.append(
            phrase(
                "Grade {grade} works out at {worked} µm, and the table has {tabled} µm.",
                grade=grade,
                worked=figure(worked[grade]),
                tabled=figure(tabled[grade]),
            )
        )
    values["grades"] = [
        {
            "grade": str(grade),
            "units": UNITS_IN_GRADE[grade],
            "worked_um": trimmed(width),
            "tabled_um": tabled[grade],
        }
        for grade, width in worked.items()
    ]
    return Solution(
        title=phrase("Tolerance unit at {size} mm", size=figure(nominal)),
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=join(" ", sentences),
        met=part is None or values["grade"] is not None,
        listings=[_comparison(worked, tabled)],
        notes=[phrase("The standard rounds its tolerances. A drawing takes the tabled ones.")],
        values=values,
    )


def _read_size(given: Given) -> tuple[Decimal, Tolerance | None]:
    """The nominal size, and the whole size if it has a tolerance."""
    nominal, rest = given.value("spec", split_nominal)
    if not rest:
        return nominal, None
    part = read_size(given, "spec")
    return part.nominal, part


def _parse_grade(text: str, tabled: dict[int, Decimal]) -> int:
    grade = parse_whole(tidy(text).upper().removeprefix("IT"))
    if grade not in tabled:
        raise InputError(
            "At this size, grades {least} to {most} are made of tolerance units.",
            least=min(tabled),
            most=max(tabled),
        )
    return grade


def _note_unit(working: Working, interval: SizeInterval, nominal: Decimal) -> Decimal:
    mean = working.note(
        phrase(
            "Geometric mean of the interval over {over} up to {top} mm",
            over=interval.over_mm,
            top=interval.top_mm,
        ),
        "D = √({Dmin}·{Dmax})",
        interval.mean_mm,
        MM,
        Dmin=interval.start_mm,
        Dmax=interval.top_mm,
    )
    formula = "i = 0.004·{D} + 2.1" if interval.is_large else "i = 0.45·∛{D} + 0.001·{D}"
    working.note(phrase("Tolerance unit"), formula, interval.unit_um, UM, D=mean)
    return working.note(phrase("As tables round it"), "i", tolerance_unit_um(nominal), UM)


def _find_grade(
    working: Working,
    values: dict[str, object],
    part: Tolerance,
    unit: Decimal,
    tabled: dict[int, Decimal],
) -> Text:
    width, grade = in_micrometres(part.zone.width), grade_of(part)
    working.note(phrase("Tolerance"), "T", width, UM)
    units = working.note(
        phrase("Number of tolerance units"), "a = {T}/{i}", width / unit, T=width, i=unit
    )
    within = max((one for one in tabled if tabled[one] <= width), default=None)
    values |= {
        "tolerance_um": width,
        "units": round(units, 1),
        "grade": grade,
        "grade_within": grade or (within and str(within)),
    }
    if grade:
        return phrase("{spec} is of grade {grade}.", spec=part.designation, grade=grade)
    if within is None:
        return phrase("{spec} is of no standard grade.", spec=part.designation)
    return phrase(
        "{spec} is of no standard grade. The nearest finer one is {grade}, with {width} µm.",
        spec=part.designation,
        grade=within,
        width=figure(tabled[within]),
    )


def _comparison(worked: dict[int, Decimal], tabled: dict[int, Decimal]) -> Listing:
    header = (
        phrase("Grade"),
        phrase("Units, a"),
        phrase("a·i, µm"),
        phrase("Tabled, µm"),
        phrase("Difference, %"),
    )
    rows = [
        (
            f"IT{grade}",
            str(UNITS_IN_GRADE[grade]),
            figure(width),
            figure(tabled[grade]),
            signed(round(100 * (width / tabled[grade] - 1), 1)),
        )
        for grade, width in worked.items()
    ]
    return Listing(phrase("Worked and tabled tolerances"), header, rows)


CALCULATION = Calculation(
    name="tolerance",
    title=phrase("Tolerance unit and grades"),
    about=phrase("A grade's tolerance from the tolerance unit, or the grade of a tolerance."),
    parameters=_PARAMETERS,
    work=_work,
    example={"spec": "30", "grade": "7; 10"},
)
