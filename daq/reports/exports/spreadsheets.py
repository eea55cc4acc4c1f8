"""CSV and XLSX, in which numbers are numbers and users' text is never a formula."""

import csv
import re
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from daq.archive.protocol import Protocol
from daq.files.text import printable
from daq.language import Text, _, current_language
from daq.reports.document import Table
from daq.reports.exports.protocol_rows import Cell, protocol_rows, reading_rows, value_rows
from daq.reports.exports.xlsx import write_workbook
from daq.reports.lines import Span

# An Excel of the other language splits a line at the other delimiter, and starts a cell there.
_BEFORE_A_FORMULA = re.compile(r'(^|[,;])(?=[\s"]*[-=+@])')
_NUMBER = re.compile(r"(?:0|[1-9][0-9]{0,9})(?:[.,][0-9]{1,2})?")


def write_csv(path: Path, protocols: Iterable[Protocol]) -> None:
    """Writes CSV as Excel expects it: with a BOM, and the language's delimiter and decimal sign."""
    delimiter, point = (";", ",") if current_language() == "ru" else (",", ".")

    def written(cell: Cell) -> object:
        if isinstance(cell, Decimal):
            return f"{cell:f}".replace(".", point)
        if isinstance(cell, Text):
            cell = cell.en
        if isinstance(cell, str):
            return _BEFORE_A_FORMULA.sub(r"\1'", printable(cell))
        return cell

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter)
        for index, row in enumerate(row for one in protocols for row in value_rows(one)):
            if not index:
                writer.writerow(row)
            writer.writerow(map(written, row.values()))


def write_xlsx(path: Path, protocols: Iterable[Protocol]) -> None:
    sheets = {_("Values"): value_rows, _("Protocols"): protocol_rows, _("Readings"): reading_rows}
    rows = (
        (number, row)
        for protocol in protocols
        for number, rows_of in enumerate(sheets.values())
        for row in rows_of(protocol)
    )
    write_workbook(path, list(sheets), rows)


def write_table(path: Path, table: Table) -> None:
    """A number in a column that is aligned to the right is written as a number."""

    def value(cell: Span, side: str) -> Cell:
        is_number = side == ">" and _NUMBER.fullmatch(cell.text)
        return Decimal(cell.text.replace(",", ".")) if is_number else cell.text

    rows = (zip(table.header, map(value, row, table.align), strict=True) for row in table.rows)
    write_workbook(path, [_("Sheet")], ((0, dict(row)) for row in rows))
