"""The sheets of a workbook of Excel 97–2003. xlrd gives a formula's saved value, not its text."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd
from xlrd.biffh import unpack_string, unpack_unicode

from daq.files.cell_marks import Mark, mark_of, mark_of_number
from daq.files.inscriptions import Inscription, Where, page_texts
from daq.files.sheet_cells import SheetCells, SizeLimit, Tab, cell_text

_HEADER, _FOOTER, _OBJECT, _TEXT, _CONTINUE, _END = 0x14, 0x15, 0x5D, 0x1B6, 0x3C, 0x0A
# Conditional formats and validation.
_RULES = (0x1B0, 0x1BE)
# Kinds of object: a line, a rectangle, an oval, an arc, a text box and a polygon.
_SHAPES = (1, 2, 3, 4, 6, 9)
# Any other shape. It may be WordArt, whose text is not kept with that of the rest.
_ART = 0x1E
# A group, the arrow of a filter or a list, and a comment.
_NO_NEWS = (0, 0x14, 0x19)
_EXCEL_97 = 80


def tabs(data: bytes, name: str) -> list[Tab]:
    # Without a log of its own, xlrd writes warnings to standard output.
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        # So the records stay at hand, for what xlrd passes over.
        on_demand=True,
    )
    return [
        Tab(
            sheet.name,
            not sheet.visibility,
            partial(_rows, sheet, name),
            partial(_cells, sheet, name),
        )
        for sheet in book.sheets()
    ]


def _cells(sheet: Any, name: str) -> SheetCells:
    found = SheetCells(
        rows=list(_rows(sheet, name)),
        merged=[(top + 1, left + 1, end, right) for top, end, left, right in sheet.merged_cells],
        hidden_rows={index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={index + 1 for index, one in sheet.colinfo_map.items() if one.hidden},
        comments={(row + 1, at + 1): one.text for (row, at), one in sheet.cell_note_map.items()},
        inscriptions=list(_inscriptions(sheet)),
    )
    _add_marks(found, sheet)
    return found


def _add_marks(found: SheetCells, sheet: Any) -> None:
    book, of_styles, coloured = sheet.book, {}, {}
    for number, style in enumerate(book.xf_list):
        fill = [style.background.pattern_colour_index] * bool(style.background.fill_pattern)
        of_styles[number] = _mark(book, [style.font_index], *fill)
        if "[" in (number_format := _number_format(book, number)):
            coloured[number] = number_format
    for (row, column), runs in sheet.rich_text_runlist_map.items():
        if mark := _mark(book, [font for _start, font in runs]):
            found.marks[row + 1, column + 1] = mark
    for row, cells in enumerate(sheet.get_rows() if coloured or any(of_styles.values()) else (), 1):
        for column, cell in enumerate(cells, start=1):
            style = cell.xf_index
            if mark := mark_of_number(cell.value, coloured.get(style, "")) or of_styles.get(style):
                found.mark((row, column), mark)
    for row, said in sheet.rowinfo_map.items():
        if said.has_default_xf_index and (mark := of_styles.get(said.xf_index)):
            found.mark_row(row + 1, mark)


def _mark(book: Any, font_numbers: list[int], *fill: int) -> Mark | None:
    fonts = [book.font_list[one] for one in font_numbers if one < len(book.font_list)]
    colours = [*(one.colour_index for one in fonts), *fill]
    return mark_of(any(one.struck_out for one in fonts), *map(book.colour_map.get, colours))


def _inscriptions(sheet: Any) -> Iterator[Inscription]:
    book, kind, is_text_next = sheet.book, 0, False
    is_recent = book.biff_version >= _EXCEL_97
    for code, body in _records(sheet):
        if code in (_HEADER, _FOOTER) and body:
            text = unpack_unicode(body, 0) if is_recent else unpack_string(body, 0, book.encoding)
            yield from page_texts(text)
        elif code in _RULES:
            yield Inscription(Where.RULE)
        elif code == _OBJECT:
            kind = int.from_bytes(body[4:6], "little")
            if kind not in _NO_NEWS and not (is_recent and kind in _SHAPES):
                yield Inscription(Where.OBJECT)
        elif code == _CONTINUE and is_text_next and kind in (*_SHAPES, _ART) and body:
            yield Inscription(
                Where.SHAPE, body[1:].decode("utf-16-le" if body[0] else "latin-1", "replace")
            )
        is_text_next = code == _TEXT and any(body[10:12])


def _records(sheet: Any) -> Iterator[tuple[int, bytes]]:
    """The sheet's records, with those of the charts in it. Excel 2 to 4 leave none at hand."""
    book, depth = sheet.book, 0
    if not book.mem or sheet.number >= len(book._sh_abs_posn):
        return
    at = book._sh_abs_posn[sheet.number]
    while at + 4 <= len(book.mem):
        code, length = struct.unpack_from("<HH", book.mem, at)
        at += 4 + length
        depth += (code in xlrd.biffh.bofcodes) - (code == _END)
        if depth <= 0:
            return
        yield code, book.mem[at - length : at]


def _number_format(book: Any, style: int) -> str:
    return getattr(book.format_map.get(book.xf_list[style].format_key), "format_str", None) or ""


def _rows(sheet: Any, name: str) -> Iterator[list[str]]:
    limit = SizeLimit(name)
    for number, cells in enumerate(sheet.get_rows(), start=1):
        texts = [_text(cell, sheet.book) for cell in cells]
        limit.count(len(texts), sum(map(len, texts)), number)
        yield texts


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return cell_text(cell.value, _number_format(book, cell.xf_index))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        except (OverflowError, ValueError):
            return "#VALUE!"
        return cell_text(moment.time() if 0 <= cell.value < 1 else moment)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return cell_text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
