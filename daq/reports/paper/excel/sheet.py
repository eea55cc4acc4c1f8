"""A printout's elements, one under another on a sheet."""

import math
from collections.abc import Sequence
from itertools import accumulate

from openpyxl.cell import Cell as SheetCell
from openpyxl.drawing.image import Image
from openpyxl.styles import Border, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from daq.reports.document import Picture
from daq.reports.lines import Style
from daq.reports.paper.elements import (
    Cell,
    Element,
    Grid,
    Heading,
    Pictures,
    Printout,
    Prose,
    Signature,
)
from daq.reports.paper.excel.cells import write
from daq.reports.paper.number import Number
from daq.reports.paper.widths import PADDING_MM, needs

_TABLE_PT, _PROSE_PT, _TITLE_PT = 9, 10, 13
_LINE_TO_LETTER, _TALLEST_ROW_PT = 1.35, 409
# A column's width is counted in digits of the workbook's own font.
_DIGIT_MM, _PIXEL_MM = 1.85, 25.4 / 96
# The share of its width that a column may be squeezed to.
_ENOUGH = 0.9
_THIN = Side("thin")
_BOX, _UNDERLINE = Border(_THIN, _THIN, _THIN, _THIN), Border(bottom=_THIN)


class Sheet:
    """A worksheet with the columns of its widest table. Other tables merge cells to fit them."""

    def __init__(self, sheet: Worksheet, printout: Printout) -> None:
        self._sheet, self.row = sheet, 1
        grids = [one for one in printout.elements if isinstance(one, Grid)]
        self._main = max(grids, key=lambda one: len(one.widths), default=None)
        widths = _room_for_numbers(self._main) if self._main else [printout.width_mm]
        self._edges = [0.0, *accumulate(widths)]
        self._width = min(printout.width_mm, self._edges[-1])
        for column, width in enumerate(widths, start=1):
            sheet.column_dimensions[get_column_letter(column)].width = width / _DIGIT_MM

    def opening(self, printout: Printout, letterhead: Sequence[str]) -> None:
        for line in letterhead:
            self._line(Cell(line), _TABLE_PT)
        self._line(Cell(printout.title, Style.STRONG), _TITLE_PT)
        for banner in printout.banners:
            self._line(Cell(banner.text, banner.style), _PROSE_PT)

    def add(self, element: Element) -> None:
        match element:
            case Heading(text):
                self.row += 1
                self._line(Cell(text, Style.STRONG, "left"), _PROSE_PT)
            case Prose(text, lead, style, lead_style, small):
                size = _TABLE_PT if small else _PROSE_PT
                if lead and lead_style is not Style.PLAIN:
                    self._line(Cell(lead, lead_style, "left"), size)
                    lead = ""
                self._line(Cell(f"{lead} {text}".lstrip(), style, "left"), size)
            case Grid():
                self._grid(element)
            case Pictures(pictures):
                for picture in pictures:
                    self._sheet.add_image(_Png(picture), f"A{self.row}")
            case Signature():
                self._signature(element)

    def _signature(self, signature: Signature) -> None:
        rows = [
            [Cell(signature.role, side="left"), *(Cell(text) for text, _hint in signature.blanks)],
            [Cell(), *(Cell(hint, Style.FAINT) for _text, hint in signature.blanks)],
        ]
        self.row += 1
        columns = self._grid(Grid(signature.WIDTHS_MM, [], rows, ruled=False))
        for column in range(columns[1], columns[-1]):
            self._sheet.cell(self.row - 2, column + 1).border = _UNDERLINE

    def _line(self, cell: Cell, size: float) -> None:
        self._put(cell, self.row, 0, self._columns([self._width])[1], size)
        self.row += 1

    def _grid(self, grid: Grid) -> list[int]:
        is_main = grid is self._main
        columns = list(range(len(self._edges))) if is_main else self._columns(grid.widths)
        for number, column, cell in grid.placed():
            start, end = columns[column], columns[column + cell.across]
            self._put(cell, self.row + number, start, end, _TABLE_PT, _BOX if grid.ruled else None)
        self.row += len(grid.header) + len(grid.rows)
        return columns

    def _columns(self, widths: Sequence[float]) -> list[int]:
        """Gives each of a table's columns enough of the sheet's, and leaves one for each other."""
        found, edges = [0], self._edges
        for number, width in enumerate(widths, start=1):
            *free, last = range(found[-1] + 1, len(edges) - (len(widths) - number))
            enough = (at for at in free if edges[at] - edges[found[-1]] >= width * _ENOUGH)
            found.append(next(enough, last))
        is_full_width = sum(widths) >= self._width - 1 and edges[-1] < self._width / _ENOUGH
        return [*found[:-1], len(edges) - 1] if is_full_width else found

    def _put(
        self, cell: Cell, row: int, start: int, end: int, size: float, border: Border | None = None
    ) -> None:
        place = self._sheet.cell(row, start + 1)
        assert isinstance(place, SheetCell)
        write(place, cell, size)
        if border:
            place.border = border
        if cell.down > 1 or end - start > 1:
            self._sheet.merge_cells(None, row, start + 1, row + cell.down - 1, end)
        # Excel does not fit a row to the text of joined cells.
        room = self._edges[end] - self._edges[start] - 2 * PADDING_MM
        lines = math.ceil(needs(cell)[1] * size / _TABLE_PT / max(room, 1) - 0.01) or 1
        height = min(_TALLEST_ROW_PT, (lines * size * _LINE_TO_LETTER + 2) / cell.down)
        for covered in range(row, row + cell.down):
            dimensions = self._sheet.row_dimensions[covered]
            dimensions.height = max(dimensions.height or 0, height)


def _room_for_numbers(grid: Grid) -> list[float]:
    """Widens columns for their numbers, since a spreadsheet shows ### if one does not fit."""
    widths = list(grid.widths)
    for _row, column, cell in grid.placed():
        if isinstance(number := cell.content, Number):
            letters = len(f"{number.value:.{number.places}f}") + 3 * len(number.sign)
            widths[column] = max(widths[column], (letters + 1) * _DIGIT_MM)
    return widths


class _Png(Image):
    """A PNG of known size. openpyxl's own class would need Pillow just to measure it."""

    def __init__(self, picture: Picture) -> None:
        self._png, self.format = picture.png, "png"
        self.width = round(picture.width_mm / _PIXEL_MM)
        self.height = round(picture.height_mm / _PIXEL_MM)

    def _data(self) -> bytes:
        return self._png
