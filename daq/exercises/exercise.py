"""One variant of a topic: its tasks, and the plan that has them answered and saved."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from msgspec.structs import replace

from daq.errors import InputError
from daq.exercises.draws import Draws
from daq.exercises.task import Task, Topic
from daq.exercises.topics import basics, fits, gauges, general, instruments, selective
from daq.language import Text, phrase
from daq.plans.plan import EXERCISE, Plan
from daq.plans.steps import Action, Step
from daq.questions.question import Question

TOPICS: dict[str, Topic] = {
    "basics": basics.TOPIC,
    "fits": fits.TOPIC,
    "general": general.TOPIC,
    "gauges": gauges.TOPIC,
    "instruments": instruments.TOPIC,
    "selective": selective.TOPIC,
}


class Numbered(NamedTuple):
    """A question in its place. `number` is the same on the screen, on the sheet and in the key."""

    id: str
    number: str
    task: Task
    question: Question


@dataclass(frozen=True, slots=True)
class Exercise:
    topic: str
    variant: int
    tasks: dict[str, Task]

    @property
    def title(self) -> Text:
        return phrase(
            "{topic} · exercise, variant {variant}",
            topic=TOPICS[self.topic].title,
            variant=self.variant,
        )

    def plan(self) -> Plan:
        """Makes the exercise's plan.

        The variant is a parameter, because a variant on the cover would mean a simulated part.
        """
        return Plan(
            id=EXERCISE + self.topic,
            title=self.title,
            parameters={"topic": self.topic, "variant": str(self.variant)},
            characteristics=(),
            steps=tuple(_step(one, TOPICS[self.topic].terms) for one in self.numbered()),
            teaches=True,
        )

    def numbered(self) -> Iterator[Numbered]:
        for number, (name, task) in enumerate(self.tasks.items(), start=1):
            for place, question in enumerate(task.questions, start=1):
                yield Numbered(f"{name}.{place}", f"{number}.{place}", task, question)


def make_exercise(topic: str, variant: int) -> Exercise:
    """Makes one variant of a topic.

    Each task has a seed of its own, so that a change to one leaves the others as they were.
    """
    if topic not in TOPICS:
        raise InputError(
            "There is no topic '{name}'. The topics are: {topics}.",
            name=topic,
            topics=", ".join(TOPICS),
        )
    makers = TOPICS[topic].makers.items()
    tasks = {name: make(Draws(f"{topic} {name} {variant}")) for name, make in makers}
    return Exercise(topic, variant, tasks)


def _step(asked: Numbered, terms: tuple[str, ...]) -> Step:
    return Step(
        id=asked.id,
        action=Action.QUESTION,
        characteristic="",
        stage=asked.task.title,
        title=phrase("Question {number}", number=asked.number),
        label=Text(asked.number),
        text=asked.task.statement,
        question=replace(asked.question, terms=terms),
    )
