"""The sheets of a workbook of Excel 97–2003. xlrd gives a formula's saved value, not its text."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from daq.files.cell_marks import Mark, mark_of
from daq.files.sheet_cells import SheetCells, SizeLimit, Tab, cell_text


def tabs(data: bytes, name: str) -> list[Tab]:
    # Without a log of its own, xlrd writes warnings to standard output.
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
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
    return SheetCells(
        rows=list(_rows(sheet, name)),
        merged=[(top + 1, left + 1, end, right) for top, end, left, right in sheet.merged_cells],
        hidden_rows={index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={index + 1 for index, one in sheet.colinfo_map.items() if one.hidden},
        comments={(row + 1, at + 1): one.text for (row, at), one in sheet.cell_note_map.items()},
        marks=dict(_marks(sheet)),
    )


def _marks(sheet: Any) -> Iterator[tuple[tuple[int, int], Mark]]:
    book, of_styles = sheet.book, {}
    for number, style in enumerate(book.xf_list):
        if style.font_index < len(book.font_list):
            font, fill = book.font_list[style.font_index], style.background
            colours = [font.colour_index, *[fill.pattern_colour_index] * bool(fill.fill_pattern)]
            of_styles[number] = mark_of(font.struck_out, *map(book.colour_map.get, colours))
    for row, cells in enumerate(sheet.get_rows() if any(of_styles.values()) else (), start=1):
        for column, cell in enumerate(cells, start=1):
            if mark := of_styles.get(cell.xf_index):
                yield (row, column), mark


def _rows(sheet: Any, name: str) -> Iterator[list[str]]:
    limit = SizeLimit(name)
    for number, cells in enumerate(sheet.get_rows(), start=1):
        texts = [_text(cell, sheet.book) for cell in cells]
        limit.count(len(texts), sum(map(len, texts)), number)
        yield texts


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return cell_text(cell.value, getattr(number_format, "format_str", None) or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        except (OverflowError, ValueError):
            return "#VALUE!"
        return cell_text(moment.time() if 0 <= cell.value < 1 else moment)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return cell_text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
