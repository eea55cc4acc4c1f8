"""A remark such as `OD +0.02` gives a deviation, which may put its part outside the limits."""

import re
from collections.abc import Callable, Iterator, Sequence

from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.column_census import census_of
from daq.workflows.tables.evidence.column_kinds import is_for_the_record, is_titled_remarks
from daq.workflows.tables.evidence.plain_words import tells_of_set_up
from daq.workflows.tables.unread_cells import other_values

_DEVIATION = re.compile(
    r"(?<![\w./+±−-])[-+−] ?(?:[0-9]*[.,][0-9]+(?: ?(?:mm|мм|[uµμ]m|мкм))?|[0-9]+ ?(?:[uµμ]m|мкм))"
    r"(?![.,]?[0-9]| ?[°%/])"
)
# Whether from a limit or from the nominal size is not said.
_OVER_OR_UNDER = re.compile(
    r"[0-9] ?(?:mm|[uµμ]m)? (?:over|under|high|low|big|small)$|(?:over|under|high|low) by [0-9.]"
    r"|(?:больше|меньше|выше|ниже|полнее) на [0-9]"
    r"|на [0-9.,]+ ?(?:мм|мкм)? (?:больше|меньше|выше|ниже)$"
)


def deviation_doubts(
    used: UsedColumn, unread: Sequence[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """`passes` is true only of the rows that have this size."""
    for column in unread if used.role.reading_is == "size" and used.role.nominal else ():
        is_worded = is_titled_remarks(column) or not (
            column.holds_numbers or is_for_the_record(column)
        )
        cells = census_of(column).cells if is_worded and used.role.tolerance else {}
        # What every row says is a requirement.
        if len(cells) == 1 < len(column.cells) or not any(
            _may_deviate(one) for one in census_of(column).texts if cells
        ):
            continue
        against = {cell for cell in cells if _puts_outside(used, cell)}
        if any(cell in against and passes(at) for at, cell in enumerate(column.cells)):
            yield other_values(used, column)


def _may_deviate(remark: str) -> bool:
    return bool(_DEVIATION.search(remark) or _OVER_OR_UNDER.search(remark.casefold()))


def _puts_outside(used: UsedColumn, remark: str) -> bool:
    role, table = used.role, used.table
    for clause in re.split(r"[;,] ", remark):
        words = set(re.findall(r"\w+", folded(clause)))
        sizes = [one for one in table.columns if one.holds_numbers and folded(one.name) in words]
        is_of_no_part = tells_of_set_up(clause) or not words.isdisjoint(
            ("tol", "tolerance", "допуск")
        )
        if used.column not in sizes and (sizes or is_of_no_part):
            continue
        if _OVER_OR_UNDER.search(folded(clause)):
            return True
        figures = map(used.figure, _DEVIATION.findall(re.sub(r"(?<=[-+−]) ", "", clause)))
        found = [role.nominal + one for one in figures if one is not None]
        if any(role.excess(size) > 0 and not role.is_far(size) for size in found):
            return True
    return False
