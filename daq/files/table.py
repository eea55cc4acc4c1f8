"""A table that has been read: its columns, as text or as numbers."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import compress
from typing import TypeVar

from daq.errors import InputError, Remedy
from daq.files import cells
from daq.files.cell_marks import Mark
from daq.files.cell_readers import PLAIN_NUMBER, exact_reader, with_own_unit
from daq.files.cells import DEGREES, MM_PER_UNIT, NOT_MEASURED, CellKind
from daq.files.inscriptions import Inscription
from daq.files.table_column import Column, folded
from daq.files.table_hints import NO_HINTS, Hints, Place, column_letter
from daq.files.table_omissions import Omission, Why, without
from daq.files.text import first_few, shortened
from daq.files.workbook import OtherSheet
from daq.language import N_, Text, join, phrase
from daq.quantities.units import Unit

T = TypeVar("T")

_LONGEST_FOOTER = 10
_NAMES_UNITS = re.compile(r"(?i)units?|uom|ед\.?( ?изм\.?)?|единиц[аы].*|размерность")


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    cells: list[str]

    def cell(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class SourceTable:
    name: str
    columns: list[Column]
    # Each row's number in the file. In a table that was turned, the number of its column.
    rows: list[int]
    # What was assumed in reading.
    assumptions: list[Text]
    hints: Hints = NO_HINTS
    # Every line of the file is among the rows, the header's lines or these.
    omissions: list[Omission] = field(default_factory=list)
    header_lines: Sequence[int] = ()
    # The lines above the rows, those of the header among them.
    top: Sequence[Row] = ()
    # A line above the header that may be the header itself.
    rival_header: int | None = None
    # Rows such as `10,5` were taken for two numbers, though each may be one.
    split_at_comma: bool = False
    is_turned: bool = False
    # Of a workbook: the lines that hold formulas over other rows, and its merged cells.
    formulas: frozenset[int] = frozenset()
    merged: Sequence[tuple[int, int, int, int]] = ()
    # The comments on its cells, by their row and column in the file.
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    other_sheets: Sequence[OtherSheet] = ()
    # Its cells that are struck through or red, by their row and column too.
    marks: Mapping[tuple[int, int], Mark] = field(default_factory=dict)
    # What the file shows outside its cells, by the numbers of the sheets.
    inscriptions: Mapping[int, Sequence[Inscription]] = field(default_factory=dict)
    # The lines that start with # and, in a turned table, those above it; by their numbers.
    comment_lines: Mapping[int, str] = field(default_factory=dict)
    # The rows that proved to be no parts.
    dropped: Sequence[Row] = ()
    # The lines and columns that a note quotes, and those of their texts that are of every part.
    quoted: Collection[Place] = ()
    said_of_all: Sequence[str] = ()
    # The texts of the lines, and the titles of the columns and sheets, that the user left out.
    left_out: Sequence[str] = ()

    @property
    def decimal(self) -> str | None:
        return self.hints.decimal

    @property
    def notes(self) -> list[Text]:
        """What was assumed or left out in reading. Whoever uses the table shows these."""
        notes = (
            rest.note
            for one in self.omissions
            for rest in (without([one], self.quoted) if one.only_names else [one])
        )
        left_out = filter(None, notes)
        return list(dict.fromkeys([*self.assumptions, *left_out]))

    @property
    def doubts(self) -> list[Text]:
        """Those of the notes that bar a pass."""
        return list(dict.fromkeys(one.doubt for one in self.omissions if one.doubt))

    @property
    def hidden_sheets(self) -> list[OtherSheet]:
        return [one for one in self.other_sheets if one.is_overlooked]

    @property
    def empty_lines(self) -> list[int]:
        empty = (one.places for one in self.omissions if one.why is Why.EMPTY)
        return [line for places in empty for line in places if isinstance(line, int)]

    def row(self, index: int) -> Row:
        return Row(self.rows[index], [one.cells[index] for one in self.columns])

    def place(self, index: int) -> Place:
        """Where a row stands in the file."""
        return column_letter(self.rows[index]) if self.is_turned else self.rows[index]

    def place_of(self, column: Column) -> Place:
        return column.number if self.is_turned else column_letter(column.number)

    def without_rows(self, indices: Iterable[int], omissions: Iterable[Omission]) -> "SourceTable":
        kept, dropped = [True] * len(self.rows), list(self.dropped)
        for index in indices:
            kept[index] = False
            dropped.append(self.row(index))
        table = replace(self, omissions=[*self.omissions, *omissions], dropped=dropped)
        if all(kept):
            return table
        columns = [replace(one, cells=list(compress(one.cells, kept))) for one in self.columns]
        return replace(table, columns=columns, rows=list(compress(self.rows, kept)))

    @property
    def has_header(self) -> bool:
        return any(column.title for column in self.columns)

    def find(self, *names: str) -> Column | None:
        """The column with one of these names, in any case, with or without its unit."""
        wanted = set(map(folded, filter(None, names)))
        columns = self.columns[self.is_turned :]
        found = [one for one in columns if folded(one.title) in wanted]
        found = found or [one for one in columns if folded(one.name) in wanted]
        found = found or [one for one in columns if folded(one.subtitle) in wanted]
        if len(found) > 1:
            raise InputError(
                N_("{path}: lines {numbers} could each be {name}. Rename one.")
                if self.is_turned
                else N_(
                    "{path}: columns {numbers} could each be {name}. Rename one, or give its "
                    "number."
                ),
                path=self.name,
                numbers=first_few([one.number for one in found]),
                name=found[0].label,
            )
        return found[0] if found else None

    def column(self, key: str | None = None, unit: Unit = Unit.MM) -> Column:
        """By name or number. With no key, the only one that can hold values in `unit`."""
        if key is None:
            return self._only_measured(unit)
        numbered = (one for one in self.columns if str(one.number) == key.strip())
        grouped = (one for one in self.columns if one.group and folded(one.group) == folded(key))
        if found := self.find(key) or next(numbered, None) or next(grouped, None):
            return found
        raise self.error_with_notes(
            phrase(
                "{path} has no column '{name}'. It has: {names}.",
                path=self.name,
                name=key,
                names=_described(self.columns),
            )
        )

    def with_doubts(self, doubts: Sequence[Omission]) -> "SourceTable":
        """Each takes the place of whatever else was said of its lines or columns."""
        places = [place for one in doubts for place in one.places]
        return replace(self, omissions=[*without(self.omissions, places), *doubts])

    def texts(self, column: Column) -> list[str | None]:
        return [None if cell in NOT_MEASURED else cell for cell in column.cells]

    def decimals(self, column: Column, unit: Unit = Unit.MM) -> list[Decimal | None]:
        """Exact millimetres or seconds of arc, one for each row. None is not measured."""
        bare_unit = column.header_unit
        if bare_unit and bare_unit not in (MM_PER_UNIT if unit.is_length else [DEGREES]):
            raise InputError(
                "{path}, column {column}: values in {unit} cannot be used here.",
                path=self.name,
                column=column.label,
                unit=bare_unit,
            )
        column = self.with_units_beside(column)
        self._refuse_doubtful_marks(column)
        exact = exact_reader(unit, bare_unit)
        if not bare_unit and unit.is_length and column.cell_unit in MM_PER_UNIT.keys() - {unit}:
            exact = with_own_unit(exact)
        return self._converted(column, exact)

    def value_at(self, column: Column, cell: str, unit: Unit) -> Decimal | None:
        """What a cell would be in this column, or None if it would be no value."""
        try:
            plain = cells.without_thousands(cell, self.decimal) if self.decimal else cell
            return cells.exact_value(plain, unit, column.header_unit)
        except InputError:
            return None

    def floats(self, column: Column) -> list[float | None]:
        """In the header's unit, or else the first value's."""
        unit = column.header_unit or column.cell_unit

        def number(cell: str) -> float:
            if PLAIN_NUMBER.fullmatch(cell):
                return float(cell.replace(",", "."))
            return cells.float_value(cell, unit)

        return self._converted(column, number)

    def mistake(self, column: Column, index: int, reason: Text) -> InputError:
        """An error that says where the cell at `index` is in the file."""
        return InputError(
            "{path}, column {column}, line {line}: {reason}",
            path=self.name,
            column=self.place(index) if self.is_turned else column.label,
            line=column.number if self.is_turned else self.rows[index],
            reason=reason,
        )

    def _converted(self, column: Column, convert: Callable[[str], T]) -> list[T | None]:
        values: list[T | None] = []
        mark = self.decimal
        try:
            for cell in column.cells:
                if cell in NOT_MEASURED:
                    values.append(None)
                else:
                    values.append(convert(cells.without_thousands(cell, mark) if mark else cell))
        except InputError as error:
            index, reason = len(values), error.text
            if not cells.is_value(column.cells[index]) and (advice := self._advice(index)):
                reason = join(" ", [reason, advice])
            raise self.mistake(column, index, reason) from None
        return values

    def _advice(self, index: int) -> Text | None:
        """For a row that may be no row of data at all."""
        kinds = {cells.kind_of(column.cells[index]) for column in self.columns}
        if self.is_turned or (index and CellKind.VALUE in kinds):
            return None
        if index and index >= len(self.rows) - min(_LONGEST_FOOTER, len(self.rows) // 2):
            return phrase(
                "If the data end above it, leave out the rest{last}.",
                last=Remedy.LAST_ROW.mention(self.rows[index - 1]),
            )
        return phrase(
            "If this line is the header, begin the table with it{header}.",
            header=Remedy.HEADER_ROW.mention(self.rows[index]),
        )

    def _only_measured(self, unit: Unit) -> Column:
        numeric = [one for one in self.columns[self.is_turned :] if one.holds_numbers]
        if len(self.columns) == 1:
            return self.columns[0]
        measured = [
            one
            for one in numeric
            if not one.holds_labels and not (unit.is_length and one.cell_unit == DEGREES)
        ]
        # On a blank form, the only numbers are the nominal, the same in every row.
        blank = [one for one in self.columns if one.title and not one.sample]
        if len(measured) == 1 and not (blank and len(set(measured[0].sample)) == 1):
            return measured[0]
        measured += blank if len(measured) == 1 else []
        raise self.error_with_notes(
            phrase(
                "{path}: which column holds the values? Choose one of these{column}: {names}.",
                column=Remedy.COLUMN.mention(),
                path=self.name,
                names=_described(measured or self.columns),
            )
        )

    def error_with_notes(self, message: Text) -> InputError:
        return InputError(join(" ", [message, *self.notes]))

    def with_units_beside(self, column: Column) -> Column:
        """A column of units serves the one before it; the only one in a table serves all."""
        of_units = [
            one
            for one in self.columns
            if (not one.title or _NAMES_UNITS.fullmatch(one.title))
            and one.sample
            and all(map(cells.is_unit, one.sample))
        ]
        if len(of_units) > 1:
            of_units = [one for one in of_units if one.number == column.number + 1]
        if not of_units or column.cell_unit or column.header_unit:
            return column
        pairs = zip(column.cells, of_units[0].cells, strict=True)
        joined = [cell if cell in NOT_MEASURED else f"{cell} {unit}" for cell, unit in pairs]
        return replace(column, cells=joined)

    def _refuse_doubtful_marks(self, column: Column) -> None:
        """Among 998,5 and 999,0, the cell 1.002 is more likely a thousand and two than one."""
        whole = "\n".join(column.cells)
        if self.decimal or "." not in whole or "," not in whole:
            return
        for mark in ".,":
            if not re.search(rf"[1-9][0-9]{{2}}[{mark}]", whole):
                continue
            for index, cell in enumerate(column.cells):
                if re.match(r"[-+]?[0-9]{1,2}[.,]", cell) and cells.may_be_thousands(cell, mark):
                    reason = phrase(
                        "The column has both points and commas, so '{text}' may have a thousands "
                        "separator. Is the decimal mark a point{point} or a comma{comma}?",
                        point=Remedy.DECIMAL.mention("point"),
                        comma=Remedy.DECIMAL.mention("comma"),
                        text=shortened(cell, 40),
                    )
                    raise self.mistake(column, index, reason)


def _described(columns: Iterable[Column]) -> str:
    return first_few(
        [
            shortened(one.title, 40) or f"{one.number} ({shortened(one.cells[0], 40)})"
            for one in columns
        ]
    )
