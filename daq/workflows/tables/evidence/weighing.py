"""Everything that a sheet says of its parts beside their values, weighed against their verdicts."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_omissions import Omission
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.line_doubts import line_doubts
from daq.workflows.tables.evidence.noted_deviations import deviation_doubts, with_deviations
from daq.workflows.tables.evidence.part_remarks import Remarks
from daq.workflows.tables.evidence.remark_doubts import remark_doubts
from daq.workflows.tables.evidence.stated_limits import limit_doubts


def said_against(
    table: SourceTable,
    used: Sequence[UsedColumn],
    unread: Sequence[Column],
    passes: Callable[[int], bool],
    *,
    of_one_size: bool = False,
) -> Iterator[Omission]:
    """A doubt for each column or line that speaks against a row which `passes`, by its index.

    Another size that is outside its own limits does not change a verdict `of_one_size`.
    """
    yield from remark_doubts(table, unread, passes)
    yield from () if of_one_size else limit_doubts(table, used, unread, passes)
    noted = with_deviations(unread) if used else []
    for one in used:
        yield from deviation_doubts(one, noted, passes)
    yield from line_doubts(table, [one.column for one in used], passes)


def with_remarks_quoted(table: SourceTable, remarks: Remarks) -> SourceTable:
    return replace(table, assumptions=[*table.assumptions, *remarks.notes(table)])
