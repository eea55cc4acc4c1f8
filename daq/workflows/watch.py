"""What a live gauge has shown since the present step began."""

import time
from collections.abc import Callable

from daq.bench.capture import Capture, Sweep
from daq.bench.readings import Reading
from daq.bench.rocking import Held
from daq.bench.signals import Opened, Signal, Trouble
from daq.language import Text

# An older value may be that of another part, if the gauge has fallen silent since.
_FRESH_S = 0.3


class Watch:
    def __init__(self, new_capture: Callable[[], Capture] = Capture) -> None:
        self._new_capture = new_capture
        self.since = time.monotonic()
        self._made_at = self.armed_at = 0.0
        self.capture = new_capture()
        self.sweep: Sweep | None = None
        self.live: Reading | None = None
        self.trouble: Text | None = None
        # A reading has been asked for, and is taken as soon as there is one.
        self.armed = self._waits_to_settle = False
        # Since when a jig has been due to be taken unasked.
        self.due_at: float | None = None
        self.opened = Opened(silent=False, can_zero=False)

    @property
    def silent(self) -> bool:
        return self.opened.silent

    @property
    def has_unsaved_turn(self) -> bool:
        return bool(self.sweep and self.sweep.readings)

    def arm(self, *, patient: bool) -> None:
        """Asks for a reading. With `patient`, one that is not ready yet must also settle."""
        self.armed, self._waits_to_settle = True, patient and not self.capture.ready
        self.armed_at = time.monotonic()

    def reading_to_take(self, *, unasked: bool) -> Held | None:
        ready = self.capture.ready
        if self.armed and (self.capture.settled or not self._waits_to_settle):
            return ready
        return ready if unasked and ready and not ready.may_be_echo else None

    def continued(self, new_capture: Callable[[], Capture]) -> "Watch":
        """Starts watching the next point on the same gauge. Only the display is kept."""
        watch = Watch(new_capture)
        watch.live, watch.trouble, watch.opened = self.live, self.trouble, self.opened
        return watch

    @property
    def shown(self) -> Reading | None:
        return self.capture.turning_point or self.live

    def is_fresh_at(self, moment: float) -> bool:
        """Whether its reading was made just before then, or since. Silence is told only later."""
        return moment - self._made_at < _FRESH_S

    def see(self, reading: Reading, at: float) -> None:
        self.live, self.trouble, self._made_at = reading, None, at
        self.capture.add(reading, at)
        if self.sweep:
            self.sweep.add(reading)

    def hear_of_link(self, signal: Signal) -> None:
        if isinstance(signal, Opened):
            self.opened, self.trouble = signal, None
        elif isinstance(signal, Trouble):
            self.lose_gauge(signal.text)

    def lose_gauge(self, trouble: Text) -> None:
        """Forgets all that was seen before a gap: a sweep with a gap has too small a span."""
        self.live, self.trouble, self.sweep, self.armed = None, trouble, None, False
        self.capture = self._new_capture()
