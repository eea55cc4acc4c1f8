"""Each part's identity: the ID of the first protocol that measured it.

A serial number is only a label, and two parts may bear the same one. Protocols are of one part only
where the later says that it repeats the earlier.
"""

import re

from sqlite_utils import Database

from daq.archive.protocol import Status
from daq.archive.record import Stored
from daq.bench.readings import Source
from daq.runs.events import Taken


def enter(db: Database, record: Stored) -> None:
    """Gives a new protocol its part. Protocols may arrive in any order."""
    repeats = None if _repeats_by_accident(record) else record.cover.repeats
    part = part_of(db, repeats) if repeats else record.id
    db.execute("INSERT OR REPLACE INTO parts VALUES (?, ?)", [record.id, part])
    if part != record.id:
        db.execute("UPDATE parts SET part = ? WHERE part = ?", [part, record.id])


def part_of(db: Database, protocol_id: str) -> str:
    found = db.execute("SELECT part FROM parts WHERE protocol = ?", [protocol_id]).fetchone()
    return str(found[0]) if found else protocol_id


def repeated_by(db: Database, protocol_id: str, part: str) -> list[str]:
    """Lists the repeats of a protocol that replace it.

    A void repeat is listed only as the link to a later one that does.
    """
    query = """WITH RECURSIVE later (direct, began, id) AS (
            SELECT id, started_utc, id FROM protocols CROSS JOIN parts ON protocol = id
            WHERE repeats = ? AND parts.part = ?
            UNION SELECT direct, began, p.id FROM later
            CROSS JOIN protocols p ON repeats = later.id)
        SELECT direct,
            CASE WHEN EXISTS (SELECT 1 FROM annotations WHERE protocol = p.number AND voids)
                THEN 'void' WHEN status = 'open' THEN 'open' ELSE 'closed' END,
            EXISTS (SELECT 1 FROM events WHERE protocol = p.number
                AND json_valid(event) AND json_extract(event, '$.event') = 'taken')
        FROM later CROSS JOIN protocols p ON p.id = later.id ORDER BY began"""
    found = db.execute(query, [protocol_id, part])
    standing = (
        one for one, status, is_begun in found if Status(status).lets_repeat_stand(is_begun)
    )
    return list(dict.fromkeys(standing))


def _repeats_by_accident(record: Stored) -> bool:
    """Whether release 0.1.0 linked this row of a table to another only by reusing its number."""
    if record.program_version != "0.1.0" or not re.fullmatch(r"#\d+", record.cover.part):
        return False
    try:
        taken = [event for event in record.decoded_events() if isinstance(event, Taken)]
    except ValueError:
        return True
    return bool(taken) and all(one.source is Source.FILE for e in taken for one in e.readings)
