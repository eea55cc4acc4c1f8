"""Cuts printouts into portions of bounded size, since typst holds all that it sets in memory."""

from collections.abc import Iterator

from msgspec.structs import replace

from daq.reports.paper.elements import Columns, Element, Grid, Heading, Pictures, Printout

# In table cells. Setting this many takes about a second and 200 MB.
PORTION = 8000

_CELLS_IN_A_LINE, _SVG_LETTERS_IN_A_CELL = 3, 800


def weight(element: Element) -> int:
    match element:
        case Grid(widths, header, rows):
            return len(widths) * (len(header) + len(rows))
        case Pictures(pictures):
            return sum(
                _CELLS_IN_A_LINE + len(one.svg) // _SVG_LETTERS_IN_A_CELL for one in pictures
            )
        case Columns(left, right):
            return sum(map(weight, (*left, *right)))
    return _CELLS_IN_A_LINE


def weight_of(printout: Printout) -> int:
    return sum(map(weight, printout.elements))


def portions(printout: Printout) -> list[Printout]:
    """Cuts a printout into portions of bounded size.

    Each portion starts a new page, so the cut comes before a heading where one is near.
    """
    cut: list[list[Element]] = [[]]
    held = 0
    for element in (piece for whole in printout.elements for piece in _pieces(whole)):
        is_good_place = isinstance(element, Heading) or weight(element) > PORTION / 4
        after_heading = bool(cut[-1]) and isinstance(cut[-1][-1], Heading)
        if held > PORTION * (0.7 if is_good_place else 1.2) and not after_heading:
            cut.append([])
            held = 0
        cut[-1].append(element)
        held += weight(element)
    return [replace(printout, elements=elements) for elements in cut]


def _pieces(element: Element) -> Iterator[Element]:
    if not isinstance(element, Grid) or weight(element) <= PORTION:
        yield element
        return
    rows, most = element.rows, max(1, PORTION * 3 // 4 // len(element.widths))
    start = joined_until = 0
    for number, row in enumerate(rows):
        if number - start >= most and number >= joined_until:
            yield replace(element, rows=rows[start:number])
            start = number
        joined_until = max(joined_until, number + max(cell.down for cell in row))
    yield replace(element, rows=rows[start:])
