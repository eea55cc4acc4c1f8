"""Whether the archive is sound, and whether it and the user's other files can be written."""

import os
import shlex
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from daq.errors import DaqError
from daq.files.databases import log_of, real_path
from daq.language import Text, join, phrase
from daq.portable import is_on_network, is_read_only
from daq.settings import Settings
from daq.workflows.doctor.findings import Finding, State

_LEAST_FREE_MB = 100


def check_archive(settings: Settings) -> Iterator[Finding]:
    from daq.archive.database import Damaged, count_untouched

    path, elsewhere = settings.path("db"), _name_another_archive(settings)
    if not _nearest_existing(path).exists():
        text = phrase("The archive's drive, {drive}, is not there.", drive=path.anchor)
        yield Finding(State.FAULT, text, join(" ", [phrase("Connect it."), elsewhere]))
        return
    try:
        count = count_untouched(path)
    except Damaged as error:
        cure = phrase(
            "Close the program. Move this file to another folder, with any -wal and -shm files "
            "beside it, and keep them. Put your latest backup in its place; with none, an empty "
            "archive is started."
        )
        yield Finding(State.FAULT, error.text, cure)
        return
    except DaqError as error:
        yield Finding(State.FAULT, error.text, elsewhere)
        return
    if count is None:
        yield Finding(State.NOTE, phrase("There is no archive yet. It will be {path}", path=path))
    else:
        text = phrase("{path} is intact. Protocols: {count}.", path=path, count=count)
        yield Finding(State.OK, text)
    if note := settings.archive_note:
        cure = phrase("To keep new ones with you, copy the program to your own USB stick.")
        yield Finding(State.WARNING, note, cure)
    folder = _nearest_existing(path)
    if is_on_network(folder):
        text = phrase("The archive is on the network, where two computers at once would damage it.")
        yield Finding(State.WARNING, text, elsewhere)
    if (free := shutil.disk_usage(folder).free // 10**6) < _LEAST_FREE_MB:
        text = phrase("Only {size} MB are free on the archive's disk.", size=free)
        cure = phrase("Delete or move files that you do not need.")
        yield Finding(State.WARNING if free else State.FAULT, text, cure)


def check_rights(settings: Settings) -> list[Finding]:
    fit = phrase("The archive, your instruments and reports can be saved.")
    return list(_lacking_rights(settings)) or [Finding(State.OK, fit)]


def ask_for_rights() -> Text:
    return phrase("Ask this computer's administrator for the right to use it.")


def _lacking_rights(settings: Settings) -> Iterator[Finding]:
    try:
        archive = real_path(settings.path("db"))
    except DaqError as error:
        yield Finding(State.FAULT, error.text, _name_another_archive(settings))
        return
    # SQLite keeps two more files beside the archive, which another user may have left there.
    for path in _unwritable(archive.parent, archive, log_of(archive), Path(f"{archive}-shm")):
        text = phrase("No reading can be saved, since {path} cannot be written.", path=path)
        cures = {"allow": _allow_writing(path), "move": _name_another_archive(settings)}
        yield Finding(State.FAULT, text, Text("{allow} {move}").fill(**cures))
    for path in _unwritable(settings.path("instruments").parent):
        text = phrase("Your instruments cannot be saved, since {path} cannot be written.")
        yield Finding(State.WARNING, text.fill(path=path), _allow_writing(path))
    for path in _unwritable(Path.cwd()):
        text = phrase("Reports cannot be saved in the current folder, {path}", path=path)
        cure = phrase("When you save a report, give a path in a folder of your own.")
        yield Finding(State.WARNING, text, cure)


def _unwritable(folder: Path, *files: Path) -> list[Path]:
    """Lists the paths that cannot be written. A missing folder is judged by its parent."""
    folder = _nearest_existing(folder)
    is_shut = is_read_only(folder) if sys.platform == "win32" else not _may_write(folder)
    if is_shut or not folder.is_dir():
        return [folder]
    return [one for one in files if one.exists() and not _may_write(one)]


def _may_write(path: Path) -> bool:
    return os.access(path, os.R_OK | os.W_OK | os.X_OK * path.is_dir())


def _nearest_existing(path: Path) -> Path:
    path = path.absolute()
    # Unlike Path.exists, this does not raise in a folder that may not be entered.
    return next((one for one in (path, *path.parents) if os.path.exists(one)), path)  # noqa: PTH110


def _allow_writing(path: Path) -> Text:
    if path.is_file() and _may_write(path):
        return phrase("It is a file, where a folder is needed. Rename it.")
    if sys.platform == "win32":
        return phrase(
            "Unlock the disk, or clear “Read-only” in the file's Properties, or ask this "
            "computer's administrator for the right to write there."
        )
    if path.stat().st_uid != os.getuid():
        return ask_for_rights()
    return phrase("Allow writing with `chmod u+rwX {path}`.", path=shlex.quote(str(path)))


def _name_another_archive(settings: Settings) -> Text:
    if settings.in_force["db"].origin in ("option", "environment"):
        return phrase("To use another archive, change its path in the command or in DAQ_DB.")
    return phrase(
        "To use another archive, put a line such as db = '{example}' into {path}",
        example=Path.home() / "my-protocols.db",
        path=settings.config_file,
    )
