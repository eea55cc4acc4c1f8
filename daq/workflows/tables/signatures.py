"""The lines under a table that only say who checked the parts and when, or count them."""

import re
from itertools import dropwhile, takewhile

from daq.files.cells import has_digit, is_value
from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.table_omissions import Omission, Why
from daq.quantities.answers import NO, rejects
from daq.quantities.defects import names_defect
from daq.workflows.tables.evidence.column_census import kind_of_text
from daq.workflows.tables.evidence.totals_lines import totals_in

_SIGNING = re.compile(
    r"(?:(?:inspect|check|measur|approv|sign|verifi|review|prepar|accept|releas|test|record)ed by"
    r"|inspector|operator|supervisor|approved|sign(?:ed|ature)|date|q[ac]|student"
    r"|teacher|контролер|отк|оператор|мастер|начальник|нач|инженер|исполнитель|студент"
    r"|преподаватель|(?:провери|измери|выполни|приня|утверди|состави|сда)л[аи]?|утверждаю"
    r"|согласовано|(?:контроль|измерения|замеры) (?:пров|выполн)\w+|подпись|дата|фио|м\.п)\b"
)
_DATE = re.compile(
    r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{2,4}(?: [0-9]{1,2}(?::[0-9]{2})+)?"
    r"|(?:[0-9]{1,2}\W+[^\W\d]{3,}\W+|[^\W\d]{3,} [0-9]{1,2}, )20[0-9]{2}\b"
    r"|20[0-9_]{2} ?г\b"
)
_BESIDE_NAMES = re.compile(r"г|года?|цеха|участка|смены|бтк|manager|engineer|name|of|and|и")


def without_signatures(table: SourceTable) -> SourceTable:
    if not (found := signature_rows(table)):
        return table
    unused = Omission(Why.UNUSED, list(map(table.place, found)), labels=list(found.values()))
    return table.without_rows(found, [unused])


def signature_rows(table: SourceTable) -> dict[int, str]:
    """Their indices and texts. A line with a figure or a defect is more than a signature."""
    texts = (
        (index, " ".join(filter(None, table.row(index).cells)))
        for index in range(len(table.rows) - 1, 0, -1)
        if not table.is_turned and table.place(index) not in table.hints.keep
    )
    found = dict(sorted(takewhile(lambda row: _only_signs(row[1]) or _counts(table, *row), texts)))
    counting = {index for index, text in found.items() if _counts(table, index, text)}
    # A bare date may label a part, unless it follows a signature.
    found = dict(
        dropwhile(
            lambda row: not (row[0] in counting or _SIGNING.match(folded(row[1]))), found.items()
        )
    )
    # Rows labelled `Operator A` and `Operator B` are data, even if the last has no values.
    above = min(found, default=0) - 1
    is_like_parts = found and _SIGNING.match(folded(table.columns[0].cells[above]))
    return {} if is_like_parts else found


def _counts(table: SourceTable, index: int, text: str) -> bool:
    """Whether it only gives totals. A part such as `5; ok` is labelled like the first one."""
    totals, labels = totals_in(text), table.columns[0].cells
    if not (totals and totals.is_whole) or kind_of_text(labels[index]) == kind_of_text(labels[0]):
        return False
    row = [cell for cell in table.row(index).cells if cell]
    # A sum of the sizes is left to be recognised by its figures, and `24,98` is no two counts.
    is_sum = (
        totals.good is None
        and totals.bad is None
        and totals.parts not in (None, _last_part(table, index))
    )
    return not (is_sum or any(is_value(cell) and not cell.isdigit() for cell in row))


def _last_part(table: SourceTable, index: int) -> int:
    """How many rows there are above the footers that end at this one."""
    while index and totals_in(" ".join(table.row(index - 1).cells)):
        index -= 1
    return index


def _only_signs(text: str) -> bool:
    """Whether it has nothing but roles, dates and names. Names begin with a capital letter."""
    rest = re.sub(rf"(?i)\b{_SIGNING.pattern}", " ", _DATE.sub(" ", text.replace("ё", "е")))
    words = re.findall(r"[^\W_]+", rest)
    are_names = all(one[0].isupper() or _BESIDE_NAMES.fullmatch(one) for one in words)
    says_no = any(one.casefold() in (*NO, "not", "не") for one in words if len(one) > 1)
    says_more = says_no or has_digit(rest) or rejects(text) or names_defect(text)
    return are_names and not says_more and (bool(_SIGNING.match(folded(text))) or _is_date(text))


def _is_date(text: str) -> bool:
    return not _DATE.sub("", text).strip('«»" .г_')
