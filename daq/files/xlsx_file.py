"""The sheets of an XLSX workbook."""

import io
import re
from collections.abc import Iterator
from contextlib import closing, suppress
from functools import partial
from typing import Any

from openpyxl import load_workbook
from openpyxl.packaging.relationship import get_dependents
from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.utils import coordinate_to_tuple
from openpyxl.xml.constants import COMMENTS_NS, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring

from daq.files.cell_marks import Colour, Mark, hex_colour, mark_of, tinted
from daq.files.formulas import column_number
from daq.files.sheet_cells import COLUMNS_IN_A_SHEET, SheetCells, SizeLimit, Tab, cell_text

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s([^<>]*?\bhidden=["'](?:1|true)[^<>]*)""")
_FORMATTED_ROW = re.compile(rb"""<(?:\w+:)?row\s([^<>]*?\bcustomFormat=["'](?:1|true)[^<>]*)""")
_THEME_COLOUR = re.compile(
    rb"""<(?:\w+:)?(accent[1-6]|dk2|lt2)>\s*<[^<>]*?(?:val|lastClr)=["']([0-9a-fA-F]{6})["']"""
)
# In the order of their numbers in a cell's style.
_THEME_NAMES = (b"lt1", b"dk1", b"lt2", b"dk2", *(b"accent%d" % one for one in range(1, 7)))
_PLACE = re.compile(rb"""\b(r|s|min|max)=["']([0-9]{1,7})""")


def tabs(data: bytes, name: str) -> list[Tab]:
    book = load_workbook(io.BytesIO(data), read_only=True)
    return [
        Tab(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_texts, sheet, name),
            partial(_cells, data, sheet, name),
            partial(_comments, sheet),
        )
        for sheet in book.worksheets
    ]


def _cells(data: bytes, sheet: Any, name: str) -> SheetCells:
    found, marks = SheetCells(), _marks_of_styles(sheet.parent)
    for number, (cells, texts) in enumerate(_rows(sheet, name), start=1):
        found.rows.append(texts)
        for column, cell in enumerate(cells, start=1):
            if cell.data_type == "f":
                written = getattr(cell.value, "text", cell.value)
                found.formulas.setdefault(number, {})[column] = str(written)
            if marks and (mark := marks.get(getattr(cell, "_style_id", 0))):
                found.marks[number, column] = mark
    # Read for its values alone, a formula that was never worked out would look like an empty cell.
    if found.formulas:
        with closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book:
            saved = _rows(book[sheet.title], name)
            for row, (cells, texts) in zip(found.rows, saved, strict=True):
                for column, cell in enumerate(cells):
                    if cell.value is not None or cell.data_type == "str":
                        row[column] = texts[column]
    with sheet._get_source() as source:
        xml = source.read()
    _add_layout(found, xml)
    _add_marks_of_rows(found, xml, marks)
    found.comments = _comments(sheet)
    return found


def _marks_of_styles(book: Any) -> dict[int, Mark]:
    marks, named = {}, dict(_THEME_COLOUR.findall(book.loaded_theme or b""))
    theme = {at: hex_colour(named.get(one, b"").decode()) for at, one in enumerate(_THEME_NAMES)}
    for number, style in enumerate(book._cell_styles):
        # Some programs write styles that refer to no font or fill.
        with suppress(IndexError):
            font, fill = book._fonts[style.fontId], book._fills[style.fillId]
            filling = fill.fgColor if getattr(fill, "patternType", None) else None
            if mark := mark_of(
                bool(font.strike), _colour(font.color, theme), _colour(filling, theme)
            ):
                marks[number] = mark
    return marks


def _colour(colour: Any, theme: dict[int, Colour | None]) -> Colour | None:
    if colour is not None and colour.type == "theme":
        return (base := theme.get(colour.theme)) and tinted(base, colour.tint)
    if colour is None or colour.type not in ("rgb", "indexed"):
        return None
    if colour.type == "rgb":
        return hex_colour(colour.rgb)
    return hex_colour(COLOR_INDEX[colour.indexed]) if colour.indexed < len(COLOR_INDEX) else None


def _comments(sheet: Any) -> dict[tuple[int, int], str]:
    found = {}
    folder, _slash, name = sheet._worksheet_path.rpartition("/")
    archive, links = sheet.parent._archive, f"{folder}/_rels/{name}.rels"
    if links in archive.namelist():
        for link in get_dependents(archive, links).find(COMMENTS_NS):
            for one in fromstring(archive.read(link.target)).iter(f"{{{SHEET_MAIN_NS}}}comment"):
                words = (part.text or "" for part in one.iter(f"{{{SHEET_MAIN_NS}}}t"))
                found[coordinate_to_tuple(one.attrib["ref"].partition(":")[0])] = "".join(words)
    return found


def _add_marks_of_rows(found: SheetCells, xml: bytes, marks: dict[int, Mark]) -> None:
    for attributes in _FORMATTED_ROW.findall(xml) if marks and b"customFormat" in xml else ():
        said = {key: int(number) for key, number in _PLACE.findall(attributes)}
        row = said.get(b"r", 0)
        if (mark := marks.get(said.get(b"s", -1))) and 1 <= row <= len(found.rows):
            for column in range(1, len(found.rows[row - 1]) + 1):
                found.marks.setdefault((row, column), mark)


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
