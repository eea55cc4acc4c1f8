"""A form may go on in another sheet of its workbook, with limits and values of its own."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from daq.errors import InputError
from daq.files.cells import has_digit
from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.table_omissions import Omission
from daq.files.workbook import OtherSheet
from daq.language import Text, phrase
from daq.quantities.answers import is_answer
from daq.standards.conventions import Conventions
from daq.workflows.tables.evidence.other_sheets import (
    headed_at,
    on_sheet,
    unless_of_other_parts,
    with_findings,
)
from daq.workflows.tables.evidence.written_limits import limits_in
from daq.workflows.tables.own_limits.columns import LIMITS, SINGLE, Holds, Titled
from daq.workflows.tables.own_limits.from_table import table_listing
from daq.workflows.tables.own_limits.listed import Listed

_OF_LIMITS = (Holds.NOMINAL, *SINGLE, *LIMITS)
_MOST_ABOVE = 50


def page_doubts(table: SourceTable, conventions: Conventions) -> Iterator[Omission]:
    """A file that is judged by its own limits cannot pass while it has a page that is not."""
    for sheet in table.other_sheets:
        if finding := _first_failure(sheet, conventions, None):
            yield unless_of_other_parts(sheet, finding)
        elif _header_line(sheet) or any(map(_has_requirement, sheet.rows)):
            more = phrase("It has requirements of its own, so judge it too.")
            yield unless_of_other_parts(sheet, on_sheet(sheet, more))


def _has_requirement(cells: Sequence[str]) -> bool:
    """Whether a cell gives limits, and the row goes on with what may be a result."""
    filled = [one for one in cells if one]
    pairs = pairwise(filled)
    return any(limits_in(one) and (has_digit(after) or is_answer(after)) for one, after in pairs)


def _header_line(sheet: OtherSheet) -> int | None:
    headers = (
        line
        for line, cells in enumerate(sheet.rows[:_MOST_ABOVE], start=1)
        if any(holds.matches(cell) for cell in cells if cell for holds in _OF_LIMITS)
        if Titled.of(headed_at(sheet, line)).sources
    )
    return next(headers, None)


def with_pages_weighed(table: SourceTable, good_parts: Collection[str]) -> SourceTable:
    """A bad value under the serial number of a good part is a doubt, and any other a warning."""
    doubts, warnings, serials = [], [], set(map(folded, good_parts))
    for sheet in table.other_sheets:
        if finding := _first_failure(sheet, Conventions(), serials):
            doubts.append(unless_of_other_parts(sheet, finding))
        elif finding := _first_failure(sheet, Conventions(), None):
            warnings.append(finding)
    return with_findings(table, doubts, warnings)


def _first_failure(
    sheet: OtherSheet, conventions: Conventions, parts: Collection[str] | None
) -> Text | None:
    """Only the columns of these `parts` are judged, if they are given."""
    for one in _listed(sheet, conventions, parts):
        for line, value in one.entries if one.tolerance else ():
            if value is not None and not one.admits(value):
                finding = phrase(
                    "In line {line}, '{name}' is outside its limits: {value}.",
                    line=line,
                    name=one.name,
                    value=one.unit.show(value),
                )
                return on_sheet(sheet, finding)
    return None


def _listed(
    sheet: OtherSheet, conventions: Conventions, parts: Collection[str] | None
) -> Iterator[Listed]:
    if (header := _header_line(sheet)) is None:
        return
    page = headed_at(sheet, header)
    with suppress(InputError):
        values = Titled.of(page).values(None) if parts is None else page.columns
        titles = [one.title for one in values if parts is None or folded(one.title) in parts]
        yield from _rows_listed(page, titles, conventions) if titles else ()


def _rows_listed(page: SourceTable, titles: list[str], conventions: Conventions) -> list[Listed]:
    """A row that cannot be read must not hide the others, so the table is halved around it."""
    titled, count = Titled.of(page), len(page.rows)
    values = [one for one in page.columns if one.title in titles]
    try:
        return table_listing(titled, values, conventions, None).characteristics
    except InputError:
        halves = (range(count // 2), range(count // 2, count)) if count > 1 else ()
        rests = (page.without_rows(half, []) for half in halves)
        return [one for rest in rests for one in _rows_listed(rest, titles, conventions)]
