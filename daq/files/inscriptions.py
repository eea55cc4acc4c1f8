"""What a sheet shows outside its cells: page headers, text boxes, pictures and the like."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from daq.language import N_


class Where(Enum):
    """Each value says where a text was found."""

    FILE_NAME = N_("the file's name")
    TITLE = N_("the sheet's name")
    PAGE = N_("a page header or footer")
    SHAPE = N_("a text box or shape")
    CHART = N_("a chart")
    TICKED = N_("a ticked box")
    UNTICKED = N_("a box that is not ticked")
    BUTTON = N_("a button")
    RED_TAB = N_("a red tab")
    # These cannot be read. The text is an object's name, or the cells of a rule.
    OBJECT = N_("a picture or object")
    RULE = N_("a rule for cells")


@dataclass(frozen=True, slots=True)
class Inscription:
    where: Where
    text: str = ""
    # The row and the column of a check box, which may have its label in a cell.
    cell: tuple[int, int] | None = None


# A font, a colour, a size, or a field such as the page's number.
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]+|[BIUESXY]|([LCR])|([A-Z])|(&))')
_PAGE_NUMBER = re.compile(r"(?i)(?:pages?|of|страница|стр|лист(?:ов)?|из|[\W\d])*+")
# What a spreadsheet calls a new check box.
_NO_LABEL = re.compile(r"(?i)(?:check ?box|option button|флажок|переключатель)? ?[0-9]*")
_MOST_ROWS_TO_A_TITLE = 1000


def page_texts(coded: str) -> list[Inscription]:
    """The left, centre and right parts of a header or footer, as Excel writes it."""
    plain = _PAGE_CODE.sub(lambda code: "\0" if code[1] else " " if code[2] else code[3], coded)
    return [Inscription(Where.PAGE, part) for part in plain.split("\0")]


def box(is_ticked: bool, label: str, cell: tuple[int, int] | None) -> Inscription:
    return Inscription(Where.TICKED if is_ticked else Where.UNTICKED, label, cell)


def tidied(found: Iterable[Inscription], rows: list[list[str]]) -> list[Inscription]:
    """Each once, on one line, and without those that say nothing, such as a page's number."""
    kept = []
    for one in found:
        text = " ".join(one.text.split())
        if one.cell and _NO_LABEL.fullmatch(text):
            text = _label_in_cells(rows, *one.cell)
        is_text = one.where in (Where.PAGE, Where.SHAPE, Where.CHART, Where.BUTTON)
        if not (is_text and _PAGE_NUMBER.fullmatch(text)):
            kept.append(Inscription(one.where, text))
    return list(dict.fromkeys(kept))


def _label_in_cells(rows: list[list[str]], row: int, column: int) -> str:
    """The nearest words above a check box, or else the cell after it."""
    above = rows[max(0, row - _MOST_ROWS_TO_A_TITLE) : row]
    cells = [cell for one in reversed(above) for cell in one[column - 1 : column]]
    cells += [cell for one in rows[row - 1 : row] for cell in one[column : column + 1]]
    return next((one for one in cells if one not in ("", "True", "False")), "")
