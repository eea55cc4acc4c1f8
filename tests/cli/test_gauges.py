import json
import subprocess
import sys
from contextlib import contextmanager
from decimal import Decimal

import pytest
import pyvisa

from daq.bench.catalogue import load_catalogue
from drivers import probe
from drivers.registry import DRIVERS
from simulator.families import FAMILIES
from simulator.faults import Fault
from simulator.protocol_sim import plug_in
from simulator.servers import serve_on_loopback, serve_on_pty
from simulator.uart import Line
from tests.support import ROOT, decimals, needs_pty
from tests.virtual_gauges import showing


@contextmanager
def address_of(gauge, way):
    if way == "sim":
        yield plug_in(gauge)
        return
    with (serve_on_pty if way.endswith("pty") else serve_on_loopback)(gauge) as address:
        yield {
            "visa-pty": f"ASRL{address}::INSTR",
            "visa-socket": f"TCPIP::127.0.0.1::{address.rpartition(':')[2]}::SOCKET",
        }.get(way, address)


def values(outcome):
    found = [one.get("value_mm", one.get("value_deg")) for one in outcome.records]
    return [value for value in found if value is not None]


@pytest.fixture
def quick_probe(monkeypatch):
    for name, seconds in {"FIRST_LISTEN_S": 0.4, "LISTEN_S": 0.1, "ANSWER_WAIT_S": 0.05}.items():
        monkeypatch.setattr(probe, name, seconds)


@pytest.mark.parametrize(
    "way",
    [
        "sim",
        "socket",
        "visa-socket",
        *(pytest.param(way, marks=needs_pty) for way in ("pty", "visa-pty")),
    ],
)
@pytest.mark.parametrize("driver", DRIVERS)
def test_every_driver_over_every_transport(daq, driver, way):
    gauge = showing(family=driver, every_s=0.05 if FAMILIES[driver].pushes else None)
    with address_of(gauge, way) as port:
        outcome = daq(
            "read", "--driver", driver, "--port", port, "--count", 2, "--timeout", 5, "--json"
        )
    assert (outcome.code, values(outcome)) == (0, decimals("-12.34 -12.34"))


@pytest.mark.parametrize("way", ["socket", "visa-socket"])
def test_a_dropped_connection_is_made_again(daq, way):
    with address_of(showing(family="scpi", fault=Fault.UNPLUG), way) as port:
        outcome = daq("read", "--driver", "scpi", "--port", port, "--count", 4, "--json")
    assert [one["event"] for one in outcome.records if "event" in one] == [
        "disconnected",
        "reconnected",
    ]


@pytest.mark.parametrize("way", ["socket", "visa-socket"])
def test_an_address_where_nothing_listens(daq, way):
    with address_of(showing(family="scpi"), way) as port:
        pass
    outcome = daq("read", "--driver", "scpi", "--port", port)
    assert (outcome.code, "nothing listens" in outcome.err) == (4, True)


@pytest.mark.usefixtures("simulator_by_visa")
def test_visa_is_given_its_own_enums_for_the_line_and_lists_nothing(daq, monkeypatch):
    monkeypatch.delattr(pyvisa.ResourceManager, "list_resources")
    port = f"ASRL{plug_in(showing(family='opto-rs'))}::INSTR"
    assert values(
        daq("read", "--driver", "opto-rs", "--port", port, "--count", 1, "--json")
    ) == decimals("-12.34")


def test_a_usb_instrument_is_read_a_message_at_a_time(daq, monkeypatch):
    class Usbtmc:
        def __init__(self):
            self.asked = []

        def write_raw(self, data):
            self.asked.append(data)

        def read_raw(self):
            assert self.asked.pop() == b"READ?\n"
            return b"+1.25E+01"

        def close(self):
            pass

    monkeypatch.setattr(pyvisa.ResourceManager, "open_resource", lambda *_, **__: Usbtmc())
    outcome = daq(
        "read", "--driver", "scpi", "--port", "USB0::0x1::0x2::SN::INSTR", "--count", 2, "--json"
    )
    assert values(outcome) == decimals("12.5 12.5")


def test_several_gauges_at_once(daq):
    ports = [plug_in(showing(value, "starrett")) for value in ("1.000", "2.000")]
    outcome = daq(
        "read", "--driver=starrett", *(f"--port={port}" for port in ports), "--count=8", "--json"
    )
    assert {(one["port"], one["value_mm"]) for one in outcome.records} == {
        (ports[0], 1),
        (ports[1], 2),
    }


@pytest.mark.parametrize("driver", ["mitutoyo-mux", "mitutoyo-dmx", "mahr-millimar", "keyence-dl"])
def test_two_instruments_share_one_port(daq, file, driver):
    gauge = showing("1.000", driver)
    gauge.show(decimals("2.000"), channel=2)
    with serve_on_loopback(gauge) as port:
        wiring = f"driver: {driver}, port: '{port}'"
        entries = [
            f"{{id: g{n}, like: micrometer-25, connection: {{{wiring}, channel: {n}}}}}"
            for n in (1, 2)
        ]
        own = file(f"instruments: [{', '.join(entries)}]")
        outcome = daq(
            "read",
            "--instruments",
            own,
            "--instrument=g1",
            "--instrument=g2",
            "--count=4",
            "--json",
        )
    assert [(one["instrument"], one["value_mm"]) for one in outcome.records] == [
        ("g1", 1),
        ("g2", 2),
    ] * 2


OWN_GAUGE = """\
instruments:
  - id: odd
    like: micrometer-25
    connection:
      driver: {driver}
      port: {port}
      {keys}
"""


@pytest.mark.parametrize(
    ("keys", "code"), [("baud: 2400", 2), ("framing: 7E2", 2), ("baud: 9600", 0)]
)
def test_instruments_on_one_port_must_agree_on_its_settings(daq, file, keys, code):
    gauge = showing()
    gauge.show(decimals("2.000"), channel=2)
    wiring = f"like: micrometer-25, connection: {{driver: mitutoyo-mux, port: '{plug_in(gauge)}'"
    entries = f"{{id: a, {wiring}, channel: 1}}}}, {{id: b, {wiring}, channel: 2, {keys}}}}}"
    own = file(f"instruments: [{entries}]")
    outcome = daq("read", "--instruments", own, "--instrument=a", "--instrument=b", "--count=2")
    assert (outcome.code, f"differ in `{keys.split(':')[0]}`" in outcome.err) == (code, code == 2)


@pytest.mark.parametrize(
    "command", ["FAC RST", "facrst", "BT RST", "BTRST", "BT0", "CFG BT HID", "?\\rECO1", "ADVI 5"]
)
def test_a_harmful_command_is_never_sent_though_its_catalogue_loads(daq, file, command):
    gauge = showing(family="ascii")
    for key, action in {"request": ["read"], "zero": ["instruments", "zero"]}.items():
        keys = f'{key}: "{command}\\r"\n      settle: 0'
        own = file(OWN_GAUGE.format(driver="ascii", port=plug_in(gauge), keys=keys))
        outcome = daq(*action, "--instruments", own, "--instrument=odd")
        assert (outcome.code, "never sent" in outcome.err) == (4, True)
    assert not gauge.commands


def test_an_unknown_family_is_described_in_the_catalogue_alone(daq, file):
    gauge = showing(family="mitutoyo-idh")
    keys = r"""request: "GA01\r\n"
      pattern: 'GN(?P<channel>\d\d),(?P<sign>[-+])(?P<value>[\d.]+)'
      framing: 7E2
      unit: um"""
    own = file(OWN_GAUGE.format(driver="ascii", port=plug_in(gauge), keys=keys))
    assert values(
        daq("read", "--instruments", own, "--instrument=odd", "--count=1", "--json")
    ) == decimals("-0.01234")


def test_scpi_takes_a_query_and_a_scale(daq, file):
    keys = "request: MEAS?\n      scale: 1000"
    own = file(
        OWN_GAUGE.format(driver="scpi", port=plug_in(showing("0.025013", "scpi")), keys=keys)
    )
    assert values(
        daq("read", "--instruments", own, "--instrument=odd", "--count=1", "--json")
    ) == decimals("25.013")


@pytest.mark.parametrize(
    ("driver", "keys", "named"),
    [
        ("ascii", "pattern: '('", "not a regular expression"),
        ("ascii", "pattern: '[0-9]+'", "must be marked"),
        ("scpi", "request: '*RST;READ?'", "never sent"),
        ("scpi", "scale: 0", "cannot be zero"),
        ("opto-rs", "request: x", "Only the drivers"),
        ("opto-rs", "framing: 9X1", "8N1"),
    ],
)
def test_a_bad_description_is_refused_at_its_line(daq, file, driver, keys, named):
    own = file(OWN_GAUGE.format(driver=driver, port="COM3", keys=keys))
    outcome = daq("instruments", "list", "--instruments", own)
    assert (outcome.code, "line 7" in outcome.err, named in outcome.err) == (2, True, True)


@pytest.mark.parametrize("driver", DRIVERS)
def test_the_probe_finds_every_family_and_changes_nothing_in_it(
    daq, quick_probe, monkeypatch, driver
):
    if driver == "mitutoyo-uwave":
        # It cannot be asked, so the probe must listen for longer than the pause between its lines.
        monkeypatch.setattr(probe, "LISTEN_S", 0.6)
    gauge = showing(family=driver, every_s=0.12 if driver == "mitutoyo-uwave" else None)
    port = plug_in(gauge)
    found = daq("instruments", "probe", port, "--json").record
    assert found["driver"] == driver
    # Any transmitter may be the first to send, so a receiver's entry must name its own.
    assert found.get("channel") == (1 if driver == "mitutoyo-uwave" else None)
    after = daq("read", "--driver", driver, "--port", port, "--count", 1, "--json")
    assert values(after) == decimals("-12.34")


def test_the_probe_finds_an_adapter_at_another_speed(daq, quick_probe):
    gauge = showing()
    gauge.line = Line(2400)
    assert "baud: 2400" in daq("instruments", "probe", plug_in(gauge)).out


def test_the_probe_finds_a_bridge_at_115200(daq, quick_probe):
    gauge = showing(family="ascii")
    gauge.line = Line(115200)
    found = daq("instruments", "probe", plug_in(gauge), "--json").record
    assert (found["driver"], found["baud"]) == ("ascii", 115200)


def test_the_probe_listens_before_it_asks(daq, quick_probe):
    gauge = showing(family="pro3600")
    assert "like: digital-protractor" in daq("instruments", "probe", plug_in(gauge)).out
    assert not gauge.commands


def test_the_probe_says_what_it_could_not_understand(daq, quick_probe):
    outcome = daq("instruments", "probe", plug_in(showing(family="pro3600", fault=Fault.POLARITY)))
    assert (outcome.code, "inverting" in outcome.err) == (4, True)


CATALOGUE = """\
# Bench 3. Ask before changing.
instruments:
- id: old  # the blue one
  like: micrometer-25
  error_limit: 0.0040
  source: "no"

  # Moved in spring.
  connection:
    driver: opto-rs
    port: COM9  # behind the desk
"""


def test_a_saved_entry_keeps_the_files_comments_and_can_be_read_at_once(daq, file, quick_probe):
    own, port = file(CATALOGUE), plug_in(showing())
    daq(
        "instruments",
        "probe",
        port,
        "--save=new",
        "--like=digital-caliper-150",
        "--instruments",
        own,
    )
    assert own.read_text("utf-8").startswith(CATALOGUE)
    assert values(daq("read", "--instruments", own, "--instrument=new", "--count=1", "--json"))
    daq("instruments", "probe", port, "--save=old", "--instruments", own)
    assert own.read_text("utf-8").count("#") == CATALOGUE.count("#")
    assert load_catalogue(own).instrument("old").port == port


@pytest.mark.parametrize(
    "text", ["", "# Only a comment.\n", "instruments: []  # none yet\n", "shipped: true\n"]
)
def test_an_entry_is_saved_into_a_catalogue_that_has_none(daq, file, quick_probe, text):
    own = file(text)
    daq(
        "instruments",
        "probe",
        plug_in(showing(family="pro3600")),
        "--save=p",
        "--like=digital-protractor",
        "--instruments",
        own,
    )
    assert load_catalogue(own).own == {"p"}
    assert own.read_text("utf-8").count("#") == text.count("#")


def test_the_monitor_shows_bytes_beside_their_meaning(daq):
    port = plug_in(showing(fault=Fault.ERROR))
    prose = daq(
        "instruments", "monitor", port, "--driver=mitutoyo-mux", "--every=0", "--count=3"
    ).prose
    assert r"→ '1\r'" in prose
    assert r"← '01A-0012.340\r' 1: −12.340 mm" in prose
    assert r"← '912\r' The adapter cannot read" in prose


@pytest.mark.parametrize("driver", ["mitutoyo-idh", "opto-rs", "starrett"])
def test_zero(daq, driver):
    assert values(
        daq(
            "instruments",
            "zero",
            "--driver",
            driver,
            "--port",
            plug_in(showing(family=driver)),
            "--json",
        )
    ) == [0]


@pytest.mark.parametrize("driver", ["mitutoyo-idh", "opto-rs", "starrett"])
def test_a_zero_that_did_not_take_is_a_fault(daq, driver):
    gauge = showing("12.345", driver)
    gauge.zero = lambda: None
    outcome = daq("instruments", "zero", "--driver", driver, "--port", plug_in(gauge))
    assert (outcome.code, outcome.out, "It reads 12.345 mm" in outcome.err) == (4, "", True)


def test_a_family_with_no_command_for_zero_says_so(daq):
    assert (
        daq(
            "instruments", "zero", "--driver=pro3600", "--port", plug_in(showing(family="pro3600"))
        ).code
        == 2
    )


@pytest.mark.parametrize("more", [[], ["--tcp"]])
def test_simulate_prints_an_address_that_can_be_read(daq, more):
    command = [
        sys.executable,
        "-m",
        "daq",
        "simulate",
        "--driver=opto-rs",
        "--value=-0.02",
        "--json",
        *more,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) as server:
        try:
            address = json.loads(server.stdout.readline())["address"]
            outcome = daq("read", "--driver=opto-rs", "--port", address, "--count=1", "--json")
        finally:
            server.kill()
    assert values(outcome) == [Decimal("-0.02")]
