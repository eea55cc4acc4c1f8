"""Choosing the column of a table that has the parts' serial numbers."""

from collections.abc import Sequence
from itertools import compress

from daq.files.cells import NOT_MEASURED
from daq.files.table import SourceTable
from daq.files.table_column import Column


def serial_column(table: SourceTable, used: Sequence[Column]) -> Column | None:
    """Of several, a full one that is titled `serial`, or else the last before the values.

    A count of the rows stands first, and the numbers of papers and tools after the values.
    """
    spare = [one for one in table.columns if one not in used]
    if table.is_turned or not table.has_header:
        return next(iter(spare), None)
    start = min((one.number for one in used), default=0)
    measured = [cell not in NOT_MEASURED for cell in used[0].cells] if used else []

    def is_full(column: Column) -> bool:
        return NOT_MEASURED.isdisjoint(compress(column.cells, measured))

    def merits(column: Column) -> tuple[bool, ...]:
        is_unique = len(set(column.sample)) == len(column.sample)
        is_placed = column.numbers_parts or column.number < start
        return is_full(column), is_unique, column.surely_holds_serials, is_placed

    named = [
        one
        for one in spare
        if one.may_hold_serials and (one.numbers_parts or one.number < start or is_full(one))
    ]
    return max(reversed(named), key=merits) if named[1:] else next(iter(named), None)
