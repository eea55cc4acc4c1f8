"""A sheet of names and groups, as a dean's office or a teacher keeps it."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from daq.errors import InputError
from daq.files.text import decode, read_bytes, shortened
from daq.files.workbook import is_workbook, read_sheet
from daq.language import Text, phrase
from daq.plans.drafting.sheet.grid import Grid, filled_rows
from daq.quantities.numbers import parse_whole
from daq.workflows.classroom import roster_columns
from daq.workflows.classroom.roster_columns import NAME_ROLES, Column, Role, TaskColumn

ENDINGS = (".xlsx", ".xls", ".ods", ".csv", ".tsv", ".txt")

_DELIMITERS = ("\t", ";", "|", ",")
_GROUP_TITLE = re.compile(r"(?i)\b(?:групп[аы]|group)\b[\s:№]*(\S*[0-9]\S*?)[.,;]?(?:\s|$)")
_NO_STUDENT = re.compile(
    r"(?i)#\s|sep=|(?:список|ведомость|журнал|итого|всего|преподаватель|куратор|староста|подпись"
    r"|roster|list|total|teacher)\b"
)
_LEADING_NUMBER = re.compile(r"^[0-9]+[.)]\s*")


@dataclass(frozen=True, slots=True)
class Entrant:
    """A student to be added, with whatever the teacher has set for them in each lab."""

    name: str
    group: str = ""
    variant: int | None = None
    given: dict[str, dict[str, str]] = field(default_factory=dict)
    parts: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Roster:
    entrants: list[Entrant]
    # What was in the file and was not read.
    notes: list[Text]


def read_roster(
    path: Path, labs: Sequence[str], *, group: str = "", sheet: str | None = None
) -> Roster:
    """Reads the students from a sheet.

    `group` is that of the students for whom the sheet gives none.
    """
    grid = _grid(path, sheet)
    width = max(map(len, grid.rows.values()), default=0)
    rows = {row: [grid.cell(row, at + 1) for at in range(width)] for row in grid.rows}
    header = _header_row(rows)
    listed = _students_rows(rows, header)
    if header:
        columns = roster_columns.by_headings(rows[header], labs)
    else:
        columns = roster_columns.by_cells([rows[row] for row in listed]) if listed else []
    entrants, unread = [], []
    for row, cells in rows.items():
        try:
            if row in listed:
                entrants.append(_entrant(cells, columns, group))
            elif title := _GROUP_TITLE.search(" ".join(cells)):
                group = title[1]
            elif cells != rows.get(header or 0) and any(map(roster_columns.has_letter, cells)):
                unread.append(f"{row} ({shortened(' '.join(filter(None, cells)))})")
        except InputError as error:
            raise InputError(
                "{path}, line {line}: {reason}", path=path, line=row, reason=error.text
            ) from None
    if not entrants:
        raise InputError("{path} holds no names.", path=path)
    notes = list(grid.notes)
    if unread:
        notes.append(phrase("These rows were not read as students: {rows}.", rows=_some(unread)))
    if idle := [
        rows[header][at] if header and rows[header][at] else str(at + 1)
        for at, column in enumerate(columns)
        if column is None and any(rows[row][at] for row in listed)
    ]:
        notes.append(
            phrase("These columns of the roster were not used: {names}.", names=_some(idle))
        )
    return Roster(entrants, notes)


def _grid(path: Path, sheet_name: str | None) -> Grid:
    data, name = read_bytes(path), str(path)
    if is_workbook(data):
        sheet = read_sheet(data, name, sheet_name)
        return Grid(filled_rows(sheet.text, "\t", name), 0, merged=sheet.merged, notes=sheet.notes)
    text = decode(data, name)
    lines = list(filter(str.strip, text.split("\n")))
    shares = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
    usual = (mark for mark, count in shares.items() if 2 * count >= max(shares.values()) > 0)
    return Grid(filled_rows(text, next(usual, "\t"), name), 0)


def _header_row(rows: dict[int, list[str]]) -> int | None:
    """The first of the rows that have the most headings."""
    counts = {row: _count_headings(cells, rows) for row, cells in rows.items()}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _count_headings(cells: list[str], rows: dict[int, list[str]]) -> int:
    """Counts the cells of a row that are headings.

    A lone heading is somebody's name if it recurs in its column, or else may be a title.
    """
    places = [at for at, one in enumerate(cells) if roster_columns.role_of(one)]
    if len(places) == 1:
        recurs = any(row != cells and row[places[0]] == cells[places[0]] for row in rows.values())
        return not (recurs or _GROUP_TITLE.fullmatch(" ".join(cells).strip()))
    return len(places)


def _students_rows(rows: dict[int, list[str]], header: int | None) -> list[int]:
    """Leaves out the titles, the totals, and the rows that have no word in them."""
    return [
        row
        for row, cells in rows.items()
        if row > (header or 0)
        and (words := list(filter(roster_columns.has_letter, cells)))
        and not (cells == rows.get(header or 0) or _NO_STUDENT.match(words[0]))
        and not (len(words) == 1 and _GROUP_TITLE.search(words[0]))
    ]


def _entrant(cells: list[str], columns: list[Column], group: str) -> Entrant:
    held = {column: cell for column, cell in zip(columns, cells, strict=True) if cell}
    name = _LEADING_NUMBER.sub("", " ".join(held[role] for role in NAME_ROLES if role in held))
    if not roster_columns.has_letter(name):
        raise InputError("The student's name is missing.")
    if any(unicodedata.category(one) in ("Cc", "Co", "Cn") for one in name):
        raise InputError("The file's encoding is not known for certain. Save it as UTF-8.")
    variant = parse_whole(held[Role.VARIANT], least=0) if Role.VARIANT in held else None
    entrant = Entrant(name, held.get(Role.GROUP, group), variant)
    for column, cell in held.items():
        if isinstance(column, TaskColumn):
            for lab in column.labs:
                if column.parameter:
                    entrant.given.setdefault(lab, {})[column.parameter] = cell
                else:
                    entrant.parts[lab] = cell
    return entrant


def _some(names: list[str], most: int = 10) -> str:
    return ", ".join(names[:most] + ["…"] * (len(names) > most))
