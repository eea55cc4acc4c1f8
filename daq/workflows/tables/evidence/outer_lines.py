"""The lines above, among and under the parts that are no parts, and whom they speak of."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from daq.files.cells import NOT_MEASURED, has_digit, is_unit, is_value
from daq.files.serial_titles import numbers_something_else
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_hints import Place, column_letter
from daq.files.table_omissions import Why
from daq.quantities.answers import is_answer, rejects
from daq.quantities.defects import names_defect
from daq.workflows.tables.evidence.column_kinds import OF_OUTCOMES, tells_of_parts
from daq.workflows.tables.evidence.totals_lines import totals_in

_TOKEN = re.compile(r"(?<![\w.])([^\W_]+(?:[-./][^\W_]+)*)(?:[°%]|,[0-9]+ ?[°%]|(?<=\b0),[0-9]+)?")
_NUMBER_SIGN = re.compile("no|nr|n|number|номер")
_OF_A_PART = re.compile(r"parts?|детал\w+")
_OF_A_DOCUMENT = re.compile(
    r"sheet|page|form|table|lab|qty|rev|date|student|group|temp\w*|дата|студент|группа|температура|лист\w*|таблица|работа|вариант|журнал|от"
)


def outer_cells(table: SourceTable) -> dict[Place, Sequence[str]]:
    """The cells of each of them, except for those that the user left out."""
    lines: dict[Place, Sequence[str]] = {
        row.line: row.cells for row in table.top if not _is_of_header(table, row)
    }
    lines.update({at: text.strip(" ,;\t").split("\t") for at, text in table.comment_lines.items()})
    lines.update({_place(table, row): row.cells for row in table.dropped})
    # Turning a table makes empty columns of the lines under it, and of a blank form's rows.
    for column in table.columns[1:] if table.is_turned else ():
        if not column.sample:
            lines[table.place_of(column)] = [column.title]
    return {place: cells for place, cells in lines.items() if place not in table.hints.leave_out}


def outer_lines(table: SourceTable, read: Sequence[Column] = ()) -> dict[Place, str]:
    """The texts of those that may speak of the parts. The rows of limits do not."""
    lines = {at: " ".join(filter(None, cells)) for at, cells in outer_cells(table).items()}
    for row in (one for one in table.dropped if _place(table, one) in lines):
        said = _said_across(table, row, read) if table.is_turned else _said_in(row.cells)
        lines[_place(table, row)] = said
    silent = {place for one in table.omissions if one.why is Why.LIMITS for place in one.places}
    for column in table.columns[1:] if table.is_turned else ():
        if not (column.sample or has_digit(column.title) or rejects(column.title)):
            silent.add(table.place_of(column))
    return {place: text for place, text in lines.items() if place not in silent}


def _place(table: SourceTable, row: Row) -> Place:
    return column_letter(row.line) if table.is_turned else row.line


def _is_of_header(table: SourceTable, row: Row) -> bool:
    """`Status` beside a merged `HOLD` has the shape of a header's upper row."""
    first = table.columns[0]
    is_label = row.line in table.header_lines[:-1] and first.group and first.subtitle
    return row.line in table.header_lines and not (is_label and first.group != first.subtitle)


def _said_in(cells: Sequence[str]) -> str:
    """A figure in a cell of its own is a statistic, unless the line counts parts."""
    text = " ".join(filter(None, cells))
    words = (one for one in cells if not (one in NOT_MEASURED or is_value(one)))
    return text if totals_in(text) else " ".join(words)


def _said_across(table: SourceTable, row: Row, read: Sequence[Column]) -> str:
    """A sheet's column of text may describe its characteristics, or give a verdict on each."""
    title, *cells = row.cells
    if title and not (tells_of_parts(Column(0, title, [])) or OF_OUTCOMES.search(folded(title))):
        return ""
    pairs = zip(table.columns[1:], cells, strict=True)
    return "; ".join(cell for one, cell in pairs if cell and (one in read or not is_answer(cell)))


def mentions(table: SourceTable, serials: Column | None) -> dict[int, list[str]]:
    """For each row's index, the lines that have its serial number."""
    lines = defaultdict(list)
    for text in outer_lines(table).values() if serials else ():
        for name in set() if totals_in(text) else set(_possible_serials(text)):
            lines[name].append(text.strip(" #,;\t"))
    if not (lines and serials):
        return {}
    return {
        index: list(dict.fromkeys(text for name in names for text in lines.get(name, ())))
        for index, cell in enumerate(serials.cells)
        if not lines.keys().isdisjoint(names := _names_of(cell))
    }


def _names_of(serial: str) -> tuple[str, ...]:
    """The last word of `Part 3` is enough to name it, and so is the footnote's mark of `3*`."""
    name = serial.casefold().rpartition(" ")[2].lstrip("#№")
    return (name.rstrip("*"), "*") if name.endswith("*") else (name,)


def _possible_serials(text: str) -> Iterator[str]:
    """Its words and numbers, except for a number of something else, as in `Shift 2` or `20 mm`."""
    tokens = [one.casefold() for one in (found[0] for found in _TOKEN.finditer(text))]
    owner = ""
    yield from ["*"] if text.lstrip("# ").startswith("*") else ()
    for token, following in zip(tokens, [*tokens[1:], ""], strict=False):
        is_of_part = _OF_A_PART.fullmatch(owner)
        is_owned = not names_defect(owner) and (
            numbers_something_else(owner) or _OF_A_DOCUMENT.fullmatch(owner)
        )
        is_measure = following != "in" and is_unit(following) if following else False
        if not token.isdigit() or is_of_part or not (is_owned or is_measure):
            yield from (
                token,
                token.lstrip("0") or token,
                *(re.split("[-/]", token) if is_of_part else ()),
            )
        if not (_NUMBER_SIGN.fullmatch(token) or token.isdigit()):
            owner = folded(token)
