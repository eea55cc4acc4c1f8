"""Copying the archive while it is in use."""

from pathlib import Path

from daq.archive.sources import require_file
from daq.archive.store import Archive
from daq.files.writing import whole_file
from daq.runs.events import now


def back_up(archive: Archive, path: Path | None = None, *, replace: bool = False) -> Path:
    """Copies the archive and returns the copy's path: by default beside it, named by the time."""
    require_file(archive)
    path = path or archive.path.with_stem(f"{archive.path.stem}-{now():%Y-%m-%d-%H%M%S}")
    with whole_file(path, replace=replace) as draft:
        archive.file.copy_to(draft)
    return path
