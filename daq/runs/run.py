"""A plan being carried out. Nothing counts as done until the journal has kept it."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Protocol

from msgspec.structs import replace

from daq import __version__
from daq.bench.readings import Reading
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.results import Fact
from daq.plans.steps import Action, Step, usual_hold
from daq.questions.question import Feedback, Question
from daq.runs.blunders import require_plausible_zero, require_takeable, require_zero_reading
from daq.runs.evaluation import evaluate
from daq.runs.events import (
    Answered,
    Closed,
    Confirmed,
    Event,
    Progress,
    Skipped,
    StepEvent,
    Taken,
    Withdrawn,
    ZeroChecked,
)
from daq.runs.questions import (
    TRIES_BEFORE_WORKING,
    awaits_readings,
    is_settled,
    question_at,
    wrong_answers,
)
from daq.runs.results import Evaluation
from daq.runs.zero_checks import Check, doubted_readings, was_set_otherwise


class Journal(Protocol):
    def append(
        self, first: int, events: Sequence[Event], result: Callable[[], Evaluation] | None
    ) -> None:
        """Keeps all of the events durably, or raises.

        `result` comes with the closing event. It is called while no one else can add a check.
        """

    def batch_checks(self) -> Collection[Check]:
        """The batch's zero checks `around_failures`, and the failures that reach it from others."""


class Run:
    def __init__(self, plan: Plan, journal: Journal, events: Sequence[Event] = ()) -> None:
        self.plan = plan
        self.progress = Progress(events)
        self._journal = journal

    def evaluate(self) -> Evaluation:
        return evaluate(self.plan, self.progress.events, self._journal.batch_checks())

    def doubted(self, step: Step, taken: dict[int, Taken]) -> set[int]:
        """Finds which of these readings are next to a failed zero check."""
        characteristic, checks = self.plan.characteristic_of(step), self._journal.batch_checks()
        return doubted_readings(self.plan, self.progress, characteristic, taken, checks)

    def zero_has_failed(self, step: Step) -> bool:
        """Whether a reading taken at this step now would be in doubt."""
        return bool(self.doubted(step, {len(self.progress.events): Taken(step.id, ())}))

    def is_set_otherwise(self, step: Step) -> bool:
        """Whether this step's instrument has since been zeroed for another size."""
        characteristic, now = self.plan.characteristic_of(step), len(self.progress.events)
        return was_set_otherwise(self.plan, self.progress, characteristic, [now])

    def is_done(self, step: Step) -> bool:
        if step.rests_on:
            return is_settled(self.plan, self.progress, step)
        standing = len(self.progress.at_step(step.id))
        if step.series:
            return step.count is not None and standing >= step.count
        return standing > 0

    def part_number(self, step: Step) -> int:
        """Counts the parts that a series has had so far. Any other run has only part 0."""
        return len(self.progress.at_step(step.id)) if step.series else 0

    def next_step(self, after: Step | None = None) -> Step | None:
        """The first step still to do, looking on from `after` and then from the start."""
        steps = self.plan.steps
        start = steps.index(after) + 1 if after else 0
        to_do = (step for step in steps[start:] + steps[:start] if not self.is_done(step))
        return next((step for step in to_do if not awaits_readings(self.progress, step)), None)

    def take(self, step: Step, readings: Sequence[Reading], *, adding: bool = False) -> None:
        """Records readings. They replace earlier ones, unless `adding` or the step is a series."""
        require_takeable(self.plan.characteristic_of(step), readings)
        taken = Taken(step.id, tuple(readings))
        if step.series or (adding and self.progress.taken(step.id)):
            self._record([taken])
        else:
            self._settle(taken)

    def take_together(self, readings: Mapping[Step, Reading]) -> None:
        """Records a reading at each of several steps, all in one commit."""
        for step, reading in readings.items():
            require_takeable(self.plan.characteristic_of(step), [reading])
        self._settle(*(Taken(step.id, (reading,)) for step, reading in readings.items()))

    def check_zero(self, step: Step, reading: Reading | None) -> bool:
        """Records a zero check, and says if it passed. No reading means the operator's word."""
        characteristic = self.plan.characteristic_of(step)
        passed = True
        if reading:
            for one in self._sizes_read_with(characteristic):
                require_zero_reading(one, reading)
            expected = step.expected or Decimal(0)
            require_plausible_zero(characteristic, reading, expected)
            passed = characteristic.holds_zero(reading, expected)
        if step in self.plan.steps:
            self._settle(ZeroChecked(step.id, reading, passed))
        else:
            self._record([ZeroChecked(step.id, reading, passed, unplanned=True)])
        return passed

    def fail_zero(self, step: Step, reading: Reading | None) -> None:
        """Records that this step's instrument is known, or with no reading feared, to be off."""
        self._record([ZeroChecked(step.id, reading, passed=False, unplanned=True)])

    def zero_step_for(self, step: Step) -> Step:
        """Finds the step that checks this one's instrument, or makes one if the plan has none."""
        steps, characteristic = self.plan.steps, self.plan.characteristic_of(step)
        index = steps.index(self.plan.step(step.id))
        for one in steps[index::-1] + steps[index:]:
            if one.action is Action.ZERO and one.characteristic == step.characteristic:
                return one
        if not (characteristic.instrument or characteristic.connection):
            raise InputError("No instrument is named here, so there is no zero to check.")
        return self.plain_zero_step(step)

    def plain_zero_step(self, step: Step) -> Step:
        """Makes a step that only checks the zero of this one's instrument, and does not set it."""
        characteristic = self.plan.characteristic_of(step)
        return Step(
            id=step.id,
            action=Action.ZERO,
            characteristic=step.characteristic,
            stage=step.stage,
            title=phrase("Check the zero"),
            text=phrase(
                "Bring the instrument to where it was zeroed, but do not zero it. It should read "
                "{value}.",
                value=characteristic.unit.show(characteristic.zero_reading),
            ),
            hold=usual_hold(Action.ZERO, characteristic.instrument),
            expected=characteristic.zero_reading,
        )

    def question_at(self, step: Step) -> Question | None:
        return question_at(self.plan, self.progress, step)

    def answer(self, step: Step, text: str) -> Feedback:
        """Checks an answer, and records the attempt. Text that is no answer is only refused."""
        question = self.question_at(step)
        if question is None:
            raise InputError("This question needs readings that have not been taken.")
        feedback = question.check(text)
        attempt = self._attempt(step, text, feedback, meaning=question.answer.meaning(text))
        if feedback.is_right:
            self._settle(attempt)
        else:
            self._record([attempt])
        return feedback

    def note_scale_reading(self, step: Step, text: str, feedback: Feedback) -> None:
        """Records an attempt at reading a scale, which neither takes nor withdraws a reading."""
        self._record([replace(self._attempt(step, text, feedback), of_scale=True)])

    def shows_working(self, step: Step) -> bool:
        return wrong_answers(self.progress, step) >= TRIES_BEFORE_WORKING

    def confirm(self, step: Step) -> None:
        if not self.is_done(step):
            self._settle(Confirmed(step.id))

    def skip(self, step: Step) -> None:
        """Skips a step, unless it is already done."""
        if not self.is_done(step):
            self._settle(Skipped(step.id))

    def undo(self, reason: Text | None = None) -> StepEvent | None:
        """Withdraws the latest event that still stands in this part's own run, and returns it."""
        event = self.progress.last
        if event is None or event.carried:
            return None
        number = next(reversed(self.progress.standing))
        self._record([Withdrawn(number, reason or phrase("undone"), undone=True)])
        return event

    def close(self, truth: Iterable[Fact] = ()) -> None:
        """Ends the run, and has the journal keep its results."""
        self._record([Closed(__version__)], lambda: replace(self.evaluate(), truth=tuple(truth)))

    def _sizes_read_with(self, characteristic: Characteristic) -> list[Characteristic]:
        """This one, and the others of its instrument, whose jaws may still be on one of them."""
        tool = characteristic.instrument
        others = (one for one in self.plan.characteristics if tool and one.instrument == tool)
        return [characteristic, *(one for one in others if not one.reads_differences)]

    def _attempt(
        self, step: Step, text: str, feedback: Feedback, meaning: Text | None = None
    ) -> Answered:
        tries = wrong_answers(self.progress, step) + 1
        shown = not feedback.is_right and tries >= TRIES_BEFORE_WORKING
        return Answered(step.id, text.strip(), feedback.is_right, meaning, shown)

    def _settle(self, *events: StepEvent) -> None:
        """Records events, and in the same commit withdraws the earlier ones of their steps."""
        again = phrase("done again")
        earlier = (number for event in events for number in self.progress.at_step(event.step))
        self._record([*(Withdrawn(number, again) for number in earlier), *events])

    def _record(
        self, events: Sequence[Event], result: Callable[[], Evaluation] | None = None
    ) -> None:
        if self.progress.closed:
            raise InputError("This protocol is closed, and cannot be changed.")
        self._journal.append(len(self.progress.events), events, result)
        for event in events:
            self.progress.add(event)
