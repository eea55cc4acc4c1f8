"""An unread column may have limits of its own: in its title, in rows, or in columns beside it."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from daq.files.cells import NOT_MEASURED, has_digit, is_unit, written_number
from daq.files.serial_titles import numbers_something_else
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_hints import column_letter
from daq.files.table_omissions import Why
from daq.quantities.defects import asks_for_defect
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.column_census import MANY, census_of
from daq.workflows.tables.evidence.column_kinds import is_for_the_record
from daq.workflows.tables.evidence.headings import labelled_values
from daq.workflows.tables.evidence.outer_lines import outer_cells
from daq.workflows.tables.evidence.part_remarks import first_rows
from daq.workflows.tables.evidence.written_limits import (
    LONGEST_TEXT,
    MICROMETRES,
    NO_LIMIT,
    Limits,
    cells_outside,
    limits_in,
)

_OF_NOMINAL = re.compile(r"(?i)\b(?:nom|target|ном)")
_OF_LIMITS = re.compile(
    r"\b(?:(?P<low>min(?:imum)?|lower|lsl|мин|не менее)"
    r"|(?P<high>max(?:imum)?|upper|usl|макс|не более)"
    r"|(?P<width>tol(?:erance)?|limit|допуск)|limits|spec\w*|require\w+|норма|требовани\w+)\b"
)
_OF_ANY = re.compile(rf"{_OF_LIMITS.pattern}|parts?|the|and|for|per|после|детал\w+|более|менее")
_SYNONYMS = (
    {"hardness", "твердость", "hrc"},
    {"roughness", "finish", "шероховатость", "ra"},
)
_LARGEST_ERROR_MM = 1


def broken_limits(
    table: SourceTable,
    used: Sequence[UsedColumn],
    unread: Sequence[Column],
    passes: Callable[[int], bool],
) -> Iterator[tuple[Column, int]]:
    """Each column with the first passing row that is outside the column's own limits."""
    # A column with two limits shows which row of limits is which.
    judged = next((one for one in used if len(one.role.limits) == 2), None)
    headed = list(_limits_in_headings(table)) if unread else []
    stems = Counter(re.sub("[0-9]", "", one.title) for one in unread)
    for column in unread:
        title = folded(column.title)
        if numbers_something_else(title) and not asks_for_defect(title):
            continue
        in_rows = _limits_in_rows(table, column, judged) if judged else None
        is_numbered = stems[re.sub("[0-9]", "", column.title)] > 1
        stated = [limits_in(column.title, is_numbered=is_numbered), in_rows]
        if not (any(stated) or is_for_the_record(column)):
            stated = [limits for words, limits in headed if words & _subjects(column.title)]
        if re.search(MICROMETRES, title) and all(re.match("0[.,]", one) for one in column.sample):
            # The title's limit may be in micrometres, and the values in millimetres.
            stated += [(low / 1000, high / 1000) for low, high in filter(None, stated) if high > 2]
        for limits in filter(None, stated):
            for row in first_rows(column, cells_outside(census_of(column).cells, limits), passes)[
                :1
            ]:
                yield column, row
    for column, beside in _limit_columns(used, unread).items():
        if (first := _first_outside(column, beside, passes)) is not None:
            yield column, first


def _limits_in_headings(table: SourceTable) -> Iterator[tuple[set[str], Limits]]:
    """Each clause that gives limits, with the words that say what they are for."""
    for cells in outer_cells(table).values():
        clauses = [one for cell in cells for one in re.split("; ?|, ", cell)]
        pairs = [" ".join(pair) for pair in labelled_values(clauses) if not has_digit(pair[0])]
        for clause in (*clauses, *pairs):
            if (words := _subjects(clause)) and (limits := limits_in(clause)):
                yield words, limits


def _subjects(text: str) -> set[str]:
    """Words such as `hardness` and `HRC`. Every size shares a unit of length."""
    words = re.findall(r"[^\W\d_]{3,}|[A-ZА-Я][^\W\d_]", text[:LONGEST_TEXT])
    found = {one for one in map(folded, words) if not (is_unit(one) or _OF_ANY.fullmatch(one))}
    return found.union(*(alike for alike in _SYNONYMS if alike & found))


def _limit_columns(
    used: Sequence[UsedColumn], unread: Sequence[Column]
) -> dict[Column, list[Column]]:
    """A column of limits serves the one that its title names, or else its neighbour."""
    giving = [one for one in unread if _gives_limits(one)]
    sizes = [
        one for one in unread if one not in giving and one.sample and not is_for_the_record(one)
    ]
    sizes = [one for one in sizes if has_digit(one.sample[0])]
    found = defaultdict(list)
    for limits in giving:
        if name := _words(_OF_LIMITS.sub("", folded(limits.name))):
            judged = [one.column for one in used if _are_sizes_of(limits, one)]
            near = [one for one in (*sizes, *judged) if name <= _words(folded(one.title))]
        elif owners := [one for one in used if _are_of(limits, one)]:
            near = [one.column for one in owners if _are_sizes_of(limits, one)]
        else:
            run = [one.number for one in giving if abs(one.number - limits.number) < 2]
            near = [one for one in sizes if min(run) - 1 <= one.number <= max(run) + 1]
        for column in near[:1]:
            found[column].append(limits)
    return found


def _gives_limits(column: Column) -> bool:
    """`Ra max 1.6` has its limit in its title, and values under it."""
    is_titled = _OF_LIMITS.search(folded(column.name)) and not has_digit(column.title)
    return bool(is_titled and column.sample) and len(census_of(column).cells) <= MANY


def _are_of(limits: Column, used: UsedColumn) -> bool:
    figure = used.figure(limits.sample[0])
    if figure is None:
        is_beside = abs(limits.number - used.column.number) == 1
        return bool(used.role.matches_callout(limits.sample[0])) or (
            is_beside and _are_sizes_of(limits, used)
        )
    is_next = 0 < limits.number - used.column.number < 3
    return used.role.sides_stated_by(figure) is not None or (
        is_next and not used.role.is_far(figure)
    )


def _are_sizes_of(limits: Column, used: UsedColumn) -> bool:
    """Whether its limits are written as the judged sizes are, so that the two can be compared."""
    role, first = used.role, limits.sample[0]
    if (figure := used.figure(first)) is None:
        return bool(role.matches_callout(first)) or role.is_contradicted_by(first)
    is_plain = role.reading_is == "size" and not used.holds_deviations
    is_alike = limits.header_unit in (None, used.column.header_unit)
    return is_plain and is_alike and len(role.limits) == 2 and role.is_near(figure)


def _words(title: str) -> set[str]:
    """Russian words lose their endings, so that «допуск биения» finds «биение»."""
    return set(re.findall(r"\w+", re.sub(r"(?<=[а-я]{4})[аеиоуыьюяй]+\b", "", title)))


def _first_outside(
    column: Column, beside: Sequence[Column], passes: Callable[[int], bool]
) -> int | None:
    for limits in beside:
        values, stated = defaultdict(set), ""
        # A limit that is written once serves the rows under it.
        down = [stated := cell or stated for cell in limits.cells]
        for limit, cell in set(zip(down, column.cells, strict=True)):
            values[limit].add(cell)
        bad = {limit: _beyond(limits.name, limit, cells) for limit, cells in values.items()}
        rows = enumerate(zip(down, column.cells, strict=True)) if any(bad.values()) else ()
        for at, (limit, cell) in rows:
            if cell in bad[limit] and passes(at):
                return at
    return None


def _beyond(title: str, limit: str, cells: set[str]) -> set[str]:
    figure = written_number(limit)
    if figure is None:
        return cells_outside(cells, found) if (found := limits_in(limit)) else set()
    kinds = {one.lastgroup for one in _OF_LIMITS.finditer(folded(title))}
    if (
        figure > 0
        and kinds & {"low", "high"}
        and not re.search("tol|dev|откл|допуск", folded(title))
    ):
        return cells_outside(cells, (figure, NO_LIMIT) if "low" in kinds else (-NO_LIMIT, figure))
    # A larger figure is likelier to be a size, which a tolerance alone cannot judge.
    errors = {one: abs(written_number(one) or Decimal(0)) for one in cells if kinds == {"width"}}
    return {one for one, error in errors.items() if 0 < figure < error < _LARGEST_ERROR_MM}


def _limits_in_rows(table: SourceTable, column: Column, judged: UsedColumn) -> Limits | None:
    places = {place for one in table.omissions if one.why is Why.LIMITS for place in one.places}
    at, judged_at = map(table.columns.index, (column, judged.column))
    rows = [
        (judged.figure(row.cell(judged_at)), row.cell(at), " ".join(row.cells[:judged_at]))
        for row in table.dropped
        if (column_letter(row.line) if table.is_turned else row.line) in places
    ]
    cells = [cell for _own, cell, _label in rows if cell not in NOT_MEASURED]
    figures = [one for one in map(written_number, cells) if one is not None]
    if len(figures) < len(cells) or not figures:
        return limits_in(" ".join(cells))
    role = judged.role
    if any(own is None or role.is_far(own) for own, _cell, _label in rows):
        # The rows are a nominal size and its deviations. A minus may be left to the row's name.
        nominal, *rest = sorted(figures, key=abs, reverse=True)
        if not rest:
            return None
        least = min(rest) if len(rest) > 1 and min(rest) < 0 else -max(map(abs, rest))
        return nominal + least, nominal + (max(rest) if len(rest) > 1 else -least)
    # The judged column's nominal size may equal one of its limits.
    by_own = {
        own: written_number(cell) for own, cell, label in rows if not _OF_NOMINAL.search(label)
    }
    zone = role.tolerance and role.tolerance.zone
    low, high = (by_own.get(zone.lower), by_own.get(zone.upper)) if zone else (None, None)
    if low is None and high is None:
        return None
    return -NO_LIMIT if low is None else low, NO_LIMIT if high is None else high
