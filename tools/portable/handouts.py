"""A teacher's files for the folder. Each is read first, so that no class gets a broken one."""

from collections.abc import Sequence
from pathlib import Path

from daq.bench.catalogue import load_catalogue
from daq.errors import InputError
from daq.settings import load_settings
from daq.workflows.classroom.assignment_file import read_assignment
from daq.workflows.classroom.offered_assignments import ENDING


def checked_handouts(
    assignments: Sequence[Path], catalogue: Path | None, config: Path | None
) -> dict[str, Path]:
    """The files, by the names under which the program looks for them."""
    handouts: dict[str, Path] = {}
    for path in assignments:
        read_assignment(path)
        name = path.stem.lstrip(".") + ENDING
        if name.casefold() in map(str.casefold, handouts):
            raise InputError("Two assignments are named {name}. Rename one.", name=name)
        handouts[name] = path
    if catalogue:
        load_catalogue(catalogue)
        handouts["instruments.yaml"] = catalogue
    if config:
        load_settings({}, config)
        handouts["config.toml"] = config
    return handouts
