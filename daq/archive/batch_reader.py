"""Following a batch that other windows may be adding to."""

from daq.archive.protocol import Protocol, Status
from daq.archive.store import Archive


class BatchReader:
    """Loads only what has changed, so that a part costs the same however long the batch is."""

    def __init__(self, archive: Archive, batch: str) -> None:
        self._archive, self._batch = archive, batch
        self._last_number = self._annotations = 0
        self._revision: object = None
        # How many events each open protocol had, and how many remarks each closed one.
        self._events: dict[str, int] = {}
        self._remarks: dict[str, int] = {}

    def note_added(self, protocol: Protocol) -> None:
        """Records a protocol that the open transaction added, so that it is not loaded again."""
        self._note(protocol)

    def changes(self, but_for: str | None = None) -> list[Protocol]:
        """Loads the protocols that are new or have changed since the last call.

        The new events of the open protocol `but_for` are left for a later call.
        """
        if (revision := self._archive.file.revision()) == self._revision:
            return []
        with self._archive.file.reading() as db:
            grown = [one for one, seen in self._events.items() if self._count(one) != seen]
            changed = [one for one in grown if one != but_for]
            query = "SELECT number, id, repeats FROM protocols WHERE batch = ? AND number > ?"
            added = db.execute(f"{query} ORDER BY 1", [self._batch, self._last_number]).fetchall()
            [annotations] = db.execute("SELECT count(*) FROM annotations").fetchone()
            if annotations != self._annotations:
                remarks = db.execute(
                    "SELECT p.id, count(*) FROM annotations a CROSS JOIN protocols p "
                    "ON p.number = a.protocol WHERE batch = ? GROUP BY p.id",
                    [self._batch],
                )
                changed += [one for one, count in remarks if self._remarks.get(one, count) != count]
            # A repeat changes what the part's other protocols say of themselves.
            changed += [other for one in changed for other in self._of_same_part(one)]
            for _number, protocol_id, repeats in added:
                changed += self._of_same_part(protocol_id) if repeats and self._last_number else []
                changed += [protocol_id] * (protocol_id not in self._remarks)
            found = [self._archive.load(one) for one in dict.fromkeys(changed)]
        self._last_number = added[-1][0] if added else self._last_number
        self._annotations, self._revision = annotations, None if but_for in grown else revision
        for protocol in found:
            self._note(protocol)
        return found

    def _note(self, protocol: Protocol) -> None:
        self._events.pop(protocol.summary.id, None)
        if protocol.summary.status is Status.OPEN:
            self._events[protocol.summary.id] = len(protocol.events)
        else:
            self._remarks[protocol.summary.id] = len(protocol.annotations)

    def _count(self, protocol_id: str) -> int:
        query = "SELECT count(*) FROM events JOIN protocols p ON p.number = protocol WHERE id = ?"
        return int(self._archive.file.db.execute(query, [protocol_id]).fetchone()[0])

    def _of_same_part(self, protocol_id: str) -> list[str]:
        found = self._archive.file.db.execute(
            "SELECT id FROM parts own CROSS JOIN parts other ON other.part = own.part "
            "CROSS JOIN protocols ON id = other.protocol "
            "WHERE own.protocol = ? AND batch = ? AND id != own.protocol ORDER BY number",
            [protocol_id, self._batch],
        )
        return [one for (one,) in found]
