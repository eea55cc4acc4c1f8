"""What a sheet says of its parts in words, outside the cells that are judged.

No list of bad words can be complete, so the rule is the reverse: words beside a part that would
pass bar that pass, unless they are known to be harmless or the user has kept their column.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from daq.errors import Remedy
from daq.files.cells import NOT_MEASURED, is_unit, is_value, written_number
from daq.files.table import Column, SourceTable, folded, listed
from daq.files.table_omissions import Omission, Why, named
from daq.language import phrase
from daq.quantities.answers import NO, YES, is_answer, names_defect, rejects

# Titles, as `folded` gives them.
_OF_REMARKS = re.compile(r"remarks?|notes?|comments?|(?:примеч|замеч)ани[ея]|комментари[йи]|прим\.")
_ASKS_IF_GOOD = re.compile(
    r"(?:ok|pass(?:ed)?|conforms?|accept(?:ed)?|in (?:tol|spec)\w*|годе?н\w*|в допуске)\??"
)
# Who made or measured a part, when, where and with what.
_OF_RECORDS = re.compile(
    r"\b(?:operator|inspector|appraiser|user|student|by|who|sign(?:ed|ature)?|initials|name"
    r"|date|day|time\w*|hour|shift|machine|line|station|spindle|cavity|tool|fixture|program"
    r"|lot|batch|heat|order|job|po|customer|supplier|vendor|material|drawing|rev\w*|operation"
    r"|instrument|ga(?:u)?ge|equipment|device|method|temp\w*|humidity|units?|(?:sub)?group"
    r"|datums?|zone|location|class|designator"
    r"|оператор|контрол[её]р|исполнитель|студент|фио|фамилия|подпись|(?:из|за)мерил|проверил|кто"
    r"|дата|день|время|час|смена|станок|линия|участок|цех|гнездо|партия|плавка|заказ\w*|поставщик"
    r"|материал|чертеж|операция|прибор|инструмент|средство|си|метод|температура|влажность"
    r"|(?:под)?группа|наименование|обозначение|база)\b"
)
_NOTHING_WRONG = re.compile(
    r"none|nil|n/a|no (?:remarks|defects)|норма|в норме|без (?:брака|дефектов|замечаний)"
    r"|(?:дефектов|замечаний) нет"
)
# A date, a time or a code such as `A-17`; a letter that is no cross; a bar of a CMM's report.
_CODE = re.compile(r"(?!.*[^\W\d_]{3})(?=.*[0-9]).*|[A-MO-WYZА-Д]|[-|*#<>+. ]{4,}")
_NUMBER_AND_WORDS = re.compile(r"[^0-9]*+[0-9][^\s(]*+\W++[^\W\d_]{3}")
_MOST_SHOWN = 40


def holds_remarks(table: SourceTable, column: Column) -> bool:
    """Whether its cells are to be saved with the parts."""
    is_kept = table.place_of(column) in table.hints.keep
    return is_kept or bool(_OF_REMARKS.fullmatch(folded(column.name)))


def is_for_the_record(column: Column) -> bool:
    """Whether its title says that it tells where a part comes from, and not what it is like."""
    is_titled_so = column.names_parts or _OF_RECORDS.search(folded(column.name))
    return bool(is_titled_so) and not _tells_of_parts(column)


def remark_doubts(
    table: SourceTable, unread: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """A doubt for each unread column that may speak against a row, given by its index."""
    for column in unread:
        cells = set(column.cells) - NOT_MEASURED
        against = {cell for cell in cells if _rejects(column, cell)}
        is_kept = table.place_of(column) in table.hints.keep
        unknown = set() if is_kept else _not_harmless(table, column, cells)
        for words, doubt in ((against, _rejection), (unknown, _remark)):
            rows = (at for at, cell in enumerate(column.cells if words else ()) if cell in words)
            if found := list(filter(passes, rows)):
                yield doubt(table, column, found)
                break


def _rejects(column: Column, cell: str) -> bool:
    title, word, number = folded(column.name), folded(cell), written_number(cell)
    if _ASKS_IF_GOOD.fullmatch(title) and (word in NO or number == 0):
        return True
    is_marked = word in (*YES, "+", "x", "х") or bool(number and word.isdigit())
    return rejects(cell) or bool(is_marked and names_defect(title))


def _not_harmless(table: SourceTable, column: Column, cells: set[str]) -> set[str]:
    title = folded(column.name)
    unclear = {cell for cell in cells if not (is_answer(cell) or is_value(cell) or is_unit(cell))}
    if column.names_parts or _holds_labels(table, column, cells):
        noted = set(filter(_NUMBER_AND_WORDS.match, unclear))
        return noted if len(noted) < len(cells) else set()
    # A `Thread gauge` may be the gauge's name, or what it has shown.
    if is_for_the_record(column) and not any(map(is_answer, cells)):
        return set()
    good = YES if _ASKS_IF_GOOD.fullmatch(title) else NO if _tells_of_parts(column) else ()
    return {
        cell
        for cell in unclear
        if not (folded(cell) in good or _NOTHING_WRONG.fullmatch(folded(cell)))
        if not _is_code(title, cell)
    }


def _holds_labels(table: SourceTable, column: Column, cells: set[str]) -> bool:
    """Whether it is a first column that gives each part a name of its own."""
    if column is not table.columns[0] or _tells_of_parts(column):
        return False
    return table.is_turned or not column.title or len(cells) == len(column.cells)


def _tells_of_parts(column: Column) -> bool:
    title = folded(column.name)
    return bool(names_defect(title) or _OF_REMARKS.search(title))


def _is_code(title: str, cell: str) -> bool:
    """Under `Defect`, a code is that of a defect."""
    return bool(_CODE.fullmatch(cell)) and not names_defect(title)


def _rejection(table: SourceTable, column: Column, rows: Sequence[int]) -> Omission:
    place = table.place_of(column)
    doubt = phrase(
        "{part} would pass, but {place} says '{text}' of it. If that does not apply, leave "
        "it out{leave}.",
        part=named(table.place(rows[0])),
        place=column.label,
        text=column.cells[rows[0]][:_MOST_SHOWN],
        leave=Remedy.LEAVE_OUT.mention(place),
    )
    return Omission(Why.UNCLEAR, [place], doubt)


def _remark(table: SourceTable, column: Column, rows: Sequence[int]) -> Omission:
    place = table.place_of(column)
    first_rows = sorted({column.cells[at]: at for at in reversed(rows)}.values())
    doubt = phrase(
        "{place} has remarks on parts that would pass: {remarks}. If none of them is a defect, "
        "keep it{keep}.",
        place=named(place),
        remarks=listed(
            [f"'{column.cells[at][:_MOST_SHOWN]}' ({table.place(at)})" for at in first_rows]
        ),
        keep=Remedy.KEEP.mention(place),
    )
    return Omission(Why.COMMENT, [place], doubt)
