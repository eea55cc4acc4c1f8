"""What a student answered in study mode, question by question."""

from collections import defaultdict
from itertools import groupby
from operator import attrgetter

from daq.archive.protocol import Protocol
from daq.language import N_, _
from daq.reports.document import Block, Heading, Paragraph, Table
from daq.reports.lines import Span, Style
from daq.reports.results import result_blocks
from daq.runs.events import Answered, Skipped
from daq.runs.score import Outcome, outcomes

_WORDS = {
    Outcome.FIRST_TRY: (N_("✓ at once"), Style.GOOD),
    Outcome.LATER: (N_("✓ later"), Style.PLAIN),
    Outcome.SHOWN: (N_("? shown"), Style.DOUBT),
    Outcome.UNANSWERED: (N_("– no answer"), Style.FAINT),
}


def answer_blocks(protocol: Protocol) -> list[Block]:
    plan, score = protocol.plan, protocol.evaluation.score
    if score is None:
        return []
    given, rows = _given(protocol), []
    for step_id, outcome in outcomes(plan, protocol.events).items():
        step, (word, style) = plan.step(step_id), _WORDS[outcome]
        title = step.name_on_record
        needs_stage = len(plan.characteristics) > 1 and not step.is_control_question
        of = f"{step.stage}. " if needs_stage else ""
        rows.append([Span(f"{of}{title}"), Span(given[step_id]), Span(_(word), style)])
    return [*result_blocks.score(score), Table([_("Question"), _("Answers"), ""], rows, "<<<")]


def task_blocks(protocol: Protocol) -> list[Block]:
    """An exercise task by task. The working of an unanswered question is left out."""
    given, found = _given(protocol), outcomes(protocol.plan, protocol.events)
    header = ["№", _("Question"), _("Answers"), "", _("Working")]
    blocks: list[Block] = []
    for (title, statement), steps in groupby(protocol.plan.steps, attrgetter("stage", "text")):
        rows = []
        for step in steps:
            assert step.question
            word, style = _WORDS[found[step.id]]
            working = "" if found[step.id] is Outcome.UNANSWERED else step.question.solution
            cells = (step.label, step.question.prompt, given[step.id])
            rows.append([*map(Span, map(str, cells)), Span(_(word), style), Span(str(working))])
        blocks += [Heading(title), Paragraph(str(statement)), Table(header, rows, "<<<<<")]
    return blocks


def _given(protocol: Protocol) -> dict[str, str]:
    """Each step's attempts, in turn. A skip before an answer is one, as it costs the first try."""
    given: dict[str, list[str]] = defaultdict(list)
    skipped: set[str] = set()
    for event in protocol.events:
        if isinstance(event, Skipped):
            skipped.add(event.step)
        elif isinstance(event, Answered):
            if event.step in skipped and not given[event.step]:
                given[event.step].append(_("skipped"))
            given[event.step].append(str(event.meaning or event.answer))
    return defaultdict(str, {step: " → ".join(attempts) for step, attempts in given.items()})
