"""The class overview: a table of students by labs."""

import re
from collections.abc import Sequence

from daq.archive.filters import lab_number
from daq.archive.protocol import Status
from daq.conformity.verdicts import Verdict
from daq.language import _, local
from daq.plans.plan import plan_name
from daq.reports.document import Document, Paragraph, Table, bullets, titled
from daq.reports.lines import Span, Style
from daq.reports.listings import standing_word
from daq.reports.mark_book import copies_line
from daq.reports.words import verdict_word
from daq.workflows.class_overview import Student, Work
from daq.workflows.classroom.copies import copy_groups


def overview_document(students: Sequence[Student]) -> Document:
    # Lab 10 comes after lab 9.
    found = {
        plan: str(plan_name(plan, work.summary.title))
        for student in students
        for plan, work in student.works.items()
    }
    plans = sorted(
        found, key=lambda plan: re.sub("[0-9]+", lambda digits: digits[0].zfill(9), plan)
    )
    rows = [
        [Span(one.name or "—"), Span(one.group), *(_mark(one.works.get(plan)) for plan in plans)]
        for one in students
    ]
    names = [lab_number(plan) or found[plan] for plan in plans]
    legend = _(
        "✓ done, whatever the part turned out to be, … incomplete or unfinished, ? no longer "
        "passes under the current rules, ⊘ void, ~ simulated, ≡ the same readings as someone "
        "else's, ≠ other limits than most."
    )
    grid = Table([_("Operator"), _("Group"), *names], rows, "<" * (2 + len(plans)))
    unusual = [
        f"{work.summary.title}: {one.name}, {local(work.summary.subject)}"
        for one in students
        for work in one.works.values()
        if not work.usual_limits
    ]
    blocks = [
        grid,
        Paragraph(legend, Style.FAINT),
        *titled(_("Identical readings"), bullets(_twins(students))),
        *titled(_("Other limits"), bullets(unusual)),
    ]
    nothing = [Paragraph(_("No protocols found."))]
    return Document(_("Class overview"), blocks if students else nothing, sheet=grid)


def student_json(student: Student) -> dict[str, object]:
    works = {
        plan: {
            "id": work.summary.id,
            "status": work.summary.status,
            "verdict": work.summary.verdict,
            "in_doubt": work.in_doubt,
            "variant": work.summary.cover.variant,
            "limits": work.summary.subject,
            "usual_limits": work.usual_limits,
            "attempts": work.attempts,
            "same_readings_as": work.twins,
        }
        for plan, work in student.works.items()
    }
    return {"operator": student.name or None, "group": student.group or None, "works": works}


def _mark(work: Work | None) -> Span:
    if work is None:
        return Span("")
    if work.summary.status is not Status.CLOSED:
        word = standing_word(work.summary.status, None)
    elif work.in_doubt or not work.complete:
        word = verdict_word(Verdict.INCONCLUSIVE if work.in_doubt else Verdict.INCOMPLETE)
    else:
        word = verdict_word(Verdict.PASS)
    simulated = work.summary.cover.variant is not None
    marks = "~" * simulated + "≡" * bool(work.twins) + "≠" * (not work.usual_limits)
    return Span(word.text[0] + marks, word.style)


def _twins(students: Sequence[Student]) -> list[str]:
    owners = {work.summary.id: one.name for one in students for work in one.works.values()}
    works = {work.summary.id: work for one in students for work in one.works.values()}
    groups = copy_groups([one, *work.twins] for one, work in works.items() if work.twins)

    def named(ids: set[str]) -> str:
        names = sorted(f"{owners.get(one, '')} ({one[:8]})".strip() for one in ids)
        return copies_line(works[min(ids & set(works))].summary, names)

    return list(map(named, groups))
