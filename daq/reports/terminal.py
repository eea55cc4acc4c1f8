"""A document as lines of text."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from daq.reports.document import (
    Beside,
    Block,
    Caption,
    ChartFigure,
    CurveFigure,
    Document,
    Fields,
    Gallery,
    Heading,
    HistogramFigure,
    MaterialFigure,
    Paragraph,
    ProfileFigure,
    Signatures,
    Sketch,
    Table,
    Working,
    ZoneFigure,
)
from daq.reports.lines import Line, Span, Style, fields, heading, paragraph, picture, table
from daq.reports.text_drawings.charts import draw_chart, draw_curve, draw_histogram
from daq.reports.text_drawings.profiles import draw_material_curve, draw_profile
from daq.reports.text_drawings.zones import draw_zones

_BULLET = Span("•")


def document_lines(document: Document, width: int) -> list[Line]:
    badge = [Span(" "), document.badge] if document.badge else []
    lines = heading(document.title, width - sum(len(span.text) for span in badge))
    lines[-1] += badge
    for banner in document.banners:
        lines += paragraph(banner.text, width, banner.style)
    footer = [Paragraph(document.footer, Style.FAINT)] if document.footer else []
    return lines + block_lines([*document.blocks, *footer], width)


def block_lines(blocks: Iterable[Block], width: int, *, spaced: bool = True) -> list[Line]:
    lines: list[Line] = []
    before: Block | None = None
    for block in _in_a_column(blocks):
        if drawn := _draw(block, width):
            lines += [[], *drawn] if spaced and _apart(before, block) else drawn
            before = block
    return lines


def _in_a_column(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        match block:
            case Beside([Fields(left)], [Fields(right)]):
                yield Fields([*left, *right])
            case Beside(left_blocks, right_blocks):
                yield from _in_a_column((*left_blocks, *right_blocks))
            case _:
                yield block


def _apart(before: Block | None, block: Block) -> bool:
    if before is None or isinstance(before, Heading | Caption):
        return False
    return not all(
        isinstance(one, Paragraph) and (one.is_item or one.lead == _BULLET)
        for one in (before, block)
    )


def _draw(block: Block, width: int) -> list[Line]:
    match block:
        case Heading(text):
            return heading(text, width)
        case Caption(text):
            return paragraph(text, width, Style.STRONG)
        case Paragraph(text, style, lead):
            gap = " " if lead == _BULLET else "  "
            return paragraph(text, width, style, lead=lead and Span(lead.text + gap, lead.style))
        case Fields(pairs):
            return fields(pairs, width)
        case Table(header, rows, align):
            return table(header, rows, align, width)
        case Working(steps):
            return fields([(name, f"{text} {unit}".strip()) for name, text, unit in steps], width)
        case Sketch(text):
            return picture(text)
        case ZoneFigure():
            return draw_zones(block, width)
        case ProfileFigure(trace, caption):
            return draw_profile(trace, width) + paragraph(caption, width, Style.FAINT)
        case MaterialFigure():
            return draw_material_curve(block, width) + paragraph(block.caption, width, Style.FAINT)
        case HistogramFigure():
            return draw_histogram(block, width)
        case ChartFigure():
            return draw_chart(block, width)
        case CurveFigure():
            return draw_curve(block, width)
        case Signatures() | Gallery() | Beside():
            return []
    assert_never(block)
