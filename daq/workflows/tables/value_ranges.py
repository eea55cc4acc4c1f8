"""A cell such as `39,95-40,05`, which gives the least and the greatest size of one part."""

import re
from dataclasses import replace

from daq.files.table_column import Column
from daq.language import _
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.reading import Understood

_FIGURE = r"([0-9]{1,9}[.,][0-9]{1,9})"
_RANGE = re.compile(rf"(?m)^{_FIGURE} ?(?:[-–—…÷]|\.\.\.?) ?{_FIGURE}$")


def range_ends(cell: str) -> tuple[str, ...]:
    """Empty if the cell is no range. `40.0-0.1` is a size with its deviation."""
    ends = found.groups() if (found := _RANGE.fullmatch(cell)) else ()
    figures = [float(one.replace(",", ".")) for one in ends]
    return ends if ends and figures[0] <= figures[1] else ()


def with_worse_ends(understood: Understood) -> Understood:
    """The end that is nearer to failing decides for both, and the whole cell becomes a remark."""
    table = understood.table
    columns, comments = dict(zip(table.columns, table.columns, strict=True)), dict(table.comments)
    for one in understood.used:
        column = one.column
        if not (one.role.tolerance and _RANGE.search("\n".join(column.cells))):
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
