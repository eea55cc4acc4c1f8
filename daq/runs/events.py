"""What happens in a run. Events are only ever added; undoing is an event too."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime

from msgspec import Struct, field

from daq.bench.readings import Reading
from daq.language import Text


def now() -> datetime:
    return datetime.now().astimezone()


class _Event(Struct, frozen=True, kw_only=True, omit_defaults=True, tag_field="event"):
    at: datetime = field(default_factory=now)


class _AtStep(_Event, frozen=True, kw_only=True):
    # It was done for an earlier part of the batch, and holds for this one too.
    carried: bool = False


class Taken(_AtStep, frozen=True, tag="taken"):
    """One reading, or all those of a sweep."""

    step: str
    readings: tuple[Reading, ...]


class Confirmed(_AtStep, frozen=True, tag="confirmed"):
    step: str


class ZeroChecked(_AtStep, frozen=True, tag="zero_checked"):
    """A zero check. If it passed with no reading, the operator confirmed the zero by eye."""

    step: str
    reading: Reading | None
    passed: bool
    # The plan did not ask for it. `step` only names the instrument, and is still to be done.
    unplanned: bool = False


class Answered(_AtStep, frozen=True, tag="answered"):
    step: str
    answer: str
    passed: bool
    # The words of the option whose number was typed.
    meaning: Text | None = None
    # The worked step was shown after this answer.
    shown: bool = False
    # It is a try at reading a scale. The step is done by the reading that follows a right one.
    of_scale: bool = False


class Skipped(_AtStep, frozen=True, tag="skipped"):
    step: str


class Withdrawn(_Event, frozen=True, tag="withdrawn"):
    """Cancels an earlier event. `number` is that event's place in the run, from 0."""

    number: int
    reason: Text
    # It was a mistake. Otherwise it was right in its time, and the step has been done again.
    undone: bool = False


class Closed(_Event, frozen=True, tag="closed"):
    # The release whose rules gave the verdict. The first release did not record it here.
    program_version: str | None = None


StepEvent = Taken | Confirmed | ZeroChecked | Answered | Skipped
Event = StepEvent | Withdrawn | Closed


class Progress:
    """A run's events, and which of them are still in force. Adding one takes constant time."""

    def __init__(self, events: Iterable[Event] = ()) -> None:
        self.events: list[Event] = []
        self.standing: dict[int, StepEvent] = {}
        # Every zero check, including those that failed or were withdrawn.
        self.checks: dict[int, ZeroChecked] = {}
        self.undone: set[int] = set()
        self._by_step: dict[str, dict[int, StepEvent]] = defaultdict(dict)
        for event in events:
            self.add(event)

    def add(self, event: Event) -> None:
        number = len(self.events)
        self.events.append(event)
        if isinstance(event, ZeroChecked):
            self.checks[number] = event
        if isinstance(event, Withdrawn):
            self._by_step[self.standing.pop(event.number).step].pop(event.number, None)
            self.undone.update([event.number] * event.undone)
        elif isinstance(event, Answered) and event.of_scale:
            return
        elif not isinstance(event, Closed) and getattr(event, "passed", True):
            self.standing[number] = event
            if not getattr(event, "unplanned", False):
                self._by_step[event.step][number] = event

    @property
    def last(self) -> StepEvent | None:
        """The latest event that still stands."""
        return next(reversed(self.standing.values()), None)

    @property
    def has_readings(self) -> bool:
        """Whether any reading still stands."""
        return any(isinstance(one, Taken) for one in self.standing.values())

    @property
    def closed(self) -> bool:
        return bool(self.events) and isinstance(self.events[-1], Closed)

    def at_step(self, step_id: str) -> dict[int, StepEvent]:
        return self._by_step[step_id]

    def last_at(self, step_id: str) -> StepEvent | None:
        return next(reversed(self.at_step(step_id).values()), None)

    def taken(self, step_id: str) -> dict[int, Taken]:
        standing = self.at_step(step_id).items()
        return {number: event for number, event in standing if isinstance(event, Taken)}


def withdrawal_reasons(events: Iterable[Event]) -> dict[int, Text]:
    """Why each withdrawn event was withdrawn, by its number in the run."""
    return {one.number: one.reason for one in events if isinstance(one, Withdrawn)}
