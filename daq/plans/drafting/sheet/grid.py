"""A sheet of callouts as rows of cells, under the row that names its columns."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from zipfile import is_zipfile

from daq.errors import InputError
from daq.files.sheet_cells import CellRange
from daq.files.table_hints import Hints
from daq.files.text import decode
from daq.files.workbook import is_workbook, read_sheet
from daq.language import Text
from daq.plans.drafting.sheet.headings import Role, role_of

_DELIMITERS = ("\t", ";", ",", "|")
_SUBJECTS = {Role.CALLOUT, Role.DESCRIPTION, Role.NOMINAL, Role.GREATEST}
_MOST_ROWS = 2000


@dataclass(frozen=True, slots=True)
class Grid:
    """Rows and columns are numbered from 1, as a spreadsheet or an editor shows them."""

    # Only those that hold something.
    rows: dict[int, list[str]]
    header_row: int
    # None for a workbook.
    delimiter: str | None = None
    # None where only their results can be read: in CSV and in XLS.
    formulas: Mapping[int, Mapping[int, str]] | None = None
    merged: tuple[CellRange, ...] = ()
    notes: tuple[Text, ...] = ()

    def cell(self, row: int, column: int) -> str:
        """A cell that is merged down its column stands in each of its rows."""
        spans = (one for one in self.merged if one[0] <= row <= one[2] and one[1] == column)
        cells = self.rows.get(next((top for top, *_rest in spans), row), [])
        return cells[column - 1] if column <= len(cells) else ""


def read_grid(data: bytes, name: str, hints: Hints) -> Grid:
    if is_workbook(data):
        sheet = read_sheet(data, name, hints.sheet)
        rows = filled_rows(sheet.text, "\t", name)
        header = _header_row(rows, hints, name)
        formulas = sheet.formulas if is_zipfile(io.BytesIO(data)) else None
        return Grid(rows, header, None, formulas, sheet.merged, sheet.notes)
    text = decode(data, name)
    delimiter = max(_DELIMITERS, key=lambda one: _most_headings(text, one))
    rows = filled_rows(text, delimiter, name)
    return Grid(rows, _header_row(rows, hints, name), delimiter)


def _most_headings(text: str, delimiter: str) -> int:
    lines = text.split("\n")[:100]
    return max(_headings_in([one.strip('" ') for one in line.split(delimiter)]) for line in lines)


def _headings_in(cells: list[str]) -> int:
    roles = set(map(role_of, filter(None, cells[:100]))) - {None}
    return len(roles) if roles & _SUBJECTS else 0


def _header_row(rows: dict[int, list[str]], hints: Hints, name: str) -> int:
    """The first of the rows that have the most headings."""
    offered = [number for number in rows if number not in hints.leave_out]
    best = max(offered, key=lambda number: _headings_in(rows[number]), default=0)
    if not best or not _headings_in(rows[best]):
        raise InputError(
            "{path} has no row of headings. Name its columns Balloon and Callout; or Nominal, "
            "Upper and Lower.",
            path=name,
        )
    return best


def filled_rows(text: str, delimiter: str, name: str) -> dict[int, list[str]]:
    rows = {}
    for number, cells in _records(text, delimiter, name):
        if any(tidied := [" ".join(cell.split()) for cell in cells]):
            rows[number] = tidied
        if len(rows) > _MOST_ROWS:
            raise InputError("{path} has more than {most} rows.", path=name, most=_MOST_ROWS)
    return rows


def _records(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """Yields each record of a CSV text with its line number.

    A cell in quotes may run over several lines, but a stray quote must not swallow a row.
    """
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number, starts_row = 1, rf"\n(?!0,)[\w.]{{0,8}}{re.escape(delimiter)}"
    try:
        for cells in reader:
            if any(delimiter in cell and re.search(starts_row, cell) for cell in cells):
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "{path}, line {line}: a quotation mark is out of place. Write inches as in, or save "
            "the sheet as XLSX.",
            path=name,
            line=number,
        ) from None
