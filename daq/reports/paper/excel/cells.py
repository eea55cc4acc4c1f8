"""Writes one cell. A number stays a number, and text is never taken for a formula."""

from functools import cache

from openpyxl.cell import Cell as SheetCell
from openpyxl.styles import Alignment, Font, PatternFill

from daq.files.text import fit_for_cell
from daq.reports.drawings.inks import BOLD, INKS, SHADE
from daq.reports.lines import Style
from daq.reports.paper.elements import Cell, Side
from daq.reports.paper.number import Number

_GREY = PatternFill("solid", fgColor=SHADE[1:])


def write(place: SheetCell, cell: Cell, size: float) -> None:
    content = cell.content
    if isinstance(content, Number):
        # The sign is a part of the format, so that the value can still be computed with.
        digits = f"0.{'0' * content.places}".rstrip(".")
        sign = f'"{content.sign} "' * bool(content.sign)
        place.value, place.number_format = content.value, f"{sign}{digits};{sign}-{digits}"
    elif text := fit_for_cell(str(content)):
        place.value = text
        place.data_type, place.number_format = "s", "@"
    place.font, place.alignment = _font(cell.style, size), _alignment(cell.side)
    if cell.shaded:
        place.fill = _GREY


@cache
def _font(style: Style, size: float) -> Font:
    return Font("Times New Roman", size, b=style in BOLD, color=INKS[style][1:])


@cache
def _alignment(side: Side) -> Alignment:
    return Alignment(side, "center", wrap_text=True)
