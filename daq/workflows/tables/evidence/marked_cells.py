"""Parts that a workbook marks by formatting alone: struck through, or in red."""

from collections.abc import Callable, Iterable, Iterator

from daq.errors import Remedy
from daq.files.cell_marks import Mark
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
    found: dict[Mark, set[int]] = {mark: set() for mark in Mark}
    for column in (*columns, *_margin(table)) if table.marks else ():
        if table.place_of(column) in table.hints.keep:
            continue
        marks = [table.marks.get(_cell(table, column, line)) for line in table.rows]
        is_style = len(marks) > 1 and all(marks)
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


def _named(places: list[Place]) -> Text:
    if len(places) == 1:
        return named(places[0])
    several = N_("Lines {places}") if isinstance(places[0], int) else N_("Columns {places}")
    return phrase(several, places=places_text(places, ", "))


def _margin(table: SourceTable) -> Iterator[Column]:
    """The empty columns to the right of the table in which a cell is marked."""
    marked = {number for _line, number in table.marks if number > table.columns[-1].number}
    for number in sorted(marked)[:_WIDEST_MARGIN] if not table.is_turned else ():
        if column_letter(number) not in table.hints.leave_out:
            yield Column(number, "", [""] * len(table.rows))


def _cell(table: SourceTable, column: Column, line: int) -> tuple[int, int]:
    """Its row and column in the file. A turned table's first column was the header."""
    if not table.is_turned:
        return line, column.number
    return column.number or max(table.header_lines, default=0), line
