"""What a student in study mode has yet to work out, and so must not be shown."""

from msgspec.structs import replace

from daq.plans.results import Result, Row
from daq.plans.steps import Step
from daq.questions.topics import Secret
from daq.runs.run import Run


def secrets_at(run: Run, step: Step) -> set[Secret]:
    """Finds what must still be hidden about this step's characteristic.

    Outside study mode, only the answer to the current question is hidden.
    """
    steps = run.plan.steps if run.plan.teaches else [step]
    own = (one for one in steps if one.characteristic == step.characteristic)
    return {one.hides for one in own if one.hides and not run.is_done(one)}


def result_so_far(run: Run, step: Step) -> Result:
    """The result of a step's characteristic, without what the student has yet to work out."""
    name = step.characteristic
    result = next(one for one in run.evaluate().results if one.characteristic == name)
    if not secrets_at(run, step):
        return result
    unasked = (one for one in run.plan.steps if one.hides is Secret.VALUES and not run.is_done(one))
    hidden = {point for one in unasked for point in one.rests_on}
    # A surface may be swept again, and each sweep has a row.
    points = [
        one.id
        for one in run.plan.measuring_steps
        if one.characteristic == name
        for _sweep in run.progress.taken(one.id) or [None]
    ]
    is_sweep = run.plan.characteristic(name).reading_is == "span"
    rows = (
        Row(label=row.label, reading=None if is_sweep else row.reading)
        if point in hidden
        else replace(row, placement=None)
        for row, point in zip(result.rows, points, strict=False)
    )
    return replace(result, rows=tuple(rows), judgement=None)
