"""What a sheet says of its parts in words, outside the cells that are judged.

No list of bad words can be complete, so the rule is the reverse: words beside a part that would
pass bar that pass, unless they are known to be harmless or the user has kept their column.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from daq.errors import Remedy
from daq.files.cells import NOT_MEASURED, is_date, is_unit, is_value, written_number
from daq.files.table import Column, SourceTable, folded, listed
from daq.files.table_omissions import Omission, Why, named
from daq.language import phrase
from daq.quantities.answers import NO, YES, is_answer, names_defect, rejects

# Titles, as `folded` gives them.
_OF_REMARKS = re.compile(r"remarks?|notes?|comments?|(?:примеч|замеч)ани[ея]|комментари[йи]|прим\.")
_ASKS_IF_GOOD = re.compile(
    r"(?:ok|pass(?:ed)?|conforms?|accept(?:ed)?|in (?:tol|spec)\w*|годе?н\w*|в допуске)\??"
)
_OF_VERDICTS = re.compile(r"status|verdict|visual|статус|заключение|внешний вид")
# Who made or measured a part, when, where and with what. Every word of the title must be one.
_OF_RECORDS = re.compile(
    r"(?:\W*+(?:operator|inspector|appraiser|user|student|\w+ed by|by|who|initials"
    r"|sign(?:ed|ature)?|op|oper|insp|tech\w*|worker|рабочий|мастер|наладчик"
    r"|name|date\w*|day|time\w*|hour|shift|machine|line|station|spindle|cavity|tool|fixture|program"
    r"|lot|batch|heat|work|order|job|po|customer|supplier|vendor|material|drawing|rev|revision"
    r"|operation|instrument|gau?ge|equipment|device|method|temp|temperature|humidity|units?"
    r"|(?:sub)?group|datums?|zone|location|class|designator|part|of|no|number|id|code|type|used"
    r"|measur(?:ing|ement)|inspection|оператор|контрол[её]р|отк|исполнитель|студент|фио|фамилия"
    r"|подпись|кто|(?:из|за)мер\w+|проверил|контроля|дата|день|время|час|смен[аы]|стан(?:ок|ка)"
    r"|линия|участок|цех|гнездо|парти[яи]|плавк[аи]|заказ\w*|поставщик|материал|чертеж|операция"
    r"|прибор|инструмент|средство|си|метод|температура|влажность|(?:под)?группа|наименование"
    r"|обозначение|база|номер|детали|[cс]|[0-9]+)\b)+\W*"
)
# What a gauge has shown, under a title that could also be for the gauge's name.
_OF_A_GAUGE = re.compile(r"(?:not?\W?)?go|(?:не ?)?проходит")
_NOTHING_WRONG = re.compile(
    r"none|nil|n/a|no (?:remarks|defects)|норма|в норме|без (?:брака|дефектов|замечаний)"
    r"|(?:дефектов|замечаний) нет"
)
# A date, a time or a code such as `A-17`; a letter that is no cross; a bar of a CMM's report.
_CODE = re.compile(r"(?!.*[^\W\d_]{3})(?=.*[0-9]).*|[A-MO-WYZА-Д]|[-|*#+. ]{4,}")
_NUMBER_AND_WORDS = re.compile(r"[^0-9]*+[0-9][^\s(]*+\W++[^\W\d_]{3}")
_TO_ONES = str.maketrans("023456789", "1" * 9)
_MOST_SHOWN, _MOST_FOUND, _MANY = 40, 20, 1000


def holds_remarks(table: SourceTable, column: Column) -> bool:
    """Whether its cells are to be saved with the parts."""
    is_kept = table.place_of(column) in table.hints.keep
    return is_kept or bool(_OF_REMARKS.fullmatch(folded(column.name)))


def is_for_the_record(column: Column) -> bool:
    """Whether its title says that it tells where a part comes from, and not what it is like."""
    is_titled_so = column.names_parts or _OF_RECORDS.fullmatch(folded(column.name))
    return bool(is_titled_so) and not _tells_of_parts(column)


def remark_doubts(
    table: SourceTable, unread: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """A doubt for each unread column that may speak against a row, given by its index."""
    for column in unread:
        cells = set(column.cells) - NOT_MEASURED
        # A million serials or dates differ only in their digits, and have few shapes.
        if len(cells) > _MANY and not any(_suspects(table, column, _shapes(cells))):
            continue
        for words, doubt in zip(
            _suspects(table, column, cells), (_rejection, _remark), strict=True
        ):
            if found := list(islice(_first_passing(column, words, passes), _MOST_FOUND)):
                yield doubt(table, column, found)
                break


def _first_passing(column: Column, words: set[str], passes: Callable[[int], bool]) -> Iterator[int]:
    """For each of the words, the first row that has it and would pass."""
    unseen = set(words)
    for index, cell in enumerate(column.cells if words else ()):
        if cell in unseen and passes(index):
            unseen.remove(cell)
            yield index


def _shapes(cells: set[str]) -> set[str]:
    return set("\n".join(cells).translate(_TO_ONES).split("\n"))


def _suspects(table: SourceTable, column: Column, cells: set[str]) -> tuple[set[str], set[str]]:
    """The cells that reject their parts, and those that are not known to be harmless."""
    against = {cell for cell in cells if _rejects(column, cell)}
    if table.place_of(column) in table.hints.keep:
        return against, set()
    return against, _not_harmless(table, column, cells) | _marks(column)


def _rejects(column: Column, cell: str) -> bool:
    title, word, number = folded(column.name), folded(cell), written_number(cell)
    if _ASKS_IF_GOOD.fullmatch(title) and (word in NO or number == 0):
        return True
    is_marked = word in (*YES, "+", "x", "х") or bool(number and word.isdigit())
    return rejects(cell) or bool(is_marked and names_defect(title))


def _marks(column: Column) -> set[str]:
    """Beside pluses a dash may mean bad, and among ones and zeros either may."""
    cells = set(column.cells) - {""}
    if cells == {"0", "1"} and not is_for_the_record(column):
        title = folded(column.name)
        return set() if _ASKS_IF_GOOD.fullmatch(title) or names_defect(title) else cells
    has_good_marks = len(cells) < _MANY and any(folded(cell) in ("+", *YES) for cell in cells)
    return cells & NOT_MEASURED if has_good_marks and not _tells_of_parts(column) else set()


def _not_harmless(table: SourceTable, column: Column, cells: set[str]) -> set[str]:
    title = folded(column.name)
    good = YES if _ASKS_IF_GOOD.fullmatch(title) else NO if _tells_of_parts(column) else ()
    unclear = {
        cell
        for cell in cells
        if not (is_answer(cell) or folded(cell) in good or _NOTHING_WRONG.fullmatch(folded(cell)))
    }
    if _OF_VERDICTS.fullmatch(title):
        return unclear
    if _tells_of_parts(column):
        dates = {cell for cell in unclear if is_date(cell) and _CODE.fullmatch(cell)}
        return {cell for cell in unclear - dates if written_number(cell) != 0}
    defects = set(filter(names_defect, unclear))
    if column.names_parts or _holds_labels(table, column):
        noted = set(filter(_NUMBER_AND_WORDS.match, unclear))
        return defects | (noted if len(noted) < len(cells) else set())
    has_results = any(is_answer(one) or _OF_A_GAUGE.fullmatch(folded(one)) for one in cells)
    if is_for_the_record(column) and not has_results:
        return defects
    return {one for one in unclear if not (_CODE.fullmatch(one) or is_value(one) or is_unit(one))}


def _holds_labels(table: SourceTable, column: Column) -> bool:
    """Whether it is a first column that gives each part a name of its own."""
    if column is not table.columns[0] or _tells_of_parts(column):
        return False
    return table.is_turned or not column.title or len({"", *column.cells}) > len(column.cells)


def _tells_of_parts(column: Column) -> bool:
    title = folded(column.name)
    return bool(names_defect(title) or _OF_REMARKS.search(title))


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
    doubt = phrase(
        "{place} has remarks on parts that would pass: {remarks}. If none of them is a defect, "
        "keep it{keep}.",
        place=named(place),
        remarks=listed([f"'{column.cells[at][:_MOST_SHOWN]}' ({table.place(at)})" for at in rows]),
        keep=Remedy.KEEP.mention(place),
    )
    return Omission(Why.COMMENT, [place], doubt)
