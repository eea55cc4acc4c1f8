"""Spares the suite the work that every worker, process or test would otherwise repeat."""

import gc
import os
import sys
import threading
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

# Many tests start the program, and would compile it each time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
# The matrices are small, and idle threads of BLAS spin on the cores that other workers need.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
# As in the program itself. At the usual 700 objects, collecting garbage is a tenth of the work.
gc.set_threshold(200_000, 5, 10)

from daq.archive.database import ArchiveFile  # noqa: E402

_open_archive = ArchiveFile.__init__
_copying = threading.Lock()


@pytest.hookimpl(tryfirst=True)
def pytest_collection(session):
    """In a full run each worker compiles its share of the test files, for the others to reuse."""
    config = session.config
    worker = getattr(config, "workerinput", None)
    if worker is None or config.args_source is not pytest.Config.ArgsSource.TESTPATHS:
        return
    files = sorted((config.rootpath / "tests").rglob("test_*.py"))
    for path in files[int(worker["workerid"].removeprefix("gw")) :: worker["workercount"]]:
        # The collection itself reports a file that cannot be imported.
        with suppress(Exception, pytest.skip.Exception):
            import_module(".".join(path.relative_to(config.rootpath).with_suffix("").parts))


def pytest_collection_finish():
    """What has been loaded stays to the end, so no collection of garbage need go through it."""
    gc.freeze()


@cache
def _empty_archive():
    with TemporaryDirectory() as folder:
        path, file = Path(folder, "empty.db"), object.__new__(ArchiveFile)
        _open_archive(file, path, create=True)
        file.close()
        return path.read_bytes()


def _open_copy_if_new(file, path, *, create):
    if create:
        with _copying, suppress(OSError), path.open("xb") as new:
            new.write(_empty_archive())
    _open_archive(file, path, create=create)


@pytest.fixture(autouse=True)
def copied_archives(request, monkeypatch):
    """A new archive is a copy of an empty one, except where the archive's file is under test."""
    if request.path.parent.name not in ("archive", "faults", "portable"):
        monkeypatch.setattr(ArchiveFile, "__init__", _open_copy_if_new)
