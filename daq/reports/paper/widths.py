"""Shares a table's width among its columns, by what they hold."""

import string
from collections.abc import Sequence
from functools import lru_cache

from daq.reports.document import Picture
from daq.reports.drawings.inks import BOLD
from daq.reports.paper.elements import WIDTH_MM, Cell, Grid, Row, for_paper

PADDING_MM = 1.3

# Of a table's letters, with something to spare, since a word processor may choose another font.
_LETTERS_MM = {
    **dict.fromkeys(string.ascii_lowercase + string.digits, 1.55),
    **dict.fromkeys(" \u00a0.,:;()-/ijlt′″°", 1.05),
    **dict.fromkeys("mwжмшщыюф", 2.5),
    **dict.fromkeys("WMЖМШЩЫЮФ@%…—№✓✗", 3.3),
}
_SMALL_MM, _CAPITAL_MM, _IDEOGRAPH_MM, _BOLDER = 1.75, 2.35, 3.3, 1.1
# A longer word is broken, and takes no room from the other columns.
_LONGEST_WORD_MM = 36


def fitted(
    header: Sequence[Row],
    rows: Sequence[Row],
    width: float = WIDTH_MM,
    *,
    ruled: bool = True,
    stretch: bool = True,
) -> Grid:
    """Fits a table to the width, wrapping headers first. With `stretch` it fills the width."""
    count = sum(cell.across for cell in (header or rows)[0])
    words, bodies, wholes = ([2.0] * count for _stage in range(3))
    for number, column, cell in Grid(words, header, rows).placed():
        if cell.across == 1:
            word, whole = needs(cell)
            words[column] = max(words[column], word)
            wholes[column] = max(wholes[column], whole)
            bodies[column] = max(bodies[column], word if number < len(header) else whole)
    room = width - 2 * PADDING_MM * count
    widths = [one * min(1, room / sum(words)) for one in words]
    for wanted in (bodies, wholes, [room] * count * stretch):
        widths = _grown(widths, wanted, room) if wanted else widths
    return Grid([one + 2 * PADDING_MM for one in widths], header, rows, ruled)


@lru_cache(maxsize=4096)
def width_of(text: str) -> float:
    return sum(_LETTERS_MM.get(one) or _usual_width(one) for one in text)


def _usual_width(letter: str) -> float:
    return _IDEOGRAPH_MM if letter > "\u2e7f" else _CAPITAL_MM if letter.isupper() else _SMALL_MM


def needs(cell: Cell) -> tuple[float, float]:
    """The width of the cell's longest word, and that of all its text on one line."""
    if isinstance(cell.content, Picture):
        return cell.content.width_mm, cell.content.width_mm
    text, weight = for_paper(cell.content), _BOLDER if cell.style in BOLD else 1
    word = max(map(width_of, text.split(" ")), default=0)
    return min(weight * word, _LONGEST_WORD_MM), weight * width_of(text)


def _grown(widths: Sequence[float], wanted: Sequence[float], room: float) -> list[float]:
    """Gives the spare room out equally, and to no column more than it wants."""
    grown = list(widths)
    modest_first = sorted(range(len(widths)), key=lambda at: wanted[at] - widths[at])
    for served, at in enumerate(modest_first):
        share = (room - sum(grown)) / (len(widths) - served)
        grown[at] += max(0, min(share, wanted[at] - widths[at]))
    return grown
