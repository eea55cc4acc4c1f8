"""One row of a sheet, and the cells that a spreadsheet has spoilt."""

import re
from dataclasses import dataclass

from daq.errors import InputError
from daq.files.cells import NOT_MEASURED, is_date, name_and_unit, written_number
from daq.language import Text, phrase
from daq.plans.drafting.sheet.columns import Column, Columns
from daq.plans.drafting.sheet.grid import Grid
from daq.plans.drafting.sheet.headings import Role

_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    r"|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[^\W\d]?\.?"
)
_SHORT_DATE = re.compile(rf"(?i)[0-9]{{1,2}}[-./ ]{_MONTH}(?:[-./ ][0-9]+)?|{_MONTH}[-./ ][0-9]+")
_TIME = re.compile(r".*[0-9]:[0-9]{2}:[0-9]{2}(?: h| [AP]M)?")
_ERROR = re.compile(r"#(?:[\w/]+[!?]|N/A|Н/Д|##+)|Err:[0-9]+")
# 30e7 is a class, but a spreadsheet takes it for 300000000.
_EXPONENT = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+|[1-9][0-9]*0{5}")
_FIGURES = (Role.CALLOUT, Role.NOMINAL, Role.TOLERANCE, Role.UPPER, Role.LOWER)
_WHOLE = (Role.BALLOON, Role.DEPENDS_ON, Role.POINTS)
_FREE_TEXT = (Role.TITLE, Role.GAUGE, Role.INSTRUMENT, Role.JIG, Role.KIND)


class CellError(InputError):
    def __init__(self, role: Role, reason: Text) -> None:
        super().__init__(reason)
        self.role = role


@dataclass(frozen=True, slots=True)
class SheetRow:
    number: int
    grid: Grid
    columns: Columns

    def __getitem__(self, role: Role) -> str:
        column = self.column(role)
        cell = self.grid.cell(self.number, column.number) if column else ""
        # A program that took the column for numbers has written balloon 7 as 7.0.
        cell = re.sub(r"^([0-9]+)[.,]0$", r"\1", cell) if role in _WHOLE else cell
        return "" if cell in NOT_MEASURED or cell.casefold() in ("n/a", "н/п") else cell

    def column(self, role: Role) -> Column | None:
        return self.columns.by_role.get(role)

    @property
    def unit(self) -> str | None:
        """The row's unit: from its own cell, or else from the heading of its figures."""
        if not self[Role.UNIT]:
            columns = map(self.column, (Role.NOMINAL, Role.CALLOUT, Role.GREATEST, Role.LEAST))
            return next((one.unit for one in columns if one and one.unit), None)
        rest, unit = name_and_unit(self[Role.UNIT])
        if rest or not unit:
            raise CellError(Role.UNIT, phrase("'{text}' is not a unit.", text=self[Role.UNIT]))
        return unit

    def check_cells(self) -> None:
        """Raises for a cell that is not as it was typed."""
        headings = self.grid.rows[self.grid.header_row]
        if self.grid.delimiter == "," and (
            any(self.grid.rows[self.number][len(headings) :])
            or any(self[role].isdigit() for role in (Role.TITLE, Role.INSTRUMENT))
        ):
            raise InputError("Between commas, a decimal comma needs quotes around its number.")
        for role, column in self.columns.by_role.items():
            if role not in _FREE_TEXT and (became := self._spoilt(role, column)):
                reason = phrase(
                    "A spreadsheet has made {thing} of what was typed: '{text}'. Format the "
                    "column as text, and type it again.",
                    thing=became,
                    text=self[role],
                )
                raise CellError(role, reason)

    def _spoilt(self, role: Role, column: Column) -> Text | None:
        cell = self[role]
        if is_date(cell) or _SHORT_DATE.fullmatch(cell) or _TIME.fullmatch(cell):
            return phrase("a date")
        if _ERROR.fullmatch(cell) or (cell.startswith("=") and role is not Role.SUM):
            return phrase("a formula")
        if role not in _FIGURES:
            return None
        formula = (self.grid.formulas or {}).get(self.number, {}).get(column.number, "")
        # +0.1/-0.2 is worked out as a division.
        if re.fullmatch(
            r"(?:of:)?=?[-+0-9., ]+/[-+0-9., ]+|(?:of:)?=?[-+][0-9., ]+[-+].*", formula
        ):
            return phrase("a formula")
        # In brackets, a reference size is an accountant's negative number.
        is_negative = role is Role.CALLOUT and (written_number(cell) or 0) < 0
        return phrase("a number") if is_negative or _EXPONENT.fullmatch(cell) else None
