"""The sheets of an XLSX workbook."""

import io
import re
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from openpyxl.reader.excel import ExcelReader

from daq.files.cell_marks import Mark, mark_of_number
from daq.files.formulas import column_number
from daq.files.inscriptions import Inscription, Where
from daq.files.sheet_cells import COLUMNS_IN_A_SHEET, SheetCells, SizeLimit, Tab, cell_text
from daq.files.sheet_rules import apply_rules
from daq.files.xlsx_drawings import beside_cells, without_cells
from daq.files.xlsx_styles import Styles

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s([^<>]*?\bhidden=["'](?:1|true)[^<>]*)""")
_FORMATTED = {
    b"row": re.compile(rb"""<(?:\w+:)?row\s([^<>]*?\bcustomFormat=["'](?:1|true)[^<>]*)"""),
    b"col": re.compile(rb"""<(?:\w+:)?col\s([^<>]*)"""),
}
_PLACE = re.compile(rb"""\b(r|s|style|min|max)=["']([0-9]{1,7})""")
_MOST_FORMATTED = 1000


def tabs(data: bytes, name: str) -> list[Tab]:
    """Sheets that are only a chart come last, so that they do not shift the others' numbers."""
    reader = ExcelReader(io.BytesIO(data), read_only=True)
    reader.read()
    book: Any = reader.wb
    found = [
        Tab(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_texts, sheet, name),
            partial(_cells, data, sheet, name),
            partial(_margins, book, sheet._worksheet_path),
        )
        for sheet in book.worksheets
    ]
    return found + [
        Tab(sheet.name, True, lambda: iter(()), partial(_margins, book, link.target))
        for sheet, link in reader.parser.find_sheets()
        if "chartsheet" in link.Type and link.target in reader.valid_files
    ]


def _cells(data: bytes, sheet: Any, name: str) -> SheetCells:
    archive, styles = sheet.parent._archive, Styles(sheet.parent)
    xml = archive.read(sheet._worksheet_path)
    layout, marks = without_cells(xml), styles.marks()
    found = beside_cells(archive, sheet._worksheet_path, layout)
    of_columns = {
        column: mark
        for columns, mark in islice(_formatted(b"col", xml, marks), _MOST_FORMATTED)
        for column in columns[:_MOST_FORMATTED]
    }
    has_colours = any("[" in one for one in sheet.parent._number_formats)
    for number, (cells, texts) in enumerate(_rows(sheet, name), start=1):
        found.rows.append(texts)
        for column, cell in enumerate(cells, start=1):
            if cell.data_type == "f":
                written = getattr(cell.value, "text", cell.value)
                found.formulas.setdefault(number, {})[column] = str(written)
            if marks:
                style = getattr(cell, "_style_id", 0)
                if mark := marks.get(style) or (not style and of_columns.get(column)):
                    found.marks[number, column] = mark
        if has_colours:
            _add_marks_of_numbers(found, number, cells)
    # Read for its values alone, a formula that was never worked out would look like an empty cell.
    if found.formulas:
        with closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book:
            saved = _rows(book[sheet.title], name)
            for number, (cells, texts) in enumerate(saved, start=1):
                for column, cell in enumerate(cells):
                    if cell.value is not None or cell.data_type == "str":
                        found.rows[number - 1][column] = texts[column]
                if has_colours:
                    _add_marks_of_numbers(found, number, cells)
    _add_layout(found, xml)
    for cell, mark in styles.marks_in_texts(xml):
        found.mark(cell, mark)
    for rows, mark in _formatted(b"row", xml, marks):
        found.mark_row(rows.start, mark)
    apply_rules(found, styles.rules(layout))
    if styles.has_red_tab(layout):
        found.inscriptions.append(Inscription(Where.RED_TAB))
    return found


def _add_marks_of_numbers(found: SheetCells, row: int, cells: Any) -> None:
    for column, cell in enumerate(cells, start=1):
        if mark := mark_of_number(cell.value, cell.number_format or ""):
            found.mark((row, column), mark)


def _margins(book: Any, path: str) -> SheetCells:
    return beside_cells(book._archive, path, without_cells(book._archive.read(path)))


def _formatted(tag: bytes, xml: bytes, marks: dict[int, Mark]) -> Iterator[tuple[range, Mark]]:
    """The whole rows, or the whole columns, whose format marks them."""
    for attributes in _FORMATTED[tag].findall(xml) if marks else ():
        said = {key: int(number) for key, number in _PLACE.findall(attributes)}
        if mark := marks.get(said.get(b"s", said.get(b"style", -1))):
            first = said.get(b"r", said.get(b"min", 0))
            yield range(first, said.get(b"max", first) + 1), mark


def _add_layout(found: SheetCells, xml: bytes) -> None:
    """In its fast mode openpyxl gives neither what is merged nor what is hidden."""
    found.merged = [
        (int(top), column_number(left.decode()), int(bottom), column_number(right.decode()))
        for left, top, right, bottom in _MERGED.findall(xml)
    ]
    column_spans = []
    for tag, attributes in _HIDDEN.findall(xml) if b"hidden=" in xml else ():
        place = {key: int(number) for key, number in _PLACE.findall(attributes)}
        if tag == b"row":
            found.hidden_rows.add(place.get(b"r", 0))
        else:
            column_spans.append((place.get(b"min", 0), place.get(b"max", 0)))
    reached = 0
    for first, last in sorted(column_spans):
        found.hidden_columns.update(range(max(first, reached), min(last, COLUMNS_IN_A_SHEET) + 1))
        reached = max(reached, last)


def _texts(sheet: Any, name: str) -> Iterator[list[str]]:
    return (texts for _cells, texts in _rows(sheet, name))


def _rows(sheet: Any, name: str) -> Iterator[tuple[Any, list[str]]]:
    # Some programs state too small an extent, and the rows beyond it would be lost.
    sheet.reset_dimensions()
    limit = SizeLimit(name)
    for number, cells in enumerate(sheet.iter_rows(), start=1):
        texts = list(map(_text, cells))
        limit.count(len(texts), sum(map(len, texts)), number)
        yield cells, texts


def _text(cell: Any) -> str:
    if cell.value is None:
        return ""
    if cell.data_type == "f" and not isinstance(cell.value, str):
        return "={…}"
    return cell_text(cell.value, cell.number_format)
