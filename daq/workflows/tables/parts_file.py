"""A table of many parts, with a column or a row for each of the plan's points."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from pathlib import Path

from msgspec.structs import replace as replace_field

from daq.bench.readings import Reading, Source
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.errors import InputError
from daq.files.cells import NOT_MEASURED
from daq.files.serial_column import serial_column
from daq.files.simulated import simulated_lines, simulation_caution
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_omissions import Omission, Why, may_be_unmeasured
from daq.files.text import first_few, shortened
from daq.language import N_, Text, join, phrase
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.runs.blunders import require_takeable, suspicion_at_bench
from daq.runs.evaluation import evaluate
from daq.runs.events import Taken
from daq.runs.results import Evaluation
from daq.workflows.readings_file import HALF_READ, half_read
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.headings import lot_size
from daq.workflows.tables.evidence.marked_cells import mark_doubts
from daq.workflows.tables.evidence.named_instruments import other_instruments
from daq.workflows.tables.evidence.other_sheets import with_sheets_weighed
from daq.workflows.tables.evidence.part_remarks import holds_remarks, remarks_in
from daq.workflows.tables.evidence.sheet_words import (
    passed_over,
    unquoted_columns,
    with_words_quoted,
)
from daq.workflows.tables.evidence.weighing import said_against
from daq.workflows.tables.own_limits.other_pages import with_pages_weighed
from daq.workflows.tables.plan_columns import columns_for, titles_for
from daq.workflows.tables.reading import Understood, refuse_doubts, understand
from daq.workflows.tables.rival_columns import rival_serials, rival_sizes, second_results
from daq.workflows.tables.unread_results import other_drawing, unread_results
from daq.workflows.tables.value_ranges import with_worse_ends
from daq.workflows.unjudged import BETWEEN_TEXTS

_LONGEST_HEADING = 1000


@dataclass(frozen=True, slots=True)
class TabledPart:
    serial: str | None
    # With no readings, the point was not measured.
    points: list[tuple[Step, list[Reading]]]
    # What the table says of it beside its values.
    remarks: Sequence[str] = ()
    # The same, less what is plainly good.
    unjudged: Sequence[str] = ()
    # What the table says of all its parts.
    heading: str = ""

    @property
    def is_simulated(self) -> bool:
        return any(one.source is Source.SIMULATED for _step, some in self.points for one in some)

    def evaluation(self, plan: Plan) -> Evaluation:
        """What its protocol would say."""
        taken = [Taken(step.id, tuple(readings)) for step, readings in self.points if readings]
        return evaluate(plan, taken)


@dataclass(frozen=True, slots=True)
class PartsTable:
    """A table as it was understood for a plan. It has a row for each of the parts."""

    plan: Plan
    table: SourceTable
    # One for each measuring step.
    used: list[UsedColumn]
    serials: Column | None
    parts: list[TabledPart]

    @property
    def unused(self) -> list[Column]:
        taken = [self.serials, *(one.column for one in self.used)]
        taken += _remark_columns(self.table, taken)
        return [one for one in self.table.columns if one not in taken]

    @property
    def _lot_size(self) -> int | None:
        """The one that the sheet states, if the table is only a sample of it."""
        size = max(map(lot_size, self.table.said_of_all), default=0)
        return size if size > len(self.parts) else None

    @property
    def notes(self) -> list[Text]:
        table = self.table
        notes = [*simulation_caution(simulated_lines(table)), *table.notes]
        unused = [one for one in self.unused if table.place_of(one) not in table.quoted]
        if names := first_few([one.label for one in unused]):
            of_rows = N_("These rows are not used: {names}.")
            told = of_rows if table.is_turned else N_("These columns are not used: {names}.")
            notes.append(phrase(told, names=names))
        if self._lot_size:
            sample = N_("The sheet gives a batch size of {count}, so these parts are a sample.")
            notes.append(phrase(sample, count=self._lot_size))
        for cause, values in self._slips().items():
            slips = join(" — ", [first_few(values), cause])
            notes.append(phrase("Questioned and kept: {readings}.", readings=slips))
        return notes

    def _slips(self) -> dict[Text, list[str]]:
        """The values that the reports will question, by their likely causes."""
        slips = defaultdict(list)
        for at, used in enumerate(self.used):
            for cell, part in dict(zip(used.column.cells, self.parts, strict=True)).items():
                step, readings = part.points[at]
                one = self.plan.characteristic_of(step)
                if readings and (found := suspicion_at_bench(one, step.point, readings)):
                    slips[found.cause].append(f"{cell} ({used.column.name or one.name})")
        return slips

    def settled_parts(self) -> list[TabledPart]:
        """The parts, unless a line that might be one more was left out."""
        refuse_doubts(self.table)
        return self.parts


@dataclass(frozen=True, slots=True)
class Preview:
    """A table's parts with the verdicts that saving them would give."""

    read: PartsTable
    evaluations: list[Evaluation]

    @property
    def verdict(self) -> Verdict | None:
        doubts = [Verdict.INCONCLUSIVE for _doubt in self.read.table.doubts]
        return worst_verdict([*doubts, *(one.verdict for one in self.evaluations)])


def read_parts(table: SourceTable, plan: Plan) -> PartsTable:
    """All is checked before any is kept."""
    steps = plan.measuring_steps
    roles = [
        Role.of(plan.characteristic_of(step), titles_for(plan, step), step.point) for step in steps
    ]
    understood = understand(table, roles, lambda one: columns_for(one, plan))
    understood = with_worse_ends(_without_blanks(understood))
    table, used = understood.table, understood.used
    named = serial_column(table, [one.column for one in used])
    serials = table.texts(named) if named else [None] * len(table.rows)
    if named:
        _refuse_repeats(table, named)
    try:
        readings = [list(_readings(plan, *pair)) for pair in zip(steps, used, strict=True)]
        for index, row in enumerate(zip(*readings, strict=True)):
            if (missing := half_read(plan, row)) is not None:
                raise table.mistake(used[missing].column, index, HALF_READ)
    except InputError as error:
        raise table.error_with_notes(error.text) from None
    read = [one.column for one in used]
    spare = [one for one in table.columns if one not in (named, *read)]
    remarks, whole = remarks_in(table, spare, named), _remark_columns(table, [named, *read])
    parts = [
        TabledPart(
            serial, list(zip(steps, row, strict=True)), remarks.of(at, whole), remarks.of(at)
        )
        for at, (serial, *row) in enumerate(zip(serials, *readings, strict=True))
    ]
    if not parts:
        raise table.error_with_notes(phrase("{path} has no rows with numbers.", path=table.name))

    @cache
    def passes(index: int) -> bool:
        return parts[index].evaluation(plan).verdict is Verdict.PASS

    doubts = [*other_drawing(plan, table), *unread_results(plan, used)]
    doubted = [place for one in doubts for place in one.places]
    unread = [
        one for one in table.columns if one not in read and table.place_of(one) not in doubted
    ]
    doubts += (*rival_serials(table, named, read), *second_results(table, named)) if named else ()
    doubts += {each.places[0]: each for one in used for each in rival_sizes(one, unread)}.values()
    doubts += [
        *said_against(table, used, unread, passes),
        *mark_doubts(table, table.columns, passes),
    ]
    good = [
        one.serial
        for at, one in enumerate(parts)
        if table.other_sheets and one.serial and passes(at)
    ]
    table = with_pages_weighed(with_sheets_weighed(table.with_doubts(doubts), used, passes), good)
    table = replace(table, said_of_all=[*table.said_of_all, *passed_over(table)])
    table = with_words_quoted(table, remarks)
    in_columns = (" ".join([one.title, *dict.fromkeys(one.sample)]) for one in spare)
    warnings = other_instruments(plan, [*table.said_of_all, *in_columns])
    table = replace(table, assumptions=[*table.assumptions, *warnings])
    said = [*map(str, warnings), *table.said_of_all, *unquoted_columns(table, remarks)]
    if heading := shortened(BETWEEN_TEXTS.join(said), _LONGEST_HEADING):
        parts = [replace(one, heading=heading) for one in parts]
    return PartsTable(plan, table, used, named, parts)


def preview_of(read: PartsTable) -> Preview:
    return Preview(read, [part.evaluation(read.plan) for part in read.parts])


def parts_in(table: SourceTable, plan: Plan) -> list[TabledPart]:
    return read_parts(table, plan).settled_parts()


def _remark_columns(table: SourceTable, taken: Sequence[Column | None]) -> list[Column]:
    return [one for one in table.columns if one not in taken and holds_remarks(table, one)]


def _without_blanks(understood: Understood) -> Understood:
    """Dashes under the header, or among serials, are a rule. Otherwise they may be a part."""
    table, columns = understood.table, [one.column for one in understood.used]
    serials = serial_column(table, columns)
    telling = [*columns, serials] if serials else columns
    blank = {
        index: table.place(index)
        for index in range(len(table.rows))
        if all(one.cells[index] in NOT_MEASURED for one in telling)
        and table.place(index) not in table.hints.keep
    }
    omissions = []
    for index, place in blank.items():
        is_bare = NOT_MEASURED.issuperset(table.row(index).cells)
        if is_bare and (serials or (index == 0 and len(columns) > 1)):
            omissions.append(Omission(Why.EMPTY, [place]))
        else:
            omissions.append(may_be_unmeasured(Why.UNCLEAR, [place]))
    return understood.within(table.without_rows(blank, omissions))


def _refuse_repeats(table: SourceTable, column: Column) -> None:
    """A slip of the pen would make one part take the place of another."""
    lines: dict[str, int] = {}
    for index, serial in enumerate(table.texts(column)):
        if serial and (first := lines.setdefault(serial, index)) != index:
            if table.is_turned:
                raise InputError(
                    "{path}: the columns {first} and {second} are both {serial}.",
                    path=table.name,
                    first=table.place(first),
                    second=table.place(index),
                    serial=serial,
                )
            reason = phrase(
                "{serial} is also in line {line}.", serial=serial, line=table.rows[first]
            )
            raise table.mistake(column, index, reason)


def _readings(plan: Plan, step: Step, used: UsedColumn) -> Iterator[list[Reading]]:
    characteristic, column, unit = plan.characteristic_of(step), used.column, used.role.unit
    values = used.texts() if characteristic.reads_words else used.readings()
    simulated = simulated_lines(used.table)
    for index, value in enumerate(values):
        try:
            if value is None:
                readings = []
            elif isinstance(value, str):
                readings = characteristic.written_in(value, Path(used.table.name).parent)
            else:
                readings = [Reading(value, unit.held, Source.FILE, column.cells[index])]
            if readings and step.action is Action.SWEEP:
                if readings[0].value < 0:
                    raise InputError("A span cannot be negative.")
                # The cell is the span of the turn, so the least reading counts as zero.
                readings.insert(0, Reading(Decimal(0), unit.held, Source.FILE, ""))
            if readings:
                require_takeable(characteristic, readings)
        except InputError as error:
            raise used.table.mistake(column, index, error.text) from None
        if used.table.rows[index] in simulated:
            readings = [replace_field(one, source=Source.SIMULATED) for one in readings]
        yield readings
