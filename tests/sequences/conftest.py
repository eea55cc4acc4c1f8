import os
from datetime import datetime, timedelta
from functools import cache
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

import pytest

from daq.bench.catalogue import load_catalogue
from tests.sequences.lab import Lab

_IN_MEMORY = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None


@pytest.fixture
def lab(daq, monkeypatch):
    # A coarse clock would give two actions the same time, and the model has no ties.
    start = datetime.now().astimezone()
    times = (start + timedelta(milliseconds=tick) for tick in count())
    monkeypatch.setattr("daq.runs.events.datetime", SimpleNamespace(now=lambda: next(times)))
    with TemporaryDirectory(dir=_IN_MEMORY) as folder:
        lab = Lab(Path(folder), daq)
        monkeypatch.setenv("DAQ_INSTRUMENTS", str(lab.catalogue_path))
        monkeypatch.setenv("DAQ_DB", str(lab.folder / "commands.db"))
        # Each command would read the same catalogue anew, which is slower than all its other work.
        monkeypatch.setattr("daq.bench.catalogue.load_catalogue", cache(load_catalogue))
        yield lab
