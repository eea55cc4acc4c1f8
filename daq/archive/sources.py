"""Reading the protocols of an archive, an export or a folder, to import or verify them."""

import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from daq.archive.exchange import Arrival, read_exchange
from daq.archive.store import Archive
from daq.errors import InputError, StorageError
from daq.files.databases import log_of, open_database_at
from daq.files.text import opened
from daq.portable import portable_folders_in
from daq.settings import ARCHIVE_FILE, REFERENCES_FILE

# Called once for each protocol, to show progress.
Tick = Callable[[], object]

ENDINGS = (".json", ".db")
_SQLITE_MARK = b"SQLite format 3\0"
# Windows keeps pictures of files in the first.
_OTHER_FILES = ("thumbs.db", REFERENCES_FILE)


def contents(archive: Archive) -> Iterator[Arrival]:
    """Every protocol of the archive. One that is damaged or changed comes with no record."""
    require_file(archive)
    archive.file.check()
    for protocol_id in archive.ids():
        try:
            record, marks = archive.stored(protocol_id), archive.marks(protocol_id)
            sound = record.intact and record.is_sound()
        except (msgspec.DecodeError, StorageError):
            sound = False
        yield Arrival(protocol_id, record, marks) if sound else Arrival(protocol_id, None)


def arrivals(path: Path) -> Iterator[Arrival]:
    """The protocols of an exported JSON file, or of an archive."""
    if own := open_database_at(path):
        with Archive(own, create=False) as archive:
            yield from contents(archive)
        return
    with opened(path) as file:
        is_archive = file.read(len(_SQLITE_MARK)) == _SQLITE_MARK
        file.seek(0)
        if is_archive:
            with _copy_of(path) as other:
                yield from contents(other)
        else:
            yield from read_exchange(file, path)


def require_file(archive: Archive) -> None:
    """Refuses an archive whose file is missing: it would read as empty, and so as intact."""
    if not archive.path.exists():
        raise InputError("{path}: there is no such file.", path=archive.path)


def files_among(paths: Iterable[Path]) -> Iterator[Path]:
    """Expands folders to their files, and also patterns, since Windows shells do not."""
    for path in paths:
        found = [path]
        if path.is_dir():
            archives = (one.data / ARCHIVE_FILE for one in portable_folders_in(path))
            found = [*filter(_may_hold_protocols, path.iterdir()), *filter(Path.is_file, archives)]
        elif '"' in path.name and not path.exists():
            raise InputError(
                "{path}: a \\ before the closing quote makes the quote a part of the name. Leave "
                "that \\ out.",
                path=path,
            )
        elif "*" in path.name and not path.exists():
            found = list(path.parent.glob(path.name))
        if not found:
            raise InputError("{path} holds no .json or .db file.", path=path)
        yield from sorted(found)


def _may_hold_protocols(path: Path) -> bool:
    return path.suffix.lower() in ENDINGS and path.name.lower() not in _OTHER_FILES


@contextmanager
def _copy_of(path: Path) -> Iterator[Archive]:
    """Opens a temporary copy, since opening an older archive would migrate it."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy = Path(folder, path.name)
        shutil.copyfile(path, copy)
        if log_of(path).exists():
            shutil.copyfile(log_of(path), log_of(copy))
        try:
            with Archive(copy) as archive:
                yield archive
        except StorageError as error:
            raise InputError(error.text.replaced(str(copy), str(path))) from None
