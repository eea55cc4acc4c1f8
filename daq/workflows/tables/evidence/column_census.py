"""How often each cell occurs in a column, and which cells are unlike the rest."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

from daq.files.cells import NOT_MEASURED, is_value
from daq.files.table_column import Column

# With more different cells than this, a column is studied by their shapes.
MANY = 1000
NUMBER = "1"
_TO_ONES = str.maketrans("023456789", "1" * 9)
_FEW = 10
_counted: WeakKeyDictionary[Column, tuple[Counter[str], Counter[str]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Census:
    column: Column
    cells: Mapping[str, int]
    # The cells again or, where they are many, their shapes: each digit is written as 1.
    texts: Mapping[str, int]

    @property
    def rows(self) -> int:
        return len(self.column.cells)

    @property
    def filled(self) -> int:
        return self.rows - sum(self.cells.get(one, 0) for one in NOT_MEASURED)

    @property
    def is_sparse(self) -> bool:
        return 0 < 2 * self.filled <= self.rows

    def cells_like(self, texts: set[str]) -> set[str]:
        """The cells that some of `texts` stand for."""
        if len(self.cells) <= MANY or not texts:
            return texts
        return {
            one
            for one, shape in zip(self.cells, _shapes(self.cells), strict=True)
            if shape in texts
        }

    @cached_property
    def of_other_kinds(self) -> set[str]:
        """Those of `texts` that are not of the usual kind: a word among numbers, or a gap."""
        kinds = {text: kind_of_text(text) for text in self.texts}
        counts = Counter[str]()
        for text, kind in kinds.items():
            counts[kind] += self.texts[text]
        usual, count = max(counts.items(), key=lambda pair: pair[1], default=("", 0))
        has_usual = 2 * count > counts.total()
        return {text for text, kind in kinds.items() if kind != usual} if has_usual else set()

    @cached_property
    def rare(self) -> set[str]:
        """The few cells that differ among equal ones, or are alone where the rest repeat."""
        rows = self.rows
        few = max(1, rows // _FEW)
        if rows < 3 or len(self.cells) > MANY:
            return set()
        if max(self.cells.values()) >= rows - few:
            return {cell for cell, count in self.cells.items() if count <= few}
        lone = {cell for cell, count in self.cells.items() if count == 1}
        # The extremes of any measured size are alone.
        are_sizes = any(is_value(cell) and not cell.isdigit() for cell in lone)
        return lone if len(lone) <= few and not are_sizes else set()


def census_of(column: Column) -> Census:
    """Counting a long column is slow, so its counts are kept for as long as it is."""
    if column not in _counted:
        cells = Counter(column.cells)
        is_many = len(cells) > MANY
        _counted[column] = cells, Counter(_shapes(column.cells)) if is_many else cells
    return Census(column, *_counted[column])


def kind_of_text(text: str) -> str:
    """What `A-7` and `A-12` have in common, as do `3` and `-0.25`, or `north` and `south`."""
    if text in NOT_MEASURED:
        return ""
    if is_value(text):
        return NUMBER
    return re.sub(r"[^\W\d_]{4,}", "word", re.sub("[0-9]+", NUMBER, text))


def _shapes(cells: Iterable[str]) -> list[str]:
    return "\0".join(cells).translate(_TO_ONES).split("\0")
