"""The sheets of an OpenDocument workbook.

The XML is read as a stream. A sheet may repeat one row or cell any number of times, so the
repeats are counted before they are unpacked.
"""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse

from daq.files.cell_marks import Mark, mark_of_number
from daq.files.inscriptions import Inscription, Where
from daq.files.ods_drawings import DRAW, OFFICE, TABLE, TEXT, drawn, on_page, words
from daq.files.ods_styles import Styles, as_in_xlsx
from daq.files.sheet_cells import (
    COLUMNS_IN_A_SHEET,
    CellRange,
    SheetCells,
    SizeLimit,
    Tab,
    cell_text,
    too_many_cells,
)
from daq.files.sheet_rules import apply_rules

_CELLS = (TABLE + "table-cell", TABLE + "covered-table-cell")
_ERROR = re.compile(r"#.*[!?A]|Err:[0-9]+")
# An empty cell may be repeated to the edge of the sheet.
_MOST_EMPTY_MARKED = 20


def tabs(data: bytes, name: str) -> list[Tab]:
    styles = Styles()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "styles.xml" in archive.namelist():
            styles.add(fromstring(archive.read("styles.xml")))
        with archive.open("content.xml") as content:
            return list(_tabs(content, styles, name))


def _tabs(content: IO[bytes], styles: Styles, name: str) -> Iterator[Tab]:
    limit = SizeLimit(name)
    sheet, depth = _SheetReader(styles, limit, name), 0
    for event, element in iterparse(content, ("start", "end")):
        if element.tag == TABLE + "table":
            depth += 1 if event == "start" else -1
            if not depth:
                # A table with no name only caches a link to another file.
                if title := element.get(TABLE + "name"):
                    yield _tab(title, not styles.is_hidden(element), sheet.finished(element))
                sheet = _SheetReader(styles, limit, name)
        elif event == "start":
            continue
        elif element.tag in (OFFICE + "automatic-styles", TABLE + "content-validations"):
            styles.add(element)
        elif depth == 1 and element.tag == TABLE + "table-column":
            sheet.add_columns(element)
        elif depth == 1 and element.tag == TABLE + "table-row":
            sheet.add_rows(element)
            element.clear()


def _tab(title: str, is_visible: bool, cells: SheetCells) -> Tab:
    return Tab(title, is_visible, lambda: iter(cells.rows), lambda: cells)


class _SheetReader:
    """Empty rows and cells are unpacked only when something follows them."""

    def __init__(self, styles: Styles, limit: SizeLimit, name: str) -> None:
        self.cells = SheetCells()
        self._styles, self._limit, self._name = styles, limit, name
        self._column_styles: list[str | None] = []
        self._rows_passed = 0
        self._shapes: list[tuple[Element, tuple[int, int] | None]] = []
        self._validated: dict[str, list[CellRange]] = defaultdict(list)
        self._styled: dict[str, list[CellRange]] = defaultdict(list)

    def finished(self, sheet: Element) -> SheetCells:
        """The cells, with all that lies over them and around them."""
        self._shapes += [(one, None) for one in sheet.iterfind(TABLE + "shapes/*")]
        self.cells.inscriptions += [*on_page(self._styles.page(sheet)), *drawn(self._shapes, sheet)]
        if self._styles.has_red_tab(sheet):
            self.cells.inscriptions.append(Inscription(Where.RED_TAB))
        apply_rules(self.cells, self._styles.rules(sheet, self._validated, self._styled))
        return self.cells

    def add_columns(self, element: Element) -> None:
        passed = len(self._column_styles)
        count = min(_count(element, "number-columns-repeated"), COLUMNS_IN_A_SHEET - passed)
        self._column_styles += [element.get(TABLE + "default-cell-style-name")] * count
        if _is_hidden(element):
            self.cells.hidden_columns.update(range(passed + 1, passed + count + 1))

    def add_rows(self, element: Element) -> None:
        count, first = _count(element, "number-rows-repeated"), self._rows_passed + 1
        self._rows_passed += count
        texts, formulas, marks = self._row(element, first)
        if not texts:
            return
        gap = first - 1 - len(self.cells.rows)
        characters = sum(map(len, [*texts, *formulas.values()]))
        self._limit.count(
            gap + max(len(texts), len(marks)) * count, characters * count, self._rows_passed
        )
        self.cells.rows += [[]] * gap + [texts] * count
        numbers = range(first, first + count)
        if marks:
            self.cells.marks |= {(row, at): mark for row in numbers for at, mark in marks.items()}
        if formulas:
            self.cells.formulas.update(dict.fromkeys(numbers, formulas))
        if _is_hidden(element):
            self.cells.hidden_rows.update(numbers)

    def _row(self, row: Element, number: int) -> tuple[list[str], dict[int, str], dict[int, Mark]]:
        texts: list[str] = []
        formulas: dict[int, str] = {}
        marks: dict[int, Mark] = {}
        column = 1
        for cell in (one for one in row if one.tag in _CELLS):
            count = _count(cell, "number-columns-repeated")
            down, across = (_count(cell, f"number-{way}-spanned") for way in ("rows", "columns"))
            if down * across > 1:
                self.cells.merged.append((number, column, number + down - 1, column + across - 1))
            for inner in cell:
                if inner.tag == OFFICE + "annotation":
                    self.cells.comments[number, column] = " ".join(
                        map(words, inner.iter(TEXT + "p"))
                    )
                elif inner.tag.startswith(DRAW):
                    self._shapes.append((inner, (number, column)))
            formula, style = as_in_xlsx(cell.get(TABLE + "formula")), self._style(cell, row, column)
            if text := _text(cell, formula, self._styles.number_format(style)):
                if column + count - 1 > COLUMNS_IN_A_SHEET:
                    raise too_many_cells(self._name)
                texts += [""] * (column - 1 - len(texts)) + [text] * count
                if formula:
                    formulas.update(dict.fromkeys(range(column, column + count), formula))
                if validation := cell.get(TABLE + "content-validation-name"):
                    self._validated[validation].append(self._range(number, column, count))
                if style and self._styles.conditions(style):
                    self._styled[style].append(self._range(number, column, count))
            if mark := self._mark(cell, style):
                marked = range(column, column + (count if text else min(count, _MOST_EMPTY_MARKED)))
                marks |= dict.fromkeys(marked, mark)
            column += count
        return texts, formulas, marks

    def _range(self, row: int, column: int, count: int) -> CellRange:
        return row, column, self._rows_passed, column + count - 1

    def _mark(self, cell: Element, style: str | None) -> Mark | None:
        marks = [self._styles.mark(style)]
        if (code := self._styles.coloured_format(style)) and (value := cell.get(OFFICE + "value")):
            marks.append(mark_of_number(float(value), code))
        for line in cell:
            for part in line.iter(TEXT + "span") if line.tag == TEXT + "p" else ():
                if words(part).strip():
                    marks.append(self._styles.mark(part.get(TEXT + "style-name")))
        return max(filter(None, marks), default=None)

    def _style(self, cell: Element, row: Element, column: int) -> str | None:
        style = cell.get(TABLE + "style-name") or row.get(TABLE + "default-cell-style-name")
        if style is None and column <= len(self._column_styles):
            style = self._column_styles[column - 1]
        return style


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get(TABLE + attribute, 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(TABLE + "visibility", "visible") != "visible"


def _text(cell: Element, formula: str, number_format: str) -> str:
    kind = cell.get(OFFICE + "value-type")
    shown = cell_text(" ".join(map(words, cell.findall(TEXT + "p"))))
    if formula and _ERROR.fullmatch(shown):
        # Such a cell may carry the value 0.
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "currency", "percentage") and (value := cell.get(OFFICE + "value")):
        return cell_text(float(value), "0%" if kind == "percentage" else number_format)
    if kind == "date":
        return cell_text(datetime.fromisoformat(cell.attrib[OFFICE + "date-value"]))
    if kind == "time":
        return f"{':'.join(re.findall('[0-9.]+', cell.attrib[OFFICE + 'time-value']))} h"
    if kind == "boolean":
        return cell_text(cell.get(OFFICE + "boolean-value") == "true")
    if kind == "string":
        return shown or cell_text(cell.get(OFFICE + "string-value"))
    return shown or cell_text(formula)
