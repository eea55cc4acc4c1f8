"""Figures that are not read as sizes, but may still show that a part is bad."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice, product, zip_longest

from daq.errors import Remedy
from daq.files.cells import name_and_unit
from daq.files.inscription_doubts import inscription_doubts
from daq.files.table_column import Column, folded
from daq.files.table_hints import column_letter
from daq.files.table_omissions import Omission, Why
from daq.files.table_values import value_at
from daq.files.text import first_few
from daq.files.unread_lines import doubt_of_comments
from daq.files.workbook import OtherSheet
from daq.language import Text, phrase
from daq.workflows.tables.column_roles import UsedColumn

_OF_DEVIATIONS = re.compile(
    r"\W*(?:(?:actual|факт\w*|действ\w*)\W+)?(?:dev(?:iation)?|delta|diff(?:erence)?|δ|∆"
    r"|откл(?:онение)?)(?:\W+(?:from|от) (?:nom|ном)\w*)?\W*"
)
_SAMPLE = 100


def comments_with_scrap(used: UsedColumn) -> Iterator[Omission]:
    """A comment on a title, or a text box, may give a reading that is just outside the limits."""
    table = used.table
    yield from inscription_doubts(table.inscriptions, used.mentions_scrap)
    found = {
        (row, column): text
        for (row, column), text in table.comments.items()
        if column_letter(column) not in table.hints.keep and used.mentions_scrap(text)
    }
    lines = set(table.rows if found and not table.is_turned else ())
    if beside := {cell: text for cell, text in found.items() if cell[0] not in lines}:
        yield doubt_of_comments(beside)


def hidden_scrap(used: UsedColumn, name: str) -> Iterator[Omission]:
    """A hidden sheet may hold more of this size: under its name, or in a column of like values."""
    for sheet in used.table.hidden_sheets if used.role.tolerance else ():
        if _first_miss(used, sheet, name, or_alike=True):
            doubt = phrase(
                "The hidden sheet '{sheet}' may hold more values of these sizes, and one would "
                "not pass. If it does not apply, leave the sheet out{leave}.",
                sheet=sheet.title,
                leave=Remedy.LEAVE_OUT.mention(f":{sheet.number}"),
            )
            yield Omission(Why.COMMENT, [], doubt)


def scrap_on_other_sheets(used: UsedColumn, name: str) -> Iterator[tuple[OtherSheet, Text]]:
    """A sheet that the user passed over may have values of this size, for these parts or others."""
    for sheet in used.table.other_sheets if used.role.tolerance else ():
        if not sheet.is_overlooked and (cell := _first_miss(used, sheet, name)):
            yield (
                sheet,
                phrase(
                    "The sheet '{sheet}' is not judged, but its {value} under '{name}' is outside "
                    "these limits.",
                    sheet=sheet.title,
                    value=cell,
                    name=name,
                ),
            )


def _first_miss(used: UsedColumn, sheet: OtherSheet, name: str, *, or_alike: bool = False) -> str:
    """Its cell, with the part's serial number if the sheet gives one."""
    columns = list(zip_longest(*sheet.rows, fillvalue=""))
    for lines in (sheet.rows, columns):
        for cells in lines:
            if _has_name(cells, name) or (or_alike and lines is columns and _are_near(used, cells)):
                for miss in filter(used.is_plausible_miss, dict.fromkeys(cells)):
                    return miss + _serial_at(lines, cells.index(miss))
    return ""


def _serial_at(lines: Sequence[Sequence[str]], at: int) -> str:
    for cells in (one for one in lines if any(one[at : at + 1])):
        for title in (one for one in cells[:at] if Column(0, one, []).numbers_parts):
            return f" ({title} {cells[at]})"
    return ""


def _has_name(cells: Sequence[str], name: str) -> bool:
    return bool(name) and any(folded(name_and_unit(one)[0]) == folded(name) for one in set(cells))


def _are_near(used: UsedColumn, cells: Sequence[str]) -> bool:
    sizes = [size for size in map(used.size, cells) if size is not None]
    is_size = used.role.nominal > 0 and not used.holds_deviations
    is_measured = any(size % 1 for size in sizes)
    return is_size and is_measured and all(map(used.role.is_near, sizes))


def contrary_deviations(used: UsedColumn, taken: Sequence[Column]) -> Iterator[Omission]:
    """A column of deviations may put a good size outside the limits."""
    table, role = used.table, used.role
    if role.reading_is != "size" or len(role.limits) < 2 or used.holds_deviations:
        return
    for column in (one for one in table.columns if one not in taken and _deviates(used, one)):
        figures = [value_at(table, column, cell, role.unit) for cell in column.cells]
        rows = {
            index: (size, figure)
            for index, figure in enumerate(figures)
            if figure is not None and (size := used.size(used.column.cells[index])) is not None
        }
        zero, scale = _reckoning(used, column, list(islice(rows.values(), _SAMPLE)))
        if contrary := [
            table.place(index)
            for index, (size, figure) in rows.items()
            if role.excess(size) <= 0 < role.excess(zero + scale * figure)
        ]:
            place = table.place_of(column)
            doubt = phrase(
                "The column {column} says that these lines are out of tolerance: {lines}. If it "
                "does not apply, leave it out{leave}.",
                column=column.label,
                lines=first_few(contrary),
                leave=Remedy.LEAVE_OUT.mention(place),
            )
            yield Omission(Why.UNCLEAR, [place], doubt)


def _deviates(used: UsedColumn, column: Column) -> bool:
    """Whether it holds this size's deviations: by its name, or as the next column of numbers."""
    title, name = folded(column.name), folded(used.column.name)
    if _OF_DEVIATIONS.fullmatch(title):
        before = used.table.columns[: used.table.columns.index(column)]
        sizes = [one for one in before if one.holds_numbers and not _gives_limit(used, one)]
        return used.column in before and (not sizes or sizes[-1].number <= used.column.number)
    rests = (title.removeprefix(name), title.removesuffix(name))
    return any(map(_OF_DEVIATIONS.fullmatch, rests))


def _gives_limit(used: UsedColumn, column: Column) -> bool:
    figures = map(used.figure, set(column.sample))
    return all(one is not None and used.role.sides_stated_by(one) is not None for one in figures)


def _reckoning(
    used: UsedColumn, column: Column, rows: Sequence[tuple[Decimal, Decimal]]
) -> tuple[Decimal, Decimal]:
    """The zero and the scale that fit most rows. Sheets count from the middle too, or in µm."""
    role = used.role
    scales = [Decimal(1), Decimal(-1)]
    if role.unit.is_length and not (column.header_unit or column.cell_unit):
        scales += [one / 1000 for one in scales]

    def agreeing(way: tuple[Decimal, Decimal]) -> int:
        zero, scale = way
        count = sum(abs(zero + scale * one - size) <= role.width / 50 for size, one in rows)
        return count if 2 * count > len(rows) else 0

    return max(product((role.nominal, sum(role.limits, Decimal(0)) / 2), scales), key=agreeing)
