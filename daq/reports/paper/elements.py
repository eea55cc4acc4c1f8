"""The elements of a printed page, with their widths fixed. PDF, HTML and DOCX all render these."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal

from msgspec import Struct

from daq.files.text import fit_for_xml
from daq.reports.document import Picture
from daq.reports.lines import Style, shortened, tied

# Of A4. The left margin is wider, for binding, unless the page lies on its side.
LEFT_MM, RIGHT_MM, TOP_MM, BOTTOM_MM = 22, 13, 13, 13
SHORT_SIDE_MM, LONG_SIDE_MM = 210, 297
WIDTH_MM = SHORT_SIDE_MM - LEFT_MM - RIGHT_MM
LANDSCAPE_WIDTH_MM = LONG_SIDE_MM - 2 * RIGHT_MM
GUTTER_MM = 4
_LONGEST_FOOTER = 90

Side = Literal["left", "center", "right"]


def for_paper(text: object) -> str:
    """Text that every format can hold, with each number tied to its unit."""
    return _for_paper(str(text))


@lru_cache(maxsize=4096)
def _for_paper(text: str) -> str:
    return tied(fit_for_xml(text), "\u00a0")


class Heading(Struct, frozen=True):
    text: object
    # The name of a table or a figure, and not of a section.
    minor: bool = False


class Prose(Struct, frozen=True):
    """A paragraph. Its lead, such as a verdict or a time, has a style of its own."""

    text: object
    lead: object = ""
    style: Style = Style.PLAIN
    lead_style: Style = Style.STRONG
    small: bool = False


class Equation(Struct, frozen=True):
    """A line of a calculation, whose `text` is set as a formula."""

    title: object
    text: str
    unit: object = ""


class Cell(Struct, frozen=True):
    content: object = ""
    style: Style = Style.PLAIN
    side: Side = "center"
    # How many columns and rows it takes. The cells that it covers are left out of their rows.
    across: int = 1
    down: int = 1
    # On grey, which stands out in black and white.
    shaded: bool = False


Row = Sequence[Cell]


class Grid(Struct, frozen=True):
    """A table. Its header is repeated on each page."""

    widths: Sequence[float]
    header: Sequence[Row]
    rows: Sequence[Row]
    ruled: bool = True
    # It is short, and stays on one page.
    unbroken: bool = False

    def placed(self) -> Iterator[tuple[int, int, Cell]]:
        """Each cell with its row and its column, the header's first."""
        taken_until = [0] * len(self.widths)
        for number, row in enumerate((*self.header, *self.rows)):
            column = 0
            for cell in row:
                while taken_until[column] > number:
                    column += 1
                yield number, column, cell
                taken_until[column : column + cell.across] = [number + cell.down] * cell.across
                column += cell.across


class Pictures(Struct, frozen=True):
    """One row of drawings, each with its caption under it."""

    pictures: Sequence[Picture]


class Columns(Struct, frozen=True):
    left: Sequence["Element"]
    right: Sequence["Element"]
    left_mm: float

    @property
    def right_mm(self) -> float:
        return WIDTH_MM - GUTTER_MM - self.left_mm


class Signature(Struct, frozen=True):
    """A role and three blanks, each with its hint under it and perhaps a text already in it."""

    role: str
    blanks: Sequence[tuple[str, str]]

    WIDTHS_MM = (27, 38, 74, 24)


class NewPage(Struct, frozen=True):
    pass


Element = Heading | Prose | Equation | Grid | Pictures | Columns | Signature | NewPage


class Printout(Struct, frozen=True):
    """A document that starts on a page of its own, under the institution's heading."""

    title: object
    elements: Sequence[Element]
    subtitle: object = ""
    # These stand on every page.
    banners: Sequence[Prose] = ()
    footer: str = ""
    landscape: bool = False
    # Its own heading, in place of the one in the settings.
    letterhead: Sequence[str] = ()

    @property
    def short_footer(self) -> str:
        """The footer, cut to leave room for the page's number on its line."""
        return for_paper(shortened(self.footer, _LONGEST_FOOTER))

    @property
    def left_mm(self) -> float:
        return RIGHT_MM if self.landscape else LEFT_MM

    @property
    def width_mm(self) -> float:
        return LANDSCAPE_WIDTH_MM if self.landscape else WIDTH_MM
