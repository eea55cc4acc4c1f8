"""A class at a glance: students by labs."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from daq.archive.listing import Selection
from daq.archive.protocol import Status, Summary
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict
from daq.workflows.batches import ArchivedChecks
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


@dataclass(frozen=True, slots=True)
class Student:
    name: str
    group: str
    works: dict[str, Work]


def class_overview(archive: Archive, selection: Selection) -> list[Student]:
    """By group, then by name."""
    attempts: dict[tuple[str, str], dict[str, list[Summary]]] = {}
    for summary in archive.summaries(selection):
        who = (_plain(summary.cover.group), _plain(summary.cover.operator))
        attempts.setdefault(who, {}).setdefault(summary.plan_id, []).append(summary)
    limits: dict[str, Counter[str]] = defaultdict(Counter)
    for by_plan in attempts.values():
        for plan, newest_first in by_plan.items():
            limits[plan][_latest(newest_first).subject] += 1
    students, checks = [], ArchivedChecks(archive)
    for _who, by_plan in sorted(attempts.items()):
        works = {
            plan: _work(archive, checks, by_plan[plan], limits[plan]) for plan in sorted(by_plan)
        }
        cover = next(iter(works.values())).summary.cover
        students.append(Student(cover.operator, cover.group, works))
    return students


def _work(
    archive: Archive, checks: ArchivedChecks, newest_first: list[Summary], limits: Counter[str]
) -> Work:
    latest = _latest(newest_first)
    [(commonest, count)] = limits.most_common(1)
    usual = latest.subject == commonest or 2 * count <= limits.total()
    passed = latest.verdict is Verdict.PASS
    in_doubt = passed and bool(reviewed(archive.load(latest.id), checks).objections)
    return Work(latest, len(newest_first), archive.twins(latest.id), usual, in_doubt)


def _latest(newest_first: list[Summary]) -> Summary:
    return next((one for one in newest_first if one.status is Status.CLOSED), newest_first[0])


def _plain(name: str) -> str:
    return " ".join(name.casefold().replace("ё", "е").split())
