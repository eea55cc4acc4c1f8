"""Printouts as the plain data that page.typ sets."""

import re
from collections.abc import Sequence
from typing import Any, assert_never

from daq.reports.document import Picture
from daq.reports.formulas import parse_formula, typst_data
from daq.reports.lines import Style, shortened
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

_WORD = re.compile(r"\S{4,}")
_WIDEST_LETTER_MM = 3.5
# No text is wider than this many times its estimate.
_WIDEST_TEXT = 1.3
_TITLE_SCALE = 1.7
_LONGEST_FOOTER = 90


def printout_data(printout: Printout, numbering: str, pages_before: int = 0) -> Data:
    return {
        "title": breakable(printout.title, WIDTH_MM / _TITLE_SCALE),
        "subtitle": breakable(printout.subtitle, WIDTH_MM / _TITLE_SCALE),
        "banners": _elements(printout.banners, WIDTH_MM),
        "footer": for_paper(shortened(printout.footer, _LONGEST_FOOTER)),
        "numbering": numbering,
        "pages_before": pages_before,
        "elements": _elements(printout.elements, WIDTH_MM),
    }


def breakable(text: object, room: float) -> str:
    """Lets a word that is wider than its room break anywhere. It would run off the page."""
    plain = for_paper(text)
    if len(plain) * _WIDEST_LETTER_MM <= room or width_of(plain) <= room:
        return plain
    return _WORD.sub(
        lambda word: "\u200b".join(word[0]) if width_of(word[0]) > room + 0.1 else word[0], plain
    )


def _elements(elements: Sequence[Element], width: float) -> list[Data]:
    """Signatures stay on the page of the text that they sign."""
    converted: list[Data] = []
    signed = False
    for element in reversed(elements):
        converted.append(_element(element, width) | {"sticky": signed})
        signed = isinstance(element, Signature) or (signed and isinstance(element, Prose))
    return converted[::-1]


def _element(element: Element, width: float) -> Data:
    room = width / 1.2
    match element:
        case Heading(text, minor):
            return {"kind": "heading", "text": breakable(text, room / 1.2), "minor": minor}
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
                "formula": typst_data(parse_formula(for_paper(text))),
            }
        case Grid():
            return _grid(element)
        case Pictures(pictures):
            return {"kind": "pictures", "pictures": list(map(_picture, pictures))}
        case Columns(left, right, left_mm):
            sides = {"left": _elements(left, left_mm), "right": _elements(right, element.right_mm)}
            return {"kind": "columns", "widths": [left_mm, element.right_mm], **sides}
        case Signature(role, blanks):
            written = [breakable(text, element.WIDTHS_MM[2] / 1.2) for text, _hint in blanks]
            lines = {"texts": written, "hints": [hint for _text, hint in blanks]}
            return {"kind": "signature", "role": role, "widths": element.WIDTHS_MM, **lines}
        case NewPage():
            return {"kind": "new_page"}
    assert_never(element)


def _grid(grid: Grid) -> Data:
    """A cell that differs in nothing from its column is a bare string, which is quicker to set."""
    placed = list(grid.placed())
    sides = ["center"] * len(grid.widths)
    for _number, column, cell in placed:
        sides[column] = cell.side if cell.across == 1 else sides[column]
    header: list[Data | str] = []
    cells: list[Data | str] = []
    one_line = [True] * (len(grid.header) + len(grid.rows))
    for number, column, cell in placed:
        room = sum(grid.widths[column : column + cell.across]) - 2 * PADDING_MM
        (header if number < len(grid.header) else cells).append(_cell(cell, room, sides[column]))
        if not _is_one_line(cell, room):
            one_line[number : number + cell.down] = [False] * cell.down
    layout = {"widths": grid.widths, "sides": sides, "ruled": grid.ruled, "one_line": one_line}
    return {"kind": "grid", **layout, "header": header, "cells": cells}


def _is_one_line(cell: Cell, room: float) -> bool:
    """A row of such cells is given its height, which spares typst from measuring it."""
    if isinstance(cell.content, Picture):
        return False
    text = str(cell.content)
    return width_of(text) * (_WIDEST_TEXT if " " in text else 1) <= room + 0.1


def _cell(cell: Cell, room: float, usual_side: str) -> Data | str:
    place = {"across": cell.across, "down": cell.down, "side": cell.side}
    if isinstance(cell.content, Picture):
        return place | _picture(cell.content)
    text = breakable(cell.content, room)
    if (cell.across, cell.down, cell.side, cell.style) == (1, 1, usual_side, Style.PLAIN):
        return text
    return place | {"text": text, "style": cell.style}


def _picture(picture: Picture) -> Data:
    caption = breakable(picture.caption, picture.width_mm)
    return {"svg": picture.svg, "width": picture.width_mm, "caption": caption}
