"""What a live gauge has shown since the present step began, and when to take a reading unasked."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from daq.bench.capture import Capture, Sweep
from daq.bench.live_feed import Opened, Signal, Trouble
from daq.bench.readings import Reading, has_moved
from daq.bench.rocking import Held
from daq.language import Text, phrase

# An older value may be that of another part, if the gauge has fallen silent since.
_FRESH_S = 0.3
# Nobody moves a gauge to another point between two presses as close as this.
BOUNCE_S = 0.5
_TIMER_S = (0, 1, 2, 5, 10, 30, 60)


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
        # That came so soon after the last reading that the key may have bounced.
        self.was_armed_at_once = False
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
        self.was_armed_at_once = not self.capture.ready and self.armed_at - self.since < BOUNCE_S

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


@dataclass(slots=True)
class LastTake:
    """The last reading taken from a gauge, and whether the gauge has moved since."""

    reading: Reading
    # The part and the surface that it was taken on.
    surface: object
    # What the gauge showed then. A rocked one had already gone past the reading.
    shown: Reading
    # When its button was pressed for it.
    pressed_at: float | None
    moved: bool = False

    def see(self, reading: Reading) -> None:
        self.moved |= has_moved(self.shown, reading)

    def is_repeated(self, surface: object, request: "Request", *, live: bool) -> bool:
        """Whether a reading on this surface would be the same one over again.

        Along one surface a gauge may well stand still, so there only a double press counts. So
        it is with a gauge that is not `live`, whose moves cannot be seen.
        """
        now, before = request.pressed_at, self.pressed_at
        bounced = request.at_once or (now and before and now - before < BOUNCE_S)
        return not self.moved and bool(bounced or (live and surface != self.surface))


class Request(NamedTuple):
    """How a reading was asked for."""

    # When the gauge's own button was pressed for it.
    pressed_at: float | None = None
    # By a key, hard upon the last reading.
    at_once: bool = False


@dataclass(frozen=True, slots=True)
class Trigger:
    """What takes a reading without being asked."""

    hands_free: bool = False
    timer_s: int = 0

    def with_next_timer(self) -> "Trigger":
        return Trigger(timer_s=_TIMER_S[(_TIMER_S.index(self.timer_s) + 1) % len(_TIMER_S)])

    def is_due(self, watch: Watch) -> bool:
        if self.timer_s:
            return time.monotonic() - watch.since >= self.timer_s
        return self.hands_free and watch.capture.at_rest

    @property
    def name(self) -> Text:
        if self.timer_s:
            return phrase("every {seconds} s", seconds=self.timer_s)
        return phrase("hands-free") if self.hands_free else Text("")

    @property
    def explanation(self) -> Text:
        if seconds := self.timer_s:
            return phrase("Timer: a steady reading is taken every {seconds} s.", seconds=seconds)
        if self.hands_free:
            return phrase(
                "Hands-free: a reading is taken once the gauge has moved and come to rest."
            )
        return phrase("A reading is taken only when you ask for it.")
