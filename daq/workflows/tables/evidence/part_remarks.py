"""What a sheet says of one part and not of the others. None of it is judged, and all is quoted."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from heapq import merge
from itertools import compress, count, groupby

from daq.files.cells import NOT_MEASURED, has_digit, is_unit, is_value
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import named
from daq.files.text import first_few, shortened
from daq.language import Text, _, phrase
from daq.quantities.answers import NO, YES, is_answer
from daq.workflows.tables.evidence.column_census import MANY, census_of
from daq.workflows.tables.evidence.column_kinds import (
    is_for_the_record,
    is_titled_remarks,
    tells_of_parts,
)
from daq.workflows.tables.evidence.marked_cells import coloured_rows
from daq.workflows.tables.evidence.outer_lines import mentions
from daq.workflows.tables.evidence.plain_words import is_plainly_good

NOT_JUDGED = phrase("Some parts that pass have remarks, which are not judged.")
# A date, a time or a code such as `A-17`; a letter that is no cross; a bar of a CMM's report.
_CODE = re.compile(r"(?!.*[^\W\d_]{3})(?=.*[0-9]).*|[A-MO-WYZА-Д]|[-|*#+.<> ]{4,}")
_SMALL_WORD = re.compile(r"(?<!\S)(?:[a-zа-яё]{2,}|б/п)(?![\w.])")
_MOST_QUOTED = 11


@dataclass(frozen=True, slots=True)
class Remarks:
    """Rows are given by their indices."""

    # In each unread column, the cells that single their parts out.
    cells: Mapping[Column, set[str]] = field(default_factory=dict)
    # Comments on a row's cells, and the lines outside the table that mention it.
    beside: Mapping[int, list[str]] = field(default_factory=dict)

    def of(self, index: int, whole: Sequence[Column] = ()) -> list[str]:
        """From the `whole` columns, even a plain `ok` is included."""
        said = [
            _with_title(column, cell)
            for column, cells in self.cells.items()
            if (cell := column.cells[index]) in cells
            or (column in whole and cell not in NOT_MEASURED)
        ]
        return [*said, *self.beside.get(index, ())]

    def rows(self) -> Iterator[int]:
        """Those that have any, in order."""
        each = (_rows_with(column, cells) for column, cells in self.cells.items())
        return (index for index, _same in groupby(merge(*each, sorted(self.beside))))

    def notes(self, table: SourceTable) -> Iterator[Text]:
        """A note for each column that is not in doubt."""
        doubted = {place for one in table.omissions if one.doubt for place in one.places}
        for column, cells in self.cells.items():
            if cells and table.place_of(column) not in doubted:
                yield phrase(
                    "{place} has remarks, which are not judged: {remarks}.",
                    place=named(table.place_of(column)),
                    remarks=quoted(table, column, first_rows(column, cells)),
                )


def remarks_in(table: SourceTable, unread: Sequence[Column], serials: Column | None) -> Remarks:
    beside = defaultdict(list, mentions(table, serials))
    indices = dict(zip(table.rows if table.comments else (), count()))
    for (row, column_number), comment in table.comments.items():
        if (index := indices.get(column_number if table.is_turned else row)) is not None:
            beside[index].append(comment)
    for index in coloured_rows(table):
        beside[index].append(_("highlighted in colour"))
    cells = {one: set() if _is_shared(one) else _singling_out(table, one) for one in unread}
    return Remarks(cells, beside)


def holds_remarks(table: SourceTable, column: Column) -> bool:
    """Whether all its cells are to be saved with the parts."""
    is_kept = table.place_of(column) in table.hints.keep
    has_remarks = is_kept or is_titled_remarks(column) or bool(_free_words(table, column))
    return has_remarks and not _is_shared(column)


def first_rows(
    column: Column, cells: set[str], counts: Callable[[int], bool] = lambda _row: True
) -> list[int]:
    """For the first few of these cells, the first row that has the cell and `counts`."""
    unseen, found = set(cells), list[int]()
    for index in filter(counts, _rows_with(column, unseen)):
        unseen.remove(column.cells[index])
        found.append(index)
        if not unseen or len(found) == _MOST_QUOTED:
            break
    return found


def quoted(table: SourceTable, column: Column, rows: Sequence[int]) -> str:
    return first_few([f"'{shortened(column.cells[at]) or '—'}' ({table.place(at)})" for at in rows])


def _is_shared(column: Column) -> bool:
    """What every row says singles nobody out."""
    return len(census_of(column).cells) == 1 < len(column.cells)


def _singling_out(table: SourceTable, column: Column) -> set[str]:
    census = census_of(column)
    filled = census.texts.keys() - NOT_MEASURED
    if census.is_sparse:
        return census.cells_like(filled)
    words = _free_words(table, column)
    odd = set() if len(census.texts) > MANY else set(census.of_other_kinds)
    if not _may_hold_names(table, column) and len(filled) > 1:
        # Letters, marks and answers have no usual kind to go by, unless one prevails.
        marks = (text for text in filled if not (has_digit(text) or is_unit(text)))
        odd.update(text for text in marks if 2 * census.texts[text] <= len(column.cells))
    odd = census.cells_like(odd | words) | census.rare
    if words or is_titled_remarks(column):
        odd -= NOT_MEASURED
    # Among good verdicts, one more is no news, however it is spelt.
    is_of_verdicts = is_plainly_good(max(census.texts, key=census.texts.__getitem__, default=""))
    return {cell for cell in odd if not is_plainly_good(cell)} if is_of_verdicts else odd


def _free_words(table: SourceTable, column: Column) -> set[str]:
    """Its different cells, or their shapes, that are neither names, figures, codes nor answers."""
    texts = census_of(column).texts.keys() - NOT_MEASURED
    if _may_hold_names(table, column):
        return _phrases_in_record(column) if len(texts) <= MANY else set()
    if len(texts) > MANY:
        return texts
    is_titled = is_titled_remarks(column)
    return {
        text
        for text in texts
        if is_titled or not (_CODE.fullmatch(text) or is_value(text) or is_unit(text))
        if not (is_answer(text) or is_plainly_good(text) or folded(text) in (*YES, *NO))
    }


def is_phrase(cell: str) -> bool:
    """Names, codes and dates have no word in small letters beside them, as `from CAD` has."""
    return " " in cell and _SMALL_WORD.search(cell) is not None


def _phrases_in_record(column: Column) -> set[str]:
    texts = census_of(column).texts if is_for_the_record(column) else {}
    return {one for one, rows in texts.items() if is_phrase(one) and 2 * rows <= len(column.cells)}


def _may_hold_names(table: SourceTable, column: Column) -> bool:
    """Whether it is for the record, or is a first column that gives each part a name of its own."""
    if column is not table.columns[0] or tells_of_parts(column):
        return is_for_the_record(column)
    cells = census_of(column).cells
    are_unique = len(cells) == len(column.cells) and "" not in cells
    return table.is_turned or not column.title or are_unique or is_for_the_record(column)


def _rows_with(column: Column, cells: set[str]) -> Iterator[int]:
    return compress(count(), map(cells.__contains__, column.cells if cells else ()))


def _with_title(column: Column, cell: str) -> str:
    is_bare = is_titled_remarks(column) or not column.title
    return cell or "—" if is_bare else f"{column.title}: {cell or '—'}"
