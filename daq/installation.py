"""Where the program lies, and how a missing part of it is put back."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path

from daq.language import Text, phrase

# Holds `daq`, and beside it `drivers`, `labs` and `simulator`.
ROOT = Path(__file__).parents[1]
BLEAK = "bleak>=3"
PSYCOPG = "psycopg[binary]>=3.2"
_SIBLINGS = ("drivers", "simulator")


def how_to_install(requirement: str) -> Text:
    """The command that installs a library for this Python. A bare `pip` may belong to another."""
    if os.environ.get("DAQ_PORTABLE"):
        return how_to_restore()
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    if find_spec("pip"):
        command = f'{python} -m pip install "{requirement}"'
    else:
        command = f'uv pip install --python {python} "{requirement}"'
    return phrase("Install it: {command}", command=command)


def how_to_restore() -> Text:
    if os.environ.get("DAQ_PORTABLE"):
        return phrase(
            "Unpack the whole zip file again into a new folder, and copy the folder “data” and "
            "your own files into it: the catalogue, the settings, plans and assignments. If that "
            "does not help, an antivirus program may be removing files."
        )
    return phrase("Install Gauge DAQ again, as its README says. Your protocols are kept.")


def refuse_namesakes() -> None:
    """Raises ImportError where a user's module would be imported for one of the program's."""
    for name in _SIBLINGS:
        found = sys.modules[name].__spec__ if name in sys.modules else find_spec(name)
        if found and found.origin and Path(found.origin).parent != ROOT / name:
            path = Path(found.origin)
            reason = phrase(
                "Gauge DAQ has a package named {name}, and Python finds {path} in its place. "
                "Rename yours, for example to my_{name}.",
                name=name,
                path=path.parent if path.stem == "__init__" else path,
            )
            raise ImportError(f"{reason.en}\n{reason.ru}", name=name, path=found.origin)
