"""Tables of values by size interval.

The header holds the size that the table starts above, then the top of each interval. Each row
starts with its name. An empty cell is a combination that the standard does not define.
"""

import csv
from bisect import bisect_left
from decimal import Decimal
from functools import cache
from pathlib import Path

from msgspec import Struct

_FOLDER = Path(__file__).with_name("tables")


class SizeTable(Struct, frozen=True):
    over_mm: Decimal
    tops_mm: list[Decimal]
    rows: dict[str, list[str]]

    def covers(self, size_mm: Decimal) -> bool:
        return self.over_mm < size_mm <= self.tops_mm[-1]

    def get(self, row: str, size_mm: Decimal) -> Decimal | None:
        if row not in self.rows or not self.covers(size_mm):
            return None
        cell = self.rows[row][bisect_left(self.tops_mm, size_mm)]
        return Decimal(cell) if cell else None

    def require(self, row: str, size_mm: Decimal) -> Decimal:
        """Returns a cell that the caller knows to be filled. Raises LookupError if it is not."""
        value = self.get(row, size_mm)
        if value is None:
            raise LookupError(f"no cell for {row} at {size_mm} mm")
        return value

    def extent(self, row: str) -> tuple[Decimal, Decimal]:
        """The sizes that a row covers: over the first, up to and including the second."""
        filled = [index for index, cell in enumerate(self.rows[row]) if cell]
        return [self.over_mm, *self.tops_mm][filled[0]], self.tops_mm[filled[-1]]


def read_rows(name: str) -> list[list[str]]:
    lines = (_FOLDER / f"{name}.csv").read_text("utf-8").splitlines()
    return list(csv.reader(line for line in lines if not line.startswith("#")))


@cache
def size_table(name: str) -> SizeTable:
    (over, *tops), *rows = read_rows(name)
    return SizeTable(Decimal(over), list(map(Decimal, tops)), {row[0]: row[1:] for row in rows})
