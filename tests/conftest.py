import io
import json
import os
import re
import signal
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal

import platformdirs
import pytest
from hypothesis import settings

from daq.cli.main import main
from daq.errors import InputError
from daq.language import speaking

settings.register_profile("quick", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("quick")
# Nobody watches these frames, and drawing them is most of the text UI tests' work.
os.environ["TEXTUAL_FPS"] = "60"
# A shell's background job ignores Ctrl-C, and so would the programs that tests stop with it.
signal.signal(signal.SIGINT, signal.default_int_handler)

pytest.register_assert_rewrite(
    *(f"tests.sequences.{name}" for name in ("front_ends", "inspector", "machine", "properties"))
)


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    """No test reads the settings, or writes the archive, of whoever runs it."""
    for name in [name for name in os.environ if name.startswith("DAQ_")] + ["NO_COLOR"]:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(platformdirs, "user_config_path", lambda *_, **__: tmp_path / "config")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("DAQ_DB", str(tmp_path / "protocols.db"))
    monkeypatch.setenv("LANGUAGE", "en")
    # On Linux, bleak would reach a real Bluetooth adapter through this bus.
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path}/no-bus")
    monkeypatch.setenv("DAQ_DEBUG", "1")
    monkeypatch.setenv("COLUMNS", "80")
    with speaking("en"):
        yield


@pytest.fixture
def simulator_by_visa(monkeypatch):
    """On Windows pyvisa-py would put COM before the simulator's address."""
    monkeypatch.setattr("pyvisa_py.serial.IS_WIN", False)


@pytest.fixture
def refused():
    """Expects an InputError that matches a pattern, with each remedy worded as `name=value`."""

    @contextmanager
    def expect(pattern):
        with pytest.raises(InputError) as caught:
            yield
        worded = caught.value.text.worded(lambda remedy, value: f"{remedy}={value or ''}")
        assert re.search(pattern, worded.en)

    return expect


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line, parse_float=Decimal) for line in self.out.splitlines()]

    @property
    def record(self):
        [only] = self.records
        return only

    @property
    def prose(self):
        """The output with its wrapping and its columns undone."""
        return " ".join(self.out.split())


@pytest.fixture
def daq(capsys, monkeypatch):
    def run(*arguments, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        monkeypatch.setenv("LANGUAGE", "en")
        code = main(list(map(str, arguments)))
        return Outcome(code, *capsys.readouterr())

    return run


@pytest.fixture
def file(tmp_path):
    def write(text, name="file.yaml", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write


@pytest.fixture
def air(monkeypatch):
    """Virtual Bluetooth gauges, in place of any real ones."""
    from tests.drivers.air import on_air

    with on_air(monkeypatch) as stand_in:
        yield stand_in


@pytest.fixture
def usb_bus(monkeypatch, tmp_path):
    """Virtual USB-ITN cables, in place of any real ones."""
    from tests.drivers.usb_bus import UsbBus

    return UsbBus(monkeypatch, tmp_path / "usb")
