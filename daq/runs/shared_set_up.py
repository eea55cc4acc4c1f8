"""What one part's run hands on to the next, so that the bench is set up only once."""

from collections.abc import Sequence

from msgspec.structs import replace

from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.steps import Action
from daq.runs.events import Event, Progress, StepEvent
from daq.runs.zero_checks import unplanned_checks_that_hold


def set_up_events(plan: Plan, events: Sequence[Event]) -> list[StepEvent]:
    """Picks the events that hold for the next part. A failed check is handed on too."""
    progress = Progress(events)
    checks = {one.step: one for n, one in progress.checks.items() if n not in progress.undone}
    carried: list[StepEvent] = [*unplanned_checks_that_hold(plan, progress)]
    for step_id in set_up_steps(plan):
        last = checks.get(step_id)
        carried += [last] if last and not last.passed else progress.at_step(step_id).values()
    return [replace(one, carried=True) for one in sorted(carried, key=lambda one: one.at)]


def set_up_steps(plan: Plan) -> list[str]:
    """Lists each zero check with the steps that lead to it. Others may concern the part."""
    found: list[str] = []
    for characteristic in plan.characteristics:
        steps = [step for step in plan.steps if step.characteristic == characteristic.name]
        found += [step.id for step in steps if step.action is Action.VERNIER]
        for index, step in enumerate(steps if _keeps_its_zero(plan, characteristic) else ()):
            if step.action.measures:
                break
            if step.action is Action.ZERO:
                found += [one.id for one in steps[: index + 1]]
    return list(dict.fromkeys(found))


def _keeps_its_zero(plan: Plan, characteristic: Characteristic) -> bool:
    """Whether one zero serves every part. A comparator that serves two sizes is set anew."""
    sharing = [one for one in plan.characteristics if one.instrument == characteristic.instrument]
    settings = {one.setting for one in sharing}
    return len(settings) == 1
