"""A run that is kept in the archive. Every way of measuring saves through this."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import AbstractContextManager
from typing import Self

from msgspec.structs import replace

from daq.archive.protocol import NO_PART, UNDONE, Cover, Protocol, Status
from daq.archive.store import Archive
from daq.errors import InputError
from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.results import Fact
from daq.runs.events import Event, Progress, StepEvent, Withdrawn, ZeroChecked
from daq.runs.results import Evaluation
from daq.runs.run import Run
from daq.runs.zero_checks import Check
from daq.workflows.batch_log import BatchLog
from daq.workflows.batches import Batch, gather, lone_series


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

    @classmethod
    def resumed(cls, archive: Archive, id_start: str, *, log: BatchLog | None = None) -> Self:
        protocol = archive.load(id_start)
        if protocol.summary.status is not Status.OPEN:
            raise InputError("This protocol is closed, and cannot be changed.")
        recording = cls(archive, protocol.plan, protocol.summary.cover, protocol.events, log=log)
        recording.protocol_id = protocol.summary.id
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
        return lone_series(self.protocol()) if is_series else gather([])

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
        checks = self.run.progress.checks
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

    def batch_checks(self) -> Collection[Check]:
        # `append` has the log take in each of this run's own checks as it is made.
        return self._log.checks(asking=self.protocol_id) if self._log else ()
