"""The one reader of tables: CSV, TSV, columns separated by spaces, and workbooks."""

from bisect import bisect_right
from dataclasses import replace
from itertools import islice
from pathlib import Path

from daq.errors import InputError, Remedy
from daq.files import delimiters
from daq.files.cells import has_digit, is_value
from daq.files.delimiters import filled, splitter
from daq.files.dfq_file import is_dfq
from daq.files.inscription_doubts import inscription_doubts, inscription_notes, inscriptions_in
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column
from daq.files.table_header import SAMPLE, HeaderFinder, Top
from daq.files.table_hints import (
    LARGEST_TABLE,
    LONGEST_PREAMBLE,
    MOST_CELLS,
    MOST_ROWS,
    NO_HINTS,
    ONE_COLUMN,
    SPACES,
    Hints,
    column_letter,
)
from daq.files.table_layout import with_whole_header
from daq.files.table_lines import TableLines, table_lines, too_many_rows, with_cells_rejoined
from daq.files.text import decode, read_bytes
from daq.files.unread_lines import comment_doubts, comment_notes, omitted_lines, sheet_doubts
from daq.files.workbook import Sheet, is_workbook, read_sheet, too_many_cells
from daq.language import Text, join, phrase


def read_table(path: Path, hints: Hints = NO_HINTS, *, points: bool = False) -> SourceTable:
    """A table of `points` is known to have two columns or more, and no empty cells."""
    return parse_table(read_bytes(path, LARGEST_TABLE), str(path), hints, points=points)


def parse_table(
    data: bytes, name: str, hints: Hints = NO_HINTS, *, points: bool = False
) -> SourceTable:
    if is_dfq(data):
        raise InputError("{path} is a DFQ file, and a table is needed here.", path=name)
    notes: list[Text] = []
    if sheet := read_sheet(data, name, hints.sheet) if is_workbook(data) else None:
        lines = table_lines(sheet.text, name, hints, points=points)
        delimiter = "\t"
    else:
        lines = table_lines(decode(data, name, LARGEST_TABLE), name, hints, points=points)
        delimiter, notes = _delimiter(lines, hints, points)
        lines = with_cells_rejoined(lines, delimiter)
    finder = HeaderFinder(lines.texts, delimiter, points=points)
    top = _top(finder, lines, hints.header_row, name)
    if hints.header_row is None and not points and (stray := finder.stray_row(top)) is not None:
        raise InputError(
            "{path}, line {line}: this looks like data, but the table seems to begin at line "
            "{start}. Remove the lines between them, or say which row is the header{header}.",
            header=Remedy.HEADER_ROW.mention(),
            path=name,
            line=lines.numbers[stray],
            start=lines.numbers[top.start],
        )
    rows = lines.numbers[top.start :]
    if len(rows) > MOST_ROWS:
        raise too_many_rows(name)
    columns = _columns(lines, top, finder, delimiter, name, points)
    split = splitter(delimiter)
    above = [
        Row(
            lines.numbers[index],
            filled(finder.header_cells(index) or split(lines.texts[index])),
        )
        for index in range(max(0, top.start - LONGEST_PREAMBLE), top.start)
    ]
    omissions = list(omitted_lines(lines, top, split))
    comments = _comments_on(sheet, lines, hints) if sheet else {}
    omissions += comment_doubts(comments, set(rows if comments else ()), hints)
    others = (
        [one for one in sheet.others if f":{one.number}" not in hints.leave_out] if sheet else []
    )
    omissions += sheet_doubts(others) if not points else ()
    inscriptions = inscriptions_in(name, sheet, hints)
    # In a table of parts, these wait until a part is known to pass.
    omissions += inscription_doubts(inscriptions) if points else ()
    left_out = [" ".join(filter(None, split(text))) for text in lines.asked_texts]
    left_out += [
        one.title or letter
        for one in columns
        if (letter := column_letter(one.number)) in hints.leave_out
    ]
    left_out += [one.title for one in (sheet.others if sheet else ()) if one not in others]
    table = SourceTable(
        name,
        columns,
        rows,
        [
            *notes,
            *(sheet.notes if sheet else ()),
            *comment_notes(comments, others),
            *inscription_notes(inscriptions),
        ],
        hints,
        # A file of points often has a long preamble, which is no news.
        [one for one in omissions if one.doubt or int(one.places[-1]) > rows[0] or not points],
        [lines.numbers[index] for index in top.header],
        above,
        None if top.rival is None else lines.numbers[top.rival],
        split_at_comma=bool(notes) and delimiter == ",",
        formulas=sheet.summary_rows if sheet else frozenset(),
        merged=sheet.merged if sheet else (),
        comments=comments,
        other_sheets=others,
        marks=sheet.marks if sheet else {},
        inscriptions=inscriptions,
        comment_lines=lines.comments,
        left_out=list(filter(str.strip, left_out)),
    )
    return table if points else with_whole_header(table)


def _comments_on(sheet: Sheet, lines: TableLines, hints: Hints) -> dict[tuple[int, int], str]:
    left_out = {*lines.asked, *hints.leave_out} if sheet.comments else set()
    return {
        (row, column): text
        for (row, column), text in sheet.comments.items()
        if left_out.isdisjoint((row, column_letter(column)))
    }


def _delimiter(lines: TableLines, hints: Hints, points: bool) -> tuple[str, list[Text]]:
    if hints.delimiter is not None:
        return hints.delimiter, []
    sample = lines.texts[bisect_right(lines.numbers, hints.header_row or 0) :]
    sample = sample[-SAMPLE:] if any(map(has_digit, sample[-SAMPLE:])) else sample[:SAMPLE]
    if lines.separator and (not points or any(lines.separator in line for line in sample)):
        return lines.separator, []
    delimiter = delimiters.likeliest_delimiter(sample)
    if delimiter == ONE_COLUMN and delimiters.comma_may_be_decimal(sample):
        return _meaning_of_comma(lines, hints, points)
    if delimiter == "\t" and points and _aligned_by_tabs(sample):
        return SPACES, []
    return delimiter, []


def _meaning_of_comma(lines: TableLines, hints: Hints, points: bool) -> tuple[str, list[Text]]:
    """Rows such as `10,5` are one number or two. Only a header or the user can tell."""
    if hints.decimal:
        return ONE_COLUMN if hints.decimal == "," else ",", []
    first = next(index for index, line in enumerate(lines.texts) if "," in line and is_value(line))
    above = next((line for line in reversed(lines.texts[:first]) if not is_value(line)), "")
    where = {"line": lines.numbers[first], "text": lines.texts[first].strip()}
    if points or delimiters.names_two_columns(above):
        as_two = phrase(
            "Line {line}: '{text}' is read as two numbers. If it is one, the decimal mark "
            "is a comma{decimal}.",
            decimal=Remedy.DECIMAL.mention("comma"),
            **where,
        )
        return ",", [] if points and above.lower().replace(" ", "") == "x,y" else [as_two]
    as_one = phrase(
        "Line {line}: '{text}' is read as one number. If it is two, the delimiter is a "
        "comma{delimiter}.",
        delimiter=Remedy.DELIMITER.mention("comma"),
        **where,
    )
    return ONE_COLUMN, [] if above else [as_one]


def _aligned_by_tabs(sample: list[str]) -> bool:
    rows = [line.split() for line in sample if is_value(line.split()[-1])]
    rows = rows[len(rows) // 2 :]
    return bool(rows) and all(len(row) == len(rows[0]) and all(map(is_value, row)) for row in rows)


def _top(finder: HeaderFinder, lines: TableLines, header_row: int | None, name: str) -> Top:
    top = None
    if header_row is None:
        top = finder.top() if finder.value_columns else finder.top_of_answers()
    elif (start := bisect_right(lines.numbers, header_row)) < len(lines.numbers):
        is_there = start and lines.numbers[start - 1] == header_row
        top = Top(start, finder.header_cells(start - 1) if is_there else [], [])
        top = replace(top, header=[start - 1] if top.titles else [])
    if top is None:
        raise InputError("{path} has no rows with numbers.", path=name)
    return top


def _columns(
    lines: TableLines, top: Top, finder: HeaderFinder, delimiter: str, name: str, points: bool
) -> list[Column]:
    split = splitter(delimiter)
    needed = max(finder.value_columns, default=0) + 1
    first = len(filled(split(lines.texts[top.start])))
    width = max(first, len(top.titles), needed)
    if top.titles and delimiter == "," and not points:
        # A cell too many is how a decimal comma shows among commas.
        width = len(top.titles)
    if width * (len(lines.texts) - top.start) > MOST_CELLS:
        raise too_many_cells(name)
    # Among spaces nothing shows which cell is the missing one.
    least = 0 if delimiter != SPACES else needed if points else width
    cells: list[str] = []
    for row in map(split, islice(lines.texts, top.start, None)):
        if len(row) != width:
            row = filled(row)
            if not least <= len(row) <= width:
                line = lines.numbers[top.start + len(cells) // width]
                raise _misfit(name, line, len(row), width, delimiter)
            row += [""] * (width - len(row))
        cells += row
    titles = top.titles + [""] * width
    columns = [
        Column(index + 1, titles[index], list(map(str.strip, cells[index::width])))
        for index in range(width)
    ]
    while len(columns) > 1 and not columns[-1].title and not any(columns[-1].cells):
        columns.pop()
    return columns


def wrong_count(count: int, needed: int) -> Text:
    return phrase(
        "The row's number of values is {count}, not {needed}.", count=count, needed=needed
    )


def _misfit(name: str, line: int, count: int, width: int, delimiter: str) -> InputError:
    if delimiter == "," and count > width:
        advice = phrase("Between commas, a decimal comma needs quotes around its number.")
    else:
        advice = phrase(
            "If the table is misread, give its delimiter{delimiter} or its header row{header}.",
            delimiter=Remedy.DELIMITER.mention(),
            header=Remedy.HEADER_ROW.mention(),
        )
    if count < width:
        advice = join(
            " ", [phrase("Between spaces, write a dash for what was not measured."), advice]
        )
    reason = join(" ", [wrong_count(count, width), advice])
    return InputError("{path}, line {line}: {reason}", path=name, line=line, reason=reason)
