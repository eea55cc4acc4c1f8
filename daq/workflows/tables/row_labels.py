"""How a row's label compares with those of the parts."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import compress
from operator import not_

from daq.files.cells import NOT_MEASURED, has_digit
from daq.files.serial_column import serial_column
from daq.files.table import SourceTable
from daq.files.table_column import Column

_NUMBERED, _LETTERED = re.compile(r"\d"), re.compile(r"^[A-ZА-Я]$")
_CODE = re.compile(r"[A-ZА-Я0-9#/_.-]+")
# Only where the parts too are labelled with words does nothing else show a total.
TOTAL = re.compile(
    r"(?i)(?:total|sum|mean|average|avg|min|max|range|st\.? ?dev|std|count"
    r"|итого?|всего|сумма|среднее|мин|макс|размах|ско)[.:]?"
)


class Label(Enum):
    LIKE_PARTS = auto()
    # Words, where the parts have numbers or no labels.
    WORDS = auto()
    # Where the parts have numbers: none, or one of another shape.
    UNUSUAL = auto()
    # Words, as the parts have.
    NAME = auto()
    # None, as the parts have.
    NONE = auto()


class RowLabels:
    def __init__(self, table: SourceTable, used: Sequence[Column], sample: Sequence[int]) -> None:
        self._table = table
        self._left = [one for one in table.columns if one.number < min(c.number for c in used)]
        serials = [one for one in (serial_column(table, used), *self._left[:1]) if one]
        column = next(filter(_may_label, serials), None)
        self._cells = column.cells if column else [""] * len(table.rows)
        texts = [self._cells[index] for index in sample]
        is_lettered = 2 * sum(map(bool, map(_LETTERED.search, texts))) >= len(texts)
        self._mark = _NUMBERED if any(map(has_digit, texts)) else _LETTERED if is_lettered else None
        self._repeated = {text for text, count in Counter(texts).items() if text and count > 1}
        self._shapes = Counter(map(_shape, filter(has_digit, texts)))
        numbered = [index for index in sample if has_digit(self._cells[index])]
        self._no_labels = {one.cells[index] for one in self._left for index in numbered}
        self._no_labels |= NOT_MEASURED
        self._all_named = all(map(self.text, sample))

    def text(self, index: int) -> str:
        """That of a total often stands in another column than the serials."""
        if self._cells[index] not in NOT_MEASURED:
            return self._cells[index]
        beside = (one.cells[index] for one in self._left)
        return next((one for one in beside if not (one in self._no_labels or has_digit(one))), "")

    def kind(self, index: int) -> Label:
        text = self.text(index)
        if self._table.place(index) in self._table.hints.keep:
            return Label.LIKE_PARTS
        if self._mark is None:
            is_name = self._all_named and not self.is_total(index)
            if is_name:
                # An operator or a shift, whose name says nothing of the row.
                return Label.LIKE_PARTS if text in self._repeated else Label.NAME
            return Label.WORDS if text else Label.NONE
        if not self._mark.search(text):
            return Label.WORDS if text else Label.UNUSUAL
        usual = max(self._shapes, key=self._shapes.__getitem__, default="")
        # `Avg shift 1` has a number too, but among `1` and `2` it is a phrase.
        if _count_words(text) >= _count_words(usual) + 2:
            return Label.WORDS
        is_lone = self._shapes[_shape(text)] == 1 < max(self._shapes.values(), default=0)
        return Label.UNUSUAL if is_lone and not _CODE.fullmatch(text) else Label.LIKE_PARTS

    def is_total(self, index: int) -> bool:
        return bool(TOTAL.fullmatch(self.text(index)) and not TOTAL.fullmatch(self.text(0)))

    def in_words(self) -> Iterator[int]:
        """The rows labelled with words, among parts that are not."""
        indices = range(len(self._cells))
        if self._mark is None:
            return compress(indices, [] if self._all_named else self._cells)
        return filter(self.text, compress(indices, map(not_, map(self._mark.search, self._cells))))


def _may_label(column: Column) -> bool:
    """A column of other sizes does not."""
    sizes = [cell for cell in column.sample if re.fullmatch(r"[-+−]?[0-9]*[.,][0-9]+", cell)]
    return column.names_parts or 2 * len(sizes) <= len(column.sample)


def _count_words(label: str) -> int:
    return len(re.findall(r"[^\W\d]{2,}", label))


def _shape(label: str) -> str:
    return re.sub(r"\d+", "0", label)
