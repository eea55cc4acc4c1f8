"""The instruments of one run, real or simulated, and which of them is being watched."""

from collections import Counter
from decimal import Decimal
from functools import partial

from daq.bench.capture import Capture, Hold
from daq.bench.catalogue import Catalogue
from daq.bench.connections import Resolutions, resolutions_of
from daq.bench.instruments import Connection
from daq.bench.readings import Caution, Reading
from daq.bench.signals import Press
from daq.conformity.verdicts import Verdict
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.practice.bench import PracticeBench
from daq.workflows.jig import JigGauge, JigReadings
from daq.workflows.last_take import BOUNCE_S, LastTake
from daq.workflows.watch import Watch


class Station:
    def __init__(
        self,
        plan: Plan,
        catalogue: Catalogue | None,
        bench: PracticeBench | None,
        *,
        attended: bool,
    ) -> None:
        """`catalogue` says where real gauges are plugged in today."""
        self._plan, self._catalogue, self.bench = plan, catalogue, bench
        # The gauge of the current step, if it has one.
        self.connection: Connection | None = None
        # It stays at the conclusion, where the last reading may yet be cancelled from it.
        self.watched: Connection | None = None
        self.watch = Watch()
        # What a simulated instrument with no display shows at this step.
        self.scale: list[Decimal] = []
        # The live gauges that are read together with the current step's, and that one too.
        self.jig: list[JigGauge] = []
        self._attended = attended
        self._last_takes: dict[Connection | None, LastTake] = {}
        # The values that another gauge's button has taken, each with the time of that press.
        self._taken_along: dict[Connection, tuple[Decimal, float]] = {}

    @property
    def others(self) -> list[Connection]:
        """The run's other gauges, whose buttons must be heard too."""
        every = () if self.bench else map(self._connection_of, self._plan.characteristics)
        return [one for one in dict.fromkeys(every) if one and one != self.watched]

    @property
    def resolutions(self) -> Resolutions:
        every = () if self.bench else self._plan.characteristics
        return resolutions_of((self._connection_of(one), one.instrument) for one in every)

    def reads(self, connection: Connection, step: Step) -> bool:
        return self._connection_of(self._plan.characteristic_of(step)) == connection

    def turn_to(self, step: Step | None, part_number: int) -> None:
        """Starts watching a step's gauge. Nothing that was seen before can be taken."""
        step = step if self._plan.has_part else None
        self.connection = self._connection_of(self._plan.characteristic_of(step)) if step else None
        self.scale = []
        if step and self.connection != self.watched:
            known = (one.watch for one in self.jig if one.connection == self.connection)
            self.watched, self.watch = self.connection, next(known, Watch())
        if step and self.bench:
            for one in self._plan.read_together(step) or [step]:
                self.bench.present(one, part_number)
            if step.action.reads_gauge and not self.connection:
                self.scale = self.bench.shown(step, part_number)
        self.watch_afresh(step)

    @property
    def last_take(self) -> LastTake | None:
        return self.last_take_of(self.connection)

    def last_take_of(self, connection: Connection | None) -> LastTake | None:
        return self._last_takes.get(connection)

    @property
    def cautions(self) -> list[Caution]:
        """What the wire cannot show of this step's gauges, or of what was last taken from them."""
        watches = {self.watched: self.watch} | {one.connection: one.watch for one in self.jig}
        found: set[Caution] = set()
        for connection, watch in watches.items():
            found.update([Caution.MODE] * watch.opened.hides_mode)
            # Each line of a gauge that is moving is unproven, but none of those is taken.
            found |= {*watch.live.cautions} - {Caution.DIGITS} if watch.live else set()
            found.update(last.reading.cautions if (last := self.last_take_of(connection)) else ())
        return [one for one in Caution if one in found]

    def see(self, connection: Connection, reading: Reading) -> None:
        """Notes whether a gauge has moved since its last reading."""
        if last := self.last_take_of(connection):
            last.see(reading)

    def note_take(self, step: Step, reading: Reading, pressed_at: float | None) -> None:
        shown = reading if step.hold is Hold.STEADY else self.watch.live or reading
        connection = self._connection_of(self._plan.characteristic_of(step))
        self._last_takes[connection] = LastTake(
            reading, step.action is Action.ZERO, shown, pressed_at
        )

    def note_taken_along(self, readings: JigReadings, pressed_at: float | None) -> None:
        for gauge, reading in readings.items() if pressed_at else ():
            as_sent = self._plan.characteristic_of(gauge.step).oriented(reading)
            self._taken_along[gauge.connection] = as_sent.value, pressed_at or 0

    def was_taken_along(self, connection: Connection, press: Press) -> bool:
        """Whether a pedal that sends every channel has sent a value that its first one took."""
        value, at = self._taken_along.pop(connection, (None, 0))
        return bool(press.at and press.at - at < BOUNCE_S and press.reading.value == value)

    def recall(self, characteristic: Characteristic, reading: Reading) -> None:
        """Notes a reading that was taken before this sitting."""
        connection = self._connection_of(characteristic)
        self._last_takes[connection] = LastTake(
            reading, was_zero_check=False, shown=reading, pressed_at=None
        )

    def forget_take(self) -> None:
        """Lets the gauge's next reading be taken for what it is, however like the last."""
        self._last_takes.pop(self.connection, None)

    def watch_afresh(self, step: Step | None) -> None:
        if step is None or not self._plan.has_part:
            self.watch, self.jig = self.watch.continued(Capture), []
            return
        passes = partial(_passes, self._plan.characteristic_of(step), step)
        last = self.last_take.reading if self.last_take else None
        self.watch = self.watch.continued(
            partial(Capture, step.hold, last, passes, zeroing=step.action is Action.ZERO)
        )
        self.jig = self._jig_at(step)

    def _jig_at(self, current: Step) -> list[JigGauge]:
        """Gauges with no port of their own, or that share one, are left to be read one by one."""
        steps = self._plan.read_together(current) if self._attended else []
        wired = [(one, self._connection_of(self._plan.characteristic_of(one))) for one in steps]
        counts = Counter(connection for _step, connection in wired)
        before = {one.connection: one.watch for one in self.jig}
        jig = [
            JigGauge(
                step,
                connection,
                self.watch
                if step == current
                else before.get(connection, Watch()).continued(Capture),
            )
            for step, connection in wired
            if connection and counts[connection] == 1
        ]
        return jig if len(jig) > 1 and any(one.step == current for one in jig) else []

    def _connection_of(self, characteristic: Characteristic) -> Connection | None:
        if self.bench:
            return self.bench.connection(characteristic)
        # A gauge may have moved to another port since the run began.
        instrument, catalogue = characteristic.instrument, self._catalogue
        listed = catalogue.instruments.get(instrument.id) if instrument and catalogue else None
        return listed.connection if listed and listed.port else characteristic.connection


def _passes(characteristic: Characteristic, step: Step, reading: Reading) -> bool:
    if step.action is Action.ZERO:
        return characteristic.holds_zero(reading, step.expected or Decimal(0))
    if characteristic.criterion is None or reading.unit is not characteristic.unit.held:
        return True
    judged = characteristic.criterion.judge(*characteristic.value_and_error(reading))
    return judged.verdict is Verdict.PASS
