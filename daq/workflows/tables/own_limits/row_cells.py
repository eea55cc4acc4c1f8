"""The figures in a row of a table with limits, each in the unit that applies to it."""

import re
from decimal import Decimal
from functools import cached_property, lru_cache

from daq.errors import InputError, Remedy
from daq.files import cells
from daq.files.cells import NOT_MEASURED, has_digit, units_in_words
from daq.files.table_column import Column
from daq.files.table_layout import with_merged_filled
from daq.language import Text, join, phrase
from daq.quantities.units import Unit
from daq.workflows.tables.evidence.written_limits import MICROMETRES, figure_in_text
from daq.workflows.tables.own_limits.columns import DEVIATIONS, EITHER, SINGLE, Holds, Titled
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.row_names import SCALE, scales_in, unit_in_name

_unit_named = lru_cache(FileUnit.named)
_NUMBER, _HARDNESS = r"[0-9]+(?:[.,][0-9]+)?", r"(?:HR[ABC]|HBW?|HV)"
RANGE = rf"(?P<lower>{_NUMBER}) ?(?:\.{{2,3}}|[…–-]) ?(?P<upper>{_NUMBER})"
# Requirements that are no sizes. Their results are judged as they stand, on the same scale.
_PROPERTY = r"(?i:(?:hardness|roughness|тв[её]рдость|шероховатость):? )?"
_ON_A_SCALE = (
    rf"(?P<scale>R[az]) ?(?P<upper>{_NUMBER})(?: ?(?i:max))?",
    rf"{RANGE} ?(?P<scale>{_HARDNESS})",
    rf"(?P<scale>{_HARDNESS}) ?{RANGE}",
    rf"{RANGE} ?(?P<scale>N[·.]?m|Н[·.]?м|N|Н|MPa|МПа|bar)",
    rf"(?i:не менее|min\.?|≥) ?(?P<lower>{_NUMBER}) ?(?P<scale>{_HARDNESS})",
    rf"(?P<lower>{_NUMBER}) ?(?P<scale>{_HARDNESS}) (?i:min\.?)",
)
# `63 Ra` is in microinches, so its results can be trusted only in a form with figures like `.005`.
_IN_AN_INCH_FORM = r"(?P<upper>[0-9]+) ?(?P<scale>R[Aa])(?: ?(?i:max))?"
_INCH_FIGURE = r"(?<![0-9.])\.[0-9]{3}"
_INCH_MARK = r'(?i)[0-9] ?(?:["″]|(?:in|inch(?:es)?)\b(?! ?[0-9]))'
_MM_MARK = r"(?i)[0-9] ?(?:mm|мм)\b"
_IN_MICROMETRES = rf"[^0-9±+-]*(?:{RANGE}|{_NUMBER}) ?(?:{MICROMETRES})[^0-9]*"


class RowCells:
    def __init__(self, titled: Titled, values: list[Column], bare: Unit) -> None:
        """`bare` is the unit of a row that nothing gives another."""
        self.table, self._bare = titled.table, FileUnit(bare)
        self._units, self._limits, self._values = titled.one(Holds.UNIT), titled.of_limits, values
        # All that names each row, once the columns of names are known.
        self.names: dict[int, str] = {}
        self._of_rows: dict[int, FileUnit] = {}
        merging = [*titled.of_limits, *titled.names, *titled.among(Holds.UNIT)]
        self._merged = {one: with_merged_filled(self.table, one) for one in merging}
        small = titled.among(Holds.DEVIATION, *DEVIATIONS, *EITHER, *SINGLE)
        # Deviations are often in µm beside sizes in mm, so they do not give the row its unit.
        self._sizes = [one for one in (*titled.of_limits, *values) if one not in small]
        self._has_title_unit = any(one.header_unit for one in self._sizes)
        self._callouts = titled.one(Holds.TOLERANCE) if titled.sources == [SINGLE] else None
        drawn = " ".join(self._callouts.sample) if self._callouts else ""
        self._scales = _ON_A_SCALE + (_IN_AN_INCH_FORM,) * bool(re.search(_INCH_FIGURE, drawn))
        if bare is Unit.MM and self._callouts and _is_in_inches(self._callouts, values):
            self._bare = FileUnit(Unit.INCH)

    def on_a_scale(self, index: int) -> dict[str, str]:
        """The `scale` and the limits of a requirement such as `Ra 1.6` or `40…45 HRC`, if any."""
        cell = self.text(self._callouts, index)
        found = (re.fullmatch(_PROPERTY + one, cell) for one in self._scales if cell)
        return next((one.groupdict() for one in found if one), {})

    def text(self, column: Column | None, index: int) -> str:
        cell = self._merged.get(column, column.cells)[index] if column else ""
        return "" if cell in NOT_MEASURED else cell

    def unit(self, index: int) -> FileUnit:
        """That of the row: by the column of units, by its name, or as its figures are marked."""
        if index not in self._of_rows:
            name = self.text(self._units, index) or self.on_a_scale(index).get("scale")
            named = None if self._has_title_unit else unit_in_name(self.names[index])
            marks = [
                _unit_named(name) if name else None,
                named,
                self._unit_of_callout(index),
                *(self.mark(one, index) for one in self._sizes),
            ]
            is_angle = _is_angle(self.text(self._callouts, index))
            bare = FileUnit(Unit.ARCSEC) if is_angle else self._bare
            self._of_rows[index] = next(filter(None, marks), bare)
        return self._of_rows[index]

    def _unit_of_callout(self, index: int) -> FileUnit | None:
        """Inches serve any bare result, and micrometres one such as `6`, but not `0.006`."""
        callout = self.text(self._callouts, index)
        if self._callouts and self._callouts.header_unit and has_digit(callout):
            callout = re.sub(r"(?<=[0-9])(?=\D*$)", f" {self._callouts.header_unit}", callout)
        if re.search(_INCH_MARK, callout):
            return FileUnit(Unit.INCH)
        if re.search(_MM_MARK, callout):
            return FileUnit(Unit.MM)
        results = filter(None, (self.text(one, index) for one in self._sizes))
        are_whole = all(re.fullmatch(r"[1-9][0-9]*(?:[.,][0-9])?", one) for one in results)
        found = (
            re.fullmatch(_IN_MICROMETRES, callout)
            if are_whole and not self._has_title_unit
            else None
        )
        is_limit = found and not (
            found["lower"] and figure_in_text(found["lower"]) >= figure_in_text(found["upper"])
        )
        return FileUnit(Unit.UM) if is_limit else None

    def borrows_unit(self, index: int) -> bool:
        """Whether bare limits take a result's unit that the rest of the form does not share."""
        if self.text(self._units, index) or self._has_title_unit or unit_in_name(self.names[index]):
            return False
        stated = " ".join(self.text(one, index) for one in self._limits)
        marks = {self.mark(one, index) for one in self._values if one in self._sizes} - {None}
        if (
            not marks
            or units_in_words(re.sub(r"[0-9]", " ", stated))
            or self._unit_of_callout(index)
        ):
            return False
        unit = self.unit(index)
        return unit.kind.is_length and self._units_of_results != {unit}

    @cached_property
    def _units_of_results(self) -> set[FileUnit]:
        """A bare result in a form with figures such as `.005` is probably in inches."""
        drawn = " ".join(cell for one in self._limits for cell in one.sample)
        bare = FileUnit(Unit.INCH) if re.search(_INCH_FIGURE, drawn) else self._bare
        marks = (
            self.mark(one, index) or bare
            for one in self._values
            for index, cell in enumerate(one.cells)
            if cells.is_value(cell)
        )
        return {one for one in marks if one.kind.is_length}

    def is_misnamed(self, index: int) -> bool:
        """Whether the row's name gives another unit or scale than the rest of the row does."""
        name, unit = self.names[index], self.unit(index)
        scales = scales_in(f"{name} {unit.foreign}")
        if scales or self.on_a_scale(index):
            return len(scales | scales_in(self.text(self._callouts, index))) > 1
        named = unit_in_name(name)
        # A title's millimetres are plainly not meant for an angle, and N·m has many spellings.
        return bool(named and named.kind not in (unit.kind, Unit.ARCSEC))

    def mark(self, column: Column | None, index: int) -> FileUnit | None:
        """The unit that is written in the cell, or else in its column's title."""
        cell = self.text(column, index)
        own = (
            cells.unit_of(cell)
            if cell and not cell[-1].isdigit() and cells.is_value(cell)
            else None
        )
        name = own or (column.header_unit if column else None)
        return _unit_named(name) if name else None

    def figure(
        self, column: Column | None, index: int, unit: FileUnit | None = None, end: str = ""
    ) -> Decimal | None:
        """The cell's value. A bare one is in `unit`, or else in the row's.

        Of a cell that gives a range, one `end` is read.
        """
        if not (column and (cell := end or self.text(column, index))):
            return None
        of_row, mark = self.unit(index), self.mark(column, index)
        if of_row.foreign and (scales := scales_in(cell)):
            if scales != scales_in(of_row.foreign):
                raise self.mistake(column, index, phrase("Its unit is not that of its row."))
            cell = re.sub(SCALE, "", cell).strip()
        try:
            if mark and mark != of_row and not self._may_differ(column, index, mark, of_row):
                raise InputError(phrase("Its unit is not that of its row."))
            decimal = self.table.decimal
            plain = cells.without_thousands(cell, decimal) if decimal else cell
            return (mark or unit or of_row).parse(plain)
        except InputError as error:
            raise self.mistake(column, index, error.text) from None

    def mistake(self, column: Column, index: int, reason: Text) -> InputError:
        """One row that cannot be read need not stop the others from being judged."""
        way = phrase(
            "Correct the cell, or leave its line out{leave}.",
            leave=Remedy.LEAVE_OUT.mention(self.table.place(index)),
        )
        return self.table.mistake(column, index, join(" ", [reason, way]))

    def _may_differ(self, column: Column, index: int, mark: FileUnit, of_row: FileUnit) -> bool:
        """A column of units says what the sizes are in, and leaves deviations free to be in µm."""
        is_bound = self.text(self._units, index) and (
            column in self._sizes or not mark.kind.is_fine
        )
        return mark.kind.is_length and of_row.kind.is_length and not is_bound


def _is_angle(callout: str) -> bool:
    """`30°±30′` is one, but the chamfer `1×45°` is not."""
    return re.match(r"[0-9.,]+ ?°", callout) is not None


def _is_in_inches(callouts: Column, values: list[Column]) -> bool:
    """Whether a limit such as `.125 MIN` has results such as `.131`, and nothing looks metric."""
    rows = list(zip(callouts.cells, *(one.cells for one in values), strict=True))
    least = [row for row in rows if re.fullmatch(r"(?i)\.[0-9]{2,} ?min", row[0])]
    metric = r"(?i)(?<![0-9])0\.[0-9]|[0-9],[0-9]|mm|мм|(?<![a-z])[a-qs-z]{1,2}[0-9]"
    is_alike = least and all(cell.startswith(".") for row in least for cell in row)
    return bool(is_alike) and not any(re.search(metric, cell) for row in rows for cell in row)
