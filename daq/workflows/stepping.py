"""The intents that need no live gauge: typing a value, undoing, skipping and moving on."""

from collections.abc import Sequence
from decimal import Decimal

from msgspec.structs import replace

from daq.bench.capture import Hold
from daq.bench.readings import Reading, Source
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.steps import Action, Step
from daq.quantities.answers import GOOD, answer_word
from daq.runs.blunders import with_contrary_display
from daq.runs.events import StepEvent
from daq.workflows import refusals, remarks
from daq.workflows.answering import answer_or_skip, require_scale_read, take_answer
from daq.workflows.engine_state import EngineState
from daq.workflows.readings_file import written
from daq.workflows.view import ABOUT_SERIAL, Intent, Pending, Remark, Tone


class Stepping(EngineState):
    """The part of the measuring engine that needs no live gauge."""

    def type(self, text: str) -> None:
        """Takes what was typed, by a person or by a cable in keyboard mode."""
        with self._answering(text.strip()):
            step = self._step_for_value()
            self._require_no_unsaved_sweep()
            if step.action is Action.PREPARE:
                raise refusals.takes_no_reading()
            if step.action.asks:
                self._move_on(step, take_answer(self.run, step, text))
                return
            readings = written(self.run.plan, step, text, Source.TYPED, self.view().typed_unit)
            if questions := self.view().scale_questions:
                require_scale_read(self.run, step, text, questions, readings)
                readings = [replace(reading, source=Source.SIMULATED) for reading in readings]
            self._require_gauge_to_agree(step, readings[0])
            self._record(step, self._with_display(step, readings))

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
            self._remark = remarks.undone(step)

    def skip(self) -> None:
        with self._answering():
            self._require_part_in_hand()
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

    def go_to_missing(self) -> None:
        """Goes from the conclusion back to the first point that has no reading."""
        if missing := self.view().missing_points:
            self.go_to(missing[0])
            self._remark = Remark()

    def check_zero(self) -> None:
        """Repeats the current instrument's zero check; at the conclusion, the last one's."""
        with self._answering():
            self._require_free_to_move()
            if not self.run.plan.has_part:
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
            elif watch.armed:
                self._remark = remarks.with_wait_ended(Remark())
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
            self._close_protocol()

    def _close_protocol(self) -> None:
        self.closed = self.recording.close(self.bench.part.facts() if self.bench else ())

    def _last_event(self) -> StepEvent | None:
        return self.run.progress.last

    def _withdraw_last(self, reason: Text | None) -> StepEvent:
        if (event := self.run.undo(reason)) is None:
            raise InputError("There is nothing to undo.")
        return event

    def _step_for_value(self) -> Step:
        """Gives the step that a value goes to, or says why there is none."""
        if self._step is None:
            raise refusals.all_done()
        if self._question:
            raise refusals.answer_first(self._question)
        return self._step

    def _require_free_to_move(self) -> None:
        if self._question in ABOUT_SERIAL:
            raise refusals.answer_first(self._question)
        self._require_no_unsaved_sweep()

    def _require_part_in_hand(self) -> None:
        if self._question is Pending.BATCH_FULL:
            raise refusals.answer_first(self._question)
        self._require_free_to_move()

    def _require_gauge_to_agree(self, step: Step, typed: Reading) -> None:
        """A typed zero must not pass a check while the live gauge is off."""
        live, expected = self._watch.live, step.expected or Decimal(0)
        # A rocked gauge rests away from its zero.
        may_rest_off = step.hold is not Hold.STEADY and not self.run.zero_has_failed(step)
        if step.action is not Action.ZERO or not live or may_rest_off:
            return
        holds_zero = self.run.plan.characteristic_of(step).holds_zero
        if holds_zero(typed, expected) and not holds_zero(live, expected):
            shown = self.run.plan.characteristic_of(step).unit_of(live).show(live.value)
            raise InputError("The gauge shows {value}. Set its zero first.", value=shown)

    def _with_display(self, step: Step, typed: list[Reading]) -> list[Reading]:
        """Holds a typed size against a live gauge. A rocked one rests away from its reading."""
        live, is_steady = (
            self._watch.live,
            step.action is Action.MEASURE and step.hold is Hold.STEADY,
        )
        if self.bench or not (live and is_steady):
            return typed
        characteristic = self.run.plan.characteristic_of(step)
        return [with_contrary_display(characteristic, one, live) for one in typed]

    def _require_no_unsaved_sweep(self) -> None:
        if self._watch.has_unsaved_turn:
            raise InputError(
                "First end the sweep{take}, or drop it{cancel}.",
                take=Intent.TAKE.mention(),
                cancel=Intent.CANCEL.mention(),
            )
