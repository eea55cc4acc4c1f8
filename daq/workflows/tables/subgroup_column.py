"""A table's column that names the subgroup of each row."""

from collections import defaultdict
from dataclasses import replace
from itertools import groupby, pairwise

from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.language import Text, phrase


def with_names_carried_down(table: SourceTable, key: str) -> SourceTable:
    """Fills in the rows under a name that is written once, as in a merged cell.

    The last subgroup is let grow no longer than the others, since a total may stand under it.
    """
    if (column := table.find(key)) is None:
        return table
    named = [row for row, name in enumerate(table.texts(column)) if name]
    longest = max((below - above for above, below in pairwise(named)), default=1)
    if longest == 1:
        return table
    cells = list(column.cells)
    for start, end in pairwise([*named, min(len(cells), named[-1] + longest)]):
        cells[start:end] = [cells[start]] * (end - start)
    note = phrase("A row that names no subgroup belongs to the one above it.")
    columns = [replace(one, cells=cells) if one is column else one for one in table.columns]
    return replace(table, columns=columns, assumptions=[*table.assumptions, note])


def rows_by_subgroup(table: SourceTable, column: Column) -> tuple[list[list[int]], list[Text]]:
    """The places of each subgroup's rows, and what was assumed.

    A subgroup lasts until its name changes, unless the names take turns row by row.
    """
    if None in (texts := table.texts(column)):
        raise table.mistake(column, texts.index(None), phrase("This row names no subgroup."))
    names = list(map(folded, column.cells))
    runs = [list(rows) for _name, rows in groupby(range(len(names)), names.__getitem__)]
    if len(runs) < len(names):
        return runs, []
    if len(set(names)) == len(names):
        return runs, [phrase("No two rows name the same subgroup.")]
    by_name = defaultdict(list)
    for row, name in enumerate(names):
        by_name[name].append(row)
    note = phrase(
        "Rows that name the same subgroup are grouped together, even though they are not adjacent."
    )
    return list(by_name.values()), [note]
