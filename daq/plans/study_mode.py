"""The steps that study mode adds to a plan: questions before measuring, and on the readings."""

from collections.abc import Sequence
from itertools import takewhile

from msgspec.structs import replace

from daq.bench.instruments import Display
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.steps import Action, Step
from daq.questions.question import Question
from daq.questions.topics import FollowUp, Topic


def with_questions(
    steps: Sequence[Step],
    characteristic: Characteristic,
    topics: Sequence[Topic],
    *,
    simulated: bool,
    is_alone: bool,
) -> list[Step]:
    """Puts a characteristic's questions around its steps. `is_alone` if the plan has no other."""
    instrument, title = characteristic.instrument, characteristic.title
    if simulated and instrument and instrument.display is not Display.DIGITAL:
        steps = [replace(step, reads_scale=step.action.measures) for step in steps]

    def stage(name: Text) -> Text:
        if all(step.stage == title for step in steps):
            return title
        return name if is_alone else join(": ", [title, name])

    placed = {step.topic for step in steps}
    before = [
        topic_step(one, characteristic, stage(phrase("Preparation")))
        for one in topics
        if one.key not in placed
    ]
    points = [step.id for step in steps if step.action.measures]
    after = [
        _follow_up_step(one, characteristic, stage(phrase("Working out")), points)
        for one in characteristic.follow_ups(len(points))
    ]
    leading = len(list(takewhile(lambda step: step.topic, steps)))
    return [*steps[:leading], *before, *steps[leading:], *after]


def control_steps(questions: Sequence[Question], last: Step) -> list[Step]:
    """Makes the steps that end a lab. They go with the `last` step's characteristic."""
    return [
        Step(
            id=f"control:{number}",
            action=Action.QUESTION,
            characteristic=last.characteristic,
            stage=phrase("Control questions"),
            title=phrase("Question {n} of {count}", n=number, count=len(questions)),
            question=question,
        )
        for number, question in enumerate(questions, start=1)
    ]


def topic_step(topic: Topic, characteristic: Characteristic, stage: Text) -> Step:
    return Step(
        id=f"{characteristic.name}.{topic.key}",
        action=Action.QUESTION,
        characteristic=characteristic.name,
        stage=stage,
        title=topic.title,
        question=topic.question,
        topic=topic.key,
        hides=topic.hides,
    )


def _follow_up_step(
    follow_up: FollowUp, characteristic: Characteristic, stage: Text, points: Sequence[str]
) -> Step:
    return Step(
        id=f"{characteristic.name}.{follow_up.key}",
        action=Action.QUESTION,
        characteristic=characteristic.name,
        stage=stage,
        title=follow_up.title,
        topic=follow_up.key,
        rests_on=tuple(points[point] for point in follow_up.points),
        hides=follow_up.hides,
    )
