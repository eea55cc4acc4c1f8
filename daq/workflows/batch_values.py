"""The values that statistics are found from: pooled from protocols, or a table's column."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from daq.archive.protocol import Protocol
from daq.batch.values import BatchValues
from daq.errors import InputError
from daq.files.table import SourceTable, listed
from daq.files.table_omissions import Why
from daq.language import Text, _, phrase
from daq.plans.results import Result
from daq.quantities.numbers import mean
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance
from daq.workflows.column_roles import Role
from daq.workflows.table_reading import refuse_doubts, understand_column


@dataclass(slots=True)
class _Gathered:
    result: Result
    values: list[Decimal] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    tolerances: list[Tolerance] = field(default_factory=list)
    averaged: bool = False
    with_point_outside: int = 0


def pooled_values(parts: Sequence[Protocol], subgroup: int = 1) -> list[BatchValues]:
    """Pools each characteristic's values, where the plan, limits and kind of bench agree."""
    gathered: dict[tuple[object, ...], _Gathered] = {}
    for part in parts:
        if part.plan.is_study:
            continue
        for result in part.evaluation.results:
            key = (part.plan.id, part.plan.subject, part.simulated, result.name)
            _gather(gathered.setdefault(key, _Gathered(result)), part, result)
    averaged = phrase("Each value is the mean of one part's points.")
    return [
        BatchValues(
            one.result.name,
            one.result.title,
            one.result.unit,
            # A dependent tolerance differs from part to part.
            min(one.tolerances, key=lambda tolerance: tolerance.working_zone.width, default=None),
            one.values,
            one.labels,
            subgroup,
            [averaged] * one.averaged,
            one.averaged,
            one.with_point_outside,
        )
        for one in gathered.values()
    ]


def column_values(
    table: SourceTable, key: str | None, tolerance: Tolerance | None, subgroup: int
) -> tuple[BatchValues, SourceTable]:
    """The values, and the table as it was understood."""
    if table.hints.deviations and tolerance is None:
        raise InputError("Deviations need the size that they are from.")
    unit = tolerance.unit if tolerance else Unit.MM
    used = understand_column(table, key, Role([], unit, tolerance))
    table, column = used.table, used.column
    refuse_doubts(table, Why.UNCLEAR)
    cells = list(zip(table.rows, used.readings(), strict=True))
    empty = [row for row, value in cells if value is None]
    if len(empty) == len(cells):
        raise InputError("{path}: the column has no values.", path=table.name)
    if empty and subgroup > 1:
        reason = phrase("This cell is empty, which would shift every subgroup after it.")
        raise table.mistake(column, table.rows.index(empty[0]), reason)
    notes: list[Text] = [*table.notes]
    notes += [phrase("Not measured: rows {rows}.", rows=listed(empty))] if empty else []
    values = BatchValues(
        column.name or str(column.number),
        column.title or _("Values"),
        unit,
        tolerance,
        [value for _row, value in cells if value is not None],
        [row for row, value in cells if value is not None],
        subgroup,
        notes,
    )
    return values, table


def _gather(gathered: _Gathered, part: Protocol, result: Result) -> None:
    label = part.summary.cover.part or part.summary.short_id
    if result.judgement:
        gathered.tolerances.append(result.judgement.criterion.tolerance)
    if part.plan.is_series:
        gathered.values += result.values
        gathered.labels += [f"{label}/{number + 1}" for number in range(len(result.values))]
    elif result.values:
        gathered.with_point_outside += bool(result.rows_outside)
        gathered.values.append(result.rounded(mean(list(result.values))))
        gathered.labels.append(label)
        gathered.averaged |= len(result.values) > 1
