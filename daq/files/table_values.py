"""The cells of a table's column as numbers, each in the unit that applies to it."""

import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from daq.errors import InputError, Remedy
from daq.files import cells
from daq.files.cell_readers import PLAIN_NUMBER, exact_reader, with_own_unit
from daq.files.cells import DEGREES, MM_PER_UNIT, NOT_MEASURED, CellKind
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.text import shortened
from daq.language import Text, join, phrase
from daq.quantities.units import Unit

T = TypeVar("T")

_LONGEST_FOOTER = 10
_NAMES_UNITS = re.compile(r"(?i)units?|uom|ед\.?( ?изм\.?)?|единиц[аы].*|размерность")


def decimals(table: SourceTable, column: Column, unit: Unit = Unit.MM) -> list[Decimal | None]:
    """Exact millimetres or seconds of arc, one for each row. None is not measured."""
    bare_unit = column.header_unit
    if bare_unit and bare_unit not in (MM_PER_UNIT if unit.is_length else [DEGREES]):
        raise InputError(
            "{path}, column {column}: values in {unit} cannot be used here.",
            path=table.name,
            column=column.label,
            unit=bare_unit,
        )
    column = with_units_beside(table, column)
    _refuse_doubtful_marks(table, column)
    exact = exact_reader(unit, bare_unit)
    if not bare_unit and unit.is_length and column.cell_unit in MM_PER_UNIT.keys() - {unit}:
        exact = with_own_unit(exact)
    return _converted(table, column, exact)


def value_at(table: SourceTable, column: Column, cell: str, unit: Unit) -> Decimal | None:
    """What a cell would be in this column, or None if it would be no value."""
    try:
        plain = cells.without_thousands(cell, table.decimal) if table.decimal else cell
        return cells.exact_value(plain, unit, column.header_unit)
    except InputError:
        return None


def floats(table: SourceTable, column: Column) -> list[float | None]:
    """In the header's unit, or else the first value's."""
    unit = column.header_unit or column.cell_unit

    def number(cell: str) -> float:
        if PLAIN_NUMBER.fullmatch(cell):
            return float(cell.replace(",", "."))
        return cells.float_value(cell, unit)

    return _converted(table, column, number)


def with_units_beside(table: SourceTable, column: Column) -> Column:
    """A column of units serves the one before it; the only one in a table serves all."""
    of_units = [
        one
        for one in table.columns
        if (not one.title or _NAMES_UNITS.fullmatch(one.title))
        and one.sample
        and all(map(cells.is_unit, one.sample))
    ]
    if len(of_units) > 1:
        of_units = [one for one in of_units if one.number == column.number + 1]
    if not of_units or column.cell_unit or column.header_unit:
        return column
    pairs = zip(column.cells, of_units[0].cells, strict=True)
    joined = [cell if cell in NOT_MEASURED else f"{cell} {unit}" for cell, unit in pairs]
    return replace(column, cells=joined)


def _refuse_doubtful_marks(table: SourceTable, column: Column) -> None:
    """Among 998,5 and 999,0, the cell 1.002 is more likely a thousand and two than one."""
    whole = "\n".join(column.cells)
    if table.decimal or "." not in whole or "," not in whole:
        return
    for mark in ".,":
        if not re.search(rf"[1-9][0-9]{{2}}[{mark}]", whole):
            continue
        for index, cell in enumerate(column.cells):
            if re.match(r"[-+]?[0-9]{1,2}[.,]", cell) and cells.may_be_thousands(cell, mark):
                reason = phrase(
                    "The column has both points and commas, so '{text}' may have a thousands "
                    "separator. Is the decimal mark a point{point} or a comma{comma}?",
                    point=Remedy.DECIMAL.mention("point"),
                    comma=Remedy.DECIMAL.mention("comma"),
                    text=shortened(cell, 40),
                )
                raise table.mistake(column, index, reason)


def _converted(table: SourceTable, column: Column, convert: Callable[[str], T]) -> list[T | None]:
    values: list[T | None] = []
    mark = table.decimal
    try:
        for cell in column.cells:
            if cell in NOT_MEASURED:
                values.append(None)
            else:
                values.append(convert(cells.without_thousands(cell, mark) if mark else cell))
    except InputError as error:
        index, reason = len(values), error.text
        if not cells.is_value(column.cells[index]) and (advice := _advice(table, index)):
            reason = join(" ", [reason, advice])
        raise table.mistake(column, index, reason) from None
    return values


def _advice(table: SourceTable, index: int) -> Text | None:
    """For a row that may be no row of data at all."""
    kinds = {cells.kind_of(column.cells[index]) for column in table.columns}
    if table.is_turned or (index and CellKind.VALUE in kinds):
        return None
    if index and index >= len(table.rows) - min(_LONGEST_FOOTER, len(table.rows) // 2):
        return phrase(
            "If the data end above it, leave out the rest{last}.",
            last=Remedy.LAST_ROW.mention(table.rows[index - 1]),
        )
    return phrase(
        "If this line is the header, begin the table with it{header}.",
        header=Remedy.HEADER_ROW.mention(table.rows[index]),
    )
