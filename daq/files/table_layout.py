"""Other ways to lay a table out: another header, a header of two rows, parts in columns."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from daq.files import cells
from daq.files.cells import CellKind, kind_of
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import column_letter
from daq.files.table_omissions import Omission, Why, without


def headed_by(table: SourceTable, header: Row) -> SourceTable:
    """The table with this row for its header. It may stand above the old one, or among the rows."""
    if header.line in table.header_lines:
        return table
    raised = [row for row in table.top if row.line > header.line]
    sunk = [table.row(index) for index, line in enumerate(table.rows) if line <= header.line]
    top = [row for row in table.top if row.line <= header.line] + sunk
    columns = [
        Column(
            one.number,
            header.cell(place),
            [row.cell(place) for row in raised] + one.cells[len(sunk) :],
        )
        for place, one in enumerate(table.columns)
    ]
    omissions = without(table.omissions, [header.line, *(row.line for row in raised)])
    displaced = [*table.header_lines, *(row.line for row in sunk)]
    if displaced := [line for line in displaced if line < header.line]:
        omissions.append(Omission(Why.HEADING, displaced))
    return replace(
        table,
        columns=columns,
        rows=[row.line for row in raised] + table.rows[len(sunk) :],
        top=top,
        header_lines=[header.line],
        omissions=omissions,
        rival_header=None,
    )


def with_whole_header(table: SourceTable) -> SourceTable:
    """Joins a header of two rows, and takes in a row of numbers that count the columns."""
    header = [row for row in table.top if row.line in table.header_lines]
    above = [row for row in table.top if row.line not in table.header_lines][-1:]
    first = table.row(0)
    may_name = len(table.rows) > 1 and first.line not in table.hints.keep
    if header and above and table.hints.header_row != above[0].line:
        titles = Row(header[0].line, [one.title for one in table.columns])
        if groups := _groups(table, above[0], titles):
            return _joined(table, above[0], groups)
    if may_name and (upper := header[:1] or above) and (groups := _groups(table, upper[0], first)):
        return _joined(headed_by(table, first), upper[0], groups)
    if may_name and not header and table.hints.header_row is None and _is_count(table, first):
        return headed_by(table, first)
    return table


def turned(table: SourceTable, names: Column) -> SourceTable:
    """Each row becomes a column, titled by its cell in `names`, and each other column a row."""
    others = [one for one in table.columns if one is not names]
    columns = [Column(0, names.title, [one.title for one in others])]
    for index, line in enumerate(table.rows):
        row = [_with_unit(one.cells[index], one.header_unit) for one in others]
        columns.append(Column(line, names.cells[index], row))
    rows = [one.number for one in others]
    return replace(table, columns=columns, rows=rows, top=[], is_turned=True, formulas=frozenset())


def without_columns(table: SourceTable) -> SourceTable:
    """Drops the columns that the user has asked to leave out."""
    asked = [one for one in table.columns if column_letter(one.number) in table.hints.leave_out]
    if not asked or len(asked) == len(table.columns):
        return table
    omission = Omission(Why.ASKED, [column_letter(one.number) for one in asked])
    kept = [one for one in table.columns if one not in asked]
    return replace(table, columns=kept, omissions=[*table.omissions, omission])


def headed_by_words(table: SourceTable, is_word: Callable[[str], bool]) -> SourceTable:
    """Takes the first row for the header if it has two such words, though numbers stand by them."""
    is_open = not table.has_header and table.hints.header_row is None and len(table.rows) > 1
    if is_open and sum(map(is_word, table.row(0).cells)) > 1:
        return headed_by(table, table.row(0))
    return table


def with_merged_filled(table: SourceTable, column: Column) -> list[str]:
    """The column's cells. One that is merged down a workbook's rows stands for each of them."""
    texts = dict(zip(table.rows, column.cells, strict=True))
    for top, left, bottom, _right in table.merged:
        if left == column.number and texts.get(top):
            texts |= {line: texts[top] for line in range(top, bottom + 1) if line in texts}
    return list(texts.values())


def unused_columns(table: SourceTable, columns: Sequence[Column]) -> list[Omission]:
    """Names those of the columns that hold something."""
    held = [one for one in columns if one.sample]
    places, labels = list(map(table.place_of, held)), [one.title for one in held]
    return [Omission(Why.UNUSED, places, labels=labels)] if held else []


def _groups(table: SourceTable, upper: Row, lower: Row) -> list[str]:
    """The upper name over each column, or nothing where the two rows are not one header."""
    merged = [(left, right) for row, left, _end, right in table.merged if row == upper.line]
    groups = [upper.cell(0)]
    for place in range(1, len(table.columns)):
        is_spanned = not merged or any(left <= place < right for left, right in merged)
        groups.append(upper.cell(place) or (groups[-1] if is_spanned and lower.cell(place) else ""))
    spanned = [place for place, name in enumerate(groups) if name and not upper.cell(place)]
    names = [cell for cell in upper.cells if cell]
    if not spanned or any(kind_of(name) is not CellKind.TEXT for name in names):
        return []
    subtitles = [lower.cell(place) for place in range(spanned[0] - 1, len(groups))]
    if any(kind_of(cell) not in (CellKind.TEXT, CellKind.EMPTY) for cell in subtitles):
        counted = [lower.cell(place) for place in sorted({*spanned, *(one - 1 for one in spanned)})]
        return groups if _counts(counted) and not _is_numbered(lower, spanned[0] - 1) else []
    # Otherwise the upper row may be a title, or a line such as `Operator, Ivanova`.
    has_unit = any(cells.name_and_unit(name)[1] for name in names)
    is_whole = not (upper.cell(0) and lower.cell(0)) or (spanned[0] == 1 and len(names) > 1)
    is_merged = any(1 < left < right for left, right in merged)
    return groups if is_whole or has_unit or is_merged else []


def _joined(table: SourceTable, upper: Row, groups: list[str]) -> SourceTable:
    columns, spans_serials = [], table.columns[0].names_parts and len(set(groups)) == 1
    for column, group in zip(table.columns, groups, strict=True):
        name, unit = cells.name_and_unit(group)
        # `Units: inch` over the header gives the columns a unit, and no name.
        name = "" if unit and (name.endswith(":") or spans_serials) else name
        title = " ".join(filter(None, dict.fromkeys([name, column.name])))
        if unit := column.header_unit or unit:
            title = f"{title}, {unit}"
        columns.append(Column(column.number, title, column.cells, name, column.name))
    return replace(
        table,
        columns=columns,
        header_lines=[upper.line, *table.header_lines],
        omissions=without(table.omissions, [upper.line]),
        rival_header=None,
    )


def _is_count(table: SourceTable, row: Row) -> bool:
    """`serial, 1, 2` above `A1, 19.99, 80.05`."""
    is_named = kind_of(row.cell(0)) is CellKind.TEXT and not _is_numbered(row, 1)
    has_fractions = any(not cell.isdigit() for cell in table.row(1).cells[1:])
    return is_named and has_fractions and _counts([cell for cell in row.cells[1:] if cell])


def _is_numbered(row: Row, end: int) -> bool:
    return any(map(cells.has_digit, row.cells[:end]))


def _counts(texts: Sequence[str]) -> bool:
    """1, 2, 3, perhaps begun again."""
    if len(texts) < 2 or not all(text.isdecimal() and len(text) < 4 for text in texts):
        return False
    numbers = list(map(int, texts))
    return numbers[:2] == [1, 2] and all(b in (1, a + 1) for a, b in pairwise(numbers))


def _with_unit(cell: str, unit: str | None) -> str:
    return f"{cell} {unit}" if unit and cells.written_number(cell) is not None else cell
