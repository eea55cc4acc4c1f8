"""An assignment's list of tasks, and the reference sizes of the parts."""

from collections.abc import Mapping, Sequence
from itertools import takewhile

from daq.archive.protocol import Protocol, Status
from daq.language import _
from daq.plans.plan import Plan
from daq.reports.document import Block, Document, Fields, Paragraph, Table
from daq.reports.lines import Span, Style
from daq.reports.protocols.attribution import attributed, mark_note
from daq.reports.words import RULE_NAMES
from daq.workflows.classroom.assignment import Assignment, Student, Terms
from daq.workflows.classroom.flags import is_complete, unanswered
from daq.workflows.classroom.random_sizes import drawn_names
from daq.workflows.classroom.references import Reference
from daq.workflows.classroom.tasks import lab_file, told_parameters, value_words


def lab_name(lab_id: str) -> str:
    return _("Lab {number}", number=lab_id.removeprefix("lab"))


def part_name(part: str) -> str:
    return _("No. {part}", part=part) if part[:1].isdigit() else part


def class_name(assignment: Assignment) -> str:
    labs = _("labs {numbers}", numbers=", ".join(lab.number for lab in assignment.labs))
    return " · ".join(filter(None, (", ".join(assignment.groups), labs)))


def mode_word(study: bool) -> str:
    return _("study, with questions and a score") if study else _("measuring only")


def bench_word(simulated: bool) -> str:
    return _("the simulator") if simulated else _("real instruments")


def terms_fields(terms: Terms) -> list[tuple[str, str]]:
    return [
        (_("Mode"), mode_word(terms.study)),
        (_("Measure with"), bench_word(terms.simulated)),
        (_("Decision rule"), _(RULE_NAMES[terms.rule])),
    ]


def task_words(
    student: Student, lab_id: str, told: Mapping[str, str] | None = None, *, labelled: bool = False
) -> str:
    """The part, and the sizes that were drawn or that differ from the lab's own."""
    task = student.tasks[lab_id]
    sizes: list[str] = []
    for parameter in lab_file(lab_id).content.parameters:
        value = (told or task.parameters).get(parameter.name, "")
        if value and (parameter.name in drawn_names(lab_id) or value != parameter.default):
            words = str(value_words(lab_id, parameter.name, value))
            label = str(parameter.label or parameter.name) if labelled else ""
            # An indented label belongs to the one above it, as a side does to its angle.
            if label.startswith(" ") and sizes:
                sizes[-1] += f", {label.strip()}: {words}"
            else:
                sizes.append(f"{label.strip()}: {words}" if label else words)
    return (f"{part_name(task.part)}: " if task.part else "") + "; ".join(sizes)


def task_fields(
    assignment: Assignment, student: Student, plan: Plan
) -> list[tuple[object, object]]:
    """A student's task, with nothing in it that they are to work out."""
    task, told = student.tasks[plan.id], told_parameters(assignment, student, plan.id)
    sizes = [
        (str(one.label or one.name).strip(), value_words(plan.id, one.name, value))
        for one in lab_file(plan.id).content.parameters
        if (value := told.get(one.name))
    ]
    used = {one.instrument.id: one.instrument for one in plan.characteristics if one.instrument}
    return [
        (_("Student"), student.full_name),
        *[(_("Part"), task.part)] * bool(task.part),
        *sizes,
        *((_("Instrument"), f"{one.name}, {one.range_text}") for one in used.values()),
        *terms_fields(assignment.terms),
    ]


def progress_word(latest: Protocol | None, *, as_set: bool = True) -> Span:
    """What a student has done of a lab. The part's verdict has no place in it."""
    if latest is None:
        return Span("– " + _("not begun"), Style.FAINT)
    if latest.summary.status is Status.OPEN:
        return Span("… " + _("begun"), Style.DOUBT)
    if latest.summary.status is Status.VOID:
        return Span("✗ " + _("has been voided"), Style.BAD)
    # The student may have made any other mark.
    if latest.mark and latest.mark.id in latest.origins:
        return Span(_("mark: {mark}", mark=latest.mark.word), Style.STRONG)
    if not as_set:
        return Span("! " + _("not as set"), Style.DOUBT)
    if not is_complete(latest):
        return Span("… " + _("not all measured"), Style.DOUBT)
    if left := unanswered(latest):
        return Span("… " + _("unanswered: {count}", count=left), Style.DOUBT)
    score = latest.evaluation.score
    return Span(
        "✓ " + _("finished") + (f" ({score.first_try}/{score.asked})" if score else ""), Style.GOOD
    )


def progress_note(latest: Protocol | None, attempts: Sequence[Protocol]) -> str:
    """Tells a student of a void, which a hand-in sends in their name, or else of a mark.

    A comment on a later attempt, which the list does not show, follows the mark.
    """
    voids = [said for one in attempts[:1] for said in one.annotations if said.voids]
    if voids:
        return _(
            "Your last attempt is voided: {reason}. If you did not void it, tell the teacher.",
            reason=attributed(attempts[0], voids[0], voids[0].text),
        )
    notes = [
        _("Attempt {id}: {comment}", id=one.summary.short_id, comment=note)
        for one in takewhile(lambda one: one is not latest, attempts)
        if (note := mark_note(one))
    ]
    return " ".join(filter(None, [mark_note(latest), *notes])) if latest else ""


def tasks_table(assignment: Assignment) -> Table:
    labs = [lab.id for lab in assignment.labs]
    rows = [
        [
            *map(Span, (one.name, one.group, str(one.variant))),
            *(Span(task_words(one, lab)) for lab in labs),
        ]
        for one in assignment.students
    ]
    header = [_("Student"), _("Group"), _("Variant"), *map(lab_name, labs)]
    return Table(header, rows, "<<>" + "<" * len(labs))


def tasks_document(assignment: Assignment) -> Document:
    whole = tasks_table(assignment)
    return Document(
        _("Assignment: {name}", name=class_name(assignment)),
        [Fields(terms_fields(assignment.terms)), *in_portions(whole, kept=3, each=2)],
        sheet=whole,
        letterhead=assignment.terms.letterhead,
    )


def in_portions(table: Table, *, kept: int, each: int) -> list[Block]:
    """Cuts a wide table into several, which all begin with its first `kept` columns."""
    count = len(table.header)
    portions = (
        [*range(kept), *range(start, min(start + each, count))]
        for start in range(kept, count, each)
    )
    return [with_columns(table, columns) for columns in portions]


def with_columns(table: Table, columns: Sequence[int]) -> Table:
    return Table(
        [table.header[at] for at in columns],
        [[row[at] for at in columns] for row in table.rows],
        "".join(table.align[at] for at in columns),
    )


def task_json(student: Student) -> dict[str, object]:
    tasks = {
        lab: {
            "parameters": task.parameters,
            "part": task.part or None,
            "instruments": dict(pick.split("=") for pick in task.instruments),
        }
        for lab, task in student.tasks.items()
    }
    return {
        "operator": student.name,
        "group": student.group or None,
        "variant": student.variant,
        "tasks": tasks,
    }


def references_block(references: Sequence[Reference]) -> Block:
    if not references:
        return Paragraph(_("No reference sizes are kept."))
    rows = [
        list(
            map(Span, (lab_name(one.lab), one.part, str(one.title), str(one.unit.show(one.value))))
        )
        for one in references
    ]
    return Table([_("Work"), _("Part"), "", _("Reference value")], rows, "<<<>")


def reference_json(one: Reference) -> dict[str, object]:
    return {
        "plan": one.lab,
        "part": one.part,
        "name": one.name,
        "reference": one.unit.public(one.value),
        "unit": one.unit.public_name,
    }
