"""The zero checks of a batch, and the passes that they put in doubt."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from msgspec import structs

from daq import __version__
from daq.archive.protocol import Protocol, Status
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict
from daq.plans.results import Result
from daq.runs.evaluation import doubting_only, evaluate
from daq.runs.events import Progress
from daq.runs.results import Evaluation
from daq.runs.zero_checks import Check, around_failures, checks_made, has_doubted_readings
from daq.workflows.failures_elsewhere import Bearing, FailuresElsewhere


class ZeroChecks:
    """The zero checks of some protocols, batch by batch. Simulated ones are kept apart."""

    def __init__(self, protocols: Iterable[Protocol] = (), archive: Archive | None = None) -> None:
        """With an `archive`, the failures in its other batches and runs are known too."""
        self.elsewhere = FailuresElsewhere(archive) if archive else None
        self._standing: dict[tuple[str, bool], set[Check]] = defaultdict(set)
        self._undone: set[Check] = set()
        # What `of_batch` gives. A batch may have a check for every part, and few of them matter.
        self._telling: dict[tuple[str, bool], set[Check]] = {}
        # The IDs found to be in doubt or clear, and those that a later check has unsettled.
        self._doubted: set[str] = set()
        self._cleared: set[str] = set()
        self._unsettled: set[str] = set()
        # For `rechecking.reviewed`: by ID, the checks that a pass met, and its verdict if it fell.
        self.reviews: dict[str, tuple[set[Check], Evaluation | None]] = {}
        for protocol in protocols:
            self.add(protocol)

    def add(self, protocol: Protocol) -> None:
        """Takes in a protocol's checks. A void protocol's still say how the instrument stood."""
        if not (batch := protocol.summary.cover.batch):
            return
        standing = self._standing[key := (batch, protocol.simulated)]
        for check, undone in checks_made(protocol.plan, Progress(protocol.events)):
            self._undone.update([check] * undone)
            if (check in standing) == (check in self._undone):
                standing ^= {check}
                self._unsettle(self._doubted)
                telling = self._telling.pop(key, None)
                if telling is not None and check.passed and check in standing:
                    self._telling[key] = around_failures({*telling, check})
                # Only a new failure, or the loss of a good check, can cast a new doubt.
                if (check in standing) != check.passed:
                    self._unsettle(self._cleared)

    def refresh(self) -> None:
        """Takes in what has happened outside the batch since the last call."""
        if self.elsewhere and self.elsewhere.refresh():
            self._unsettle(self._cleared)

    def take_unsettled(self) -> set[str]:
        """Names the protocols whose doubt may have come or gone since the last call."""
        unsettled, self._unsettled = self._unsettled, set()
        return unsettled

    def of_batch(self, name: str, simulated: bool) -> set[Check]:
        """Gives the checks that decide what is in doubt: the failed ones and their neighbours."""
        if (key := (name, simulated)) not in self._telling:
            self._telling[key] = around_failures(self._standing[key])
        return self._telling[key]

    def has_failure(self, batch: str) -> bool:
        return any(self.of_batch(batch, simulated) for simulated in (False, True))

    def in_batch_of(self, protocol: Protocol) -> set[Check]:
        return self.of_batch(protocol.summary.cover.batch, protocol.simulated)

    def from_elsewhere(self, protocol: Protocol) -> Bearing:
        return self.elsewhere.on_protocol(protocol) if self.elsewhere else Bearing()

    def around(self, protocol: Protocol) -> set[Check]:
        return self.in_batch_of(protocol) | self.from_elsewhere(protocol).checks

    def with_doubts(self, protocol: Protocol) -> Protocol:
        """A copy in which nothing passes that a failed check or a review has put in doubt."""
        checks = self.around(protocol)
        # The review of a pass has already applied today's rules.
        is_old = protocol.program_version != __version__ and protocol.verdict is not Verdict.PASS
        if not (protocol.objections or is_old) and all(one.passed for one in checks):
            return protocol
        today = {one.name: one for one in evaluate(protocol.plan, protocol.events, checks).results}
        results = tuple(
            _without_lapsed_passes(one, today.get(one.name, one), protocol.plan.is_series)
            for one in protocol.evaluation.results
        )
        return replace(protocol, evaluation=structs.replace(protocol.evaluation, results=results))

    def doubt_pass_of(self, protocol: Protocol) -> bool:
        """Whether it was saved as a pass that rests on a reading next to a failure in its batch."""
        summary, checks = protocol.summary, self.in_batch_of(protocol)
        if protocol.evaluation.verdict is not Verdict.PASS or summary.status is Status.OPEN:
            return False
        if summary.id not in self._doubted and summary.id not in self._cleared:
            doubted = not all(one.passed for one in checks) and has_doubted_readings(
                protocol.plan, Progress(protocol.events), checks
            )
            (self._doubted if doubted else self._cleared).add(summary.id)
        return summary.id in self._doubted

    def doubt_readings_of(self, protocol: Protocol) -> bool:
        """Whether any of its readings is next to a failure, in its batch or in other work."""
        doubted = has_doubted_readings(
            protocol.plan, Progress(protocol.events), self.around(protocol)
        )
        # `doubt_pass_of` has noted the passes. A later check may unsettle this answer too.
        if protocol.evaluation.verdict is not Verdict.PASS:
            (self._doubted if doubted else self._cleared).add(protocol.summary.id)
        return doubted

    def _unsettle(self, answered: set[str]) -> None:
        self._unsettled |= answered
        answered.clear()


def _without_lapsed_passes(stored: Result, today: Result, is_series: bool) -> Result:
    if stored.verdict is Verdict.PASS:
        return today
    if is_series and stored.judgement and today.judgement and not stored.judgement.doubted:
        lapsed = [one.verdict is not Verdict.PASS for one in today.judgement.parts]
        return doubting_only(stored, lapsed)
    # What did not pass keeps its verdict, but may have gained a doubt.
    gained = not is_series and _doubts(today) > _doubts(stored)
    return today if gained and today.verdict is stored.verdict else stored


def _doubts(result: Result) -> set[str]:
    return {one.en for one in (result.judgement.doubts if result.judgement else result.notes)}


class ArchivedChecks(ZeroChecks):
    """Loads a batch's checks from the archive when they are first asked for."""

    def __init__(self, archive: Archive, at_hand: Iterable[Protocol] = ()) -> None:
        """The protocols `at_hand` are not loaded a second time."""
        super().__init__(archive=archive)
        self._archive, self._loaded = archive, {""}
        self._at_hand = {one.summary.id: one for one in at_hand}

    def of_batch(self, name: str, simulated: bool) -> set[Check]:
        if name not in self._loaded:
            self._loaded.add(name)
            held = self._archive.zero_checked(name)
            # Where no check has failed, none casts a doubt.
            for protocol_id in () if all(held.values()) else held:
                self.add(self._at_hand.get(protocol_id) or self._archive.load(protocol_id))
        return super().of_batch(name, simulated)
