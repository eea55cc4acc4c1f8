"""What may be said of a characteristic's saved points while the run goes on."""

from daq.conformity.verdicts import Verdict
from daq.plans.steps import Action, Step
from daq.runs.evaluation import FAILED_ZERO
from daq.runs.hidden_results import result_so_far, secrets_at
from daq.runs.run import Run


def points_with_status(run: Run, step: Step) -> list[Step]:
    """Lists the points of this step's characteristic.

    Gives none where a point has no status of its own, or the student is to work it out.
    """
    characteristic = run.plan.characteristic_of(step)
    is_point = step.action is Action.MEASURE and not (step.series or run.plan.is_gauge_study)
    is_judged = characteristic.judges_each_reading and characteristic.criterion
    if not (is_point and is_judged) or secrets_at(run, step):
        return []
    return [one for one in run.plan.measuring_steps if one.characteristic == step.characteristic]


def points_to_retake(run: Run, step: Step) -> list[Step]:
    """Lists this characteristic's points next to a failed zero check, if that is its only doubt."""
    points = points_with_status(run, step)
    doubted = [one for one in points if run.doubted(one, run.progress.taken(one.id))]
    judgement = result_so_far(run, step).judgement if doubted else None
    return doubted if judgement and set(judgement.doubts) == {FAILED_ZERO} else []


def is_inconclusive_alone(run: Run, point: Step) -> bool:
    """Whether the reading at this point is inconclusive, whatever the other points show."""
    characteristic = run.plan.characteristic_of(point)
    return any(
        characteristic.judge_alone(one.readings[0], one.at.date()).verdict is Verdict.INCONCLUSIVE
        for one in run.progress.taken(point.id).values()
    )
