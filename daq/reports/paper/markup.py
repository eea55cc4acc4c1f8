"""A printout's elements as HTML, for a file to print and for the pages of `daq web`."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import assert_never

from daq.files.text import fit_for_xml
from daq.reports.document import Picture
from daq.reports.formulas import mathml, parse_formula
from daq.reports.paper.elements import (
    Cell,
    Columns,
    Element,
    Equation,
    Grid,
    Heading,
    NewPage,
    Pictures,
    Prose,
    Row,
    Signature,
    for_paper,
)

# A screen is read from further off than paper, so its drawings are a third larger.
_SCREEN_PIXELS_PER_MM = 5


@dataclass(frozen=True, slots=True)
class HtmlWriter:
    # Everything has its width on paper. Otherwise the browser fits it to the window.
    sized: bool

    def elements(self, content: Iterable[Element]) -> str:
        return "".join(self._element(one) + "\n" for one in content)

    def _element(self, element: Element) -> str:
        match element:
            case Heading(text, minor):
                return tag("h3" if minor else "h2", text)
            case Prose(text, lead, style, lead_style, small):
                spans = f"{tag('span', lead, lead_style)} {tag('span', text, style)}".strip()
                return f'<p class="small">{spans}</p>' if small else f"<p>{spans}</p>"
            case Equation(title, text, unit):
                formula = mathml(parse_formula(fit_for_xml(text)))
                return f"<p>{_text(title)}: {formula}&nbsp;{_text(unit)}</p>"
            case Grid():
                return self._table(element)
            case Pictures(pictures):
                return f'<div class="pictures">{"".join(map(self._figure, pictures))}</div>'
            case Columns(left, right, left_mm):
                widths = self._style(f"grid-template-columns: {left_mm}mm 1fr")
                halves = "".join(f"<div>{self.elements(half)}</div>" for half in (left, right))
                return f'<div class="columns"{widths}>{halves}</div>'
            case Signature(role, blanks):
                lines = (
                    f"<div>{tag('span', text)}{tag('small', hint)}</div>" for text, hint in blanks
                )
                return f'<div class="signature">{tag("span", role)}{"".join(lines)}</div>'
            case NewPage():
                return "<hr>"
        assert_never(element)

    def _table(self, grid: Grid) -> str:
        columns = "".join(f"<col{self._width(one)}>" for one in grid.widths)
        head = f"<thead>{self._rows(grid.header, 'th')}</thead>" if grid.header else ""
        kind = ("ruled" if grid.ruled else "fields") + " unbroken" * grid.unbroken
        opening = f'<table class="{kind}"{self._width(sum(grid.widths))}>'
        table = f"{opening}{columns}{head}{self._rows(grid.rows, 'td')}</table>"
        return table if self.sized else f'<div class="scrolls">{table}</div>'

    def _rows(self, rows: Sequence[Row], name: str) -> str:
        return "".join(
            f"<tr>{''.join(self._cell(cell, name) for cell in row)}</tr>\n" for row in rows
        )

    def _cell(self, cell: Cell, name: str) -> str:
        spans = f' colspan="{cell.across}"' * (cell.across > 1)
        spans += f' rowspan="{cell.down}"' * (cell.down > 1)
        held = cell.content
        content = self._figure(held) if isinstance(held, Picture) else _text(held)
        looks = f"{cell.style} {cell.side}" + " shaded" * cell.shaded
        return f'<{name} class="{looks}"{spans}>{content}</{name}>'

    def _figure(self, picture: Picture) -> str:
        source = f"data:image/svg+xml;base64,{b64encode(picture.svg.encode()).decode()}"
        wide, high = (
            round(one * _SCREEN_PIXELS_PER_MM) for one in (picture.width_mm, picture.height_mm)
        )
        pixels = "" if self.sized else f' width="{wide}" height="{high}"'
        return (
            f'<figure{self._width(picture.width_mm)}><img alt="{_text(picture.caption)}"{pixels} '
            f'src="{source}">{tag("figcaption", picture.caption)}</figure>'
        )

    def _width(self, millimetres: float) -> str:
        return self._style(f"width: {millimetres:.1f}mm")

    def _style(self, rule: str) -> str:
        return f' style="{rule}"' if self.sized else ""


def tag(name: str, text: object, looks: str = "") -> str:
    """An element that holds a text, or nothing where the text is empty."""
    written, named = _text(text), f' class="{looks}"' if looks else ""
    return f"<{name}{named}>{written}</{name}>" if written else ""


def _text(text: object) -> str:
    return escape(for_paper(text))
