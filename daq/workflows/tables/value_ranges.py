"""A cell such as `39,95-40,05`, which gives the least and the greatest size of one part."""

from dataclasses import replace

from daq.files.several_values import RANGE_CELL, range_ends
from daq.files.table_column import Column
from daq.language import _
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.reading import Understood


def with_worse_ends(understood: Understood) -> Understood:
    """The end that is nearer to failing decides for both, and the whole cell becomes a remark."""
    table = understood.table
    columns, comments = dict(zip(table.columns, table.columns, strict=True)), dict(table.comments)
    for one in understood.used:
        column = one.column
        if not (one.role.tolerance and RANGE_CELL.search("\n".join(column.cells))):
            continue
        columns[column] = _with_worse_ends(one)
        for line, whole, end in zip(table.rows, column.cells, columns[column].cells, strict=True):
            if whole != end:
                at = (column.number, line) if table.is_turned else (line, column.number)
                said = _("{name} {ends}, judged by its worse end", name=column.title, ends=whole)
                comments[at] = "; ".join(filter(None, (said.strip(), comments.get(at))))
    return understood.within(replace(table, columns=list(columns.values()), comments=comments))


def _with_worse_ends(used: UsedColumn) -> Column:
    """A range that only repeats the limits was not measured, so it is left to be refused."""

    def worse(cell: str) -> str:
        sizes = {end: size for end in range_ends(cell) if (size := used.size(end)) is not None}
        if not sizes or list(sizes.values()) == used.role.limits:
            return cell
        return max(sizes, key=lambda end: used.role.excess(sizes[end]))

    return replace(used.column, cells=list(map(worse, used.column.cells)))
