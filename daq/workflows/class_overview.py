"""A class at a glance: students by labs."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from daq.archive.listing import Selection
from daq.archive.names import group_key, name_key
from daq.archive.protocol import Status, Summary
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict
from daq.workflows.batch_zero_checks import ArchivedChecks
from daq.workflows.classroom.flags import is_complete
from daq.workflows.rechecking import reviewed


@dataclass(frozen=True, slots=True)
class Work:
    """The latest closed protocol of one student on one plan, or failing that the latest."""

    summary: Summary
    attempts: int
    # Other operators' protocols that have the same readings.
    twins: list[str]
    # False where most of the class measured against other limits.
    usual_limits: bool
    # It is a pass that today's rules would not give.
    in_doubt: bool
    # Every point was measured, whatever the part turned out to be.
    complete: bool


@dataclass(frozen=True, slots=True)
class Student:
    name: str
    group: str
    works: dict[str, Work]


def class_overview(archive: Archive, selection: Selection) -> list[Student]:
    """Lists the students with their works, sorted by group and then by name."""
    attempts: dict[tuple[str, str], dict[str, list[Summary]]] = {}
    for summary in (one for one in archive.summaries(selection) if not one.is_exercise):
        who = (group_key(summary.cover.group), name_key(summary.cover.operator))
        attempts.setdefault(who, {}).setdefault(summary.plan_id, []).append(summary)
    limits: dict[str, Counter[str]] = defaultdict(Counter)
    for by_plan in attempts.values():
        for plan, newest_first in by_plan.items():
            limits[plan][_latest(newest_first).subject] += 1
    students, checks = [], ArchivedChecks(archive)
    for by_plan in attempts.values():
        works = {
            plan: _work(archive, checks, by_plan[plan], limits[plan]) for plan in sorted(by_plan)
        }
        cover = next(iter(works.values())).summary.cover
        students.append(Student(cover.operator, cover.group, works))
    return sorted(students, key=lambda one: (group_key(one.group), _for_sorting(one.name)))


def _work(
    archive: Archive, checks: ArchivedChecks, newest_first: list[Summary], limits: Counter[str]
) -> Work:
    latest = _latest(newest_first)
    [(commonest, count)] = limits.most_common(1)
    usual = latest.subject == commonest or 2 * count <= limits.total()
    passed = latest.verdict is Verdict.PASS
    in_doubt = passed and bool(reviewed(archive.load(latest.id), checks).objections)
    # A part can fail before all of it is measured.
    complete = latest.verdict is not Verdict.INCOMPLETE and (
        latest.verdict is not Verdict.FAIL or is_complete(archive.load(latest.id))
    )
    twins = archive.twins(latest.id)
    return Work(latest, len(newest_first), twins, usual, in_doubt, complete)


def _latest(newest_first: list[Summary]) -> Summary:
    return next((one for one in newest_first if one.status is Status.CLOSED), newest_first[0])


def _for_sorting(name: str) -> str:
    return name.strip().casefold().replace("ё", "е")
