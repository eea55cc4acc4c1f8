"""How well a student has answered. It has no bearing on the part's verdict."""

from collections import Counter
from collections.abc import Iterable
from enum import Enum, auto

from daq.plans.plan import Plan
from daq.runs.events import Answered, Event, Skipped
from daq.runs.results import Score


class Outcome(Enum):
    """How one question went."""

    FIRST_TRY = auto()
    # It was answered after a hint, or after being skipped.
    LATER = auto()
    SHOWN = auto()
    UNANSWERED = auto()


def outcomes(plan: Plan, events: Iterable[Event]) -> dict[str, Outcome]:
    """How each question went. Withdrawn attempts count, so undoing cannot earn a first try."""
    tries: dict[str, list[Answered | Skipped]] = {one.id: [] for one in plan.steps if one.is_scored}
    for event in events:
        if isinstance(event, Answered | Skipped) and event.step in tries:
            tries[event.step].append(event)
    return {step: _outcome(made) for step, made in tries.items()}


def score_of(plan: Plan, events: Iterable[Event]) -> Score | None:
    if not plan.teaches:
        return None
    counts = Counter(outcomes(plan, events).values())
    return Score(counts.total(), counts[Outcome.FIRST_TRY], counts[Outcome.SHOWN])


def _outcome(tries: list[Answered | Skipped]) -> Outcome:
    answers = [one for one in tries if isinstance(one, Answered)]
    if answers and answers[0] is tries[0] and answers[0].passed:
        return Outcome.FIRST_TRY
    if any(one.shown for one in answers):
        return Outcome.SHOWN
    return Outcome.LATER if any(one.passed for one in answers) else Outcome.UNANSWERED
