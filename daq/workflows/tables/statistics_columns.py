"""The values that statistics are found from, read from a table's columns."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from daq.batch.subgroups import LARGEST_SUBGROUP, Grouping
from daq.batch.values import BatchValues
from daq.errors import InputError
from daq.files.simulated import simulated_lines, simulation_caution
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_omissions import Why
from daq.files.text import first_few
from daq.language import Text, _, phrase
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance
from daq.workflows.tables.answer_columns import answer_columns, answers_in
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.reading import refuse_doubts, understand, understand_column
from daq.workflows.tables.subgroup_column import rows_by_subgroup, with_names_carried_down


def column_values(
    table: SourceTable,
    keys: Sequence[str],
    tolerance: Tolerance | None,
    subgroup: int | str = 1,
    baseline: int | None = None,
) -> tuple[BatchValues, SourceTable]:
    """The values, and the table as it was understood. Several columns make each row a subgroup."""
    if table.hints.deviations and tolerance is None:
        raise InputError("To read deviations, the nominal size is needed.")
    if isinstance(subgroup, str):
        table = with_names_carried_down(table, subgroup)
    if answered := None if tolerance else answer_columns(table, keys, subgroup):
        (table, columns), unit = answered, Unit.ANSWER
        readings = [answers_in(table, column) for column in columns]
    else:
        unit = tolerance.unit if tolerance else Unit.MM
        used = _measured_columns(table, keys, Role([], unit, tolerance), subgroup)
        table, columns = used[0].table, [one.column for one in used]
        refuse_doubts(table, Why.UNCLEAR)
        readings = [one.readings() for one in used]
    if len(set(columns)) < len(columns):
        raise InputError("A column is named twice.")
    order, grouping, notes = _grouped(table, columns, readings, subgroup, unit)
    cells = [
        (value, table.rows[row] if len(columns) == 1 else f"{table.rows[row]}/{_name(column)}")
        for row in order
        for column, values in zip(columns, readings, strict=True)
        if (value := values[row]) is not None
    ]
    if not cells:
        raise InputError("{path}: the column has no values.", path=table.name)
    if empty := [line for line, *row in zip(table.rows, *readings, strict=True) if None in row]:
        notes.append(phrase("Not measured: rows {rows}.", rows=first_few(empty)))
    if may_be_minutes := unit is Unit.ARCSEC and any(map(_may_be_minutes, columns)):
        notes.append(
            phrase(
                "Figures such as 35.30 may be degrees and minutes. Write 35:30, or put ° in the "
                "column's title."
            )
        )
    values = BatchValues(
        ", ".join(map(_name, columns)),
        first_few([one.title for one in columns if one.title]) or _("Values"),
        unit,
        tolerance,
        [value for value, _label in cells],
        [label for _value, label in cells],
        grouping,
        [*simulation_caution(simulated_lines(table)), *table.notes, *notes],
        baseline,
        is_doubted=may_be_minutes,
    )
    return values, table


def _measured_columns(
    table: SourceTable, keys: Sequence[str], role: Role, subgroup: int | str
) -> list[UsedColumn]:
    if len(keys) > 1:
        roles = [replace(role, names=[] if key.strip().isdigit() else [key]) for key in keys]
        return understand(table, roles, lambda one: [one.column(key) for key in keys]).used
    if not keys and isinstance(subgroup, str):
        others = [one for one in table.columns if one is not table.column(subgroup)]
        keys = [str(replace(table, columns=others or table.columns).column(None, role.unit).number)]
    return [understand_column(table, keys[0] if keys else None, role)]


def _grouped(
    table: SourceTable,
    columns: Sequence[Column],
    readings: Sequence[Sequence[Decimal | None]],
    subgroup: int | str,
    unit: Unit,
) -> tuple[Sequence[int], Grouping, list[Text]]:
    """The rows in the order of their subgroups, the subgroups' sizes, and what was assumed."""
    rows = range(len(table.rows))
    if len(columns) == 1 and isinstance(subgroup, int):
        if subgroup > 1 and None in readings[0] and any(one is not None for one in readings[0]):
            reason = phrase("This cell is empty, which would shift every subgroup after it.")
            raise table.mistake(columns[0], readings[0].index(None), reason)
        return rows, subgroup, []
    counts = [sum(value is not None for value in row) for row in zip(*readings, strict=True)]
    if isinstance(subgroup, int):
        if subgroup not in (1, len(columns)):
            raise InputError(
                "Each row is a subgroup of {count} values, and not of {size}.",
                count=len(columns),
                size=subgroup,
            )
        return rows, counts, []
    if (naming := table.column(subgroup)) in columns:
        raise InputError(
            "{column} cannot both hold values and name subgroups.", column=naming.label
        )
    groups, notes = rows_by_subgroup(table, naming)
    sizes = [sum(counts[row] for row in some) for some in groups]
    if unit is not Unit.ANSWER and (largest := max(sizes)) > LARGEST_SUBGROUP:
        first = groups[sizes.index(largest)][0]
        reason = phrase(
            "The subgroup '{name}' has {count} values. A range chart allows at most {most}.",
            name=naming.cells[first],
            count=largest,
            most=LARGEST_SUBGROUP,
        )
        raise table.mistake(naming, first, reason)
    return [row for some in groups for row in some], sizes, notes


def _may_be_minutes(column: Column) -> bool:
    is_so = re.compile(r"-?[0-9]+[.,][0-5][0-9]").fullmatch
    return not column.header_unit and all(map(is_so, column.sample))


def _name(column: Column) -> str:
    return column.name or str(column.number)
