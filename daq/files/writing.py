"""Files that appear whole or not at all."""

import os
import re
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from daq.errors import InputError, Remedy, unwritable
from daq.files.databases import is_in_use, refuse_device, refuse_open_database
from daq.language import phrase

_LONGEST_NAME = 80


class FileExists(InputError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            phrase(
                "{path} already exists. Give another name, or choose to replace it{force}.",
                force=Remedy.FORCE.mention(),
                path=path,
            )
        )


@contextmanager
def whole_file(path: Path, *, replace: bool = False) -> Iterator[Path]:
    """Gives a draft to write. It takes the place of `path` once it is finished and on the disk."""
    draft = path.parent / f".{secrets.token_hex(8)}.part"
    refuse_device(path)
    try:
        if path.is_dir():
            raise InputError("{path} is a folder. Give a file's name.", path=path)
        refuse_open_database(path)
        if is_in_use(path):
            raise InputError("{path} is in use. Give another name.", path=path)
        if path.exists() and not replace:
            raise FileExists(path)
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("r+b") as file:
            _flush_to_disk(file.fileno())
        # Someone may have taken the name in the meantime.
        if path.exists() and not replace:
            raise FileExists(path)
        draft.replace(path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_own_file(path: Path, text: str) -> None:
    """Replaces one of the program's own files. Its folder is made if need be."""
    # A folder that cannot be made is reported by the writing.
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    with whole_file(path, replace=True) as draft:
        draft.write_text(text, "utf-8")


def file_name(*words: str) -> str:
    """From users' text, a name with no ending that any system takes, and that is no path."""
    kept = "-".join(re.findall(r"\w+", " ".join(words)))[:_LONGEST_NAME]
    is_device = re.fullmatch(r"(?i)con|prn|aux|nul|(com|lpt)\d", kept)
    return f"{kept}_" if is_device or not kept else kept


def _flush_to_disk(descriptor: int) -> None:
    os.fsync(descriptor)
    if sys.platform == "darwin":
        import fcntl

        # There fsync stops at the drive's cache. Network folders refuse to go further.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
