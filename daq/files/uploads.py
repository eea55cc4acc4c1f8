"""Files that come as a name and a stream, as a browser sends them."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import BinaryIO

from daq.errors import DaqError, unwritable
from daq.files.databases import log_of
from daq.files.text import printable
from daq.language import Text

Upload = tuple[str, BinaryIO]


@contextmanager
def saved_uploads(uploads: Sequence[Upload]) -> Iterator[dict[Path, str]]:
    """Gives temporary copies, each with its sender's name. Errors within name the files so."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            names = _saved(uploads, Path(folder))
        except OSError as error:
            raise unwritable(folder, error) from None
        try:
            yield names
        except DaqError as error:
            error.text = with_names(error.text, names)
            raise


def with_names(text: Text, names: dict[Path, str]) -> Text:
    """Puts each file's own name in place of its temporary path."""
    for path in [one for one in names if str(one) in text.en]:
        text = text.replaced(str(path), names[path])
    return text


def _saved(uploads: Sequence[Upload], folder: Path) -> dict[Path, str]:
    """Saves each under a number, since a sender's name is never to be used as a path.

    A database's log goes beside that database, to be read with it.
    """
    given = [printable(PureWindowsPath(name).name) for name, _stream in uploads]
    paths = [folder / f"{number}.upload" for number in range(len(given))]
    names = {}
    for path, name, (_name, stream) in zip(paths, given, uploads, strict=True):
        database, _dash, ending = name.rpartition("-")
        if ending not in ("wal", "shm") or given.count(database) != 1:
            names[path] = name
        elif ending == "wal":
            path = log_of(paths[given.index(database)])
        with path.open("wb") as file:
            shutil.copyfileobj(stream, file)
    return names
