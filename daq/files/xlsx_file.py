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

from daq.files.cell_marks import Colour, Mark, hex_colour, mark_of
from daq.files.formulas import column_number
from daq.files.sheet_cells import COLUMNS_IN_A_SHEET, SheetCells, SizeLimit, Tab, cell_text

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s([^<>]*?\bhidden=["'](?:1|true)[^<>]*)""")
_PLACE = re.compile(rb"""\b(r|min|max)=["']([0-9]{1,7})""")


def tabs(data: bytes, name: str) -> list[Tab]:
    book = load_workbook(io.BytesIO(data), read_only=True)
    return [
        Tab(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_texts, sheet, name),
            partial(_cells, data, sheet, name),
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
    _add_layout(found, sheet)
    found.comments = dict(_comments(sheet))
    return found


def _marks_of_styles(book: Any) -> dict[int, Mark]:
    marks = {}
    for number, style in enumerate(book._cell_styles):
        # Some programs write styles that refer to no font or fill.
        with suppress(IndexError):
            font, fill = book._fonts[style.fontId], book._fills[style.fillId]
            filling = fill.fgColor if getattr(fill, "patternType", None) else None
            if mark := mark_of(bool(font.strike), _colour(font.color), _colour(filling)):
                marks[number] = mark
    return marks


def _colour(colour: Any) -> Colour | None:
    if colour is None or colour.type not in ("rgb", "indexed"):
        return None
    if colour.type == "rgb":
        return hex_colour(colour.rgb)
    return hex_colour(COLOR_INDEX[colour.indexed]) if colour.indexed < len(COLOR_INDEX) else None


def _comments(sheet: Any) -> Iterator[tuple[tuple[int, int], str]]:
    folder, _slash, name = sheet._worksheet_path.rpartition("/")
    archive, links = sheet.parent._archive, f"{folder}/_rels/{name}.rels"
    if links in archive.namelist():
        for link in get_dependents(archive, links).find(COMMENTS_NS):
            for one in fromstring(archive.read(link.target)).iter(f"{{{SHEET_MAIN_NS}}}comment"):
                words = (part.text or "" for part in one.iter(f"{{{SHEET_MAIN_NS}}}t"))
                yield coordinate_to_tuple(one.attrib["ref"].partition(":")[0]), "".join(words)


def _add_layout(found: SheetCells, sheet: Any) -> None:
    """In its fast mode openpyxl gives neither what is merged nor what is hidden."""
    with sheet._get_source() as source:
        xml = source.read()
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
