"""Tells a key press that was meant from one that was doubled, held down, or pressed too soon."""

import time
from collections.abc import Callable

# A held key repeats far more often than this.
_REPEAT_S = 0.25


class HastyKey:
    def __init__(self, pause_s: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._pause_s, self._clock = pause_s, clock
        self.start_pause()

    def start_pause(self) -> None:
        """Notes that the screen has just changed, or that the key has just been acted on."""
        self._until = self._clock() + self._pause_s

    def is_too_soon(self) -> bool:
        """Judges a press that is made now. The pause lasts for as long as the key is held."""
        now = self._clock()
        if too_soon := now < self._until:
            self._until = max(self._until, now + _REPEAT_S)
        return too_soon
