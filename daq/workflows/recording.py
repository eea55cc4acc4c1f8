"""A run that is kept in the archive. Every way of measuring saves through this."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import AbstractContextManager, suppress
from datetime import datetime
from typing import Self

from msgspec.structs import replace

from daq.archive.protocol import NO_PART, UNDONE, Cover, Protocol, Status, Summary
from daq.archive.store import Archive
from daq.errors import InputError, StorageError
from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.results import Fact
from daq.runs.events import Event, Progress, StepEvent, Taken, Withdrawn, ZeroChecked, now
from daq.runs.results import Evaluation
from daq.runs.run import Run
from daq.runs.zero_checks import Check
from daq.workflows.batch_log import BatchLog
from daq.workflows.batches import Batch, gather, lone_series
from daq.workflows.failures_elsewhere import FailuresElsewhere, Owner
from daq.workflows.rechecking import passes_lost_to


class Recording:
    """The protocol begins with the run's first own event, so an idle run leaves none behind."""

    def __init__(
        self,
        archive: Archive,
        plan: Plan,
        cover: Cover,
        events: Sequence[Event] = (),
        *,
        log: BatchLog | None = None,
        numbered: bool = False,
    ) -> None:
        """With `numbered`, the serial number moves on if another part has taken it by then."""
        self.run = Run(plan, self, events)
        self.cover = cover
        self.protocol_id: str | None = None
        # The passes that this run's zero checks have voided.
        self.voided: list[Protocol] = []
        self.numbered, self._archive = numbered, archive
        self._log = log or (BatchLog(archive, plan, cover) if cover.batch else None)
        self._elsewhere, self._is_imported = FailuresElsewhere(archive), False
        self._days = {one.at.date() for one in events}
        # When this run's zero check failed, until `take_lost_passes` has told of it.
        self._failed_at: datetime | None = None

    @classmethod
    def resumed(cls, archive: Archive, id_start: str, *, log: BatchLog | None = None) -> Self:
        protocol = archive.load(id_start)
        if protocol.summary.status is not Status.OPEN:
            raise InputError("This protocol is closed, and cannot be changed.")
        recording = cls(archive, protocol.plan, protocol.summary.cover, protocol.events, log=log)
        recording.protocol_id = protocol.summary.id
        recording._is_imported = protocol.origin is not None
        return recording

    def transaction(self) -> AbstractContextManager[object]:
        """Keeps all that is done within, or none. After a failure, this recording is useless."""
        return self._log.transaction() if self._log else self._archive.transaction()

    def begin(self) -> str:
        """Begins the protocol at once, and returns its ID."""
        self.append(len(self.run.progress.events), (), None)
        assert self.protocol_id
        return self.protocol_id

    def protocol(self) -> Protocol:
        """Loads the protocol, which must have begun."""
        assert self.protocol_id
        return (self._log.protocol if self._log else self._archive.load)(self.protocol_id)

    def batch(self) -> Batch:
        """Reads the run's batch as it stands."""
        if self._log:
            return self._log.batch()
        is_series = self.run.plan.is_series and self.protocol_id
        return lone_series(self._archive, self.protocol()) if is_series else gather([])

    def close(self, truth: Iterable[Fact] = ()) -> Protocol:
        if not self.run.progress.closed:
            self.run.close(truth)
        return self.protocol()

    def abandon(self) -> None:
        """Closes and voids a protocol that has only set-up, or readings that were all undone."""
        if self.protocol_id and not Progress(self.protocol().events).has_readings:
            with self.transaction():
                self.run.close()
                self._archive.annotate(self.protocol_id, str(NO_PART), voids=True)

    def reopened(self, reason: Text | None) -> tuple["Recording", StepEvent]:
        """Voids this closed protocol, and undoes its last step in a new one that repeats it."""
        assert self.protocol_id
        cover, events = replace(self.cover, repeats=self.protocol_id), self.run.progress.events[:-1]
        again = Recording(self._archive, self.run.plan, cover, events, log=self._log)
        with self.transaction():
            self._archive.annotate(self.protocol_id, str(UNDONE), cover.operator, voids=True)
            if (undone := again.run.undo(reason)) is None:
                raise InputError("There is nothing to undo.")
        return again, undone

    def append(
        self, first: int, events: Sequence[Event], result: Callable[[], Evaluation] | None
    ) -> None:
        """Commits the run's events, and with them all that they change in its batch."""
        cover, protocol_id, log = self.cover, self.protocol_id, self._log
        checks, own_events = self.run.progress.checks, events
        bears_on_zero = any(
            isinstance(one, ZeroChecked) or (isinstance(one, Withdrawn) and one.number in checks)
            for one in events
        )
        with self.transaction():
            if protocol_id is None:
                if log and self.numbered:
                    cover = replace(cover, part=log.unused_serial(cover.part))
                protocol_id = self._archive.begin(self.run.plan, cover)
                first, events = 0, [*self.run.progress.events, *events]
            self._archive.add_events(protocol_id, first, events, result() if result else None)
            voided = log.void_doubted_passes() if log and bears_on_zero else []
        self.cover, self.protocol_id = cover, protocol_id
        self.voided += voided
        for event in own_events:
            self._days.add(event.at.date())
            if isinstance(event, ZeroChecked) and not event.passed:
                self._failed_at = event.at

    def take_lost_passes(self) -> list[Summary]:
        """Lists, once, the passes outside this batch that the last failed check put in doubt."""
        failed_at, self._failed_at = self._failed_at, None
        if failed_at and self.cover.variant is None:
            # A damaged protocol elsewhere must not stop this run.
            with suppress(StorageError):
                return passes_lost_to(self._archive, failed_at, self.cover.batch)
        return []

    def warnings_from_elsewhere(self) -> list[Text]:
        """Says how the failed zero checks of other work would bear on a reading taken now."""
        self._elsewhere.refresh()
        coming = [Taken(step.id, ()) for step in self.run.plan.measuring_steps]
        return self._elsewhere.on_readings(self.run.plan, self._owner, coming).sentences

    @property
    def _owner(self) -> Owner:
        return Owner(self.cover, self.protocol_id, self._is_imported)

    def batch_checks(self) -> Collection[Check]:
        # `append` has the log take in each of this run's own checks as it is made.
        in_batch = self._log.checks(asking=self.protocol_id) if self._log else set()
        self._elsewhere.refresh()
        self._days.add(now().date())
        return in_batch | self._elsewhere.within_reach(self.run.plan, self._owner, self._days)
