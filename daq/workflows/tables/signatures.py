"""The lines under a table that only say who checked the parts, and when."""

import re
from itertools import takewhile

from daq.files.table import SourceTable, folded
from daq.files.table_omissions import Omission, Why
from daq.quantities.answers import rejects
from daq.quantities.defects import names_defect

_SIGNING = re.compile(
    r"(?:\w+ed by|inspector|operator|supervisor|approved|sign(?:ed|ature)|date|q[ac]|student"
    r"|teacher|контролер|отк|оператор|мастер|начальник|нач|инженер|исполнитель|студент"
    r"|преподаватель|(?:провери|измери|выполни|приня|утверди|состави|сда)л[аи]?|утверждаю"
    r"|согласовано|(?:контроль|измерения|замеры) (?:пров|выполн)\w+|подпись|дата|фио|м\.п)\b"
)
_DATE = re.compile(
    r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{2,4}(?: [0-9]{1,2}(?::[0-9]{2})+)?"
    r"|(?:[0-9]{1,2}\W+[^\W\d]{3,}\W+|[^\W\d]{3,} [0-9]{1,2}, )?20[0-9_]{2}\b"
)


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
    found = dict(sorted(takewhile(lambda row: _only_signs(row[1]), texts)))
    # Rows labelled `Operator A` and `Operator B` are data, even if the last has no values.
    above = min(found, default=0) - 1
    is_like_parts = found and _SIGNING.match(folded(table.columns[0].cells[above]))
    return {} if is_like_parts else found


def _only_signs(text: str) -> bool:
    has_figure = any(map(str.isdigit, _DATE.sub("", text)))
    says_more = has_figure or rejects(text) or names_defect(text)
    return bool(_SIGNING.match(folded(text))) and not says_more
