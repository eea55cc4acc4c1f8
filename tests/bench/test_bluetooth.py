import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from decimal import Decimal

import pytest
from bleak.exc import BleakBluetoothNotAvailableError, BleakBluetoothNotAvailableReason

from daq.bench.instruments import Connection
from daq.bench.link import Link
from daq.bench.prerequisites import cures
from daq.bench.reader import Reader
from daq.bench.readings import Reading
from daq.cli import by_hand
from daq.errors import GaugeError
from daq.quantities.units import Unit
from drivers import button_conversation
from drivers.bluetooth import sylvac
from simulator.gauge import VirtualGauge
from tests.drivers.air import port_of
from tests.drivers.bluetooth_gauges import BluetoothGauge
from tests.drivers.wire import READINGS
from tests.support import decimals

OWN = "instruments:\n- {{id: mine, like: digital-caliper-150, connection: {{{}}}}}\n"


def link_to(gauge, judged=True, **keys):
    port = gauge if isinstance(gauge, str) else port_of(gauge)
    return Link(
        Connection(driver="opto-rs", port=port, settle=0, interval=0, **keys), judged=judged
    )


def said(heard):
    return [str(one.value) if isinstance(one, Reading) else one.name for one in heard]


def test_the_makers_examples():
    advertised = {"00005000-0000-1000-8000-00805f9b34fb": bytes.fromhex("E8230300")}
    assert sylvac.advertised_display(advertised) == Decimal("20.58")
    assert sylvac.hold_in((0x1200).to_bytes(2, "little")) is None


def test_a_scan_lists_gauges_first_and_connects_to_nothing(daq, air):
    air.add(BluetoothGauge("Phone\x1b[2J", "00:11:22:33:44:55", VirtualGauge("ascii")))
    gauge = air.sylvac("-20.580")
    first, second = daq("instruments", "scan", "--json").records
    assert (first["port"], first["driver"]) == (port_of(gauge), "opto-rs")
    assert (first["display"], second["name"]) == (Decimal("-20.58"), "Phone[2J")
    assert not (gauge.gauge.commands or air.scanning)


def test_the_probe_saves_the_address_and_a_part_is_measured(daq, air):
    gauge = air.sylvac("24.990")
    gauge.wants_pairing = True
    probe = ["instruments", "probe", "ble://SY289", "--like=digital-micrometer-25", "--save=mine"]
    assert daq(*probe, "--json").record["port"] == port_of(gauge)
    # Once paired, it advertises a shorter name, and a neighbour has its old one.
    gauge.name = "SY"
    air.sylvac("25.500")
    outcome = daq("measure", "25h9", "--instrument=mine", "--count=1", "--json")
    assert (outcome.code, outcome.records[1]["value_mm"]) == (0, Decimal("24.990"))
    assert not gauge.is_connected


@pytest.mark.parametrize("rival", ["SY289", "SY"])
def test_a_name_that_two_gauges_have_is_refused(air, rival):
    ports = [port_of(air.sylvac("1.000")), port_of(air.sylvac("2.000", name=rival))]
    with pytest.raises(GaugeError, match=", ".join(ports)):
        link_to("ble://SY289", judged=False).open()


def test_a_bare_name_is_warned_of_on_screen_and_in_the_protocol(daq, air):
    air.sylvac("24.990")
    wiring = ["--driver=opto-rs", "--port=ble://SY289", "--count=1"]
    assert "neighbour's gauge" in daq("measure", "25h9", *wiring).err
    assert "neighbour's gauge" in " ".join(daq("protocols", "list", "--json").record["notes"])
    assert "neighbour's gauge" in daq("read", *wiring).err


def test_a_namesake_never_takes_the_place_of_a_gauge_that_has_left(air):
    own = air.sylvac("1.000")
    with link_to("ble://SY289", judged=False) as link:
        reader, other = Reader(link), air.sylvac("2.000")
        own.leave()
        assert said(reader.ask().unasked + reader.ask().unasked) == ["disconnected"]
        assert "Wake the gauge" in reader.fault.text.en
        own.show(Decimal("1.500"))
        own.is_near = True
        assert said(reader.ask().unasked + reader.ask().answers) == ["reconnected", "1.500"]
    assert not other.gauge.commands


def test_two_namesakes_are_opened_at_once_and_neither_twice(air):
    links = [link_to(air.sylvac(shown)) for shown in ("1.000", "2.000")]
    with ThreadPoolExecutor() as threads:
        list(threads.map(Link.open, links))
    with pytest.raises(GaugeError, match="already being read"):
        Link(links[0].connection).open()
    assert said(links[0].ask() + links[1].ask()) == ["1.000", "2.000"]
    for link in links:
        link.close()


def test_the_button_and_the_answers_are_framed_apart(air):
    gauge = air.sylvac("1.000")

    def answer_amid_a_press(uuid, request):
        del gauge.write
        gauge.send(gauge.button_uuid, b"+009.000\r-00")
        gauge.send(gauge.answer_uuid, b"+00")
        gauge.send(gauge.button_uuid, b"7.000\r")
        gauge.send(gauge.answer_uuid, b"1.000\r")

    with link_to(gauge, unit="mm") as link:
        link.ask()
        gauge.write = answer_amid_a_press
        assert (said(link.ask()), said(link.presses(0))) == (["1.000"], ["9.000", "-7.000"])


def test_a_late_answer_is_no_press_and_a_press_meanwhile_is_taken(air):
    gauge = air.sylvac("1.000")
    with link_to(gauge, unit="mm") as link:
        link.ask()
        gauge.write = lambda uuid, request: None
        assert link.ask(0.01) == []
        del gauge.write
        gauge.send(gauge.answer_uuid, b"+005.000\r")
        gauge.press_data_button()
        assert said(link.presses(0) + link.presses(0)) == ["1.000"]


@pytest.mark.parametrize(("listen", "first"), [(True, "1.000"), (False, "unconfirmed")])
def test_presses_just_before_a_loss_are_taken_or_refused_aloud(air, listen, first):
    gauge = air.sylvac("1.000")
    with link_to(gauge, listen=listen) as link:
        gauge.press_data_button()
        gauge.send(gauge.button_uuid, b"+0\xff1.000\r")
        gauge.leave()
        assert said(Reader(link).ask().unasked) == [first, "unsure_press", "disconnected"]


def test_a_press_that_comes_with_the_connection_may_be_old(air, monkeypatch):
    monkeypatch.setattr(button_conversation, "EARLY_S", 0.3)
    gauge = air.sylvac("1.000")

    def connect_and_press(on_loss):
        BluetoothGauge.connect(gauge, on_loss)
        threading.Timer(0.1, gauge.press_data_button).start()

    gauge.connect = connect_and_press
    with link_to(gauge, listen=True, unit="mm") as link:
        assert said(link.presses(1)) == ["unsure_press"]


def test_a_held_peak_is_not_judged_though_the_gauge_is_never_asked(air):
    gauge = air.sylvac("1.000")
    gauge.set_mode(2)
    with link_to(gauge, listen=True, unit="mm") as link:
        gauge.press_data_button()
        heard = link.presses(0)
        for mode in (0, 1, 3):
            gauge.set_mode(mode)
            gauge.press_data_button()
            heard += link.presses(0)
    assert said(heard) == ["hold", "1.000", "hold", "hold"]


def test_the_monitor_shows_the_bytes_of_the_button(air):
    gauge = air.sylvac("1.000")
    with Link(link_to(gauge, listen=True, unit="mm").connection, tapped=True) as link:
        gauge.press_data_button()
        assert (said(link.listen(0)), link.tap.drain()[1]) == (["1.000"], b"+001.000\r")


@pytest.mark.parametrize("driver", READINGS)
def test_every_drivers_lines_come_whole_through_given_characteristics(air, driver):
    gauge = air.add(BluetoothGauge("QLR", "00:11:22:33:44:55", VirtualGauge("mitutoyo-mux")))
    keys = {"ble_notify": gauge.answer_uuid.upper(), "listen": True, "settle": 0, "unit": "um"}
    lines = [row[0] for row in READINGS[driver]]
    with Link(Connection(driver=driver, port=port_of(gauge), **keys), judged=False) as link:
        gauge.send(gauge.answer_uuid, b"".join(lines))
        heard = [one.raw for one in link.listen(0) if isinstance(one, Reading)]
    assert heard == [line.decode().strip("\r\n") for line in lines]


def test_another_makers_gauge_is_asked_through_the_catalogues_uuids(daq, air, file):
    gauge = air.add(BluetoothGauge("QLR", "00:11:22:33:44:55", VirtualGauge("starrett")))
    gauge.gauge.show(decimals("12.34"))
    assert gauge.answer_uuid in daq("instruments", "probe", port_of(gauge)).err
    uuids = f"ble_notify: {gauge.answer_uuid}, ble_write: {gauge.request_uuid}"
    own = file(OWN.format(f"driver: starrett, port: 'ble://QLR', {uuids}"))
    outcome = daq("read", "--instrument=mine", "--instruments", own, "--count=1", "--json")
    assert outcome.record["value_mm"] == Decimal("12.34")


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        (OWN.format("driver: ascii, ble_notify: 6e4"), "Write a UUID"),
        (OWN.format("driver: ascii, ble_write: ffe1"), "Give ble_notify"),
        (OWN.format("driver: starrett, ble_notify: ffe1"), "Give ble_write"),
        (
            OWN.format("driver: opto-rs, port: 'ble://SY289'") + "- {id: twin, like: mine}",
            "with its address",
        ),
    ],
)
def test_a_mistake_in_the_catalogue_is_refused_at_its_line(daq, file, text, cure):
    outcome = daq("instruments", "list", "--instruments", file(text))
    assert (outcome.code, "line 2" in outcome.err) == (2, True)
    assert cure in " ".join(outcome.err.split())


@pytest.mark.parametrize("port", ["ble://", "ble://SY289@C4:7C"])
def test_a_broken_port_is_refused_without_a_scan(air, port):
    with pytest.raises(GaugeError, match="not a Bluetooth gauge's port"):
        link_to(port, judged=False).open()


@pytest.mark.parametrize(
    ("reason", "cure"),
    [
        ("NO_BLUETOOTH", "Plug one in"),
        ("NO_BLE_CENTRAL_ROLE", "too old"),
        ("POWERED_OFF", "Turn it on"),
        ("DENIED_BY_USER", "Allow it"),
        ("UNKNOWN", "system service"),
    ],
)
def test_each_trouble_with_the_adapter_has_its_cure(air, reason, cure):
    link = link_to(air.sylvac("1.000"))
    air.refusal = BleakBluetoothNotAvailableError("no", BleakBluetoothNotAvailableReason[reason])
    with pytest.raises(GaugeError, match=cure):
        link.open()
    air.refusal = None
    with link:
        assert said(link.ask()) == ["1.000"]


def test_a_missing_library_has_its_cure(daq, air, monkeypatch):
    assert cures()["bleak"] is None
    for name in ("radio", "transport"):
        monkeypatch.delitem(sys.modules, f"drivers.bluetooth.{name}", raising=False)
        monkeypatch.delattr(f"drivers.bluetooth.{name}", raising=False)
    for name in ("bleak", "bleak.exc"):
        monkeypatch.setitem(sys.modules, name, None)
    assert "pip install" in cures()["bleak"].en
    assert "pip install" in daq("instruments", "scan").err
    assert "pip install" in daq("read", "--driver=opto-rs", "--port=ble://SY289").err


def test_the_halves_of_two_presses_make_no_reading(air, monkeypatch):
    monkeypatch.setattr(button_conversation, "STALL_S", 0)
    gauge = air.sylvac("9.900")
    with link_to(gauge) as link:
        gauge.send(sylvac.BUTTON, b"+009.9")
        heard = link.presses(1) + link.presses(0)
        assert said(heard) == ["unsure_press"]
        gauge.send(sylvac.BUTTON, b"80\r")
        assert said(link.presses(1)) == ["unsure_press"]


def test_enter_while_the_gauge_is_away_takes_nothing_on_its_return(air, monkeypatch):
    def type_at_once(typed):
        typed.put(("\n", time.monotonic()))
        typed.put((None, time.monotonic()))

    monkeypatch.setattr(by_hand, "_read_keyboard", type_at_once)
    link = link_to(air.sylvac("9.980"))
    with closing(link):
        assert said(by_hand.readings_by_hand(link, Unit.MM)) == ["reconnected", "silence"]
