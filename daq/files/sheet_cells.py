"""A sheet's cells as text, whichever kind of workbook they came from."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from decimal import Decimal
from functools import lru_cache

from daq.errors import InputError
from daq.files.cell_marks import Mark
from daq.files.cells import is_unit
from daq.files.inscriptions import Inscription
from daq.files.table_hints import LARGEST_TABLE, MOST_CELLS
from daq.quantities.answers import rejects

# First row, first column, last row, last column.
CellRange = tuple[int, int, int, int]

ROWS_IN_A_SHEET = 2**20
COLUMNS_IN_A_SHEET = 2**14
# A spreadsheet keeps this many digits of what is typed; the rest are noise of the binary form.
_TYPED_DIGITS = 15
# Text in quotes, an escaped sign, a label written as a currency, and what shows nothing.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([^\W\d_Ee]|°)')
_OF_A_SIZE = re.compile(r"(?i)dia\w*|диам\w*|deg\w*|град\w*|HR[ABC]|TIR")


@dataclass(slots=True)
class SheetCells:
    """Rows and columns are numbered from 1."""

    rows: list[list[str]] = field(default_factory=list)
    # By row and then by column, written as in XLSX.
    formulas: dict[int, dict[int, str]] = field(default_factory=dict)
    merged: list[CellRange] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # By the row and the column of their cells.
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    marks: dict[tuple[int, int], Mark] = field(default_factory=dict)
    inscriptions: list[Inscription] = field(default_factory=list)

    def mark(self, cell: tuple[int, int], mark: Mark) -> None:
        self.marks[cell] = max(mark, self.marks.get(cell, mark))

    def mark_row(self, row: int, mark: Mark) -> None:
        """Marks all the cells of a row that has a format of its own."""
        for column in range(len(self.rows[row - 1]) if 1 <= row <= len(self.rows) else 0):
            self.mark((row, column + 1), mark)


@dataclass(frozen=True, slots=True)
class Tab:
    """A sheet that need not have been read yet."""

    title: str
    is_visible: bool
    # For a look at the first rows. Formulas may stand in place of their values.
    rows: Callable[[], Iterator[list[str]]]
    read: Callable[[], SheetCells]
    # For a format that can give the comments and the inscriptions without reading the cells.
    read_margins: Callable[[], SheetCells] | None = None


class SizeLimit:
    """Counts cells as they are unpacked: a small file can repeat one cell without end."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._cells = self._characters = 0

    def count(self, cells: int, characters: int, last_row: int) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > MOST_CELLS or last_row > ROWS_IN_A_SHEET:
            raise too_many_cells(self._name)
        if self._characters > LARGEST_TABLE:
            raise unpacks_too_large(self._name)


def too_many_cells(name: str) -> InputError:
    return InputError(
        "{path} has more than {most} million cells. Split it.", path=name, most=MOST_CELLS // 10**6
    )


def unpacks_too_large(name: str) -> InputError:
    return InputError(
        "{path} unpacks to more than {size} MB.", path=name, size=LARGEST_TABLE // 10**6
    )


def cell_text(value: object, number_format: str = "") -> str:
    """A date is always written in full: as its format shows it, 10.05 would pass for a size."""
    if value is None:
        return ""
    if isinstance(value, date):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, time | timedelta):
        # Bare, 10:30:00 would be read as an angle.
        return f"{value} h"
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, number_format)
    return " ".join(str(value).split())


def _number(value: float, number_format: str) -> str:
    """The format may add the zeros that were typed, and a unit. It never rounds a digit away."""
    digits, places, suffix = _shown_with(number_format)
    typed = Decimal(f"{value:.{_TYPED_DIGITS}g}").scaleb(2 if suffix == "%" else 0)
    whole, _point, fraction = f"{typed:f}".partition(".")
    if whole.isdigit() and not fraction and not places:
        whole = whole.zfill(digits)
    return f"{whole}.{fraction:0<{places}}".removesuffix(".") + suffix


@lru_cache(maxsize=1000)
def _shown_with(number_format: str) -> tuple[int, int, str]:
    """The least digits before the point and after it, and the unit."""
    positive = number_format[:255].partition(";")[0].replace("General", "")
    label = "".join(map("".join, _LITERAL.findall(positive))).strip()
    code = _LITERAL.sub("", positive).strip()
    padding, zeros = re.fullmatch("0{2,20}", code), re.search(r"\.(0{1,9})", code)
    suffix = f" {label}" if is_unit(label) else "%" if code.endswith("%") else ""
    # With this word beside it the cell is no longer a number, and is refused.
    suffix = f" {label}" if _qualifies(label, code) and "[" not in positive else suffix
    return len(code) if padding else 0, len(zeros[1]) if zeros else 0, suffix


def _qualifies(label: str, code: str) -> bool:
    """Whether a format's text says that the number is not simply what was measured."""
    words = [one for one in re.findall(r"[^\W\d]{3,}", label) if not _OF_A_SIZE.fullmatch(one)]
    # A whole number with a word is usually a label or a count, as in `Part 7`.
    has_words = "." in code or not code
    is_worded = has_words and not all(map(is_unit, words))
    return rejects(label) or is_worded or bool(re.search("[<>≤≥~≈?]", label))
