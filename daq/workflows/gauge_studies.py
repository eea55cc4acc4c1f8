"""Gauge studies: R&R from a table or from the protocol of a guided one, and type 1 from a table."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Generic, TypeVar

from daq.archive.protocol import Protocol
from daq.batch.grr import GaugeStudy, gauge_study
from daq.batch.grr_trials import Trial
from daq.batch.type1 import Type1Study
from daq.bench.naming import with_id
from daq.errors import InputError, Remedy
from daq.files.table import SourceTable
from daq.files.text import first_few
from daq.language import Text, _, phrase
from daq.plans.gauge_study_plan import planned_study
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance
from daq.workflows.tables.column_roles import Role
from daq.workflows.tables.grr_columns import NO_CHOICES, StudyChoices
from daq.workflows.tables.grr_sheet import sheet_trials
from daq.workflows.tables.reading import refuse_doubts, understand_column

S = TypeVar("S", GaugeStudy, Type1Study)
_REFERENCE = re.compile(
    r"(?i)(?:reference|master|эталон|опорн)[^0-9]{0,20}([0-9]{1,4}[.,][0-9]{1,6})"
)


@dataclass(frozen=True)
class Studied(Generic[S]):
    study: S
    source: str
    tolerance: Tolerance | None
    simulated: bool = False
    # The table that it was read from, as that was understood.
    table: SourceTable | None = None
    # When it was measured. A table does not say, so its study has the day of the report.
    day: date = field(default_factory=lambda: datetime.now().astimezone().date())
    notes: tuple[Text, ...] = ()

    @property
    def unit(self) -> Unit:
        return self.tolerance.unit if self.tolerance else Unit.MM


def study_in(
    table: SourceTable, tolerance: Tolerance | None, choices: StudyChoices = NO_CHOICES
) -> Studied[GaugeStudy]:
    """Works out an R&R study from a table.

    Only the zone's width matters here, so the values may be sizes or deviations alike.
    """
    role = Role([], tolerance.unit if tolerance else Unit.MM, tolerance)
    trials, table = sheet_trials(table, role, choices)
    study = gauge_study(trials, _width(tolerance), nested=choices.nested)
    values = [one.value for one in trials if one.value is not None]
    if tolerance and all(role.is_far(one) and role.is_far(one + role.nominal) for one in values):
        raise InputError(
            "The readings are neither sizes of {spec} nor deviations from it. Check the size.",
            spec=tolerance.designation,
        )
    return Studied(study, table.name, tolerance, table=table)


def study_of(protocol: Protocol) -> Studied[GaugeStudy]:
    protocol.require_part()
    study = planned_study(protocol.plan)
    if not (study and protocol.counts):
        raise InputError(
            "{id} is not the closed protocol of a gauge study.", id=protocol.summary.short_id
        )
    trials = [
        Trial(appraiser, str(part), row.value)
        for (appraiser, part, _trial), row in zip(
            study.order, protocol.evaluation.results[0].rows, strict=True
        )
    ]
    source = _("Protocol {id}", id=protocol.summary.short_id)
    source += f", {with_id(study.instrument)}" if study.instrument else ""
    found, day = gauge_study(trials, study.tolerance.zone.width), protocol.summary.started.date()
    return Studied(found, source, study.tolerance, protocol.simulated, day=day)


def type1_in(
    table: SourceTable, key: str | None, tolerance: Tolerance | None, reference: str | None
) -> Studied[Type1Study]:
    """Works out a type 1 study from a table.

    Any line in doubt stops it, since one reading left out can make a gauge look capable.
    """
    if tolerance is None or not reference:
        raise InputError(
            "A type 1 study needs the size with its tolerance{spec}, "
            "and the reference value{reference}.",
            spec=Remedy.SPEC.mention(),
            reference=Remedy.REFERENCE.mention(),
        )
    if (width := _width(tolerance)) is None:
        raise InputError("This needs a size with two limits.")
    known = tolerance.unit.parse(reference)
    used = understand_column(table, key, Role([], tolerance.unit, tolerance))
    table, readings = used.table, used.readings()
    refuse_doubts(table)
    _require_reference(table, known, tolerance)
    others = [one for one in table.columns if one.holds_numbers and not one.names_parts]
    notes = []
    if names := first_few([one.label for one in others if one is not used.column]):
        notes.append(
            phrase(
                "Only {column} is read, and not {others}.", column=used.column.label, others=names
            )
        )
    if empty := [table.place(index) for index, one in enumerate(readings) if one is None]:
        notes.append(phrase("Not measured: rows {rows}.", rows=first_few(empty)))
    if tolerance.zone.margin(known) < 0:
        notes.append(phrase("The reference value lies outside the zone."))
    study = Type1Study([one for one in readings if one is not None], known, width)
    return Studied(study, table.name, tolerance, table=table, notes=tuple(notes))


def _require_reference(table: SourceTable, known: Decimal, tolerance: Tolerance) -> None:
    """Raises if a line above the readings states another value for the reference part."""
    for row in (one for one in table.top if one.line not in table.header_lines[-1:]):
        found = _REFERENCE.search(" ".join(row.cells))
        if found and tolerance.unit.parse(found[1]) != known:
            raise InputError(
                "Line {line} gives the reference value as {stated}. Give that{reference}, or leave "
                "the line out{leave}.",
                line=row.line,
                stated=found[1],
                reference=Remedy.REFERENCE.mention(),
                leave=Remedy.LEAVE_OUT.mention(row.line),
            )


def _width(tolerance: Tolerance | None) -> Decimal | None:
    has_width = tolerance and (tolerance.zone.is_closed or tolerance.is_form)
    return tolerance.zone.width if tolerance and has_width else None
