"""The status of a saved reading, which its row, the large display and the remark all share."""

from daq.conformity.verdicts import Verdict
from daq.language import _
from daq.plans.steps import Step
from daq.reports.lines import Style
from daq.reports.paper.advice import without_advice
from daq.reports.results.result_blocks import row_words
from daq.reports.words import Word, placement_word, verdict_word
from daq.runs.events import Taken
from daq.runs.hidden_results import result_so_far
from daq.runs.run import Run
from daq.workflows.saved_points import is_inconclusive_alone, points_to_retake, points_with_status


def point_words(run: Run, step: Step) -> dict[str, Word]:
    """Words each point of this step's characteristic that has a status, by its step's id."""
    if not (points := points_with_status(run, step)):
        return {}
    characteristic, result = run.plan.characteristic_of(step), result_so_far(run, step)
    words = row_words(characteristic, result)
    if to_retake := points_to_retake(run, step):
        words = [
            word
            if point in to_retake
            else placement_word(characteristic.fate(row.value, row.placement))
            for point, word, row in zip(points, words, result.rows, strict=False)
        ]
    return {
        point.id: verdict_word(Verdict.INCONCLUSIVE)
        if word.style is not Style.DOUBT and is_inconclusive_alone(run, point)
        else word
        for point, word in zip(points, words, strict=False)
    }


def last_doubt(run: Run) -> str:
    """Says why the characteristic of the reading just saved is in doubt, if it is."""
    if not isinstance(last := run.progress.last, Taken):
        return ""
    judgement = result_so_far(run, run.plan.step(last.step)).judgement
    if not (judgement and judgement.doubted):
        return ""
    # The first reason may only be that some points are still to come.
    return _("Reason: {reason}", reason=without_advice(judgement.doubts[-1]))


def earlier_to_retake(run: Run) -> list[Step]:
    """Lists the points that a failed zero check puts in doubt, if the one just saved is not."""
    if not isinstance(last := run.progress.last, Taken):
        return []
    points = points_to_retake(run, step := run.plan.step(last.step))
    return [] if step in points else points


def last_word(run: Run) -> Word | None:
    """Words the reading that has just been saved."""
    last = run.progress.last
    return (
        point_words(run, run.plan.step(last.step)).get(last.step)
        if isinstance(last, Taken)
        else None
    )
