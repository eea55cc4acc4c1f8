"""Bringing protocols down from the server, and choosing among several senders' copies of one."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import msgspec

from daq.archive.codec import decode, encode
from daq.archive.marks import Mark
from daq.archive.merging import Delivery, Merged, Outcome, Void
from daq.archive.origins import Origin
from daq.archive.protocol import Annotation
from daq.archive.record import Stored
from daq.archive.server.copies import Copies, Copy
from daq.archive.store import Archive
from daq.errors import InputError


@dataclass(slots=True)
class Pulled(Merged):
    # Left on the server, since they no longer give their digests. Each with its sender.
    changed: list[tuple[str, Origin]] = field(default_factory=list)
    # Those who sent another protocol under the ID of the one that was taken.
    rivals: list[tuple[str, Origin]] = field(default_factory=list)
    # Voids that a student sent for someone else's protocol. They are not taken.
    refused: list[Void] = field(default_factory=list)


def news(archive: Archive, copies: Copies, found: list[Copy], pulled: Pulled) -> Iterator[Delivery]:
    """Yields the protocol of which these are the copies, unless it is all here already."""
    ours = _ours(archive, found[0].id)
    if ours and len(found) == 1 and _adds_nothing(archive, ours, found[0]):
        pulled.note(ours.id, Outcome.UNCHANGED)
        return
    sound = []
    for copy in found:
        if delivery := _delivery(copies, copy):
            sound.append(delivery)
        else:
            pulled.changed.append((copy.id, copy.origin))
    if not sound:
        return
    sound.sort(key=_standing)
    sender = archive.origins(ours.id).get(ours.id) if ours else sound[0].origin
    delivery, refused = _combined(sound, sender, pulled)
    if not (ours and ours.void) and not any(said.voids for said, _origin in delivery.remarks):
        pulled.refused += refused
    yield delivery


def _standing(delivery: Delivery) -> int:
    """The sort key that puts the student's own copy first, and other students' copies last."""
    origin, operator = delivery.origin, delivery.record.cover.operator
    return origin.belies(operator) - origin.is_login_of(operator)


def _combined(
    deliveries: list[Delivery], sender: Origin | None, pulled: Pulled
) -> tuple[Delivery, list[Void]]:
    """The first copy with what was said of them all, and the voids that are refused.

    A student is heard only on a protocol in their own name, or one of which they are the `sender`.
    """
    record = deliveries[0].record
    combined, refused = Delivery(record, deliveries[0].origin, [], []), []
    for one in deliveries:
        if one.record.digest != record.digest:
            pulled.rivals.append((record.id, one.origin))
            continue
        combined.marks.extend(one.marks)
        for said, origin in one.remarks:
            if origin == sender == combined.origin or not origin.belies(record.cover.operator):
                combined.remarks.append((said, origin))
            elif said.voids:
                refused.append(Void(record.summary(), said, origin, disputed=True))
    return combined, refused


def _ours(archive: Archive, protocol_id: str) -> Stored | None:
    try:
        ours = archive.stored(protocol_id)
    except InputError:
        return None
    return ours if ours.id == protocol_id else None


def _adds_nothing(archive: Archive, ours: Stored, copy: Copy) -> bool:
    return (
        ours.digest == copy.digest
        and copy.said <= set(map(encode, (*ours.annotations, *archive.marks(ours.id))))
        and archive.origins(ours.id).get(ours.id, copy.origin) == copy.origin
    )


def _delivery(copies: Copies, copy: Copy) -> Delivery | None:
    record = copies.record_of(copy)
    try:
        remarks = [(decode(text, Annotation), sender) for text, sender in copy.annotations]
        marks = [(decode(text, Mark), sender) for text, sender in copy.marks]
    except msgspec.DecodeError:
        return None
    return Delivery(record, copy.origin, remarks, marks) if record and record.closed else None
