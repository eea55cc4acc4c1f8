"""Part after part of a batch: one protocol a part, and the bench set up only for the first."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from daq.archive.protocol import Cover, Protocol
from daq.archive.store import Archive
from daq.bench.catalogue import Catalogue
from daq.errors import InputError
from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.steps import Step
from daq.runs.events import Event, Progress, StepEvent
from daq.runs.shared_set_up import set_up_events
from daq.workflows import refusals, remarks
from daq.workflows.batch_log import BatchLog, new_batch_name, next_serial
from daq.workflows.batches import Batch, declared_size
from daq.workflows.drift import WINDOW
from daq.workflows.drift_warnings import BatchDrift, DriftWarning
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.view import BETWEEN_PARTS, Pending, Remark


class PartSequence(Measuring):
    """Measures part after part. A batch that the archive already has is carried on."""

    def __init__(
        self,
        archive: Archive,
        plan: Plan,
        cover: Cover,
        catalogue: Catalogue | None = None,
        *,
        asks_serials: bool = False,
        attended: bool = True,
        pace_s: float = 0,
        resumed: Protocol | None = None,
    ) -> None:
        """No new part is begun beyond the cover's `batch_size`, if it has one.

        `resumed` is an open protocol of the batch, to be finished before the next part.
        """
        cover = replace(cover, batch=cover.batch or new_batch_name(plan))
        self._archive, self._log = archive, BatchLog(archive, plan, cover)
        self._asks_serials = asks_serials
        self._previous: Recording | None = None
        # The part whose serial number has been asked for, and not yet given.
        self._unnamed: Recording | None = None
        # The batch had all its parts when the last one was closed.
        self._was_filled = False
        # The batch as it stood when this last changed it, with the parts that others have added.
        self.tally, self._drift = self._log.tally(), BatchDrift()
        self._last_parts: Sequence[Protocol] = ()
        # The serial numbers of the parts that a failed zero check leaves to be measured again.
        self.waiting: Sequence[str] = ()
        batch = self.batch
        parts = batch.parts
        known_size = declared_size(batch.protocols)
        self._count = known_size if resumed else cover.batch_size
        self.batch_size = self._count or known_size
        if any(one.simulated != (cover.variant is not None) for one in parts):
            raise InputError(
                "Real and simulated parts cannot share a batch. Give another batch name."
            )
        # Set-up that was done in an earlier sitting holds for the resumed part alone.
        earlier = set_up_events(plan, resumed.events) if resumed else []
        self._old_set_up = {(one.step, one.at) for one in earlier}
        if resumed:
            recording = Recording.resumed(archive, resumed.summary.id, log=self._log)
            self._asks_serials = _were_typed([one.summary.cover.part for one in batch.protocols])
        else:
            first = replace(
                cover,
                part=cover.part or self._log.unused_serial(),
                variant=None if cover.variant is None else cover.variant + len(parts),
            )
            recording = Recording(archive, plan, first, log=self._log, numbered=not cover.part)
        super().__init__(recording, catalogue, attended=attended, pace_s=pace_s)
        if attended and not self.bench:
            for protocol in batch.protocols:
                self._recall(protocol.plan, Progress(protocol.events))
            self._go_to(self._step)
        self._changed()
        if self.waiting and not (cover.part or resumed or self.bench):
            # Whoever comes back to such a batch has probably come to measure those parts again.
            self._ask_before_part()
        elif asks_serials:
            self._ask_for_serial()
        elif cover.part and not (cover.repeats or resumed):
            self._name_part(cover.part)

    @property
    def batch(self) -> Batch:
        """Gathers the whole batch, which takes longer as it grows."""
        return self._log.batch()

    @property
    def warnings(self) -> Sequence[DriftWarning]:
        """Worked out only when asked for, so that a verdict need not wait for them."""
        return self._drift.warnings(self._last_parts)

    @property
    def just_closed(self) -> Protocol | None:
        """The last part, while nothing has been done on the next."""
        return None if self.recording.protocol_id else self.closed

    @property
    def finished(self) -> bool:
        """Whether the batch has all its parts, and nothing more is being done."""
        return self._question is Pending.BATCH_FULL

    @property
    def is_full(self) -> bool:
        """Whether the batch has all its parts, though a zero may be being checked."""
        return self._was_filled and self.recording.numbered

    @property
    def needs_serial(self) -> bool:
        """Whether the only places left are those of parts to measure again, so none is offered."""
        if not (self._count and self.waiting and self.recording.numbered) or self.in_mid_part:
            return False
        return self._count - self.tally.parts.total() <= self.tally.to_measure_again

    @property
    def in_mid_part(self) -> bool:
        return self.run.progress.has_readings

    def move(self, by: int) -> None:
        """In a full batch there is no step to do, so this chooses whose zero is to be checked."""
        if not (self.finished and self._step):
            super().move(by)
            return
        plan, name = self.run.plan, self._step.characteristic
        firsts = [step for step in plan.measuring_steps if step.point == 0]
        own = (at for at, one in enumerate(firsts) if one.characteristic == name)
        index = next(own, 0) + by
        self._go_to(step := firsts[min(max(index, 0), len(firsts) - 1)])
        self._remark = remarks.zero_to_check(plan.characteristic_of(step))

    def check_zero(self) -> None:
        if self._question in BETWEEN_PARTS and (step := self._step):
            with self._answering():
                self._interrupt(self.run.zero_step_for(step), step)
                self._remark = Remark()
        else:
            super().check_zero()

    def close(self) -> None:
        """Closes the current part's protocol and starts the next part."""
        with self._answering():
            self._close_protocol()
            self._previous, cover = self.recording, self.recording.cover
            following = replace(
                cover,
                part=self._log.unused_serial(next_serial(cover.part)),
                variant=None if cover.variant is None else cover.variant + 1,
                repeats=None,
                batch_size=self._count,
            )
            self._was_filled = False
            self._start(following, self._set_up(), numbered=True)
            self._ask_before_part()

    def leave(self) -> None:
        """Ends the sitting. A part with readings stays open, to be resumed."""
        with self._answering():
            self.recording.abandon()

    def _changed(self) -> None:
        if self._attended:
            self.tally = self._log.tally()
            self._last_parts = self._log.last_parts(WINDOW)
            self.waiting = [one.summary.cover.part for one in self._log.waiting()]
            if self.waiting and not self.bench:
                # New parts must not take the places of those that wait.
                self._count = self.batch_size

    def _go_to(self, step: Step | None) -> None:
        """A full batch takes no new part, unless a failed zero check has made room in it."""
        super()._go_to(step)
        if self.is_full or self.needs_serial:
            self._ask_before_part()
        elif self._unnamed is self.recording:
            self._ask_for_serial()

    def _ask_before_part(self) -> None:
        """Where every place in the batch is taken, a part must say which of them is its own."""
        room = None
        if self._count and self._attended:
            self.tally = self._log.tally()
            room = self._count - self.tally.parts.total()
        self._was_filled = room is not None and room <= 0
        is_spoken_for = room is not None and room <= self.tally.to_measure_again
        self._question = Pending.BATCH_FULL if self._was_filled else None
        if not self._was_filled and (self._asks_serials or is_spoken_for):
            self._ask_for_serial()

    def _ask_for_serial(self) -> None:
        """Asks until there is an answer, even if a zero check comes between."""
        self._question, self._unnamed = Pending.SERIAL, self.recording

    def _interrupt(self, zero: Step, back_to: Step | None) -> None:
        super()._interrupt(zero, back_to)
        self._question = None

    def _name_part(self, serial: str) -> None:
        """A serial number that the batch has is never taken as a reason to replace that part."""
        serial = self._log.serial_meant(serial) if self._attended else serial
        if self.recording.protocol_id and serial == self.recording.cover.part:
            self._unnamed, self.recording.numbered = None, False
            self._go_to(self._step)
            return
        known = self._log.has_part(serial)
        # A part whose protocols are all void has nothing to lose.
        self._begin(serial, again=not known)
        if known and self._attended:
            self._question, self._remark = Pending.SAME_PART, remarks.same_part(serial)

    def _begin(self, serial: str, *, again: bool) -> None:
        """Starts the current part afresh under this serial number."""
        repeats = self._log.protocol_to_repeat(serial) if again else None
        cover, set_up = replace(self.recording.cover, part=serial, repeats=repeats), self._set_up()
        self.closed = self.just_closed
        self.recording.abandon()
        self._start(cover, set_up, numbered=False)

    def _set_up(self) -> list[StepEvent]:
        events = set_up_events(self.run.plan, self.run.progress.events)
        return [one for one in events if (one.step, one.at) not in self._old_set_up]

    def _start(self, cover: Cover, events: Sequence[Event], *, numbered: bool) -> None:
        plan = self.run.plan
        self._take_up(
            Recording(self._archive, plan, cover, events, log=self._log, numbered=numbered)
        )

    def _take_up(self, recording: Recording) -> None:
        self.recording, self._remark = recording, Remark()
        if self.bench and recording.cover.variant is not None:
            self.bench.change_part(recording.cover.variant)
        self._go_to(self.run.next_step())

    def _move_on(self, after: Step, remark: Remark | None = None) -> None:
        super()._move_on(after, remark)
        if self._step is None and self._attended:
            self.close()

    def _last_event(self) -> StepEvent | None:
        return (self._previous if self.just_closed and self._previous else self).run.progress.last

    def _withdraw_last(self, reason: Text | None) -> StepEvent:
        """Between parts, this reopens the last part."""
        if not (self.just_closed and self._previous):
            if not self.recording.protocol_id and self.tally.parts:
                raise refusals.closed_earlier()
            return super()._withdraw_last(reason)
        recording, event = self._previous.reopened(reason)
        self._previous = self.closed = None
        self._take_up(recording)
        return event


def _were_typed(serials: Sequence[str]) -> bool:
    """Whether serial numbers were typed or scanned, and not counted one after another."""
    return any(next_serial(one) != other for one, other in pairwise(dict.fromkeys(serials)))
