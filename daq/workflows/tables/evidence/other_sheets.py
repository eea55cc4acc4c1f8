"""The other sheets of a workbook, whose rows may be about the parts that are judged."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import replace

from daq.errors import Remedy
from daq.files.serial_column import serial_column
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_layout import turned
from daq.files.table_omissions import Omission, Why, named
from daq.files.text import shortened
from daq.files.unread_lines import is_passed_over
from daq.files.workbook import OtherSheet
from daq.language import Text, join, phrase
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.other_checks import failed_elsewhere
from daq.workflows.tables.evidence.part_remarks import first_rows
from daq.workflows.tables.evidence.remark_doubts import suspect_rows
from daq.workflows.tables.evidence.totals_lines import totals_in

Counts = Callable[[int], bool]


def with_sheets_weighed(
    table: SourceTable, used: Sequence[UsedColumn], passes: Counts, *, of_one_size: bool = False
) -> SourceTable:
    """Trouble with a part that `passes` is a doubt, and trouble with other parts is a warning.

    For a verdict `of_one_size`, only another value of that size is a doubt.
    """
    if not table.other_sheets:
        return table
    serials = serial_column(table, [one.column for one in used])
    rows = {_plain(cell): at for at, cell in enumerate(serials.cells if serials else ()) if cell}
    doubts, warnings = [], []
    for sheet in table.other_sheets:
        if (other := _as_table(sheet, rows)) is None:
            continue
        own, foreign = _whose_rows(sheet, other, used, rows, passes)
        against, beside = list(_bad_sizes(other, used, own)), list(_trouble(other, foreign))
        (beside if of_one_size else against).extend(_trouble(other, own))
        doubts += [unless_of_other_parts(sheet, on_sheet(sheet, one)) for one in against[:1]]
        warnings += [on_sheet(sheet, one) for one in beside[:1]]
    return with_findings(table, doubts, warnings)


def with_findings(
    table: SourceTable, doubts: Sequence[Omission], warnings: Sequence[Text]
) -> SourceTable:
    """The warnings are saved with the parts too."""
    return replace(
        table,
        omissions=[*table.omissions, *doubts],
        assumptions=[*table.assumptions, *warnings],
        said_of_all=[*table.said_of_all, *map(str, warnings)],
    )


def unless_of_other_parts(sheet: OtherSheet, finding: Text) -> Omission:
    leave = Remedy.LEAVE_OUT.mention(f":{sheet.number}")
    way = phrase("If that is not about these parts, leave the sheet out{leave}.", leave=leave)
    return Omission(Why.COMMENT, [], join(" ", [finding, way]))


def headed_at(sheet: OtherSheet, line: int) -> SourceTable:
    """The sheet as a table whose header is in this line."""
    rows = _filled_rows(sheet)
    top, body = [one for one in rows if one.line <= line], [one for one in rows if one.line > line]
    columns = [
        Column(at + 1, top[-1].cell(at), [row.cell(at).strip() for row in body])
        for at in range(max(len(row.cells) for row in rows))
    ]
    lines = [row.line for row in body]
    return SourceTable(sheet.title, columns, lines, [], header_lines=[line], top=top)


def _filled_rows(sheet: OtherSheet) -> list[Row]:
    return [Row(line, cells) for line, cells in enumerate(sheet.rows, 1) if any(cells)]


def _as_table(sheet: OtherSheet, serials: Container[str]) -> SourceTable | None:
    """Its header is the first row that titles serial numbers, or else the first with two cells."""
    rows = _filled_rows(sheet)
    wide = [row for row in rows[:-1] if sum(map(bool, row.cells)) > 1]
    titled = [row for row in wide if any(Column(0, one, []).numbers_parts for one in row.cells)]
    if not wide:
        return None
    header = (titled or wide)[0]
    table = headed_at(sheet, header.line)
    columns = table.columns
    if not any(_plain(one) in serials for one in header.cells):
        return table
    names = next((one for one in columns if not one.holds_numbers), columns[0])
    if names is columns[0] and any(_plain(one) in serials for one in names.cells):
        return table
    # The corner may name the rows, as `Characteristic` does, and not the serial numbers beside it.
    first = names if names.numbers_parts else replace(names, title="No")
    return turned(replace(table, columns=[first, *columns[names.number :]]), first)


def _whose_rows(
    sheet: OtherSheet,
    other: SourceTable,
    used: Sequence[UsedColumn],
    rows: dict[str, int],
    passes: Counts,
) -> tuple[set[int], set[int]]:
    """The rows that may be about judged parts which pass, and those about other parts."""
    every = set(range(len(other.rows)))
    if rows and (numbering := [one for one in other.columns if one.may_hold_serials]):
        found = (
            {at: rows[key] for at, key in enumerate(map(_plain, one.cells)) if key in rows}
            for one in numbering
        )
        same = max(found, key=len)
        if same or any(one.numbers_parts for one in numbering):
            return {at for at in same if passes(same[at])}, every - same.keys()
    if not is_passed_over(sheet):
        # Its lines were searched when the file was read.
        return set(), set()
    # With no serial numbers to go by, only a sheet of the same sizes shows other parts.
    names = {folded(one.column.name) for one in used}
    is_alike = any(folded(Column(0, one, []).name) in names for row in sheet.rows for one in row)
    is_own = not is_alike and any(map(passes, range(len(used[0].table.rows))))
    return (every, set()) if is_own else (set(), every)


def _bad_sizes(other: SourceTable, used: Sequence[UsedColumn], rows: set[int]) -> Iterator[Text]:
    for one in (one for one in used if one.role.tolerance and one.column.name):
        name = f" {folded(one.column.name)} "
        for column in (each for each in other.columns if name in f" {folded(each.name)} "):
            misses = set(
                filter(UsedColumn(other, column, one.role).is_plausible_miss, column.cells)
            )
            yield from (_quoted(other, at) for at in first_rows(column, misses, rows.__contains__))


def _trouble(other: SourceTable, rows: set[int]) -> Iterator[Text]:
    """Where rows are not parts, a word such as `Runout` names a feature and is no complaint."""
    are_parts = any(one.numbers_parts for one in other.columns)
    rows = {at for at in rows if are_parts or not _counts_no_rejects(other.row(at))}
    if rows:
        for _column, found, rejects in suspect_rows(other, other.columns, rows.__contains__):
            if rejects or are_parts:
                yield _quoted(other, found[0])
        yield from (
            one for _at, one in failed_elsewhere(other, [], other.columns, rows.__contains__)
        )


def _counts_no_rejects(row: Row) -> bool:
    totals = totals_in(" ".join(row.cells))
    return bool(totals and totals.is_whole and totals.bad == 0)


def _quoted(other: SourceTable, index: int) -> Text:
    pairs = zip(other.columns, other.row(index).cells, strict=True)
    text = ", ".join(f"{column.title} {cell}".strip() for column, cell in pairs if cell)
    return phrase(
        "{place} may report a failed check: '{text}'.",
        place=named(other.place(index)),
        text=shortened(text, 200),
    )


def on_sheet(sheet: OtherSheet, finding: Text) -> Text:
    return phrase(
        "The sheet '{sheet}' is not judged. {finding}", sheet=sheet.title, finding=finding
    )


def _plain(serial: str) -> str:
    """`#007` and `7` are one part."""
    return folded(serial).lstrip("#№ 0") or serial
