"""A document's blocks as strips of a given width."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, zip_longest

from daq.language import _
from daq.reports.document import (
    Beside,
    Block,
    Caption,
    Field,
    Fields,
    Figure,
    Gallery,
    Heading,
    Paragraph,
    Signatures,
    Sketch,
    Table,
)
from daq.reports.drawings.inks import INKS, RULE, TINT
from daq.reports.lines import Span, Style
from daq.reports.paper.figures import picture_of
from daq.reports.paper.pen import BODY_PT, SMALL_PT, Pen, Strip, height_of, overlaid

_GAP = Strip(2)
_GUTTER = 4
_LEFT_SHARE = 0.56
_CELL_SIDE, _CELL_TOP = 1.3, 0.4
_HEADING_PT, _SKETCH_PT = 10.0, 7.0
# Box-drawing characters touch at this leading.
_SKETCH_LEADING = 1.16
_TALLEST_PAIR = 190
_BLACK = INKS[Style.PLAIN]


class Typesetter:
    def __init__(self, pen: Pen) -> None:
        self._pen = pen

    def strips(self, blocks: Iterable[Block], width: float) -> list[Strip]:
        return [strip for block in blocks for strip in self._block(block, width)]

    def _block(self, block: Block, width: float) -> list[Strip]:
        pen = self._pen
        match block:
            case Heading(text):
                title = pen.text(Span(str(text), Style.STRONG), width, _HEADING_PT)
                return [_clinging([_GAP, *title, pen.box(width, 0, _BLACK, weight=0.3), _GAP])]
            case Caption(text):
                return [_clinging([*pen.text(Span(str(text), Style.STRONG), width), Strip(1)])]
            case Paragraph(text, style, lead):
                indent = pen.width_of(lead) + 2 if lead else 0
                leading = pen.text(lead, indent) if lead else []
                lines = pen.text(Span(str(text), style), width - indent)
                return [*_line_by_line(leading, indent, lines), _GAP]
            case Fields(pairs):
                return [*self._fields(pairs, width), _GAP]
            case Table():
                return [*self._table(block, width), _GAP]
            case Sketch(text):
                return [self._sketch(str(text), width), _GAP]
            case Signatures(signers):
                return [overlaid([(0, [self._signature(*one, width) for one in signers])])]
            case Gallery():
                return []
            case Beside():
                return self._beside(block, width)
        return [self._figure(block, width), _GAP]

    def _fields(self, pairs: Sequence[Field], width: float) -> Iterable[Strip]:
        labels = [Span(str(label), Style.FAINT) for label, _value in pairs]
        column = min(0.5 * width, max(map(self._pen.width_of, labels)))
        for label, (_label, value) in zip(labels, pairs, strict=True):
            lines = self._pen.text(Span(str(value)), width - column - 3)
            yield from _line_by_line(self._pen.text(label, column), column + 3, lines)

    def _table(self, table: Table, width: float) -> list[Strip]:
        pen, names = self._pen, list(map(Span, table.header))
        columns = list(zip(names, *table.rows, strict=True))
        widths = [max(map(pen.width_of, column)) + 2 * _CELL_SIDE for column in columns]
        # Headers give way first, and then the widest columns.
        for least in ([self._unwrapped(column) for column in columns], [10.0] * len(widths)):
            while sum(widths) > width and (spare := max(map(float.__sub__, widths, least))) > 0:
                widths[list(map(float.__sub__, widths, least)).index(spare)] -= min(spare, 0.5)

        def row(cells: Sequence[Span], fill: str = "") -> Strip:
            texts = [
                pen.text(cell, room - 2 * _CELL_SIDE + 0.02, side=side)
                for cell, room, side in zip(cells, widths, table.align, strict=True)
            ]
            height = max(map(height_of, texts)) + 2 * _CELL_TOP
            parts: list[tuple[float, Sequence[Strip]]] = [(0, [Strip(height)])]
            for left, room, text in zip(accumulate([0, *widths]), widths, texts, strict=False):
                parts.append((left, [pen.box(room, height, RULE, fill)]))
                parts.append((left + _CELL_SIDE, [Strip(_CELL_TOP), *text]))
            return overlaid(parts)

        header = replace(row(names, TINT), clings=True)
        return [header, *(replace(row(cells), header=header) for cells in table.rows)]

    def _unwrapped(self, column: Sequence[Span]) -> float:
        """The width at which only the header wraps, and that between its words."""
        spans = (*map(Span, column[0].text.split()), *column[1:])
        return max(map(self._pen.width_of, spans), default=0) + 2 * _CELL_SIDE

    def _sketch(self, text: str, width: float) -> Strip:
        rows = list(map(Span, text.rstrip().split("\n")))
        widest = max(self._pen.width_of(row, _SKETCH_PT, "mono") for row in rows)
        size = _SKETCH_PT * min(1, width / widest)
        return overlaid(
            [(0, [self._pen.line(row, size, 0, "mono", _SKETCH_LEADING) for row in rows])]
        )

    def _signature(self, role: str, name: str, width: float) -> Strip:
        pen = self._pen
        blanks = (
            (36, 40, "", _("signature")),
            (80, width - 114, name, _("name")),
            (width - 30, 30, "", _("date")),
        )
        parts = [(0.0, [Strip(5), pen.line(Span(role), BODY_PT)])]
        for left, room, written, hint in blanks:
            above = pen.text(Span(written), room, side="^")[0]
            below = pen.text(Span(hint, Style.FAINT), room, SMALL_PT, "^")
            parts.append((left, [Strip(5), above, pen.box(room, 0, _BLACK), *below]))
        return overlaid(parts)

    def _beside(self, pair: Beside, width: float) -> list[Strip]:
        indent = width * _LEFT_SHARE
        left, right = (
            self.strips(pair.left, indent - _GUTTER),
            self.strips(pair.right, width - indent),
        )
        both = overlaid([(0, left), (indent, right)])
        return [both] if both.height <= _TALLEST_PAIR else left + right

    def _figure(self, figure: Figure, width: float) -> Strip:
        picture = picture_of(figure)
        scale = min(1, width / picture.width_mm)
        across, up = scale * picture.width_mm, scale * picture.height_mm

        def draw(x: float, y: float) -> None:
            self._pen.pdf.image(io.BytesIO(picture.svg), x + (width - across) / 2, y, across, up)

        caption = self._pen.text(Span(picture.caption, Style.FAINT), width, SMALL_PT, "^")
        return overlaid([(0, [Strip(up, draw), *(caption if picture.caption else [])])])


def _clinging(strips: Sequence[Strip]) -> Strip:
    return overlaid([(0, strips)], clings=True)


def _line_by_line(left: Sequence[Strip], indent: float, right: Sequence[Strip]) -> list[Strip]:
    pairs = zip_longest(left, right, fillvalue=Strip(0))
    return [overlaid([(0, [label]), (indent, [line])]) for label, line in pairs]
