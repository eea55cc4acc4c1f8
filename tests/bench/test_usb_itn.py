import re
import threading
from decimal import Decimal

import pytest
from usb.backend import libusb1

from daq.bench.instruments import Connection
from daq.bench.link import Link
from daq.bench.prerequisites import cures
from daq.bench.reader import Reader
from daq.errors import GaugeError
from drivers import exit_cleanup, prerequisites
from tests.drivers.wire import READINGS
from tests.support import decimals

SHOWN = decimals("24.990")


def link_to(port="usb-itn://", **keys):
    return Link(Connection(driver="mitutoyo-mux", port=port, unit="mm", settle=0, **keys))


def test_it_is_listed_probed_read_and_given_back(daq, usb_bus):
    cable = usb_bus.plug_in(SHOWN, "3-1.4")
    listed = daq("instruments", "ports", "--json").record
    assert (listed["device"], listed["driver"]) == ("usb-itn://3-1.4", "mitutoyo-mux")
    probe = ["instruments", "probe", "usb-itn://", "--like=digital-micrometer-25", "--save=mine"]
    assert daq(*probe, "--json").record["usb_serial"] == "60001234"
    outcome = daq("measure", "25h9", "--instrument=mine", "--count=1", "--json")
    assert (outcome.code, outcome.records[1]["value_mm"], cable.types) == (0, SHOWN[0], True)


def test_lines_come_whole_through_its_small_packets(usb_bus):
    cable, rows = usb_bus.plug_in(SHOWN), READINGS["mitutoyo-mux"]
    with Link(link_to(listen=True).connection, judged=False) as link:
        cable.gauge.send(b"".join(row[0] for row in rows) + b"\0\0")
        assert [str(one.value) for one in link.listen(1)] == [row[1] for row in rows]
        cable.gauge.press_data_button()
        assert [one.value for one in link.listen(1)] == SHOWN


@pytest.mark.parametrize("mishap", [KeyboardInterrupt, RuntimeError, None])
@pytest.mark.parametrize("at_request", [1, 2, 3])
def test_the_keyboard_is_given_back_whatever_goes_wrong(usb_bus, mishap, at_request):
    cable = usb_bus.plug_in(SHOWN)
    control = cable.control

    def fail(kind, request, *rest):
        answer = control(kind, request, *rest)
        if request == at_request and mishap:
            raise mishap
        return None if request == at_request else answer

    cable.control = fail
    with pytest.raises(mishap or GaugeError), link_to() as link:
        link.ask()
    assert cable.types


def test_the_programs_end_gives_back_what_a_thread_still_holds(usb_bus, monkeypatch):
    monkeypatch.setattr(exit_cleanup, "_ending", threading.Event())
    monkeypatch.setattr(exit_cleanup, "_open", set())
    cable = usb_bus.plug_in(SHOWN)
    with link_to() as link:
        assert not cable.types
        exit_cleanup._close_all()
        reader = Reader(link)
        assert reader.ask().answers + reader.ask().answers == []
        assert cable.types


def test_it_is_followed_to_another_socket_and_no_other_is_taken_for_it(usb_bus):
    cable = usb_bus.plug_in(SHOWN)
    with link_to() as link:
        reader = Reader(link)
        usb_bus.unplug(cable)
        other = usb_bus.plug_in(decimals("7.000"), serial="60009999")
        assert [one.name for one in reader.ask().unasked + reader.ask().unasked] == ["disconnected"]
        usb_bus.plug_in(decimals("24.995"), "1-3")
        assert [one.name for one in reader.ask().unasked] == ["reconnected"]
        assert (reader.ask().answers[0].value, other.types) == (Decimal("24.995"), True)


def test_of_two_cables_one_must_be_named(usb_bus):
    usb_bus.plug_in(SHOWN), usb_bus.plug_in(decimals("7.000"), "1-3", "60009999")
    with pytest.raises(GaugeError, match="usb-itn://1-2, usb-itn://1-3"):
        link_to().open()
    with link_to("usb-itn://1-3") as link:
        assert link.ask()[0].value == 7


def test_another_programs_cable_is_left_alone(usb_bus):
    cable = usb_bus.plug_in(SHOWN)
    cable.owner, cable.in_command_mode = "another", True
    with pytest.raises(GaugeError, match="is busy"):
        link_to().open()
    assert (cable.owner, cable.in_command_mode) == ("another", True)


def test_each_thing_missing_has_its_cure(usb_bus, monkeypatch):
    def complaint():
        with pytest.raises(GaugeError) as caught:
            link_to().open()
        return caught.value.text.en

    assert "no USB-ITN is plugged in" in complaint()
    usb_bus.plug_in(SHOWN).permitted = False
    assert re.search("sudo cp .*60-usb-itn.rules", complaint())
    monkeypatch.setattr(libusb1, "get_backend", lambda: None)
    assert "apt install libusb" in complaint()
    monkeypatch.setattr(prerequisites, "is_linux", lambda: False)
    assert "only on Linux" in complaint()
    assert list(cures()) == ["bleak"]


def test_the_shipped_rule_is_recognised_once_installed(usb_bus, file, monkeypatch):
    folder = file("# 0fe7 4001\n", "rules.d/other.rules").parent
    monkeypatch.setattr(prerequisites, "UDEV_FOLDERS", [folder])
    assert "sudo cp" in cures()["udev"].en
    (folder / prerequisites.UDEV_RULE.name).write_bytes(prerequisites.UDEV_RULE.read_bytes())
    assert cures()["udev"] is None
