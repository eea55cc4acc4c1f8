"""The steps of a plan: as a file gives them, and ready to be carried out."""

from decimal import Decimal
from enum import StrEnum

from daq.bench.capture import Hold
from daq.bench.instruments import Instrument, Record
from daq.language import Text
from daq.questions.question import Question
from daq.questions.topics import Secret


class Action(StrEnum):
    PREPARE = "prepare"
    VERNIER = "vernier"
    QUESTION = "question"
    ZERO = "zero"
    MEASURE = "measure"
    SWEEP = "sweep"

    @property
    def measures(self) -> bool:
        return self in (Action.MEASURE, Action.SWEEP)

    @property
    def asks(self) -> bool:
        return self in (Action.VERNIER, Action.QUESTION)

    @property
    def reads_gauge(self) -> bool:
        return self.measures or self is Action.ZERO


def usual_hold(action: Action, instrument: Instrument | None) -> Hold:
    """Which value to take by default: the least from a rocked instrument, or else a steady one."""
    rocked = action in (Action.MEASURE, Action.ZERO) and instrument and instrument.is_rocked
    return Hold.LEAST if rocked else Hold.STEADY


class StepEntry(Record, frozen=True, kw_only=True):
    """A step in a plan's file. A measuring step is repeated for each point."""

    do: Action
    when: str | None = None
    unless: str | None = None
    stage: Text | None = None
    title: Text | None = None
    label: Text | None = None
    text: Text | None = None
    sketch: Text | None = None
    hold: Hold | None = None
    # For a question, which of the characteristic's own it is.
    topic: str | None = None


class Step(Record, frozen=True, kw_only=True):
    id: str
    action: Action
    characteristic: str
    # The name in the list of stages, the heading, and the row's name in the table of readings.
    stage: Text
    title: Text
    label: Text | None = None
    text: Text | None = None
    sketch: Text | None = None
    hold: Hold = Hold.STEADY
    # The right answer to a question, or what a zero check should read.
    expected: Decimal | None = None
    point: int = 0
    # In a series each reading is another part. `count` is None where the series has no set end.
    series: bool = False
    count: int | None = None
    question: Question | None = None
    # The question's key among its characteristic's.
    topic: str | None = None
    # A question on the readings of these steps is not stored, but made when it is due.
    rests_on: tuple[str, ...] = ()
    hides: Secret | None = None
    # In study mode, reading this step's simulated scale is a question too.
    reads_scale: bool = False

    @property
    def is_control_question(self) -> bool:
        return bool(self.question and self.question.authored)

    @property
    def name_on_record(self) -> Text:
        """Its title, but for a control question, whose title is only a number."""
        return self.question.prompt if self.question and self.is_control_question else self.title

    @property
    def is_scored(self) -> bool:
        return self.action.asks or self.reads_scale
