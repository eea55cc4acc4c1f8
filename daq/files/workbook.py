"""A sheet of an XLSX, XLS or ODS workbook, as the tab-parted text of the same table."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from daq.errors import InputError, Remedy
from daq.files.cell_marks import Mark
from daq.files.cells import CellKind, has_digit, kind_of
from daq.files.formulas import column_letters, summary_rows
from daq.files.inscriptions import Inscription, Where, tidied
from daq.files.sheet_cells import CellRange, SheetCells, Tab, too_many_cells, unpacks_too_large
from daq.files.table_hints import LARGEST_TABLE, LONGEST_PREAMBLE, MOST_CELLS
from daq.language import Text, _, phrase

__all__ = ["OtherSheet", "Sheet", "is_workbook", "read_sheet", "too_many_cells"]

_ZIP = b"PK\x03\x04"
# Excel 5 to 2003, or any workbook with a password; then Excel 2 to 4, which instruments write.
_XLS = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
# Many programs export these under the name .xls.
_MARKUP = re.compile(
    rb"[\xef\xbb\xbf\xff\xfe\s]*(?:<(?:[?!]|(?:html|head|meta|body|style|div|table|workbook)\b)"
    rb"|mime-version:)",
    re.IGNORECASE,
)
# Excel puts a notice with this link before the text of a threaded comment.
_THREAD_NOTICE = re.compile(r"^\[.{0,500}?linkid=870924 \w+: ?")
_MOST_LISTED = 10


@dataclass(frozen=True, slots=True)
class OtherSheet:
    """The first rows of a sheet that was not chosen, but may speak of the parts."""

    number: int
    title: str
    rows: list[list[str]]
    comments: Mapping[tuple[int, int], str]
    # It is hidden, and the user has not said which sheet is wanted.
    is_overlooked: bool
    inscriptions: Sequence[Inscription] = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    """Rows and columns are numbered from 1. Line N of `text` is row N."""

    text: str
    # Rows that hold a formula over other rows, and no values of their own.
    summary_rows: frozenset[int]
    # Cut to the rows and columns that `text` has.
    merged: tuple[CellRange, ...]
    # What is hidden in the workbook, and whether it was read.
    notes: tuple[Text, ...] = ()
    # By row and then by column.
    formulas: Mapping[int, Mapping[int, str]] = field(default_factory=dict)
    # By the row and the column of their cells.
    comments: Mapping[tuple[int, int], str] = field(default_factory=dict)
    marks: Mapping[tuple[int, int], Mark] = field(default_factory=dict)
    others: tuple[OtherSheet, ...] = ()
    # Its place among the sheets, and what it shows outside its cells.
    number: int = 1
    inscriptions: Sequence[Inscription] = ()


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, *_XLS)) or _is_markup(data)


def read_sheet(data: bytes, name: str, sheet: str | None) -> Sheet:
    if _is_markup(data):
        raise InputError(
            "{path} holds a web page or XML, whatever its name says. Open it in a spreadsheet "
            "and save it as XLSX or CSV.",
            path=name,
        )
    try:
        # openpyxl warns of styles and extensions that it cannot keep, which are no concern here.
        with warnings.catch_warnings(action="ignore"):
            tabs = _tabs(data, name)
            cells = (chosen := _chosen(tabs, name, sheet)).read()
            unread = [] if sheet else [one for one in tabs if not one.is_visible]
            hidden_sheets = [one.title for one in unread if _has_numbers(one)]
            beside = tuple(
                _other_sheet(number, one, one in unread)
                for number, one in enumerate(tabs, start=1)
                if one is not chosen
            )
    except (InputError, ImportError):
        raise
    # A damaged workbook can fail in zip, zlib, XML or any of the libraries' own checks.
    except Exception:
        raise InputError(
            "{path} is damaged, has a password, or is not an XLSX, XLS or ODS workbook. Save it "
            "as XLSX or CSV.",
            path=name,
        ) from None
    return Sheet(
        "\n".join("\t".join(map(_quoted, row)) for row in cells.rows),
        summary_rows(cells.rows, cells.formulas),
        _merged_within(cells, name),
        (*_hidden_notes(cells, hidden_sheets), *_unread_notes(beside)),
        cells.formulas,
        _of_random_cells(cells) | _tidied(cells.comments),
        cells.marks,
        beside,
        tabs.index(chosen) + 1,
        tidied([Inscription(Where.TITLE, chosen.title), *cells.inscriptions], cells.rows),
    )


def _of_random_cells(cells: SheetCells) -> dict[tuple[int, int], str]:
    """Gives a comment to each value that a formula has made up."""
    return {
        (row, column): _("a random formula")
        for row, formulas in cells.formulas.items()
        for column, formula in formulas.items()
        if re.search(r"\bRAND(?:BETWEEN)?\(", formula)
    }


def _other_sheet(number: int, tab: Tab, is_overlooked: bool) -> OtherSheet:
    rows, margins = list(islice(tab.rows(), LONGEST_PREAMBLE)), (tab.read_margins or tab.read)()
    shown = (one for one in margins.inscriptions if one.where not in (Where.RULE, Where.RED_TAB))
    comments = _tidied(margins.comments)
    return OtherSheet(number, tab.title, rows, comments, is_overlooked, tidied(shown, rows))


def _tidied(comments: Mapping[tuple[int, int], str]) -> dict[tuple[int, int], str]:
    texts = {cell: " ".join(text.split()) for cell, text in sorted(comments.items())}
    return {cell: _THREAD_NOTICE.sub("", text) for cell, text in texts.items() if text}


def _unread_notes(sheets: Sequence[OtherSheet]) -> Iterator[Text]:
    if names := [one.title for one in sheets if not one.is_overlooked and any(map(any, one.rows))]:
        yield phrase("These sheets were not read: {names}.", names=", ".join(names))


def _is_markup(data: bytes) -> bool:
    return _MARKUP.match(data[:200].replace(b"\0", b"")) is not None


def _tabs(data: bytes, name: str) -> list[Tab]:
    """Each format's library is loaded only for a file of that format."""
    if not data.startswith(_ZIP):
        from daq.files import xls_file

        return xls_file.tabs(data, name)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_TABLE:
            raise unpacks_too_large(name)
        is_ods = "content.xml" in archive.namelist()
    if is_ods:
        from daq.files import ods_file

        return ods_file.tabs(data, name)
    from daq.files import xlsx_file

    return xlsx_file.tabs(data, name)


def _chosen(tabs: list[Tab], name: str, wanted: str | None) -> Tab:
    if not tabs:
        raise ValueError("The file has no sheets.")
    offered = tabs
    if wanted is None:
        visible = [one for one in tabs if one.is_visible]
        offered = visible if len(tabs) == 1 else list(filter(_has_numbers, visible))
        if not offered and not any(map(_has_numbers, tabs)):
            offered = visible[:1]
        if len(offered) == 1:
            return offered[0]
    else:
        named = [one for one in tabs if one.title.casefold() == wanted.casefold()]
        numbered = [one for number, one in enumerate(tabs, start=1) if str(number) == wanted]
        if named or numbered:
            return (named or numbered)[0]
    raise InputError(
        "{path} has these sheets: {names}. Choose one{sheet}.",
        sheet=Remedy.SHEET.mention(),
        path=name,
        names=", ".join(one.title for one in offered or tabs),
    )


def _has_numbers(tab: Tab) -> bool:
    cells = (cell for row in islice(tab.rows(), LONGEST_PREAMBLE) for cell in set(row) if cell)
    return any(kind_of(cell) in (CellKind.VALUE, CellKind.MISTYPED) for cell in cells)


def _merged_within(cells: SheetCells, name: str) -> tuple[CellRange, ...]:
    height, width = len(cells.rows), max(map(len, cells.rows), default=0)
    merged = tuple(
        (top, left, min(bottom, height), min(right, width))
        for top, left, bottom, right in cells.merged
        if 1 <= top <= min(bottom, height) and 1 <= left <= min(right, width)
    )
    area = sum((bottom - top + 1) * (right - left + 1) for top, left, bottom, right in merged)
    if area > MOST_CELLS:
        raise too_many_cells(name)
    return merged


def _hidden_notes(cells: SheetCells, hidden_sheets: list[str]) -> Iterator[Text]:
    if hidden_sheets:
        yield phrase(
            "Hidden sheets were not read: {names}. To read one, choose it{sheet}.",
            sheet=Remedy.SHEET.mention(),
            names=_listed(hidden_sheets),
        )
    rows = [
        str(number)
        for number in sorted(cells.hidden_rows)
        if 1 <= number <= len(cells.rows) and any(map(has_digit, cells.rows[number - 1]))
    ]
    if rows:
        yield phrase("Hidden rows were read like the others: {rows}.", rows=_listed(rows))
    if cells.hidden_columns:
        filled = {column for row in cells.rows for column, cell in enumerate(row, start=1) if cell}
        if columns := list(map(column_letters, sorted(cells.hidden_columns & filled))):
            yield phrase(
                "Hidden columns were read like the others: {columns}.", columns=_listed(columns)
            )


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_LISTED] + ["…"] * (len(names) > _MOST_LISTED))


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if '"' in cell else cell
