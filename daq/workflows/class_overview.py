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
    """One student's work on one plan, shown by the attempt that `_latest` picks."""

    summary: Summary
    attempts: int
    # Other operators' protocols that have the same readings.
    twins: list[str]
    # False where most of the class measured against other limits.
    usual_limits: bool
    # It is a pass that today's rules would not give.
    in_doubt: bool
    # In some attempt every point was measured, whatever the part turned out to be.
    complete: bool


@dataclass(frozen=True, slots=True)
class Student:
    name: str
    group: str
    works: dict[str, Work]


def class_overview(archive: Archive, selection: Selection) -> list[Student]:
    """Lists the students with their works, sorted by group and then by name."""
    summaries = [one for one in archive.summaries(selection) if not one.is_exercise]
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    for cover in (one.cover for one in summaries if group_key(one.cover.group)):
        groups[name_key(cover.operator)].setdefault(group_key(cover.group), cover.group)
    attempts: dict[tuple[str, str], dict[str, list[Summary]]] = {}
    for summary in summaries:
        name, group = name_key(summary.cover.operator), group_key(summary.cover.group)
        # Work with no group is that of its only namesake, as in the mark book.
        if name and len(groups[name]) == 1:
            [group] = groups[name]
        attempts.setdefault((name, group), {}).setdefault(summary.plan_id, []).append(summary)
    limits: dict[str, Counter[str]] = defaultdict(Counter)
    for by_plan in attempts.values():
        for plan, newest_first in by_plan.items():
            limits[plan][_latest(newest_first).subject] += 1
    students, checks = [], ArchivedChecks(archive)
    for (name, group), by_plan in attempts.items():
        works = {
            plan: _work(archive, checks, by_plan[plan], limits[plan]) for plan in sorted(by_plan)
        }
        cover = next(iter(works.values())).summary.cover
        students.append(Student(cover.operator, groups[name].get(group, ""), works))
    return sorted(students, key=lambda one: (group_key(one.group), _for_sorting(one.name)))


def _work(
    archive: Archive, checks: ArchivedChecks, newest_first: list[Summary], limits: Counter[str]
) -> Work:
    latest = _latest(newest_first)
    [(commonest, count)] = limits.most_common(1)
    usual = latest.subject == commonest or 2 * count <= limits.total()
    passed = latest.verdict is Verdict.PASS
    in_doubt = passed and bool(reviewed(archive.load(latest.id), checks).objections)
    complete = any(_is_complete(archive, one) for one in newest_first)
    twins = archive.twins(latest.id)
    return Work(latest, len(newest_first), twins, usual, in_doubt, complete)


def _is_complete(archive: Archive, summary: Summary) -> bool:
    if summary.status is not Status.CLOSED or summary.verdict is Verdict.INCOMPLETE:
        return False
    # A part can fail before all of it is measured.
    return summary.verdict is not Verdict.FAIL or is_complete(archive.load(summary.id))


def _latest(newest_first: list[Summary]) -> Summary:
    """Prefers a closed attempt, and then one that went far enough to judge the part."""
    return min(
        newest_first,
        key=lambda one: (
            one.status is not Status.CLOSED,
            one.status is Status.CLOSED and one.verdict is Verdict.INCOMPLETE,
        ),
    )


def _for_sorting(name: str) -> str:
    return name.strip().casefold().replace("ё", "е")
