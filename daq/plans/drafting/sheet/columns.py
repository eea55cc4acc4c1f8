"""Gives each column of a sheet its role, and accounts for those that have none."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from daq.errors import InputError, Remedy
from daq.files.cells import name_and_unit
from daq.files.table_hints import Hints, column_letter
from daq.language import Text, phrase
from daq.plans.drafting.sheet.grid import Grid
from daq.plans.drafting.sheet.headings import Role, role_of
from daq.standards.zones import Feature

FEATURES = {
    **dict.fromkeys(("hole", "bore", "inner", "internal", "отверстие", "отв."), Feature.HOLE),
    **dict.fromkeys(("shaft", "pin", "outer", "external", "вал"), Feature.SHAFT),
    **dict.fromkeys(("other", "прочее"), Feature.OTHER),
}

_LIKE_A_TOLERANCE = re.compile(r"[±+−-] ?[.,]?[0-9]|(?:[A-HK-Zd-hk-z]|js|JS)(?:[5-9]|1[0-8])$")
_WITH_FIGURES = {Role.CALLOUT, Role.NOMINAL, Role.GREATEST, Role.LEAST}


@dataclass(frozen=True, slots=True)
class Column:
    number: int
    heading: str
    cells: tuple[str, ...]

    @property
    def letter(self) -> str:
        return column_letter(self.number)

    @property
    def label(self) -> str:
        return f"{self.letter} ({self.heading})" if self.heading else self.letter

    @property
    def unit(self) -> str | None:
        return name_and_unit(self.heading)[1]


@dataclass(frozen=True, slots=True)
class Columns:
    by_role: dict[Role, Column]
    unused: list[Column]
    header_rows: range
    # The rows under the headings, less those that the user has left out.
    rows: list[int]

    def doubts(self, hints: Hints) -> Iterator[Text]:
        for column in self.unused:
            may_hold_limits = any(map(_LIKE_A_TOLERANCE.match, column.cells))
            if column.letter not in hints.leave_out and may_hold_limits:
                yield phrase(
                    "Column {column} may hold tolerances, but its heading is not known. Name it "
                    "Tolerance, Upper or Lower, or leave it out{leave}.",
                    column=column.label,
                    leave=Remedy.LEAVE_OUT.mention(column.letter),
                )


def find_columns(grid: Grid, hints: Hints) -> Columns:
    headings, last_header_row = _headings(grid)
    rows = [
        number
        for number, cells in grid.rows.items()
        if last_header_row < number
        and number not in hints.leave_out
        # A sheet that was printed repeats its headings on each page.
        and cells != grid.rows[grid.header_row]
    ]
    width = max(len(grid.rows[number]) for number in (grid.header_row, *rows))
    columns = [
        Column(number, headings.get(number, ""), tuple(grid.cell(row, number) for row in rows))
        for number in range(1, width + 1)
    ]
    columns = [one for one in columns if any(one.cells)]
    by_role = _by_role([one for one in columns if one.letter not in hints.leave_out])
    unused = [one for one in columns if one not in by_role.values()]
    return Columns(by_role, unused, range(grid.header_row, last_header_row + 1), rows)


def _headings(grid: Grid) -> tuple[dict[int, str], int]:
    """Under a heading such as Tolerance, a second row may have Upper and Lower."""
    headings = dict(enumerate(grid.rows[grid.header_row], start=1))
    below = dict(enumerate(grid.rows.get(grid.header_row + 1, ()), start=1))
    below = {number: cell for number, cell in below.items() if cell}
    if not {Role.UPPER, Role.GREATEST, Role.X} & set(map(role_of, below.values())) or any(
        re.search("[0-9]", cell) for cell in below.values()
    ):
        return headings, grid.header_row
    for number, cell in below.items():
        over = next((headings[left] for left in range(number, 0, -1) if headings.get(left)), "")
        unit = None if name_and_unit(cell)[1] else name_and_unit(over)[1]
        below[number] = f"{cell}, {unit}" if unit else cell
    return headings | below, grid.header_row + 1


def _by_role(columns: list[Column]) -> dict[Role, Column]:
    by_role: dict[Role, Column] = {}
    vague: list[tuple[Role, Column]] = []
    for column in columns:
        role = role_of(column.heading)
        words = {cell.casefold() for cell in column.cells if cell}
        if role is Role.KIND and words <= FEATURES.keys():
            role = Role.FEATURE
        elif role is Role.FEATURE and not words <= FEATURES.keys():
            role = Role.DESCRIPTION
        if role in (Role.ROW_NUMBER, Role.DESCRIPTION):
            vague.append((role, column))
        elif role and (other := by_role.setdefault(role, column)) is not column:
            raise InputError(
                "Columns {one} and {other} say the same thing. Leave one of them out{leave}.",
                one=other.label,
                other=column.label,
                leave=Remedy.LEAVE_OUT.mention(column.letter),
            )
    # Of several descriptions, the one with the most figures is the callout.
    for role, column in sorted(vague, key=lambda one: -_with_figures(one[1])):
        described = Role.TITLE if by_role.keys() & _WITH_FIGURES else Role.CALLOUT
        by_role.setdefault(Role.BALLOON if role is Role.ROW_NUMBER else described, column)
    return by_role


def _with_figures(column: Column) -> int:
    return sum(bool(re.search("[0-9]", cell)) for cell in column.cells)
