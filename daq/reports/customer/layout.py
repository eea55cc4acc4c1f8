"""The report as pages, and as the sheets of a workbook."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from daq.language import _
from daq.reports.customer.columns import Column, grid_of, in_runs, rigid_width
from daq.reports.customer.contents import Chapter, Contents
from daq.reports.customer.remarks import remarks_header
from daq.reports.customer.result_columns import ResultColumns, foot_names
from daq.reports.document import Field, Picture
from daq.reports.lines import Style
from daq.reports.paper.elements import (
    LANDSCAPE_WIDTH_MM,
    Cell,
    Element,
    Grid,
    Heading,
    NewPage,
    Pictures,
    Printout,
    Prose,
)
from daq.reports.paper.layout import banner, signatures
from daq.reports.paper.widths import fitted

_FIELDS_ACROSS = 3
# The least room for a column that wraps, and for a characteristic's name beside many parts.
_TEXT_MM, _TIGHT_TEXT_MM, _NAME_MM = 27, 24, 40
_LINES_IN_A_PAGE, _LINES_AROUND_ROWS = 38, 5
# A table of so few rows, each under so many letters, is kept on one page.
_MOST_UNBROKEN, _LONG_ROW = 10, 300
_PARTS_IN_A_SHEET = 5000


def pages(contents: Contents, drawing: Sequence[Picture]) -> Printout:
    """Lays the report out as pages.

    With more parts than fit beside the requirements, their values follow the signatures.
    """
    elements = list(_front(contents))
    for chapter in filter(_has_many_parts, contents.chapters):
        elements += _pages_of_values(chapter)
    for picture in drawing:
        elements += [NewPage(), Heading(_("Drawing")), Pictures([picture])]
    return _printout(contents, elements)


def sheets(contents: Contents, drawing: Sequence[Picture]) -> dict[str, Printout]:
    """Lays the report out as the sheets of a workbook.

    The first sheet is the first pages. The values of many parts stand in one wide table.
    """
    wide: Iterator[Sequence[Element]] = (
        [_values_heading(chapter), grid]
        for chapter in filter(_has_many_parts, contents.chapters)
        for grid in _wide_tables(chapter.columns)
    )
    groups: dict[str, Iterable[Sequence[Element]]] = {
        _("Report"): [list(_front(contents))],
        _("Values"): wide,
        _("Drawing"): [[Pictures([picture])] for picture in drawing],
    }
    return {
        f"{name} {number}".removesuffix(" 1"): _printout(contents, elements)
        for name, group in groups.items()
        for number, elements in enumerate(group, start=1)
    }


def _printout(contents: Contents, elements: Sequence[Element]) -> Printout:
    banners = list(map(banner, contents.banners))
    return Printout(contents.title, elements, "", banners, contents.footer, landscape=True)


def _front(contents: Contents) -> Iterator[Element]:
    yield _fields(contents.fields)
    yield from contents.conclusion
    for chapter in contents.chapters:
        yield from _chapter(chapter)
    yield from _texts(_("Not counted"), remarks_header(), contents.withdrawn)
    yield from _texts(_("Instruments"), contents.instruments.header(), contents.instruments.rows())
    yield from [Heading(_("Notes"), minor=True)] * bool(contents.notes.texts)
    for number, text in enumerate(contents.notes.texts, start=1):
        yield Prose(text, f"{number}.", lead_style=Style.PLAIN, small=True)
    yield from signatures(contents.signers)


def _chapter(chapter: Chapter) -> Iterator[Element]:
    columns, small_print = chapter.columns, [chapter.legend]
    if chapter.title:
        yield Heading(f"{chapter.title}. {chapter.counts}", minor=True)
    if whole := _in_one_table(columns):
        yield grid_of(whole, LANDSCAPE_WIDTH_MM, foot_names())
    else:
        overview = [*columns.asked, *columns.instruments, *columns.overview, *columns.verdicts]
        yield grid_of(overview, LANDSCAPE_WIDTH_MM)
        small_print.append(_("The values of each part are given after the signatures."))
    if any(small_print):
        yield Prose(" ".join(small_print).strip(), small=True)
    yield from _texts(_("Findings"), remarks_header(), chapter.remarks)


def _in_one_table(columns: ResultColumns) -> list[Column] | None:
    """To make room for every part, gives instruments by their numbers, and then wraps words."""
    named, numbered = (
        [*columns.asked, *instruments, *columns.points, *columns.parts, *columns.verdicts]
        for instruments in (columns.instruments, columns.instrument_numbers)
    )
    tight = [replace(one, tight=True) for one in numbered]
    for table, text_mm in ((named, _TEXT_MM), (numbered, _TIGHT_TEXT_MM), (tight, _TIGHT_TEXT_MM)):
        if rigid_width(table) + text_mm * sum(one.wraps for one in table) <= LANDSCAPE_WIDTH_MM:
            return table
    return None


def _has_many_parts(chapter: Chapter) -> bool:
    return _in_one_table(chapter.columns) is None


def _values_heading(chapter: Chapter) -> Heading:
    return Heading(". ".join(filter(None, (chapter.title, _("The values of each part")))))


def _pages_of_values(chapter: Chapter) -> Iterator[Element]:
    """Starts a new page where the next table would not fit whole."""
    columns, lines_left = chapter.columns, 0
    lead = [*columns.names, *columns.limits, *columns.points]
    room = LANDSCAPE_WIDTH_MM - rigid_width(lead) - _NAME_MM
    for parts in in_runs(columns.parts, lambda one: one.width_mm, room):
        grid = grid_of([*lead, *parts], LANDSCAPE_WIDTH_MM, foot_names())
        lines = len(grid.rows) + _LINES_AROUND_ROWS
        if lines > lines_left:
            yield from (NewPage(), _values_heading(chapter))
            lines_left = _LINES_IN_A_PAGE
        yield grid
        lines_left -= lines


def _wide_tables(columns: ResultColumns) -> Iterator[Grid]:
    lead = [*columns.names, *columns.limits, *columns.points]
    for parts in in_runs(columns.parts, lambda _one: 1, _PARTS_IN_A_SHEET):
        table = [*lead, *parts]
        yield grid_of(table, rigid_width(table) + _NAME_MM, foot_names())


def _fields(fields: Sequence[Field]) -> Grid:
    """Reads down each column, so that what belongs together stands together."""
    height = math.ceil(len(fields) / _FIELDS_ACROSS)
    columns = [fields[at : at + height] for at in range(0, len(fields), height)]
    rows = [
        [
            cell
            for label, value in row
            for cell in (Cell(label, Style.FAINT, "left"), Cell(value, side="left"))
        ]
        for row in zip_longest(*columns, fillvalue=("", ""))
    ]
    return fitted([], rows, LANDSCAPE_WIDTH_MM, ruled=False)


def _texts(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[Element]:
    if rows:
        names, *cells = ([Cell(text, side="left") for text in row] for row in (header, *rows))
        yield Heading(title, minor=True)
        is_short = len(rows) <= _MOST_UNBROKEN and all(
            len("".join(row)) < _LONG_ROW for row in rows
        )
        *widths, _last = fitted([names], cells, LANDSCAPE_WIDTH_MM, stretch=False).widths
        yield Grid([*widths, LANDSCAPE_WIDTH_MM - sum(widths)], [names], cells, unbroken=is_short)
