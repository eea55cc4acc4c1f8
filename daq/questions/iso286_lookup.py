"""Looking a tolerance class up in ISO 286: its grade's tolerance and its fundamental deviation."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from functools import partial

from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.quantities.lengths import MICROMETRE
from daq.quantities.units import Unit
from daq.questions.limits import Misread, Tabled
from daq.questions.table_excerpts import Column, Excerpt, around, columns_of, intervals_of
from daq.standards.iso286 import GRADES, POSITIONS, class_tolerance
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance

_CLASS = re.compile(r" ([A-Za-z]{1,2})([0-9]{1,2})\b")
# Those between two letters are rare, and js has no fundamental deviation.
_USUAL = [name for name in POSITIONS if name not in ("cd", "ef", "fg", "js")]
_CAPTION = phrase("ISO 286, µm: tolerances and fundamental deviations.")
_ROUNDED = phrase("A half micrometre is dropped.")

_um = partial(Unit.MM.small_figure, sign=True)


def class_in_table(tolerance: Tolerance) -> Tabled | None:
    """Gives None for a size that has no tolerance class."""
    found = _CLASS.search(tolerance.spec)
    if not found or found[2] != tolerance.grade or tolerance.unit is not Unit.MM:
        return None
    position, grade, size = found[1], found[2], tolerance.nominal
    grades = around(GRADES[2:], max(0, GRADES.index(grade) - 2), shift=int(size) + 1)
    positions = _positions_near(position, int(size) + 2)
    columns = grade_columns(grades)
    columns |= {name + grade: partial(_fundamental, name, grade) for name in positions}
    excerpt = Excerpt(intervals_of(size_table("iso286_shafts")), size, columns)
    other_grade = phrase("That is for another grade. This one is IT{grade}.", grade=grade)
    other_letter = phrase("That is for another letter. This one is {name}.", name=position)
    wrong = [(other, position, grade, excerpt.wrong_row) for other in excerpt.others]
    wrong += [(size, position, other, other_grade) for other in grades]
    wrong += [(size, other, grade, other_letter) for other in positions]
    found_so = ((_defined(at, letter, number), hint) for at, letter, number, hint in wrong)
    misreadings = [Misread.of(one, hint) for one, hint in found_so if one]
    if position.lower() == "js":
        misreadings[:0] = _halving_slips(size_table("iso286_grades").require(grade, size))
    caption, upper, lower = _reasoning(tolerance, position, grade)
    return Tabled(
        excerpt.lookup(caption),
        Unit.UM,
        phrase("Find the row of the nominal size. The two deviations differ by the tolerance IT."),
        join(" ", [excerpt.right_row, upper]),
        join(" ", [excerpt.right_row, lower]),
        misreadings,
        lower_first=bool(positions) and not table_gives_upper(position),
    )


def grade_columns(grades: Iterable[int | str]) -> dict[str, Column]:
    """The columns of standard tolerances for these grades."""
    return columns_of(size_table("iso286_grades"), {f"IT{one}": str(one) for one in grades})


def _halving_slips(width_um: Decimal) -> list[Misread]:
    width = width_um * MICROMETRE
    whole = phrase("That is the whole tolerance. Half of it lies on each side.")
    return [Misread(-width, width, whole), Misread(-width / 2, width / 2, _ROUNDED)]


def _reasoning(tolerance: Tolerance, position: str, grade: str) -> tuple[Text, Text, Text]:
    """The table's caption, and the worked steps for the upper and the lower deviation."""
    upper, lower = tolerance.upper_deviation, tolerance.lower_deviation
    figures = {
        "upper": _um(upper),
        "lower": _um(lower),
        "width": Unit.MM.small_figure(upper - lower),
        "name": position + grade,
        "grade": grade,
    }
    if position.lower() == "js":
        halves = phrase(
            "The zone is ±IT{grade}/2, so the upper deviation is {upper} µm.", **figures
        )
        caption = phrase("ISO 286, µm. The zone of {name} is ±IT/2.", **figures)
        return join(" ", [caption, *[_ROUNDED] * bool(tolerance.notes)]), halves, halves
    if table_gives_upper(position):
        return (
            _CAPTION,
            phrase("The table gives the upper deviation of {name}: {upper} µm.", **figures),
            phrase(
                "The upper deviation less IT{grade}: {upper} − {width} = {lower} µm.", **figures
            ),
        )
    return (
        _CAPTION,
        phrase("The lower deviation plus IT{grade}: {lower} + {width} = {upper} µm.", **figures),
        phrase("The table gives the lower deviation of {name}: {lower} µm.", **figures),
    )


def table_gives_upper(position: str) -> bool:
    """Whether the fundamental deviation is the upper one: for shafts a to h and holes J to ZC."""
    return (position.lower() <= "h") == position.islower()


def _positions_near(position: str, shift: int) -> list[str]:
    if position.lower() == "js":
        return []
    names = sorted({*_USUAL, position.lower()}, key=POSITIONS.index)
    near = around(names, names.index(position.lower()), shift=shift)
    return near if position.islower() else [name.upper() for name in near]


def _fundamental(position: str, grade: str, size: Decimal) -> str | None:
    if (found := _defined(size, position, grade)) is None:
        return None
    return _um(found.upper_deviation if table_gives_upper(position) else found.lower_deviation)


def _defined(size: Decimal, position: str, grade: str) -> Tolerance | None:
    with suppress(InputError):
        return class_tolerance(size, position, grade)
    return None
