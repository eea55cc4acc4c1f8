"""What takes a reading without being asked: the timer, or hands-free mode."""

import time
from dataclasses import dataclass

from daq.language import Text, phrase
from daq.workflows.watch import Watch

_TIMER_S = (0, 1, 2, 5, 10, 30, 60)


@dataclass(frozen=True, slots=True)
class Trigger:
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
