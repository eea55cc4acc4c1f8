"""Finding, by the names that are asked for, a table's header and which way its parts run."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from daq.errors import InputError, Remedy
from daq.files.cells import CellKind, has_digit, is_unit, is_value, kind_of, name_and_unit
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_hints import IN_COLUMNS, IN_ROWS, LONGEST_PREAMBLE
from daq.files.table_layout import headed_by, turned, with_whole_header, without_columns
from daq.files.table_omissions import Omission, Why
from daq.workflows.tables.column_roles import Role, UsedColumn

# Gives the columns for the roles, in their order.
Pick = Callable[[SourceTable], Sequence[Column]]

_SAMPLE = 20


def oriented(table: SourceTable, roles: Sequence[Role], pick: Pick) -> SourceTable:
    """The table with a row a part, under a header that has the roles' names and their units."""
    said = table.hints.parts_in
    upright = table if said == IN_COLUMNS else _under_names(table, roles, pick)
    upright = with_row_of_units(without_columns(upright))
    names = None if said == IN_ROWS else _column_of_names(table, roles)
    if names is None:
        return upright
    sideways = with_row_of_units(_turned(table, names, roles))
    if said == IN_COLUMNS:
        return sideways
    as_rows, as_columns = (_share_of_sizes(one, roles, pick) for one in (upright, sideways))
    # A serial may equal a balloon's number, so numbers alone do not turn a table.
    by_numbers = all(folded(name).isdigit() for role in roles for name in role.names[:1])
    if as_columns is None or (by_numbers and not as_columns):
        is_upright = by_numbers or _named(roles, (one.title for one in upright.columns))
        return upright if is_upright else sideways
    if as_rows is None or not (upright.has_header or by_numbers) or as_columns > as_rows:
        return sideways
    # Turned, it would leave out rows that are as good parts as the rest.
    if as_rows > as_columns or (as_rows == 1 and len(upright.rows) > len(roles)):
        return upright
    raise InputError(
        "{path} can be read either way. Is each part a row{rows} or a column{columns}?",
        path=table.name,
        rows=Remedy.PARTS_IN.mention(IN_ROWS),
        columns=Remedy.PARTS_IN.mention(IN_COLUMNS),
    )


def _under_names(table: SourceTable, roles: Sequence[Role], pick: Pick) -> SourceTable:
    """The header is the line with the names, even if they are numbers or have callouts below."""
    titles = [name for one in table.columns for name in (one.title, one.subtitle)]
    if all(role.names for role in roles) and _named(roles, titles) == len(roles):
        return replace(table, rival_header=None)
    if table.hints.header_row is not None:
        return table
    first_rows = [table.row(index) for index in range(min(_SAMPLE, len(table.rows) - 1))]
    for row in (*reversed(table.top), *first_rows):
        if _is_header(table, row, roles, pick):
            return with_whole_header(headed_by(table, row))
    callouts = [place for place, one in enumerate(table.columns) if _is_callout(one.title, roles)]
    for row in reversed(table.top if callouts else ()):
        cells = [row.cell(place) for place in callouts]
        if all(kind_of(one) is CellKind.TEXT and not _is_callout(one, roles) for one in cells):
            return headed_by(table, row)
    return table


def _is_header(table: SourceTable, row: Row, roles: Sequence[Role], pick: Pick) -> bool:
    kinds = [kind_of(cell) for cell in row.cells if not cell.isdigit()]
    if _named(roles, row.cells) < len(roles) or CellKind.VALUE in kinds:
        return False
    if has_digit(row.cell(0)) and not _named(roles, row.cells[:1]):
        return False
    if (share := _share_of_sizes(headed_by(table, row), roles, pick)) is None:
        return False
    if CellKind.TEXT in kinds and not (len(roles) == 1 and _named(roles, row.cells[:1])):
        return True
    numbers = [(role, name) for role in roles for name in role.names[:1] if name.isdigit()]
    if share and numbers and not any(role.is_far(role.unit.parse(one)) for role, one in numbers):
        raise InputError(
            "{path}, line {line}: this line may hold the characteristics' numbers{header}, or a "
            "part's values{none}.",
            path=table.name,
            line=row.line,
            header=Remedy.HEADER_ROW.mention(row.line),
            none=Remedy.HEADER_ROW.mention(0),
        )
    return share > 0


def _column_of_names(table: SourceTable, roles: Sequence[Role]) -> Column | None:
    if len(table.columns) < 2:
        return None
    is_asked = table.hints.parts_in == IN_COLUMNS
    if len(table.rows) > LONGEST_PREAMBLE and not is_asked:
        return None
    counts = {one: _named(roles, one.cells[:LONGEST_PREAMBLE]) for one in table.columns[:_SAMPLE]}
    best = max(counts, key=counts.__getitem__)
    if counts[best] or not is_asked:
        return best if counts[best] else None
    return next((one for one in table.columns if not one.holds_numbers), table.columns[0])


def _turned(table: SourceTable, names: Column, roles: Sequence[Role]) -> SourceTable:
    place = table.columns.index(names)
    if table.hints.header_row is None and (header := _row_of_serials(table, place, roles)):
        table = with_whole_header(headed_by(table, header))
    names = table.columns[place]
    table = without_columns(replace(table, rival_header=None))
    # The characteristics' own numbers stand before their names.
    counting = [
        one
        for one in table.columns
        if one.number < names.number
        and (one.names_parts or all(folded(cell).isdigit() for cell in one.sample))
    ]
    omissions = [
        Omission(Why.UNUSED, [table.place_of(one)], labels=[one.title]) for one in counting
    ]
    columns = [one for one in table.columns if one not in counting]
    # The titles above the table are no longer above any column, but may still speak of a part.
    titles = {
        row.line: "\t".join(row.cells) for row in table.top if row.line not in table.header_lines
    }
    table = replace(table, comment_lines={**table.comment_lines, **titles})
    table = turned(replace(table, columns=columns, omissions=table.omissions + omissions), names)
    if not table.rows:
        raise InputError("{path} has no rows with numbers.", path=table.name)
    return table


def _row_of_serials(table: SourceTable, place: int, roles: Sequence[Role]) -> Row | None:
    """Serials that are plain numbers look like data, and a row of `OK`s like a header."""
    if len(table.header_lines) > 1:
        return None
    first_rows = map(table.row, range(min(_SAMPLE, len(table.rows) - 1)))
    above = takewhile(lambda row: not _named(roles, [row.cell(place)]), [*table.top, *first_rows])

    def rank(row: Row) -> tuple[int, bool, int]:
        return len(set(row.cells[place + 1 :]) - {""}), row.line in table.header_lines, -row.line

    unmeasured = (
        row for row in above if all(cell.isdigit() or not is_value(cell) for cell in row.cells)
    )
    return max(unmeasured, key=rank, default=None)


def with_row_of_units(table: SourceTable) -> SourceTable:
    """Moves into the header a row of units that stands among the limits."""
    count = len(table.rows)
    for index in range(count if table.is_turned else min(_SAMPLE, count)):
        cells = [one.cells[index] for one in table.columns]
        units = {place: cell for place, cell in enumerate(cells) if cell and is_unit(cell)}
        if not units or count == 1 or any(map(has_digit, cells)):
            continue
        columns = list(table.columns)
        for place, unit in units.items():
            if columns[place].header_unit not in (None, name_and_unit(unit)[1]):
                return table
            columns[place] = replace(columns[place], title=f"{columns[place].name}, {unit}")
        # Units under some parts cannot be those of the parts above.
        if not table.is_turned and any(has_digit(table.columns[0].cells[i]) for i in range(index)):
            return table
        omission = Omission(Why.UNITS, [table.place(index)])
        return replace(table, columns=columns).without_rows([index], [omission])
    return table


def _share_of_sizes(table: SourceTable, roles: Sequence[Role], pick: Pick) -> float | None:
    """What share of the last cells, read so, might be their sizes. None if a column is missing."""
    try:
        used = [UsedColumn(table, *pair) for pair in zip(pick(table), roles, strict=True)]
    except InputError:
        return None
    are_near = [
        not one.role.is_far(size) or one.role.is_near(size + one.role.nominal)
        for one in used
        for size in map(one.size, one.column.cells[-_SAMPLE:])
        if size is not None
    ]
    return sum(are_near) / max(1, len(are_near))


def _named(roles: Sequence[Role], cells: Iterable[str]) -> int:
    """How many of the roles these cells name."""
    found = {folded(name) for cell in cells if cell for name in (cell, name_and_unit(cell)[0])}
    return sum(any(name and folded(name) in found for name in role.names) for role in roles)


def _is_callout(cell: str, roles: Sequence[Role]) -> bool:
    return has_digit(cell[:2]) and any(role.is_callout(cell) for role in roles)
