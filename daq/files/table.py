"""A table that has been read: its columns, and what was left out of it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress

from daq.errors import InputError, Remedy
from daq.files.cell_marks import Mark
from daq.files.cells import DEGREES, NOT_MEASURED
from daq.files.inscriptions import Inscription
from daq.files.table_column import Column, folded
from daq.files.table_hints import NO_HINTS, Hints, Place, column_letter
from daq.files.table_omissions import Omission, Why, without
from daq.files.text import first_few, shortened
from daq.files.workbook import OtherSheet
from daq.language import N_, Text, join, phrase
from daq.quantities.units import Unit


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

    def mistake(self, column: Column, index: int, reason: Text) -> InputError:
        """An error that says where the cell at `index` is in the file."""
        return InputError(
            "{path}, column {column}, line {line}: {reason}",
            path=self.name,
            column=self.place(index) if self.is_turned else column.label,
            line=column.number if self.is_turned else self.rows[index],
            reason=reason,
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


def _described(columns: Iterable[Column]) -> str:
    return first_few(
        [
            shortened(one.title, 40) or f"{one.number} ({shortened(one.cells[0], 40)})"
            for one in columns
        ]
    )
