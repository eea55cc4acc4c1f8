"""Moving through a run's steps, and recording what is given at each."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Self

from msgspec.structs import replace

from daq.archive.protocol import Protocol
from daq.bench.catalogue import Catalogue
from daq.bench.instruments import Connection
from daq.bench.readings import Reading, Source
from daq.errors import InputError, StorageError
from daq.language import Text, phrase
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.practice.bench import PracticeBench
from daq.quantities.answers import GOOD, answer_word
from daq.runs.blunders import questions_about
from daq.runs.events import Progress, StepEvent, Taken
from daq.runs.run import Run
from daq.workflows import remarks
from daq.workflows.answering import answer_or_skip, require_scale_read, take_answer
from daq.workflows.jig import JigReadings
from daq.workflows.readings_file import written
from daq.workflows.recording import Recording
from daq.workflows.station import Station
from daq.workflows.view import Intent, Pending, Remark, Tone, View
from daq.workflows.watch import Trigger, Watch


class Stepping:
    """The part of the measuring engine that needs no live gauge.

    Whatever is sent to it is saved, or refused in its remark. With nobody attending it asks no
    questions, and raises what it would have refused.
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
        # A reading or a sweep that is held back, because its gauge has not moved.
        self._unconfirmed: Sequence[Reading] | None = None
        self._unconfirmed_jig: JigReadings = {}
        # During a zero check out of turn, the step to go back to.
        self._interrupted: tuple[Step | None, ...] = ()
        self._adding_sweep = False
        self._remark, self._trigger = Remark(), Trigger()
        # What each gauge's button last recorded, for its cancel key.
        self._pressed: dict[Connection, StepEvent | None] = {}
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

    def type(self, text: str) -> None:
        """Takes what was typed, by a person or by a cable in keyboard mode."""
        with self._answering(text.strip()):
            step = self._step_for_value()
            self._require_no_unsaved_sweep()
            if step.action is Action.PREPARE:
                raise remarks.takes_no_reading()
            if step.action.asks:
                self._move_on(step, take_answer(self.run, step, text))
                return
            readings = written(self.run.plan, step, text, Source.TYPED, self.view().typed_unit)
            if questions := self.view().scale_questions:
                require_scale_read(self.run, step, text, questions, readings)
                readings = [replace(reading, source=Source.SIMULATED) for reading in readings]
            self._require_gauge_to_agree(step, readings[0])
            self._record(step, readings)

    def answer_good(self) -> None:
        """Answers a check with one key. At any other step it does nothing."""
        if self.view().asks_for_answer:
            self.type(str(answer_word(GOOD)))

    def supply(self, step: Step, readings: Sequence[Reading]) -> None:
        """Takes readings that were made elsewhere for this step. With none, it is skipped."""
        with self._answering():
            self._go_to(step)
            if readings:
                self._record(step, readings)
            else:
                self.skip()

    def undo(self, reason: Text | None = None) -> None:
        """Withdraws the last thing done, and goes back to its step."""
        with self._answering():
            self._require_no_unsaved_sweep()
            event = self._withdraw_last(reason)
            step = self.run.plan.step(event.step)
            if getattr(event, "unplanned", False):
                step = self.run.zero_step_for(step)
                self._interrupt(step, self.run.next_step())
            else:
                self._go_to(step)
            self._start_afresh(step)
            # The sweeps that still stand must not be replaced by the one taken instead.
            self._adding_sweep = step.action is Action.SWEEP
            self._remark = Remark(phrase("Undone: {step}.", step=step.title))

    def skip(self) -> None:
        with self._answering():
            self._require_free_to_move()
            if self._step not in self.run.plan.steps:
                self.cancel()
            elif (step := self._step) and not step.series:
                said = (
                    phrase("Left as it was: {step}.")
                    if self.run.is_done(step)
                    else phrase("Skipped: {step}.")
                )
                self.run.skip(step)
                self._move_on(step, Remark(said.fill(step=step.title)))

    def move(self, by: int) -> None:
        """Goes to the step before or after. The conclusion is reached only with every step done."""
        with self._answering():
            self._require_free_to_move()
            if by > 0 and self.run.plan.teaches and self.view().awaits_answer:
                raise answer_or_skip()
            places: list[Step | None] = [
                one
                for one in self.run.plan.steps
                if not one.rests_on or one == self._step or self.run.question_at(one)
            ]
            places += [] if self.run.next_step() else [None]
            index = places.index(self._step and self.run.plan.step(self._step.id)) + by
            if 0 <= index < len(places):
                self._go_to(step := places[index])
                again = step and not step.series and self.run.progress.taken(step.id)
                replaces = phrase("A new reading here replaces the earlier one.")
                self._remark = Remark(replaces) if again else Remark()

    def go_to(self, step: Step) -> None:
        """Goes straight to a step of the plan."""
        with self._answering():
            self._require_free_to_move()
            self._go_to(step)

    def check_zero(self) -> None:
        """Repeats the current instrument's zero check; at the conclusion, the last one's."""
        with self._answering():
            self._require_free_to_move()
            if self.run.plan.is_exercise:
                return
            if self._step is None or self._step.action is not Action.ZERO:
                zero = self.run.zero_step_for(self._step or self.run.plan.steps[-1])
                self._interrupt(zero, self._step)
                self._remark = Remark()

    def cancel(self) -> bool:
        """Stops a sweep, a wait for a reading, or a check out of turn. Says if there was one."""
        watch = self._watch
        if watch.armed or watch.sweep:
            if watch.has_unsaved_turn:
                self._remark = Remark(phrase("The sweep is dropped."), Tone.BAD, refuses_value=True)
            watch.armed, watch.sweep = False, None
        elif self._interrupted:
            self._remark = Remark()
            self._go_to(self._interrupted[0] or self.run.next_step())
        else:
            return False
        return True

    def close(self) -> None:
        """Closes the protocol as it stands."""
        with self._answering():
            self.closed = self.recording.close(self.bench.part.facts() if self.bench else ())

    def _recall(self, plan: Plan, progress: Progress) -> None:
        """Learns where the gauges were left in an earlier sitting, in this run or in another."""
        for event in progress.standing.values():
            if isinstance(event, Taken) and event.readings[-1].step:
                step = plan.step(event.step)
                surface = (
                    self._surface(step)
                    if progress is self.run.progress and not step.series
                    else None
                )
                self._station.recall(plan.characteristic_of(step), event.readings[-1], surface)

    def _surface(self, step: Step) -> object:
        """Identifies what is measured at this step. In a series or a study, each is a new part."""
        if step.action is Action.ZERO:
            return Action.ZERO
        place = step.id if self.run.plan.is_study else step.characteristic
        return self.run, place, self.run.part_number(step)

    def _start_afresh(self, step: Step) -> None:
        """Forgets what the gauge has shown, and what was last taken from it."""
        self._station.forget_take()
        self._station.watch_afresh(step)

    def _record(
        self, step: Step, readings: Sequence[Reading], pressed_at: float | None = None
    ) -> StepEvent | None:
        """Saves readings, or a zero check, and goes on. Returns the event of the readings."""
        surface = self._surface(step)
        if step.action is Action.ZERO:
            passed = self.run.check_zero(step, readings[0] if readings else None)
        elif self.run.is_set_otherwise(step):
            raise remarks.set_otherwise()
        else:
            self.run.take(step, readings, adding=self._adding_sweep)
        if readings and readings[-1].step:
            self._station.note_take(step, readings[-1], surface, pressed_at)
        if step.action is Action.ZERO:
            self._answer_zero(step, readings[0] if readings else None, passed=passed)
            return None
        taken = self.run.progress.last
        suspicion = next(
            iter(questions_about(self.run.plan.characteristic_of(step), readings)), None
        )
        if suspicion and self._attended and not step.series:
            self._question, self._remark = Pending.SLIP, remarks.keep_or_withdraw(suspicion)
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
            self._unconfirmed, self._unconfirmed_jig, self._remark = None, {}, Remark()

    def _changed(self) -> None:
        """Is called after an intent that has written to the archive."""

    def _last_event(self) -> StepEvent | None:
        return self.run.progress.last

    def _withdraw_last(self, reason: Text | None) -> StepEvent:
        if (event := self.run.undo(reason)) is None:
            raise InputError("There is nothing to undo.")
        return event

    def _step_for_value(self) -> Step:
        """Gives the step that a value goes to, or says why there is none."""
        if self._step is None:
            raise remarks.all_done()
        if self._question:
            raise remarks.answer_first(self._question)
        return self._step

    def _require_free_to_move(self) -> None:
        if self._question not in (None, Pending.SLIP):
            raise remarks.answer_first(self._question)
        self._require_no_unsaved_sweep()

    def _require_gauge_to_agree(self, step: Step, typed: Reading) -> None:
        """A typed zero must not clear a failed check while the live gauge is still off."""
        live, expected = self._watch.live, step.expected or Decimal(0)
        if step.action is not Action.ZERO or not live or not self.run.zero_has_failed(step):
            return
        holds_zero = self.run.plan.characteristic_of(step).holds_zero
        if holds_zero(typed, expected) and not holds_zero(live, expected):
            shown = self.run.plan.characteristic_of(step).unit_of(live).show(live.value)
            raise InputError("The gauge shows {value}. Set its zero first.", value=shown)

    def _require_no_unsaved_sweep(self) -> None:
        if self._watch.has_unsaved_turn:
            raise InputError(
                "First end the sweep{take}, or drop it{cancel}.",
                take=Intent.TAKE.mention(),
                cancel=Intent.CANCEL.mention(),
            )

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
        """Turns a refusal into the remark. `value` is the one that was sent, if any."""
        recording, events = self.recording, len(self.run.progress.events)
        try:
            yield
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
