"""Unread columns that may be a second block of the table: more serial numbers, or more sizes."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from daq.errors import Remedy
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why, in_doubt, named
from daq.language import phrase
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.column_kinds import is_for_the_record, is_of_no_size
from daq.workflows.tables.own_limits.columns import Holds
from daq.workflows.tables.own_limits.row_names import scales_in
from daq.workflows.tables.unread_cells import other_values

# With a wide tolerance, a few of its widths would reach the part's other sizes.
_NEAR_SHARE = Decimal("0.01")
# A size with so wide a tolerance may well be written in whole millimetres.
_WHOLE_WIDTH_MM = Decimal("0.4")
_OF_ANOTHER_TAKING = re.compile(
    r"(?:shift|operator|inspector|attempt|trial|run|reading|meas\w*"
    r"|смена|оператор|контролер|попытка|замер|измерение) ?[#№]? ?(?:[0-9]+|\b\w)"
)
_OF_NUMBERS = re.compile(r"#|№|n|nr\.?|no\.?|id|part(?: id)?|номер|деталь|(?:№|номер) детали")


def rival_serials(
    table: SourceTable, serials: Column, read: Sequence[Column]
) -> Iterator[Omission]:
    """With two columns of serial numbers, readings might be saved under the wrong ones."""
    for other in table.columns if not table.is_turned else ():
        differs = other.sample and other.cells != serials.cells and other not in read
        if (
            differs
            and other.may_hold_serials
            and (_are_rivals(table, other, serials) or _may_be_confused(other, serials, read))
        ):
            first, second = map(table.place_of, sorted((other, serials), key=table.columns.index))
            doubt = phrase(
                "Columns {first} and {second} give different serial numbers. Leave out the one "
                "that does not name these parts{leave}. If two tables are side by side, put one "
                "under the other.",
                first=first,
                second=second,
                leave=Remedy.LEAVE_OUT.mention(second),
            )
            yield Omission(Why.UNCLEAR, [], doubt)


def _are_rivals(table: SourceTable, other: Column, serials: Column) -> bool:
    """A count of the rows is no rival of the serial numbers in its own block."""
    pair = (other, serials)
    if folded(other.title) == folded(serials.title):
        return True
    if all(one.surely_holds_serials for one in pair):
        return True
    are_bare = [bool(_OF_NUMBERS.fullmatch(folded(one.title))) for one in pair]
    is_unique = len(set(other.sample)) == len(other.sample) > 1
    if not (is_unique and (are_bare[0] or other.surely_holds_serials)):
        return False
    start, end = sorted(map(table.columns.index, pair))
    if any(not (one.title or one.sample) for one in table.columns[start:end]):
        return True
    return all(are_bare) and not any(map(_counts_rows, pair))


def _may_be_confused(other: Column, serials: Column, read: Sequence[Column]) -> bool:
    """With the same numbers in another order, a doubtful choice would blame the wrong part."""
    is_in_front = all(serials.number < one.number for one in read)
    if serials.surely_holds_serials or (serials.numbers_parts and is_in_front):
        return False
    is_candidate = other.numbers_parts or (is_in_front and other.number < serials.number)
    is_full = len(other.sample) == len(serials.sample)
    return is_candidate and is_full and not {*other.sample}.isdisjoint(serials.sample)


def _counts_rows(column: Column) -> bool:
    numbers = [cell.rstrip(".") for cell in column.sample]
    if not all(cell.isdecimal() and len(cell) < 8 for cell in numbers):
        return False
    return all(int(cell) == int(numbers[0]) + at for at, cell in enumerate(numbers))


def second_results(table: SourceTable, serials: Column) -> Iterator[Omission]:
    """Beside a column titled `Actual`, another is more likely a recheck than a second part."""
    titles = serials.cells if table.is_turned else []
    others = [table.place(at) for at, one in enumerate(titles) if not Holds.VALUE.matches(one)]
    if 0 < len(others) < len(titles) and not table.hints.keep.issuperset(others):
        reason = phrase(
            "{place} may hold a second result for the same part.", place=named(others[0])
        )
        yield in_doubt(Why.UNCLEAR, others, reason)


def rival_sizes(used: UsedColumn, unread: Sequence[Column]) -> Iterator[Omission]:
    """Whatever its title, a column of much the same sizes may hold one that fails."""
    table, role = used.table, used.role
    doubted = {place for one in table.omissions if one.doubt for place in one.places}
    for column in unread if role.tolerance else ():
        is_copy = column.cells == used.column.cells
        if is_copy or table.place_of(column) in doubted or not _may_hold_sizes(used, column):
            continue
        rival = UsedColumn(table, column, role)
        if _is_of_same_size(rival) and any(map(rival.is_plausible_miss, set(column.cells))):
            yield other_values(used, column)


def repeats_size(used: UsedColumn, column: Column) -> bool:
    """Whether it holds the same size as the used column, as that of a second block does."""
    if column.title and folded(column.title) == folded(used.column.title):
        return True
    rival = UsedColumn(used.table, column, used.role)
    return bool(used.role.tolerance) and _may_hold_sizes(used, column) and _is_of_same_size(rival)


def _may_hold_sizes(used: UsedColumn, column: Column) -> bool:
    if not column.holds_numbers or (column.names_parts and column is used.table.columns[0]):
        return False
    if all(map(str.isdigit, column.sample)):
        is_wide = used.role.width >= _WHOLE_WIDTH_MM and not column.names_parts
        is_like = all(map(str.isdigit, used.column.sample)) and not is_for_the_record(column)
        return is_like or (is_wide and not is_of_no_size(column))
    return not (is_of_no_size(column) or used.role.is_contradicted_by(column.name))


def _is_of_same_size(rival: UsedColumn) -> bool:
    """By a title such as `Shift 2` or `Ra QC`, or else by half of its values."""
    role = rival.role
    sizes = [size for size in map(rival.size, rival.column.sample) if size is not None]
    if not sizes or set(sizes) == {role.nominal}:
        return False
    if _OF_ANOTHER_TAKING.fullmatch(folded(rival.column.name)):
        return True
    if scales_in(rival.column.name) & scales_in(role.drawn):
        return True
    # Errors of form and deviations are alike, whatever they are of.
    is_form = role.tolerance and role.tolerance.is_form
    if is_form or rival.holds_deviations or role.reading_is != "size":
        return False
    # Rows of limits may give the column its own, close beside these.
    has_own_limits = any(one.why is Why.LIMITS for one in rival.table.omissions)
    reach = 0 if has_own_limits else abs(role.nominal) * _NEAR_SHARE
    near = [size for size in sizes if role.is_near(size) and role.excess(size) <= reach]
    return 2 * len(near) >= len(sizes)
