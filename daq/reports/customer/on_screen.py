"""The report for a terminal. The values have tables of their own, which keep within its width."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from daq.language import _
from daq.reports.customer.columns import Column, in_runs
from daq.reports.customer.contents import Chapter, Contents
from daq.reports.customer.remarks import remarks_header
from daq.reports.document import Block, Document, Fields, Heading, Paragraph, Table, titled
from daq.reports.lines import Span, Style
from daq.reports.paper.elements import Cell

_GAP, _LONGEST_NAME, _LONGEST_SERIAL = 2, 16, 14


def screen_document(contents: Contents, width: int) -> Document:
    blocks: list[Block] = [Fields(contents.fields), *verdict_blocks(contents)]
    for chapter in contents.chapters:
        blocks += _chapter(chapter, width)
    _blank, _name, *labels = contents.instruments.header()
    instruments = [
        (
            number,
            ". ".join(
                [name, *(f"{a}: {b}" for a, b in zip(labels, data, strict=True) if b != "—")]
            ),
        )
        for number, name, *data in contents.instruments.rows()
    ]
    notes = [(f"{number}.", text) for number, text in enumerate(contents.notes.texts, start=1)]
    blocks += titled(_("Not counted"), _remarks(contents.withdrawn))
    for title, pairs in ((_("Instruments"), instruments), (_("Notes"), notes)):
        blocks += titled(title, [Fields(pairs)] * bool(pairs))
    return Document(contents.title, blocks, banners=contents.banners)


def verdict_blocks(contents: Contents) -> list[Block]:
    verdict, *comments = contents.conclusion
    said = [Paragraph(f"{one.lead} {one.text}") for one in comments]
    return [Paragraph(verdict.lead, verdict.lead_style), Paragraph(verdict.text), *said]


def _chapter(chapter: Chapter, width: int) -> Iterator[Block]:
    columns = chapter.columns
    yield Heading(chapter.title or _("Results"))
    yield from [Paragraph(chapter.counts)] * bool(chapter.counts)
    yield _table(
        [*columns.names, *columns.callouts, *columns.instrument_numbers, *columns.verdicts]
    )
    lead = [columns.names[0], *columns.limits, *columns.points]
    for parts in in_runs(columns.parts, _width, width + _GAP - sum(map(_width, lead))):
        yield _table([*lead, *parts])
    yield from [Paragraph(chapter.legend, Style.FAINT)] * bool(chapter.legend)
    yield from titled(_("Findings"), _remarks(chapter.remarks))


def _table(columns: Sequence[Column]) -> Table:
    rows = [
        list(map(_span, line))
        for row in zip(*(one.cells for one in columns), strict=True)
        for line in zip_longest(*row, fillvalue=Cell())
    ]
    if any(one.foot for one in columns):
        rows.append([_span(one.foot[0] if one.foot else Cell()) for one in columns])
    sides = "".join(">" if one.group else "<" for one in columns)
    return Table([one.heading for one in columns], rows, sides)


def _span(cell: Cell) -> Span:
    return Span(str(cell.content).replace("\u00a0", " "), cell.style)


def _width(column: Column) -> int:
    """The width that a column needs. A name or a serial number may wrap. A value may not."""
    cells = [*(cell for lines in column.cells for cell in lines), *column.foot[:1]]
    longest = max(len(str(cell.content)) for cell in cells)
    heading = min(len(column.heading), _LONGEST_SERIAL)
    return max(min(longest, _LONGEST_NAME) if column.wraps else longest, heading) + _GAP


def _remarks(rows: Sequence[Sequence[str]]) -> list[Block]:
    return [Table(remarks_header(), [list(map(Span, row)) for row in rows], "<<<")] * bool(rows)
