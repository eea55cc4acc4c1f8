"""Where the measuring engine stands in a run, and how it saves a reading and goes on."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Self

from daq.archive.protocol import Protocol
from daq.bench.catalogue import Catalogue
from daq.bench.instruments import Connection
from daq.bench.readings import Reading
from daq.errors import InputError, StorageError
from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.practice.bench import PracticeBench
from daq.runs.blunders import suspicion_at_bench
from daq.runs.events import Progress, StepEvent, Taken, ZeroChecked
from daq.runs.run import Run
from daq.workflows import refusals, remarks
from daq.workflows.jig import JigReadings
from daq.workflows.recording import Recording
from daq.workflows.station import Station
from daq.workflows.trigger import Trigger
from daq.workflows.view import Pending, Remark, View
from daq.workflows.watch import Watch


class EngineState:
    """The base of the measuring engine. It takes no intents of its own.

    Whatever is sent to the engine is saved, or refused in its remark. With nobody attending it asks
    no questions, and raises what it would have refused.
    """

    def __init__(
        self,
        recording: Recording,
        catalogue: Catalogue | None = None,
        *,
        attended: bool = True,
        pace_s: float = 0,
    ) -> None:
        """`pace_s` is the time between a simulated gauge's readings."""
        self.recording = recording
        variant = recording.cover.variant
        self.bench = None if variant is None else PracticeBench(self.run.plan, variant, pace_s)
        # The protocol that was last closed here.
        self.closed: Protocol | None = None
        self._station = Station(self.run.plan, catalogue, self.bench, attended=attended)
        self._attended = attended
        self._step: Step | None = None
        self._question: Pending | None = None
        self._suspicion: Text | None = None
        # A reading or a sweep that is held back, because its gauge has not moved.
        self._unconfirmed: Sequence[Reading] | None = None
        self._unconfirmed_jig: JigReadings = {}
        # During a zero check out of turn, the step to go back to.
        self._interrupted: tuple[Step | None, ...] = ()
        self._adding_sweep = False
        self._remark, self._trigger = Remark(), Trigger()
        # What each gauge's button last recorded, for its cancel key.
        self._pressed: dict[Connection, StepEvent | None] = {}
        self._pressed_at: float | None = None
        self._recall(self.run.plan, self.run.progress)
        self._go_to(self.run.next_step())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.unplug()

    def unplug(self) -> None:
        """Takes the simulated gauges away."""
        if self.bench:
            self.bench.close()

    @property
    def run(self) -> Run:
        return self.recording.run

    def view(self) -> View:
        return View(
            run=self.run,
            step=self._step,
            remark=self._remark,
            question=self._question,
            hidden_suspicion=self._hidden_suspicion(),
            connection=self._station.connection,
            watch=self._watch,
            trigger=self._trigger,
            scale=self._station.scale,
            variant=self.bench.variant if self.bench else None,
            jig=self._station.jig,
            cautions=self._station.cautions,
            awaits_confirmation=bool(self._unconfirmed or self._unconfirmed_jig),
            interrupted=bool(self._interrupted),
            in_batch=bool(self.recording.cover.batch),
        )

    def _question_last_reading(self, suspicion: Text) -> None:
        self._question, self._suspicion = Pending.SLIP, suspicion
        self._remark = remarks.keep_or_withdraw(suspicion)

    def _hidden_suspicion(self) -> Text | None:
        if self._question is not Pending.SLIP or self._suspicion is None:
            return None
        return (
            None if self._remark == remarks.keep_or_withdraw(self._suspicion) else self._suspicion
        )

    def _recall(self, plan: Plan, progress: Progress) -> None:
        """Learns where the gauges were left in an earlier sitting, in this run or in another."""
        for event in progress.standing.values():
            if isinstance(event, Taken) and event.readings[-1].step:
                characteristic = plan.characteristic_of(plan.step(event.step))
                self._station.recall(characteristic, event.readings[-1])

    def _start_afresh(self, step: Step) -> None:
        """Forgets what the gauge has shown, and what was last taken from it."""
        self._station.forget_take()
        self._station.watch_afresh(step)

    def _record(
        self, step: Step, readings: Sequence[Reading], pressed_at: float | None = None
    ) -> StepEvent | None:
        """Saves readings, or a zero check, and goes on. Returns the event of the readings."""
        if step.action is Action.ZERO:
            passed = self.run.check_zero(step, readings[0] if readings else None)
        elif self.run.is_set_otherwise(step):
            raise refusals.set_otherwise()
        else:
            self.run.take(step, readings, adding=self._adding_sweep)
        if readings and readings[-1].step:
            self._station.note_take(step, readings[-1], pressed_at)
        elif step.action is Action.MEASURE and self._watch.live:
            # The value was typed off the gauge, which must move before the next point too.
            self._station.note_take(step, self._watch.live, None)
        if step.action is Action.ZERO:
            self._answer_zero(step, readings[0] if readings else None, passed=passed)
            return None
        taken = self.run.progress.last
        found = suspicion_at_bench(self.run.plan.characteristic_of(step), step.point, readings)
        suspicion = found.question if found else None
        if suspicion and self._attended and not step.series:
            self._question_last_reading(suspicion)
        else:
            self._move_on(step, remarks.receipt(self.run, step, readings, suspicion))
        return taken

    def _answer_zero(self, step: Step, reading: Reading | None, *, passed: bool) -> None:
        if reading and not passed:
            unit = self.run.plan.characteristic_of(step).unit
            self._remark = remarks.failed_zero(unit.show(reading.value))
            return
        remark = remarks.good_zero(self.run, vouched=reading is None)
        if self._interrupted and self._interrupted[0]:
            self._go_to(self._interrupted[0])
            self._remark = remark
        else:
            self._move_on(self.run.plan.step(step.id), remark)

    def _drop_unconfirmed(self) -> None:
        """Forgets a single reading or a jig's that was held back: it may be of another part."""
        if self._unconfirmed_jig or len(self._unconfirmed or ()) == 1:
            self._unconfirmed, self._unconfirmed_jig = None, {}
            self._remark = remarks.held_back_and_dropped()

    def _refuse_take(self, why: InputError) -> None:
        """Ends the wait for a reading. The refusal stays, whatever the gauge says afterwards."""
        self._watch.armed, self._remark = False, remarks.refused_press(why.text)

    def _changed(self) -> None:
        """Is called after an intent that has written to the archive."""

    def _move_on(self, after: Step, remark: Remark | None = None) -> None:
        self._go_to(self.run.next_step(after))
        self._remark = remark or Remark()

    def _interrupt(self, zero: Step, back_to: Step | None) -> None:
        self._go_to(zero)
        self._interrupted = (back_to,)

    def _go_to(self, step: Step | None) -> None:
        self._step, self._question, self._adding_sweep = step, None, False
        self._unconfirmed, self._unconfirmed_jig, self._interrupted = None, {}, ()
        self._station.turn_to(step, self.run.part_number(step) if step else 0)

    @property
    def _watch(self) -> Watch:
        return self._station.watch

    @contextmanager
    def _answering(self, value: object = None) -> Iterator[None]:
        """Turns a refusal into the remark. `value` is the one that was sent, if any.

        It also tells of a reading that was awaited, and that the intent has left untaken.
        """
        recording, events = self.recording, len(self.run.progress.events)
        was_armed, before = self._watch.armed, self._remark
        try:
            yield
            added = recording.run.progress.events[events:]
            is_taken = any(isinstance(one, Taken | ZeroChecked) for one in added)
            if was_armed and not (self._watch.armed or is_taken):
                said = Remark() if self._remark is before else self._remark
                self._remark = remarks.with_wait_ended(said)
            if self.recording is not recording or len(self.run.progress.events) != events:
                self._changed()
        except (InputError, StorageError) as error:
            self._watch.armed = False
            if not self._attended:
                raise
            self._remark = remarks.refusal(error, value)
        if recording.voided:
            self._remark = remarks.with_voided(self._remark, recording.voided)
            recording.voided = []
        if lost := recording.take_lost_passes():
            self._remark = remarks.with_lost_passes(self._remark, lost)
