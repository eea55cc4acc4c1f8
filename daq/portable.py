"""The portable folder, and whether readings are safe in it."""

import errno
import os
import sys
from pathlib import Path
from typing import Self

from msgspec import Struct

from daq.errors import InputError, StorageError
from daq.language import Text, phrase

_DRIVE_REMOTE = 4
_LAUNCHER = "daq.cmd"


class PortableFolder(Struct, frozen=True):
    root: Path
    # Why the archive is not kept in it, if it is not.
    hindrance: Text | None

    @classmethod
    def at(cls, named: str) -> Self:
        root = Path(os.path.normpath(Path(named).absolute()))
        if _is_temporary(root):
            raise StorageError(
                "The program is in the temporary folder {path}, where readings would be deleted. "
                "Unpack the whole zip file to another folder, and start the program from there.",
                path=root,
            )
        data = cls(root, None).data
        if is_on_network(root):
            # Computers that shared the archive's write-ahead log would damage it.
            return cls(root, phrase("The program's folder is on the network."))
        if is_read_only(data if data.is_dir() else root):
            return cls(root, phrase("The program's folder is read-only."))
        return cls(root, None)

    @property
    def data(self) -> Path:
        """Holds what the program keeps, apart from what a teacher hands out."""
        return self.root / "data"

    def settings_file(self, users_own: Path) -> Path:
        """The folder's file of that name. Where it has none and can keep none, the user's own."""
        beside = self.root / users_own.name
        if not beside.exists() and (as_text := Path(f"{beside}.txt")).exists():
            raise InputError(
                "{path} is not read, because Notepad has added .txt to its name. Rename it to "
                "{name}. In Explorer, first turn on “File name extensions”.",
                path=as_text,
                name=beside.name,
            )
        return users_own if self.hindrance and not beside.exists() else beside


def portable_folders_in(folder: Path) -> list[PortableFolder]:
    """Finds portable folders: this folder itself, or those directly in it, as on a USB stick."""
    launchers = [*folder.glob(_LAUNCHER), *folder.glob(f"*/{_LAUNCHER}")]
    return [PortableFolder(one.parent, None) for one in launchers]


def is_on_network(path: Path) -> bool:
    """Whether the path is on a Windows share, named as \\\\server\\share or by a drive letter."""
    if sys.platform != "win32":
        return False
    import ctypes

    # A link may lead from a local disk to a share.
    named_and_real = (path.absolute(), Path(os.path.realpath(path)))
    return any(
        drive.startswith(("\\\\", "UNC\\"))
        or ctypes.windll.kernel32.GetDriveTypeW(f"{drive}\\") == _DRIVE_REMOTE
        for drive in (one.drive.removeprefix("\\\\?\\") for one in named_and_real)
    )


def is_read_only(folder: Path) -> bool:
    """Finds out by writing, since on Windows os.access sees neither rights nor a locked card."""
    trial = folder / f".{os.urandom(8).hex()}.part"
    try:
        trial.touch(exist_ok=False)
        trial.unlink()
    except OSError as error:
        # A full or failing disk is a fault to report, and no reason to start another archive.
        return error.errno in (errno.EACCES, errno.EPERM, errno.EROFS) and not trial.exists()
    return False


def _is_temporary(folder: Path) -> bool:
    """Whether it is in the temporary folder, where zip viewers run a program and then delete it."""
    named = filter(None, map(os.environ.get, ("TEMP", "TMP")))
    real = Path(os.path.realpath(folder))
    return any(real.is_relative_to(os.path.realpath(one)) for one in named)
