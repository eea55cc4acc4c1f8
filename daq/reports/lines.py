"""Styled lines of text, which the command line and the text UI both know how to show."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from itertools import groupby, zip_longest
from typing import NamedTuple

from daq.files.text import printable
from daq.files.text import shortened as shortened

# Broken after its «не», a Russian failure would end in a line that reads as a pass.
_FAILURE = re.compile(r"✗\s[Нн]е \w+")
_TIED_SPACE = re.compile(
    r"(?<=[0-9]) (?=(?:mm|µm|мм|мкм)\b|%)|(?<=[✓✗]) "
    r"|(?<=\b(?:es|ei|ES|EI)) (?==)|(?<=\b(?:es|ei|ES|EI) =) "
)
_NARROWEST_COLUMN = 10


class Style(StrEnum):
    PLAIN = "plain"
    STRONG = "strong"
    FAINT = "faint"
    ZONE = "zone"
    GOOD = "good"
    DOUBT = "doubt"
    BAD = "bad"


class Span(NamedTuple):
    text: str
    style: Style = Style.PLAIN


Line = list[Span]


class Cells:
    """A line that is drawn into, column by column."""

    def __init__(self, width: int) -> None:
        self._cells = [Span(" ")] * width

    def put(self, column: int, text: str, style: Style = Style.PLAIN) -> None:
        for at, character in enumerate(text, start=column):
            if 0 <= at < len(self._cells):
                self._cells[at] = Span(character, style)

    def spans(self) -> Line:
        runs = groupby(self._cells, key=lambda cell: cell.style)
        return [Span("".join(cell.text for cell in run), style) for style, run in runs]


def plain(line: Line) -> str:
    return "".join(span.text for span in line)


def tied(text: str, tie: str) -> str:
    """Keeps on one line a number and its unit, a deviation and its symbol, a sign and its word."""
    return _TIED_SPACE.sub(tie, text)


def paragraph(
    text: object, width: int, style: Style = Style.PLAIN, *, lead: Span | None = None
) -> list[Line]:
    """Wrapped text. A lead stands before the first line, and the others hang under it."""
    lead = lead or Span("")
    room = max(10, width - len(lead.text))
    rows = textwrap.wrap(tied(printable(str(text)), "\0"), room, break_on_hyphens=False)
    first, *rest = [row.replace("\0", " ") for row in rows] or [""]
    hanging = Span(" " * len(lead.text))
    return [[lead, Span(first, style)], *([hanging, Span(row, style)] for row in rest)]


def picture(text: object, indent: int = 2) -> list[Line]:
    rows = str(text).rstrip().split("\n")
    return [[Span(" " * indent + printable(row))] for row in rows]


def heading(text: object, width: int) -> list[Line]:
    *above, last = paragraph(text, width, Style.STRONG)
    return [*above, [*last, Span(" " + "─" * (width - len(plain(last)) - 1), Style.FAINT)]]


def fields(pairs: Iterable[tuple[object, object]], width: int) -> list[Line]:
    """Labels in one column, and their values in another."""
    listed = [(printable(str(label)), value) for label, value in pairs]
    column = max((len(label) for label, _value in listed), default=0)
    if any(column + len(f"  {value}") > width for _label, value in listed):
        column = min(width // 2, column)
    lines: list[Line] = []
    for label, value in listed:
        if len(label) > column and len(f"{label}  {value}") > width:
            lines, label = lines + paragraph(label, width, Style.FAINT), ""
        lines += paragraph(value, width, lead=Span(label.ljust(column) + "  ", Style.FAINT))
    return lines


def table(
    header: Sequence[str], rows: Iterable[Sequence[Span]], align: str, width: int | None = None
) -> list[Line]:
    """Lays rows out in columns under a header.

    `align` has a `<` or a `>` for each column. Given a `width`, long cells wrap to keep it.
    """
    cells = [[Span(name, Style.FAINT) for name in header], *rows]
    widths = [max(len(row[column].text) for row in cells) for column in range(len(header))]
    gaps = ["  "] * (len(header) - 1) + [""]
    excess = sum(widths) + len("".join(gaps)) - width if width else 0
    least = [_least_width(column) for column in zip(*cells, strict=True)] if excess > 0 else []
    for _step in range(excess):
        if spare := [column for column, room in enumerate(widths) if room > least[column]]:
            widths[max(spare, key=widths.__getitem__)] -= 1
    return [
        [
            Span(f"{text:{side}{room}}{gap}", cell.style)
            for cell, text, side, room, gap in zip(row, texts, align, widths, gaps, strict=True)
        ]
        for row in cells
        for texts in zip_longest(*map(_wrapped, row, widths), fillvalue="")
    ]


def table_cut_to(
    width: int,
    header: Sequence[str],
    rows: Sequence[Sequence[Span]],
    align: str,
    narrowest: Mapping[int, int],
) -> list[Line]:
    """One line a row. Only the columns in `narrowest` are cut, the one with most to spare first."""
    cells = [list(map(Span, header)), *rows]
    widths = [max(len(row[column].text) for row in cells) for column in range(len(header))]
    for _excess in range(sum(widths) + 2 * (len(widths) - 1) - width):
        column = max(narrowest, key=lambda one: widths[one] - narrowest[one])
        widths[column] -= widths[column] > narrowest[column]
    cut = [
        [
            Span(shortened(cell.text, room), cell.style)
            for cell, room in zip(row, widths, strict=True)
        ]
        for row in cells
    ]
    return table([cell.text for cell in cut[0]], cut[1:], align)


def _least_width(column: Iterable[Span]) -> int:
    failures = (_FAILURE.match(cell.text) for cell in column)
    return max([_NARROWEST_COLUMN, *(len(found[0]) for found in failures if found)])


def _wrapped(cell: Span, room: int) -> list[str]:
    text = printable(cell.text)
    return [text] if len(text) <= room else textwrap.wrap(text, room)


def stacked(blocks: Iterable[list[Line]]) -> list[Line]:
    """Joins blocks of lines, with an empty line between them."""
    return [line for block in blocks if block for line in ([], *block)][1:]
