"""Text and rules on a PDF page. All lengths are millimetres."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import matplotlib
from fpdf import FPDF

from daq.files.text import printable
from daq.reports.drawings.inks import BOLD, INKS
from daq.reports.lines import Span, Style, tied

BODY_PT, SMALL_PT = 8.0, 6.5
MM_PER_PT = 25.4 / 72

_FONTS = {"sans": "DejaVuSans", "bold": "DejaVuSans-Bold", "mono": "DejaVuSansMono"}
_LEADING = 1.35


@dataclass(frozen=True, slots=True)
class Strip:
    """What is never split between pages. `draw` is given its top left corner."""

    height: float
    draw: Callable[[float, float], object] = lambda x, y: None
    # A heading stays on the page of what follows it.
    clings: bool = False
    # A table's header, to be repeated if this row opens a page.
    header: "Strip | None" = None


def overlaid(parts: Sequence[tuple[float, Sequence[Strip]]], *, clings: bool = False) -> Strip:
    """Columns of strips as one, each column at its distance from the left."""

    def draw(x: float, y: float) -> None:
        for indent, column in parts:
            top = y
            for strip in column:
                strip.draw(x + indent, top)
                top += strip.height

    return Strip(max(height_of(column) for _indent, column in parts), draw, clings)


def height_of(strips: Sequence[Strip]) -> float:
    return sum(strip.height for strip in strips)


class Pen:
    def __init__(self) -> None:
        self.pdf = FPDF(format="A4")
        self.pdf.set_auto_page_break(False)
        self.pdf.c_margin = 0
        folder = Path(matplotlib.get_data_path(), "fonts", "ttf")
        for name, file in _FONTS.items():
            self.pdf.add_font(name, fname=folder / f"{file}.ttf")

    def width_of(self, span: Span, size: float = BODY_PT, font: str = "") -> float:
        self._take_up(span.style, size, font)
        return self.pdf.get_string_width(self._drawable(span.text)) + 0.01

    def text(self, span: Span, width: float, size: float = BODY_PT, side: str = "<") -> list[Strip]:
        """A strip for each line. `side` is <, > or ^."""
        lines = [span.text]
        if self.width_of(span, size) > width:
            text = tied(self._drawable(span.text), "\u2007")
            lines = self.pdf.multi_cell(width, text=text, align="L", dry_run=True, output="LINES")  # type: ignore[assignment]
        share = {"<": 0, "^": 0.5, ">": 1}[side]
        spans = [Span(line.replace("\u2007", " "), span.style) for line in lines]
        return [self.line(one, size, share * (width - self.width_of(one, size))) for one in spans]

    def line(
        self, span: Span, size: float, indent: float = 0, font: str = "", leading: float = _LEADING
    ) -> Strip:
        height = size * MM_PER_PT * leading

        def draw(x: float, y: float) -> None:
            self._take_up(span.style, size, font)
            self.pdf.set_text_color(INKS[span.style])
            self.pdf.text(
                x + indent, y + height / 2 + 0.35 * size * MM_PER_PT, self._drawable(span.text)
            )

        return Strip(height, draw)

    def box(
        self, width: float, height: float, ink: str, fill: str = "", weight: float = 0.2
    ) -> Strip:
        """With no height it is a rule. It takes no room of its own."""

        def draw(x: float, y: float) -> None:
            with self.pdf.local_context(draw_color=ink, fill_color=fill or ink, line_width=weight):
                self.pdf.rect(x, y, width, height, "DF" if fill else "D")

        return Strip(0, draw)

    def _take_up(self, style: Style, size: float, font: str) -> None:
        self.pdf.set_font(font or ("bold" if style in BOLD else "sans"), size=size)

    def _drawable(self, text: str) -> str:
        """A letter that the font lacks would otherwise vanish without a trace."""
        known = self.pdf.current_font.cmap  # type: ignore[union-attr]
        return "".join(one if ord(one) in known else "\ufffd" for one in printable(text))
