"""Protocols from elsewhere, merged by their IDs. What is here is never changed, only added to."""

import time
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import islice
from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace
from sqlite_utils import Database

from daq.archive import ledger, listing, rows
from daq.archive.codec import digest_of
from daq.archive.marks import Mark
from daq.archive.origins import Origin, Route
from daq.archive.protocol import Annotation, Protocol, Summary
from daq.archive.record import Stored
from daq.archive.store import Archive

T = TypeVar("T")
Said = TypeVar("Said", Annotation, Mark)

# Someone may be measuring into the same archive, and must get the lock between our transactions.
_AT_A_TIME = 100
_BREATH_S = 0.03


class Outcome(StrEnum):
    ADDED = "added"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    CONFLICT = "conflict"


class Delivery(Struct, frozen=True):
    """A protocol from elsewhere. The receiver fills in every origin."""

    # Without its remarks, since each may have an origin of its own.
    record: Stored
    origin: Origin
    remarks: list[tuple[Annotation, Origin]]
    marks: list[tuple[Mark, Origin]]


@dataclass(frozen=True, slots=True)
class Void:
    """A void that has come from elsewhere."""

    summary: Summary
    said: Annotation
    origin: Origin
    disputed: bool


@dataclass(slots=True)
class Merged:
    counts: Counter[Outcome] = field(default_factory=Counter)
    # The IDs that stand for one protocol here and for another there.
    conflicts: list[str] = field(default_factory=list)
    # By the void's own ID and its protocol's.
    voids: dict[tuple[str, str], Void] = field(default_factory=dict)
    # New protocols that a student's login sent under someone else's name.
    misnamed: list[tuple[Summary, Origin]] = field(default_factory=list)
    marks_taken: int = 0
    marks_left_out: set[str] = field(default_factory=set)

    def note(self, protocol_id: str, outcome: Outcome) -> None:
        self.counts[outcome] += 1
        if outcome is Outcome.CONFLICT:
            self.conflicts.append(protocol_id)


def merge(
    archive: Archive, deliveries: Iterable[Delivery], merged: Merged, *, marks: bool = False
) -> None:
    """Adds the delivered protocols to the archive, and counts the outcomes in `merged`.

    Each protocol arrives whole, so a merge that was cut short is simply run again.
    """
    for index, page in enumerate(pages(deliveries, _AT_A_TIME)):
        time.sleep(_BREATH_S if index else 0)
        with archive.file.writing() as db:
            for one in page:
                merged.note(one.record.id, _Merging(archive, db, one, merged).run(marks=marks))


def pages(records: Iterable[T], size: int) -> Iterator[list[T]]:
    rest = iter(records)
    while page := list(islice(rest, size)):
        yield page


class _Merging:
    """One delivery on its way into the archive."""

    def __init__(self, archive: Archive, db: Database, delivery: Delivery, merged: Merged) -> None:
        self._archive, self._db, self._delivery, self._merged = archive, db, delivery, merged
        theirs = delivery.record
        found = db.execute("SELECT number FROM protocols WHERE id = ?", [theirs.id]).fetchone()
        self._ours = rows.read(db, found[0]) if found else None
        self._number: int = found[0] if found else rows.begin(db, theirs)

    def run(self, *, marks: bool) -> Outcome:
        outcome = self._add_record()
        if outcome is Outcome.CONFLICT or not self._delivery.record.closed:
            return outcome
        self._note_author()
        said = self._add_remarks(trusted=marks) + self._add_marks(wanted=marks)
        return Outcome.UPDATED if said and outcome is Outcome.UNCHANGED else outcome

    def _add_record(self) -> Outcome:
        db, number, ours, theirs = self._db, self._number, self._ours, self._delivery.record
        if ours and theirs.leads_to(ours):
            return Outcome.UNCHANGED
        if ours and not ours.leads_to(theirs):
            return Outcome.CONFLICT
        rows.catch_up(db, number, len(ours.events) if ours else 0, theirs)
        (listing.update if ours else listing.enter)(db, number, theirs)
        ledger.note_origin(db, number, theirs.id, origin := self._delivery.origin)
        if origin.belies(theirs.cover.operator):
            self._merged.misnamed.append((theirs.summary(), origin))
        return Outcome.UPDATED if ours else Outcome.ADDED

    def _note_author(self) -> None:
        """Records the author's own login as the protocol's origin, if this copy came from it.

        On a shared computer, a classmate may have sent it before its author did.
        """
        record, origin = self._delivery.record, self._delivery.origin
        if origin.is_login_of(record.cover.operator):
            ledger.note_author(self._db, self._number, record.id, origin)

    def _add_remarks(self, *, trusted: bool) -> int:
        new = self._unknown(self._delivery.remarks)
        for said, origin in new:
            rows.annotate(self._db, self._number, [said])
            ledger.note_origin(self._db, self._number, said.id, origin)
        voids = [(said, origin) for said, origin in new if said.voids]
        if voids:
            listing.update(self._db, self._number, rows.read(self._db, self._number))
        if self._dispute(voids, trusted=trusted) or voids:
            self._list_voids()
        return len(new)

    def _dispute(self, new_voids: list[tuple[Annotation, Origin]], *, trusted: bool) -> bool:
        """Notes a void that may be a stranger's. Gives whether that is news.

        A file's void is taken for the author's only if no copy has ever come without it, and no
        classmate may have written it. A file whose marks are taken is `trusted` on the latter.
        """
        if self._ours and self._ours.void:
            doubted = not any(said.voids for said, _origin in self._delivery.remarks)
        else:
            doubted = any(
                self._ours
                or origin.route is Route.SERVER
                or (not trusted and self._protocol().may_be_by_classmate(said))
                for said, origin in new_voids
            )
        return (
            doubted
            and ledger.dispute_void(self._db, self._number)
            and self._protocol().void_is_disputed
        )

    def _protocol(self) -> Protocol:
        return self._archive.load(self._delivery.record.id)

    def _list_voids(self) -> None:
        protocol = self._protocol()
        for said in protocol.annotations:
            if said.voids and (origin := protocol.origins.get(said.id)):
                void = Void(protocol.summary, said, origin, protocol.void_is_disputed)
                self._merged.voids[said.id, protocol.summary.id] = void

    def _add_marks(self, *, wanted: bool) -> int:
        new = self._unknown(self._delivery.marks)
        if not wanted:
            self._merged.marks_left_out.update(mark.id for mark, _origin in new)
            return 0
        for mark, origin in new:
            ledger.add_mark(self._db, self._number, mark)
            ledger.note_origin(self._db, self._number, mark.id, origin)
        self._merged.marks_taken += len(new)
        return len(new)

    def _unknown(self, offered: list[tuple[Said, Origin]]) -> list[tuple[Said, Origin]]:
        """Picks the remarks or marks that are new. One whose ID is taken gets a new ID."""
        if not offered:
            return []
        held: dict[str, object] = {self._delivery.record.id: None}
        held |= {one.id: one for one in rows.annotations(self._db, self._number)}
        held |= {one.id: one for one in ledger.marks(self._db, self._number)}
        new = []
        for said, origin in offered:
            while held.get(said.id, said) != said:
                said = replace(said, id=digest_of(said)[:32])
            if said.id not in held:
                held[said.id] = said
                new.append((said, origin))
        return new
