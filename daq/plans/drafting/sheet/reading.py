"""Reads a whole sheet. Every row and column is used, named as left out, or refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from daq.errors import InputError, Remedy
from daq.files.cells import units_in_words
from daq.files.table_hints import NO_HINTS, Hints, places_text
from daq.files.text import read_bytes, shortened
from daq.language import Text, join, phrase
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.proposals import Keys, is_callout
from daq.plans.drafting.sheet.cells import CellError, SheetRow
from daq.plans.drafting.sheet.columns import Columns, find_columns
from daq.plans.drafting.sheet.grid import Grid, read_grid
from daq.plans.drafting.sheet.headings import Role, plain_heading
from daq.plans.drafting.sheet.rows import with_row
from daq.plans.drafting.units import UnitInDoubt
from daq.quantities.units import Unit

_MOST_TOLD = 2
_MOST_NAMED, _LONGEST_NAME = 8, 30
_LABELS = {
    "title": "part(?: name)?|деталь|наименование детали",
    "number": "(?:drawing|dwg)(?: no| number| #)?|черт[её]ж(?: №)?|(?:номер|№) чертежа",
    "revision": "(?:drawing )?rev(?:ision)?(?: level)?|изм|изменение|ревизия",
}


@dataclass(frozen=True, slots=True)
class ReadSheet:
    draft: PlanDraft
    # What was left out or assumed.
    notes: list[Text]


class SheetRefused(InputError):
    """Lists every problem of the sheet, so that the user can correct them all at once."""

    def __init__(self, problems: list[Text]) -> None:
        # A form has room for a few. The last says what to do.
        *first, last = problems
        rest = len(first) - _MOST_TOLD
        more = [phrase("Other problems: {count}.", count=rest)] * (rest > 0)
        super().__init__(join(" ", [*first[:_MOST_TOLD], *more, last]))
        self.problems = problems


def with_sheet(draft: PlanDraft, path: Path, hints: Hints = NO_HINTS) -> ReadSheet:
    """Adds the sheet's rows to the draft, and fills in what its heading lacks."""
    grid = read_grid(read_bytes(path), str(path), hints)
    columns = find_columns(grid, hints)
    rows = [SheetRow(number, grid, columns) for number in columns.rows]
    if not rows:
        raise InputError("{path} has no rows under its headings.", path=path)
    above = {n: cells for n, cells in grid.rows.items() if n < grid.header_row}
    above = {n: cells for n, cells in above.items() if n not in hints.leave_out}
    stated = _title_block(above)
    if not draft.lines and (unit := _stated_unit(above, rows)):
        stated["unit"] = unit
    draft = draft.with_heading(stated | draft.heading, draft.general)
    problems = [*columns.doubts(hints), *_doubts_above(above, draft)]
    checks: dict[int, Text | str] = {}
    refused = []
    for row in rows:
        try:
            draft = with_row(draft, row)
            if draft.lines[-1].keys["kind"] == "attribute":
                checks[row.number] = draft.lines[-1].title
        except UnitInDoubt:
            raise
        except InputError as error:
            refused.append(row)
            problems.append(_placed(error, row))
    # A row that takes a bonus is surely a characteristic, and a measured one.
    if not all(row[Role.DEPENDS_ON] for row in refused):
        problems.append(
            phrase(
                "Correct these rows, or leave out those that are not characteristics{leave}. For "
                "a check by eye or by a GO and NOT GO gauge, write 'attribute' in a column Kind.",
                leave=Remedy.LEAVE_OUT.mention(),
            )
        )
    if problems:
        raise SheetRefused(problems)
    return ReadSheet(draft, list(_notes(grid, columns, checks)))


def _placed(error: InputError, row: SheetRow) -> Text:
    if column := row.column(error.role) if isinstance(error, CellError) else None:
        return phrase(
            "Row {row}, column {column}: {reason}",
            row=row.number,
            column=column.letter,
            reason=error.text,
        )
    return phrase("Row {row}: {reason}", row=row.number, reason=error.text)


def _title_block(above: dict[int, list[str]]) -> Keys:
    """Finds `Drawing: FL-120` and the like, in one cell or in two."""
    found = {}
    for cells in above.values():
        words = [part.strip() for cell in cells for part in cell.split(":", 1) if part.strip()]
        keys = [_key_labelled(word) for word in words]
        for key, value, next_key in zip(keys, words[1:], keys[1:], strict=False):
            if key and not next_key:
                found[key] = value
    title = found.pop("title", "")
    return {"title": title, "drawing": found if "number" in found else None}


def _key_labelled(label: str) -> str | None:
    return next(
        (key for key, one in _LABELS.items() if re.fullmatch(one, plain_heading(label))), None
    )


def _stated_unit(above: dict[int, list[str]], rows: list[SheetRow]) -> str | None:
    """Finds the sheet's unit: that of most rows, or the one named in the lines above them."""
    units = []
    for row in rows:
        with suppress(CellError):
            units.append(row.unit)
    remarks = [unit for cells in above.values() for unit in units_in_words(" ".join(cells))]
    for said in (units, remarks):
        if lengths := [one for one in said if one in (Unit.MM, Unit.INCH)]:
            return max(lengths, key=lengths.count)
    return None


def _doubts_above(above: dict[int, list[str]], draft: PlanDraft) -> Iterator[Text]:
    for number, cells in above.items():
        if any(_key_labelled(cell.partition(":")[0]) for cell in cells):
            continue
        has_callout = any(is_callout(cell, draft.context.conventions()) for cell in cells)
        if has_callout or (cells[0].isdigit() and any(cells[1:])):
            yield phrase(
                "Row {row} is above the headings, but may be a characteristic. Move it down, or "
                "leave it out{leave}.",
                row=number,
                leave=Remedy.LEAVE_OUT.mention(number),
            )


def _notes(grid: Grid, columns: Columns, checks: dict[int, Text | str]) -> Iterator[Text]:
    yield from grid.notes
    unread = [n for n in grid.rows if n not in (*columns.header_rows, *columns.rows)]
    if unread:
        rows = _lines_named({n: " ".join(filter(None, grid.rows[n])) for n in unread})
        yield phrase(
            "These lines of the sheet are not taken as characteristics: {rows}.", rows=rows
        )
    if columns.unused:
        labels = ", ".join(one.label for one in columns.unused)
        yield phrase("These columns are left out: {columns}.", columns=labels)
    if kinds := columns.by_role.get(Role.KIND):
        yield phrase(
            "Column {column} is read only for checks that are good or bad.", column=kinds.label
        )
    if checks:
        yield phrase(
            "These lines of the sheet are checked as good or bad, with no reading: {rows}.",
            rows=_lines_named(checks),
        )


def _lines_named(names: dict[int, Text | str]) -> Text:
    """`line 6 (Thread)`, since a bare number would be taken for a balloon."""
    numbers = list(names)
    said = [
        phrase("line {line} ({name})", line=number, name=_shortened(names[number]))
        for number in numbers[:_MOST_NAMED]
    ]
    if rest := places_text(numbers[_MOST_NAMED:], ", "):
        said.append(phrase("further lines: {lines}", lines=rest))
    return join(", ", said)


def _shortened(name: Text | str) -> Text | str:
    return shortened(name, _LONGEST_NAME) if isinstance(name, str) else name
