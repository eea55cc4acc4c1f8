"""What the teacher should know of one student's attempts at a lab."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from daq.archive.names import name_key
from daq.archive.origins import Origin, Route
from daq.archive.protocol import Protocol, Status
from daq.archive.store import Archive
from daq.language import Text, phrase
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.flags import Flag, Kind, flags_of
from daq.workflows.classroom.references import Comparison, References


@dataclass(frozen=True, slots=True)
class Findings:
    flags: list[Flag]
    comparisons: list[Comparison] = field(default_factory=list)
    # Other people's protocols that have the same readings.
    twins: list[str] = field(default_factory=list)
    # The student's other attempts at this lab, the newest first.
    others: list[Protocol] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Examiner:
    archive: Archive
    assignment: Assignment
    student: Student
    references: References

    def examine(self, shown: Protocol | None, attempts: Sequence[Protocol]) -> Findings:
        """Looks closely at the attempt that is `shown`, and at how they all came."""
        flags = flags_of(shown, self.assignment, self.student) if shown else []
        flags += self._of_attempts(shown, attempts)
        others = [one for one in attempts if not shown or one.summary.id != shown.summary.id]
        if shown is None or not shown.intact:
            return Findings(flags, others=others)
        part = shown.summary.cover.part or self.student.tasks[shown.plan.id].part
        comparisons = self.references.compare(shown, part)
        if any(one.within is False for one in comparisons):
            text = phrase("Further from the reference size than the error limit.")
            flags.append(Flag(Kind.OFF_REFERENCE, text))
        return Findings(flags, comparisons, self.archive.twins(shown.summary.id), others)

    def is_foreign(self, protocol: Protocol) -> bool:
        """Whether it came under another student's login, or in a file named after another."""
        if (origin := protocol.origin) is None:
            return False
        if origin.route is Route.SERVER:
            return all(map(origin.belies, self.student.names))
        named = [one for one in self.assignment.students if _is_named_in(origin.name, one)]
        return bool(named) and self.student not in named

    def _of_attempts(self, shown: Protocol | None, attempts: Sequence[Protocol]) -> Iterator[Flag]:
        closed = [one for one in attempts if one.summary.status is not Status.OPEN]
        if len(closed) > 1:
            yield Flag(Kind.SEVERAL_ATTEMPTS, phrase("Attempts: {count}.", count=len(closed)))
        if shown is None and len(closed) < len(attempts):
            yield Flag(Kind.UNFINISHED, phrase("It was begun and not finished."))
        for one in attempts:
            short_id = one.summary.short_id
            if not one.intact:
                text = phrase("Protocol {id} was changed after it was closed.", id=short_id)
                yield Flag(Kind.CHANGED, text)
            if void := next((said for said in one.annotations if said.voids), None):
                reason = " — ".join(filter(None, (void.words, void.author)))
                text = phrase("Protocol {id} was voided: {reason}", id=short_id, reason=reason)
                if one.void_is_disputed:
                    text = phrase(
                        "Protocol {id} was voided, perhaps not by its author, so the work still "
                        "counts. The reason given: {reason}",
                        id=short_id,
                        reason=reason,
                    )
                yield Flag(Kind.VOIDED, _sentence(text, one.origins.get(void.id)))
            if self.is_foreign(one):
                text = phrase("Protocol {id} came under another student's name", id=short_id)
                yield Flag(Kind.OTHER_SENDER, _sentence(text, one.origin))


def _is_named_in(text: str, student: Student) -> bool:
    return any(f" {name_key(name)} " in f" {name_key(text)} " for name in student.names)


def _sentence(text: Text, origin: Origin | None) -> Text:
    """Adds the origin, in brackets, and a full stop.

    The book is made afresh for each showing, so the origin's words need only one language.
    """
    return Text("{text}{origin}.").fill(text=text, origin=f" ({origin.words})" if origin else "")
