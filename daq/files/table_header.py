"""Where a table's data begin, and which line above them is the header.

A row that might be data is taken as data: reading it then fails aloud, where taking it for a
title would lose it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from daq.files.cells import CellKind, has_digit, is_date, is_result_in_words, is_unit, kind_of
from daq.files.delimiters import filled, header_splitters, splitter
from daq.files.table_hints import LONGEST_PREAMBLE, SPACES

SAMPLE = 100
_OF_A_READING = (CellKind.VALUE, CellKind.MISTYPED, CellKind.STAND_IN)
_IN_WORDS = re.compile(r"[^\W\d]{2}\D*[0-9]+[.,][0-9]+\D*")
_MOST_SAMPLED_COLUMNS = 1000


@dataclass(frozen=True, slots=True)
class Top:
    """Places are counted among the lines that hold something."""

    start: int
    titles: list[str]
    # Lines above the data that were left out, though they may have been meant for the table.
    doubtful: list[int]
    header: Sequence[int] = ()
    # A line above that may be the header, which would make this one a row with words for values.
    rival: int | None = None


class _Row:
    def __init__(self, cells: Sequence[str]) -> None:
        self.cells = filled(cells)
        self.has_delimiter = len(cells) > 1

    @cached_property
    def kinds(self) -> list[CellKind]:
        return list(map(kind_of, self.cells[:_MOST_SAMPLED_COLUMNS]))

    def kind(self, column: int) -> CellKind:
        return self.kinds[column] if column < len(self.kinds) else CellKind.EMPTY

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class HeaderFinder:
    """Finds the header and the first row of data, by comparing the first rows with the last."""

    def __init__(self, lines: Sequence[str], delimiter: str, *, points: bool) -> None:
        self._lines, self._delimiter, self._points = lines, delimiter, points
        split = splitter(delimiter)
        self._head = [_Row(split(line)) for line in lines[:LONGEST_PREAMBLE]]
        tail = [_Row(split(line)) for line in lines[-SAMPLE:]]
        self._body = (
            _having(CellKind.VALUE, tail)
            or _having(CellKind.VALUE, self._head)
            or _having(CellKind.MISTYPED, tail)
        )
        # The later half is clear of the preamble even in a short file.
        self._body = self._body[(len(self._body) - 1) // 2 :]
        self._width = max((len(row.cells) for row in self._body), default=0)
        self.value_columns = self._columns_of(CellKind.VALUE) or self._columns_of(CellKind.MISTYPED)

    def top(self) -> Top:
        start = self._first_whole_row()
        while start and self._is_data(start - 1):
            start -= 1
        above = start - 1
        if self._is_count(above):
            return Top(start, [], [])
        # Rows with nothing measured may stand between the header and the first value.
        while above >= 0 and not self._points and not self._titles(above):
            above -= 1
        titles = self._titles(above) if above >= 0 else []
        if titles and (self._delimiter != SPACES or above == start - 1):
            start = above + 1
            if above and all(map(is_unit, filter(None, titles))) and self._titles(above - 1):
                above -= 1
                pairs = zip_longest(self._titles(above), titles, fillvalue="")
                titles = [f"{name} {unit}".strip() for name, unit in pairs]
            rival = None if self._points else self._names_above(above)
            return Top(start, titles, self._doubtful(above), range(above, start), rival)
        return Top(start, [], self._doubtful(start))

    def top_of_answers(self) -> Top | None:
        """Of a table with ok and nok, but no number. Only one-cell titles may stand above it."""
        answered = [row for row in self._head if any(map(is_result_in_words, row.cells))]
        if not answered:
            return None
        first = next(
            index
            for index, row in enumerate(self._head)
            if row in answered or len(row.cells) >= min(2, len(answered[0].cells))
        )
        row, has_serials = self._head[first], has_digit(answered[-1].cell(0))
        if has_digit(row.cell(0)) if has_serials else row in answered:
            return Top(first, [], [])
        return Top(first + 1, self.header_cells(first), [], [first])

    def stray_row(self, top: Top) -> int | None:
        """A row of data above where the data seem to begin, as when two files are joined."""
        under_the_header = False
        for index, row in enumerate(self._head[: top.start]):
            is_data = row.kind(0) is CellKind.VALUE or self._is_named_like_data(row)
            shaped = row.has_delimiter and not self._is_prose(row)
            if shaped and self._holds_reading(index) and (is_data or under_the_header):
                return index
            under_the_header |= bool(top.titles) and self._titles(index) == top.titles
        return None

    def header_cells(self, index: int) -> list[str]:
        """Empty where names parted by spaces cannot be matched with the columns."""
        ways = [split(self._lines[index]) for split in header_splitters(self._delimiter)]
        if self._delimiter != SPACES:
            return [cell.strip() for cell in ways[0]]
        matching = (cells for cells in map(filled, ways) if len(cells) == self._width)
        # Points fill every column from the left, so spare names can only be on the right.
        return next(matching, filled(ways[-2]) if self._points else [])

    def _columns_of(self, kind: CellKind) -> list[int]:
        columns = range(min(self._width, _MOST_SAMPLED_COLUMNS))
        counts = [sum(row.kind(column) is kind for row in self._body) for column in columns]
        most = max(counts, default=0)
        return [column for column, count in enumerate(counts) if 2 * count > most]

    def _first_whole_row(self) -> int:
        """The first with the most values, save `name, value` lines that a header follows."""
        first_label = None
        for index, row in enumerate(self._head):
            if first_label is not None and self._titles(index):
                first_label = None
            elif all(row.kind(column) is CellKind.VALUE for column in self.value_columns):
                if not self._is_label(row):
                    return index if first_label is None else first_label
                first_label = index if first_label is None else first_label
        with_values = (index for index in range(len(self._head)) if self._holds_reading(index))
        return next(with_values, 0)

    def _is_label(self, row: _Row) -> bool:
        """`Temperature; 20` above rows that begin with a number or a serial."""
        first = row.cell(0)
        if row.kind(0) is not CellKind.TEXT:
            return False
        labels = [row.cell(at - 1) for at, kind in enumerate(row.kinds) if kind in _OF_A_READING]
        if ":" in first and labels and all(one.endswith(":") for one in labels):
            return not any(":" in one.cell(0) for one in self._body)
        if first.endswith((":", "=")):
            return not any(one.cell(0).endswith(first[-1]) for one in self._body)
        return not has_digit(first) and all(has_digit(one.cell(0)) for one in self._body)

    def _holds_reading(self, index: int) -> bool:
        return any(self._head[index].kind(one) in _OF_A_READING for one in self.value_columns)

    def _is_data(self, index: int) -> bool:
        row = self._head[index]
        if self._is_count(index):
            return False
        if self._is_named_like_data(row) or not any(one is not CellKind.EMPTY for one in row.kinds):
            return True
        if self._is_title(row):
            return False
        if not row.has_delimiter and self._width > 1:
            return row.kind(0) is CellKind.VALUE
        return self._holds_reading(index) or self._is_reading_in_words(index)

    def _is_title(self, row: _Row) -> bool:
        """Words where a part's name cannot stand, in a line that is not shaped like a row."""
        if row.kind(0) is not CellKind.TEXT or not (self._points or 0 in self.value_columns):
            return False
        dated = len(row.cells) == 2 and is_date(row.cell(1))
        return dated or len(row.cells) != self._width or row.cell(0).endswith(":")

    def _is_reading_in_words(self, index: int) -> bool:
        """`about 10.5` could be a column's name, but not right under another."""
        cells = map(self._head[index].cell, self.value_columns)
        return any(map(_IN_WORDS.fullmatch, cells)) and self._is_under_names(index)

    def _names_above(self, index: int) -> int | None:
        """The nearest line of names, with nothing but rows of values between."""
        while index and not self._is_under_names(index) and self._holds_reading(index - 1):
            index -= 1
        return index - 1 if self._is_under_names(index) else None

    def _is_under_names(self, index: int) -> bool:
        if not index or len(self._head[index - 1].cells) != self._width:
            return False
        return bool(self._titles(index - 1))

    def _is_named_like_data(self, row: _Row) -> bool:
        """A1 above A2 is a serial, whatever stands beside it."""
        return any(
            _pattern(cell) == _pattern(below.cell(column))
            for column, cell in enumerate(row.cells[:_MOST_SAMPLED_COLUMNS])
            if column not in self.value_columns and has_digit(cell)
            for below in self._body
        )

    def _is_count(self, index: int) -> bool:
        """Coordinate machines write the number of points above them."""
        if index < 0 or self._width < 2 or (index and not self._points):
            return False
        return self._head[index].cells == [str(len(self._lines) - index - 1)]

    def _titles(self, index: int) -> list[str]:
        """Empty where the line cannot be the header."""
        titles = self.header_cells(index)
        row = _Row(titles)
        kinds = {row.kind(column) for column in self.value_columns}
        least = self.value_columns[-1] + 1 if self._points else min(2, self._width)
        if CellKind.TEXT not in kinds or kinds & {*_OF_A_READING} or len(row.cells) < least:
            return []
        return [] if self._is_named_like_data(row) else titles

    def _is_prose(self, row: _Row) -> bool:
        return self._delimiter == SPACES and CellKind.TEXT in map(row.kind, self.value_columns)

    def _doubtful(self, end: int) -> list[int]:
        return [
            index
            for index, row in enumerate(self._head[:end])
            if len(row.cells) == self._width
            and self._holds_reading(index)
            and not (self._is_prose(row) or self._is_label(row))
        ]


def _having(kind: CellKind, rows: list[_Row]) -> list[_Row]:
    return [row for row in rows if kind in row.kinds]


def _pattern(cell: str) -> str:
    return re.sub("[0-9]+", "0", cell)
