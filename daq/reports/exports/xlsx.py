"""Writes a workbook row by row.

The XML is written here because openpyxl takes 35 µs a cell, and an archive has millions of them.
"""

import shutil
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from html import escape
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from daq.files.text import fit_for_cell
from daq.language import Text
from daq.quantities.numbers import decimals
from daq.reports.exports.protocol_rows import Cell, Row

ROWS_IN_A_SHEET = 1_048_576

_DAY_ZERO = datetime(1899, 12, 30)  # noqa: DTZ001
_MOST_DECIMALS = 9
# A cell's style is its format's place in this list. The header's comes after them.
_FORMATS = (
    *("General", "@", "yyyy-mm-dd h:mm:ss", "0"),
    *("0." + "0" * places for places in range(1, _MOST_DECIMALS + 1)),
)
_TEXT, _MOMENT, _WHOLE, _HEADER = 1, 2, 3, len(_FORMATS)
_FIRST_OWN_FORMAT = 164
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


def write_workbook(path: Path, names: Sequence[str], rows: Iterable[tuple[int, Row]]) -> None:
    """Writes rows to the sheets of a workbook.

    Each row comes with its sheet's number. A full sheet goes on in another, as "Values 2".
    """
    with ExitStack() as files:

        def new_sheet() -> _Sheet:
            return _Sheet(files.enter_context(TemporaryFile(dir=path.parent)))

        filled = [[new_sheet()] for _name in names]
        for number, row in rows:
            if filled[number][-1].is_full:
                filled[number].append(new_sheet())
            filled[number][-1].add(row)
        sheets = {
            f"{name} {count}".removesuffix(" 1"): sheet
            for name, some in zip(names, filled, strict=True)
            for count, sheet in enumerate(some, start=1)
        }
        with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as book:
            for name, xml in _frame(list(sheets)).items():
                book.writestr(name, _DECLARATION + xml)
            for number, sheet in enumerate(sheets.values(), start=1):
                with book.open(f"xl/worksheets/sheet{number}.xml", "w") as member:
                    sheet.copy_to(member)


class _Sheet:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._widths: list[int] = []
        self._rows = 0

    @property
    def is_full(self) -> bool:
        return self._rows >= ROWS_IN_A_SHEET

    def add(self, row: Row) -> None:
        if not self._rows:
            lengths = (max(12, len(name), len(str(value or ""))) for name, value in row.items())
            self._widths = [min(36, length + 2) for length in lengths]
            self._write(_text(name, _HEADER) for name in row)
        self._write(map(_cell, row.values()))

    def copy_to(self, member: IO[bytes]) -> None:
        columns = "".join(
            f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>'
            for at, width in enumerate(self._widths, start=1)
        )
        corner = f"{_letters(max(1, len(self._widths)))}{max(1, self._rows)}"
        opening = (
            f'{_DECLARATION}<worksheet {_MAIN}><dimension ref="A1:{corner}"/>'
            '<sheetViews><sheetView workbookViewId="0">'
            '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
            f"</sheetView></sheetViews>{columns and f'<cols>{columns}</cols>'}<sheetData>"
        )
        member.write(opening.encode())
        self._file.seek(0)
        shutil.copyfileobj(self._file, member)
        member.write(b"</sheetData></worksheet>")

    def _write(self, cells: Iterable[str]) -> None:
        self._rows = row = self._rows + 1
        placed = [f'<c r="{_letters(at)}{row}" {one}</c>' for at, one in enumerate(cells, 1) if one]
        self._file.write(f'<row r="{row}">{"".join(placed)}</row>'.encode())


def _cell(value: Cell) -> str:
    """A cell's attributes and content, or nothing for an empty one."""
    if isinstance(value, str | Text):
        return str(value) and _text(str(value))
    if isinstance(value, Decimal):
        return f's="{_WHOLE + min(_MOST_DECIMALS, decimals(value))}"><v>{value:f}</v>'
    if isinstance(value, datetime):
        return f's="{_MOMENT}"><v>{(value - _DAY_ZERO) / timedelta(days=1)}</v>'
    return "" if value is None else f"><v>{value}</v>"


@lru_cache(maxsize=4096)
def _text(text: str, style: int = _TEXT) -> str:
    """The XML of a text cell. Text of this type is never taken for a formula."""
    written = escape(fit_for_cell(text))
    return f's="{style}" t="inlineStr"><is><t xml:space="preserve">{written}</t></is>'


@lru_cache(maxsize=1024)
def _letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)


def _frame(names: Sequence[str]) -> dict[str, str]:
    """Every part of the file but the sheets."""
    numbers = range(1, len(names) + 1)
    parts = {f"worksheets/sheet{one}.xml": "worksheet" for one in numbers} | {
        "styles.xml": "styles"
    }
    types = "".join(
        f'<Override PartName="/xl/{part}" '
        f'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for part, kind in ({"workbook.xml": "sheet.main"} | parts).items()
    )
    sheets = "".join(
        f'<sheet name="{escape(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in zip(numbers, names, strict=True)
    )
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">'
        f"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>",
        "xl/styles.xml": _styles(),
    }


def _relations(parts: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{part}"/>'
        for number, (part, kind) in enumerate(parts.items(), start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _styles() -> str:
    formats = dict(enumerate(_FORMATS, start=_FIRST_OWN_FORMAT))
    codes = "".join(
        f'<numFmt numFmtId="{at}" formatCode="{code}"/>' for at, code in formats.items()
    )
    looks = [*((at, 0) for at in formats), (_FIRST_OWN_FORMAT + _TEXT, 1)]
    cells = "".join(
        f'<xf numFmtId="{at}" fontId="{font}" fillId="0" borderId="0" xfId="0" '
        'applyNumberFormat="1" applyFont="1"/>'
        for at, font in looks
    )
    font = '<sz val="11"/><name val="Calibri"/>'
    return (
        f"<styleSheet {_MAIN}><numFmts>{codes}</numFmts>"
        f"<fonts><font>{font}</font><font><b/>{font}</font></fonts>"
        '<fills><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders>'
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f"<cellXfs>{cells}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
