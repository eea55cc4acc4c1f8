"""Printouts as the plain data that page.typ sets."""

import math
import re
from collections.abc import Sequence
from typing import Any, assert_never

from daq.files.text import fit_for_xml
from daq.reports.document import Picture
from daq.reports.formulas import parse_formula, typst_data
from daq.reports.lines import Style
from daq.reports.paper.elements import (
    WIDTH_MM,
    Cell,
    Columns,
    Element,
    Equation,
    Grid,
    Heading,
    NewPage,
    Pictures,
    Printout,
    Prose,
    Signature,
    for_paper,
)
from daq.reports.paper.widths import PADDING_MM, width_of

Data = dict[str, Any]

_WORD = re.compile("[^ ]{4,}")
_OTHER_BREAKS = re.compile("[-–—/|…?!\\u2000-\\u200b]")
_LINE_MM, _WIDEST_LETTER_MM = 4.3, 3.5
# No text is wider than this many times its estimate.
_WIDEST_TEXT = 1.3
# How much wider than a table's text are a paragraph's, a heading's and a title's.
PROSE_SCALE, _HEADING_SCALE, _TITLE_SCALE = 1.2, 1.4, 1.7


def printout_data(printout: Printout, numbering: str, pages_before: int = 0) -> Data:
    width = printout.width_mm
    return {
        "title": breakable(printout.title, width / _TITLE_SCALE),
        "subtitle": breakable(printout.subtitle, width / _TITLE_SCALE),
        "letterhead": letterhead_data(printout.letterhead),
        "banners": _elements(printout.banners, width),
        "footer": printout.short_footer,
        "numbering": numbering,
        "pages_before": pages_before,
        "elements": _elements(printout.elements, width),
        "landscape": printout.landscape,
        "left_margin": printout.left_mm,
    }


def letterhead_data(lines: Sequence[str]) -> list[str]:
    return [breakable(line, WIDTH_MM / PROSE_SCALE) for line in lines]


def breakable(text: object, room: float) -> str:
    """Lets a word that is wider than its room break anywhere. It would run off the page."""
    plain = for_paper(text)
    if len(plain) * _WIDEST_LETTER_MM <= room or width_of(plain) <= room:
        return plain
    return _WORD.sub(lambda word: _broken(word[0], room), plain)


def _broken(word: str, room: float) -> str:
    """Breaks a serial number at its hyphens, if that is enough."""
    if width_of(word) <= room + 0.1:
        return word
    pieces = re.split("(?<=-)(?=.)", word)
    return "\u200b".join(pieces if max(map(width_of, pieces)) <= room else word)


def _elements(elements: Sequence[Element], width: float) -> list[Data]:
    """Converts elements, keeping signatures on the page of the text that they sign."""
    converted: list[Data] = []
    signed = False
    for element in reversed(elements):
        converted.append(_element(element, width) | {"sticky": signed})
        signed = isinstance(element, Signature) or (signed and isinstance(element, Prose))
    return converted[::-1]


def _element(element: Element, width: float) -> Data:
    room = width / PROSE_SCALE
    match element:
        case Heading(text, minor):
            return {
                "kind": "heading",
                "text": breakable(text, width / _HEADING_SCALE),
                "minor": minor,
            }
        case Prose(text, lead, style, lead_style, small):
            texts = {"text": breakable(text, room), "lead": breakable(lead, room)}
            return {
                "kind": "prose",
                **texts,
                "style": style,
                "lead_style": lead_style,
                "small": small,
            }
        case Equation(title, text, unit):
            texts = {"title": breakable(title, room), "unit": for_paper(unit)}
            return {
                "kind": "equation",
                **texts,
                "formula": typst_data(parse_formula(fit_for_xml(text))),
            }
        case Grid():
            return _grid(element)
        case Pictures(pictures):
            return {"kind": "pictures", "pictures": list(map(_picture, pictures))}
        case Columns(left, right, left_mm):
            sides = {"left": _elements(left, left_mm), "right": _elements(right, element.right_mm)}
            return {"kind": "columns", "widths": [left_mm, element.right_mm], **sides}
        case Signature(role, blanks):
            written = [
                breakable(text, element.WIDTHS_MM[2] / PROSE_SCALE) for text, _hint in blanks
            ]
            lines = {"texts": written, "hints": [hint for _text, hint in blanks]}
            return {"kind": "signature", "role": role, "widths": element.WIDTHS_MM, **lines}
        case NewPage():
            return {"kind": "new_page"}
    assert_never(element)


def _grid(grid: Grid) -> Data:
    """A cell that differs in nothing from its column is a bare string, which is quicker to set."""
    placed = [
        (number, column, cell, sum(grid.widths[column : column + cell.across]) - 2 * PADDING_MM)
        for number, column, cell in grid.placed()
    ]
    usual = {column: cell.side for _number, column, cell, _room in placed if cell.across == 1}
    sides = [usual.get(column, "center") for column in range(len(grid.widths))]
    cells = [_cell(cell, room, sides[column]) for _number, column, cell, room in placed]
    in_header = sum(map(len, grid.header))
    layout = {"widths": grid.widths, "sides": sides, "ruled": grid.ruled, "unbroken": grid.unbroken}
    content = {"header": cells[:in_header], "cells": cells[in_header:]}
    return {"kind": "grid", "heights": _heights(grid, placed), **layout, **content}


def _heights(grid: Grid, placed: Sequence[tuple[int, int, Cell, float]]) -> list[float | None]:
    """Gives a height to each row of one line, which spares typst from measuring it.

    The rows beside a drawing get heights too: they share its own, and stay on one page.
    """
    needed = [_LINE_MM] * (len(grid.header) + len(grid.rows))
    beside_drawing: set[int] = set()
    for number, _column, cell, room in placed:
        rows = range(number, number + cell.down)
        if isinstance(drawing := cell.content, Picture):
            beside_drawing.update(rows)
            height = drawing.height_mm + _text_height(
                drawing.caption, drawing.width_mm * PROSE_SCALE
            )
            height += 2 * PADDING_MM
        else:
            height = _text_height(str(cell.content), room)
        for row in rows:
            needed[row] = max(needed[row], height / cell.down)
    return [
        height if height == _LINE_MM or row in beside_drawing else None
        for row, height in enumerate(needed)
    ]


def _text_height(text: str, room: float) -> float:
    """A text's height: exact for one line, and an overestimate for more."""
    if _is_one_line(text, room):
        return _LINE_MM
    return _LINE_MM * math.ceil(width_of(text) * _WIDEST_TEXT / room)


def _is_one_line(text: str, room: float) -> bool:
    """Whether it fits, and can break only at its spaces. Those are then tied, to make it sure."""
    return width_of(text) <= room + 0.1 and not _OTHER_BREAKS.search(text)


def _cell(cell: Cell, room: float, usual_side: str) -> Data | str:
    place = {"across": cell.across, "down": cell.down, "side": cell.side, "shaded": cell.shaded}
    if isinstance(cell.content, Picture):
        return place | _picture(cell.content)
    text = breakable(cell.content, room)
    if width_of(text) * _WIDEST_TEXT > room and _is_one_line(text, room):
        text = text.replace(" ", "\u00a0")
    looks = cell.across, cell.down, cell.side, cell.style, cell.shaded
    if looks == (1, 1, usual_side, Style.PLAIN, False):
        return text
    return place | {"text": text, "style": cell.style}


def _picture(picture: Picture) -> Data:
    caption = breakable(picture.caption, picture.width_mm)
    return {"svg": picture.svg, "width": picture.width_mm, "caption": caption}
