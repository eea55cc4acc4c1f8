"""An exercise as a student's sheet, as the teacher's key, and for scripts."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from daq.exercises.exercise import TOPICS, Exercise, Numbered
from daq.language import Text, _
from daq.questions.answers import Options
from daq.questions.question import Lookup, Question
from daq.reports.document import Block, Caption, Document, Heading, Paragraph, Table
from daq.reports.lines import Span, Style

_BLANK = "_" * 12


def documents(exercises: Sequence[Exercise], *, key: bool, tables: bool) -> list[Document]:
    """A sheet or a key for each variant. With `tables`, those that the sheets need follow once."""
    topic = TOPICS[exercises[0].topic]
    made = [_key(one) if key else _sheet(one) for one in exercises]
    if tables and not key and (needed := topic.tables()):
        blocks = [block for one in needed for block in _table(one)]
        made.append(Document(_("Tables: {topic}", topic=topic.title), blocks))
    return made


def exercise_json(exercise: Exercise, *, key: bool) -> dict[str, object]:
    return {
        "topic": exercise.topic,
        "variant": exercise.variant,
        "title": TOPICS[exercise.topic].title.en,
        "questions": [_question_json(one, key=key) for one in exercise.numbered()],
    }


def _sheet(exercise: Exercise) -> Document:
    who = Paragraph(f"{_('Student')}: {_BLANK * 3} {_('Group')}: {_BLANK}")
    blocks: list[Block] = [who]
    for heading, questions in _by_task(exercise):
        blocks += heading
        for one in questions:
            blocks.append(Paragraph(_with_blank(one.question), lead=Span(one.number, Style.STRONG)))
    return Document(exercise.title, blocks)


def _key(exercise: Exercise) -> Document:
    blocks: list[Block] = []
    for heading, questions in _by_task(exercise):
        rows = [
            [
                Span(one.number),
                Span(str(one.question.prompt)),
                Span(str(one.question.answer.shown), Style.STRONG),
                Span(str(one.question.working)),
            ]
            for one in questions
        ]
        header = ["№", _("Question"), _("Right answer"), _("Working")]
        blocks += [*heading, Table(header, rows, "<<<<")]
    return Document(exercise.title, blocks, banners=[Span(_("TEACHER'S KEY"), Style.DOUBT)])


def _by_task(exercise: Exercise) -> Iterator[tuple[list[Block], list[Numbered]]]:
    """Gives each task's heading and statement, and its questions."""
    tasks = groupby(exercise.numbered(), lambda one: one.task)
    for number, (task, questions) in enumerate(tasks, start=1):
        # As a `Text` it would lose, on paper, the sentences that tell what to do.
        statement = Paragraph(str(task.statement))
        yield [Heading(f"{number}. {task.title}"), statement], list(questions)


def _with_blank(question: Question) -> str:
    options = [f"{at})\u00a0{text}" for at, text in enumerate(_options(question), start=1)]
    asked = f"{question.prompt}{'' if question.prompt.en.endswith('?') else ':'}"
    return " ".join(filter(None, (asked, "; ".join(options), _BLANK, str(question.answer.symbol))))


def _options(question: Question) -> list[Text]:
    answer = question.answer
    return [one.text for one in answer.options] if isinstance(answer, Options) else []


def _table(lookup: Lookup) -> list[Block]:
    rows = [[Span(str(cell)) for cell in row] for row in lookup.rows]
    header = list(map(str, lookup.header))
    return [Caption(lookup.caption), Table(header, rows, "<".ljust(len(header), ">"))]


def _question_json(asked: Numbered, *, key: bool) -> dict[str, object]:
    question = asked.question
    public: dict[str, object] = {
        "id": asked.id,
        "number": asked.number,
        "task": asked.task.title.en,
        "statement": asked.task.statement.en,
        "prompt": question.prompt.en,
        "unit": question.answer.symbol.en or None,
        "options": [one.en for one in _options(question)],
    }
    solved = {"answer": question.answer.shown.en, "working": question.working.en}
    return public | solved if key else public
