"""The assignment that was last opened on this machine."""

from contextlib import suppress
from pathlib import Path

from daq.errors import DaqError
from daq.files.text import read_text
from daq.files.writing import write_own_file
from daq.portable import is_read_only
from daq.settings import Settings
from daq.workflows.classroom.assignment_file import ENDINGS
from daq.workflows.classroom.offered_assignments import offered_assignments


def remember(settings: Settings, path: Path) -> None:
    """Records the assignment as the last one opened.

    Keeps a copy too, since the file may be on a stick that the teacher takes away.
    """
    # A machine that can keep nothing can still do the work.
    with suppress(DaqError):
        if path != _copy(settings):
            write_own_file(_copy(settings), read_text(path))
            write_own_file(_pointer(settings), str(_as_noted(settings, path.absolute())))


def remembered(settings: Settings, *, or_copy: bool) -> Path | None:
    """Returns the last assignment's file or, if that is gone and `or_copy`, the saved copy."""
    noted = Path()
    with suppress(DaqError, OSError):
        noted = Path(read_text(_pointer(settings)))
        if (path := settings.portable.root / noted if settings.portable else noted).is_file():
            return path
    # The teacher has put another in the place of the one that was opened, or none was.
    if not noted.is_absolute() and (offered := offered_assignments(settings)):
        return offered[0]
    return _copy(settings) if or_copy and _copy(settings).is_file() else None


def hand_in_folder(settings: Settings) -> Path:
    """The assignment's folder if it is writable, or else the current folder."""
    path = remembered(settings, or_copy=False)
    return path.parent if path and not is_read_only(path.parent) else Path.cwd()


def _as_noted(settings: Settings, path: Path) -> Path:
    """Makes a path in the portable folder relative, since a stick's drive letter changes."""
    if settings.portable and path.is_relative_to(settings.portable.root):
        return path.relative_to(settings.portable.root)
    return path


def _copy(settings: Settings) -> Path:
    return settings.own_folder / f"last{ENDINGS[0]}"


def _pointer(settings: Settings) -> Path:
    return settings.own_folder / "last-assignment.txt"
