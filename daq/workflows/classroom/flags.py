"""The ways in which a piece of work is not what was set."""

from collections.abc import Iterable, Iterator
from enum import StrEnum, auto
from typing import NamedTuple

from daq.archive.protocol import Protocol
from daq.language import N_, Text, join, phrase
from daq.plans.control_questions import are_from_bank
from daq.plans.plan import Plan
from daq.plans.plan_file import Parameter
from daq.plans.steps import Action
from daq.runs.events import Answered, Progress
from daq.standards.sizes import LOOK_ALIKES
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.references import part_key
from daq.workflows.classroom.tasks import bare_plan, lab_file, value_words

_OTHER_VALUE = N_("{label}: {done} instead of {expected}.")
_UNASKED_VALUE = N_("{label}: {done}, where none was set.")


class Kind(StrEnum):
    OTHER_SIZES = auto()
    OTHER_PART = auto()
    OTHER_PLAN = auto()
    OTHER_INSTRUMENT = auto()
    OTHER_RULE = auto()
    OTHER_MODE = auto()
    OTHER_VARIANT = auto()
    SIMULATED = auto()
    NOT_SIMULATED = auto()
    INCOMPLETE = auto()
    IN_DOUBT = auto()
    UNANSWERED = auto()
    UNFINISHED = auto()
    CHANGED = auto()
    SEVERAL_ATTEMPTS = auto()
    NEWER_UNMARKED = auto()
    FULLER_UNMARKED = auto()
    VOIDED = auto()
    OTHER_SENDER = auto()
    OFF_REFERENCE = auto()


class Flag(NamedTuple):
    kind: Kind
    text: Text


def flags_of(protocol: Protocol, assignment: Assignment, student: Student) -> list[Flag]:
    """Compares a protocol with the student's task. A changed protocol gets no flags here."""
    if not protocol.intact:
        return []
    return [*departures(protocol, assignment, student), *_of_progress(protocol)]


def departures(protocol: Protocol, assignment: Assignment, student: Student) -> list[Flag]:
    """Finds where a protocol was begun on other terms than the student's task."""
    expected = bare_plan(assignment, student, protocol.plan.id)
    return [*_of_plan(protocol.plan, expected), *_of_terms(protocol, assignment, student)]


def is_complete(protocol: Protocol) -> bool:
    progress = Progress(protocol.events)
    return all(progress.taken(step.id) for step in protocol.plan.measuring_steps)


def unanswered(protocol: Protocol) -> int:
    """Counts the questions of study mode that were not even tried."""
    tried = {event.step for event in protocol.events if isinstance(event, Answered)}
    asked = protocol.plan.steps if protocol.plan.teaches else ()
    return sum(step.is_scored and step.id not in tried for step in asked)


def _of_plan(done: Plan, expected: Plan) -> Iterator[Flag]:
    same_sizes = _limits(done) == _limits(expected) and _points(done) == _points(expected)
    if differences := list(_differences(done, expected, unset_too=not same_sizes)):
        text = phrase("Not as assigned. {differences}", differences=join(" ", differences))
        yield Flag(Kind.OTHER_SIZES, text)
    elif not same_sizes:
        text = phrase("Its limits or its points differ from those of the assigned lab.")
        yield Flag(Kind.OTHER_SIZES, text)
    elif _instruments(done) != _instruments(expected):
        yield Flag(
            Kind.OTHER_INSTRUMENT,
            phrase("The instrument or its error limit differs from the assignment."),
        )
    elif _steps(done) != _steps(expected):
        yield Flag(Kind.OTHER_PLAN, phrase("Its steps differ from those of the assigned lab."))
    if done.teaches and not _has_own_questions(done):
        yield Flag(Kind.OTHER_PLAN, phrase("Its questions differ from those of the assigned lab."))
    if _rules_differ(done, expected, exactly=same_sizes):
        yield Flag(Kind.OTHER_RULE, phrase("The decision rule differs from the assignment."))


def _of_terms(protocol: Protocol, assignment: Assignment, student: Student) -> Iterator[Flag]:
    cover, part = protocol.summary.cover, student.tasks[protocol.plan.id].part
    if (taught := protocol.plan.teaches) != assignment.terms.study:
        text = phrase("Done in study mode.") if taught else phrase("Not done in study mode.")
        yield Flag(Kind.OTHER_MODE, text)
    if protocol.simulated and not assignment.terms.simulated:
        yield Flag(Kind.SIMULATED, phrase("Done on the simulator, not with real instruments."))
    elif assignment.terms.simulated and cover.variant is None:
        yield Flag(
            Kind.NOT_SIMULATED, phrase("Not done on the simulator, which the assignment requires.")
        )
    elif cover.variant not in (None, student.variant):
        text = phrase("Variant {done} in place of {own}.", done=cover.variant, own=student.variant)
        yield Flag(Kind.OTHER_VARIANT, text)
    if part and part_key(cover.part) != part_key(part):
        text = phrase("Part {done} in place of {own}.", done=cover.part or "—", own=part)
        yield Flag(Kind.OTHER_PART, text)


def _of_progress(protocol: Protocol) -> Iterator[Flag]:
    if not is_complete(protocol):
        yield Flag(Kind.INCOMPLETE, phrase("Not every point has been measured."))
    # A reading outside the zone is the part's fault, and no doubt on the work.
    judgements = (one.judgement for one in protocol.evaluation.results if not one.rows_outside)
    doubts = (doubt for one in judgements if one and one.doubted for doubt in one.doubts)
    yield from (
        Flag(Kind.IN_DOUBT, doubt) for doubt in dict.fromkeys(doubts) if is_complete(protocol)
    )
    if left := unanswered(protocol):
        yield Flag(Kind.UNANSWERED, phrase("Questions left unanswered: {count}.", count=left))


def _differences(done: Plan, expected: Plan, *, unset_too: bool) -> Iterator[Text]:
    """Words each parameter that is not as set. One that was left empty is the student's choice."""
    for one, label in _labelled(lab_file(expected.id).content.parameters):
        given, asked = done.parameters.get(one.name), expected.parameters.get(one.name, "")
        if given is not None and (asked or unset_too) and _plain(one, given) != _plain(one, asked):
            yield phrase(
                _OTHER_VALUE if asked else _UNASKED_VALUE,
                label=label,
                done=value_words(expected.id, one.name, given),
                expected=value_words(expected.id, one.name, asked),
            )


def _labelled(parameters: Iterable[Parameter]) -> Iterator[tuple[Parameter, Text]]:
    """An indented label, such as an angle's shorter side, needs the one above it."""
    above = Text("")
    for one in parameters:
        label = one.label or Text(one.name)
        if label.en.startswith(" "):
            yield one, join(", ", [above, label.replaced("  ", "")])
        else:
            yield one, (above := label)


def _plain(parameter: Parameter, value: str) -> set[str]:
    """A value in a form that is the same however it is typed."""
    chosen = (one.translate(LOOK_ALIKES).replace(",", ".") for one in parameter.chosen_in(value))
    return {"".join(one.split()) for one in chosen}


def _limits(plan: Plan) -> object:
    return {
        one.name: (one.limits.tolerance.zone.limits, one.limit_values)
        for one in plan.characteristics
        if one.has_limits
    }


def _points(plan: Plan) -> object:
    return [step.characteristic for step in plan.measuring_steps]


def _steps(plan: Plan) -> object:
    return [(step.id, step.action) for step in plan.steps if step.action is not Action.QUESTION]


def _has_own_questions(plan: Plan) -> bool:
    asked = [step.question for step in plan.steps if step.question and step.is_control_question]
    return are_from_bank(asked, lab_file(plan.id).content.questions)


def _instruments(plan: Plan) -> object:
    return [
        (
            one.instrument.id,
            one.instrument.error_limit,
            one.instrument.error_bands,
            one.stated_error,
        )
        for one in plan.characteristics
        if one.instrument
    ]


def _rules_differ(done: Plan, expected: Plan, *, exactly: bool) -> bool:
    """Compares the decision rules of what both plans judge.

    A permissible error follows from the size, so it is compared only for the same sizes.
    """
    asked = {one.name: one.limits for one in expected.characteristics if one.has_limits}
    judged = (one for one in done.characteristics if one.has_limits and one.name in asked)
    return any(
        used.rule != own.rule or (exactly and used.permissible_error != own.permissible_error)
        for used, own in ((one.limits, asked[one.name]) for one in judged)
    )
