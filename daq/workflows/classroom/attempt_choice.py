"""Which of a student's attempts at a lab to show and to mark. Attempts come newest first."""

from collections.abc import Sequence
from typing import NamedTuple

from daq.archive.protocol import Protocol, Status
from daq.runs.events import Answered, Skipped, Taken
from daq.workflows.classroom.flags import is_complete


class Shortfall(NamedTuple):
    """What an attempt lacks. A lesser shortfall is a more complete attempt."""

    lacks_points: bool
    # It was closed before some point or question was reached. Skipping one is not stopping.
    stopped_early: bool


def shortfall(attempt: Protocol) -> Shortfall:
    plan = attempt.plan
    reached = {one.step for one in attempt.events if isinstance(one, Taken | Answered | Skipped)}
    steps = [*plan.measuring_steps, *(one for one in plan.steps if plan.teaches and one.is_scored)]
    return Shortfall(not is_complete(attempt), any(one.id not in reached for one in steps))


def most_complete(attempts: Sequence[Protocol]) -> Protocol | None:
    """The latest of the most complete attempts, so that an abandoned repeat hides nothing."""
    return min(attempts, key=shortfall, default=None)


def awaiting_mark(attempts: Sequence[Protocol], marked: Sequence[Protocol]) -> Protocol | None:
    """Picks the attempt that the teacher has still to see, given those that are `marked`."""
    return most_complete(
        [one for one in attempts if one.intact and all(_adds_to(one, seen) for seen in marked)]
    )


def _adds_to(attempt: Protocol, marked: Protocol) -> bool:
    """Whether it is more complete, or as complete and later, or was begun after the mark."""
    started = attempt.summary.started
    if started <= marked.summary.started:
        return shortfall(attempt) < shortfall(marked)
    is_retake = marked.mark is not None and started > marked.mark.at
    return is_retake or shortfall(attempt) <= shortfall(marked)


def students_attempt(attempts: Sequence[Protocol]) -> Protocol | None:
    """The attempt in the student's own list: the latest that is open, marked or most complete."""
    standing = [one for one in attempts if one.summary.status is not Status.VOID]
    best = most_complete(standing)
    shown = (
        one for one in standing if one is best or one.mark or one.summary.status is Status.OPEN
    )
    return next(shown, None)
