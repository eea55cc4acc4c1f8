"""From a connection's keys to a driver and line settings, before any port is opened."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, replace
from decimal import Decimal
from itertools import combinations
from typing import Any

import msgspec

from daq.bench.instruments import Connection, Instrument
from daq.errors import InputError, Remedy
from daq.files.schema import Mistake
from daq.language import N_, Text, phrase
from daq.quantities.numbers import parse_number
from drivers.driver import Driver, LineSettings
from drivers.families.described import Described, Description
from drivers.registry import DRIVERS

# The catalogue's resolution of the instrument on each connection.
Resolutions = Mapping[Connection, Decimal]

FIRST_CHANNEL = 1
NEVER_SENT = N_("This command resets, erases or reconfigures a gauge, and is never sent.")

_UUID = r"(?i)[0-9a-f]{4}|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
_DESCRIBING_KEYS = ("request", "pattern", "scale", "zero")
# These stop a catalogue from loading. Other harmful commands are refused only when they would be
# sent, since catalogues that hold them have always loaded.
_RESETS = re.compile(r"(?i)(?:^|[;\r\n])\s*(?:\*?RST|M70)\b")


def check_connection(connection: Connection) -> None:
    driver = driver_of(connection)
    line_of(connection, driver)
    _check_bluetooth(connection, driver)
    if connection.channel is not None and connection.channel not in driver.channels:
        reason = phrase(
            "{driver} has no channel {channel}.",
            driver=Text(driver.name, driver.title),
            channel=connection.channel,
        )
        raise Mistake(("channel",), reason)


def driver_of(connection: Connection) -> Driver:
    family = DRIVERS.get(connection.driver)
    if family is None:
        reason = phrase(
            "There is no driver '{name}'. The drivers are: {names}.",
            name=connection.driver,
            names=", ".join(sorted(DRIVERS)),
        )
        raise Mistake(("driver",), reason)
    if issubclass(family, Described):
        return family(_description(connection))
    for key in _DESCRIBING_KEYS:
        if getattr(connection, key) is not None:
            raise Mistake((key,), phrase("Only the drivers ascii and scpi take this key."))
    return family()


def line_of(connection: Connection, driver: Driver) -> LineSettings:
    framing = connection.framing and connection.framing.upper()
    if framing is not None and not re.fullmatch("[78][NEO][12]", framing):
        raise Mistake(("framing",), phrase("Write data bits, parity and stop bits as 8N1 or 7E2."))
    given = {
        "baud": connection.baud,
        "framing": framing,
        "dtr": connection.dtr,
        "rts": connection.rts,
    }
    return replace(driver.line, **_stated(given))


def connection_for(instrument: Instrument | None, **options: object) -> Connection:
    """The instrument's connection, with any options that were given laid over it."""
    given = _stated(options)
    if "port" in given:
        given |= {"usb_serial": None, "usb_location": None, "usb_twin": False}
    if "unit" in given:
        given["unit_checked"] = True
    connection = instrument.connection if instrument else None
    if connection is None and "driver" in given:
        connection = Connection(driver=given["driver"])
    if connection is not None:
        connection = msgspec.structs.replace(connection, **given)
        check_connection(connection)
    if connection is not None and connection.port:
        return connection
    if instrument is None:
        raise InputError(
            "Name a gauge: an instrument of the catalogue{instrument}, or a driver{driver} "
            "and a port{port}.",
            instrument=Remedy.INSTRUMENT.mention(),
            driver=Remedy.DRIVER.mention(),
            port=Remedy.PORT.mention(),
        )
    raise InputError(
        "{id} has no port in the catalogue. Give a driver{driver} and a port{port}, or "
        "add its connection to instruments.yaml.",
        driver=Remedy.DRIVER.mention(),
        port=Remedy.PORT.mention(),
        id=instrument.mention,
    )


def resolutions_of(wired: Iterable[tuple[Connection | None, Instrument | None]]) -> Resolutions:
    """Of instruments that take turns on one cable, the coarsest counts."""
    listed = [(one, instrument.resolution) for one, instrument in wired if one and instrument]
    return dict(sorted(listed, key=lambda pair: pair[1]))


def twin_serials(connections: Iterable[Connection]) -> set[str]:
    """The USB serial numbers that these connections give to adapters in different places."""
    return {
        one.usb_serial
        for one, other in combinations(connections, 2)
        if one.usb_serial
        and one.usb_serial == other.usb_serial
        and (
            one.usb_location != other.usb_location
            if one.usb_location and other.usb_location
            else one.port != other.port
        )
    }


def port_groups(connections: Collection[Connection]) -> list[list[Connection]]:
    """Groups connections by their adapter, or by the port's name where no adapter is given."""
    twins = twin_serials(connections)
    groups: dict[str | None, list[Connection]] = {}
    for one in dict.fromkeys(connections):
        own_serial = None if one.usb_serial in twins else one.usb_serial
        groups.setdefault(own_serial or one.usb_location or one.port, []).append(one)
    return list(groups.values())


def by_port(connections: Collection[Connection]) -> list[list[Connection]]:
    """Groups the gauges to be read at once. Those on one port must be a multiplexer's channels."""
    groups = port_groups(connections)
    for first, *others in groups:
        channels = {first.channel, *(one.channel for one in others)} - {None}
        for one in others:
            if len(channels) <= len(others) or _differing_keys(first, one):
                raise InputError(why_not_shared(first, one))
    return groups


def are_channels(one: Connection, other: Connection) -> bool:
    """Whether two connections to one port can share a link: they differ only as channels do."""
    driver = driver_of(one)
    # A line must say which channel it is from.
    if not driver.channels or (
        isinstance(driver, Described) and "(?P<channel>" not in (one.pattern or "")
    ):
        return False
    return channel_of(one) != channel_of(other) and not _differing_keys(one, other)


def why_not_shared(one: Connection, other: Connection) -> Text:
    """Says why two connections to one port cannot be read at once."""
    keys = _differing_keys(one, other)
    if not keys or "driver" in keys:
        return phrase("The gauges on {port} need one driver, and a channel each.", port=one.port)
    return phrase(
        "The gauges on {port} cannot be read at once, since their connections differ in {keys}. "
        "Make them agree, or give each its own port.",
        port=one.port,
        keys=", ".join(f"`{key}`" for key in keys),
    )


def channel_of(connection: Connection) -> int:
    """Its channel on a multiplexer. The probe saves none for the first."""
    return FIRST_CHANNEL if connection.channel is None else connection.channel


def _differing_keys(one: Connection, other: Connection) -> list[str]:
    ours, theirs = _settings(one), _settings(other)
    return [key for key in ours if ours[key] != theirs[key]]


def _settings(connection: Connection) -> dict[str, object]:
    """What all the gauges of one link must have in common."""
    own = {key: getattr(connection, key) for key in ("driver", "listen", *_DESCRIBING_KEYS)}
    return own | asdict(line_of(connection, driver_of(connection)))


def may_be_mixed_up(one: Connection, other: Connection) -> bool:
    """Whether one gives only a Bluetooth name, which the other's gauge has too."""
    return one.may_be_anyones and one.port == (other.port or "").partition("@")[0]


def _check_bluetooth(connection: Connection, driver: Driver) -> None:
    for key in ("ble_notify", "ble_write"):
        if (uuid := getattr(connection, key)) is not None and not re.fullmatch(_UUID, uuid):
            reason = phrase("Write a UUID as ffe1 or 6e400003-b5a3-f393-e0a9-e50e24dcca9e.")
            raise Mistake((key,), reason)
    if connection.ble_write and not connection.ble_notify:
        raise Mistake(("ble_write",), phrase("Give ble_notify too: the gauge answers on it."))
    commanded = not connection.listen and (driver.request(None) or driver.zero_command(None))
    if connection.ble_notify and not connection.ble_write and commanded:
        reason = phrase("Give ble_write for the commands, or else listen: true.")
        raise Mistake(("ble_notify",), reason)


def _stated(values: Mapping[str, object]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _description(connection: Connection) -> Description:
    for key in ("request", "zero"):
        if _RESETS.search(getattr(connection, key) or ""):
            raise Mistake((key,), phrase(NEVER_SENT))
    try:
        scale = parse_number(connection.scale or "1")
    except InputError as error:
        raise Mistake(("scale",), error.text) from None
    if not scale:
        raise Mistake(("scale",), phrase("The scale cannot be zero."))
    request, zero = (
        text.encode() if text else None for text in (connection.request, connection.zero)
    )
    return Description(
        request, _pattern(connection.pattern) if connection.pattern else None, scale, zero
    )


def _pattern(text: str) -> re.Pattern[bytes]:
    try:
        pattern = re.compile(text.encode())
    except re.error as error:
        reason = phrase("This is not a regular expression: {cause}.", cause=error.msg)
        raise Mistake(("pattern",), reason) from None
    if "value" not in pattern.groupindex:
        raise Mistake(("pattern",), phrase("The number must be marked as (?P<value>…)."))
    return pattern
