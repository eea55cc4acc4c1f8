"""The measuring engine. It takes a user's intents and a gauge's signals, and gives a view."""

from daq.bench.capture import Hold, Sweep
from daq.bench.connections import Resolutions
from daq.bench.instruments import Connection
from daq.bench.readings import GaugeEvent, Reading
from daq.bench.rocking import Held
from daq.bench.signals import Opened, Press, Sample, Signal, Trouble
from daq.errors import InputError
from daq.language import phrase
from daq.plans.simulation import POSITIONS_IN_TURN
from daq.plans.steps import Action, Step
from daq.practice.bench import PracticeBench
from daq.runs.events import StepEvent, Taken
from daq.workflows import refusals, remarks
from daq.workflows.jig_measuring import JigMeasuring
from daq.workflows.last_take import is_bounce
from daq.workflows.trigger import Trigger
from daq.workflows.view import Remark, Tone

# Fewer readings than this from a live gauge are a slip of the finger, and not a turn.
_SHORTEST_SWEEP = 20


class Measuring(JigMeasuring):
    """Leads one person through a run, and decides which of a live gauge's readings to take."""

    def gauges(self) -> tuple[Connection | None, list[Connection]]:
        """Names the gauge to read live, and the others, whose buttons must be heard too."""
        return self._station.watched, self._station.others

    @property
    def resolutions(self) -> Resolutions:
        return self._station.resolutions

    def hear(self, connection: Connection, signal: Signal) -> None:
        """Takes a signal from any of the run's gauges."""
        if isinstance(signal, GaugeEvent):
            self._hear_event(connection, signal)
        elif isinstance(signal, Press) and self._station.was_taken_along(connection, signal):
            return
        elif gauge := self._jig_gauge(connection):
            self._hear_from_jig(gauge, signal)
        elif isinstance(signal, Press):
            self._hear_press(connection, signal)
        elif connection != self._station.watched:
            return
        elif isinstance(signal, Sample):
            self._hear_sample(signal)
        elif isinstance(signal, Opened):
            self._watch.hear_of_link(signal)
            if signal.silent and self._watch.armed:
                self._refuse_take(refusals.press_the_button())
        elif isinstance(signal, Trouble):
            if self._watch.sweep:
                broken = phrase("The sweep was broken off. Start it again.")
                self._remark = Remark(broken, Tone.BAD, refuses_value=True)
            elif self._watch.armed:
                self._refuse_take(refusals.no_reading())
            self._watch.lose_gauge(signal.text)
            self._drop_unconfirmed()

    def take(self) -> None:
        """Does what the step asks: takes the gauge's reading, goes on, or closes the protocol."""
        with self._answering():
            if self._step is None:
                self.close()
            elif self._question:
                self._move_on(self._step)
            else:
                self._take_at(self._step)

    def repeat(self) -> None:
        """Confirms a value that repeats the last, restarts a hold, or adds a sweep."""
        with self._answering():
            self._require_part_in_hand()
            step = self._step
            if step and self._unconfirmed:
                self._record(step, self._unconfirmed)
            elif self._unconfirmed_jig:
                self._record_jig(self._unconfirmed_jig)
            elif step and step.hold is not Hold.STEADY and self._station.connection:
                self._start_afresh(step)
                self._remark = Remark(phrase("The held value is dropped. Rock the gauge again."))
            else:
                self._sweep_again()

    def toggle_hands_free(self) -> None:
        self._trigger = Trigger(hands_free=not self._trigger.hands_free)
        self._remark = Remark(self._trigger.explanation)

    def cycle_timer(self) -> None:
        self._trigger = self._trigger.with_next_timer()
        self._remark = Remark(self._trigger.explanation)

    def _hear_press(self, connection: Connection, press: Press) -> None:
        """The data button or a pedal sends a reading, and also stands for `take`."""
        self._pressed[connection], sent = None, press.reading
        is_doubled, self._pressed_at = is_bounce(self._pressed_at, press.at), press.at
        with self._answering(shown := sent.unit.show(sent.value)):
            step = self._step_for_value()
            if connection != self._station.connection:
                raise InputError("This step takes no reading from that gauge.")
            watch, reading = self._watch, self.run.plan.characteristic_of(step).oriented(sent)
            watch.trouble = None
            if step.action.asks:
                raise InputError("Answer the question on the screen first.")
            if step.action is Action.PREPARE and is_doubled:
                raise InputError("The button was pressed twice. Do this step first.")
            if step.action is Action.PREPARE:
                self._take_at(step)
                self._remark = remarks.only_went_on(shown)
            elif step.action is not Action.SWEEP:
                self._see(reading)
                held = watch.capture.meant_by(reading)
                self._pressed[connection] = self._record_live(step, held, press.at)
            elif watch.silent:
                watch.sweep = watch.sweep or Sweep()
                watch.sweep.add(reading)
                self._remark = remarks.unsaved_turn(len(watch.sweep.readings))
            else:
                self._start_or_end_sweep(step)

    def _hear_sample(self, sample: Sample) -> None:
        if (step := self._step) and sample.at >= self._watch.since:
            reading = self.run.plan.characteristic_of(step).oriented(sample.reading)
            with self._answering(reading.unit.show(reading.value)):
                self._see(reading)
                self._watch.see(reading, sample.at)
                self._take_if_due(step)

    def _hear_event(self, connection: Connection, event: GaugeEvent) -> None:
        with self._answering():
            if event.name == "cancel":
                pressed = self._pressed.pop(connection, None)
                if not isinstance(pressed, Taken) or pressed != self._last_event():
                    raise InputError(
                        "The gauge asked to cancel a reading that is not the last one taken."
                    )
                self._withdraw_last(phrase("cancelled from the gauge"))
                self._go_to(step := self.run.plan.step(pressed.step))
                self._start_afresh(step)
            if event.upsets_zero:
                self._fail_zero_of(connection, event.shown)
            self._remark = remarks.of_event(event, self._remark)

    def _fail_zero_of(self, connection: Connection, shown: Reading | None) -> None:
        """Puts it on record that the program's own command has left the gauge off zero."""
        steps = filter(None, (self._step, *self.run.plan.measuring_steps))
        if step := next((one for one in steps if self._station.reads(connection, one)), None):
            self.run.fail_zero(step, shown)

    def _see(self, reading: Reading) -> None:
        """Notes whether the gauge has moved. If so, the reading that was held back is stale."""
        if last := self._station.last_take:
            last.see(reading)
            if last.moved:
                self._drop_unconfirmed()

    def _take_at(self, step: Step) -> None:
        connection, watch = self._station.connection, self._watch
        if step.action is Action.PREPARE:
            self.run.confirm(step)
            self._move_on(step)
        elif step.action.asks:
            self.type("")
        elif step.action is Action.ZERO and self.bench:
            self._zero_simulated(step, self.bench)
        elif step.action is Action.ZERO and connection is None:
            self._vouch_for_zero(step)
        elif self.view().asks_for_answer:
            raise refusals.answer_the_check()
        elif connection is None:
            raise InputError("Type the reading first.")
        elif self._station.jig:
            self._arm_jig()
        elif watch.trouble:
            self._refuse_take(refusals.no_reading())
        elif step.action is Action.SWEEP:
            self._start_or_end_sweep(step)
        elif watch.silent:
            raise refusals.press_the_button()
        else:
            # The first turn of a gauge that has yet to be rocked may be only a wobble.
            watch.arm(patient=self.bench is None and step.hold is not Hold.STEADY)
            if watch.is_fresh_at(watch.armed_at):
                self._take_if_due(step)

    def _vouch_for_zero(self, step: Step) -> None:
        """Records the operator's word that the zero is right. A refusal on the screen stays."""
        if not self.view().zero_needs_value:
            self._record(step, [])
        elif self._remark.tone is not Tone.BAD:
            raise refusals.type_the_zero()

    def _take_if_due(self, step: Step) -> None:
        watch = self._watch
        if self._question or not step.action.reads_gauge:
            return
        if step.action is Action.SWEEP:
            if watch.armed and watch.sweep and len(watch.sweep.readings) >= POSITIONS_IN_TURN:
                self._record(step, watch.sweep.readings)
            return
        # Someone who goes back to look at a reading must not find it replaced.
        unasked = step.action is Action.MEASURE and not self.run.is_done(step)
        unasked = unasked and self._trigger.is_due(watch)
        if held := watch.reading_to_take(unasked=unasked):
            self._station.watch_afresh(step)
            self._record_live(step, held)

    def _start_or_end_sweep(self, step: Step) -> None:
        sweep = self._watch.sweep
        if sweep is None:
            self._watch.sweep, self._remark, self._unconfirmed = Sweep(), Remark(), None
        elif self.bench:
            # The simulated hand finishes its turn by itself.
            self._watch.armed = True
        elif len(sweep.readings) < _SHORTEST_SWEEP and not self._watch.silent:
            raise InputError("That was too short for a whole sweep. Keep going.")
        elif sweep.only_flickers and not self._watch.silent:
            self._unconfirmed, self._watch.sweep = sweep.readings, None
            raise refusals.unturned()
        else:
            self._record(step, sweep.readings)

    def _sweep_again(self) -> None:
        """Adds a sweep to this step's surface, or else to the one last swept."""
        taken = [one for one in self.run.progress.standing.values() if isinstance(one, Taken)]
        steps = [self.run.plan.step(one.step) for one in taken]
        if swept := [step for step in steps if step.action is Action.SWEEP]:
            self._go_to(self._step if self._step in swept else swept[-1])
            self._adding_sweep = True
            self._remark = Remark(phrase("Another sweep of this surface. The largest span counts."))

    def _zero_simulated(self, step: Step, bench: PracticeBench) -> None:
        if self._watch.armed:
            return
        bench.press_zero(step)
        if self._station.connection is None:
            self._record(step, bench.read_by_eye(step))
        else:
            self._station.watch_afresh(step)
            self._watch.arm(patient=False)

    def _record_live(
        self, step: Step, held: Held, pressed_at: float | None = None
    ) -> StepEvent | None:
        """Records a gauge's reading, unless it is in dispute or may be the last one over again."""
        if held.rival:
            self._start_afresh(step)
            raise refusals.two_turning_points(held.reading, held.rival)
        last = self._station.last_take
        # A timer may log one part for as long as is wanted, but not the blocks of a zero check.
        logging = step.series and self._trigger.timer_s and last and not last.was_zero_check
        guarded = step.action is Action.MEASURE and not (self.bench or logging)
        if guarded and last and last.is_repeated(pressed_at, live=self._watch.live is not None):
            self._unconfirmed = [held.reading]
            raise refusals.unmoved()
        return self._record(step, [held.reading], pressed_at)
