"""Taking all the gauges of a jig by one press. Each reading goes to its own gauge's step."""

import time

from daq.bench.instruments import Connection
from daq.bench.readings import Reading, has_moved
from daq.bench.signals import Press, Sample, Signal
from daq.runs.blunders import questions_about
from daq.workflows import refusals, remarks
from daq.workflows.jig import JigGauge, JigReadings, awaited, steady_readings
from daq.workflows.stepping import Stepping


class JigMeasuring(Stepping):
    """The part of the measuring engine that serves a step in a jig of live gauges."""

    def _jig_gauge(self, connection: Connection) -> JigGauge | None:
        return next((one for one in self._station.jig if one.connection == connection), None)

    def _hear_from_jig(self, gauge: JigGauge, signal: Signal) -> None:
        if isinstance(signal, Press):
            self._hear_jig_press(gauge, signal)
        elif not isinstance(signal, Sample):
            was_armed = self._watch.armed
            gauge.watch.hear_of_link(signal)
            if gauge.watch.trouble:
                self._drop_unconfirmed()
            if was_armed and gauge.watch.trouble:
                self._refuse_take(refusals.jig_lacks_reading([gauge.step]))
            elif was_armed and all(one.watch.silent for one in self._awaited()):
                self._refuse_take(refusals.press_the_button())
        elif signal.at >= gauge.watch.since:
            reading = self.run.plan.characteristic_of(gauge.step).oriented(signal.reading)
            with self._answering():
                self._station.see(gauge.connection, reading)
                if (held := self._held_from(gauge)) and has_moved(held, reading):
                    self._drop_unconfirmed()
                gauge.watch.see(reading, signal.at)
                self._require_part_in_place(gauge)
                self._take_jig_if_due()

    def _require_part_in_place(self, gauge: JigGauge) -> None:
        """Ends the wait for the other gauges once one that has been read shows the part gone."""
        awaited, last = self._awaited(), self._station.last_take_of(gauge.connection)
        if self._watch.armed and gauge not in awaited and last and last.moved:
            raise refusals.jig_lacks_reading([one.step for one in awaited])

    def _arm_jig(self) -> None:
        gauges = self._awaited()
        if broken := [one.step for one in gauges if one.watch.trouble]:
            raise refusals.jig_lacks_reading(broken)
        if all(one.watch.silent for one in gauges):
            raise refusals.press_the_button()
        self._watch.arm(patient=False)
        self._take_jig_if_due()

    def _take_jig_if_due(self) -> None:
        gauges = self._awaited()
        is_new = not any(self.run.is_done(one.step) for one in gauges)
        unasked = is_new and all(self._trigger.is_due(one.watch) for one in gauges)
        if self._question or not (self._watch.armed or unasked):
            self._watch.due_at = None
            return
        watch = self._watch
        watch.due_at = watch.due_at or time.monotonic()
        if readings := steady_readings(gauges, watch.armed_at if watch.armed else watch.due_at):
            self._station.watch_afresh(self._step)
            self._record_live_jig(readings)

    def _hear_jig_press(self, gauge: JigGauge, press: Press) -> None:
        """Any gauge's button stands for `take`. A gauge that cannot be asked sends its own."""
        self._pressed[gauge.connection], sent = None, press.reading
        with self._answering(sent.unit.show(sent.value)):
            self._step_for_value()
            others = [one for one in self._awaited() if one is not gauge]
            if gauge not in self._awaited():
                raise refusals.jig_lacks_reading([one.step for one in others])
            reading = self.run.plan.characteristic_of(gauge.step).oriented(sent)
            self._station.see(gauge.connection, reading)
            along = steady_readings(others, moment := press.at or time.monotonic())
            self._record_live_jig(along | {gauge: reading}, press.at)
            self._pressed[gauge.connection] = self._last_event()
            self._station.note_taken_along(along, press.at)
            left = [one.step for one in others if one not in along and not one.watch.silent]
            self._watch.armed, self._watch.armed_at = self._step in left, moment

    def _record_live_jig(self, readings: JigReadings, pressed_at: float | None = None) -> None:
        """One probe that has stuck would pass every part, so each must have moved."""
        unmoved = [
            gauge.step
            for gauge in readings
            if (last := self._station.last_take_of(gauge.connection))
            and last.is_repeated(pressed_at, live=bool(gauge.watch.live))
        ]
        if unmoved and not self.bench:
            self._unconfirmed_jig = readings
            raise refusals.jig_unmoved(unmoved)
        self._record_jig(readings, pressed_at)

    def _record_jig(self, readings: JigReadings, pressed_at: float | None = None) -> None:
        """Saves all of the readings, or none."""
        by_step = {gauge.step: reading for gauge, reading in readings.items()}
        if any(map(self.run.is_set_otherwise, by_step)):
            raise refusals.set_otherwise()
        self.run.take_together(by_step)
        suspicions = []
        for gauge, reading in readings.items():
            self._station.note_take(gauge.step, reading, pressed_at)
            suspicions += questions_about(self.run.plan.characteristic_of(gauge.step), [reading])
        # From the step before the jig, so that a gauge of it that still waits comes next.
        steps = self.run.plan.steps
        before = steps[steps.index(self._station.jig[0].step) - 1]
        self._move_on(before, remarks.jig_receipt(list(by_step), suspicions))

    def _awaited(self) -> list[JigGauge]:
        return awaited(self._station.jig, self.run, self._step) if self._step else []

    def _held_from(self, gauge: JigGauge) -> Reading | None:
        held = self._unconfirmed_jig.items()
        return next((reading for one, reading in held if one.step == gauge.step), None)
