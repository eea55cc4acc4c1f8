"""Tells a new reading from the last one taken over again."""

from dataclasses import dataclass
from typing import NamedTuple

from daq.bench.readings import Reading, has_moved

# Nobody moves a gauge to another point between two presses as close as this.
BOUNCE_S = 0.5


class Request(NamedTuple):
    """How a reading was asked for."""

    # When the gauge's own button was pressed for it.
    pressed_at: float | None = None
    # By a key, hard upon the last reading.
    at_once: bool = False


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

    def is_repeated(self, surface: object, request: Request, *, live: bool) -> bool:
        """Whether a reading on this surface would be the same one over again.

        Along one surface a gauge may well stand still, so there only a double press counts. So
        it is with a gauge that is not `live`, whose moves cannot be seen.
        """
        now, before = request.pressed_at, self.pressed_at
        bounced = request.at_once or (now and before and now - before < BOUNCE_S)
        return not self.moved and bool(bounced or (live and surface != self.surface))
