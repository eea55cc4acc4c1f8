"""ISO 286 for the exercises: an excerpt beside a question, or whole tables for a printed sheet.

These tables leave Δ for the student to add. A lab's excerpt, in `daq.questions.iso286_lookup`,
gives the finished deviation.
"""

from decimal import Decimal
from functools import cache

from daq.language import Text, phrase
from daq.quantities.numbers import signed
from daq.questions.iso286_lookup import grade_columns
from daq.questions.question import Lookup
from daq.questions.table_excerpts import (
    Columns,
    Interval,
    around,
    columns_of,
    intervals_of,
    tabulate,
)
from daq.standards.matching_classes import class_name
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance

_POSITIONS_TOGETHER = ("a b c", "d e f g", "f g h", "k m n p", "r s t u", "v x y z", "j5 j6 j7")
_OF_SHAFTS = phrase("Shafts, µm. The fundamental deviation is es for a–h, ei for j–z")
_OF_HOLES = phrase("Holes, µm. The fundamental deviation is EI for A–H, ES for J–Z")
_WITH_DELTA = phrase(
    "Holes, ES, µm. Add Δ = ITn − IT(n−1) for K, M, N up to grade 8, and for P–Z up to grade 7"
)
_TOLERANCES = phrase("Standard tolerances, µm")


@cache
def intervals(table: str, over_mm: int = 0, up_to_mm: int = 500) -> tuple[Interval, ...]:
    every = intervals_of(size_table(table))
    return tuple(one for one in every if over_mm <= one.over and one.top <= up_to_mm)


def interval_of(table: str, size: Decimal) -> Interval:
    return next(one for one in intervals(table) if one.holds(size))


def intervals_near(table: str, size: Decimal) -> tuple[Interval, ...]:
    place = intervals(table).index(interval_of(table, size))
    return tuple(around(intervals(table), place, shift=place))


@cache
def tolerances_near(size: Decimal, grade: int) -> Lookup:
    first = 5 if grade <= 10 else 11
    return tabulate(
        _TOLERANCES, intervals_near("iso286_grades", size), grade_columns(range(first, first + 6))
    )


@cache
def classes_near(part: Tolerance, grades: range | None = None) -> Lookup:
    """The part's grade and position, among their neighbours."""
    grade = int(part.grade or 0)
    position = class_name(part).removesuffix(str(grade))
    if position.lower() == "js":
        return tolerances_near(part.nominal, grade)
    column = position.lower() + "6" * (position in "jJ")
    together = next(one for one in _POSITIONS_TOGETHER if column in one.split())
    if position.isupper():
        together = "J6 J7 J8" if position == "J" else together.upper()
    # Δ needs the next finer grade too.
    first = grade - 1 - int(part.nominal) % 2
    return positions_near(part.nominal, grades or range(first, first + 3), together)


@cache
def positions_near(size: Decimal, grades: range, positions: str) -> Lookup:
    columns = {**grade_columns(grades), **_positions(positions)}
    return tabulate(_caption(positions), intervals_near("iso286_shafts", size), columns)


def iso_tables() -> list[Lookup]:
    rows = intervals("iso286_shafts", 10)
    whole = ("a b c d e f g h j5 j6 j7", "k m n p r s t u v x y z")
    return [
        tolerance_table(),
        *(
            tabulate(_caption(positions), rows, _positions(positions))
            for positions in (*whole, "A B C D E F G H J6 J7 J8", whole[1].upper())
        ),
    ]


def tolerance_table() -> Lookup:
    return tabulate(_TOLERANCES, intervals("iso286_grades", 6), grade_columns(range(5, 17)))


def _caption(positions: str) -> Text:
    if positions.islower():
        return _OF_SHAFTS
    return _WITH_DELTA if positions >= "K" else _OF_HOLES


def _positions(positions: str) -> Columns:
    """A hole's fundamental deviation mirrors the shaft's, but for J, which has its own table."""
    of_j = {name: name for name in positions.split() if name[0] in "jJ"}
    others = {name: name.lower() for name in positions.split() if name not in of_j}
    sign = 1 if positions.islower() else -1
    mirrored = columns_of(size_table("iso286_shafts"), others, lambda value: signed(sign * value))
    return mirrored | columns_of(size_table("iso286_j"), of_j, signed)
