"""The lines under a table that only say who checked the parts and when, or count them."""

import re
from itertools import dropwhile, takewhile

from daq.files.cells import has_digit, is_value
from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.table_omissions import Omission, Why
from daq.quantities.answers import NO, is_answer, rejects
from daq.quantities.defects import ends_in_denial, names_defect
from daq.workflows.tables.evidence.column_census import kind_of_text
from daq.workflows.tables.evidence.column_kinds import names_record
from daq.workflows.tables.evidence.line_doubts import tells_of_trouble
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
_DENIALS = frozenset(("not", "не", "нет", "без"))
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
    found = dict(sorted(takewhile(lambda row: only_signs(row[1]) or _counts(table, *row), texts)))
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
    """Whether it only gives totals, or denies defects. A part's `5; ok` may read like that."""
    totals, labels = totals_in(text), table.columns[0].cells
    if text == labels[index] and ends_in_denial(text) and not tells_of_trouble([text]):
        return True
    if not (totals and totals.is_whole):
        return False
    row = [cell for cell in table.row(index).cells if cell]
    is_like_first = kind_of_text(labels[index]) == kind_of_text(labels[0]) or is_answer(labels[0])
    has_size = is_value(row[0]) or any(is_value(cell) and not cell.isdigit() for cell in row)
    # A sum of the sizes is left to be recognised by its figures.
    is_bare = totals.good is None and totals.bad is None
    is_sum = is_bare and totals.parts not in (None, _rows_above(table, index))
    return not (is_like_first or has_size or is_sum)


def _rows_above(table: SourceTable, index: int) -> int:
    """How many rows there are above the footers that end at this one."""
    while index and totals_in(" ".join(table.row(index - 1).cells)):
        index -= 1
    return index


def only_records(text: str) -> bool:
    """Whether it only says who, when or with what, as `Drawing: B-120 Rev: C` does."""
    if text.endswith("…") or tells_of_trouble([text]):
        return False
    first, *values = re.split(r":(?![0-9])", text)
    if not values:
        return only_signs(text) or names_record(re.sub(r"\S*[0-9]\S*", "0", text))
    # The last word before a colon is the next label. A name may have one word in small letters.
    labels = [first, *(one.rpartition(" ")[2] for one in values[:-1])]
    words = re.findall(r"(?<!\S)\W*([^\W\d]+)[^\w\s]*(?!\S)", " ".join(values))
    is_prose = sum(one.islower() for one in words) > 1 or not _DENIALS.isdisjoint(
        map(folded, words)
    )
    return not is_prose and all(names_record(one) or only_signs(one) for one in labels)


def only_signs(text: str) -> bool:
    """Whether it has nothing but roles, dates and names. Names begin with a capital letter."""
    rest = re.sub(rf"(?i)\b{_SIGNING.pattern}", " ", _DATE.sub(" ", text.replace("ё", "е")))
    words = re.findall(r"[^\W_]+", rest)
    are_names = all(one[0].isupper() or _BESIDE_NAMES.fullmatch(one) for one in words)
    says_no = any(one.casefold() in (*NO, "not", "не") for one in words if len(one) > 1)
    says_more = says_no or has_digit(rest) or rejects(text) or names_defect(text)
    return are_names and not says_more and (bool(_SIGNING.match(folded(text))) or _is_date(text))


def _is_date(text: str) -> bool:
    return not _DATE.sub("", text).strip('«»" .г_')
