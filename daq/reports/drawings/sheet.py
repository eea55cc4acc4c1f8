"""A sheet to draw on, with the lines of a technical drawing. It is drawn at its printed size."""

from enum import StrEnum
from html import escape
from itertools import chain
from typing import Literal

from daq.files.text import fit_for_xml
from daq.reports.document import Picture
from daq.reports.drawings.sheet_points import Contour, Point, hatch_lines, polar

Anchor = Literal["start", "middle", "end"]

TEXT_MM = 3.0
BLACK, WHITE = "#000", "#fff"
# Instruments and fixtures are tinted, so that the part stands out from them.
TOOL_TINT = "#e9e9e9"

_FONTS = "Libertinus Serif,Times New Roman,Liberation Serif,serif"
_LETTER_WIDTH = 0.52
_ARROW_MM, _ARROW_DEGREES = 2.2, 10


class Pen(StrEnum):
    """The kinds of line, each with its SVG attributes."""

    THICK = 'stroke-width=".45"'
    THIN = 'stroke-width=".18"'
    CENTRE = 'stroke-width=".18" stroke-dasharray="4 .8 .5 .8"'
    HIDDEN = 'stroke-width=".18" stroke-dasharray="1.4 .8"'
    NONE = 'stroke-width="0"'


class Sheet:
    """What is drawn later covers what was drawn before. A `role` becomes the element's class."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._elements: list[str] = []

    def line(self, *points: Point, pen: Pen = Pen.THICK, ink: str = BLACK, role: str = "") -> None:
        self._path(_through(points), pen, ink, "none", role)

    def lines(self, *lines: Contour, pen: Pen = Pen.THIN, ink: str = BLACK, role: str = "") -> None:
        if lines:
            self._path("".join(map(_through, lines)), pen, ink, "none", role)

    def shape(
        self,
        *contours: Contour,
        pen: Pen = Pen.THICK,
        fill: str = WHITE,
        hatch: Literal[-1, 0, 1] = 0,
        step: float = 1.5,
        ink: str = BLACK,
        role: str = "",
    ) -> None:
        """A closed outline. Neighbours in a section are hatched opposite ways, 1 and −1."""
        self._path("".join(_through(one) + "z" for one in contours), pen, ink, fill, role)
        if hatch:
            self.lines(*hatch_lines(contours, hatch, step), ink=ink)

    def circle(
        self,
        centre: Point,
        radius: float,
        *,
        pen: Pen = Pen.THICK,
        fill: str = WHITE,
        ink: str = BLACK,
    ) -> None:
        self._elements.append(
            f'<circle cx="{centre[0]:.2f}" cy="{centre[1]:.2f}" r="{radius:.2f}" fill="{fill}" '
            f'stroke="{ink}" {pen}/>'
        )

    def centre_cross(self, centre: Point, reach: float) -> None:
        ends = [polar(centre, reach, angle) for angle in (180, 0, 90, 270)]
        self.lines(ends[:2], ends[2:], pen=Pen.CENTRE)

    def arrowhead(self, tip: Point, degrees: float) -> None:
        """Draws an arrowhead that points in the direction `degrees`."""
        back = [polar(tip, -_ARROW_MM, degrees + side * _ARROW_DEGREES) for side in (1, -1)]
        self.shape([tip, *back], pen=Pen.NONE, fill=BLACK)

    def text(
        self,
        at: Point,
        text: object,
        anchor: Anchor = "middle",
        *,
        size: float = TEXT_MM,
        turn: float = 0,
        italic: bool = False,
        ink: str = BLACK,
    ) -> None:
        """Writes text with its baseline at `at`, turned anticlockwise by `turn` degrees."""
        x, y = f"{at[0]:.2f}", f"{at[1]:.2f}"
        looks = f' transform="rotate({-turn:.1f} {x} {y})"' if turn else ""
        # The italic J of the PDF's font has a flourish, and JS9 would be misread.
        looks += ' font-style="italic"' if italic and "J" not in str(text) else ""
        self._elements.append(
            f'<text x="{x}" y="{y}" text-anchor="{anchor}" font-size="{size:g}" fill="{ink}"'
            f"{looks}>{escape(fit_for_xml(str(text)), quote=False)}</text>"
        )

    def picture(self, caption: object = "") -> Picture:
        width, height = f"{self.width:.2f}", f"{self.height:.2f}"
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" fill-rule="evenodd" '
            f'stroke-linejoin="round">{"".join(self._elements)}</svg>'
        )
        return Picture(svg, self.width, self.height, str(caption))

    def _path(self, steps: str, pen: Pen, ink: str, fill: str, role: str) -> None:
        named = f' class="{role}"' if role else ""
        stroke = "" if pen is Pen.NONE else f' stroke="{ink}" {pen}'
        self._elements.append(f'<path d="{steps}" fill="{fill}"{stroke}{named}/>')


def text_width(text: object, size: float = TEXT_MM) -> float:
    """Estimates a text's width. The font is not known, since the reader's program picks it."""
    return len(str(text)) * _LETTER_WIDTH * size


def _through(points: Contour) -> str:
    return "M" + " %.2f %.2f" * len(points) % tuple(chain.from_iterable(points))
