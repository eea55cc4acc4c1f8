"""The characteristics of a table that has limits in its rows."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError, Remedy
from daq.files.cells import has_digit, is_value, written_number
from daq.files.several_values import listed_values, range_ends
from daq.files.table_column import Column
from daq.files.table_hints import places_text
from daq.files.table_layout import unused_columns
from daq.files.table_omissions import Omission, Why
from daq.files.text import first_few, shortened
from daq.language import N_, Text, phrase
from daq.quantities.answers import BAD, GOOD, is_answer, names_end, parse_answer, rejects
from daq.quantities.defects import finds_none, refuse_plus
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.column_census import census_of
from daq.workflows.tables.evidence.column_kinds import is_for_the_record
from daq.workflows.tables.evidence.other_checks import failed_elsewhere
from daq.workflows.tables.evidence.other_sheets import with_sheets_weighed
from daq.workflows.tables.evidence.part_remarks import Remarks, is_phrase, remarks_in
from daq.workflows.tables.evidence.plain_words import accepts
from daq.workflows.tables.evidence.sheet_words import with_words_quoted
from daq.workflows.tables.evidence.weighing import warnings_beside
from daq.workflows.tables.own_limits import column_doubts
from daq.workflows.tables.own_limits.characteristic_rows import (
    joint_title,
    name_columns,
    only_data,
    row_names,
    rows_of_totals,
)
from daq.workflows.tables.own_limits.columns import SINGLE, Holds, Titled, says_bad
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.listed import Entry, Listed, Listing
from daq.workflows.tables.own_limits.requirements import weigh_requirements
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_limits import LimitsReader, RowLimits
from daq.workflows.tables.own_limits.row_weighing import weigh_rows
from daq.workflows.tables.unread_cells import column_of_parts

_MOST_SHOWN = 20
_SIGN = re.compile(r"[Øø⌀R<](?= ?[0-9.])")
_WORD = re.compile(r"[^\W\d]{4}")


def table_listing(
    titled: Titled,
    values: list[Column],
    conventions: Conventions,
    grouped_by: str | None,
    asked: Sequence[str] = (),
) -> Listing:
    """Rows of one name, unit and limits make a characteristic. Only some may be `asked` for."""
    titled, values = only_data(titled, values)
    table, cells = titled.table, RowCells(titled, values, conventions.unit)
    rows = list(range(len(table.rows)))
    checks = {index for index in rows if _is_check(titled, cells, values, index)}
    sized = [index for index in rows if index not in checks]
    naming = name_columns(titled, cells, rows)
    names = row_names(naming, cells, rows) if naming else dict.fromkeys(rows, joint_title(values))
    cells.names = {
        at: " ".join(
            [name, *(text for by in naming[1:] if (text := cells.text(by, at)) not in name)]
        )
        for at, name in names.items()
    }
    reader = LimitsReader(titled, cells, sized, conventions.exact_js)
    totals = rows_of_totals(titled, names, values)
    rows = [index for index in rows if index not in totals]
    found = _characteristics(titled, cells, reader, values, {at: names[at] for at in rows}, checks)
    weigh_rows(found, titled, cells, naming, values)
    used = [*naming, *titled.of_limits, *values, *titled.among(Holds.UNIT, Holds.DEVIATION)]
    used += titled.readings_behind(values)
    used += [table.column(grouped_by)] if grouped_by else []
    unused = [one for one in table.columns if one not in used and one not in titled.flags]
    limited = found | dict(weigh_requirements(found, titled, cells.names, values, conventions))
    doubts = list(
        column_doubts.of_columns(limited, titled, cells, values[0], unused, of_one_size=bool(asked))
    )
    summaries = Omission(Why.SUMMARY, list(map(table.place, totals)), labels=[*totals.values()])
    left_out = [summaries] if totals else []
    serials = column_of_parts(table.columns)
    left_out += unused_columns(table, [one for one in unused if one is not serials])
    table = replace(table, omissions=table.omissions + left_out + doubts)
    spare = [one for one in titled.untitled if one not in used]
    remarks = remarks_in(table, list(dict.fromkeys([*unused, *spare])), serials)
    _keep_telling_remarks(remarks, titled, serials)
    remarked = set(remarks.rows())
    for one, indices in found.items():
        one.remarks = {table.rows[at]: remarks.of(at) for at in indices if at in remarked}
    passes = column_doubts.passing_rows(found, table).__contains__
    valued = [UsedColumn(table, one, Role([], conventions.unit)) for one in values]
    table = with_sheets_weighed(table, valued, passes, of_one_size=bool(asked))
    table = with_words_quoted(table, remarks, serials)
    failed = failed_elsewhere(table, [], unused, lambda _row: True) if asked else ()
    warnings = warnings_beside(failed, first_few([f"'{name}'" for name in asked]))
    warnings += _gaps(titled)
    understood = phrase(
        "The values are read from {values}, and the limits from {limits}.",
        values=first_few([one.label for one in values]),
        limits=first_few([one.label for one in titled.of_limits]),
    )
    return Listing(
        table.name, list(found), [understood, *table.notes, *warnings], table.omissions, table
    )


def _characteristics(
    titled: Titled,
    cells: RowCells,
    reader: LimitsReader,
    values: list[Column],
    names: dict[int, str],
    checks: set[int],
) -> dict[Listed, list[int]]:
    """Each with the indices of its rows."""
    groups: dict[tuple[str, FileUnit, RowLimits | None], list[int]] = defaultdict(list)
    for index in names:
        limits = None if index in checks else reader.limits(index)
        texts = (cells.text(one, index) for one in values)
        is_check = index in checks or (not limits and any(map(is_answer, texts)))
        unit = FileUnit(Unit.ANSWER) if is_check else cells.unit(index)
        groups[names[index], unit, limits].append(index)
    found = {}
    for (name, unit, limits), indices in groups.items():
        read = [
            (index, end or cell, _value(titled, cells, reader, column, index, unit, end))
            for index in indices
            for column in values
            for cell in [cells.text(column, index)]
            for end in _ends(cell, limits)
        ]
        one = _listed(
            name, unit, limits, [Entry(titled.table.rows[at], value) for at, _, value in read]
        )
        one.written = {cell: value for _, cell, value in read if value is not None}
        if one.unit.kind is Unit.ANSWER:
            one.requirement = _words(cells, titled.among(Holds.TOLERANCE), indices)
            one.answers = _words(cells, values, indices)
        found[one] = indices
    return found


def _keep_telling_remarks(remarks: Remarks, titled: Titled, serials: Column | None) -> None:
    if serials and serials in remarks.cells:
        remarks.cells[serials].intersection_update(census_of(serials).of_other_kinds)
    # Rows are different characteristics, so their tools and zones differ as a matter of course.
    for column in (one for one in remarks.cells if one is not serials and is_for_the_record(one)):
        remarks.cells[column].intersection_update([*filter(is_phrase, remarks.cells[column])])
    # The file's own bad verdicts have been compared with the values already.
    for said in (remarks.cells.get(one, set()) for one in titled.flags):
        said -= {cell for cell in said if says_bad(cell)}


def _gaps(titled: Titled) -> Iterator[Text]:
    if empty := [one.label for one in titled.untitled if not one.sample and has_digit(one.name)]:
        yield phrase("These columns are empty: {names}.", names=first_few(empty))
    if skipped := first_few(titled.skipped_numbers):
        gaps = N_("The numbering of the characteristics skips {numbers}. These were not judged.")
        yield phrase(gaps, numbers=skipped)


def _words(cells: RowCells, columns: Sequence[Column], rows: Sequence[int]) -> str:
    texts = dict.fromkeys(cells.text(one, index) for index in rows for one in columns)
    return shortened(", ".join(filter(None, texts)), _MOST_SHOWN)


def _is_check(titled: Titled, cells: RowCells, values: Sequence[Column], index: int) -> bool:
    """Whether words answer a requirement such as `M6-6H` or `No burrs`, with no nominal size."""
    if not titled.found[Holds.TOLERANCE] or cells.text(titled.one(Holds.NOMINAL), index):
        return False
    said = " ".join(cells.text(one, index) for one in values).strip()
    is_worded = _WORD.match(cells.text(titled.one(Holds.TOLERANCE), index))
    return bool(said or is_worded) and not has_digit(said) and titled.sources == [SINGLE]


def _ends(cell: str, limits: RowLimits | None) -> Sequence[str]:
    """The figures of a cell that is more than a number: a range, a list, `Ø12.05` or `<0.01`."""
    if not limits:
        return [""]
    zone, spec = limits.tolerance.zone, limits.tolerance.spec
    sign = _SIGN.match(cell)
    if sign and (zone.lower is None if sign[0] == "<" else (sign[0] == "R") == ("R" in spec[:5])):
        return [cell[1:].strip()]
    ends = range_ends(cell) or listed_values(cell)
    return ends if ends and set(map(written_number, ends)) != set(zone.limits) else [""]


def _value(
    titled: Titled,
    cells: RowCells,
    reader: LimitsReader,
    column: Column,
    index: int,
    unit: FileUnit,
    end: str,
) -> Decimal | None:
    cell, table = cells.text(column, index), titled.table
    if unit.kind is Unit.ANSWER and cell:
        try:
            return _answer(cell, cells.names[index], cells.text(titled.one(Holds.TOLERANCE), index))
        except InputError as error:
            raise cells.mistake(column, index, error.text) from None
    if not end and range_ends(cell) and reader.limits(index):
        raise cells.mistake(column, index, phrase("This range only repeats the limits."))
    figure, said = cells.figure(column, index, end=end), table.hints.deviations
    if figure is None or not (column in titled.found[Holds.DEVIATION] if said is None else said):
        return figure
    limits = reader.limits(index)
    if (nominal := reader.nominal(index)) is None and not (limits and limits.tolerance.is_form):
        raise table.mistake(
            column, index, phrase("To read deviations, the nominal size is needed.")
        )
    return figure + (nominal or 0)


def _answer(cell: str, name: str, requirement: str) -> Decimal:
    if is_value(cell):
        raise InputError("The row has both answers and figures.")
    refuse_plus(cell, name)
    is_good = accepts(cell) or finds_none(cell, name, requirement)
    return BAD if rejects(cell) else GOOD if is_good and not names_end(cell) else parse_answer(cell)


def _listed(name: str, unit: FileUnit, limits: RowLimits | None, entries: list[Entry]) -> Listed:
    one = Listed(name, unit, None, entries)
    if limits and not limits.tolerance.is_reference:
        one.tolerance, one.notes = limits.tolerance, list(limits.tolerance.notes)
    if limits and limits.rival and limits.ambiguity:
        one.ambiguity = limits.ambiguity
        one.doubt_by(limits.rival, limits.ambiguity)
    if not (limits or unit.kind is Unit.ANSWER):
        lines = list(dict.fromkeys(line for line, _value in entries))
        doubt = phrase(
            "These lines give no limits: {lines}. If they need none, leave them out{leave}.",
            lines=first_few(lines),
            leave=Remedy.LEAVE_OUT.mention(places_text(lines[:100])),
        )
        one.doubts.append(doubt)
    return one
