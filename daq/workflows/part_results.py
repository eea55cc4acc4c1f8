"""What may be said of each part of a batch to someone who will not see its protocols."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from daq.archive.protocol import Protocol, Status
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.workflows.batch_zero_checks import ZeroChecks
from daq.workflows.batches import Batch, part_key
from daq.workflows.rechecking import rechecked
from daq.workflows.value_verdicts import Outcome, outcome_of


@dataclass(frozen=True, slots=True)
class PartResults:
    label: str
    protocol: Protocol
    outcomes: Sequence[Outcome]
    verdict: Verdict | None
    # A failed zero check has taken its pass, and it has not been measured since.
    waiting: bool
    # The part's other protocols that have readings: replaced, void or still open.
    others: Sequence[Protocol]
    # A zero check has failed somewhere in its batch.
    zero_has_failed: bool


def parts_of(batch: Batch, checks: ZeroChecks) -> list[PartResults]:
    """Lists every part that has results which are not withdrawn, in the order first measured."""
    counted = {one.summary.id for one in batch.parts}
    waiting = {one.summary.id for one in batch.to_measure_again}
    by_part = defaultdict(list)
    for protocol in batch.protocols:
        if protocol.has_readings or protocol.summary.id in counted:
            by_part[part_key(protocol)].append(protocol)
    parts: list[PartResults] = []
    for protocols in by_part.values():
        latest_first = protocols[::-1]
        candidates = [
            *(one for one in latest_first if one.summary.id in counted),
            *filter(_is_open, latest_first),
            *(one for one in latest_first if one.summary.id in waiting),
        ]
        if candidates:
            shown = candidates[0]
            others = [one for one in protocols if one is not shown]
            parts.append(_judged(shown, others, checks, waiting=shown.summary.id in waiting))
    return parts


def _judged(
    protocol: Protocol, others: Sequence[Protocol], checks: ZeroChecks, *, waiting: bool
) -> PartResults:
    today = rechecked(protocol, checks).today
    results_today = {one.name: one for one in today.results}
    characteristics = {one.name: one for one in protocol.plan.characteristics}
    bar = Verdict.INCOMPLETE if _is_open(protocol) else Verdict.INCONCLUSIVE if waiting else None
    outcomes = [
        outcome_of(characteristics[one.characteristic], one, results_today.get(one.name), bar)
        for one in protocol.evaluation.results
    ]
    verdicts = [protocol.verdict, *(one.verdict for one in outcomes)]
    verdicts += (one.verdict for one in others if _is_open(one))
    # Today's rules may judge something that the stored results do not have.
    if today.verdict not in (None, Verdict.PASS):
        verdicts.append(Verdict.INCONCLUSIVE)
    label = protocol.summary.cover.part or protocol.summary.short_id
    failed = not all(one.passed for one in checks.in_batch_of(protocol))
    return PartResults(label, protocol, outcomes, worst_verdict(verdicts), waiting, others, failed)


def _is_open(protocol: Protocol) -> bool:
    return protocol.summary.status is Status.OPEN
