"""Judging a table's column of values, however long it is.

Between one threshold and the next (a limit, a limit give or take an error limit, the edge of an
error band) all values fare alike. So only the least and the greatest of each such stretch go
through `evaluate`, and the verdict is the one that all of them would have given.
"""

import heapq
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from dataclasses import replace as replace_fields
from decimal import Decimal
from functools import partial
from operator import add

from msgspec.structs import replace

from daq.bench.readings import Reading, Source
from daq.conformity.verdicts import Judged, Verdict, worst_verdict
from daq.errors import InputError
from daq.files.cells import NOT_MEASURED
from daq.files.serial_column import serial_column
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_layout import unused_columns
from daq.files.table_omissions import Omission, Why
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.quantities.answers import is_bare_answer
from daq.runs.blunders import require_takeable
from daq.runs.cautions import NO_ZERO_CHECK
from daq.runs.evaluation import evaluate
from daq.runs.events import Taken
from daq.runs.results import Evaluation
from daq.standards.zones import Placement
from daq.workflows.judging_basis import Judging
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.column_kinds import is_for_the_record
from daq.workflows.tables.evidence.marked_cells import mark_doubts
from daq.workflows.tables.evidence.other_checks import failed_elsewhere
from daq.workflows.tables.evidence.other_sheets import with_sheets_weighed
from daq.workflows.tables.evidence.part_remarks import NOT_JUDGED, Remarks, remarks_in
from daq.workflows.tables.evidence.sheet_words import REST_NOT_JUDGED, with_words_quoted
from daq.workflows.tables.evidence.weighing import said_against, warnings_beside
from daq.workflows.tables.reading import Understood, understand_column
from daq.workflows.tables.rival_columns import repeats_size, rival_sizes
from daq.workflows.tables.unread_cells import column_of_parts, too_few_places
from daq.workflows.tables.value_ranges import with_worse_ends

MOST_JUDGED_SINGLY = 1000
EXTREMES = 10
LEFT_OUT = phrase(
    "Something that may be data was left out of the table, so the result cannot be a pass."
)


@dataclass(frozen=True, slots=True)
class JudgedSeries:
    # Its verdict and reasons are those of all the values, but it lists only `singled_out`.
    evaluation: Evaluation
    # By place in the series: those that decide, with the `EXTREMES` least and greatest.
    singled_out: dict[int, Judged]
    # Of every value that was measured, in order.
    readings: list[Decimal]
    sizes: list[Decimal]
    placements: list[Placement]
    verdicts: list[Verdict]
    counts: Counter[tuple[Verdict, Placement]]
    # The places of those that were not.
    missing: list[int]

    def judged_at(self, place: int) -> tuple[Decimal, Verdict] | None:
        """The size and the verdict of any value. None if it was not measured."""
        before = bisect_left(self.missing, place)
        if self.missing[before : before + 1] == [place]:
            return None
        return self.sizes[place - before], self.verdicts[place - before]


@dataclass(frozen=True, slots=True)
class JudgedColumn:
    used: UsedColumn
    characteristic: Characteristic
    series: JudgedSeries
    remarks: Remarks

    @property
    def table(self) -> SourceTable:
        return self.used.table

    @property
    def notes(self) -> list[Text]:
        return self.table.notes

    @property
    def verdict(self) -> Verdict | None:
        return self.series.evaluation.verdict


def judge_column(judging: Judging, table: SourceTable, key: str | None) -> JudgedColumn:
    """Judges the column with this name or number, or else the only one that holds values."""
    plan = judging.plan(None, of_parts=False)
    [characteristic] = plan.characteristics
    used = understand_column(table, key, Role.of(characteristic, []))
    [used] = with_worse_ends(Understood(used.table, [used])).used
    unread = [one for one in used.table.columns if one is not used.column]
    doubts = [*_said_against(used, unread, is_named=bool(key)), *rival_sizes(used, unread)]
    doubts += _unmeasured_places(used, characteristic.feature_count)
    serials = serial_column(used.table, [used.column])
    remarks = remarks_in(used.table, unread, serials)
    table, passes = used.table.with_doubts(doubts), partial(_passes, used)
    table = with_sheets_weighed(table, [used], passes, of_one_size=bool(key))
    table = with_words_quoted(table, remarks, serials)
    failed = failed_elsewhere(used.table, [used], unread, passes) if key else ()
    warnings = warnings_beside(failed, used.column.label)
    table = replace_fields(table, assumptions=[*table.assumptions, *warnings])
    used = replace_fields(used, table=_with_unread_named(table, unread))
    table, column = used.table, used.column
    try:
        series = judge_series(plan, used.readings(), partial(table.mistake, column), column.cells)
    except InputError as error:
        raise table.error_with_notes(error.text) from None
    if table.doubts:
        series = replace_fields(series, evaluation=_in_doubt(series.evaluation))
    elif series.evaluation.verdict is not Verdict.FAIL:
        [result] = series.evaluation.results
        notes = [NOT_JUDGED] * any(map(passes, remarks.rows()))
        notes += [REST_NOT_JUDGED] * bool(table.said_of_all)
        results = (replace(result, notes=(*result.notes, *notes)),)
        series = replace_fields(series, evaluation=replace(series.evaluation, results=results))
    return JudgedColumn(used, characteristic, series, remarks)


def _passes(used: UsedColumn, index: int) -> bool:
    size = used.size(used.column.cells[index])
    return size is not None and used.role.excess(size) <= 0


def _with_unread_named(table: SourceTable, unread: Sequence[Column]) -> SourceTable:
    """Names them, except for those in doubt and a first one that labels the parts."""
    told = {place for one in table.omissions for place in one.places}
    first = table.columns[0]
    labels = first if table.is_turned or first.names_parts else None
    rest = [one for one in unread if one is not labels and table.place_of(one) not in told]
    return replace_fields(table, omissions=table.omissions + unused_columns(table, rest))


def _said_against(used: UsedColumn, unread: Sequence[Column], *, is_named: bool) -> list[Omission]:
    """Where a sheet has other sizes too, their marks and its bare verdicts may be for those."""
    passes = partial(_passes, used)
    sizes = [one for one in unread if one.holds_numbers and not is_for_the_record(one)]
    marked = mark_doubts(
        used.table, (one for one in used.table.columns if one not in sizes), passes
    )
    if others := [one for one in sizes if not repeats_size(used, one)]:
        bare = [one for one in unread if all(map(is_bare_answer, set(one.cells) - NOT_MEASURED))]
        verdicts = {one.number: one for one in bare if one.sample}
        # Where each size is followed by a verdict, that verdict is its own.
        if all(one.number + 1 in verdicts for one in others):
            bare = [verdicts[one.number + 1] for one in others]
        unread = [one for one in unread if one not in bare]
    return [*said_against(used.table, [used], unread, passes, of_one_size=is_named), *marked]


def _unmeasured_places(used: UsedColumn, places: int) -> list[Omission]:
    """Four parts with one hole measured on each are not one part with four."""
    parts = column_of_parts(used.table.columns) if places > 1 else None
    counts = Counter(filter(None, parts.cells if parts else ()))
    # A name that is written once serves the rows under it.
    if counts.total() < len(used.table.rows) or min(counts.values()) >= places:
        return []
    return [Omission(Why.UNCLEAR, [], too_few_places(places, min(counts.values())))]


def _in_doubt(evaluation: Evaluation) -> Evaluation:
    """The values keep their own verdicts, but together they cannot pass."""
    [result] = evaluation.results
    assert result.judgement
    verdict = worst_verdict([result.judgement.verdict, Verdict.INCONCLUSIVE])
    reasons = (*result.judgement.reasons, LEFT_OUT)
    result = replace(
        result,
        verdict=verdict,
        judgement=replace(result.judgement, verdict=verdict, reasons=reasons),
    )
    return replace(evaluation, verdict=verdict, results=(result,))


def judge_series(
    plan: Plan,
    values: Sequence[Decimal | None],
    locate: Callable[[int, Text], InputError],
    written: Sequence[str] = (),
) -> JudgedSeries:
    """Judges values in order. `locate` makes the error for a bad one, from its place and why."""
    [step], [characteristic] = plan.steps, plan.characteristics
    places = [place for place, value in enumerate(values) if value is not None]
    missing = [place for place, value in enumerate(values) if value is None]
    readings = [value for value in values if value is not None]
    # Whether an angle such as 35.30 is in doubt depends on how it was written.
    spellings = (
        [written[one] for one in places if written] if not characteristic.unit.is_length else []
    )
    groups = _alike(characteristic, readings, spellings)
    chosen = _deciding(groups, readings)

    events = []
    for index in chosen:
        raw = written[places[index]] if written else ""
        reading = Reading(readings[index], characteristic.unit.held, Source.FILE, raw)
        try:
            require_takeable(plan.characteristic_of(step), [reading])
        except InputError as error:
            raise locate(places[index], error.text) from None
        events.append(Taken(step.id, (reading,)))
    expected = replace(
        step, count=max(len(chosen) + len(missing), characteristic.limits.tolerance.places)
    )
    evaluation = evaluate(replace(plan, steps=(expected,)), events)
    # Like typed values, these were taken elsewhere, and so was any check of the zero.
    notes = tuple(one for one in evaluation.notes if one != NO_ZERO_CHECK)
    evaluation = replace(evaluation, notes=notes)
    judgement = evaluation.results[0].judgement
    assert judgement is not None
    judged = dict(zip(chosen, judgement.parts, strict=True))

    sizes, placements = list(readings), [Placement.GOOD] * len(readings)
    verdicts = [Verdict.PASS] * len(readings)
    counts: Counter[tuple[Verdict, Placement]] = Counter()
    for group in groups:
        typical = judged[next(filter(judged.__contains__, group))]
        counts[typical.verdict, typical.placement] += len(group)
        is_usual = (typical.verdict, typical.placement) == (Verdict.PASS, Placement.GOOD)
        for index in () if is_usual else group:
            verdicts[index], placements[index] = typical.verdict, typical.placement
        if characteristic.temperatures:
            for index in group:
                sizes[index] = typical.value
    singled_out = {places[index]: one for index, one in judged.items()}
    return JudgedSeries(
        evaluation, singled_out, readings, sizes, placements, verdicts, counts, missing
    )


def _alike(
    characteristic: Characteristic, readings: list[Decimal], spellings: list[str]
) -> list[list[int]]:
    """The indices of the readings, in groups that fare alike."""
    keys: Iterable[Hashable]
    if len(readings) <= MOST_JUDGED_SINGLY:
        keys = range(len(readings))
    elif spellings:
        keys = spellings
    elif characteristic.temperatures:
        # The correction and its error change with the size, so only equal readings are alike.
        keys = map(str, readings)
    else:
        # The sum is odd on a threshold itself, and even between two.
        cuts = _thresholds(characteristic)
        below, above = partial(bisect_left, cuts), partial(bisect_right, cuts)
        keys = map(add, map(below, readings), map(above, readings))
    groups = defaultdict(list)
    for index, key in enumerate(keys):
        groups[key].append(index)
    return list(groups.values())


def _thresholds(characteristic: Characteristic) -> list[Decimal]:
    zone, instrument = characteristic.limits.tolerance.zone, characteristic.instrument
    edges: list[Decimal] = [band.over for band in instrument.error_bands] if instrument else []
    in_each_band = [*edges, max(edges, default=zone.limits[-1]) + 1]
    errors = {characteristic.error_limit(size) or 0 for size in in_each_band}
    near = {
        limit + side * error for limit in zone.limits for error in errors for side in (-1, 0, 1)
    }
    return sorted({*edges, *near})


def _deciding(groups: list[list[int]], readings: list[Decimal]) -> list[int]:
    size = readings.__getitem__
    chosen = {pick(group, key=size) for group in groups for pick in (min, max)}
    for extremes in (heapq.nsmallest, heapq.nlargest):
        chosen.update(extremes(EXTREMES, range(len(readings)), key=size))
    return sorted(chosen)
