"""Sizes and checks that are not being judged, but fail by what the sheet itself says of them."""

from collections.abc import Callable, Iterator, Sequence

from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import Place
from daq.files.table_omissions import named
from daq.files.text import shortened
from daq.language import Text, phrase
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.checks import passes_check
from daq.workflows.tables.evidence.column_census import MANY, census_of
from daq.workflows.tables.evidence.headings import fails_check, is_bad_outcome, labelled_values
from daq.workflows.tables.evidence.outer_lines import outer_cells
from daq.workflows.tables.evidence.part_remarks import first_rows
from daq.workflows.tables.evidence.stated_limits import broken_limits
from daq.workflows.tables.evidence.written_limits import breaks_own_limits


def failed_elsewhere(
    table: SourceTable,
    used: Sequence[UsedColumn],
    unread: Sequence[Column],
    passes: Callable[[int], bool],
) -> Iterator[tuple[Place, Text]]:
    """Each line or column that fails a part which `passes`, with what it says."""
    for column, row in broken_limits(table, used, unread, passes):
        finding = phrase(
            "{part} may be bad: its {value} in {column} is outside the limits that the sheet gives "
            "for it.",
            part=named(table.place(row)),
            value=shortened(column.cells[row]),
            column=column.label,
        )
        yield table.place_of(column), finding
    failed = {
        place: pair
        for place, cells in outer_cells(table).items()
        for pair in labelled_values(cells)
        if fails_check(*pair) or breaks_own_limits(*pair)
    }
    if failed and not any(map(passes, range(len(table.rows)))):
        return
    for column in (one for one in unread if table.place_of(one) not in table.hints.keep):
        cells = census_of(column).cells
        passed = {one: passes_check(column.name, one) for one in cells if len(cells) < MANY}
        # A column that passes some of the parts sorts them, and is weighed with the remarks.
        bad = set() if any(passed.values()) else {one for one in passed if passed[one] is False}
        if len(cells) == 1 and column.sample and is_bad_outcome(column.name, column.cells[0]):
            bad = set(cells)
        for row in first_rows(column, bad, passes)[:1]:
            failed[table.place_of(column)] = column.title, column.cells[row]
    for place, pair in failed.items():
        finding = phrase(
            "{place} may report a failed check: '{text}'.",
            place=named(place),
            text=shortened(": ".join(pair), 100),
        )
        yield place, finding
