"""The archive: adding protocols, their events and remarks to it, and finding them."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Self

from daq.archive import ledger, listing, part_ids, rows, zero_checks
from daq.archive.codec import as_raw
from daq.archive.database import ArchiveFile
from daq.archive.ids import new_id
from daq.archive.listing import Selection
from daq.archive.marks import NO_MARK, Mark, parse_mark
from daq.archive.origins import Origin
from daq.archive.protocol import Annotation, Cover, Protocol, Status, Summary
from daq.archive.record import Stored
from daq.errors import InputError, StorageError
from daq.plans.plan import Plan
from daq.runs.events import Event, now
from daq.runs.results import Evaluation

_EVERYTHING = Selection()


class Archive:
    """Every method raises StorageError when the file cannot be read or written."""

    def __init__(self, path: Path, *, create: bool = True) -> None:
        """Without `create`, a missing file reads as an empty archive and stays missing."""
        self.path = path
        self.file = ArchiveFile(path, create=create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self.file.close()

    def transaction(self) -> AbstractContextManager[object]:
        """All that is written within is kept together or not at all, and no one else writes."""
        return self.file.writing()

    def begin(self, plan: Plan, cover: Cover) -> str:
        """Adds an open protocol with no events, and returns its ID."""
        record = Stored.begun(plan, cover)
        with self.file.writing() as db:
            listing.enter(db, rows.begin(db, record), record)
        return record.id

    def add_events(
        self, protocol_id: str, first: int, events: Sequence[Event], result: Evaluation | None
    ) -> None:
        """Adds events, numbered from `first`. With a result, it also closes the protocol."""
        with self.file.writing() as db:
            number = self._find(protocol_id)
            try:
                rows.add_events(db, number, first, map(as_raw, events))
            except sqlite3.IntegrityError:
                raise StorageError(
                    "This run was continued in another window, so nothing was saved here. Open it "
                    "again from the protocols."
                ) from None
            if result is not None:
                record = rows.read(db, number).closed_with(result)
                rows.close(db, number, record)
                listing.update(db, number, record)

    def annotate(self, id_start: str, text: str, author: str = "", *, voids: bool = False) -> None:
        if not text.strip():
            raise InputError("Give the reason.") if voids else InputError("The note is empty.")
        said = Annotation(id=new_id(), at=now(), text=text.strip(), author=author, voids=voids)
        with self.file.writing() as db:
            number = self._find(id_start)
            record = rows.read(db, number)
            if not record.closed:
                raise InputError("This run is still open. Resume it and close it first.")
            if voids and record.void and not self.load(record.id).void_is_disputed:
                raise InputError("This protocol is already void.")
            rows.annotate(db, number, [said])
            listing.update(db, number, rows.read(db, number))

    def mark(
        self,
        id_start: str,
        mark: str | None,
        comment: str | None = None,
        author: str = "",
        *,
        seen: str | None = None,
    ) -> None:
        """Adds a mark, which counts in place of any earlier one. `NO_MARK` takes that one back.

        None for the mark or for the comment keeps the present one. `seen` is the `mark_id` that
        the user was shown. A mark given since is not replaced.
        """
        with self.file.writing() as db:
            protocol = self.load(id_start)
            _require_markable(protocol, seen)
            if mark is None and (comment is None or comment.strip() == protocol.mark_comment):
                return
            present = protocol.mark.value if protocol.mark else NO_MARK
            given = Mark(
                id=new_id(),
                at=now(),
                value=present if mark is None else parse_mark(mark),
                comment=protocol.mark_comment if comment is None else comment.strip(),
                author=author,
            )
            ledger.add_mark(db, self._find(id_start), given)

    def marks(self, id_start: str) -> list[Mark]:
        """Every mark that the protocol has had."""
        with self.file.reading() as db:
            return ledger.marks(db, self._find(id_start))

    def origins(self, protocol_id: str) -> dict[str, Origin]:
        """As `Protocol.origins`, without the work of loading it."""
        with self.file.reading() as db:
            return ledger.origins(db, self._find(protocol_id), protocol_id)

    def stored(self, id_start: str) -> Stored:
        with self.file.reading() as db:
            return rows.read(db, self._find(id_start))

    def load(self, id_start: str) -> Protocol:
        with self.file.reading() as db:
            record = rows.read(db, number := self._find(id_start))
            part = part_ids.part_of(db, record.id)
            protocol = record.opened(part, part_ids.repeated_by(db, record.id, part))
            return ledger.completed(db, number, protocol)

    def summaries(
        self, selection: Selection | Status | None = None, *, oldest_first: bool = False
    ) -> Iterator[Summary]:
        if isinstance(selection, Status):
            selection = Selection(status=selection)
        with self.file.faults():
            yield from listing.summaries(
                self.file.db, selection or _EVERYTHING, oldest_first=oldest_first
            )

    def ids(self) -> Iterator[str]:
        """In their own order, and from the protocols themselves, whatever the indexes say."""
        with self.file.faults():
            yield from (
                one for (one,) in self.file.db.execute("SELECT id FROM protocols ORDER BY id")
            )

    def zero_checked(self, batch: str) -> dict[str, bool]:
        with self.file.faults():
            return zero_checks.of_batch(self.file.db, batch)

    def twins(self, protocol_id: str) -> list[str]:
        with self.file.faults():
            return listing.twins(self.file.db, protocol_id)

    def _find(self, id_start: str) -> int:
        start = id_start.strip().lower().encode(errors="replace").decode()
        query = "SELECT number FROM protocols WHERE id >= ? AND id < ? LIMIT 2"
        with self.file.faults():
            found = self.file.db.execute(query, [start, start + "\uffff"]).fetchall()
        if not (found and start):
            raise InputError("No protocol's ID starts with '{start}'.", start=id_start)
        if len(found) > 1:
            raise InputError(
                "Several IDs start with '{start}'. Type more characters of the ID.", start=id_start
            )
        return int(found[0][0])


def _require_markable(protocol: Protocol, seen: str | None) -> None:
    short_id = protocol.summary.short_id
    if seen not in (None, protocol.mark_id):
        raise InputError(
            "This protocol's mark was changed in another window, so yours was not saved. Look at "
            "the present mark, and give yours again if you still want to."
        )
    if protocol.summary.status is Status.OPEN:
        raise InputError("Protocol {id} is not finished, so it cannot be marked.", id=short_id)
    if not protocol.is_handed_in:
        raise InputError("Protocol {id} is void, so it cannot be marked.", id=short_id)
    if not protocol.intact:
        raise InputError(
            "Protocol {id} was changed after it was closed, so it cannot be marked.", id=short_id
        )
