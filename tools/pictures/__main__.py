"""The command: python -m tools.pictures [lab] [class] [part]"""

import asyncio
import os
import sys
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from daq.language import LANGUAGES, speaking
from tools.pictures.first_class import first_class
from tools.pictures.first_lab import first_lab
from tools.pictures.first_part import first_part

_WALKS = {"lab": first_lab, "class": first_class, "part": first_part}


@contextmanager
def _new_computer() -> Iterator[None]:
    """An empty folder, with none of the user's own settings, plans or protocols."""
    for name in [name for name in os.environ if name.startswith("DAQ_")]:
        del os.environ[name]
    with TemporaryDirectory() as home:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_DATA_HOME=home)
        # The marking screen shows the folder's name.
        folder = Path(home, "clone", "gauge-daq")
        folder.mkdir(parents=True)
        with chdir(folder):
            yield


if __name__ == "__main__":
    for walk in sys.argv[1:] or _WALKS:
        for language in LANGUAGES:
            with _new_computer(), speaking(language):
                asyncio.run(_WALKS[walk]())
