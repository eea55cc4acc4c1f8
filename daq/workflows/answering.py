"""Taking a student's answers."""

from collections.abc import Sequence

from daq.bench.readings import Reading
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.plans.misreadings import minutes_as_fraction
from daq.plans.steps import Step
from daq.practice.scale_reading import check_scale_reading
from daq.quantities.units import Unit
from daq.questions.answers import Number
from daq.questions.question import Question
from daq.runs.events import Answered
from daq.runs.run import Run
from daq.workflows.remarks import WrongAnswer
from daq.workflows.view import Intent, Remark, Tone


def take_answer(run: Run, step: Step, text: str) -> Remark:
    """Gives the remark to go on with. Raises InputError, with the hint, for a wrong answer."""
    if not text.strip():
        if run.is_done(step):
            return Remark()
        raise answer_or_skip()
    if run.is_done(step) and isinstance(run.progress.last_at(step.id), Answered):
        raise InputError("This question is answered. Go on{take}.", take=Intent.TAKE.mention())
    _require_one_meaning(run.question_at(step), text)
    feedback = run.answer(step, text)
    if not feedback.is_right:
        raise _wrong(run, step, text, feedback.text)
    return Remark(join(" ", filter(None, [phrase("Right."), feedback.text])), Tone.GOOD)


def require_scale_read(
    run: Run, step: Step, text: str, questions: list[Question], readings: Sequence[Reading]
) -> None:
    """Refuses a misread scale. Only in study mode is that an attempt, with just a hint at first."""
    feedback = check_scale_reading(questions, [reading.value for reading in readings])
    if step.reads_scale:
        _require_one_meaning(questions[0], text)
        run.note_scale_reading(step, text, feedback)
    if feedback.is_right:
        return
    if step.reads_scale:
        raise _wrong(run, step, text, feedback.text)
    raise InputError(join(" ", [feedback.text, questions[0].working]))


def answer_or_skip() -> InputError:
    return InputError("Type your answer, or skip the question{skip}.", skip=Intent.SKIP.mention())


def _require_one_meaning(question: Question | None, text: str) -> None:
    """Refuses an angle such as 30.50 before it is judged, so that it costs and reveals nothing."""
    answer = question.answer if question else None
    if not isinstance(answer, Number) or answer.unit is not Unit.ARCSEC or answer.in_minutes:
        return
    if doubt := minutes_as_fraction(text, answer.read(text), None):
        raise InputError(doubt.question)


def _wrong(run: Run, step: Step, text: str, hint: Text) -> InputError:
    if run.shows_working(step):
        hint = phrase("Follow the worked step above, and type its answer.")
    return WrongAnswer(phrase("{answer} is not right. {hint}", answer=text.strip(), hint=hint))
