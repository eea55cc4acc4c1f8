"""Each check is seen to fail, and to leave things as it found them."""

import os
import re
import shutil
import socket
import sqlite3
import sys
import tomllib
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest
import serial

from daq.archive.store import Archive
from daq.bench.discovery import Port
from daq.workflows.doctor import libraries, storage
from daq.workflows.doctor.console import Console, check_console
from daq.workflows.doctor.libraries import REQUIRED
from drivers import ports
from tests.support import ROOT, lab4

OWN = "instruments: [{{id: own, like: digital-caliper-150, {keys}}}]"


@pytest.fixture(autouse=True)
def bare_computer(monkeypatch, tmp_path):
    """It has no ports, and no time is spent on loading every library."""
    monkeypatch.setattr(ports, "list_ports", list)
    monkeypatch.setattr(libraries, "REQUIRED", {"pyyaml": "yaml"})
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def troubles(daq):
    """Runs the doctor. Gives the words of its warnings and faults, by their area and state."""

    def run(*arguments):
        outcome, found = daq("doctor", "--json", *arguments), {}
        for one in outcome.records:
            if one["state"] in ("warning", "fault"):
                assert one["cure"]
                found[one["area"], one["state"]] = f"{one['text']} {one['cure']}"
        assert outcome.code == 4 * any(state == "fault" for _area, state in found)
        return found

    return run


def connected(file, port, driver="opto-rs"):
    keys = f"connection: {{driver: {driver}, port: '{port}'}}"
    file(OWN.format(keys=keys), "config/instruments.yaml")


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_it_makes_nothing_on_a_new_computer(daq, tmp_path):
    assert "No problems were found." in daq("doctor").out
    assert contents(tmp_path) == {}


def test_it_touches_no_file_no_port_and_no_network(daq, file, tmp_path, monkeypatch):
    archive = tmp_path / "архив 100% #1.db"
    lab4(daq, "-0.1\n-0.1\n-0.1\n", "--db", archive)
    with closing(sqlite3.connect(archive)) as older:
        older.execute("PRAGMA user_version = 3")
    connected(file, "socket://127.0.0.1:9")
    before, touched = contents(tmp_path), []
    monkeypatch.setattr(socket.socket, "connect", touched.append)
    monkeypatch.setattr(serial, "serial_for_url", lambda *port, **_: touched.append(port))
    shown = daq("doctor", "--db", archive).prose
    assert ("is intact. Protocols: 1." in shown, "was not tried" in shown) == (True, True)
    assert (contents(tmp_path), touched) == (before, [])


def test_it_sees_what_another_program_has_just_saved(daq, tmp_path):
    with Archive(tmp_path / "protocols.db"):
        lab4(daq)
        assert "Protocols: 1." in daq("doctor").prose


def test_broken_settings_stop_no_other_check(daq, file, troubles):
    file("rule = simple", "config/config.toml")
    assert "line 1" in troubles()["settings", "fault"]
    assert "строка 1" in daq("doctor", "--lang=ru").prose
    assert "Every library" in daq("doctor").prose


def test_a_config_folder_that_may_not_be_entered(daq, monkeypatch, troubles):
    def shut(*_arguments):
        raise PermissionError(13, "Zugriff verweigert", "config.toml")

    monkeypatch.setattr("daq.settings._portable_folder", shut)
    monkeypatch.delenv("DAQ_DEBUG")
    assert "administrator" in troubles()["settings", "fault"]
    assert "config.toml: Permission denied. `daq doctor`" in daq("limits", "25h7").err


def test_a_setting_that_is_read_only_when_judging_is_tried(file, troubles):
    file("permissible_error = 'some'", "config/config.toml")
    assert list(troubles()) == [("settings", "fault")]


def test_a_broken_catalogue_and_a_broken_archive_are_both_found(file, troubles):
    file("instruments: [", "config/instruments.yaml")
    file("Not an archive. " * 100, "protocols.db")
    found = troubles()
    assert list(found) == [("catalogue", "fault"), ("archive", "fault")]
    assert "backup" in found["archive", "fault"]


def test_damage_deep_in_the_archive_is_found(daq, tmp_path, troubles):
    lab4(daq)
    with (tmp_path / "protocols.db").open("r+b") as archive:
        archive.seek(-4096, os.SEEK_END)
        archive.write(b"\xa5" * 4096)
    assert "damaged" in troubles()["archive", "fault"]


def test_a_calibration_that_has_run_out_is_a_warning(file, troubles):
    file(OWN.format(keys="calibration_due: 2020-01-01"), "config/instruments.yaml")
    assert list(troubles()) == [("catalogue", "warning")]


@pytest.mark.parametrize(("free", "state"), [(10**7, "warning"), (0, "fault")])
def test_a_disk_that_is_nearly_full(monkeypatch, troubles, free, state):
    monkeypatch.setattr(shutil, "disk_usage", lambda _path: SimpleNamespace(free=free))
    assert list(troubles()) == [("archive", state)]


def test_an_archive_on_the_network(monkeypatch, troubles):
    monkeypatch.setattr(storage, "is_on_network", lambda _path: True)
    assert "network" in troubles()["archive", "warning"]


def test_an_archive_that_cannot_be_written(daq, file, monkeypatch, troubles):
    assert "a folder is needed" in troubles("--db", file("", "a") / "b.db")["rights", "fault"]
    lab4(daq)
    monkeypatch.setattr(os, "access", lambda path, _mode: Path(path).suffix != ".db")
    assert "protocols.db cannot be written" in troubles()["rights", "fault"]


def test_an_instruments_port_is_missing_and_then_there(file, monkeypatch, troubles):
    connected(file, "COM7")
    assert "no port COM7" in troubles()["ports", "warning"]
    monkeypatch.setattr(ports, "list_ports", lambda: [Port("COM7")])
    monkeypatch.setattr(os, "access", lambda *_: True)
    assert troubles() == {}


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's groups")
@pytest.mark.parametrize(("group", "cure"), [(20, "usermod -aG uucp"), (0, "administrator")])
def test_a_port_that_may_not_be_used(file, monkeypatch, troubles, group, cure):
    device = file("", "ttyUSB0")
    if os.getuid():
        pytest.skip("only root may give a file to another group")
    os.chown(device, -1, group)
    monkeypatch.setattr(Path, "group", lambda _path: "uucp")
    monkeypatch.setattr(ports, "list_ports", lambda: [Port(str(device), usb_id="0403:6001")])
    monkeypatch.setattr(os, "access", lambda path, _mode: path != str(device))
    assert cure in troubles()["ports", "fault"]


@pytest.mark.parametrize(
    ("console", "words"),
    [
        (Console(True, True, "UTF8", 80, 24), "can show"),
        (Console(False, False, "utf-8", 80, 24), "not a terminal"),
        (Console(True, False, "utf-8", 80, 24), "cannot draw"),
        (Console(True, True, "koi8-r", 80, 24), "encoding is koi8-r"),
        (Console(True, True, "utf-8", 79, 24), "need 80×24"),
        (Console(True, True, "utf-8", 80, 23), "need 80×24"),
    ],
)
def test_the_console(console, words):
    [finding] = check_console(console)
    assert words in finding.text.en


def test_every_required_library_is_checked():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    names = {re.split("[<>=;]", one)[0] for one in project["dependencies"]}
    assert names - {"click", "msgspec", "platformdirs"} == set(REQUIRED)


def test_a_missing_library_is_named(monkeypatch, troubles):
    monkeypatch.setitem(libraries.REQUIRED, "typst", "no_such_module")
    assert "damaged: typst." in troubles()["libraries", "fault"]


def test_a_check_that_breaks_is_a_fault(monkeypatch, troubles):
    monkeypatch.setattr(ports, "list_ports", lambda: 1 / 0)
    assert list(troubles()) == [("ports", "fault")]


def test_a_gauges_need_is_a_warning_only_once_an_instrument_has_it(file, monkeypatch, troubles):
    monkeypatch.setitem(sys.modules, "bleak.exc", None)
    assert troubles() == {}
    connected(file, "ble://SY289")
    assert list(found := troubles()) == [("libraries", "warning")]
    assert sys.executable in found["libraries", "warning"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
def test_a_usb_itn_without_its_udev_rule(file, monkeypatch, troubles):
    monkeypatch.setattr("drivers.prerequisites.UDEV_FOLDERS", [])
    connected(file, "usb-itn://", "mitutoyo-mux")
    assert "/etc/udev/rules.d" in troubles()["libraries", "warning"]


def test_the_portable_folder_is_never_told_to_use_pip(daq, monkeypatch, tmp_path):
    for module in ("psycopg", "bleak.exc"):
        monkeypatch.setitem(sys.modules, module, None)
    assert daq("doctor").prose.count("pip install") == 2
    for name in ("TEMP", "TMP"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("DAQ_PORTABLE", str(tmp_path))
    shown = daq("doctor").prose
    assert (shown.count("pip install"), shown.count("zip file")) == (0, 2)
