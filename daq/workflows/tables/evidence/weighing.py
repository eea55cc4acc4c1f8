"""Everything that a sheet says of its parts beside their values, weighed against their verdicts."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import Place
from daq.files.table_omissions import Omission, Why
from daq.language import Text, join, phrase
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.conditions import (
    heat_doubts,
    missing_serials,
    overdue_calibrations,
    unless_irrelevant,
)
from daq.workflows.tables.evidence.line_doubts import line_doubts, short_sample
from daq.workflows.tables.evidence.noted_deviations import deviation_doubts, with_deviations
from daq.workflows.tables.evidence.other_checks import failed_elsewhere
from daq.workflows.tables.evidence.remark_doubts import remark_doubts


def said_against(
    table: SourceTable,
    used: Sequence[UsedColumn],
    unread: Sequence[Column],
    passes: Callable[[int], bool],
    *,
    of_one_size: bool = False,
    parts: int | None = None,
) -> Iterator[Omission]:
    """A doubt for each column or line that speaks against a row which `passes`, by its index.

    Another size that is outside its own limits does not change a verdict `of_one_size`.
    The number of `parts` is needed where a row is not a part.
    """
    doubts = [
        *remark_doubts(table, unread, passes),
        *line_doubts(table, [one.column for one in used], passes),
        *short_sample(table, parts or len(table.rows)),
        *overdue_calibrations(table),
        *missing_serials(table),
    ]
    for one in used:
        if one.role.tolerance and not one.role.is_corrected:
            sizes = zip(table.rows, map(one.size, one.column.cells), strict=True)
            doubts += heat_doubts(table, one.role.tolerance, sizes)
    yield from doubts
    told = {place for one in (*doubts, *table.omissions) if one.doubt for place in one.places}
    for place, finding in () if of_one_size else failed_elsewhere(table, used, unread, passes):
        if place not in told:
            told.add(place)
            yield unless_irrelevant(place, finding, Why.UNCLEAR)
    noted = with_deviations(unread) if used else []
    for one in used:
        yield from deviation_doubts(one, noted, passes)


def warnings_beside(findings: Iterable[tuple[Place, Text]], judged: str) -> list[Text]:
    """What would be doubts of whole parts, for a verdict that is asked of named sizes."""
    only = phrase("Only {judged} is judged here.", judged=judged)
    return [join(" ", [finding, only]) for _place, finding in findings]
