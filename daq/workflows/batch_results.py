"""A batch as its customer is told of it: each requirement, and how each part meets it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby

from daq.archive.listing import Selection
from daq.archive.protocol import Protocol
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.errors import InputError
from daq.language import Text
from daq.plans.plan import Plan, plan_name
from daq.quantities.units import Unit
from daq.runs.evaluation import evaluate
from daq.standards.zones import Tolerance, Zone
from daq.workflows.batch_zero_checks import ZeroChecks
from daq.workflows.batches import declared_size, gather, on_whole, part_key
from daq.workflows.part_results import PartResults, parts_of
from daq.workflows.unjudged import Unjudged, unjudged_in
from daq.workflows.value_verdicts import Outcome, Value

_FIRST_OF_A_SHEET = 100


@dataclass(frozen=True, slots=True)
class Requirement:
    """What the drawing asks. Its zone has no bonus."""

    name: str
    balloon: str | None
    # Its Russian may be reworded from one release to the next, while the batch goes on.
    title: Text = field(compare=False)
    callout: Text
    unit: Unit
    zone: Zone | None
    by_mean: bool


@dataclass(frozen=True, slots=True)
class RequirementResults:
    requirement: Requirement
    # One for each part of the section.
    outcomes: Sequence[Outcome]

    @property
    def verdict(self) -> Verdict | None:
        return worst_verdict(one.verdict for one in self.outcomes)

    @property
    def measured(self) -> list[tuple[Decimal, Value, Outcome]]:
        """Every point that was measured on any part, the least first."""
        points = ((point.number, point, one) for one in self.outcomes for point in one.points)
        found = [(number, point, one) for number, point, one in points if number is not None]
        return sorted(found, key=lambda one: one[0])

    @property
    def is_dependent(self) -> bool:
        """Whether a part may have a bonus."""
        return bool(getattr(self.outcomes[0].characteristic, "depends_on", None))

    def bonus(self, outcome: Outcome) -> Decimal | None:
        own, drawn = outcome.zone, self.requirement.zone
        if self.is_dependent and own and drawn and outcome.result.values:
            return own.greatest - drawn.greatest
        return None


@dataclass(frozen=True, slots=True)
class Section:
    """Parts that answer to one drawing and the same limits, and are all real or all simulated."""

    parts: Sequence[PartResults]
    rows: Sequence[RequirementResults]

    @property
    def plan(self) -> Plan:
        return self.parts[0].protocol.plan

    @property
    def unjudged(self) -> Unjudged:
        return _unjudged(self.parts)

    @property
    def simulated(self) -> bool:
        return self.parts[0].protocol.simulated

    @property
    def missing_balloons(self) -> list[int]:
        """The numbers that its balloons skip. Those of 101, 102 and so on begin at the least."""
        found = (re.match("[0-9]{1,4}", one.requirement.balloon or "") for one in self.rows)
        numbers = {int(one[0]) for one in found if one}
        first = min(numbers, default=1)
        every = range(first if first >= _FIRST_OF_A_SHEET else 1, max(numbers, default=0))
        return [number for number in every if number not in numbers]


@dataclass(frozen=True, slots=True)
class BatchResults:
    name: str
    sections: Sequence[Section]
    verdict: Verdict | None
    # The protocols of parts that were measured, and have none but void ones.
    withdrawn: Sequence[Protocol]
    # The batch's plans that were not asked for.
    other_plans: Sequence[Text]
    # The size that was given when it was measured.
    declared_size: int | None = None
    # All of the batch's, with those that hold only a zero check.
    protocols: Sequence[Protocol] = ()

    @property
    def inspected(self) -> int:
        """How many parts there are. A part that two plans have inspected is one part."""
        return max(Counter(one.protocol.plan.id for one in self.parts).values())

    @property
    def size(self) -> int | None:
        """The declared size, unless more parts have been inspected."""
        return self.declared_size if (self.declared_size or 0) >= self.inspected else None

    @property
    def verdict_on_whole(self) -> Verdict | None:
        return on_whole(self.verdict, (self.size or 0) - self.inspected)

    @property
    def parts(self) -> list[PartResults]:
        return [part for section in self.sections for part in section.parts]

    @property
    def unjudged(self) -> Unjudged:
        return _unjudged(self.parts)

    @property
    def known_size(self) -> int | None:
        """Its size as declared or, if that is greater, as an imported sheet states it."""
        stated = self.unjudged.lot_size
        return stated if stated > (self.size or self.inspected) else self.size

    @property
    def speaks_for_batch(self) -> bool:
        """Whether every part that was measured is here, and all answer to the same requirements."""
        [first, *others] = self.sections
        return not (others or self.withdrawn or self.other_plans or first.missing_balloons)


def batch_results(archive: Archive, name: str, plan_id: str = "") -> BatchResults:
    """Loads a batch, or its parts by one plan. Studies of a gauge say nothing of parts."""
    summaries = archive.summaries(Selection(batch=name), oldest_first=True) if name else ()
    protocols = [archive.load(one.id) for one in summaries]
    checks = ZeroChecks(protocols, archive)
    of_parts = [one for one in protocols if not one.plan.is_gauge_study]
    batch = gather((one for one in of_parts if plan_id in ("", one.plan.id)), checks)
    plans = {one.plan.id: one.plan.title for one in of_parts if one.has_readings}
    if not (parts := parts_of(batch, checks)):
        raise _nothing_to_report(name, plan_id, list(plans), has_protocols=bool(protocols))
    shown = {part_key(one.protocol) for one in parts}
    return BatchResults(
        name,
        list(_sections(_told_apart(parts))),
        worst_verdict([batch.verdict, *(one.verdict for one in parts)]),
        [one for one in batch.left_out if part_key(one) not in shown],
        [plan_name(one, title) for one, title in plans.items() if plan_id not in ("", one)],
        declared_size(batch.protocols),
        protocols,
    )


def _unjudged(parts: Sequence[PartResults]) -> Unjudged:
    return unjudged_in([one.protocol for one in parts], [one.label for one in parts])


def _nothing_to_report(
    name: str, plan_id: str, plans: Sequence[str], *, has_protocols: bool
) -> InputError:
    if not has_protocols:
        return InputError("The archive has no batch named '{name}'.", name=name)
    if plans and plan_id not in ("", *plans):
        return InputError(
            "The batch has no parts by the plan '{plan}'. Its plans: {plans}.",
            plan=plan_id,
            plans=", ".join(plans),
        )
    return InputError("No part of the batch '{name}' has results that are not void.", name=name)


def _told_apart(parts: Sequence[PartResults]) -> Iterator[PartResults]:
    """Adds its protocol's ID to a serial number that several parts by one plan bear."""
    counts = Counter((one.label, one.protocol.plan.id) for one in parts)
    for part in parts:
        is_shared = counts[part.label, part.protocol.plan.id] > 1
        label = f"{part.label} ({part.protocol.summary.short_id})" if is_shared else part.label
        yield replace(part, label=label)


def _sections(parts: Iterator[PartResults]) -> Iterator[Section]:
    alike = defaultdict(list)
    for plan, neighbours in groupby(parts, key=lambda one: one.protocol.plan):
        drawn = _tolerances_as_drawn(plan)
        for part in neighbours:
            requirements = tuple(_requirement(one, part, drawn) for one in part.outcomes)
            titles = tuple(one.title.en for one in requirements)
            alike[requirements, titles, plan.id, plan.drawing, part.protocol.simulated].append(part)
    for (requirements, *_rest), members in alike.items():
        columns = zip(*(one.outcomes for one in members), strict=True)
        rows = list(map(RequirementResults, requirements, columns))
        if all(one.balloon for one in requirements):
            rows.sort(key=_balloon_order)
        yield Section(members, rows)


def _tolerances_as_drawn(plan: Plan) -> dict[str, Tolerance]:
    """Before anything is measured, no tolerance has a bonus."""
    results = evaluate(plan, []).results
    return {one.name: one.judgement.criterion.tolerance for one in results if one.judgement}


def _requirement(outcome: Outcome, part: PartResults, drawn: dict[str, Tolerance]) -> Requirement:
    characteristic, result = outcome.characteristic, outcome.result
    tolerance, callout = drawn.get(result.name), characteristic.requirement
    has_several = sum(one.characteristic is characteristic for one in part.outcomes) > 1
    if has_several and not characteristic.drawn:
        callout = tolerance.designation if tolerance else Text("")
    return Requirement(
        result.name,
        characteristic.balloon,
        result.title,
        callout,
        result.unit,
        tolerance.zone if tolerance else outcome.zone,
        characteristic.by_mean,
    )


def _balloon_order(row: RequirementResults) -> list[str]:
    """Puts 2 before 10, and 10 before 10a."""
    pieces = re.split("([0-9]+)", row.requirement.balloon or "")
    return [one.zfill(20) if one.isdigit() else one for one in pieces]
