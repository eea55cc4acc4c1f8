"""Judging stored passes again by today's rules. Nothing is written."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from daq import __version__
from daq.archive.listing import Selection
from daq.archive.protocol import Protocol, Summary
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.language import Text, join
from daq.runs.evaluation import evaluate
from daq.runs.results import Evaluation
from daq.workflows.batch_zero_checks import ArchivedChecks, ZeroChecks


@dataclass(frozen=True, slots=True)
class Rechecked:
    protocol: Protocol
    today: Evaluation

    @property
    def holds(self) -> bool:
        return self.today.verdict is Verdict.PASS

    @property
    def reasons(self) -> list[Text]:
        """Says why each characteristic that does not pass today does not."""
        return [
            Text("{name}: {reasons}").fill(name=one.title, reasons=join(" ", one.judgement.reasons))
            for one in self.today.results
            if one.judgement and one.verdict is not Verdict.PASS
        ]


def reviewed(protocol: Protocol, checks: ZeroChecks) -> Protocol:
    """The protocol with the objections, if any, that today's rules have to its stored pass."""
    if protocol.verdict is not Verdict.PASS:
        return protocol
    if protocol.program_version == __version__ and not checks.doubt_pass_of(protocol):
        return protocol
    found = rechecked(protocol, checks)
    return protocol if found.holds else replace(protocol, objections=tuple(found.reasons))


def load_reviewed(archive: Archive, id_starts: Iterable[str]) -> Iterator[Protocol]:
    """Loads protocols to be shown, each with today's objections to its pass."""
    checks = ArchivedChecks(archive)
    return (reviewed(archive.load(one), checks) for one in id_starts)


def reviewed_summaries(archive: Archive, summaries: Iterable[Summary]) -> Iterator[Summary]:
    """The lines of a list, with today's verdicts. Only a pass that may have lapsed is loaded."""
    checks = ArchivedChecks(archive)
    for one in summaries:
        may_have_lapsed = one.verdict is Verdict.PASS and (
            one.begun_by != __version__ or checks.has_failure(one.cover.batch)
        )
        if may_have_lapsed:
            one = replace(one, verdict=reviewed(archive.load(one.id), checks).verdict_today)
        yield one


def recheck(archive: Archive, selection: Selection) -> Iterator[Rechecked]:
    """Yields every selected pass with today's evaluation of its readings and its batch's checks."""
    checks = ArchivedChecks(archive)
    for summary in archive.summaries(replace(selection, verdict=Verdict.PASS), oldest_first=True):
        protocol = archive.load(summary.id)
        if protocol.verdict is Verdict.PASS:
            yield rechecked(protocol, checks)


def verdict_today(passes: Iterable[Rechecked]) -> Verdict | None:
    """The worst verdict that today's rules give any of these stored passes."""
    return worst_verdict(one.today.verdict for one in passes)


def rechecked(protocol: Protocol, checks: ZeroChecks) -> Rechecked:
    return Rechecked(protocol, evaluate(protocol.plan, protocol.events, checks.around(protocol)))
