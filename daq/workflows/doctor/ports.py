"""Whether the gauges' ports are there and may be used. None is opened: that resets some gauges."""

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from daq.bench.connections import are_channels, port_groups, why_not_shared
from daq.bench.discovery import Port, list_ports
from daq.bench.instruments import Connection, Instrument
from daq.bench.link import Link
from daq.errors import DaqError
from daq.language import Text, join, phrase
from daq.workflows.doctor.findings import Finding, State
from daq.workflows.doctor.storage import ask_for_rights


def check_ports(instruments: Sequence[Instrument]) -> Iterator[Finding]:
    listed, advice = list_ports()
    if listed:
        names = join(", ", (port.device for port in listed))
        yield Finding(State.OK, phrase("Ports: {ports}.", ports=names))
    if not any(port.usb_id for port in listed):
        text = phrase("No gauge's USB cable is seen. Values can be typed without one.")
        yield Finding(State.NOTE, text, _bring_the_port_up())
    yield from (Finding(State.NOTE, one) for one in advice)
    for port in listed:
        if port.usb_id and (cure := _cure_for_rights(port.device)):
            yield Finding(State.FAULT, phrase("You may not use {port}.", port=port.device), cure)
    for one in instruments:
        if one.connection and (one.port or one.connection.usb_serial):
            found = _check_connection(one.connection, listed)
            text = Text("{name}: {text}").fill(name=one.title, text=found.text)
            yield Finding(found.state, text, found.cure)
    yield from _shared_ports([one.connection for one in instruments if one.connection and one.port])


def _shared_ports(connections: Sequence[Connection]) -> Iterator[Finding]:
    """Notes gauges that share a port. That is no fault, since they may take turns on a cable."""
    for first, *others in port_groups(connections):
        if clash := next((one for one in others if not are_channels(first, one)), None):
            yield Finding(State.NOTE, why_not_shared(first, clash))


def _check_connection(connection: Connection, listed: Sequence[Port]) -> Finding:
    reconnect = phrase(
        "Plug the gauge in. If it is plugged in, choose it on the Instruments screen and press "
        "Enter to find its port again."
    )
    try:
        port = Link(connection).find_port()
    except DaqError as error:
        return Finding(State.WARNING, error.text, reconnect)
    device = port.device
    if port not in listed and ("://" in device or "::" in device):
        return Finding(State.NOTE, phrase("{port} was not tried.", port=device))
    if port not in listed and (sys.platform == "win32" or not Path(device).exists()):
        return Finding(State.WARNING, phrase("There is no port {port}.", port=device), reconnect)
    if port not in listed and not Path(device).is_char_device():
        return Finding(State.FAULT, phrase("{port} is a file, not a port.", port=device), reconnect)
    if cure := _cure_for_rights(device):
        return Finding(State.FAULT, phrase("You may not use {port}.", port=device), cure)
    return Finding(State.OK, phrase("Its port {port} is there.", port=device))


def _cure_for_rights(device: str) -> Text | None:
    """Says how to get access to a port. Returns None if it is accessible, as on Windows."""
    if sys.platform == "win32" or "://" in device or os.access(device, os.R_OK | os.W_OK):
        return None
    path = Path(device)
    if sys.platform != "linux" or not path.exists() or path.stat().st_gid == 0:
        return ask_for_rights()
    return phrase(
        "Run this, then log out and in again: sudo usermod -aG {group} $USER", group=path.group()
    )


def _bring_the_port_up() -> Text:
    if sys.platform == "win32":
        return phrase(
            "If one is plugged in, look in Device Manager. A device with a yellow sign needs its "
            "maker's driver, which an administrator installs. A cable that works as a keyboard "
            "needs no port."
        )
    return phrase(
        "If one is plugged in, try another socket, and a cable that is not only for charging. A "
        "cable that works as a keyboard needs no port."
    )
