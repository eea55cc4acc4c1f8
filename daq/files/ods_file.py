"""The sheets of an OpenDocument workbook.

The XML is read as a stream. A sheet may repeat one row or cell any number of times, so the
repeats are counted before they are unpacked.
"""

import io
import re
import zipfile
from collections import ChainMap
from collections.abc import Iterator
from datetime import datetime
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse

from daq.files.cell_marks import Mark, hex_colour, mark_of
from daq.files.sheet_cells import (
    COLUMNS_IN_A_SHEET,
    SheetCells,
    SizeLimit,
    Tab,
    cell_text,
    too_many_cells,
)

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_FO = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
_CELLS = (_TABLE + "table-cell", _TABLE + "covered-table-cell")
_GAPS = (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break")
_REFERENCE = re.compile(r"\[([^\[\]]*)\]")
_ERROR = re.compile(r"#.*[!?A]|Err:[0-9]+")
_DEEPEST_STYLE = 20


def tabs(data: bytes, name: str) -> list[Tab]:
    styles = _Styles()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "styles.xml" in archive.namelist():
            styles.add(fromstring(archive.read("styles.xml")))
        with archive.open("content.xml") as content:
            return list(_tabs(content, styles, name))


class _Styles:
    def __init__(self) -> None:
        self.hidden_sheets: set[str] = set()
        self._cell_styles: dict[str, Element] = {}
        self._formats: dict[str, str] = {}
        self._marks: dict[str | None, Mark | None] = {}

    def add(self, root: Element) -> None:
        for style in root.iter():
            name = style.get(_STYLE + "name", "")
            if style.tag == _NUMBER + "number-style":
                self._formats[name] = _number_format(style)
            elif style.get(_STYLE + "family") == "table-cell":
                self._cell_styles[name] = style
            elif any(one.get(_TABLE + "display") == "false" for one in style):
                self.hidden_sheets.add(name)

    def number_format(self, name: str | None) -> str:
        for style in self._with_parents(name):
            if data_style := style.get(_STYLE + "data-style-name"):
                return self._formats.get(data_style, "")
        return ""

    def mark(self, name: str | None) -> Mark | None:
        if name not in self._marks:
            said = ChainMap(*(part.attrib for style in self._with_parents(name) for part in style))
            colours = (hex_colour(said.get(_FO + key, "")) for key in ("color", "background-color"))
            is_struck = said.get(_STYLE + "text-line-through-style", "none") != "none"
            self._marks[name] = mark_of(is_struck, *colours)
        return self._marks[name]

    def _with_parents(self, name: str | None) -> Iterator[Element]:
        for _level in range(_DEEPEST_STYLE):
            if name not in self._cell_styles:
                break
            style = self._cell_styles[name]
            yield style
            name = style.get(_STYLE + "parent-style-name")


def _number_format(style: Element) -> str:
    """As XLSX would write it."""
    code = ""
    if (number := style.find(_NUMBER + "number")) is not None:
        places = number.get(_NUMBER + "min-decimal-places", number.get(_NUMBER + "decimal-places"))
        code = "0" * min(int(number.get(_NUMBER + "min-integer-digits", 1)), 20)
        code = f"{code}.{'0' * min(int(places or 0), 9)}".removesuffix(".")
    # The style of negative numbers is the main one, and has their sign as text.
    label = "".join(one.text or "" for one in style.findall(_NUMBER + "text")).lstrip("-+ ")
    return code + "".join("\\" + sign for sign in label)


def _tabs(content: IO[bytes], styles: _Styles, name: str) -> Iterator[Tab]:
    limit = SizeLimit(name)
    sheet, depth = _SheetReader(styles, limit, name), 0
    for event, element in iterparse(content, ("start", "end")):
        if element.tag == _TABLE + "table":
            depth += 1 if event == "start" else -1
            if not depth:
                # A table with no name only caches a link to another file.
                if title := element.get(_TABLE + "name"):
                    hidden = element.get(_TABLE + "style-name") in styles.hidden_sheets
                    yield _tab(title, not hidden, sheet.cells)
                sheet = _SheetReader(styles, limit, name)
        elif event == "start":
            continue
        elif element.tag == _OFFICE + "automatic-styles":
            styles.add(element)
        elif depth == 1 and element.tag == _TABLE + "table-column":
            sheet.add_columns(element)
        elif depth == 1 and element.tag == _TABLE + "table-row":
            sheet.add_rows(element)
            element.clear()


def _tab(title: str, is_visible: bool, cells: SheetCells) -> Tab:
    return Tab(title, is_visible, lambda: iter(cells.rows), lambda: cells)


class _SheetReader:
    """Empty rows and cells are unpacked only when something follows them."""

    def __init__(self, styles: _Styles, limit: SizeLimit, name: str) -> None:
        self.cells = SheetCells()
        self._styles, self._limit, self._name = styles, limit, name
        self._column_styles: list[str | None] = []
        self._rows_passed = 0

    def add_columns(self, element: Element) -> None:
        passed = len(self._column_styles)
        count = min(_count(element, "number-columns-repeated"), COLUMNS_IN_A_SHEET - passed)
        self._column_styles += [element.get(_TABLE + "default-cell-style-name")] * count
        if _is_hidden(element):
            self.cells.hidden_columns.update(range(passed + 1, passed + count + 1))

    def add_rows(self, element: Element) -> None:
        count, first = _count(element, "number-rows-repeated"), self._rows_passed + 1
        self._rows_passed += count
        texts, formulas = self._row(element, first)
        if not texts:
            return
        gap = first - 1 - len(self.cells.rows)
        characters = sum(map(len, [*texts, *formulas.values()]))
        self._limit.count(gap + len(texts) * count, characters * count, self._rows_passed)
        self.cells.rows += [[]] * gap + [texts] * count
        numbers = range(first, first + count)
        if formulas:
            self.cells.formulas.update(dict.fromkeys(numbers, formulas))
        if _is_hidden(element):
            self.cells.hidden_rows.update(numbers)

    def _row(self, row: Element, number: int) -> tuple[list[str], dict[int, str]]:
        texts: list[str] = []
        formulas: dict[int, str] = {}
        column = 1
        for cell in (one for one in row if one.tag in _CELLS):
            count = _count(cell, "number-columns-repeated")
            down, across = (_count(cell, f"number-{way}-spanned") for way in ("rows", "columns"))
            if down * across > 1:
                self.cells.merged.append((number, column, number + down - 1, column + across - 1))
            if (comment := cell.find(_OFFICE + "annotation")) is not None:
                lines = map(_words, comment.iter(_TEXT + "p"))
                self.cells.comments[number, column] = " ".join(lines)
            formula, style = _formula(cell), self._style(cell, row, column)
            if text := _text(cell, formula, self._styles.number_format(style)):
                if column + count - 1 > COLUMNS_IN_A_SHEET:
                    raise too_many_cells(self._name)
                texts += [""] * (column - 1 - len(texts)) + [text] * count
                if formula:
                    formulas.update(dict.fromkeys(range(column, column + count), formula))
                if mark := self._styles.mark(style):
                    self.cells.marks |= {(number, column + at): mark for at in range(count)}
            column += count
        return texts, formulas

    def _style(self, cell: Element, row: Element, column: int) -> str | None:
        style = cell.get(_TABLE + "style-name") or row.get(_TABLE + "default-cell-style-name")
        if style is None and column <= len(self._column_styles):
            style = self._column_styles[column - 1]
        return style


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get(_TABLE + attribute, 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(_TABLE + "visibility", "visible") != "visible"


def _formula(cell: Element) -> str:
    """`of:=SUM([.B2:.B4])` gives `=SUM(B2:B4)`."""

    def as_in_xlsx(reference: re.Match[str]) -> str:
        cells = ":".join(end.rpartition(".")[2] for end in reference[1].split(":"))
        return cells if reference[1].startswith(".") else f"other!{cells}"

    written = cell.get(_TABLE + "formula")
    return "=" + _REFERENCE.sub(as_in_xlsx, written.partition("=")[2]) if written else ""


def _text(cell: Element, formula: str, number_format: str) -> str:
    kind = cell.get(_OFFICE + "value-type")
    shown = cell_text(" ".join(map(_words, cell.findall(_TEXT + "p"))))
    if formula and _ERROR.fullmatch(shown):
        # Such a cell may carry the value 0.
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "currency", "percentage") and (value := cell.get(_OFFICE + "value")):
        return cell_text(float(value), "0%" if kind == "percentage" else number_format)
    if kind == "date":
        return cell_text(datetime.fromisoformat(cell.attrib[_OFFICE + "date-value"]))
    if kind == "time":
        return f"{':'.join(re.findall('[0-9.]+', cell.attrib[_OFFICE + 'time-value']))} h"
    if kind == "boolean":
        return cell_text(cell.get(_OFFICE + "boolean-value") == "true")
    if kind == "string":
        return shown or cell_text(cell.get(_OFFICE + "string-value"))
    return shown or cell_text(formula)


def _words(element: Element) -> str:
    own = " " if element.tag in _GAPS else element.text or ""
    return own + "".join(_words(inner) + (inner.tail or "") for inner in element)
