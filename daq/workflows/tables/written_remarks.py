"""What a sheet says of its parts in words, outside the cells that are judged.

A remark that names a defect or a rejection bars the pass of its part. So does anything that is not
plainly good under the title of a verdict or a defect. Any other remark is only quoted.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from daq.errors import Remedy
from daq.files.cells import NOT_MEASURED, is_unit, is_value, written_number
from daq.files.table import SourceTable, listed
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why, named
from daq.language import Text, phrase
from daq.quantities.answers import NO, YES, approves, is_answer, rejects
from daq.quantities.defects import asks_for_defect, denies_defect, names_defect
from daq.workflows.tables.side_tolerances import tolerance_doubts

# Titles, as `folded` gives them.
_OF_REMARKS = re.compile(r"remarks?|notes?|comments?|(?:примеч|замеч)ани[ея]|комментари[йи]|прим\.")
_ASKS_IF_GOOD = re.compile(
    r"(?:ok|pass(?:ed)?|conforms?|accept(?:ed)?|in (?:tol|spec)\w*|годе?н\w*|в допуске)\??"
)
_OF_VERDICTS = re.compile(
    r"status|verdict|decision|disposition|conformity|visual(?: check| inspection)?|appearance"
    r"|(?:part |surface )?condition|статус|заключение|вывод|решение|годность|внешний вид"
    r"|(?:визуальный )?осмотр|состояние(?: детали| поверхности)?"
)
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
    r"|protocol|plan|source|протокол|план|источник"
    r"|обозначение|база|номер|детали|[cс]|[0-9]+)\b)+\W*"
)
_NOTHING_WRONG = re.compile(
    r"none|nil|n/a|fine|clean|new|normal|in (?:tol|spec)\w*|conform\w*|no (?:remarks|defects)"
    r"|as[ -]\w+ed|measured|inspected|checked|done|complete|(?:измерен|проверен|готов|принят)[аоы]?"
    r"|норма|в (?:норме|допуске)|хорош\w+|исправ(?:ен|на|но|ное)|чист\w{1,2}|нов\w{2}"
    r"|без (?:брака|дефектов|замечаний)|(?:дефектов|замечаний) нет"
)
# A date, a time or a code such as `A-17`; a letter that is no cross; a bar of a CMM's report.
_CODE = re.compile(r"(?!.*[^\W\d_]{3})(?=.*[0-9]).*|[A-MO-WYZА-Д]|[-|*#+. ]{4,}")
# The first letters of a good verdict and of a bad one.
_INITIALS = (("p", "f"), ("a", "r"), ("g", "b"), ("г", "б"), ("г", "н"), ("с", "н"))
_OF_A_CHECK = re.compile(r"\b(?:ok|go|pass\w*|good|fits?|gau?ge|годе?н\w*|калибр|пр|проход\w*)\b")
_OF_NOT_GO = re.compile(r"\bnot?[ -]?go\b|\bне\b|\bнепроход")
_TO_ONES = str.maketrans("023456789", "1" * 9)
_MOST_SHOWN, _MOST_FOUND, _MANY = 40, 20, 1000


def holds_remarks(table: SourceTable, column: Column) -> bool:
    """Whether its cells are to be saved with the parts."""
    is_kept = table.place_of(column) in table.hints.keep
    return is_kept or _is_titled_remarks(column) or bool(_free_words(table, column))


def remarks_on(table: SourceTable, columns: Sequence[Column]) -> list[list[str]]:
    """For each row, what these columns and the comments on its cells say."""
    remarks: list[list[str]] = [[] for _row in table.rows]
    for column in columns:
        title = "" if _is_titled_remarks(column) or not column.title else f"{column.title}: "
        for of_row, text in zip(remarks, table.texts(column), strict=True):
            of_row += [title + text] if text else []
    of_place = dict(zip(table.rows, remarks, strict=True))
    for (row, column_number), comment in table.comments.items():
        of_place.get(column_number if table.is_turned else row, []).append(comment)
    return remarks


def with_remarks_quoted(table: SourceTable, unread: Iterable[Column]) -> SourceTable:
    """Adds a note for each unread column of free words that is not in doubt."""
    doubted = {place for one in table.omissions if one.doubt for place in one.places}
    notes: list[Text] = []
    for column in (one for one in unread if table.place_of(one) not in doubted):
        if words := _free_words(table, column):
            notes.append(
                phrase(
                    "{place} has remarks, which are not judged: {remarks}.",
                    place=named(table.place_of(column)),
                    remarks=_quoted(table, column, list(map(column.cells.index, words))),
                )
            )
    return replace(table, assumptions=[*table.assumptions, *notes])


def is_for_the_record(column: Column) -> bool:
    """Whether its title says that it tells where a part comes from, and not what it is like."""
    is_titled_so = column.names_parts or _OF_RECORDS.fullmatch(folded(column.name))
    return bool(is_titled_so) and not _tells_of_parts(column)


def remark_doubts(
    table: SourceTable, unread: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """A doubt for each unread column that may speak against a row, given by its index."""
    unread = list(unread)
    yield from tolerance_doubts(table, unread, passes)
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
    """The cells that reject their parts, and those that may tell of a defect."""
    against = {cell for cell in cells if _rejects(column, cell)}
    if table.place_of(column) in table.hints.keep:
        return against, set()
    return against, _defects(column, cells) | _marks(column) | _bad_halves(column, cells)


def _rejects(column: Column, cell: str) -> bool:
    title, word, number = folded(column.name), folded(cell), written_number(cell)
    if _ASKS_IF_GOOD.fullmatch(title) and (word in NO or number == 0):
        return True
    is_marked = word in (*YES, "+", "x", "х") or bool(number and word.isdigit())
    return rejects(cell) or bool(is_marked and asks_for_defect(title))


def _marks(column: Column) -> set[str]:
    """Beside pluses a dash may mean bad, and among ones and zeros either may."""
    cells = set(column.cells) - {""}
    if cells == {"0", "1"} and not is_for_the_record(column):
        title = folded(column.name)
        return set() if _ASKS_IF_GOOD.fullmatch(title) or asks_for_defect(title) else cells
    has_good_marks = len(cells) < _MANY and any(folded(cell) in ("+", *YES) for cell in cells)
    return cells & NOT_MEASURED if has_good_marks and not _tells_of_parts(column) else set()


def _bad_halves(column: Column, cells: set[str]) -> set[str]:
    """The bad cells of a column that has both verdicts, as initials or as yes and no."""
    if len(cells) > _MANY:
        return set()
    title, words = folded(column.name), set(map(folded, cells))
    bad: Sequence[str] = ()
    if _OF_A_CHECK.search(title) and words & set(YES) and words & set(NO):
        bad = YES if _OF_NOT_GO.search(title) else NO
    elif not is_for_the_record(column):
        bad = [pair[1] for pair in _INITIALS if words == set(pair)]
    return {cell for cell in cells if folded(cell) in bad}


def _defects(column: Column, cells: set[str]) -> set[str]:
    title = folded(column.name)
    good: Sequence[str]
    if asks_for_defect(title):
        good = NO
    elif _ASKS_IF_GOOD.fullmatch(title):
        good = YES
        cells = {cell for cell in cells if not is_value(cell)}
    elif not _OF_VERDICTS.fullmatch(title):
        return set(filter(names_defect, cells))
    else:
        return {cell for cell in cells if not _says_no_more(cell)}
    unclear = (cell for cell in cells if not (_says_no_more(cell) or folded(cell) in good))
    return {cell for cell in unclear if written_number(cell) != 0}


def _says_no_more(cell: str) -> bool:
    """Whether it is a plain answer, or says that nothing is wrong."""
    is_good = approves(cell) or denies_defect(cell) or _NOTHING_WRONG.fullmatch(folded(cell))
    return is_answer(cell) or bool(is_good)


def _free_words(table: SourceTable, column: Column) -> list[str]:
    """The first of its different cells that are neither names, figures, codes nor answers."""
    if is_for_the_record(column) or _holds_labels(table, column):
        return []
    return [
        cell
        for cell in dict.fromkeys(column.sample)
        if not (_says_no_more(cell) or folded(cell) in (*YES, *NO))
        if _is_titled_remarks(column)
        or not (_CODE.fullmatch(cell) or is_value(cell) or is_unit(cell))
    ]


def _is_titled_remarks(column: Column) -> bool:
    return _OF_REMARKS.fullmatch(folded(column.name)) is not None


def _quoted(table: SourceTable, column: Column, rows: Sequence[int]) -> str:
    return listed([f"'{column.cells[at][:_MOST_SHOWN]}' ({table.place(at)})" for at in rows])


def _holds_labels(table: SourceTable, column: Column) -> bool:
    """Whether it is a first column that gives each part a name of its own."""
    if column is not table.columns[0] or _tells_of_parts(column):
        return False
    return table.is_turned or not column.title or len({"", *column.cells}) > len(column.cells)


def _tells_of_parts(column: Column) -> bool:
    title = folded(column.name)
    return bool(asks_for_defect(title) or _OF_REMARKS.search(title))


def _rejection(table: SourceTable, column: Column, rows: Sequence[int]) -> Omission:
    place = table.place_of(column)
    doubt = phrase(
        "{part} would pass, but {place} says '{text}' of it. If that does not apply, leave "
        "it out{leave}.",
        part=named(table.place(rows[0])),
        place=column.label,
        text=column.cells[rows[0]][:_MOST_SHOWN],
        # Leaving the serial numbers out would only hide the rejection.
        leave=Remedy.LEAVE_OUT.mention(table.place(rows[0]) if column.names_parts else place),
    )
    return Omission(Why.UNCLEAR, [place], doubt)


def _remark(table: SourceTable, column: Column, rows: Sequence[int]) -> Omission:
    place = table.place_of(column)
    doubt = phrase(
        "{place} may report defects in parts that would pass: {remarks}. If none of them is a "
        "defect, keep it{keep}.",
        place=named(place),
        remarks=_quoted(table, column, rows),
        keep=Remedy.KEEP.mention(place),
    )
    return Omission(Why.COMMENT, [place], doubt)
