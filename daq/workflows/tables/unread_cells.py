"""What stands beside a table's values and may change their verdict: more values, limits, units."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from daq.errors import Remedy
from daq.files.cells import DEGREES, is_unit, is_value, name_and_unit, units_in_words
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_hints import Place, places_text
from daq.files.table_omissions import Omission, Why, named
from daq.files.table_values import value_at
from daq.files.text import first_few, shortened
from daq.language import Text, join, phrase
from daq.workflows.tables.column_roles import FAR_WIDTHS, UsedColumn
from daq.workflows.tables.evidence.column_kinds import is_for_the_record

_TAKEN_AGAIN = re.compile(
    r"re-?(?:check|test|measur)|again|\b(?:2nd|second)(?:$| (?:read|meas|check|try|value))"
    r"|повтор|перемер"
)
_OF_PARTS = re.compile(r"part(?: no\.?)?|serial.*|s/?n|деталь|(?:№|номер) детали")
_EXTREME = re.compile(r"(?:max|min)(?:imum)?|макс\.?|мин\.?")
_OF_ERROR = ("error limit", "предел погрешности")


def doubts_beside(used: UsedColumn, taken: Sequence[Column]) -> Iterator[Omission]:
    """Columns that are not read may hold more of the same values, or other limits for them."""
    table, role = used.table, used.role
    if not (table.has_header and role.tolerance and table.rows):
        return
    following = table.columns[table.columns.index(used.column) + 1 :]
    for column in takewhile(lambda one: not one.title, following):
        sizes = [size for size in map(used.size, column.sample) if size is not None]
        if not all(map(role.is_far, sizes)) and has_scrap(used, column):
            yield other_values(used, column)
    for column in _namesakes(used, taken):
        is_scrap = used.is_near_miss
        if len(taken) == 1 and repeats_values(column):
            is_scrap = used.is_plausible_miss
        if any(map(is_scrap, set(column.cells))):
            yield other_values(used, column)
    yield from _remarks_with_scrap(used, taken)
    if len(taken) > 1 or len(table.rows) < 3:
        return
    constant = {
        column: figure
        for column in table.columns
        if column not in taken and len(set(column.sample)) == 1
        if not (column.names_parts or is_for_the_record(column))
        if (figure := value_at(table, column, column.sample[0], role.unit)) is not None
        if not role.is_far(figure) or abs(figure) <= FAR_WIDTHS * role.width
    }
    # Our own export has the instrument's error beside the two limits.
    rest = [figure for one, figure in constant.items() if folded(one.name) not in _OF_ERROR]
    if len(set(rest)) > 1 and role.agrees_with(rest):
        return
    figures = list(constant.values())
    has_size = len(figures) > 1 and not all(map(role.is_far, figures))
    if has_size and not role.agrees_with(figures):
        places = list(map(table.place_of, constant))
        doubt = phrase(
            "{columns} may give limits, but they are not those of {spec}. If they do not apply, "
            "leave them out{leave}.",
            columns=first_few([one.label for one in constant]),
            spec=role.tolerance.designation,
            leave=Remedy.LEAVE_OUT.mention(places_text(places)),
        )
        yield Omission(Why.UNCLEAR, places, doubt)


def doubts_of_unit(used: Sequence[UsedColumn]) -> Iterator[Omission]:
    """A line above the table, or a column of units, may give bare values another unit."""
    table = used[0].table
    bare = {one.written_unit for one in used if one.role.unit.is_length and one.is_bare}
    said: dict[Place, set[str]] = {
        row.line: units_in_words(" ".join(row.cells))
        for row in table.top
        if row.line not in table.header_lines
    }
    for column in table.columns:
        if column.sample and all(map(is_unit, column.sample)):
            said[table.place_of(column)] = {name_and_unit(one)[1] or "" for one in column.sample}
    for place, units in said.items() if bare else ():
        if others := units - bare - {DEGREES}:
            doubt = phrase(
                "{place} names the unit {named}, but values without a unit are read in {read}. "
                "Put the unit in the column's title, or leave this out{leave}.",
                place=named(place),
                named=first_few(sorted(others)),
                read=first_few(sorted(bare)),
                leave=Remedy.LEAVE_OUT.mention(place),
            )
            is_above = isinstance(place, int) and not table.is_turned
            yield Omission(Why.HEADING if is_above else Why.UNCLEAR, [place], doubt)


def _remarks_with_scrap(used: UsedColumn, taken: Sequence[Column]) -> Iterator[Omission]:
    """A remark such as `again: 19.95` may hold the reading that counts."""
    for column in used.table.columns:
        if column in taken or (column.names_parts and is_for_the_record(column)):
            continue
        is_text = 2 * sum(map(is_value, column.sample)) < len(column.sample)
        if is_text and used.mentions_scrap("\n".join(column.cells)):
            yield other_values(used, column)


def _namesakes(used: UsedColumn, taken: Sequence[Column]) -> list[Column]:
    """The unread columns that may hold the same size: `bore 3`, `second bore`, or a recheck.

    A recheck is known by its title, or by being filled in for only some of the parts.
    """
    name = folded(used.column.name)
    stem = re.sub(r"[ .-]?1$", "", name) if len(taken) > 1 else name
    has_name = re.compile(rf"(?<!\w){re.escape(stem)}(?:\W|(?<![0-9])[0-9]|$)")

    def may_repeat(column: Column) -> bool:
        title = folded(column.name)
        is_sparse = 2 * len(column.sample) <= len(used.column.sample)
        return bool((stem and has_name.search(title)) or repeats_values(column) or is_sparse)

    return [one for one in used.table.columns if one not in taken and may_repeat(one)]


def column_of_parts(columns: Sequence[Column]) -> Column | None:
    """The one that surely names parts. A plain `No` may number the places of one part."""
    return next((one for one in columns if _OF_PARTS.fullmatch(folded(one.name))), None)


def too_few_places(places: int, count: int) -> Text:
    return phrase(
        "It has {places} places, but a part has values for only {count}.",
        places=places,
        count=count,
    )


def repeats_values(column: Column) -> bool:
    """Whether its title says that it holds a recheck, or the extremes that were measured."""
    title = folded(column.name)
    return bool(_TAKEN_AGAIN.search(title) or _EXTREME.fullmatch(title))


def has_scrap(used: UsedColumn, column: Column) -> bool:
    sizes = map(used.size, set(column.cells))
    return any(size is not None and used.role.excess(size) > 0 for size in sizes)


def other_values(used: UsedColumn, column: Column) -> Omission:
    return more_values(used.table, column, used.column.label)


def more_values(table: SourceTable, column: Column, of: object, row: int | None = None) -> Omission:
    """The cell of the `row` that shows it is quoted, if that is known."""
    place = table.place_of(column)
    doubt = phrase(
        "{place} may hold more results for {name}, and one may not pass. Judge it too, or leave "
        "it out{leave}.",
        place=named(place),
        name=of,
        leave=Remedy.LEAVE_OUT.mention(place),
    )
    if row is not None:
        cell, line = shortened(column.cells[row]), named(table.place(row))
        doubt = join(" ", [phrase("{line} also has '{text}'.", line=line, text=cell), doubt])
    return Omission(Why.UNCLEAR, [place], doubt)
