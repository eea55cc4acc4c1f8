"""A stored protocol to its rows and back. The caller holds the transaction."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Any, cast

from msgspec import Raw
from sqlite_utils import Database

from daq.archive import part_ids
from daq.archive.codec import decode, encode
from daq.archive.protocol import Annotation, Cover
from daq.archive.record import Stored

_AS_THEY_ARE = (
    "id",
    "plan_id",
    "subject",
    "started",
    "status",
    "verdict",
    "program_version",
    "digest",
)


def read(db: Database, number: int) -> Stored:
    [row] = db.query("SELECT * FROM protocols WHERE number = ?", [number])
    events = db.execute("SELECT event FROM events WHERE protocol = ? ORDER BY number", [number])
    return Stored(
        **{name: row[name] for name in _AS_THEY_ARE},
        title=Raw(row["title"].encode()),
        cover=cover_of(row),
        plan=Raw(row["plan"].encode()),
        events=tuple(Raw(text.encode()) for (text,) in events),
        result=Raw((row["result"] or "null").encode()),
        annotations=tuple(sorted(annotations(db, number), key=lambda one: (one.at, one.id))),
    )


def annotations(db: Database, number: int) -> list[Annotation]:
    said = db.execute("SELECT annotation FROM annotations WHERE protocol = ?", [number])
    return [decode(text, Annotation) for (text,) in said]


def cover_of(row: Mapping[str, Any]) -> Cover:
    return Cover(
        operator=row["operator"],
        group=row["operator_group"],
        part=row["part"],
        variant=row["variant"],
        batch=row["batch"],
        repeats=row["repeats"],
        # The migrations that came before this column read rows too.
        batch_size=row.get("batch_size"),
    )


def begin(db: Database, record: Stored) -> int:
    """Inserts the protocol as it stood before its first event, and returns its number."""
    part_ids.enter(db, record)
    cover, started = record.cover, datetime.fromisoformat(record.started)
    row = {
        "id": record.id,
        "plan_id": record.plan_id,
        "title": _text(record.title),
        "subject": record.subject,
        "operator": cover.operator,
        "operator_group": cover.group,
        "part": cover.part,
        "variant": cover.variant,
        "batch": cover.batch,
        "repeats": cover.repeats,
        "batch_size": cover.batch_size,
        "started": record.started,
        "started_utc": started.astimezone(UTC).isoformat(timespec="microseconds"),
        "status": "open",
        "program_version": record.program_version,
        "plan": _text(record.plan),
    }
    statement = f"INSERT INTO protocols ({', '.join(row)}) VALUES (:{', :'.join(row)})"
    return cast(int, db.conn.execute(statement, row).lastrowid)


def catch_up(db: Database, number: int, known: int, record: Stored) -> None:
    """Adds all that the record has beyond its first `known` events."""
    add_events(db, number, known, record.events[known:])
    if record.closed:
        close(db, number, record)
        annotate(db, number, record.annotations)


def add_events(db: Database, number: int, first: int, events: Iterable[Raw]) -> None:
    numbered = [(number, at, _text(event)) for at, event in enumerate(events, start=first)]
    db.conn.executemany("INSERT INTO events VALUES (?, ?, ?)", numbered)


def close(db: Database, number: int, record: Stored) -> None:
    db.execute(
        "UPDATE protocols SET status = ?, verdict = ?, result = ?, digest = ? WHERE number = ?",
        [record.status, record.verdict, _text(record.result), record.digest, number],
    )


def annotate(db: Database, number: int, annotations: Iterable[Annotation]) -> None:
    db.conn.executemany(
        "INSERT OR IGNORE INTO annotations VALUES (?, ?, ?, ?)",
        [(number, one.id, one.voids, encode(one)) for one in annotations],
    )


def _text(raw: Raw) -> str:
    return bytes(raw).decode()
