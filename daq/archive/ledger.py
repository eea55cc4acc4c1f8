"""What this archive alone knows of a protocol: its marks, and where each piece came from.

The caller holds the transaction.
"""

from dataclasses import replace

from sqlite_utils import Database

from daq.archive.codec import decode, encode
from daq.archive.marks import Mark, mark_that_counts
from daq.archive.origins import Origin
from daq.archive.protocol import Annotation, Protocol

_AUTHOR = "author"


def add_mark(db: Database, number: int, mark: Mark) -> None:
    db.execute(
        "INSERT INTO marks (protocol, id, mark) VALUES (?, ?, ?)", [number, mark.id, encode(mark)]
    )


def marks(db: Database, number: int) -> list[Mark]:
    """Lists a protocol's marks in the order in which this archive received them."""
    found = db.execute("SELECT mark FROM marks WHERE protocol = ? ORDER BY number", [number])
    return [decode(text, Mark) for (text,) in found]


def note_origin(db: Database, number: int, item_id: str, origin: Origin) -> None:
    """Records where a protocol, a remark or a mark came from. The first origin is kept."""
    db.execute("INSERT OR IGNORE INTO origins VALUES (?, ?, ?)", [number, item_id, encode(origin)])


def note_author(db: Database, number: int, protocol_id: str, login: Origin) -> None:
    """Records that the author's own login also sent a protocol. It replaces the first origin."""
    if origins(db, number, protocol_id).get(protocol_id, login) != login:
        note_origin(db, number, _AUTHOR, login)


def origins(db: Database, number: int, protocol_id: str) -> dict[str, Origin]:
    found = db.execute("SELECT item, origin FROM origins WHERE protocol = ?", [number])
    arrived = {item_id: decode(text, Origin) for item_id, text in found}
    if author := arrived.pop(_AUTHOR, None):
        arrived[protocol_id] = author
    return arrived


def dispute_void(db: Database, number: int) -> bool:
    """Flags a protocol's void as disputed. Returns whether it was not flagged before."""
    return bool(db.execute("INSERT OR IGNORE INTO disputed_voids VALUES (?)", [number]).rowcount)


def completed(db: Database, number: int, protocol: Protocol) -> Protocol:
    """The protocol with its mark and its origins."""
    summary = protocol.summary
    arrived, given = origins(db, number, summary.id), marks(db, number)
    if not (arrived or given):
        return protocol
    mark = mark_that_counts(
        (one for one in given if one.id not in arrived), (one for one in given if one.id in arrived)
    )
    noted = db.execute("SELECT 1 FROM disputed_voids WHERE protocol = ?", [number]).fetchone()
    voids = (one for one in protocol.annotations if one.voids)
    disputed = bool(noted) and not any(_is_trusted(one, protocol, arrived) for one in voids)
    return replace(protocol, last_mark=mark, origins=arrived, void_is_disputed=disputed)


def _is_trusted(void: Annotation, protocol: Protocol, arrived: dict[str, Origin]) -> bool:
    """Whether the void was made in this archive, by a teacher, or by the protocol's author."""
    origin, summary = arrived.get(void.id), protocol.summary
    if origin is None or origin.is_teacher:
        return True
    from_author = origin.is_author(summary.cover.operator, arrived.get(summary.id))
    return from_author and not protocol.may_be_by_classmate(void)
