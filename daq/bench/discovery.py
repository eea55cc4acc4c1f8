"""Finding a gauge: which ports there are, and what is on one."""

from collections.abc import Callable
from dataclasses import dataclass

from msgspec.structs import replace

from daq.bench.connections import FIRST_CHANNEL, driver_of
from daq.bench.conversion import Converter, notice_text
from daq.bench.instruments import Connection, GaugeUnit
from daq.bench.link import LOOKING, port_faults
from daq.bench.naming import driver_name
from daq.bench.readings import Heard, Reading
from daq.errors import GaugeError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE
from daq.quantities.units import Unit
from drivers import ports
from drivers.adapters import Adapter
from drivers.bluetooth.addresses import SCHEME as BLUETOOTH
from drivers.driver import Driver, LineSettings
from drivers.families.described import Ascii
from drivers.messages import Notice
from drivers.probe import Finding, Probe

Port = ports.Port


@dataclass(frozen=True, slots=True)
class Found:
    connection: Connection
    sample: Heard
    identity: str | None
    # The gauge has not said which unit it is in.
    unit_unknown: bool
    # The line, where it may be in any of several units. It is no reading until one is stated.
    doubtful_line: str | None = None

    def in_unit(self, unit: GaugeUnit | None) -> Connection:
        """The connection with the unit that someone has chosen for it."""
        return replace(self.connection, unit=unit, unit_checked=bool(unit and self.doubtful_line))

    @property
    def likely_instrument(self) -> str:
        """A shipped entry to start from, by what the gauge measures and how finely."""
        if not isinstance(self.sample, Reading):
            return "digital-caliper-150"
        if self.sample.unit is Unit.ARCSEC:
            return "digital-protractor"
        fine = (self.sample.step or 1) < 2 * MICROMETRE
        return "digital-micrometer-25" if fine else "digital-caliper-150"


def list_ports() -> tuple[list[Port], list[Text]]:
    """The ports, and advice on gauges that are plugged in but have none."""
    listed = ports.list_ports()
    return listed, list(map(phrase, ports.advice_on_devices_without_port(listed)))


def driver_for(port: Port) -> str | None:
    """Where the USB identity alone tells."""
    return ports.KNOWN_DEVICES.get(port.usb_id or "")


def probe(address: str, tell: Callable[[Text], object], unit: GaugeUnit | None = None) -> Found:
    """Raises GaugeError where nothing on the port is understood."""

    def progress(line: LineSettings, driver: Driver | None) -> None:
        settings = _settings(line)
        if address.startswith(BLUETOOTH):
            tell(LOOKING)
        elif driver:
            tell(
                phrase("Asking as {driver}, {line}", driver=driver_name(driver.name), line=settings)
            )
        else:
            tell(phrase("Listening at {line}. Press the gauge's data button.", line=settings))

    search = Probe(address, progress)
    with port_faults():
        finding = search.run()
    if finding is None:
        raise _nothing_found(address, search.puzzle)
    connection = _connection(finding, ports.port_named(address))
    evidence, driver = finding.evidence, driver_of(connection)
    in_doubt = isinstance(evidence, Notice) and evidence.event == "unit_unknown"
    if unit or in_doubt:
        connection = replace(connection, unit=unit, unit_checked=bool(unit and in_doubt))
    if unit and in_doubt:
        [evidence] = driver.decode(evidence.raw)
    *_events, sample = Converter([connection], judged=False).convert([evidence])
    if in_doubt and not unit:
        return Found(connection, sample, finding.identity, True, evidence.raw.decode())
    return Found(connection, sample, finding.identity, connection.unit is not None and not unit)


def _settings(line: LineSettings) -> str:
    return f"{line.baud} {line.framing}"


def _connection(finding: Finding, port: Port) -> Connection:
    driver, line, evidence = finding.driver, finding.line, finding.evidence
    tells_unit = driver.sends_unit or finding.tells_unit or getattr(evidence, "unit", None)
    request = driver.request(None) if isinstance(driver, Ascii) else None
    listen = finding.on_button and driver.streams
    # A gauge that is asked is asked on the first channel, but any channel may send by itself.
    is_implied = evidence.channel == FIRST_CHANNEL and driver.request(None) and not listen
    adapter = Adapter.behind(port, ports.list_ports())
    return Connection(
        driver=driver.name,
        port=port.device,
        usb_serial=adapter.serial,
        usb_location=adapter.socket,
        usb_twin=adapter.has_twin,
        unit=None if tells_unit else "mm",
        channel=None if is_implied else evidence.channel,
        listen=listen,
        baud=None if line.baud == driver.line.baud else line.baud,
        framing=None if line.framing == driver.line.framing else line.framing,
        request=request.decode() if request else None,
    )


def _nothing_found(address: str, heard: tuple[Notice, LineSettings] | None) -> GaugeError:
    if heard is None:
        return GaugeError(
            "{port}: nothing came, and no request was answered. Is the gauge on, and its cable "
            "plugged in at both ends?",
            port=address,
        )
    puzzle, line = heard
    if puzzle.raw.isascii() and puzzle.raw.decode().isprintable():
        return GaugeError(
            "{port}: no driver understands {data}, heard at {line}. Describe it in "
            "instruments.yaml, with the driver ascii and a pattern.",
            line=_settings(line),
            port=address,
            data=puzzle.fields["data"],
        )
    reason = notice_text(puzzle)
    return GaugeError(Text("{port}: {reason}").fill(port=address, reason=reason))
