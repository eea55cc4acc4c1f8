"""What a live feed tells the measuring engine about a gauge."""

from dataclasses import dataclass, field

from daq.bench.readings import GaugeEvent, Reading
from daq.language import Text


@dataclass(frozen=True, slots=True)
class Opened:
    # The gauge speaks only when its button is pressed.
    silent: bool
    can_zero: bool
    # It is known, before any reading, that the gauge will not tell its mode.
    hides_mode: bool = False


@dataclass(frozen=True, slots=True)
class Sample:
    reading: Reading
    # The monotonic time before which the reading cannot have been made.
    at: float


@dataclass(frozen=True, slots=True)
class Press:
    """A reading that came unasked: the data button or a pedal was pressed."""

    reading: Reading
    # The monotonic time at which it came, where that is known.
    at: float | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Trouble:
    text: Text


Signal = Opened | Sample | Press | Trouble | GaugeEvent
