"""The status of a saved reading, which its row, the large display and the remark all share."""

from daq.conformity.verdicts import Verdict
from daq.language import _
from daq.plans.steps import Action, Step
from daq.reports.lines import Style
from daq.reports.paper.advice import without_advice
from daq.reports.results.result_blocks import row_words
from daq.reports.words import Word, verdict_word
from daq.runs.events import Taken
from daq.runs.hidden_results import result_so_far, secrets_at
from daq.runs.run import Run


def point_words(run: Run, step: Step) -> dict[str, Word]:
    """Words each point of this step's characteristic, by the id of the point's step.

    Gives none where a point has no status of its own, or the student is to work it out.
    """
    characteristic = run.plan.characteristic_of(step)
    is_point = step.action is Action.MEASURE and not (step.series or run.plan.is_gauge_study)
    is_judged = characteristic.judges_each_reading and characteristic.criterion
    if not (is_point and is_judged) or secrets_at(run, step):
        return {}
    points = [
        one.id for one in run.plan.measuring_steps if one.characteristic == step.characteristic
    ]
    words = dict(zip(points, row_words(characteristic, result_so_far(run, step)), strict=False))
    for point, word in words.items():
        for taken in run.progress.taken(point).values() if word.style is not Style.DOUBT else ():
            judged = characteristic.judge_alone(taken.readings[0], taken.at.date())
            if judged.verdict is Verdict.INCONCLUSIVE:
                words[point] = verdict_word(judged.verdict)
    return words


def last_doubt(run: Run) -> str:
    """Says why the characteristic of the reading just saved is in doubt, if it is."""
    if not isinstance(last := run.progress.last, Taken):
        return ""
    judgement = result_so_far(run, run.plan.step(last.step)).judgement
    if not (judgement and judgement.doubted):
        return ""
    # The first reason may only be that some points are still to come.
    return _("Reason: {reason}", reason=without_advice(judgement.doubts[-1]))


def last_word(run: Run) -> Word | None:
    """Words the reading that has just been saved."""
    last = run.progress.last
    return (
        point_words(run, run.plan.step(last.step)).get(last.step)
        if isinstance(last, Taken)
        else None
    )
