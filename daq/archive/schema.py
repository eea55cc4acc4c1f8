"""The archive's tables. A released migration is never edited: a change is a new one below it."""

from contextlib import suppress
from pathlib import Path

import msgspec
from sqlite_utils import Database, Migrations

from daq.archive import listing, part_ids, rows
from daq.errors import StorageError, written_by_newer

APPLICATION_ID = int.from_bytes(b"GDAQ")
VERSION = 5

migrations = Migrations("archive")


@migrations(name="1_protocols_and_events")
def _protocols_and_events(db: Database) -> None:
    # Lengths are kept inside JSON text, since a numeric column would turn them into floats.
    db.execute(
        """CREATE TABLE protocols (
            number INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            plan_id TEXT NOT NULL,
            title TEXT NOT NULL,
            subject TEXT NOT NULL,
            operator TEXT NOT NULL,
            operator_group TEXT NOT NULL,
            part TEXT NOT NULL,
            variant INTEGER,
            started TEXT NOT NULL,
            started_utc TEXT NOT NULL,
            status TEXT NOT NULL,
            verdict TEXT,
            program_version TEXT NOT NULL,
            plan TEXT NOT NULL,
            result TEXT
        )"""
    )
    db.execute("CREATE INDEX protocols_by_start ON protocols (started_utc)")
    db.execute("CREATE INDEX protocols_by_status ON protocols (status, started_utc)")
    db.execute(
        """CREATE TABLE events (
            protocol INTEGER NOT NULL REFERENCES protocols (number),
            number INTEGER NOT NULL,
            event TEXT NOT NULL,
            PRIMARY KEY (protocol, number)
        ) WITHOUT ROWID"""
    )
    closed = "(SELECT status FROM protocols WHERE number = NEW.protocol) != 'open'"
    guards = {
        "events_are_not_edited": "UPDATE ON events",
        "events_are_not_deleted": "DELETE ON events",
        "closed_protocols_take_no_events": f"INSERT ON events WHEN {closed}",
        "closed_protocols_are_not_edited": "UPDATE ON protocols WHEN OLD.status != 'open'",
    }
    _refuse(db, guards)


@migrations(name="2_digests_annotations_and_listing")
def _digests_annotations_and_listing(db: Database) -> None:
    db.execute("DROP TRIGGER IF EXISTS closed_protocols_are_not_edited")
    for column in ("batch", "repeats", "digest"):
        db.execute(f"ALTER TABLE protocols ADD COLUMN {column} TEXT")
    for statement in (
        "UPDATE protocols SET batch = ''",
        "DROP INDEX protocols_by_start",
        "DROP INDEX protocols_by_status",
        "CREATE INDEX protocols_by_repeats ON protocols (repeats) WHERE repeats IS NOT NULL",
        """CREATE TABLE annotations (
            protocol INTEGER NOT NULL REFERENCES protocols (number),
            id TEXT NOT NULL,
            voids INTEGER NOT NULL,
            annotation TEXT NOT NULL,
            PRIMARY KEY (protocol, id)
        ) WITHOUT ROWID""",
        """CREATE TABLE listing (
            place INTEGER PRIMARY KEY,
            protocol INTEGER NOT NULL UNIQUE REFERENCES protocols (number) ON DELETE CASCADE,
            status TEXT NOT NULL,
            verdict TEXT,
            readings TEXT,
            day TEXT NOT NULL,
            words TEXT NOT NULL,
            operator TEXT NOT NULL,
            operator_group TEXT NOT NULL,
            part TEXT NOT NULL,
            instruments TEXT NOT NULL
        )""",
        "CREATE INDEX listing_by_status ON listing (status)",
        "CREATE INDEX listing_by_verdict ON listing (verdict)",
        "CREATE INDEX listing_by_readings ON listing (readings, operator)",
        "CREATE VIRTUAL TABLE fragments USING fts5 "
        "(tokens, content='', columnsize=0, detail=none, tokenize=ascii)",
    ):
        db.execute(statement)
    for (number,) in db.execute("SELECT number FROM protocols").fetchall():
        record = rows.read(db, number)
        listing.enter(db, number, record)
        # One damaged protocol must not lock its neighbours away. It is left for `verify` to find.
        with suppress(msgspec.DecodeError):
            if record.closed:
                rows.close(db, number, record.sealed())
    _refuse(
        db,
        {
            "closed_protocols_are_not_edited": "UPDATE ON protocols WHEN OLD.status != 'open'",
            "annotations_are_not_edited": "UPDATE ON annotations",
            "annotations_are_not_deleted": "DELETE ON annotations",
            # A window of an earlier release may still be open, and would list and seal nothing.
            "update_the_program_to_start": "INSERT ON protocols WHEN NEW.batch IS NULL",
            "update_the_program_to_close": "UPDATE ON protocols WHEN NEW.digest IS NULL",
        },
    )


@migrations(name="3_parts")
def _parts(db: Database) -> None:
    for statement in (
        "CREATE TABLE parts (protocol TEXT PRIMARY KEY, part TEXT NOT NULL) WITHOUT ROWID",
        "CREATE INDEX parts_by_part ON parts (part)",
        "CREATE INDEX protocols_by_batch ON protocols (batch)",
    ):
        db.execute(statement)
    db.execute("INSERT INTO parts SELECT id, id FROM protocols WHERE repeats IS NULL")
    for (number,) in db.execute("SELECT number FROM protocols WHERE repeats NOT NULL").fetchall():
        with suppress(msgspec.DecodeError):
            part_ids.enter(db, rows.read(db, number))
    # A window of an earlier release may still be open, and would give its part no identity.
    unknown = "NOT EXISTS (SELECT 1 FROM parts WHERE protocol = NEW.id)"
    _refuse(db, {"update_the_program_to_add_parts": f"INSERT ON protocols WHEN {unknown}"})


@migrations(name="4_marks_and_origins")
def _marks_and_origins(db: Database) -> None:
    protocol = "protocol INTEGER NOT NULL REFERENCES protocols (number)"
    tables = {
        "marks": f"""(number INTEGER PRIMARY KEY, {protocol}, id TEXT NOT NULL, mark TEXT NOT NULL,
            UNIQUE (protocol, id))""",
        "origins": f"""({protocol}, item TEXT NOT NULL, origin TEXT NOT NULL,
            PRIMARY KEY (protocol, item)) WITHOUT ROWID""",
        "disputed_voids": f"({protocol} PRIMARY KEY)",
    }
    for name, columns in tables.items():
        db.execute(f"CREATE TABLE {name} {columns}")
        _refuse(db, {f"{name}_are_not_edited": f"UPDATE ON {name}"})
        _refuse(db, {f"{name}_are_not_deleted": f"DELETE ON {name}"})


@migrations(name="4_readings_in_any_order")
def _readings_in_any_order(db: Database) -> None:
    for (number,) in db.execute("SELECT protocol FROM listing WHERE readings NOT NULL").fetchall():
        with suppress(msgspec.DecodeError):
            listing.update(db, number, rows.read(db, number))


@migrations(name="5_batch_sizes")
def _batch_sizes(db: Database) -> None:
    db.execute("ALTER TABLE protocols ADD COLUMN batch_size INTEGER")


@migrations(name="5_zero_checks_by_time")
def _zero_checks_by_time(db: Database) -> None:
    db.execute(
        """CREATE INDEX zero_checks
        ON events (json_extract(event, '$.passed'), julianday(json_extract(event, '$.at')))
        WHERE instr(event, '"zero_checked"') AND json_valid(event)
        AND json_extract(event, '$.carried') IS NOT 1"""
    )


def _refuse(db: Database, guards: dict[str, str]) -> None:
    for name, occasion in guards.items():
        db.execute(
            f"CREATE TRIGGER {name} BEFORE {occasion} BEGIN SELECT RAISE(ABORT, '{name}'); END"
        )


def stored_version(db: Database, path: Path) -> int:
    """Returns the archive's format version. Raises for another program's file or a newer format."""
    application, version, tables = db.execute(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
        "FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if tables and application != APPLICATION_ID:
        raise StorageError("{path} is some other program's database, not an archive.", path=path)
    if version > VERSION:
        raise StorageError(written_by_newer(path))
    return int(version)


def migrate(db: Database) -> None:
    """Upgrades the archive. Call it in a write transaction, so that it happens whole and once."""
    migrations.apply(db)
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    db.execute(f"PRAGMA user_version = {VERSION}")
