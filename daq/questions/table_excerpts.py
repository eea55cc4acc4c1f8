"""Pieces of the standards' tables for a student to look a value up in, and how they are misread."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.numbers import figure
from daq.questions.question import Lookup
from daq.standards.size_tables import SizeTable

T = TypeVar("T")
# Gives the cell for a size, or None where the table has no value.
Column = Callable[[Decimal], str | None]
Columns = Mapping[str, Column]

_SHOWN = 3
_GAP = Text("—")


class Interval(NamedTuple):
    """Sizes over `over`, up to and including `top`."""

    over: Decimal
    top: Decimal

    def holds(self, size: Decimal) -> bool:
        return self.over < size <= self.top

    @property
    def label(self) -> Text:
        return Text(Figures(f"{figure(self.over)}–{figure(self.top)}"))


def around(items: Sequence[T], place: int, count: int = _SHOWN, shift: int = 0) -> list[T]:
    """Neighbouring items that include the one at `place`. `shift` varies its position."""
    first = max(0, min(place - shift % count, len(items) - count))
    return list(items[first : first + count])


def intervals_of(table: SizeTable) -> list[Interval]:
    return [Interval(*ends) for ends in pairwise([table.over_mm, *table.tops_mm])]


class Excerpt:
    """The rows of a table near one size, with equal rows merged."""

    def __init__(
        self,
        intervals: Sequence[Interval],
        size: Decimal,
        columns: Columns,
    ) -> None:
        self._size, self._columns = size, columns
        alike = (list(some) for _cells, some in groupby(intervals, self._cells))
        merged = [Interval(some[0].over, some[-1].top) for some in alike]
        place = next((at for at, one in enumerate(merged) if size <= one.top), 0)
        self._own = merged[place]
        self._rows = around(merged, place, shift=int(size))

    @property
    def others(self) -> Iterator[Decimal]:
        """A size of each row that might be taken for the right one."""
        return (one.top for one in self._rows if one != self._own)

    @property
    def right_row(self) -> Text:
        return phrase(
            "{size} mm lies over {over} up to and including {top}.",
            size=figure(self._size),
            over=figure(self._own.over),
            top=figure(self._own.top),
        )

    @property
    def wrong_row(self) -> Text:
        return phrase("That is from another row. {right}", right=self.right_row)

    def lookup(self, caption: Text, sizes: Text | None = None) -> Lookup:
        return tabulate(caption, self._rows, self._columns, sizes)

    def _cells(self, interval: Interval) -> tuple[Text, ...]:
        return _cells(interval, self._columns)


def tabulate(
    caption: Text, rows: Sequence[Interval], columns: Columns, sizes: Text | None = None
) -> Lookup:
    header = (sizes or phrase("over–to, mm"), *map(Text, columns))
    return Lookup(caption, header, tuple((one.label, *_cells(one, columns)) for one in rows))


def _cells(interval: Interval, columns: Columns) -> tuple[Text, ...]:
    cells = (cell(interval.top) for cell in columns.values())
    return tuple(_GAP if cell is None else Text(Figures(cell)) for cell in cells)


def columns_of(
    table: SizeTable, rows: Mapping[str, str], shown: Callable[[Decimal], str] = figure
) -> dict[str, Column]:
    """Makes a column of each of a table's rows, which are given by the columns' headings."""

    def column(row: str) -> Column:
        return lambda size: None if (value := table.get(row, size)) is None else shown(value)

    return {heading: column(row) for heading, row in rows.items()}
