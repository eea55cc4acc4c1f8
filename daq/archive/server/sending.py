"""Sending protocols, their remarks and a teacher's marks."""

from collections.abc import Iterator
from contextlib import nullcontext

from daq.archive.codec import encode
from daq.archive.marks import Mark
from daq.archive.merging import Merged, Outcome
from daq.archive.origins import Origin
from daq.archive.protocol import Annotation
from daq.archive.record import Stored
from daq.archive.server.copies import Copies, Copy
from daq.archive.store import Archive


def send(archive: Archive, copies: Copies, page: list[Stored], sent: Merged) -> None:
    held = copies.of([one.id for one in page])
    for record in page:
        # A new protocol must never be seen without its void.
        with nullcontext() if held[record.id] else copies.server.transaction():
            outcome = _send_one(archive, copies, record, held[record.id])
        sent.note(record.id, outcome)


def _send_one(archive: Archive, copies: Copies, record: Stored, found: list[Copy]) -> Outcome:
    added = not found and copies.add(record)
    if added:
        found = [Copy(record.id, str(record.digest), copies.me)]
    elif not found:
        # Another sync has just sent it.
        found = copies.of([record.id])[record.id]
    if not (same := [one for one in found if one.digest == record.digest]):
        return Outcome.CONFLICT
    said = sum(
        copies.add_to(copy, one, relayed=relayed)
        for copy in same
        for one, relayed in _to_say(archive, copies.me, record, copy)
        if encode(one) not in copy.said
    )
    return Outcome.ADDED if added else Outcome.UPDATED if said else Outcome.UNCHANGED


def _to_say(
    archive: Archive, me: Origin, record: Stored, copy: Copy
) -> Iterator[tuple[Annotation | Mark, bool]]:
    """Yields the remarks and marks to send, each with whether a teacher is only relaying it."""
    if not me.is_teacher:
        yield from ((one, False) for one in record.annotations)
        return
    arrived = archive.origins(record.id)
    # A classmate who sent it from a shared computer is not shown its remarks and marks.
    if copy.origin.belies(record.cover.operator) and copy.origin != arrived.get(record.id):
        return
    for one in record.annotations:
        if one.id not in arrived or copy.origin == me:
            yield one, one.id in arrived
    yield from ((mark, False) for mark in archive.marks(record.id))
