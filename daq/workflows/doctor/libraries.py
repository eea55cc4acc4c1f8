"""Whether the libraries load: those that the program needs, and those that only some users do."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING

from daq.installation import BLEAK, PSYCOPG, how_to_install, how_to_restore
from daq.language import N_, Text, phrase
from daq.workflows.doctor.findings import Finding, State

if TYPE_CHECKING:
    from daq.bench.instruments import Instrument

# Each with a module of it. The doctor itself cannot start without click, msgspec and platformdirs.
REQUIRED = {
    "ijson": "ijson",
    "jinja2": "jinja2",
    "numpy": "numpy",
    "openpyxl": "openpyxl",
    "pypdf": "pypdf",
    "pyserial": "serial.tools.list_ports",
    "python-docx": "docx",
    "python-multipart": "python_multipart",
    "pyusb": "usb.core",
    "pyvisa": "pyvisa",
    "pyvisa-py": "pyvisa_py",
    "pyyaml": "yaml",
    "ruamel.yaml": "ruamel.yaml",
    "scipy": "scipy.special",
    "sqlite-utils": "sqlite_utils",
    "starlette": "starlette.applications",
    "textual": "textual.app",
    "typst": "typst",
    "uvicorn": "uvicorn",
    "xlrd": "xlrd",
}
# What each is for, and how the ports of the instruments that need it begin.
_OPTIONAL = {
    "psycopg": (N_("Sync with PostgreSQL"), None),
    "bleak": (N_("Bluetooth gauges"), "ble://"),
    **dict.fromkeys(("libusb", "udev"), (N_("Reading a USB-ITN directly"), "usb-itn://")),
}


def check_libraries(instruments: Sequence["Instrument"]) -> Iterator[Finding]:
    if broken := [name for name, module in REQUIRED.items() if not _loads(module)]:
        text = phrase("These libraries are missing or damaged: {names}.", names=", ".join(broken))
        yield Finding(State.FAULT, text, how_to_restore())
    else:
        yield Finding(State.OK, phrase("Every library that the program needs loads."))
    for name, cure in _optional_cures():
        use, scheme = _OPTIONAL[name]
        fields = {"use": phrase(use), "name": name}
        if cure is None:
            yield Finding(State.OK, phrase("{use}: {name} is set up.", **fields))
        elif scheme and any((one.port or "").startswith(scheme) for one in instruments):
            text = phrase("{use}: {name} is not set up, and an instrument needs it.", **fields)
            yield Finding(State.WARNING, text, cure)
        else:
            yield Finding(State.NOTE, phrase("{use}: {name} is not set up.", **fields), cure)


def _optional_cures() -> Iterator[tuple[str, Text | None]]:
    """Yields each optional library's name, with how to set it up, or None if it is ready."""
    from daq.bench.prerequisites import cures

    yield "psycopg", None if _loads("psycopg") else how_to_install(PSYCOPG)
    for name, cure in cures().items():
        yield name, how_to_install(BLEAK) if cure and name == "bleak" else cure


def _loads(module: str) -> bool:
    try:
        import_module(module)
    except Exception:
        # A damaged library may raise anything.
        return False
    return True
