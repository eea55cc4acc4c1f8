"""The mark book: each student's work in each lab of an assignment, as the archive has it now."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from daq.archive.listing import Selection
from daq.archive.marks import Mark, given_at
from daq.archive.names import group_key
from daq.archive.protocol import Protocol, Summary
from daq.archive.store import Archive
from daq.language import phrase
from daq.runs.results import Score
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.attempt_choice import awaiting_mark, most_complete, shortfall
from daq.workflows.classroom.attempt_review import Examiner, Findings
from daq.workflows.classroom.copies import copy_groups
from daq.workflows.classroom.flags import Flag, Kind
from daq.workflows.classroom.references import References
from daq.workflows.rechecking import load_reviewed


class Standing(StrEnum):
    MISSING = auto()
    HANDED_IN = auto()
    MARKED = auto()


@dataclass(frozen=True, slots=True)
class Work:
    """One student's work in one lab."""

    # Every attempt, the newest first.
    attempts: Sequence[Protocol]
    # The attempt that was marked last, or else the latest of the most complete.
    protocol: Protocol | None
    # The attempt that the teacher has still to see.
    to_mark: Protocol | None
    findings: Findings

    @property
    def mark(self) -> Mark | None:
        return self.protocol.mark if self.protocol else None

    @property
    def score(self) -> Score | None:
        protocol = self.protocol
        return protocol.evaluation.score if protocol and protocol.intact else None

    @property
    def standing(self) -> Standing:
        if self.protocol is None:
            return Standing.MISSING
        return Standing.MARKED if self.mark else Standing.HANDED_IN


@dataclass(frozen=True, slots=True)
class Entry:
    student: Student
    # By the lab's id.
    works: dict[str, Work]


@dataclass(frozen=True, slots=True)
class Book:
    assignment: Assignment
    entries: list[Entry]
    # Protocols of these labs that belong to no one student on the roster.
    strays: list[Protocol]
    # Each group of protocols that have the same readings, the oldest first.
    copies: list[list[Summary]]

    @property
    def to_mark(self) -> list[str]:
        """The IDs of the protocols that await a mark, lab by lab."""
        return [work.to_mark.summary.id for work in self._works if work.to_mark]

    @property
    def shown(self) -> list[str]:
        """The IDs of the protocols that stand for each student's work, lab by lab."""
        return [work.protocol.summary.id for work in self._works if work.protocol]

    def attempts_with(self, protocol_id: str) -> Sequence[Protocol]:
        """Every attempt at the work that this protocol is one of. Empty if the book lacks it."""
        every = (work.attempts for work in self._works)
        return next((some for some in every if any(o.summary.id == protocol_id for o in some)), ())

    @property
    def _works(self) -> list[Work]:
        return [one.works[lab.id] for lab in self.assignment.labs for one in self.entries]


def mark_book(archive: Archive, assignment: Assignment, references: References) -> Book:
    attempts, strays = _sorted_out(archive, assignment)
    entries = []
    for student in assignment.students:
        examiner = Examiner(archive, assignment, student, references)
        works = {
            lab.id: _work(attempts[student.full_name, lab.id], examiner) for lab in assignment.labs
        }
        entries.append(Entry(student, works))
    twins = (
        [work.protocol.summary.id, *work.findings.twins]
        for entry in entries
        for work in entry.works.values()
        if work.protocol and work.findings.twins
    )
    copies = [
        sorted((archive.stored(one).summary() for one in ids), key=lambda one: one.started)
        for ids in copy_groups(twins)
    ]
    return Book(assignment, entries, strays, copies)


def findings_on(
    protocol: Protocol, book: Book, archive: Archive, references: References
) -> Findings:
    """What the teacher should know when marking this attempt, whichever the book shows."""
    cover = protocol.summary.cover
    [student] = book.assignment.named(cover.operator, cover.group)
    entry = next(one for one in book.entries if one.student == student)
    examiner = Examiner(archive, book.assignment, student, references)
    # Marks may have been given since the book was made.
    ids = [one.summary.id for one in entry.works[protocol.plan.id].attempts]
    attempts = list(load_reviewed(archive, ids))
    findings, work = examiner.examine(protocol, attempts), _work(attempts, examiner)
    findings.flags.extend(_on_unmarked(protocol, work.to_mark))
    counted = work.protocol
    if counted and counted.mark and counted.summary.id != protocol.summary.id:
        text = phrase(
            "The book counts another attempt, marked {mark}. A new mark here takes its place.",
            mark=counted.mark.word,
        )
        findings.flags.append(Flag(Kind.SEVERAL_ATTEMPTS, text))
    return findings


def _sorted_out(
    archive: Archive, assignment: Assignment
) -> tuple[dict[tuple[str, str], list[Protocol]], list[Protocol]]:
    """Gives the attempts by a student's full name and a lab's id, and then nobody's protocols."""
    attempts: dict[tuple[str, str], list[Protocol]] = {
        (one.full_name, lab.id): [] for one in assignment.students for lab in assignment.labs
    }
    strays = []
    for lab in assignment.labs:
        for summary in list(archive.summaries(Selection(plan=lab.id))):
            found = assignment.named(summary.cover.operator, summary.cover.group)
            if len(found) == 1:
                attempts[found[0].full_name, lab.id].append(archive.load(summary.id))
            elif not _is_of_another_class(archive, summary, assignment):
                strays.append(archive.load(summary.id))
    return attempts, strays


def _is_of_another_class(archive: Archive, summary: Summary, assignment: Assignment) -> bool:
    """Whether a protocol belongs to another class.

    A strange group alone may be a slip, so it must also be older, or of another assignment.
    """
    group = group_key(summary.cover.group)
    if not group or group in map(group_key, assignment.groups):
        return False
    if summary.started.date() < assignment.made:
        return True
    assigned = archive.load(summary.id).plan.assigned
    return assigned is not None and assigned.id != assignment.id


def _work(attempts: list[Protocol], examiner: Examiner) -> Work:
    def distrust(attempt: Protocol) -> tuple[bool, bool]:
        return examiner.is_foreign(attempt), not attempt.intact

    handed_in = [one for one in attempts if one.is_handed_in]
    # What someone else sent in this name must not take the place of the student's own work.
    least = min(map(distrust, handed_in), default=None)
    own = [one for one in handed_in if distrust(one) == least]
    marked = [one for one in attempts if one.mark and _mark_stands(one)]
    protocol = _marked_last(examiner.archive, marked) or most_complete(own)
    findings, to_mark = examiner.examine(protocol, attempts), awaiting_mark(own, marked)
    if protocol:
        findings.flags.extend(_on_unmarked(protocol, to_mark))
        if own and own[0] is not to_mark:
            findings.flags.extend(_on_abandoned(protocol, own[0]))
    return Work(attempts, protocol, to_mark, findings)


def _on_unmarked(shown: Protocol, to_mark: Protocol | None) -> Iterator[Flag]:
    if to_mark is None:
        return
    short_id = to_mark.summary.short_id
    if to_mark.summary.started > shown.summary.started:
        yield Flag(Kind.NEWER_UNMARKED, phrase("A later attempt, {id}, has no mark.", id=short_id))
    elif shortfall(to_mark) < shortfall(shown):
        text = phrase("A more complete attempt, {id}, has no mark.", id=short_id)
        yield Flag(Kind.FULLER_UNMARKED, text)


def _on_abandoned(shown: Protocol, latest: Protocol) -> Iterator[Flag]:
    if latest.summary.started > shown.summary.started and shortfall(latest) > shortfall(shown):
        text = phrase("A later attempt, {id}, was not completed.", id=latest.summary.short_id)
        yield Flag(Kind.SEVERAL_ATTEMPTS, text)


def _marked_last(archive: Archive, attempts: Sequence[Protocol]) -> Protocol | None:
    marked = [(one, one.mark) for one in attempts if one.mark]
    if len(marked) > 1:
        marked.sort(key=lambda pair: given_at(pair[1], archive.marks(pair[0].summary.id)))
    return marked[-1][0] if marked else None


def _mark_stands(protocol: Protocol) -> bool:
    """Whether the protocol's mark still counts.

    Only a void made in this archive takes a mark away. A student might void a poor one.
    """
    return all(one.id in protocol.origins for one in protocol.annotations if one.voids)
