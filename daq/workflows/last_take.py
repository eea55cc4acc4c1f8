"""Tells a new reading from the last one taken over again."""

from dataclasses import dataclass

from daq.bench.readings import Reading, has_moved

# Nobody moves a gauge to another point between two presses as close as this.
BOUNCE_S = 0.5


@dataclass(slots=True)
class LastTake:
    """The last reading taken from a gauge, and whether the gauge has moved since."""

    reading: Reading
    was_zero_check: bool
    # What the gauge showed then. A rocked one had already gone past the reading.
    shown: Reading
    # When its button was pressed for it.
    pressed_at: float | None
    moved: bool = False

    def see(self, reading: Reading) -> None:
        self.moved |= has_moved(self.shown, reading)

    def is_repeated(self, pressed_at: float | None, *, live: bool) -> bool:
        """Whether a reading taken now may be the same one over again.

        The moves of a gauge that is not `live` cannot be seen, so there only a double press of
        its button counts.
        """
        return not self.moved and (live or is_bounce(self.pressed_at, pressed_at))


def is_bounce(first: float | None, second: float | None) -> bool:
    """Whether two presses, at these times, are one press doubled."""
    return bool(first and second and second - first < BOUNCE_S)
