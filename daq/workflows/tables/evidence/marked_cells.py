"""Parts that a workbook marks by formatting alone: struck through, or in colour."""

from collections.abc import Callable, Iterable, Iterator

from daq.errors import Remedy
from daq.files.cell_marks import Mark, is_bad
from daq.files.inscription_doubts import inscription_doubts
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import Place, column_letter, places_text
from daq.files.table_omissions import Omission, Why, named
from daq.language import N_, Text, phrase

_DOUBTS = {
    Mark.STRUCK: N_(
        "{places}: cells are struck through. If their values count, keep them{keep}; if not, "
        "leave them out{leave}."
    ),
    Mark.RED: N_(
        "{places}: cells are red, but the values would pass. If the colour means no defect, "
        "keep them{keep}; otherwise leave them out{leave}."
    ),
    Mark.WARNING: N_(
        "{places}: cells are yellow or orange, but the values would pass. If the colour means no "
        "defect, keep them{keep}; otherwise leave them out{leave}."
    ),
    Mark.RULE: N_(
        "{places}: the values would pass, but the sheet's own conditional format or validation "
        "marks them as bad. If its limits do not apply, keep them{keep}; otherwise leave them "
        "out{leave}."
    ),
}
_MOST_LISTED, _WIDEST_MARGIN = 100, 10


def mark_doubts(
    table: SourceTable, columns: Iterable[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """Red that all parts share is only a style, and red on a part that fails is no news."""
    of_all = list(inscription_doubts(table.inscriptions))
    if of_all and any(map(passes, range(len(table.rows)))):
        yield from of_all
    found: dict[Mark, set[int]] = {mark: set() for mark in _DOUBTS}
    for column in (*columns, *_margin(table)) if table.marks else ():
        if table.place_of(column) in table.hints.keep:
            continue
        marks = _marks(table, column)
        is_style = len(marks) > 1 and all(map(is_bad, marks))
        if 2 * len(warned := _singled_out(marks, Mark.WARNING)) <= len(marks):
            found[Mark.WARNING].update(filter(passes, warned))
        for index, mark in enumerate(marks):
            is_struck = mark is Mark.STRUCK and column.cells[index]
            is_red = mark is Mark.RULE or (mark is Mark.RED and not is_style)
            if mark and (is_struck or (is_red and passes(index))):
                found[mark].add(index)
    for mark, indices in found.items():
        places = [one for one in map(table.place, sorted(indices)) if one not in table.hints.keep]
        if places := places[:_MOST_LISTED]:
            doubt = phrase(
                _DOUBTS[mark],
                places=_named(places),
                keep=Remedy.KEEP.mention(places_text(places)),
                leave=Remedy.LEAVE_OUT.mention(places_text(places)),
            )
            yield Omission(Why.COMMENT, [], doubt)


def coloured_rows(table: SourceTable) -> set[int]:
    """The indices of the rows that a colour other than red singles out."""
    each = (_marks(table, one) for one in (*table.columns, *_margin(table)) if table.marks)
    kinds = (Mark.COLOUR, Mark.WARNING)
    return {index for marks in each for kind in kinds for index in _singled_out(marks, kind)}


def _marks(table: SourceTable, column: Column) -> list[Mark | None]:
    return [table.marks.get(_cell(table, column, line)) for line in table.rows]


def _singled_out(marks: list[Mark | None], kind: Mark) -> list[int]:
    """The colour of a whole column is a style, and so is that of every other row."""
    rows = [index for index, mark in enumerate(marks) if mark is kind]
    # A graver colour may have been painted over the style.
    uncovered = [index for index, mark in enumerate(marks) if not mark or mark <= kind]
    bands = ([index for index in uncovered if index % 2 == odd] for odd in (0, 1))
    return [] if rows == uncovered or (len(rows) > 1 and rows in bands) else rows


def _named(places: list[Place]) -> Text:
    if len(places) == 1:
        return named(places[0])
    several = N_("Lines {places}") if isinstance(places[0], int) else N_("Columns {places}")
    return phrase(several, places=places_text(places, ", "))


def _margin(table: SourceTable) -> Iterator[Column]:
    """The empty columns to the right of the table in which a cell is marked."""
    marked = {number for _line, number in table.marks if number > table.columns[-1].number}
    bad = {number for (_line, number), mark in table.marks.items() if is_bad(mark)}
    nearest = sorted(marked, key=lambda number: (number not in bad, number))
    for number in nearest[:_WIDEST_MARGIN] if not table.is_turned else ():
        if column_letter(number) not in table.hints.leave_out:
            yield Column(number, "", [""] * len(table.rows))


def _cell(table: SourceTable, column: Column, line: int) -> tuple[int, int]:
    """Its row and column in the file. A turned table's first column was the header."""
    if not table.is_turned:
        return line, column.number
    return column.number or max(table.header_lines, default=0), line
