"""The columns of a table that hold a plan's points, and the titles that they may have."""

from collections.abc import Sequence

from daq.errors import InputError
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.text import first_few
from daq.language import N_
from daq.plans.plan import Plan
from daq.plans.steps import Step
from daq.workflows.tables.column_titles import column_titles


def column_names(plan: Plan) -> list[str]:
    return [titles_for(plan, step)[0] for step in plan.measuring_steps]


def columns_for(table: SourceTable, plan: Plan) -> Sequence[Column]:
    wanted = column_names(plan)
    if not table.has_header:
        # One more column, the first, holds the serial numbers.
        if len(table.columns) - len(wanted) not in (0, 1):
            raise InputError(
                "{path} has {count} columns, but needs these, in order or by name: {names}.",
                path=table.name,
                count=len(table.columns),
                names=", ".join(wanted),
            )
        return table.columns[-len(wanted) :]
    found: list[Column] = []
    for step, name in zip(plan.measuring_steps, wanted, strict=True):
        column = table.find(name) or table.find(*titles_for(plan, step))
        if column is None or any(column is other for other in found):
            raise InputError(
                N_("{path} has no row '{name}'. The plan needs: {names}. It has: {has}.")
                if table.is_turned
                else N_("{path} has no column '{name}'. The plan needs: {names}. It has: {has}."),
                path=table.name,
                name=name,
                names=", ".join(wanted),
                has=first_few([one.title for one in table.columns if one.title]),
            )
        found.append(column)
    return found


def titles_for(plan: Plan, step: Step) -> list[str]:
    characteristic = plan.characteristic_of(step)
    names = column_titles(characteristic)
    if balloon := characteristic.balloon:
        names += [balloon, *(f"{balloon}{gap}{one}" for one in names for gap in (" ", ". "))]
    count = sum(one.characteristic == step.characteristic for one in plan.measuring_steps)
    endings = characteristic.point_names(step.point, count)
    # With no gap, balloon 1's first point would be balloon 11.
    gaps = {name: ("_", ".", "-", *[""] * (name != balloon)) for name in names}
    return [f"{name}{gap}{end}" for name in names for end in endings for gap in gaps[name]] or names
