"""The unread columns that speak against a part which would pass.

A remark that names a defect or a rejection bars the pass of its part. So does anything that is not
plainly good, under the title of a verdict or a defect or in a column that approves other parts.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice

from daq.errors import Remedy
from daq.files.cells import NOT_MEASURED, is_value, written_number
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why, named
from daq.files.text import shortened
from daq.language import phrase
from daq.quantities.answers import NO, YES, is_answer, is_bad_verdict, rejects
from daq.quantities.defects import asks_for_defect, names_defect
from daq.workflows.tables.evidence.checks import passes_check
from daq.workflows.tables.evidence.column_census import MANY, Census, census_of
from daq.workflows.tables.evidence.column_kinds import (
    ASKS_IF_GOOD,
    OF_VERDICTS,
    is_for_the_record,
    tells_of_parts,
)
from daq.workflows.tables.evidence.headings import faults_run
from daq.workflows.tables.evidence.part_remarks import first_rows, quoted
from daq.workflows.tables.evidence.plain_words import accepts, is_plainly_good
from daq.workflows.tables.evidence.sorting_columns import approves_by_crosses, not_approved
from daq.workflows.tables.evidence.totals_lines import totals_in
from daq.workflows.tables.evidence.written_limits import allows_some

# The first letters of a good verdict and of a bad one, and their colours.
_INITIALS = (
    ("p", "f"),
    ("green", "red"),
    ("зеленый", "красный"),
    ("a", "r"),
    ("g", "b"),
    ("г", "б"),
    ("г", "н"),
    ("с", "н"),
)


def remark_doubts(
    table: SourceTable, unread: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """A doubt for each unread column that may speak against a row, given by its index."""
    for column, rows, is_rejection in suspect_rows(table, unread, passes):
        yield (_rejection if is_rejection else _remark)(table, column, rows)


def suspect_rows(
    table: SourceTable, unread: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[tuple[Column, list[int], bool]]:
    """Each such column with its first few rows, and whether it rejects them outright."""
    for column in unread:
        census = census_of(column)
        # A million serials or dates differ only in their digits, and have few shapes.
        if len(census.cells) > MANY and not any(_suspects(table, census, census.texts)):
            continue
        suspects = _suspects(table, census, census.cells)
        for words, is_rejection in zip(suspects, (True, False), strict=True):
            if found := first_rows(column, words, passes):
                yield column, found, is_rejection
                break


def _suspects(
    table: SourceTable, census: Census, texts: Iterable[str]
) -> tuple[set[str], set[str]]:
    """The cells that reject their parts, and those that may tell of a defect."""
    column, cells = census.column, set(texts) - NOT_MEASURED
    if allows_some(column.title):
        cells = {cell for cell in cells if written_number(cell) is None}
    if len(cells) < MANY:
        cells -= {cell for cell in cells if passes_check(column.name, cell)}
    against = {cell for cell in cells if _rejects(column, cell)}
    if table.place_of(column) in table.hints.keep:
        return against, set()
    if approves_by_crosses(table, column):
        return against, census.cells.keys() & NOT_MEASURED
    by_structure = _marks(census) | _bad_halves(census) | not_approved(census)
    return against, _defects(column, cells) | by_structure


def _rejects(column: Column, cell: str) -> bool:
    title, word, number = folded(column.name), folded(cell), written_number(cell)
    if ASKS_IF_GOOD.fullmatch(title) and (word in NO or number == 0):
        return True
    is_marked = word in (*YES, "+", "x", "х") or bool(number and word.isdigit())
    # Under the name of a defect, a tick may only say that it was looked for.
    is_marked |= accepts(cell) and not cell[0].isalpha() and is_bad_verdict(title)
    is_counted = bool(number) and word.isdigit() and _counts_rejects(title)
    return rejects(cell) or is_counted or bool(is_marked and asks_for_defect(title))


@lru_cache
def _counts_rejects(title: str) -> bool:
    counts = totals_in(f"{title} 1")
    return bool(counts and counts.is_whole and counts.bad)


def _marks(census: Census) -> set[str]:
    """Beside pluses a dash may mean bad, and among ones and zeros either may."""
    column, cells = census.column, set(islice(census.cells, MANY + 1)) - {""}
    if cells == {"0", "1"} and not is_for_the_record(column):
        title = folded(column.name)
        return set() if ASKS_IF_GOOD.fullmatch(title) or asks_for_defect(title) else cells
    has_good_marks = len(cells) < MANY and any(folded(cell) in ("+", *YES) for cell in cells)
    return cells & NOT_MEASURED if has_good_marks and not tells_of_parts(column) else set()


def _bad_halves(census: Census) -> set[str]:
    """The bad cells of a column that has both verdicts, as initials or as answers to a check."""
    column, cells = census.column, census.texts.keys() - NOT_MEASURED
    if len(cells) > MANY:
        return set()
    passed = {cell: passes_check(column.name, cell) for cell in cells}
    if any(passed.values()):
        return {cell for cell in cells if passed[cell] is False}
    words = set(map(folded, cells))
    bad = [pair[1] for pair in _INITIALS if words == set(pair) and not is_for_the_record(column)]
    return {cell for cell in cells if folded(cell) in bad}


def _defects(column: Column, cells: set[str]) -> set[str]:
    title = folded(column.name)
    good: Sequence[str]
    if asks_for_defect(title):
        good = NO
    elif ASKS_IF_GOOD.fullmatch(title):
        good = YES
        cells = {cell for cell in cells if not is_value(cell)}
    elif not OF_VERDICTS.fullmatch(title):
        return {cell for cell in cells if names_defect(cell) or _faults_gauge(column, cell)}
    else:
        return {cell for cell in cells if not _says_no_more(cell)}
    unclear = (cell for cell in cells if not (_says_no_more(cell) or folded(cell) in good))
    return {cell for cell in unclear if written_number(cell) != 0}


def _faults_gauge(column: Column, cell: str) -> bool:
    return " " in cell and is_for_the_record(column) and faults_run([cell])


def _says_no_more(cell: str) -> bool:
    return is_answer(cell) or is_plainly_good(cell)


def _rejection(table: SourceTable, column: Column, rows: Sequence[int]) -> Omission:
    place = table.place_of(column)
    doubt = phrase(
        "{part} would pass, but {place} says '{text}' of it. If that does not apply, leave "
        "it out{leave}.",
        part=named(table.place(rows[0])),
        place=column.label,
        text=shortened(column.cells[rows[0]]),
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
        remarks=quoted(table, column, rows),
        keep=Remedy.KEEP.mention(place),
    )
    return Omission(Why.COMMENT, [place], doubt)
