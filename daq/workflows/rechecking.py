"""Judging stored passes again by today's rules. Nothing is written."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from daq import __version__
from daq.archive.listing import Selection
from daq.archive.protocol import Protocol, Summary
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.language import Text, join
from daq.runs.evaluation import evaluate
from daq.runs.results import Evaluation
from daq.workflows.batch_zero_checks import ArchivedChecks, ZeroChecks
from daq.workflows.failures_elsewhere import FailuresElsewhere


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
    """The protocol with today's objections to its stored pass, and with any cautions.

    Every list, report and export learns from this whether a pass still stands.
    """
    if not protocol.gives_verdicts:
        return protocol
    failures, cautions = bearing = checks.from_elsewhere(protocol)
    lapsed = None
    if protocol.verdict is not Verdict.PASS:
        # Some of its sizes, or some parts of a series, may have passed.
        results = protocol.evaluation.results
        said = {text.en for one in results if one.judgement for text in one.judgement.reasons}
        cautions = tuple(one for one in bearing.sentences if one.en not in said)
    elif failures or protocol.program_version != __version__ or checks.doubt_pass_of(protocol):
        lapsed = _lapsed(protocol, checks)
    objections, results = (tuple(lapsed.reasons), lapsed.today.results) if lapsed else ((), ())
    if (objections, cautions) == (protocol.objections, protocol.cautions):
        return protocol
    return replace(protocol, objections=objections, results_today=results, cautions=cautions)


def _lapsed(protocol: Protocol, checks: ZeroChecks) -> Rechecked | None:
    """Judges a pass again, unless that was done against the same checks. None if it holds."""
    around, known = checks.around(protocol), checks.reviews.get(protocol.summary.id)
    if not known or known[0] != around:
        found = rechecked(protocol, checks)
        known = checks.reviews[protocol.summary.id] = around, None if found.holds else found.today
    return Rechecked(protocol, known[1]) if known[1] else None


def passes_lost_to(archive: Archive, failed_at: datetime, batch: str) -> list[Summary]:
    """Lists the passes outside `batch` that the zero check which failed then has put in doubt."""
    elsewhere, since = FailuresElsewhere(archive), failed_at.date() - timedelta(days=1)
    recent = archive.summaries(Selection(verdict=Verdict.PASS, since=since), oldest_first=True)
    real = (one for one in recent if one.cover.variant is None)
    passes = (archive.load(one.id) for one in real if not batch or one.cover.batch != batch)
    return [
        one.summary
        for one in passes
        if not one.repeated_by
        and any(check.at == failed_at for check in elsewhere.on_protocol(one).checks)
    ]


def load_reviewed(archive: Archive, id_starts: Iterable[str]) -> Iterator[Protocol]:
    """Loads protocols to be shown, with today's doubts on the part and on each characteristic."""
    checks = ArchivedChecks(archive)
    return (reviewed_in_full(archive.load(one), checks) for one in id_starts)


def reviewed_in_full(protocol: Protocol, checks: ZeroChecks) -> Protocol:
    """Also reviews a protocol that did not pass, since some of its characteristics may have.

    A batch does not use this. It keeps its protocols while more checks arrive, so it applies
    these doubts only when it is shown.
    """
    protocol = reviewed(protocol, checks)
    if not protocol.gives_verdicts or protocol.verdict is Verdict.PASS:
        return protocol
    today = checks.with_doubts(protocol).evaluation.results
    has_changed = today != protocol.evaluation.results
    return replace(protocol, results_today=today) if has_changed else protocol


def reviewed_summaries(archive: Archive, summaries: Iterable[Summary]) -> Iterator[Summary]:
    """The lines of a list, with today's verdicts. Only a pass that may have lapsed is loaded."""
    checks, elsewhere = ArchivedChecks(archive), FailuresElsewhere(archive)
    for one in summaries:
        may_have_lapsed = one.verdict is Verdict.PASS and (
            one.begun_by != __version__
            or checks.has_failure(one.cover.batch)
            or elsewhere.may_bear_on(one)
        )
        if may_have_lapsed:
            one = replace(one, verdict=reviewed(archive.load(one.id), checks).verdict_today)
        yield one


def recheck(archive: Archive, selection: Selection) -> Iterator[Rechecked]:
    """Yields every selected pass with today's evaluation of its readings and zero checks."""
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
