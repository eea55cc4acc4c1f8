"""Adding runs that are already over, such as the rows of a table."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from msgspec.structs import replace

from daq.archive import listing, part_ids, rows
from daq.archive.codec import as_raw
from daq.archive.ids import new_id
from daq.archive.protocol import Annotation, Cover, Protocol
from daq.archive.record import Stored
from daq.archive.store import Archive
from daq.plans.plan import Plan
from daq.runs.events import Event
from daq.runs.results import Evaluation


class ClosedRuns:
    """Writes each run of one plan whole. The plan is encoded once, and nothing is read back."""

    def __init__(self, archive: Archive, plan: Plan) -> None:
        self._archive, self._plan, self._blank = archive, plan, Stored.begun(plan, Cover())
        self._unlisted: list[tuple[int, Stored, Sequence[Event]]] = []

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Opens a transaction, and indexes the added runs for search when it ends.

        Indexing them one by one is slow, because any other insert flushes the search index.
        """
        self._unlisted = []
        with self._archive.file.writing() as db:
            yield
            for number, record, events in self._unlisted:
                listing.enter(db, number, record, events)

    def add(
        self, cover: Cover, events: Sequence[Event], result: Evaluation, remarks: Sequence[str] = ()
    ) -> Protocol:
        """Saves one finished run as a closed protocol.

        To be called within `transaction`. The last event must be the closing one.
        """
        record = replace(
            self._blank,
            id=new_id(),
            cover=cover,
            started=events[0].at.isoformat(),
            events=tuple(map(as_raw, events)),
            annotations=tuple(
                Annotation(id=new_id(), at=events[-1].at, text=one) for one in remarks
            ),
        ).closed_with(result)
        db = self._archive.file.db
        number = rows.begin(db, record)
        rows.catch_up(db, number, 0, record)
        self._unlisted.append((number, record, events))
        part, version = part_ids.part_of(db, record.id), record.program_version
        return Protocol(
            record.summary(),
            part,
            version,
            self._plan,
            tuple(events),
            result,
            record.digest,
            annotations=record.annotations,
        )
