"""A table as it is understood for a plan or a tolerance: its parts, and nothing else."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise

from daq.errors import InputError, Remedy
from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.table_hints import Place, column_letter, places_text
from daq.files.table_omissions import Omission, Why, may_be_unmeasured
from daq.files.text import first_few
from daq.language import Text, join, phrase
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.line_doubts import may_speak_against
from daq.workflows.tables.evidence.written_limits import reports_miss
from daq.workflows.tables.orientation import Pick, oriented
from daq.workflows.tables.part_rows import only_parts
from daq.workflows.tables.side_values import (
    comments_with_scrap,
    contrary_deviations,
    hidden_scrap,
    scrap_on_other_sheets,
)
from daq.workflows.tables.signatures import without_signatures
from daq.workflows.tables.unread_cells import doubts_beside, doubts_of_unit, has_scrap, other_values

_MOST_DOUBTS_TOLD = 5


@dataclass(frozen=True, slots=True)
class Understood:
    """`table` has a row a part. Its omissions account for all the rest of the file."""

    table: SourceTable
    used: list[UsedColumn]

    def within(self, table: SourceTable) -> "Understood":
        """The same columns of a table that has since lost some rows."""
        columns = dict(zip(self.table.columns, table.columns, strict=True))
        used = [UsedColumn(table, columns[one.column], one.role) for one in self.used]
        return Understood(table, used)


def understand(table: SourceTable, roles: Sequence[Role], pick: Pick) -> Understood:
    table = oriented(table, roles, pick)
    _refuse_idle_choices(table)
    table = without_signatures(table)
    whole = Understood(
        table, [UsedColumn(table, *pair) for pair in zip(pick(table), roles, strict=True)]
    )
    table = only_parts(whole.used)
    used = whole.within(table).used
    found = [*_header_doubts(used), *_gaps(table)]
    taken = [one.column for one in used]
    for one in used:
        found += [*doubts_beside(one, taken), *contrary_deviations(one, taken)]
        found += [*comments_with_scrap(one), *hidden_scrap(one, one.column.name)]
    found += doubts_of_unit(used)
    table = table.with_doubts(list({one.doubt: one for one in found}.values()))
    warnings = [
        text for one in used for _sheet, text in scrap_on_other_sheets(one, one.column.name)
    ]
    table = replace(
        table, assumptions=[*table.assumptions, *warnings], said_of_all=list(map(str, warnings))
    )
    if not table.rows:
        raise table.error_with_notes(phrase("{path} has no rows with numbers.", path=table.name))
    return whole.within(table)


def understand_column(table: SourceTable, key: str | None, role: Role) -> UsedColumn:
    """The column with this name or number, or else the only one that holds values."""
    role = replace(role, names=[key] if key and not key.strip().isdigit() else [])
    [used] = understand(table, [role], lambda one: [one.column(key, role.unit)]).used
    table, column = used.table, used.column
    if key and column.group and folded(key) == folded(column.group):
        others = [one for one in table.columns if one.group == column.group and one is not column]
        note = phrase(
            "Only {column} is read, and not {others}.",
            column=column.label,
            others=first_few([one.label for one in others]),
        )
        doubts = [other_values(used, one) for one in others if has_scrap(used, one)]
        table = replace(
            table,
            assumptions=table.assumptions + [note] * bool(others),
            omissions=table.omissions + doubts,
        )
    return replace(used, table=table)


def refuse_doubts(table: SourceTable, *only: Why) -> None:
    """Stops at what may have been misread: at any of it, or at these kinds."""
    chosen = (one for one in table.omissions if one.why in only or not only)
    doubts = list(dict.fromkeys(one.doubt for one in chosen if one.doubt))
    if doubts:
        told = [*doubts[:_MOST_DOUBTS_TOLD], *[Text("…")] * (len(doubts) > _MOST_DOUBTS_TOLD)]
        raise InputError(join(" ", [f"{table.name}:", *told]))


def _refuse_idle_choices(table: SourceTable) -> None:
    """An option that names the wrong line must not seem to have settled anything."""
    keep = set(table.hints.keep)
    if both := keep & table.hints.leave_out:
        raise InputError("{lines} cannot be both kept and left out.", lines=_in_order(both))
    # A column of remarks may be kept too.
    places = chain(map(table.place, range(len(table.rows))), map(table.place_of, table.columns))
    keep -= {column_letter(column) for _row, column in table.comments}
    if keep and (idle := keep.difference(places)):
        raise InputError(
            "{path}: {lines} cannot be kept, because the table has no parts there. If the table "
            "begins higher, say which row is the header{header}.",
            path=table.name,
            lines=_in_order(idle),
            header=Remedy.HEADER_ROW.mention(),
        )


def _in_order(places: set[Place]) -> str:
    return places_text(sorted(places, key=lambda one: (isinstance(one, str), one))[:100], ", ")


def _header_doubts(used: Sequence[UsedColumn]) -> Iterator[Omission]:
    table = used[0].table
    above = [row for row in table.top if row.line not in table.header_lines]
    is_labelled = table.columns[0].names_parts and table.columns[0] is not used[0].column
    if table.rival_header and not is_labelled:
        doubt = phrase(
            "Line {line} is taken for the header{header}. But it may be a part with words for its "
            "values, under the header in line {above}{other}.",
            line=table.header_lines[0],
            above=table.rival_header,
            header=Remedy.HEADER_ROW.mention(table.header_lines[0]),
            other=Remedy.HEADER_ROW.mention(table.rival_header),
        )
        yield Omission(Why.HEADING, [table.rival_header], doubt)
        above = [row for row in above if row.line != table.rival_header]
    for row in above if table.hints.header_row is None else ():
        if any(_states_other_limits(one, row.cell(one.column.number - 1)) for one in used):
            doubt = phrase(
                "Line {line}, above the table, may give other limits than the plan's. If they do "
                "not apply, leave it out{leave}.",
                line=row.line,
                leave=Remedy.LEAVE_OUT.mention(row.line),
            )
            yield Omission(Why.HEADING, [row.line], doubt)
    for row in above:
        if any(reports_miss(" ".join(row.cells), one.column.name, one.role) for one in used):
            yield Omission(Why.COMMENT, [row.line], may_speak_against(row.line, row.cells))
    for one in used:
        if table.hints.header_row is None and one.role.is_contradicted_by(one.column.name):
            doubt = phrase(
                "The column {column} names other limits than {spec}. If that is only its name, "
                "say which row is the header{header}.",
                column=one.column.label,
                spec=one.role.tolerance and one.role.tolerance.designation,
                header=Remedy.HEADER_ROW.mention(table.header_lines[-1]),
            )
            yield Omission(Why.UNCLEAR, [], doubt)
    if table.split_at_comma and table.hints.decimal is None and used[0].column.number == 1:
        yield Omission(Why.UNCLEAR, [], table.assumptions[0])


def _states_other_limits(used: UsedColumn, cell: str) -> bool:
    role, figure = used.role, used.figure(cell)
    if figure is None or role.tolerance is None:
        return role.is_contradicted_by(cell)
    return role.excess(figure) <= role.width and role.sides_stated_by(figure) is None


def _gaps(table: SourceTable) -> Iterator[Omission]:
    """In a single column, an empty line may be a part that was not measured."""
    if len(table.columns) > 1 or not table.rows:
        return
    gaps = [line for line in table.empty_lines if table.rows[0] < line < table.rows[-1]]
    if len(gaps) > 1 and {below - above for above, below in pairwise(table.rows)} == {2}:
        yield Omission(Why.GAP, gaps)
    elif gaps:
        yield may_be_unmeasured(Why.GAP, gaps)
