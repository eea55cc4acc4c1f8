"""The archive's file: opening it, transactions, and its faults in plain words."""

import errno
import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from urllib.parse import quote

import msgspec
from sqlite_utils import Database

from daq.archive import schema
from daq.errors import Remedy, StorageError, cause_of
from daq.files.databases import log_of, noted_as_open, real_path
from daq.language import N_, phrase

_LOCK_WAIT_S = 5
_CAUSES = {
    sqlite3.SQLITE_CANTOPEN: N_("The file cannot be opened"),
    sqlite3.SQLITE_CORRUPT: N_("Its contents are malformed"),
    sqlite3.SQLITE_NOTADB: N_("It is not a database"),
    sqlite3.SQLITE_IOERR: N_("The disk does not answer"),
    sqlite3.SQLITE_READONLY: N_("Permission denied"),
}


class Damaged(StorageError):
    pass


class ArchiveFile:
    def __init__(self, path: Path, *, create: bool) -> None:
        self.path = path
        self._is_writing = False
        with self.faults(), ExitStack() as resources:
            resources.enter_context(noted_as_open(path))
            if create:
                path.parent.mkdir(parents=True, exist_ok=True)
            target = path if create or path.exists() else ":memory:"
            connection = sqlite3.connect(target, timeout=_LOCK_WAIT_S, isolation_level=None)
            resources.callback(connection.close)
            self.db = Database(connection, execute_plugins=False)
            self._make_ready()
            self._resources = resources.pop_all()

    def close(self) -> None:
        self._resources.close()

    def revision(self) -> tuple[int, int]:
        """Returns a stamp that changes whenever this connection or another one writes."""
        with self.faults():
            [by_others] = self.db.conn.execute("PRAGMA data_version").fetchone()
        return by_others, self.db.conn.total_changes

    @contextmanager
    def reading(self) -> Iterator[Database]:
        """Opens a read transaction, so that everything read inside it is consistent."""
        with self.faults(), self.db.atomic():
            yield self.db

    @contextmanager
    def writing(self) -> Iterator[Database]:
        """Opens a transaction, or joins the one that is open.

        It takes the write lock first: a transaction that began by reading cannot wait for it.
        """
        connection = self.db.conn
        with self.faults():
            if self._is_writing:
                yield self.db
                return
            connection.execute("BEGIN IMMEDIATE")
            try:
                self._is_writing = True
                yield self.db
                connection.execute("COMMIT")
            finally:
                self._is_writing = False
                connection.rollback()

    @contextmanager
    def faults(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, msgspec.DecodeError) as error:
            raise _storage_error(self.path, error) from error

    def copy_to(self, path: Path) -> None:
        """Copies the archive to a file. Raises OSError if that file's disk is full."""
        with self.faults(), closing(sqlite3.connect(path)) as copy:
            try:
                self.db.conn.backup(copy)
                return
            except sqlite3.Error as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_FULL:
                    raise
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    def check(self) -> None:
        with self.faults():
            _check(self.db, self.path)

    def _make_ready(self) -> None:
        outdated = schema.stored_version(self.db, self.path) < schema.VERSION
        # With FULL, a commit has reached the disk by the time it returns.
        self.db.execute("PRAGMA synchronous = FULL")
        # On macOS it would otherwise stop at the drive's cache.
        self.db.execute("PRAGMA fullfsync = ON")
        self.db.execute("PRAGMA foreign_keys = ON")
        if outdated:
            self._use_write_ahead_log()
            with self.writing():
                schema.migrate(self.db)

    def _use_write_ahead_log(self) -> None:
        """Switches to WAL mode. SQLite does not wait for the lock that this needs, so we retry."""
        deadline = time.monotonic() + _LOCK_WAIT_S
        while True:
            try:
                self.db.execute("PRAGMA journal_mode = WAL").fetchall()
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.02)


def count_untouched(path: Path) -> int | None:
    """Checks an archive and counts its protocols, changing nothing. None if there is none yet."""
    try:
        if not (real := real_path(path)).exists():
            return None
        # Merely read-only, SQLite would make a log where there is none, and leave it behind.
        mode = "mode=ro" if log_of(real).exists() else "immutable=1"
        address = quote(os.fsencode(("/" * (real.drive[1:] == ":")) + real.as_posix()))
        with closing(sqlite3.connect(f"file://{address}?{mode}", uri=True)) as connection:
            db = Database(connection, execute_plugins=False)
            version = schema.stored_version(db, path)
            _check(db, path)
            return db.table("protocols").count if version else 0
    except (sqlite3.Error, OSError) as error:
        raise _storage_error(path, error) from error


def _check(db: Database, path: Path) -> None:
    [first] = db.execute("PRAGMA integrity_check(1)").fetchone()
    if first != "ok":
        raise _damaged(path, first)


def _storage_error(path: Path, error: Exception) -> StorageError:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    if code == sqlite3.SQLITE_FULL:
        return StorageError("Nothing was saved: the disk that holds {path} is full.", path=path)
    if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        return StorageError("The archive {path} is locked by another program.", path=path)
    damaged = code in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT)
    if damaged or isinstance(error, msgspec.DecodeError):
        return _damaged(path, _cause(error, code))
    return StorageError(
        "Cannot write the archive {path} ({cause}). Check the folder, or name another archive{db}.",
        db=Remedy.DB.mention(),
        path=path,
        cause=_cause(error, code),
    )


def _cause(error: Exception, code: int) -> object:
    if isinstance(error, OSError):
        return cause_of(error)
    return phrase(_CAUSES[code]) if code in _CAUSES else error


def _damaged(path: Path, cause: object) -> StorageError:
    return Damaged(
        phrase("{path} is damaged, or is not an archive ({cause}).", path=path, cause=cause)
    )
